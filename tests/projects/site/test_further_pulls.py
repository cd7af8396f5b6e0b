"""A restressed tendon on the pages, in files and in the database."""

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from projects.site.saving import save_readings
from projects.site.stressing import RunOnSite
from projects.site.versioned_rows import RowChange
from tests.losses import members


@pytest.fixture
def document():
    """Each pull stretches a tendon by about 682.5 MPa x 20 m / 195 GPa = 70 mm."""
    again = [{"age": "28 d", "jacking_stress": "1365 MPa"}]
    duct = members.tendon(name="T", number=2, jacking_stress="682.5 MPa", restressing=again)
    return members.member(duct, name="Beam", supports=["0 m", {"at": "10 m", "until_age": "14 d"}, "20 m"])


def test_the_schedule_has_the_pulls_and_the_other_work_in_order(signed_in, run):
    page = signed_in.get(f"/runs/{run.pk}/stressing/").text
    in_order = ["temporary support", "T #1 (pull 1)", "T #2 (pull 1)", "Do not grout", "Strike", "T #1 (pull 2)"]
    places = [page.index(words) for words in (*in_order, "lift off at", "T #2 (pull 2)", "Grout T")]
    assert places == sorted(places)


def test_each_pull_keeps_its_own_reading(run, user):
    changes = [RowChange("T #2 (pull 1)", 0, {"left": "70 mm"}), RowChange("T #1 (pull 2)", 0, {"left": "80 mm"})]
    save_readings(run, user, changes)
    rows = RunOnSite(run).record()["tendons"]
    assert [(row["copy"], row["pull"], row["state"]) for row in rows] == [
        (1, 1, "not-read"),
        (2, 1, "passed"),
        (1, 2, "failed"),
        (2, 2, "not-read"),
    ]


def test_a_file_names_the_pull_in_its_own_way_but_must_name_it(signed_in, run):
    def preview(label):
        file = SimpleUploadedFile("a.csv", f"Tendon,Left before seating (mm)\n{label},71\n".encode())
        return signed_in.post(f"/runs/{run.pk}/stressing/upload/", {"file": file}).text

    assert 'name="3-left" value="71"' in preview("t#2 Pull 2")
    assert 'name="3-area"' not in preview("T #2 (pull 2)")
    assert "like &quot;T #2 (pull 1)&quot;" in preview("T #2")
