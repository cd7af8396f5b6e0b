"""A result as a screen of plain text."""

import math
import textwrap
from typing import Any

from reports.charts.descriptions import STAGES
from reports.common.headline import summarise
from reports.common.notation import DASH, MINUS
from reports.tables.composite import composite_tables
from reports.tables.history import band_table, history_table, ranking
from reports.tables.results import Table

HEADING_WIDTH = 13


def result_text(result: dict[str, Any]) -> str:
    heading = [result["name"] or "Member", f"{result['method_title']}, Tendonbook {result['engine_version']}"]
    blocks = [heading, _losses(result), _stages(result), _tendons(result)]
    blocks += [table_text(table) for table in composite_tables(result)]
    blocks += [table_text(history_table(result, concrete=False)), table_text(band_table(result)), _ranking(result)]
    blocks += [checks_text(result), warnings_text(result)]
    return "\n\n".join("\n".join(map(printable, block)) for block in blocks if block)


def _losses(result: dict[str, Any]) -> list[str]:
    summary, units, governing = summarise(result), result["units"], result["governing"]
    labels = {key: label for key, label in result["loss_names"].items() if key != "total"} | {"total": "Total loss"}
    parts = result["combined"]["losses"]
    rows = [[label, _figure(parts[key][governing["index"]], units["stress"])] for key, label in labels.items()]
    lines = aligned(rows)
    if summary["loss_percent"] is not None:
        lines[-1] += f"  ({summary['loss_percent']:.1f} % of the jacking stress)"
    return [f"Losses at x = {governing['x']:.6g} {units['position']}, all tendons together", *lines]


def _stages(result: dict[str, Any]) -> list[str]:
    combined, units, index = result["combined"], result["units"], result["governing"]["index"]
    rows = [
        [label, *(_figure(combined[kind][stage][index], units[kind]) for kind in ("stress", "force"))]
        for stage, label in STAGES.items()
    ]
    return ["Stress and force there", *aligned(rows)]


def _tendons(result: dict[str, Any]) -> list[str]:
    unit = result["units"]["length"]
    rows = [
        [tendon["name"], *(_figure(tendon["elongation"][end] or None, unit) for end in ("left", "right"))]
        for tendon in result["tendons"]
        if tendon["elongation"] and any(tendon["elongation"].values())
    ]
    return ["Elongation before seating", *aligned([["", "left", "right"], *rows])] if rows else []


def table_text(table: Table | None) -> list[str]:
    """Long headings are wrapped, so that the columns stay narrow."""
    if table is None:
        return []
    headings = [textwrap.wrap(label.replace("x = ", "x="), HEADING_WIDTH) for label in table.columns]
    depth = max(map(len, headings))
    rows = [*zip(*([""] * (depth - len(lines)) + lines for lines in headings), strict=True), *table.rows]
    plain = str.maketrans({MINUS: "-", DASH: "-", "“": '"', "”": '"'})
    note = textwrap.wrap(table.note.translate(plain), 100, initial_indent="  ", subsequent_indent="  ")
    return [table.title, *aligned([[cell.translate(plain) for cell in row] for row in rows]), *note]


def _ranking(result: dict[str, Any]) -> list[str]:
    rows = [[rank.title, f"{rank.force} %", f"{rank.deflection} %"] for rank in ranking(result)]
    return ["Share of the variance", *aligned([["", "force", "deflection"], *rows])] if rows else []


def checks_text(result: dict[str, Any]) -> list[str]:
    checks = result["checks"]
    failed = [check for check in checks if not check["passed"]]
    lines = [f"Checks: {len(checks) - len(failed)} passed, {len(failed)} failed"]
    for check in failed:
        side = "above" if check["sense"] == "max" else "below"
        value, limit = (_figure(check[key], check["unit"]) for key in ("value", "limit"))
        place = "" if check["x"] is None else f" at x = {check['x']:.6g} {result['units']['position']}"
        lines += bullet(f"FAILED {check['name']}: {value}{place} is {side} the limit of {limit} ({check['clause']})")
    return lines


def warnings_text(result: dict[str, Any]) -> list[str]:
    lines = [line for warning in result["warnings"] for line in bullet(warning["message"])]
    return ["Warnings", *lines] if lines else []


def bullet(text: str) -> list[str]:
    return textwrap.wrap(text, 100, initial_indent="  - ", subsequent_indent="    ", break_on_hyphens=False)


def aligned(rows: list[list[str]]) -> list[str]:
    first, *others = (max(map(len, column)) for column in zip(*rows, strict=True))
    return ["  " + "   ".join([row[0].ljust(first), *map(str.rjust, row[1:], others)]) for row in rows]


def _figure(value: float | None, unit: str) -> str:
    """Four significant figures, and never an exponent."""
    if value is None:
        return "-"
    if abs(value) < 1e-9:
        return f"0 {unit}".strip()
    decimals = max(0, 3 - math.floor(math.log10(abs(value))))
    return f"{value:.{decimals}f} {unit}".strip()


def printable(line: str) -> str:
    """A name must not be able to move the cursor or start a line of its own."""
    return "".join(" " if char < " " or "\x7f" <= char <= "\x9f" else char for char in line)
