"""A stored run: its page and downloads, and watching, cancelling and retrying it."""

from collections.abc import Callable
from functools import wraps
from typing import Any
from uuid import UUID

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.cache import add_never_cache_headers
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST, require_safe

from projects.checking import reviews, revisions
from projects.common import access
from projects.common.access import Right
from projects.common.downloads import attachment, json_attachment
from projects.common.pages.paper import chosen_paper
from projects.common.stored_results import has_large_result, result_json
from projects.errors import Conflict
from projects.jobs.sweeper import sweep_if_due
from projects.jobs.waiting import Waiter
from projects.members.pages.drawings import drawings_of
from projects.models import Run
from projects.runs.background import cancel_run, either_result_of, result_of, retry_run
from projects.runs.calculation import is_current
from projects.runs.pages import result, sections, stages
from projects.runs.sheets import run_sheet, sheet_filename, verified_words
from projects.runs.standing import standing_runs, twin_in_use
from projects.site.outcomes import summaries_of

View = Callable[..., HttpResponse]


def conflicts_shown(view: View) -> View:
    """What the run's status does not allow leads to the run's page, which says why."""

    @wraps(view)
    def guarded(request: HttpRequest, pk: UUID, **more: Any) -> HttpResponse:
        try:
            return view(request, pk, **more)
        except Conflict as conflict:
            messages.warning(request, str(conflict))
            return redirect("run-detail", pk)

    return guarded


@require_safe
def detail(request: HttpRequest, pk: UUID) -> HttpResponse:
    sweep_if_due()
    run = access.get_run_of_either_kind(request, pk, Right.READ)
    if run.member.is_tendon_schedule:
        return redirect("tendon-schedule-run", pk)
    context = {"run": run, "member": run.member, "current": is_current(run)}
    if run.finished:
        context |= {"review": reviews.review_of(run), "has_earlier": revisions.previous(run) is not None}
        context["twin"] = twin_in_use(run)
        context |= of_the_member(run)
        context |= result.page_context(request, run.document, result_of(run), "run", pk, verified_words(run))
        return render(request, "runs/run.html", context)
    context |= {"drawings": drawings_of(run.document), "faulty": any(problem["path"] for problem in run.problems)}
    response = render(request, "runs/run_unfinished.html", context)
    add_never_cache_headers(response)
    return response


def of_the_member(run: Run) -> dict[str, Any]:
    """A member opens on its result, so that page tells of a later run, and of failures that belong to other runs."""
    standing = standing_runs([run.member])[run.member_id]
    foremost = standing.foremost
    is_later = foremost is not None and foremost.created_at > run.created_at and is_current(foremost)
    return {
        "later": foremost if is_later else None,
        "approved": standing.approved,
        "site": summaries_of([run.member]).get(run.member_id),
    }


@never_cache
@require_safe
def progress(request: HttpRequest, pk: UUID) -> HttpResponse:
    """The part of the page that moves. It is empty once the run has ended."""
    sweep_if_due()
    return render(
        request,
        "runs/_run_progress.html",
        {"run": access.get_run_of_either_kind(request, pk, Right.READ, status_only=True)},
    )


@require_POST
@conflicts_shown
def cancel(request: HttpRequest, pk: UUID) -> HttpResponse:
    run = access.get_run_of_either_kind(request, pk, Right.EDIT)
    cancel_run(run)
    return redirect("run-detail", pk)


@require_POST
@conflicts_shown
def retry(request: HttpRequest, pk: UUID) -> HttpResponse:
    run = access.get_run_of_either_kind(request, pk, Right.EDIT)
    retry_run(run)
    return redirect("run-detail", pk)


@require_safe
@conflicts_shown
def chart(request: HttpRequest, pk: UUID) -> HttpResponse:
    return result.chart_response(request, result_of(access.get_run(request, pk, Right.READ)))


@require_safe
@conflicts_shown
def stage(request: HttpRequest, pk: UUID) -> HttpResponse:
    return stages.stage_response(request, result_of(access.get_run(request, pk, Right.READ)))


@require_safe
@conflicts_shown
def section(request: HttpRequest, pk: UUID) -> HttpResponse:
    run = access.get_run(request, pk, Right.READ)
    return sections.section_response(request, run.document, result_of(run))


@require_safe
@conflicts_shown
def working(request: HttpRequest, pk: UUID) -> HttpResponse:
    return result.working_response(result_of(access.get_run(request, pk, Right.READ)))


@require_safe
@conflicts_shown
def inputs(request: HttpRequest, pk: UUID) -> HttpResponse:
    run = access.get_run(request, pk, Right.READ)
    return result.inputs_response(request, run.document, result_of(run))


@require_safe
@conflicts_shown
def sheet(request: HttpRequest, pk: UUID) -> HttpResponse:
    run = access.get_run_of_either_kind(request, pk, Right.READ, status_only=True)
    has_lengths = not run.member.is_tendon_schedule
    short = has_lengths and result.wants_short_sheet(request)
    appendix = has_lengths and result.wants_appendix(request)
    pdf = run_sheet(Waiter.of(request), run, chosen_paper(request), short, appendix)
    return attachment(pdf, "application/pdf", sheet_filename(run, short, appendix).removesuffix(".pdf"), ".pdf")


@require_safe
@conflicts_shown
def result_file(request: HttpRequest, pk: UUID) -> HttpResponse:
    """A large one goes out as it is stored, without indentation."""
    run = access.get_run_of_either_kind(request, pk, Right.READ, status_only=True)
    if has_large_result(run):
        return attachment(result_json(run), "application/json", run.document["name"], "-result.json")
    return json_attachment(either_result_of(run), run.document["name"], "-result.json")


@require_safe
def member_file(request: HttpRequest, pk: UUID) -> HttpResponse:
    """The member as it was calculated, whatever has happened to it since."""
    run = access.get_run_of_either_kind(request, pk, Right.READ, status_only=True)
    return json_attachment(run.document, run.document["name"])
