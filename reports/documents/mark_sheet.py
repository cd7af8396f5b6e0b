"""One mark of a tendon schedule in full, for its page and for paper: its figures, elevation, force and working."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any, cast

from losses.result.types import MemberResult
from losses.tendon_schedule.types import MarkWorking
from reports.charts.chart import Chart
from reports.charts.member import force_chart
from reports.charts.svg_charts import chart_svg
from reports.common.notation import fixed
from reports.common.printing import TitleBlock, default_paper, render_html, render_pdf
from reports.common.svg import as_image
from reports.common.verdict import ShownVerdict, verdict_of
from reports.documents.tendon_schedule_sheet import marks_context, shared_context
from reports.drawings.member import elevation_svg
from reports.tables.checks import CheckRow, check_rows
from reports.tables.stressing import range_text
from reports.tables.table import Table
from reports.tables.tendon_schedule import marks_table
from reports.tables.tendon_schedule.elongations import JACKING_WORDS, SEATINGS, elongation_notes, elongation_places
from reports.working.typeset import working_html

_CHART_HEIGHT = 130


@dataclass(frozen=True)
class MarkView:
    verdict: ShownVerdict
    #: A label and a value with its unit, for each figure of the list but the elongations.
    figures: list[tuple[str, str]]
    elongations: Table
    checks: list[CheckRow]
    #: Inline SVG.
    elevation: str
    #: The force along one tendon at each stage.
    chart: Chart
    #: HTML, whose styles are static/reports/working.css.
    working: str


def mark_view(working: MarkWorking) -> MarkView:
    """`working` is `mark_result(document, index).to_dict()`."""
    member = _as_member(working)
    return MarkView(
        verdict=verdict_of(member),
        figures=_figures(working),
        elongations=_elongations(working),
        checks=check_rows(member),
        elevation=elevation_svg(working["geometry"], working["units"]),
        chart=replace(force_chart(member), title="Force in one tendon"),
        working=working_html(member),
    )


def mark_pdf(
    document: Mapping[str, Any],
    working: MarkWorking,
    title_block: TitleBlock | None = None,
    paper: str | None = None,
) -> bytes:
    return render_pdf(mark_html(document, working, title_block, paper))


def mark_html(
    document: Mapping[str, Any],
    working: MarkWorking,
    title_block: TitleBlock | None = None,
    paper: str | None = None,
) -> str:
    view = mark_view(working)
    index = [row["mark"] for row in document["marks"]].index(working["mark"]["mark"])
    context = {
        **shared_context(document, working),
        **marks_context(marks_table(document, index)),
        "view": view,
        "verdict": view.verdict,
        "figures": [view.figures[start : start + 3] for start in range(0, len(view.figures), 3)],
        "elevation": as_image(view.elevation),
        "chart": as_image(chart_svg(replace(view.chart, elevation=None), _CHART_HEIGHT)),
    }
    title_block = title_block or TitleBlock()
    title_block = replace(title_block, member=title_block.member or working["name"])
    return render_html("reports/tendon_schedule/mark.html", context, title_block, paper or default_paper(working))


def _as_member(working: MarkWorking) -> MemberResult:
    """As much of a member's result as its working, its checks and the chart of its force read."""
    (drawn,) = working["geometry"]["tendons"]
    tendon = {"name": drawn["name"], "system": drawn["system"], **working["combined"]}
    return cast(MemberResult, {**working, "tendons": [tendon]})


def _figures(working: MarkWorking) -> list[tuple[str, str]]:
    mark, units = working["mark"], working["units"]
    force = units["force"]
    return [
        ("Quantity", str(mark["quantity"])),
        ("Strands", str(mark["strands"])),
        ("Length", f"{fixed(mark['length'], 2)} {units['position']}"),
        ("Stressing ends", JACKING_WORDS[mark["jacking"]]),
        ("Jack force", f"{fixed(mark['jack_force'], 1)} {force}"),
        ("Weight of steel", f"{fixed(mark['weight'], 1)} {units['weight']}"),
        ("Mean final force", f"{fixed(mark['final_force'], 1)} {force} a tendon"),
        ("Least final force", f"{fixed(mark['least_final_force'], 1)} {force} a tendon"),
        ("Force of the mark", f"{fixed(mark['final_force_of_mark'], 0)} {force}"),
    ]


def _elongations(working: MarkWorking) -> Table:
    mark = working["mark"]
    places = elongation_places(working)
    ends = mark["ends"]
    columns = [f"Elongation ({working['units']['length']})", *(f"{end['end'].capitalize()} end" for end in ends)]
    columns += ["Sum"] if len(ends) > 1 else []
    rows = []
    for when, label in SEATINGS.items():
        values = [end[when] for end in ends] + ([mark[when]["expected"]] if len(ends) > 1 else [])
        rows.append([label, *(fixed(value, places) for value in values), range_text(mark[when], places)])
    accepted = f"Accepted, ±{working['tolerance_percent']:g} %"
    return Table("", [*columns, accepted], rows, elongation_notes([mark], working["units"]["force"])[0])
