"""The calculation sheet of one member."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

from losses.result.types import MemberResult
from reports.charts.chart import Chart
from reports.charts.history import along_charts, band_charts, time_charts
from reports.charts.member import charts_of
from reports.charts.svg_charts import chart_svg
from reports.common.printing import TitleBlock, default_paper, render_html, render_pdf
from reports.common.svg import as_image
from reports.drawings.member import elevation_svg, section_svg
from reports.drawings.strands import strands_svg
from reports.tables.checks import check_rows
from reports.tables.composite import composite_tables
from reports.tables.history import RANKING_NOTE, band_table, history_table, ranking
from reports.tables.identical_tendons import each_of, identical_tendons
from reports.tables.inputs import input_blocks
from reports.tables.results import member_figures, member_outcomes, tendon_tables
from reports.tables.sources import source_rows
from reports.tables.stations import station_tables
from reports.tables.summary import summary_of
from reports.working.short import loss_lines
from reports.working.typeset import working_html

__all__ = ["TitleBlock", "sheet_html", "sheet_pdf"]


def sheet_pdf(
    document: Mapping[str, Any],
    result: MemberResult,
    title_block: TitleBlock | None = None,
    paper: str | None = None,
    short: bool = False,
    appendix: bool = False,
    verified: Mapping[int, str] | None = None,
) -> bytes:
    """`result` is `Result.to_dict()`. `paper` is "A4" or "Letter"; by default it follows the unit system.

    The `short` sheet works only the losses at the governing station, and has no sections of results and charts.
    The `appendix` adds the textbook's extras, such as shims and over-tension.
    `verified` says who compared an entry of the result's `sources` with the office's copy, by the entry's index.
    """
    return render_pdf(sheet_html(document, result, title_block, paper, short, appendix, verified))


def sheet_html(
    document: Mapping[str, Any],
    result: MemberResult,
    title_block: TitleBlock | None = None,
    paper: str | None = None,
    short: bool = False,
    appendix: bool = False,
    verified: Mapping[int, str] | None = None,
) -> str:
    title_block = title_block or TitleBlock()
    title_block = replace(title_block, member=title_block.member or result["name"])
    summary = summary_of(result)
    force, *others = charts_of(result)
    # The chart on page one takes the room that the tables above it leave.
    paper = paper or default_paper(result)
    room = 410 if paper.lower() == "a4" else 360
    if short:
        room -= 50
    rows = max(len(summary.parts), 6) + (len(summary.elongations.rows) if summary.elongations else 0)
    context = {
        "result": result,
        "short": short,
        "checks_section": 6 if short else 8,
        "engine_version": result["engine_version"],
        "summary": summary,
        "force": _figure(force, max(110, room - 18 * rows)),
        "inputs": input_blocks(document),
        "section": as_image(section_svg(result["geometry"], result["units"])),
        "strands": (pattern := strands_svg(result["geometry"], result["units"])) and as_image(pattern),
        "elevation": as_image(elevation_svg(result["geometry"], result["units"])),
        "figures": member_figures(result),
        "working": working_html(result, only=loss_lines(result) if short else None),
        "checks": check_rows(result),
        "appendix": appendix,
        "sources": source_rows(result, verified),
        **({} if short else _results_and_charts(result, others)),
    }
    return render_html("reports/sheet.html", context, title_block, paper)


def _results_and_charts(result: MemberResult, charts: Sequence[Chart]) -> dict[str, Any]:
    return {
        "outcomes": member_outcomes(result),
        "composite_tables": composite_tables(result),
        "tendon_tables": tendon_tables(result),
        "station_tables": station_tables(result),
        "charts": [_figure(chart, 130) for chart in _distinct(charts, result)],
        "history_table": history_table(result),
        "history_charts": [_figure(c, 160) for c in (*along_charts(result, moving=False), *time_charts(result))],
        "band_table": band_table(result),
        "band_charts": [_figure(chart, 150) for chart in band_charts(result)],
        "ranking": ranking(result),
        "ranking_note": RANKING_NOTE,
    }


def _distinct(charts: Sequence[Chart], result: MemberResult) -> list[Chart]:
    """The member's charts, then one chart of stress for each set of identical tendons."""
    titles = {alike[0]: f"Stress in {each_of(result, alike)}" for alike in identical_tendons(result)}
    return [
        chart if chart.tendon is None else replace(chart, title=titles[chart.tendon])
        for chart in charts
        if chart.group != "force" and (chart.tendon is None or chart.tendon in titles)
    ]


def _figure(chart: Chart, height: float) -> dict[str, str]:
    return {"title": chart.title, "image": as_image(chart_svg(chart, height))}
