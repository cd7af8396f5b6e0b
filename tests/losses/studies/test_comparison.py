from copy import deepcopy
from dataclasses import replace
from functools import cache

import pytest

import losses
from losses.examples import EXAMPLES
from losses.methods.registry import METHODS


@pytest.fixture
def beam():
    return deepcopy(EXAMPLES["post-tensioned-beam"].document)


def compared(document):
    return losses.compare(document).to_dict()


@cache
def example_compared(name):
    """It is shared between tests, which must not change it."""
    return compared(EXAMPLES[name].document)


def row(data, name):
    return next(method for method in data["methods"] if method["method"] == name)


@pytest.mark.parametrize("name", EXAMPLES)
def test_each_row_is_that_method_s_own_calculation(name):
    document = EXAMPLES[name].document
    data = example_compared(name)
    assert {item["method"] for item in data["methods"] + data["left_out"]} == set(METHODS)
    assert [method["method"] for method in data["methods"] if method["own"]] == [document["method"]["name"]]
    for method in data["methods"]:
        result = losses.calculate(document | {"method": method["options"]}).to_dict()
        assert result["governing"]["x"] == pytest.approx(data["governing"]["x"])
        assert method["total"] == pytest.approx(result["combined"]["losses"]["total"][result["governing"]["index"]])
        assert sum(filter(None, method["losses"].values())) == pytest.approx(method["total"])
        assert (method["force"], method["warnings"]) == (result["combined"]["force"]["final"], result["warnings"])
        assert (method["verdict"], method["defaults"]) == (result["verdict"], result["defaults"])
        assert method["failed_checks"] == [check["name"] for check in result["checks"] if not check["passed"]]


@pytest.mark.parametrize("name", ["aci-423", "lump-sum"], ids=["own", "other"])
def test_a_method_that_breaks_down_is_left_out_and_the_others_are_compared(beam, monkeypatch, caplog, name):
    monkeypatch.setitem(METHODS, name, replace(METHODS[name], run=lambda member, options: 1 / 0))
    data = compared(beam | {"method": {"name": "aci-423"}})
    [item] = data["left_out"]
    assert item["method"] == name
    assert "fault of the program" in item["problems"][0]["message"]
    assert {method["method"] for method in data["methods"]} == set(METHODS) - {name}
    assert "ZeroDivisionError" in caplog.text


@pytest.mark.parametrize(
    ("code", "options"), [("aashto", {"severe_corrosion": True}), ("en-1992", {"national": {"r_inf": 0.8}})]
)
def test_a_named_code_and_its_options_hold_for_every_method(beam, code, options):
    data = compared(beam | {"check_code": code, "method": {"name": "aci-423", **options}})
    assert data["left_out"] == []
    assert {method["verdict"]["check_code"] for method in data["methods"]} == {code}
    assert all(method["options"].items() >= options.items() for method in data["methods"])
    assert not any("ignored" in warning["code"] for method in data["methods"] for warning in method["warnings"])


def test_own_options_stay_and_common_ones_carry_over(beam):
    beam["method"] = {"name": "aci-423", "kes": 0.25, "anchor_set_model": "uniform"}
    before, data = deepcopy(beam), compared(beam)
    assert row(data, "aci-423")["options"] == beam["method"]
    assert row(data, "immediate")["options"] == {"name": "immediate", "anchor_set_model": "uniform"}
    assert beam == before


def test_a_variant_is_run_for_each_choice_and_only_the_chosen_one_is_own(beam, monkeypatch):
    monkeypatch.setitem(METHODS, "aci-423", replace(METHODS["aci-423"], variants="anchor_set_model"))
    beam["method"] = {"name": "aci-423"}
    rows = [method for method in compared(beam)["methods"] if method["method"] == "aci-423"]
    assert [(r["options"]["anchor_set_model"], r["own"]) for r in rows] == [
        ("reverse-friction", True),
        ("uniform", False),
    ]
    assert rows[0]["title"].endswith(", Reverse friction")


def test_the_spread_leaves_out_a_method_that_stops_at_transfer():
    data = example_compared("post-tensioned-beam")
    spread, immediate = data["spread"], row(data, "immediate")
    others = [method for method in data["methods"] if method is not immediate]
    totals = [method["total"] for method in others]
    assert spread["total"] == pytest.approx(
        {"least": min(totals), "greatest": max(totals), "range": max(totals) - min(totals)}
    )
    assert immediate["total"] < spread["total"]["least"]
    assert immediate["losses"]["creep"] is None
    assert spread["greatest_force"][0] == pytest.approx(max(method["force"][0] for method in others))


def test_a_method_that_is_left_out_names_the_field_that_lets_it_in(beam):
    beam["method"] = {"name": "aci-423"}
    humidity = beam.pop("humidity")
    item = next(item for item in compared(beam)["left_out"] if item["own"])
    assert [problem["path"] for problem in item["problems"]] == ["humidity"]
    assert row(compared(beam | {"humidity": humidity}), "aci-423")["own"]


def test_a_given_value_that_only_some_methods_use_is_flagged(beam):
    assert example_compared("post-tensioned-beam")["uneven_inputs"] == []
    [item] = compared(beam | {"given": {"fcir": "6 MPa", "shrinkage_before_transfer": 1e-4}})["uneven_inputs"]
    assert item["path"] == "given.fcir"
    assert METHODS["aci-423"].title in item["used_by"]
    assert METHODS["tadros-ghali-dilger"].title in item["ignored_by"]


@pytest.mark.parametrize(
    "change",
    [
        {"length": "24"},
        {"method": None},
        {"method": {"name": ["x"]}},
        {"method": {"name": "aci-423", "kes": 9}},
        {"tendons": 1},
    ],
)
def test_a_faulty_document_is_refused_as_a_calculation_refuses_it(beam, change):
    with pytest.raises(losses.InputError) as error:
        losses.compare(beam | change)
    assert error.value.problems == losses.validate(beam | change)


@pytest.mark.parametrize("document", [None, [], "text", {}])
def test_what_is_no_document_is_refused(document):
    with pytest.raises(losses.InputError):
        losses.compare(document)
