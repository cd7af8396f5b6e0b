"""Fixtures that spare the layout of a sheet, where a test reads little or none of it."""

import hashlib
import io

import pytest
from pypdf import PdfWriter

PRINT_PAGE = "reports.direct.printer.print_page"


@pytest.fixture
def blank_pdfs(monkeypatch):
    """Makes every PDF one blank page, and lists the HTML that each was to be printed from.

    Different HTML gives different bytes, so that a test can still tell two sheets apart.
    """
    pages = []

    def blank_page(page):
        pages.append(page)
        writer, file = PdfWriter(), io.BytesIO()
        writer.add_blank_page(595, 842)
        writer.add_metadata({"/Subject": hashlib.sha256(page.encode()).hexdigest()})
        writer.write(file)
        return file.getvalue()

    monkeypatch.setattr(PRINT_PAGE, blank_page)
    return pages


@pytest.fixture
def summaries_only(monkeypatch):
    """Lays out a calculation sheet only to the end of its summary, with the real paper and title block."""
    from reports.direct.printer import print_page

    def summary_of(page):
        summary, inputs, _ = page.partition('<h2 id="inputs"')
        return print_page(f"{summary}</body></html>" if inputs else page)

    monkeypatch.setattr(PRINT_PAGE, summary_of)
