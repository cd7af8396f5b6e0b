"""A run as a workbook, a table and a drawing."""

import csv
import io
import math

import ezdxf
import openpyxl
import pytest
from django.urls import reverse

import losses
from losses.examples import EXAMPLES
from projects.exports.results import tables_of
from projects.members.documents import save_member
from projects.runs.calculation import run_member


@pytest.fixture
def draped(project, user):
    """A parabola from 750 mm at the ends to 150 mm at the middle of 28 m, in a duct of 80 mm."""
    document = EXAMPLES["eurocode-beam"].document
    profile = [{"x": "0 m", "y": "750 mm"}, {"x": "28 m", "y": "750 mm", "curve": "parabola", "sag": "600 mm"}]
    tendon = document["tendons"][0] | {"profile": profile, "duct_diameter": "80 mm"}
    return run_member(save_member(project, document | {"tendons": [tendon]}), user)


def drawing(reply):
    found = ezdxf.read(io.StringIO(reply.content.decode()))
    assert not found.audit().has_errors
    return found


@pytest.mark.parametrize("name", EXAMPLES)
def test_every_example_gives_full_tables(name):
    result = losses.calculate(EXAMPLES[name].document).to_dict()
    tables = tables_of(result, {})
    assert ("history" in tables, "composite" in tables) == ("history" in result, "composite" in result)
    assert len(tables["tendons"].rows) == len(result["x"]) * len(result["tendons"])
    assert all(heading.endswith(")") for heading in tables["stations"].headings)
    for table in tables.values():
        assert len(set(table.headings)) == len(table.headings)
        assert {len(row) for row in table.rows} == {len(table.headings)}
        assert all(isinstance(cell, str | int | float | None) for row in table.rows for cell in row)


@pytest.mark.parametrize("prefix", ["", "api:"])
def test_a_workbook_holds_the_result_as_numbers(signed_in, run, prefix):
    book = openpyxl.load_workbook(io.BytesIO(signed_in.get(reverse(f"{prefix}run-xlsx", args=[run.pk])).content))
    columns = {heading: values for heading, *values in book["Stations"].iter_cols(values_only=True)}
    assert columns["x (ft)"] == pytest.approx(run.result["x"], rel=1e-14)
    assert columns["Force: Final (kip)"] == pytest.approx(run.result["combined"]["force"]["final"], rel=1e-14)
    assert ("State", "Not checked", None) in book["Summary"].values


@pytest.mark.parametrize(("decimal", "separator"), [("point", ","), ("comma", ";")])
def test_a_table_keeps_every_digit_and_sign(signed_in, run, decimal, separator):
    reply = signed_in.get(reverse("api:run-csv", args=[run.pk]), {"decimal": decimal})
    rows = csv.DictReader(io.StringIO(reply.content.decode("utf-8-sig")), delimiter=separator)
    cells = [row["Deflection: transfer (in)"] for row in rows]
    assert [float(cell.replace(",", ".")) for cell in cells] == run.result["deflection"]["transfer"]
    assert any(cell.startswith("-") for cell in cells) and any("." in cell for cell in cells) == (decimal == "point")


def test_support_heights_follow_the_parabola(signed_in, draped):
    found = drawing(signed_in.get(reverse("api:run-dxf", args=[draped.pk]), {"spacing": "1.5 m"}))
    space, places = found.modelspace(), [*range(0, 28000, 1500), 28000]
    centre = [150 + 600 * (x / 14000 - 1) ** 2 for x in places]
    slopes = [1200 * (x / 14000 - 1) / 14000 for x in places]
    under = [y - 40 / math.cos(math.atan(slope)) for y, slope in zip(centre, slopes, strict=True)]
    tops = [line.get_points("xy")[1] for line in space.query("LWPOLYLINE[layer=='SUPPORTS']")]
    assert [x for x, _ in tops] == pytest.approx(places)
    assert [y for _, y in tops] == pytest.approx(under, abs=1e-3)
    printed = [int(text.dxf.text) for text in space.query("TEXT[layer=='HEIGHTS']")]
    assert printed == [round(value) for value in (*places, *centre, *under)]
    assert found.units == ezdxf.units.MM
    assert any("from the soffit" in text.dxf.text for text in space.query("TEXT"))


def test_a_member_in_us_units_is_drawn_in_inches(signed_in, run):
    found = drawing(signed_in.get(reverse("run-dxf", args=[run.pk])))
    tops = [line.get_points("xy")[1] for line in found.modelspace().query("LWPOLYLINE[layer=='SUPPORTS']")]
    assert found.units == ezdxf.units.IN
    assert (tops[1][0], tops[-1][0]) == pytest.approx((36, 12 * run.result["x"][-1]))


@pytest.mark.parametrize(("spacing", "cause"), [("1000", "no unit"), ("1 mm", "must lie between"), ("3 kN", "length")])
def test_a_faulty_spacing_is_named_and_kept(signed_in, run, spacing, cause):
    page = signed_in.get(reverse("run-dxf", args=[run.pk]), {"spacing": spacing})
    assert page.status_code == 400 and cause in page.text and f'value="{spacing}"' in page.text
    [problem] = signed_in.get(reverse("api:run-dxf", args=[run.pk]), {"spacing": spacing}).json()["problems"]
    assert problem["path"] == "spacing"


def test_a_table_that_the_run_lacks_is_refused(signed_in, run):
    reply = signed_in.get(reverse("api:run-csv", args=[run.pk]), {"table": "history"})
    assert reply.status_code == 400 and "stations" in reply.text


def test_a_drawing_of_a_member_that_has_changed_says_so(signed_in, run, document):
    address = reverse("run-dxf", args=[run.pk])
    assert "OUT OF DATE" not in signed_in.get(address).text
    save_member(run.member.project, document | {"humidity": 41}, member=run.member)
    assert "OUT OF DATE" in signed_in.get(address).text
