"""Find the force and vary an input. Asking stores nothing; applying an answer edits the member."""

import hashlib
import json
from typing import Any

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils.safestring import mark_safe
from django.views.decorators.http import require_POST, require_safe

import losses
from losses.result.units import result_units
from losses.studies.design.types import FoundForce, FoundLeast
from losses.studies.design.unknowns import usual_unknown
from losses.validation import read
from projects.common import access
from projects.common.access import Right
from projects.editor.panels import problems_in
from projects.errors import Refusal
from projects.jobs.waiting import Waiter
from projects.members.documents import save_member
from projects.runs.pages.result_tables import from_sheet
from projects.studies.orders import Study, answer_of
from projects.studies.pages.forms import FindForceForm, StudyForm, VaryForm
from projects.studies.pages.sources import DocumentSource, example_source, member_source
from reports.charts.design_aids import variation_charts
from reports.charts.svg_charts import chart_svg
from reports.common.verdict import verdict_of
from reports.tables import design_aids as design
from reports.tables.checks import check_rows
from reports.tables.sources import source_rows

Context = dict[str, Any]

_CHART_WIDTH = 900
_CHART_HEIGHTS = {"losses": 260, "force": 130}
_CHANGED = "The member has changed since that answer was shown, so nothing was applied. This is the answer for it now."


@require_safe
def force(request: HttpRequest, pk: int | None = None, slug: str = "") -> HttpResponse:
    source = _source(request, pk, slug)
    return _page(request, "force", source, _force(Waiter.of(request), source, request.GET))


@require_safe
def vary(request: HttpRequest, pk: int | None = None, slug: str = "") -> HttpResponse:
    source = _source(request, pk, slug)
    return _page(request, "vary", source, _variation(Waiter.of(request), source, request.GET))


@require_POST
def apply(request: HttpRequest, pk: int) -> HttpResponse:
    """The answer is found again, and stored only if it is the one that was shown."""
    member = access.get_member(request, pk, Right.EDIT)
    source = member_source(member)
    context = _force(Waiter.of(request), source, request.GET)
    answer: FoundForce | FoundLeast | None = context.get("answer")
    if not answer or not answer["reached"] or context["shown"] != request.POST.get("shown"):
        return _page(request, "force", source, context | {"refusal": _CHANGED}, 409)
    try:
        save_member(
            member.project,
            answer["document"],
            name=member.name,
            section=member.section,
            member=member,
            user=access.signed_in(request.user),
            version=member.version,
        )
    except Refusal as refusal:
        return _page(request, "force", source, context | {"refusal": str(refusal)}, 409)
    verdict = context["verdict"]
    tell = messages.success if verdict.state == "pass" else messages.warning
    tell(
        request, f"Applied. {context['outcome']} {verdict.word}: {verdict.reason}. Calculate the member for its sheet."
    )
    return redirect("member-detail", pk)


def _source(request: HttpRequest, pk: int | None, slug: str) -> DocumentSource:
    return example_source(slug) if pk is None else member_source(access.get_member(request, pk, Right.READ))


def _page(request: HttpRequest, aid: str, source: DocumentSource, context: Context, status: int = 200) -> HttpResponse:
    context |= {key: getattr(source, key) for key in ("name", "breadcrumbs", "member")}
    context["links"] = {part: reverse(f"{source.route}-{part}", args=[source.key]) for part in ("force", "vary")}
    context["problems"] = problems_in(source.document, context["problems"]) if context.get("problems") else []
    return render(request, f"studies/{aid}.html", context, status=status)


def _ask(waiter: Waiter, form: StudyForm, study: Study, source: DocumentSource) -> tuple[Any, Context]:
    """The answer, if there is one, and what the page shows of the question."""
    if not form.is_valid():
        return None, {"form": form}
    try:
        return answer_of(waiter, study, source.document, **form.arguments()), {"form": form}
    except losses.InputError as error:
        return None, {"form": form, "problems": form.add_problems(error.problems)}


def _force(waiter: Waiter, source: DocumentSource, query: Any) -> Context:
    try:
        reading = read(source.document)
    except losses.InputError as error:
        return {"problems": error.problems}
    lasting = [layout for layout in reading.layouts if layout.tendon.removed_age is None]
    names = {layout.index: layout.name for layout in lasting}
    form = FindForceForm(query or None, result_units(reading.document.units), names, usual_unknown(lasting))
    answer, context = _ask(waiter, form, form.study, source)
    if answer and form.study == "find_least":
        context |= {
            "window": design.window_rows(answer),
            "tried": design.tried_rows(answer),
            "tried_columns": design.tried_columns(answer),
        }
    if answer:
        checked = design.checked_member(answer)
        context |= {
            "answer": answer,
            "outcome": f"The tendons are changed: {answer['found']['words']}."
            if "found" in answer
            else answer["verdict"],
            "tendon_table": from_sheet(design.tendon_table(answer)),
            "force_table": from_sheet(design.force_table(answer)),
            "checks": check_rows(answer),
            "verdict": verdict_of(checked),
            "sources": source_rows(checked),
            "shown": hashlib.sha256(json.dumps(answer["document"], sort_keys=True).encode()).hexdigest(),
            "query": query.urlencode(),
        }
    return context


def _variation(waiter: Waiter, source: DocumentSource, query: Any) -> Context:
    try:
        inputs = losses.numeric_inputs(source.document)
    except losses.InputError as error:
        return {"problems": error.problems}
    form = VaryForm(query or None, result_units(source.document["units"]), inputs)
    answer, context = _ask(waiter, form, "vary", source)
    if answer:
        remarks = design.variation_remarks(answer)
        context |= {
            "answer": answer,
            "charts": [
                (chart, mark_safe(chart_svg(chart, _CHART_HEIGHTS[chart.key], _CHART_WIDTH)))
                for chart in variation_charts(answer)
            ],
            "table": from_sheet(design.variation_table(answer)),
            "refused": remarks.pop(design.REFUSED, []),
            "remarks": remarks,
        }
    return context
