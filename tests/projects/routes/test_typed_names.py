"""What people type stays text."""

import base64
import csv
import io
import re
from email.message import Message

import ezdxf
import openpyxl
import pytest
from django.urls import reverse

from projects.accounts import office
from projects.accounts.tokens import create_token
from projects.exports import run_files
from projects.members.documents import save_member
from projects.members.shared import save_layout, save_section
from projects.runs.calculation import run_member
from projects.teams.projects import create_project
from tests.projects.routes.table import World
from tests.projects.routes.walk import ROUTES
from tests.projects.whole_job import whole_job
from tests.working import work

NAME = '<b>Δ</b> "B1"\r\n</script>../x'
TYPED = '=1+1<b>Ω"%%c'


@pytest.fixture
def named(user, document):
    user.first_name = NAME
    user.save()
    project = create_project(user, NAME, NAME)
    document["tendons"][0]["name"] = document["loads"][0]["name"] = NAME
    document["tendons"].append(document["tendons"][0] | {"name": f"{NAME} 2", "area": "0.153 in2"})
    section = save_section(project, NAME, document["section"])
    member = save_member(project, document, name=NAME, section=section)
    return {
        "project": project.pk,
        "section": section.pk,
        "layout": save_layout(project, NAME, document["tendons"]).pk,
        "member": member.pk,
        "run": run_member(member, user).pk,
        "token": create_token(user, NAME)[0].pk,
    }


def test_markup_in_names_is_escaped_on_every_page(signed_in, named):
    routes = ["project-detail", "project-settings", "project-delete", "section-delete", "layout-delete"]
    routes += ["member-detail", "member-delete", "run-detail", "run-working", "run-inputs", "token-revoke"]
    addresses = [reverse(route, args=[named[route.split("-")[0]]]) for route in routes]
    addresses += [reverse(route) for route in ("project-list", "token-list", "account-list")]
    addresses += [reverse("example-detail", args=["aci-318-double-tee"])]
    for address in addresses:
        page = signed_in.get(address).text
        # A method need not name a tendon in its working.
        assert "&lt;b&gt;Δ" in page or address.endswith("/working/"), address
        assert "<b>Δ" not in page, address
        assert "</script>../x" not in page, address


@pytest.mark.parametrize("route", ["member-download", "run-json", "run-document", "run-sheet"])
@pytest.mark.usefixtures("blank_pdfs")
def test_a_download_has_one_plain_file_name(signed_in, named, route):
    response = signed_in.get(reverse(route, args=[named[route.split("-")[0]]]))
    header = Message()
    header["Content-Disposition"] = response["Content-Disposition"]
    assert header.get_content_disposition() == "attachment"
    assert "b1" in header.get_filename().lower()
    assert not set(header.get_filename()) & set('<>"/\\\r\n')


@pytest.fixture
def typed_world(user, blank_pdfs):
    """The rows of the route tables, with `TYPED` wherever something can be typed."""
    user.first_name = TYPED
    user.save()
    office.update(TYPED)
    job, world = whole_job(user, TYPED), World()
    vars(world).update(vars(job), owner=user, author=user, submitted_run=job.run, second_run=job.run)
    world.fingerprint = job.review.sheet.fingerprint
    world.token = create_token(user, TYPED)[0]
    work(binder=world.pdf_job)
    return world


def every_address(world):
    for name, routes in ROUTES.items():
        for route in routes if isinstance(routes, list) else [routes]:
            if route.get and not re.search("example|verification|schema|first-account", name):
                rows = [getattr(world, row) for row in route.rows.split()]
                yield reverse(name, args=[getattr(row, "pk", row) for row in rows], query=route.query(world))
    yield from (
        reverse("run-csv", args=[world.run.pk], query={"table": table}) for table in run_files.tables(world.run)
    )


def markup_shows(page):
    drawings = re.findall(r"data:image/svg\+xml;base64,([\w+/=]+)", page)
    page += "".join(base64.b64decode(drawing).decode() for drawing in drawings)
    assert "<b>Ω" not in page
    assert "&amp;lt;b&amp;gt;Ω" not in re.sub(r'data-figure="[^"]*"', "", page), "escaped twice"
    return "&lt;b&gt;Ω" in page


def workbook_shows(reply):
    cells = [cell for sheet in openpyxl.load_workbook(io.BytesIO(reply.content)) for row in sheet for cell in row]
    assert not any(cell.data_type == "f" for cell in cells)
    return any(cell.value == TYPED for cell in cells)


def table_shows(reply):
    cells = [cell for row in csv.reader(io.StringIO(reply.content.decode("utf-8-sig"))) for cell in row]
    assert not any(re.match(r"\s*([=+@]|-\D)", cell) for cell in cells)
    return f"'{TYPED}" in cells


def drawing_shows(reply):
    texts = [text.plain_text() for text in ezdxf.read(io.StringIO(reply.text)).modelspace().query("TEXT")]
    assert not any("Ø" in text for text in texts)  # what CAD makes of %%c
    return any("=1+1<b>Ω" in text for text in texts)


def charts_show(reply):
    """Plotly reads tags in a figure's text."""
    figures = str([chart["figure"] for chart in reply.json()]) if isinstance(reply.json(), list) else str(reply.json())
    assert "<b>Ω" not in figures
    return "&lt;b&gt;Ω" in figures


READERS = {
    "text/html": lambda reply: markup_shows(reply.text),
    "text/csv": table_shows,
    "image/vnd.dxf": drawing_shows,
    "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet": workbook_shows,
    "chart": charts_show,
}
#: JSON and project files hold text as data, and a PDF is judged by the HTML that it was printed from.
AS_THEY_ARE = {"application/json", "application/zip", "application/pdf", "image/png"}


def test_a_formula_or_a_tag_stays_text_in_every_page_chart_sheet_and_export(signed_in, typed_world, blank_pdfs):
    shown = set()
    for address in every_address(typed_world):
        reply = signed_in.get(address, follow=address != "/api/v1/")  # a tab leads to a page
        print(address, reply.status_code)  # shown if an assertion fails
        kind = "chart" if "/chart" in address else reply.get("Content-Type", "").partition(";")[0]
        assert reply.status_code == 200 or address == "/api/v1/"
        if reply.status_code == 200 and kind not in AS_THEY_ARE and READERS[kind](reply):
            shown.add(kind)
    assert shown == set(READERS)
    assert sum(markup_shows(page) for page in blank_pdfs) >= 5
