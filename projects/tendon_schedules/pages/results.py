"""The runs of a tendon schedule, the elongation list of one, and the working of a mark."""

from dataclasses import replace
from typing import Any
from uuid import UUID

from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.cache import add_never_cache_headers
from django.utils.safestring import mark_safe
from django.views.decorators.http import require_safe

from projects.checking import reviews, revisions
from projects.checking.pages.tendon_schedules import list_context, verdict_context
from projects.common import access
from projects.common.access import Right
from projects.common.downloads import attachment, json_attachment
from projects.common.large_requests import take_turn_if_large
from projects.common.pages.paper import PAPERS, chosen_paper
from projects.jobs.sweeper import sweep_if_due
from projects.jobs.waiting import Waiter
from projects.members.pages.members import RUNS_PER_PAGE
from projects.models import Member, MemberKind, Run
from projects.runs.background import schedule_result_of
from projects.runs.calculation import is_current
from projects.runs.pages.runs import conflicts_shown, of_the_member
from projects.runs.sheets import verified_words
from projects.runs.standing import standing_runs, twin_in_use
from projects.site.outcomes import summaries_of
from projects.tendon_schedules import working
from projects.tendon_schedules.pages.problems import problems_of
from projects.tendon_schedules.workbook import workbook
from reports.charts.svg_charts import chart_svg
from reports.common.notation import counted
from reports.documents.mark_sheet import mark_view
from reports.documents.tendon_schedule_sheet import shared_context
from reports.tables.tendon_schedule import marks_table

_CHART_HEIGHT = 170


@require_safe
def detail(request: HttpRequest, pk: int) -> HttpResponse:
    sweep_if_due()
    member = access.get_tendon_schedule(request, pk, Right.READ)
    take_turn_if_large(member.document)
    runs = access.runs_for(request.user, kind=MemberKind.TENDON_SCHEDULE).filter(member=member)
    standing = standing_runs([member])[pk]
    latest = standing.shown
    newest = standing.newest
    context = {
        "member": member,
        "problems": problems_of(member),
        "latest": latest,
        "approved": standing.approved,
        "site": summaries_of([member]).get(pk),
        "pending": newest if newest and newest.under_way and is_current(newest) else None,
        "current": latest is not None and is_current(latest),
        "runs": Paginator(runs, RUNS_PER_PAGE).get_page(request.GET.get("page")),
    }
    return render(request, "tendon_schedules/detail.html", context)


@require_safe
def elongations(request: HttpRequest, pk: UUID) -> HttpResponse:
    sweep_if_due()
    run = access.get_tendon_schedule_run(request, pk, Right.READ)
    if not run.finished:
        context: dict[str, Any] = {"run": run, "member": run.member, "current": is_current(run)}
        if run.problems:
            context["problems"] = problems_of(Member(project=run.member.project, document=run.document), run.problems)
        response = render(request, "tendon_schedules/unfinished.html", context)
        add_never_cache_headers(response)
        return response
    result = schedule_result_of(run)
    shown = list_context(run) | {
        "papers": list(PAPERS.values()),
        "paper": PAPERS[result["unit_system"]],
        "has_earlier": revisions.previous(run) is not None,
        "twin": twin_in_use(run),
    }
    return render(
        request, "tendon_schedules/list.html", _of_run(run) | verdict_context(run, verified_words(run)) | shown
    )


@require_safe
@conflicts_shown
def mark(request: HttpRequest, pk: UUID, row: int) -> HttpResponse:
    """`row` counts from 1, as the rows of the form and the comments of a check do."""
    run = access.get_tendon_schedule_run(request, pk, Right.READ)
    worked = working.working_of(run, row - 1)
    view = mark_view(worked)
    names = [each["mark"] for each in schedule_result_of(run)["marks"]]
    typed = marks_table(run.document, row - 1)
    shown = {
        "row": row,
        "name": names[row - 1],
        "previous": names[row - 2] if row > 1 else None,
        "next": names[row] if row < len(names) else None,
        "view": view,
        "summary": {"verdict": view.verdict, "warnings": counted(len(worked["warnings"]), "warning")},
        "typed": list(zip(typed.columns[1:], typed.rows[0][1:], strict=True)),
        "typed_note": typed.note,
        "elevation": mark_safe(view.elevation),
        "chart": mark_safe(chart_svg(replace(view.chart, elevation=None), _CHART_HEIGHT)),
        "working": mark_safe(view.working),
    }
    return render(request, "tendon_schedules/mark.html", _of_run(run) | shared_context(run.document, worked) | shown)


@require_safe
@conflicts_shown
def mark_sheet(request: HttpRequest, pk: UUID, row: int) -> HttpResponse:
    run = access.get_tendon_schedule_run(request, pk, Right.READ)
    pdf = working.working_pdf(Waiter.of(request), run, row - 1, chosen_paper(request))
    return attachment(pdf, "application/pdf", _name_of(run, row), ".pdf")


@require_safe
@conflicts_shown
def mark_file(request: HttpRequest, pk: UUID, row: int) -> HttpResponse:
    run = access.get_tendon_schedule_run(request, pk, Right.READ)
    return json_attachment(working.member_document_of(run, row - 1), _name_of(run, row))


@require_safe
@conflicts_shown
def workbook_file(request: HttpRequest, pk: UUID) -> HttpResponse:
    file = workbook(Waiter.of(request), access.get_tendon_schedule_run(request, pk, Right.READ, status_only=True))
    return attachment(file.content, file.content_type, file.name, file.ending)


def _of_run(run: Run) -> dict[str, Any]:
    """What the notices above the figures need."""
    standing = {"current": is_current(run), "review": reviews.review_of(run)}
    return {"run": run, "member": run.member} | standing | of_the_member(run)


def _name_of(run: Run, row: int) -> str:
    return f"{run.document['name']} {run.document['marks'][row - 1]['mark']}"
