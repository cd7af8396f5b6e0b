"""Schedules and parts, through the pages and the API."""

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import reverse

import losses
from losses.examples import EXAMPLES
from losses.units.quantities import parse
from projects.imports.kinds import template_of
from projects.members.documents import assemble_document, save_member
from projects.members.shared import save_section
from tests.projects.editor.submitting import values_of

SCHEDULE = template_of("schedule", "si", "csv").decode("utf-8-sig")


def upload(data):
    return SimpleUploadedFile("table", data.encode() if isinstance(data, str) else data)


@pytest.fixture
def send(signed_in, project):
    address = reverse("api:schedule-import", args=[project.pk])
    return lambda data, **more: signed_in.post(address, {"file": upload(data), **more})


@pytest.mark.parametrize("ending", ["csv", "xlsx"])
@pytest.mark.parametrize("system", ["si", "us"])
def test_every_template_imports_as_it_is(signed_in, send, project, system, ending):
    def template(kind):
        return signed_in.get(reverse("api:import-template", args=[kind, system, ending])).content

    parts = {}
    for kind in ("profile", "moments", "outline"):
        parts[kind] = signed_in.post(reverse("api:part-import", args=[kind]), {"file": upload(template(kind))}).json()
        assert parts[kind]["notes"] == []
    assert send(template("schedule")).status_code == 201
    first, second = (assemble_document(member) for member in project.members.order_by("name"))
    assert (first["units"], len(first["tendons"])) == (system, 2)
    assert second["tendons"][1]["profile"][-1]["x"] == second["length"] != first["length"]
    assert parse(second["tendons"][1]["profile"][1]["x"]) == pytest.approx(parse(second["length"]) / 2)
    first["section"] = parts["outline"]["value"]
    first["tendons"][0]["profile"] = parts["profile"]["value"]
    first["loads"] = [{"kind": "permanent", "moments": parts["moments"]["value"]}]
    assert losses.validate(first) == losses.validate(second) == []


def test_a_preview_stores_nothing(send, project):
    reply = send(SCHEDULE, preview=True).json()
    assert [member["id"] for member in reply["members"]] == [None, None]
    assert reply["members"][0]["document"]["section"] == {"shape": "rectangle", "width": "400 mm", "depth": "900 mm"}
    assert not project.members.exists()


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("B2,B1", "B2,B9", 'Row 4, Based on: No members are called "B9"'),
        ("B2,B1", "B1,", "Row 4, Length"),
        ("T2", "T1", 'Row 3, Tendon: B1 has "T1" twice'),
        (",550,", ",55000,", "Row 3, Profile"),
        (",400,", ",,", "Row 2, Section width"),
        ("Length", "Lenght", 'no column is called "Lenght (m)"'),
    ],
)
def test_one_fault_refuses_the_whole_schedule(send, project, old, new, words):
    response = send(SCHEDULE.replace(old, new))
    assert response.status_code == 400
    assert words in response.json()["problems"][0]["message"]
    assert not project.members.exists()


def test_a_member_of_the_project_is_a_base_and_is_never_replaced(send, project, document):
    section = save_section(project, "DT", document["section"])
    save_member(project, document, name="A", section=section)
    assert "already has" in send("Member,Humidity\na,50").json()["problems"][0]["message"]
    assert send("Member;Based on;Humidity (%)\n=1+1;a;52,5").status_code == 201
    made = project.members.get(name="=1+1")
    assert made.section == section
    assert assemble_document(made) == document | {"name": "=1+1", "humidity": 52.5}


def test_the_page_imports_only_what_it_has_shown(signed_in, project):
    address = reverse("schedule-import", args=[project.pk])
    shown = signed_in.post(address, {"file": upload(SCHEDULE.replace("B2", "<b>")), "import": "yes"})
    assert "&lt;b&gt;" in shown.text and "<b>" not in shown.text
    kept = {key: value for key, value in values_of(shown).items() if key != "file"} | {"import": "yes"}
    assert signed_in.post(address, kept | {"decimal": "point"}).status_code == 200
    assert not project.members.exists()
    assert signed_in.post(address, kept).status_code == 302
    assert project.members.count() == 2


@pytest.mark.parametrize(
    ("kind", "text", "words"),
    [
        ("profile", "x (m),y (mm)\n0,1\n\n5000,1", "Row 4, x: "),
        ("profile", "x (m),level (mm)\n0,1\n5,1", "Row 2: give either y"),
        ("moments", "x (m),M (kNm)\n5,1\n0,1", "Row 3: x = 0 m lies left"),
        ("moments", "x (m),M (kN)\n0,1\n5,1", "wrong kind of unit"),
    ],
)
def test_a_faulty_part_is_refused_with_its_row(signed_in, kind, text, words):
    response = signed_in.post(reverse("api:part-import", args=[kind]), {"text": text}, "application/json")
    assert words in response.json()["problems"][0]["message"]


def test_a_member_does_not_take_over_the_site_readings_of_its_base(send, project):
    save_member(project, EXAMPLES["unbonded-slab"].document, name="A")
    assert send("Member;Based on\nB;A").status_code == 201
    tendons = {member.name: member.document["tendons"][0] for member in project.members.all()}
    assert ["measured_elongation" in tendons[name] for name in "AB"] == [True, False]
