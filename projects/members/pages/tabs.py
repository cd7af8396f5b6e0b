"""Where each tab of a member or a tendon schedule leads when no run is in view."""

from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_safe

import losses
from projects.checking import reviews
from projects.common import access
from projects.common.access import Right
from projects.common.large_requests import take_turn_if_large
from projects.editor.panels import problems_in
from projects.members.documents import assemble_document
from projects.members.pages.drawings import drawings_of
from projects.models import Member, ReviewState
from projects.runs.standing import standing_runs
from projects.site.outcomes import summaries_of
from reports.tables.changed_inputs import input_changes
from reports.tables.inputs import input_blocks


@require_safe
def inputs(request: HttpRequest, pk: int) -> HttpResponse:
    """The form for those who may edit. The others read the member as it is saved."""
    member = _member(request, pk)
    if member.is_tendon_schedule:
        may_edit = access.may(request, member.project, Right.EDIT)
        return redirect("tendon-schedule-edit" if may_edit else "tendon-schedule-input", pk)
    if access.may(request, member.project, Right.EDIT):
        return redirect("member-edit", pk)
    document = assemble_document(member)
    take_turn_if_large(document)
    context = {"member": member, "drawings": drawings_of(document)}
    if problems := losses.validate(document):
        # A draft need not have the shape that the sheet's tables take for granted.
        draft = input_changes({}, document)
        return render(
            request, "members/input.html", context | {"draft": draft, "problems": problems_in(document, problems)}
        )
    return render(request, "members/input.html", context | {"inputs": input_blocks(document)})


@require_safe
def results(request: HttpRequest, pk: int) -> HttpResponse:
    member = _member(request, pk)
    run = standing_runs([member])[pk].foremost
    return redirect("run-detail", run.pk) if run else redirect("member-detail", pk)


@require_safe
def site(request: HttpRequest, pk: int) -> HttpResponse:
    """A crew works from the approved revision, or else goes on with the record that it has begun."""
    member = _member(request, pk)
    standing = standing_runs([member])[pk]
    on_a_phone = "run-stressing-tendon" if "at-the-jack" in request.GET else None
    if standing.approved:
        return redirect(on_a_phone or "run-stressing", standing.approved.pk)
    if begun := summaries_of([member]).get(pk):
        return redirect(on_a_phone or "run-stressing-record", begun.foremost.run_id)
    if standing.shown:
        return redirect(on_a_phone or "run-stressing", standing.shown.pk)
    return render(request, "members/no_result.html", {"member": member, "tab": "site", "run": standing.newest})


@require_safe
def review(request: HttpRequest, pk: int) -> HttpResponse:
    """A revision that waits for this visitor's check comes before a later run."""
    member = _member(request, pk)
    if access.may(request, member.project, Right.CHECK):
        waiting = reviews.all_reviews().filter(member=member, state=ReviewState.SUBMITTED)
        if submitted := waiting.exclude(run__created_by=access.signed_in(request.user)).first():
            return redirect("run-check", submitted.run_id)
    standing = standing_runs([member])[pk]
    if standing.shown:
        return redirect("run-check", standing.shown.pk)
    return render(request, "members/no_result.html", {"member": member, "tab": "review", "run": standing.newest})


def _member(request: HttpRequest, pk: int) -> Member:
    return access.get_member(request, pk, Right.READ, kind=access.EITHER_KIND)
