"""The verification manual, as printed."""

from dataclasses import replace

from losses.verification.types import Manual
from reports.common.printing import TitleBlock, render_html, render_pdf
from reports.tables.verification import manual_context


def manual_pdf(manual: Manual, title_block: TitleBlock | None = None, paper: str | None = None) -> bytes:
    title_block = replace(title_block or TitleBlock(), member="Verification manual")
    return render_pdf(render_html("reports/verification.html", manual_context(manual), title_block, paper or "A4"))
