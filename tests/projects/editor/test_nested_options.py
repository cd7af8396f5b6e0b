"""A method's options may hold parts of their own."""

from copy import deepcopy

import pytest
from django.urls import reverse
from playwright.sync_api import expect

from losses.examples import EXAMPLES
from projects.members.documents import save_member
from reports.tables.inputs import input_blocks
from tests.projects.editor.submitting import press


@pytest.fixture
def document():
    return deepcopy(EXAMPLES["composite-girder"].document)


@pytest.fixture
def form(signed_in, member):
    return signed_in.get(reverse("member-edit", args=[member.pk]))


def test_nested_options_are_saved_and_printed_as_typed(signed_in, form, member):
    changes = {"method.model.slump": "3", "method.uncertainty.samples": "250"}
    press(signed_in, form, "save", changes)
    member.refresh_from_db()
    assert member.document["method"]["model"] == {"name": "aci-209", "slump": "3 in"}
    (block,) = (block for block in input_blocks(member.document) if block.title == "Method")
    assert {"3 in", "250", "ACI 209R-92"} <= {text for _, text in block.pairs}


def test_an_emptied_part_is_left_out(signed_in, form, member):
    press(signed_in, form, "save", {"method.uncertainty.samples": "", "method.uncertainty.seed": ""})
    member.refresh_from_db()
    assert "uncertainty" not in member.document["method"]


def test_errors_stand_beside_nested_fields(signed_in, form):
    changes = {"method.model.ultimate_creep": "lots", "method.uncertainty.samples": "-3"}
    page = press(signed_in, form, "calculate", changes).text
    assert all(f'id="f-{name}-error"' in page for name in changes)


def test_a_part_given_with_all_its_defaults_survives_a_change_beside_it(signed_in, project, document):
    document["method"]["uncertainty"] = {}
    member = save_member(project, document)
    press(signed_in, signed_in.get(reverse("member-edit", args=[member.pk])), "save", {"method.steps": "60"})
    member.refresh_from_db()
    assert "uncertainty" in member.document["method"]


@pytest.mark.slow
def test_test_data_is_asked_for_typed_as_tables_and_printed(signed_in, form, member):
    form = press(signed_in, form, "calculate", {"method.model.name": "measured"})
    assert 'href="#f-method.model.creep_tests"' in form.text
    creep = [["7 d", f"{days} d", phi] for days, phi in ((3, 0.3), (10, 0.55), (28, 0.8), (90, 1.2), (365, 1.55))]
    shrinkage = [[f"{days} d", days / (35 + days) / 2000] for days in (5, 15, 45, 90, 365)]
    for key, rows in (("creep_tests", creep), ("shrinkage_tests", shrinkage)):
        for index, row in enumerate(rows):
            form = press(signed_in, form, f"add:method.model.{key}")
            typed = {f"method.model.{key}.{index}.{i}": str(cell).removesuffix(" d") for i, cell in enumerate(row)}
            form = press(signed_in, form, "", typed)
    wrong = "method.model.creep_tests.2.2"
    assert f'id="f-{wrong}-error"' in press(signed_in, form, "calculate", {wrong: "-1"}).text
    press(signed_in, form, "save")
    member.refresh_from_db()
    assert member.document["method"]["model"] == {
        "name": "measured",
        "creep_tests": creep,
        "shrinkage_tests": shrinkage,
    }
    table = next(block for block in input_blocks(member.document) if block.title == "Method").tables[0]
    assert (table.columns[2], table.rows[2]) == ("Creep coefficient", ["7 d", "28 d", "0.8"])


def test_the_model_s_name_decides_which_of_its_fields_show(signed_in_page, member):
    page = signed_in_page
    page.goto(reverse("member-edit", args=[member.pk]))
    creep, tests = page.get_by_label("Ultimate creep"), page.locator('[id="f-method.model.creep_tests"]')
    expect(creep).to_be_visible()
    expect(tests).to_be_hidden()
    page.locator('[name="method.model.name"]').select_option("measured")
    expect(creep).to_be_hidden()
    tests.get_by_role("button", name="Add row").click()
    expect(tests.locator("input")).to_have_count(3)
