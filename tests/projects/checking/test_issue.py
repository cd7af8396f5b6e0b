"""The issued sheet, its fingerprint, and the office in its title block."""

import base64
import hashlib
import io

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.utils import timezone
from PIL import Image
from pypdf import PdfReader

from projects.accounts import office
from projects.checking import reviews
from projects.jobs.waiting import Waiter
from projects.runs.sheets import run_sheet
from projects.trash.deletion import delete_member, delete_project


def pages(pdf):
    return [" ".join(page.extract_text().split()) for page in PdfReader(io.BytesIO(pdf)).pages]


def picture(kind="PNG", size=(1200, 300), mode="RGB", colour=1):
    file = io.BytesIO()
    Image.new(mode, size, colour).save(file, kind)
    return file.getvalue()


@pytest.mark.slow
def test_a_sheet_is_not_checked_until_it_is_approved(submitted, checker):
    assert all(
        "NOT CHECKED" in page and "Fingerprint" not in page
        for page in pages(run_sheet(Waiter(submitted.created_by), submitted))
    )
    office.update("<b>Office", picture())
    review = reviews.approve(submitted, checker, paper="A4")
    pdf, today = run_sheet(Waiter(submitted.created_by), submitted), timezone.localdate().isoformat()
    for page in pages(pdf):
        assert "NOT CHECKED" not in page
        for text in ("By engineer", "Checked Second Pair", f"Date checked {today}", "Revision 1", "<b>Office"):
            assert text in page
        assert review.sheet.fingerprint in page
    last = PdfReader(io.BytesIO(pdf)).pages[-1]
    assert round(last.mediabox.width) == 595  # 210 mm
    assert (600, 150) in [image.image.size for image in last.images]


@pytest.mark.usefixtures("blank_pdfs")
def test_an_issued_sheet_outlives_every_change(submitted, checker, revise, api, signed_in, member, project):
    fingerprint = reviews.approve(submitted, checker).sheet.fingerprint
    pdf = api.get(f"/api/v1/runs/{submitted.pk}/sheet.pdf").content
    revise(name="Renamed", humidity=40)
    office.update("New office")
    api.patch(f"/api/v1/projects/{project.pk}/", {"name": "Renamed"})
    checker.last_name = "Renamed"
    checker.save()
    assert signed_in.get(f"/runs/{submitted.pk}/sheet.pdf?paper=A4").content == pdf
    for delete, row in ((delete_member, member), (delete_project, project)):
        delete(row)
        assert api.get(f"/api/v1/issued/{fingerprint}/sheet.pdf").content == pdf
        assert "has been deleted" in signed_in.get("/issued/", {"fingerprint": fingerprint}).text
    found = api.get(f"/api/v1/issued/{fingerprint}/").json()
    assert found["sha256"] == hashlib.sha256(pdf).hexdigest()
    assert (found["project_name"], found["review"]["checker_name"]) == ("Car park", "Second Pair")


@pytest.mark.usefixtures("blank_pdfs")
def test_a_fingerprint_finds_its_run_and_what_supersedes_it(submitted, checker, user, revise, api, signed_in):
    first = reviews.approve(submitted, checker).sheet.fingerprint
    typed = first.lower().replace("-", " ").replace("0", "o")

    def found():
        reply = api.get(f"/api/v1/issued/{typed}/").json()
        return reply["review"]["run"], reply["pending_revision"], reply["superseded_by"]

    assert found() == (str(submitted.pk), None, None)
    reviews.submit(second := revise(humidity=60), user)
    assert found() == (str(submitted.pk), 2, None)
    later = reviews.approve(second, checker).sheet.fingerprint
    assert found() == (str(submitted.pk), None, later)
    assert reviews.states([submitted, second]) == {submitted.pk: "Superseded", second.pk: "Approved"}
    assert "Do not build" in signed_in.get("/issued/", {"fingerprint": typed}).text
    assert api.get(f"/api/v1/issued/{first[:-1]}/").status_code == 400
    assert api.get(f"/api/v1/issued/{'0' * 20}/").status_code == 404


BAD_LOGOS = {
    "empty": b"",
    "vector": b'<svg xmlns="http://www.w3.org/2000/svg"/>',
    "other format": picture("GIF"),
    "cut short": picture()[:200],
    "JPEG cut short": picture("JPEG")[:1500],
    "many pixels": picture(size=(5000, 5000), mode="1"),
    "many bytes": picture() + bytes(office.MAX_LOGO_BYTES),
}


@pytest.mark.parametrize("fault", BAD_LOGOS)
def test_a_bad_logo_changes_nothing_and_the_typed_name_stays(signed_in, fault, monkeypatch):
    monkeypatch.setattr("PIL.ImageFile.LOAD_TRUNCATED_IMAGES", True)  # as it is once a sheet has been printed
    reply = signed_in.post("/office/", {"name": "Typed", "logo": SimpleUploadedFile("logo.png", BAD_LOGOS[fault])})
    assert reply.status_code == 400
    assert 'value="Typed"' in reply.text
    assert (office.current().name, office.current().logo) == ("", b"")


def test_only_the_pixels_of_a_logo_are_kept(api):
    upload = base64.b64encode(picture("JPEG", mode="CMYK") + b"trailer").decode()
    assert api.patch("/api/v1/office/", {"logo": upload}).json()["logo"].startswith("data:image/png;base64,")
    assert b"trailer" not in office.current().logo
    assert api.patch("/api/v1/office/", {"logo": "?"}).status_code == 400
    assert api.patch("/api/v1/office/", {"name": "Office"}).json()["logo"]
    assert api.patch("/api/v1/office/", {"logo": ""}).json() == {"name": "Office", "logo": ""}


def test_a_sixteen_bit_grey_logo_keeps_its_shade(db):
    logo = office.update(logo=picture(mode="I;16", colour=100 * 257)).logo
    assert Image.open(io.BytesIO(logo)).getpixel((0, 0)) == (100, 100, 100, 255)
