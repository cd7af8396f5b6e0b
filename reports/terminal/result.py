"""A result as a screen of plain text."""

from losses.result.types import ENDS, MemberResult
from reports.common.curves import is_nil
from reports.common.headline import summarise
from reports.common.labels import loss_parts
from reports.common.tendon_stages import stages_of
from reports.tables.composite import composite_tables
from reports.tables.history import band_table, history_table, ranking
from reports.tables.pulls import pull_tables
from reports.tables.reactions import reaction_tables
from reports.tables.stages import stages_table
from reports.tables.summary import summary_of
from reports.terminal.checks import verdict_blocks
from reports.terminal.text import aligned_rows, figure_text, note_lines, screen, table_text


def result_text(result: MemberResult) -> str:
    heading = [result["name"] or "Member", f"{result['method_title']}, Tendonbook {result['engine_version']}"]
    summary = summary_of(result)
    heading += filter(None, [summary.model])
    leading = aligned_rows([[tile.label, tile.value] for tile in summary.tiles])
    leading = [f"{line}   {tile.detail}" for line, tile in zip(leading, summary.tiles, strict=True)]
    remarks = note_lines(summary.basis) + note_lines(summary.redistribution)
    blocks = [heading, leading, remarks, _losses(result), _stages(result), _tendons(result)]
    blocks += [table_text(table) for table in pull_tables(result)]
    blocks.append(table_text(stages_table(result, deflections=1)))
    blocks += [table_text(table) for table in reaction_tables(result, max_across=5)]
    blocks += [table_text(table) for table in composite_tables(result)]
    blocks += [table_text(history_table(result, concrete=False)), table_text(band_table(result)), _ranking(result)]
    blocks += verdict_blocks(result)
    return screen(blocks)


def _losses(result: MemberResult) -> list[str]:
    summary = summarise(result)
    units = result["units"]
    governing = result["governing"]
    parts = result["combined"]["losses"]
    labels = {key: label for key, label in loss_parts(result["loss_names"]).items() if not is_nil(parts[key])}
    labels["total"] = "Total loss"
    rows = [[label, figure_text(parts[key][governing["index"]], units["stress"])] for key, label in labels.items()]
    lines = aligned_rows(rows)
    if summary["loss_percent"] is not None:
        lines[-1] += f"  ({summary['loss_percent']:.1f} % of the jacking stress)"
    return [f"Losses at x = {governing['x']:.6g} {units['position']}, all tendons together", *lines]


def _stages(result: MemberResult) -> list[str]:
    stress = result["combined"]["stress"]
    force = result["combined"]["force"]
    units = result["units"]
    at = result["governing"]["index"]
    rows = [
        [label, figure_text(stress[stage][at], units["stress"]), figure_text(force[stage][at], units["force"])]
        for stage, label in stages_of(result["tendons"]).items()
    ]
    return ["Stress and force there", *aligned_rows(rows)]


def _tendons(result: MemberResult) -> list[str]:
    unit = result["units"]["length"]
    rows = [
        [tendon["name"], *(figure_text(tendon["elongation"][end] or None, unit) for end in ENDS)]
        for tendon in result["tendons"]
        if tendon["system"] != "pretensioned"
    ]
    return ["Elongation before seating", *aligned_rows([["", "left", "right"], *rows])] if rows else []


def _ranking(result: MemberResult) -> list[str]:
    rows = [[rank.title, f"{rank.force} %", f"{rank.deflection} %"] for rank in ranking(result)]
    return ["Share of the variance", *aligned_rows([["", "force", "deflection"], *rows])] if rows else []
