"""No name pushes its account out of the title block."""

import io

import pytest
from pypdf import PdfReader

from reports.common.printing import TitleBlock, render_html, render_pdf


def printed(**fields):
    page = render_html("reports/paper.html", {}, TitleBlock(**fields), "A4")
    return "".join(PdfReader(io.BytesIO(render_pdf(page))).pages[0].extract_text().split())


@pytest.mark.parametrize("name", ["Ada Byron " * 15, "W" * 150, "Ada Byron" + "\u2800" * 140])
def test_a_long_name_gives_way_to_the_account(name):
    text = printed(by=f"{name} (first.account)", checked=f"{name} (second.account)", office="An office")
    assert "…(first.account)" in text and "…(second.account)" in text


def test_a_long_account_keeps_its_end_and_leaves_room_for_the_name():
    text = printed(by=f"Ada Byron ({'a' * 150} #12ab34)")
    assert "AdaByron(aaaa" in text and "a#12ab34)" in text
