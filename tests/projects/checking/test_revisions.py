"""Two revisions side by side."""

from copy import deepcopy
from dataclasses import astuple

import pytest

from losses.examples import EXAMPLES
from projects.members.documents import save_member
from projects.runs.calculation import run_member
from reports.tables.changed_inputs import input_changes
from reports.tables.changed_results import Effect, RunFigure


def changes(before, after):
    return [astuple(change) for change in input_changes(before, after)]


def test_drier_air_shows_as_one_input_and_more_shrinkage(submitted, revise, api, signed_in):
    revise(humidity=70)
    second = revise(humidity=50)
    found = api.get(f"/api/v1/runs/{second.pk}/changes/").json()
    assert found["before"] == str(submitted.pk)
    assert found["inputs"] == [{"label": "Humidity (%)", "before": "75", "after": "50"}]
    results = {effect["label"]: effect for effect in found["results"]}
    # Zia et al.: SH = 8.2e-6 Es (1 - 0.06 V/S)(100 - RH), so it doubles.
    assert results["Shrinkage"]["change"] == pytest.approx(8.2e-6 * 28500 * (1 - 0.06 * 1.35) * 25, rel=1e-3)
    assert results["Shrinkage"]["percent"] == pytest.approx(100)
    assert "+100.0 %" in signed_in.get(f"/runs/{second.pk}/changes/").text


def test_figures_in_different_units_are_never_subtracted(run, revise, api):
    found = api.get(f"/api/v1/runs/{revise(units='si').pk}/changes/").json()
    assert "different units" in found["cautions"][0]
    assert {effect["change"] for effect in found["results"] if effect["after"]["unit"]} == {None}


def test_a_first_run_and_another_members_run_are_refused(run, api, project, document, user):
    other = run_member(save_member(project, document), user)
    for query in ("", f"?before={other.pk}"):
        assert api.get(f"/api/v1/runs/{run.pk}/changes/{query}").json()["problems"][0]["path"] == "before"


def test_a_row_put_in_or_taken_out_leaves_its_neighbours_alone(document):
    document["loads"][0].pop("age", None)
    after = deepcopy(document)
    after["tendons"][0]["profile"].insert(1, {"x": "24 ft", "e": "12 in"})
    del after["loads"][0]
    assert changes(document, after) == [
        ("Tendon 1 (Strands) › Profile › Point 2, added › x", None, "24 ft"),
        ("Tendon 1 (Strands) › Profile › Point 2, added › e", None, "12 in"),
        ("Load 1 (Superimposed), removed › Name", "Superimposed", None),
        ("Load 1 (Superimposed), removed › Kind", "Permanent", None),
        ("Load 1 (Superimposed), removed › Line load", "0.2 kip/ft", None),
    ]


def test_a_tension_is_shown_as_a_negative_stress_also_beside_a_run_that_does_not_name_it():
    old = RunFigure(2.0, "MPa", 3.5, True)
    new = RunFigure(4.0, "MPa", 3.5, False, is_tension=True)
    assert Effect("Checks", "Tension", old, new).cells[:3] == [
        "−2.000 MPa, passes (limit −3.500)",
        "−4.000 MPa, FAILS (limit −3.500)",
        "−2.000 MPa",
    ]


def test_a_narrow_failure_shows_the_figures_that_fail():
    effect = Effect("Checks", "Stress", None, RunFigure(1302.04, "MPa", 1302.0, False))
    assert effect.cells[1] == "1302.04 MPa, FAILS (limit 1302.00)"


def leaves(node):
    for key, value in node.items() if isinstance(node, dict) else enumerate(node):
        yield from leaves(value) if isinstance(value, dict | list) else [(node, key)]


@pytest.mark.parametrize("name", EXAMPLES)
def test_a_change_to_any_one_value_is_one_row(name):
    before, after = EXAMPLES[name].document, deepcopy(EXAMPLES[name].document)
    for holder, key in leaves(after):
        holder[key], kept = "changed", holder[key]
        found = changes(before, after)
        assert found
        assert all("changed" in change[2] for change in found), found
        holder[key] = kept
    assert changes(before, after) == []
