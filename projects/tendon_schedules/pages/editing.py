"""The page on which a tendon schedule is typed, pasted or imported."""

from itertools import chain
from typing import Any

from django.contrib import messages
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import redirect, render
from django.template.loader import render_to_string
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods, require_safe

from projects.common import access
from projects.common.access import Right
from projects.common.downloads import attachment
from projects.common.large_requests import take_turn_if_large
from projects.editor.actions import ActionResult
from projects.editor.nodes import Node
from projects.spreadsheets.options import ImportOptions
from projects.spreadsheets.pages.forms import OptionsForm
from projects.spreadsheets.template_files import CONTENT_TYPES
from projects.tendon_schedules import columns, designations
from projects.tendon_schedules.form import BOX, ScheduleForm
from projects.tendon_schedules.pages.problems import problems_of_form
from projects.tendon_schedules.pages.table_markup import headings_of, rows_markup
from projects.tendon_schedules.shared_inputs import ALTERNATIVES, cards_of, inputs_of
from projects.tendon_schedules.subject import ScheduleSubject

#: Typing in one of these may move a star, or end the name of a strand or the source of a preset.
_REDRAWING = (designations.STRAND, "steel.strength", "friction.mu", *ALTERNATIVES, *chain(*ALTERNATIVES.values()))


@never_cache
@require_http_methods(["GET", "HEAD", "POST"])
def new(request: HttpRequest, pk: int) -> HttpResponse:
    return _respond(request, ScheduleSubject(access.get_project(request, pk, Right.EDIT)))


@never_cache
@require_http_methods(["GET", "HEAD", "POST"])
def edit(request: HttpRequest, pk: int) -> HttpResponse:
    row: Any
    if request.method == "POST":
        # A form whose row was deleted meanwhile must still answer, or what was typed in it would be lost.
        row = access.get_row_even_if_deleted(request, ScheduleSubject.kind, pk, Right.EDIT)
    else:
        row = access.get_tendon_schedule(request, pk, Right.EDIT)
    return _respond(request, ScheduleSubject(row.project, row))


@require_safe
def inputs(request: HttpRequest, pk: int) -> HttpResponse:
    """The tendon schedule as it is saved, for those who may not edit it."""
    member = access.get_tendon_schedule(request, pk, Right.READ)
    take_turn_if_large(member.document)
    form = ScheduleForm(ScheduleSubject(member.project, member))
    context = _context(request, form)
    headings = [heading for heading in context["headings"] if not heading.rare]
    rows = [[row[heading.key] for heading in headings] for row in form.table.rows if any(row.values())]
    cards = [
        (card.title, [(node.title, _words_of(node)) for node in (*card.usual, *card.rare) if node.entry])
        for card in context["cards"]
    ]
    context |= {"member": member, "headings": headings, "rows": rows, "cards": cards}
    return render(request, "tendon_schedules/input.html", context)


@require_safe
def template(request: HttpRequest, system: str, ending: str) -> HttpResponse:
    return attachment(columns.template(system, ending), CONTENT_TYPES[ending], f"marks-{system}", f".{ending}")


def _respond(request: HttpRequest, subject: ScheduleSubject) -> HttpResponse:
    if request.method != "POST":
        take_turn_if_large(subject.row and subject.row.document)
        return render(request, "tendon_schedules/form.html", _context(request, ScheduleForm(subject)))
    take_turn_if_large([value for value in request.POST.values() if value])
    form = ScheduleForm(subject, request.POST)
    subject.user = access.signed_in(request.user)
    action = subject.action_of(request.POST)
    options = _options_form(request)
    file = b"".join(request.FILES.getlist("_file")[0].chunks()) if "_file" in request.FILES else None
    outcome = form.act(action, subject.user, file, options.options() if options.is_valid() else ImportOptions())
    is_scripted = request.headers.get("X-Editor") == "script"
    if outcome.saved and form.table.notes and (outcome.location or not is_scripted):  # the next page says them
        messages.warning(request, " ".join(form.table.notes))
    if is_scripted:
        return _reply(request, form, outcome, action)
    if not outcome.saved or outcome.focus:
        return render(request, "tendon_schedules/form.html", _context(request, form) | {"notice": outcome.notice})
    if not outcome.location:
        messages.success(request, outcome.notice)
    return redirect(outcome.location or subject.address)


def _reply(request: HttpRequest, form: ScheduleForm, outcome: ActionResult, action: str) -> HttpResponse:
    """`parts` has the new inside of each part of the page. A long table is not drawn again for a choice above it."""
    subject = form.subject
    parts = {}
    if not outcome.location:
        context = _context(request, form)
        is_choice = action == "refresh" and form.system == request.POST.get("_shown_units")
        for part in ("shared",) if is_choice else ("messages", "shared", "marks"):
            parts[part] = render_to_string(f"tendon_schedules/_{part}.html", context)
    reply = {"parts": parts, "address": subject.address, "title": subject.title, "version": subject.version}
    return JsonResponse(vars(outcome) | reply)


def _context(request: HttpRequest, form: ScheduleForm) -> dict[str, Any]:
    table = form.table
    table.pad()
    inputs = inputs_of(form.entries, form.unknown_strand, form.system, form.errors)
    cards = cards_of(inputs)
    for name in _REDRAWING:
        inputs[name].data = {"data-redraws": ""}
    headings = headings_of(table)
    return {
        "subject": form.subject,
        "system": form.system,
        "problems": problems_of_form(form, cards),
        "cards": cards,
        "inputs": [(node, node.field.typical.get(form.system)) for node in inputs.values() if not node.hidden],
        "hidden": [node for node in inputs.values() if node.hidden],
        "drawn": designations.as_drawn(form.entries),
        "table": table,
        "headings": headings,
        "has_rare_columns": any(heading.rare for heading in headings),
        "rows": lambda: rows_markup(table, headings),
        "box": form.box,
        "box_errors": form.errors.get(BOX, []),
        "form": _options_form(request),
    }


def _options_form(request: HttpRequest) -> OptionsForm:
    """Bare numbers take the units of the form, so it does not ask for them."""
    form = OptionsForm(request.POST or None, prefix="_read")
    del form.fields["units"]
    return form


def _words_of(node: Node) -> str:
    return next((choice.label for choice in node.field.choices if choice.text == node.entry), node.entry)
