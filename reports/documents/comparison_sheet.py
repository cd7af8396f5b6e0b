"""The sheet that sets one member's methods side by side."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from losses.studies.comparison.supplied import completed
from losses.studies.comparison.types import (
    ComparisonResult,
)
from reports.charts.comparison import force_svg, parts_svg
from reports.common.methods import ranked, title_of
from reports.common.printing import TitleBlock, default_paper, render_html, render_pdf
from reports.common.svg import as_image
from reports.tables.comparison import comparison_of, options_of
from reports.tables.inputs import input_blocks


def comparison_pdf(
    document: Mapping[str, Any], data: ComparisonResult, title_block: TitleBlock | None = None, paper: str | None = None
) -> bytes:
    """`data` is `losses.compare(document).to_dict()`. By default the paper follows the unit system."""
    return render_pdf(comparison_html(document, data, title_block, paper))


def comparison_html(
    document: Mapping[str, Any], data: ComparisonResult, title_block: TitleBlock | None = None, paper: str | None = None
) -> str:
    title_block = title_block or TitleBlock()
    document = completed(document, {item["path"]: item["value"] for item in data["supplied"]})
    context = {
        "engine_version": data["engine_version"],
        "comparison": comparison_of(data),
        "parts": as_image(parts_svg(data)),
        "force": as_image(force_svg(data)),
        "sources": [(title_of(method), method["source"], options_of(method) or "Defaults") for method in ranked(data)],
        "inputs": input_blocks(document),
    }
    paper = paper or default_paper(data)
    title_block = replace(title_block, member=title_block.member or data["name"])
    return render_html("reports/comparison.html", context, title_block, paper)
