"""Fixtures that spare the layout of a sheet, which takes seconds, where a test reads little or none of it."""

import hashlib
import io
import re

import pytest
from pypdf import PdfWriter


@pytest.fixture
def blank_pdfs(monkeypatch):
    """Makes every PDF one blank page, and lists the HTML that each was to be printed from.

    Different HTML gives different bytes, so that a test can still tell two sheets apart.
    """
    pages = []

    class BlankPage:
        def __init__(self, *, string, **options):
            pages.append(string)
            self.digest = hashlib.sha256(string.encode()).hexdigest()

        def write_pdf(self):
            writer, file = PdfWriter(), io.BytesIO()
            writer.add_blank_page(595, 842)
            writer.add_metadata({"/Subject": self.digest})
            writer.write(file)
            return file.getvalue()

    monkeypatch.setattr("weasyprint.HTML", BlankPage)
    return pages


@pytest.fixture
def summaries_only(monkeypatch):
    """Lays out a calculation sheet only to the end of its summary, with the real paper and title block."""
    from weasyprint import HTML

    def summary_of(*, string, **options):
        return HTML(string=re.split('<h2 id="inputs"', string)[0], **options)

    monkeypatch.setattr("weasyprint.HTML", summary_of)
