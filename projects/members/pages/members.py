"""A member's page, and calculating, copying, deleting, downloading and uploading it."""

from collections.abc import Mapping, Sequence

from django.contrib import messages
from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.views.decorators.http import require_POST, require_safe

import losses
from losses.errors import Problem
from losses.tendon_schedule import is_schedule
from projects.common import access
from projects.common.access import Right
from projects.common.downloads import json_attachment
from projects.common.large_requests import take_turn_if_large
from projects.common.pages.confirmation import confirm
from projects.common.pages.forms import posted
from projects.editor.panels import placed_problems
from projects.errors import Busy, JobStopped, Refusal
from projects.jobs.calculators import calculator_of
from projects.jobs.sweeper import sweep_if_due
from projects.members.documents import assemble_document, copy_member, save_member
from projects.members.pages.drawings import drawings_of
from projects.members.pages.forms import MemberFileForm
from projects.models import Member, MemberKind
from projects.runs.calculation import is_current, run_or_queue
from projects.runs.standing import standing_runs
from projects.site.outcomes import summaries_of
from projects.trash.deletion import delete_member
from projects.trash.pages.views import offer_undo
from reports.common.places import problem_text

RUNS_PER_PAGE = 25


@require_safe
def detail(request: HttpRequest, pk: int) -> HttpResponse:
    member = access.get_member(request, pk, Right.READ, kind=access.EITHER_KIND)
    if member.is_tendon_schedule:
        return redirect("tendon-schedule-detail", pk)
    document = assemble_document(member)
    take_turn_if_large(document)
    return _page(request, member, losses.validate(document))


@require_POST
def calculate(request: HttpRequest, pk: int) -> HttpResponse:
    member = access.get_member(request, pk, Right.EDIT, kind=access.EITHER_KIND)
    try:
        return redirect("run-detail", run_or_queue(member, access.signed_in(request.user)).pk)
    except losses.InputError as error:
        if member.is_tendon_schedule:
            messages.error(request, f"It does not calculate. {error.problems[0]['message']}")
            return redirect("member-input", pk)
        return _page(request, member, error.problems)


@require_POST
def copy(request: HttpRequest, pk: int) -> HttpResponse:
    member = access.get_member(request, pk, Right.EDIT, kind=access.EITHER_KIND)
    duplicate = copy_member(member, user=access.signed_in(request.user))
    messages.success(request, f"This is a copy of “{member.name}”. Rename it and change what differs.")
    return redirect("member-input" if duplicate.is_tendon_schedule else "member-edit", duplicate.pk)


def delete(request: HttpRequest, pk: int) -> HttpResponse:
    member = access.get_member(request, pk, Right.EDIT, kind=access.EITHER_KIND)
    if request.method != "POST":
        consequence = "Its runs and their sheets go with it. You can restore it from the project's deleted items."
        title = f"Delete {member.get_kind_display()}"
        return confirm(request, title, f"Delete “{member.name}”?", consequence, reverse("member-detail", args=[pk]))
    delete_member(member, user=access.signed_in(request.user))
    offer_undo(request, member)
    return redirect("project-detail", member.project_id)


@require_safe
def download(request: HttpRequest, pk: int) -> HttpResponse:
    member = access.get_member(request, pk, Right.READ, kind=access.EITHER_KIND)
    return json_attachment(assemble_document(member), member.name)


def upload(request: HttpRequest, pk: int) -> HttpResponse:
    """One that does not calculate is kept as a draft. Any other file adds nothing to the project."""
    project = access.get_project(request, pk, Right.EDIT)
    form = MemberFileForm(posted(request), request.FILES or None)
    problems: Sequence[Mapping[str, object]] = []
    if form.is_valid():
        document = form.cleaned_data["file"]
        kind = MemberKind.TENDON_SCHEDULE if is_schedule(document) else MemberKind.MEMBER
        try:
            member = save_member(project, document, kind=kind, user=access.signed_in(request.user))
            return redirect("run-detail", run_or_queue(member, access.signed_in(request.user)).pk)
        except (Busy, JobStopped) as error:
            messages.warning(request, f"Added, but not calculated. {error}")
            return redirect("member-detail", member.pk)
        except Refusal as refusal:
            problems = refusal.problems
        except losses.InputError as error:
            messages.success(request, "Added as a draft.")
            if not calculator_of(kind).validate(assemble_document(member)):  # its page would not find these again
                messages.error(request, " ".join(["It does not calculate.", *map(problem_text, error.problems)]))
            return redirect("member-detail", member.pk)
    return render(request, "members/member_upload.html", {"project": project, "form": form, "problems": problems})


def _page(request: HttpRequest, member: Member, problems: list[Problem]) -> HttpResponse:
    sweep_if_due()
    runs = access.runs_for(request.user).filter(member=member)
    standing = standing_runs([member])[member.pk]
    latest = standing.shown
    newest = standing.newest
    context = {
        "member": member,
        "problems": placed_problems(member, problems) if problems else [],
        "drawings": drawings_of(assemble_document(member)),
        "latest": latest,
        "approved": standing.approved,
        "site": summaries_of([member]).get(member.pk),
        "pending": newest if newest and newest.under_way and is_current(newest) else None,
        "current": latest is not None and is_current(latest),
        "runs": Paginator(runs, RUNS_PER_PAGE).get_page(request.GET.get("page")),
    }
    return render(request, "members/member.html", context)
