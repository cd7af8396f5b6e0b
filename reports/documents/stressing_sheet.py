"""The stressing schedule and the stressing record, as printed."""

import textwrap
from collections.abc import Mapping, Sequence
from typing import Any, Literal

from losses.site.types import StressingRecord
from reports.common.printing import ASSETS, TitleBlock, default_paper, render_html, render_pdf
from reports.tables.stressing import stressing_view
from reports.tables.stressing_marks import marks_record

StressingSheetKind = Literal["schedule", "record"]

#: The top margin in mm holds the title block, and then each line of cautions, of about so many characters.
_TITLE_BLOCK_HEIGHT = 34
_CAUTION_HEIGHT = 4
_CAUTION_WIDTH = 140


def stressing_pdf(
    kind: StressingSheetKind,
    data: StressingRecord,
    jacks: Sequence[Mapping[str, Any]],
    title_block: TitleBlock,
    cautions: Sequence[str],
    paper: str | None,
    printed: str,
) -> bytes:
    """`cautions` stand under the title block of every page. `printed` is the time of printing."""
    view = stressing_view(data)
    caution_lines = max(len(textwrap.wrap(" ".join(cautions), _CAUTION_WIDTH)), 1)
    context = {
        "engine_version": data["engine_version"],
        "data": data,
        "view": view,
        "marks": marks_record(data, view) if view["of_marks"] and kind == "record" else None,
        "jacks": jacks,
        "cautions": cautions,
        "top_margin": _TITLE_BLOCK_HEIGHT + _CAUTION_HEIGHT * caution_lines,
        "printed": printed,
        "site_styles": (ASSETS / "static" / "reports" / "stressing.css").read_text(encoding="utf-8"),
    }
    paper = paper or default_paper(data)
    return render_pdf(render_html(f"reports/stressing/{kind}.html", context, title_block, paper))
