"""The product serves docs/, and every link to it or within it leads somewhere."""

import re
from pathlib import Path
from urllib.parse import unquote, urlsplit

import pytest
from django.template import Context, Template
from django.urls import reverse

from projects.manual import contents
from projects.manual.rendering import render

ROOT = Path(__file__).resolve().parents[3]


@pytest.fixture
def own_manual(settings, tmp_path):
    settings.MANUAL = tmp_path
    return tmp_path


def test_every_link_from_a_template_names_a_page_and_a_heading_of_the_manual():
    linked = {
        (file.name, target)
        for file in ROOT.glob("templates/**/*.html")
        for target in re.findall(r"""(?:{% manual_(?:link|url) |\bmanual=)["']([^"']+)""", file.read_text("utf-8"))
    }
    assert linked
    assert [link for link in linked if contents.title_of(link[1]) is None] == []


def test_every_link_within_the_manual_resolves(signed_in):
    html = {}

    def opened(address):
        if address not in html:
            response = signed_in.get(address)
            html[address] = response.content.decode(errors="ignore") if response.status_code == 200 else None
        return html[address]

    broken = []
    for slug, page in contents.pages().items():
        for link in map(urlsplit, re.findall(r'<(?:a href|img src)="([^"]*)"', page.rendered().html)):
            if link.scheme:
                continue
            found = opened(link.path or reverse("manual-page", args=[slug]))
            if found is None or (link.fragment and f'id="{unquote(link.fragment)}"' not in found):
                broken.append(f"{slug}: {link.geturl()}")
    assert len(html) > 20
    assert broken == []


def test_the_contents_list_every_page_once(signed_in):
    listed = re.findall(r'href="/manual/([\w-]+)/"', signed_in.get(reverse("manual")).text)
    assert sorted(listed) == sorted(path.stem for path in ROOT.glob("docs/*.md"))


def test_a_new_page_joins_by_itself_with_its_image(signed_in, own_manual):
    (own_manual / "anchors.md").write_text("# Anchorage zones\n\n![A zone](zone.png) See [units](forms.md#units).")
    (own_manual / "zone.png").write_bytes(b"picture")
    assert "Anchorage zones" in signed_in.get(reverse("manual")).text
    page = signed_in.get("/manual/anchors/").text
    assert '<img src="/manual/files/zone.png" alt="A zone"' in page
    assert '<a href="/manual/forms/#units">' in page
    assert signed_in.get("/manual/files/zone.png").content == b"picture"


def test_headings_have_the_anchors_that_github_gives_them():
    headings = render("# EN 1992-1-1:2004\n## `tendons[].steel`, A & B\n## Über_all\n## Über_all\n## Über_all").headings
    assert [heading.anchor for heading in headings] == [
        "en-1992-1-12004",
        "tendonssteel-a--b",
        "über_all",
        "über_all-1",
        "über_all-2",
    ]


def test_html_in_a_page_stays_text_and_a_comment_is_left_out():
    assert render("<!-- generated -->\nUse <b>NAME</b>.").html == "<p>Use &lt;b&gt;NAME&lt;/b&gt;.</p>\n"


def test_the_sample_sheet_is_served(signed_in):
    response = signed_in.get(reverse("manual-file", args=["sample-sheet.pdf"]))
    assert (response["Content-Type"], response.content[:4]) == ("application/pdf", b"%PDF")


@pytest.mark.parametrize("address", ["nothing/", "../", "files/forms.md", "files/..%2Fmanage.py", "..%2FREADME/"])
def test_nothing_else_is_served(signed_in, address):
    assert signed_in.get(f"/manual/{address}").status_code == 404


def test_a_link_is_named_for_its_heading_unless_it_has_its_own_text(own_manual):
    (own_manual / "forms.md").write_text("# The forms\n## Units")
    tags = '{% load manual %}{% manual_link "forms#units" %}{% manual_link "forms" %}{% manual_link "forms" text %}'
    assert re.findall('href="(.*?)".*?>(.*?)</a>', Template(tags).render(Context({"text": "<Help>"}))) == [
        ("/manual/forms/#units", "Manual: Units"),
        ("/manual/forms/", "Manual: The forms"),
        ("/manual/forms/", "&lt;Help&gt;"),
    ]
