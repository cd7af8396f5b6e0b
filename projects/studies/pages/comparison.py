"""Every method side by side, for a member, a run or an example. Comparing stores nothing."""

from typing import Any
from uuid import UUID

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils import timezone
from django.utils.safestring import mark_safe
from django.views.decorators.http import require_POST, require_safe

import losses
from losses.errors import Problem
from losses.studies.comparison.types import ComparisonResult
from projects.accounts.office import with_office
from projects.common import access
from projects.common.access import Right
from projects.common.downloads import attachment
from projects.common.names import signature_of
from projects.common.pages.paper import PAPERS, chosen_paper
from projects.editor.panels import problems_in
from projects.errors import Refusal
from projects.jobs.waiting import Waiter
from projects.members.documents import assemble_document
from projects.runs.calculation import is_current
from projects.studies.orders import answer_of, comparison_sheet
from projects.studies.pages.sources import DocumentSource, breadcrumbs_to, example_source, member_source
from projects.studies.pages.supplying import Supply
from projects.studies.supplied import copies_the_section, save_supplied
from projects.teams.projects import with_project
from reports.charts.comparison import force_svg, parts_svg
from reports.common.printing import TitleBlock
from reports.tables.comparison import comparison_of, left_out

_CHART_WIDTH = 900


@require_safe
def of_member(request: HttpRequest, pk: int, printed: bool = False) -> HttpResponse:
    source = member_source(access.get_member(request, pk, Right.READ))
    return _sheet(request, source) if printed else _page(request, source)


@require_safe
def of_run(request: HttpRequest, pk: UUID, printed: bool = False) -> HttpResponse:
    run = access.get_run(request, pk, Right.READ, status_only=True)
    breadcrumbs = [*breadcrumbs_to(run.member), ("Result", reverse("run-detail", args=[pk]))]
    source = DocumentSource(
        "run", pk, run.document["name"], run.document, breadcrumbs, run.member, not is_current(run), run
    )
    return _sheet(request, source) if printed else _page(request, source)


@require_safe
def of_example(request: HttpRequest, slug: str, printed: bool = False) -> HttpResponse:
    source = example_source(slug)
    return _sheet(request, source) if printed else _page(request, source)


@require_POST
def save(request: HttpRequest, pk: int) -> HttpResponse:
    """Put the values that were supplied for a comparison into the member."""
    member = access.get_member(request, pk, Right.EDIT)
    supply = Supply(assemble_document(member), request.POST)
    version = request.POST.get("version", "")
    if version != str(member.version) or not supply.values:
        messages.error(request, "The member has changed since that comparison, so nothing was saved. Look at it again.")
        return redirect(reverse("member-compare", args=[pk], query=supply.typed))
    try:
        save_supplied(member, supply.values, access.signed_in(request.user), int(version))
    except (losses.InputError, Refusal) as error:
        messages.error(request, f"Nothing was saved. {error.problems[0]['message']}")
        return redirect(reverse("member-compare", args=[pk], query=supply.typed))
    messages.success(request, "Saved to the member, as a new version. Calculate it again for its sheet.")
    return redirect("member-compare", pk)


def _page(request: HttpRequest, source: DocumentSource) -> HttpResponse:
    context: dict[str, Any] = {key: getattr(source, key) for key in ("name", "breadcrumbs", "member", "stale", "run")}
    waiter = Waiter.of(request)
    supply = Supply(source.document, request.GET)
    problems: list[Problem] = []
    data: ComparisonResult | None = None
    # Values that are refused must not take the comparison away, or the form in which to mend them.
    for values in (supply.values, {}) if supply.values else ({},):
        try:
            data = answer_of(waiter, "compare", source.document, supplied=values)
            break
        except losses.InputError as error:
            problems = error.problems
    elsewhere = [problem for problem in problems if not data or problem["path"] not in supply.typed]
    context["problems"] = problems_in(source.document, elsewhere) if elsewhere else []
    if data:
        supplied = supply.typed if data["supplied"] else {}
        context |= {
            "asked": supply.fields(data, problems),
            "supplied": supplied,
            "copies_section": source.member and copies_the_section(source.member, supplied),
            "comparison": comparison_of(data),
            "parts": mark_safe(parts_svg(data, _CHART_WIDTH)),
            "force": mark_safe(force_svg(data, 190, _CHART_WIDTH)),
            "left_out": [
                (item["title"], problems_in(source.document | {"method": item["options"]}, item["problems"]))
                for item in left_out(data)
            ],
            "sheet": reverse(f"{source.route}-compare-sheet", args=[source.key]),
            "papers": list(PAPERS.values()),
            "paper": PAPERS[data["unit_system"]],
        }
    return render(request, "studies/comparison.html", context)


def _sheet(request: HttpRequest, source: DocumentSource) -> HttpResponse:
    paper = chosen_paper(request)
    title_block = TitleBlock(
        project="Worked example",
        member=source.name,
        by=signature_of(access.signed_in(request.user)),
        date=timezone.localdate().isoformat(),
    )
    title_block = with_project(title_block, source.member.project) if source.member else with_office(title_block)
    try:
        pdf = comparison_sheet(
            Waiter.of(request), source.document, title_block, paper, Supply(source.document, request.GET).values
        )
    except losses.InputError:
        return redirect(f"{source.route}-compare", source.key)
    return attachment(pdf, "application/pdf", source.name, "-compared.pdf")
