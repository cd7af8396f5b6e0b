"""The pages of the three forms, and the panel beside them."""

from collections.abc import Callable
from typing import Any

from django.contrib import messages
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import redirect, render
from django.template.loader import render_to_string
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods, require_POST

from projects.common import access
from projects.common.access import Right
from projects.common.large_requests import take_turn_if_large
from projects.editor import hints, needs
from projects.editor.actions import ActionResult
from projects.editor.drawing import USUAL_WIDTH, drawing_context
from projects.editor.entries import whole_number
from projects.editor.form import EditorForm
from projects.editor.live_panel import panel_html
from projects.editor.panels import form_context
from projects.editor.subjects import LayoutSubject, MemberSubject, SectionSubject, Subject
from projects.jobs.waiting import Waiter
from projects.members.documents import assemble_document
from projects.models import Layout, Member, MemberKind

_SUBJECTS: dict[str, type[Subject]] = {"member": MemberSubject, "section": SectionSubject, "layout": LayoutSubject}
#: In px, of the drawings.
_NARROWEST = 320
_WIDEST = 900
_GETTERS: dict[str, Callable[..., Any]] = {
    "member": access.get_member,
    "section": access.get_section,
    "layout": access.get_layout,
}


@never_cache
@require_http_methods(["GET", "HEAD", "POST"])
def new(request: HttpRequest, pk: int, kind: str) -> HttpResponse:
    return _respond(request, _SUBJECTS[kind](access.get_project(request, pk, Right.EDIT)))


@never_cache
@require_http_methods(["GET", "HEAD", "POST"])
def edit(request: HttpRequest, pk: int, kind: str) -> HttpResponse:
    row: Any
    if request.method == "POST":
        # A form whose row was deleted meanwhile must still answer, or what was typed in it would be lost.
        row = access.get_row_even_if_deleted(request, kind, pk, Right.EDIT)
    else:
        row = _GETTERS[kind](request, pk, Right.EDIT)
    return _respond(request, _SUBJECTS[kind](row.project, row))


@require_POST
def preview(request: HttpRequest, pk: int, kind: str) -> HttpResponse:
    """With `_figures` a member also gets its figures: those that are `quick`, or those for which it must `wait`."""
    form = _posted_form(request, pk, kind)
    width = min(max(whole_number(request.POST.get("_width", "")) or USUAL_WIDTH, _NARROWEST), _WIDEST)
    drawn = form.preview()
    context = drawing_context(form, drawn, width)
    if kind == "member" and (wanted := request.POST.get("_figures")):
        saved = form.subject.project.members.filter(
            pk=whole_number(request.POST.get("_row", "")), kind=MemberKind.MEMBER
        ).first()
        waiter = Waiter.of(request) if wanted == "wait" else None
        context["figures"] = panel_html(form, drawn["parsed"], saved, width, waiter)
    return render(request, "editor/side.html", context)


@require_POST
def needed(request: HttpRequest, pk: int, kind: str) -> HttpResponse:
    """The names of the inputs that have an asterisk, and the note under each class of concrete."""
    form = _posted_form(request, pk, kind)
    nodes = list(needs.mark(form, form.tree({})).walk())
    notes = {node.name: node.note for node in nodes if node.field.key == hints.CLASS}
    return JsonResponse({"needed": [node.name for node in nodes if node.needed], "notes": notes})


def _posted_form(request: HttpRequest, pk: int, kind: str) -> EditorForm:
    project = access.get_project(request, pk, Right.EDIT)
    take_turn_if_large(_typed(request))
    return EditorForm(_SUBJECTS[kind](project), request.POST)


def _respond(request: HttpRequest, subject: Subject) -> HttpResponse:
    if request.method != "POST":
        take_turn_if_large(_stored(subject.row))
        form = EditorForm(subject)
        form.show_stored(subject.stored_problems())
        return _page(request, form, ActionResult())
    take_turn_if_large(_typed(request))
    form = EditorForm(subject, request.POST)
    subject.user = access.signed_in(request.user)
    action = subject.action_of(request.POST)
    outcome = form.act(action, subject.user)
    if request.headers.get("X-Editor") == "script":
        html = "" if outcome.location else render_to_string("editor/panels.html", form_context(form))
        return JsonResponse(
            vars(outcome)
            | {"tabs": _tabs(request, subject) if outcome.saved else ""}
            | {"html": html, "address": subject.address, "title": subject.title, "version": subject.version}
        )
    if not outcome.saved:
        return _page(request, form, outcome)
    if not outcome.location:
        messages.success(request, outcome.notice)
    return redirect(outcome.location or subject.address)


def _typed(request: HttpRequest) -> list[Any]:
    return [value for value in request.POST.values() if value]


def _stored(row: Any) -> Any:
    if isinstance(row, Member):
        return assemble_document(row)
    return row.tendons if isinstance(row, Layout) else row and row.definition


def _page(request: HttpRequest, form: EditorForm, outcome: ActionResult) -> HttpResponse:
    context = form_context(form) | drawing_context(form, form.preview()) | {"notice": outcome.notice}
    return render(request, "editor/page.html", context | {"preview_route": f"{form.subject.kind}-preview"})


def _tabs(request: HttpRequest, subject: Subject) -> str:
    """Those of a new member lead nowhere until it is saved."""
    return render_to_string("editor/tabs.html", {"subject": subject}, request).strip()
