"""The calculation sheet of one member."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from typing import Any

from losses.result.types import MemberResult
from reports.charts.chart import Chart
from reports.charts.history import along_charts, band_charts, time_charts
from reports.charts.member import charts_of
from reports.charts.svg_charts import chart_svg
from reports.common.checks import failed_checks
from reports.common.member import section_of
from reports.common.places import in_words
from reports.common.printing import TitleBlock, default_paper, render_html, render_pdf
from reports.common.remarks import defaults_of, warnings_of
from reports.common.stages import is_built_in_stages
from reports.common.svg import as_image
from reports.common.symbols import symbols_of
from reports.common.varying_sections import varying_sections
from reports.documents.page_one import PageOne, page_one
from reports.drawings.member import elevation_svg, section_svg
from reports.drawings.plan import plan_svg
from reports.drawings.stages import stage_strip
from reports.drawings.strands import strands_svg
from reports.tables.checked_stages import stage_rows
from reports.tables.checks import check_rows
from reports.tables.composite import composite_tables
from reports.tables.history import RANKING_NOTE, band_table, history_table, ranking
from reports.tables.identical_tendons import each_of, identical_tendons
from reports.tables.inputs import input_blocks
from reports.tables.reactions import reaction_tables
from reports.tables.results import member_outcomes, section_figures, stressing_tables, tendon_tables
from reports.tables.sections import sections_table
from reports.tables.sources import STANDINGS_NOTE, source_rows, sources_caution
from reports.tables.stages import stages_table
from reports.tables.stations import station_tables, tendon_station_tables
from reports.tables.summary import Summary, summary_of
from reports.working.parts import first_lines, parts_of
from reports.working.short import short_lines, with_operands
from reports.working.typeset import sections_html

__all__ = ["TitleBlock", "sheet_html", "sheet_pdf"]

SHORT_NOTICE = (
    "It works only the losses at the governing station and the checks that govern, and leaves out the tables and "
    "charts of results. The full sheet has them, and is the one that is issued."
)
#: The heights of a chart's plot, in the units of its drawing, of which there are about 3.9 to a millimetre.
CHART_HEIGHT = 110
PANELS_HEIGHT = 150
FORCE_CHART_HEIGHTS = (70, 220)
ELEVATION_HEIGHT = 50
UNITS_PER_MM = 700 / 180
#: The width of each of two sections that stand side by side.
HALF_WIDTH = 400
#: The caption, the legend and the axis of a chart, in millimetres.
AROUND_CHART = 24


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

    The `short` sheet works the losses at the governing station and the governing checks, and has no results or charts.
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
    paper = paper or default_paper(result)
    summary = summary_of(result)
    charts = charts_of(result)
    first_page = _first_page(result, summary, charts[0], title_block.member or "", paper, short, verified)
    context = {
        "result": result,
        "engine_version": result["engine_version"],
        "short": short,
        "checks_section": 6 if short else 8,
        "sources_section": 7 if short else 9,
        **first_page,
        **_inputs(document, result),
        **_drawings(document, result, short),
        **_working_and_checks(result, summary, short, appendix),
        "sources": source_rows(result, verified, appendix),
        "standings_note": STANDINGS_NOTE,
        **(
            {}
            if short
            else _results_and_charts(result, charts[1:] if first_page["force"] else charts, first_page["page"])
        ),
        "appendix": _appendix(result, charts) if appendix else None,
    }
    return render_html("reports/sheet.html", context, title_block, paper)


def _first_page(
    result: MemberResult,
    summary: Summary,
    force: Chart,
    member: str,
    paper: str,
    short: bool,
    verified: Mapping[int, str] | None,
) -> dict[str, Any]:
    """The chart of the force takes the room that is left. If that is too little, it joins the other charts."""
    caution = sources_caution(result, verified)
    notice = SHORT_NOTICE if short else ""
    method = f"{result['method_title']}. {result['method_source']}. {summary.model}"
    paragraphs = [method, notice, summary.earlier_engine, caution, summary.basis, summary.redistribution]
    page = page_one(summary, len(failed_checks(result)), f"Losses of prestress: {member[:120]}", paragraphs, paper)
    least, greatest = FORCE_CHART_HEIGHTS
    height = (page.room - AROUND_CHART) * UNITS_PER_MM
    if height >= least + ELEVATION_HEIGHT:
        height = min(height - ELEVATION_HEIGHT, greatest)
    else:
        force = replace(force, elevation=None)
    return {
        "summary": summary,
        "page": page,
        "caution": caution,
        "short_notice": notice,
        "force": _figure(force, height) if height >= least else None,
    }


def _inputs(document: Mapping[str, Any], result: MemberResult) -> dict[str, Any]:
    symbols = symbols_of(result)

    def printed(sentences: Iterable[str]) -> list[str]:
        return [symbols.prose(sentence) for sentence in sentences]

    return {
        "inputs": input_blocks(document, symbols),
        "has_depths": _gives_depths(document),
        "tensile_strength": symbols.prose("fpu"),
        "defaults": printed(defaults_of(result)),
        "warnings": printed(warnings_of(result)),
        # Page one states the signs.
        "assumptions": printed(in_words(text) for text in result["assumptions"] if not text.startswith("Positive are")),
    }


def _gives_depths(document: Mapping[str, Any]) -> bool:
    points = [point for tendon in document.get("tendons") or [] for point in tendon.get("profile") or []]
    return any("d" in entry for entry in (*points, *(document.get("rebar") or [])))


def _drawings(document: Mapping[str, Any], result: MemberResult, short: bool) -> dict[str, Any]:
    geometry = result["geometry"]
    units = result["units"]
    strands = strands_svg(geometry, units)
    plan = plan_svg(geometry, units)
    drawings: dict[str, Any] = {
        "elevation": as_image(elevation_svg(geometry, units)),
        "plan": plan and as_image(plan),
        "section_title": "Section at the governing station" if "elevation" in geometry else "Section",
        "section": as_image(section_svg(geometry, units)),
        "figures": section_figures(section_of(result), units),
        "strands": strands and as_image(strands),
        "stage_strip": [as_image(row) for row in stage_strip(result)] if is_built_in_stages(result) else [],
    }
    if sections := varying_sections(document, result):
        others = [as_image(section_svg(other, units, HALF_WIDTH)) for other in sections.others()]
        drawings["other_sections"] = [others[start : start + 2] for start in range(0, len(others), 2)]
        if not short:
            drawings["sections_table"] = sections_table(sections.reaches, result["unit_system"], units["position"])
    return drawings


def _working_and_checks(result: MemberResult, summary: Summary, short: bool, appendix: bool) -> dict[str, Any]:
    parts = parts_of(result)
    extras = {number for part in parts if part.section == "appendix" for number in part.lines}
    printed = {number for part in parts for number in part.lines} - extras
    if short:
        printed = short_lines(result, [check.index for check in summary.governing])
    if appendix:
        printed = with_operands(printed | extras, parts)
    lines = first_lines([part for part in parts if printed.issuperset(part.lines)])
    return {
        "working": sections_html(result, only=printed),
        "checks": [(check, lines.get(check.index)) for check in check_rows(result)],
        "stages": stage_rows(result),
    }


def _results_and_charts(result: MemberResult, charts: Sequence[Chart], page: PageOne) -> dict[str, Any]:
    """What page one has in full is not repeated. The mean stress of several tendons only repeats their force."""
    if len(result["tendons"]) > 1:
        charts = [chart for chart in charts if chart.key != "stress"]
    tables = [*composite_tables(result, signs=False), *tendon_tables(result)]
    of_member = [chart for chart in charts if chart.tendon is None and not chart.page_only]
    through_time = [*along_charts(result, moving=False), *time_charts(result), *band_charts(result)]
    by_stage = stages_table(result, signs=False) if is_built_in_stages(result) else None
    return {
        "outcomes": member_outcomes(result),
        "tables": [table for table in tables if table.title != page.whole_table],
        "station_tables": station_tables(result),
        "stage_tables": [table for table in (by_stage, *reaction_tables(result)) if table],
        "history_table": history_table(result, signs=False),
        "band_table": band_table(result),
        "ranking": ranking(result),
        "ranking_note": RANKING_NOTE,
        "charts": [
            *(
                _figure(replace(chart, elevation=None), PANELS_HEIGHT if chart.below else CHART_HEIGHT)
                for chart in of_member
            ),
            *(_figure(chart, 140) for chart in through_time),
        ],
    }


def _appendix(result: MemberResult, charts: Sequence[Chart]) -> dict[str, Any]:
    """The textbook's extras, then a table and a chart of stress for each set of identical tendons."""
    titles = {alike[0]: f"Stress in {each_of(result, alike)}" for alike in identical_tendons(result)}
    return {
        "tables": stressing_tables(result),
        "station_tables": tendon_station_tables(result),
        "charts": [
            _figure(replace(chart, title=titles[chart.tendon]), CHART_HEIGHT)
            for chart in charts
            if chart.group == "stress" and chart.tendon in titles
        ],
    }


def _figure(chart: Chart, height: float) -> dict[str, str]:
    return {"title": chart.title, "image": as_image(chart_svg(chart, height))}
