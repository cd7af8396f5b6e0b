"""What the engine gives is what its types declare, with no key more."""

import json
from typing import NotRequired, get_args

import pytest
from jsonschema import Draft202012Validator
from typing_extensions import TypedDict

import losses
from losses.examples import EXAMPLES
from losses.methods.registry import METHODS
from losses.result.schema import result_schema, schema_of
from losses.result.types import MemberResult
from losses.site.calibration import SiteJack, read_calibration
from losses.site.plan import StressingPlan
from losses.site.record import stressing_record
from losses.site.types import StressingRecord
from losses.studies.comparison.types import ComparisonResult
from losses.studies.design.types import FoundForce, NumericInputs, Variation
from losses.verification import aci_318_sheet
from losses.verification.example import Standing
from losses.verification.manual import verify
from losses.verification.types import Manual, StandingName
from tests.losses.generated import generated

BEAM = EXAMPLES["post-tensioned-beam"].document


def faults(data_type, data):
    validator = Draft202012Validator(schema_of(data_type, closed=True))
    return [f"{error.json_path}: {error.message[:80]}" for error in validator.iter_errors(json.loads(json.dumps(data)))]


def calculated(document):
    """With few steps in time, which keeps the history short."""
    if document["method"]["name"] == "time-step":
        document = document | {"method": document["method"] | {"steps": 8}}
    return losses.calculate(document).to_dict()


@pytest.mark.parametrize("method", METHODS)
def test_the_result_of_every_method_fits(method):
    assert faults(MemberResult, calculated(generated(0, method, ("bonded",)))) == []


@pytest.mark.parametrize("method", [name for name, method in METHODS.items() if "deck" in method.uses])
def test_the_result_of_a_member_with_a_deck_fits(method):
    result = calculated(generated(0, method, ("pretensioned",), deck=True))
    assert "composite" in result
    assert faults(MemberResult, result) == []


def test_a_sampled_result_fits():
    document = generated(0, "time-step", ("pretensioned",), deck=True)
    document["method"]["uncertainty"] = {"samples": 20}
    result = calculated(document)
    assert {"history", "uncertainty", "composite"} <= set(result)
    assert faults(MemberResult, result) == []


def test_a_result_with_a_measured_elongation_and_a_gap_in_its_tendon_fits():
    profile = [{"x": "2 m", "y": "400 mm"}, {"x": "22 m", "y": "400 mm"}]
    tendon = BEAM["tendons"][0] | {"profile": profile, "measured_elongation": {"left": "900 mm"}}
    result = calculated(BEAM | {"tendons": [tendon]})
    assert result["combined"]["stress"]["final"][0] is None
    assert result["tendons"][0]["measured"]["friction_factor"] is None
    assert faults(MemberResult, result) == []


def test_an_undeclared_key_is_refused_only_by_a_closed_schema_and_a_wrong_value_is_named():
    result = calculated(generated(0, "immediate"))
    result["tendons"][0]["later"] = 1
    assert [fault.partition(":")[0] for fault in faults(MemberResult, result)] == ["$.tendons[0]"]
    result["geometry"]["section"]["depth"] = None
    errors = Draft202012Validator(result_schema()).iter_errors(result | {"later": 1})
    assert [error.json_path for error in errors] == ["$.geometry.section.depth"]


def test_a_comparison_fits():
    data = losses.compare({key: value for key, value in BEAM.items() if key != "humidity"}).to_dict()
    assert data["left_out"]
    assert faults(ComparisonResult, data) == []
    data = losses.compare(BEAM | {"given": {"fcir": "6 MPa"}}).to_dict()
    assert data["spread"] and data["uneven_inputs"]
    assert faults(ComparisonResult, data) == []


def test_the_answers_of_the_design_aids_fit():
    assert faults(FoundForce, losses.find_force(BEAM, "3200 kN").to_dict()) == []
    variation = losses.vary(BEAM, "humidity", 80, 140, 2).to_dict()
    assert [point["figures"] is None for point in variation["points"]] == [False, True]
    assert faults(Variation, variation) == []
    assert faults(NumericInputs, {"inputs": losses.numeric_inputs(BEAM)}) == []


def test_a_stressing_record_fits():
    plan = StressingPlan(BEAM)
    jack = SiteJack("J", read_calibration({"gauge_unit": "bar", "ram_area": "500 cm2", "strand_length": "600 mm"}))
    reading = {"left": "150 mm", "left_seated": "140 mm", "left_gauge": "300 bar"}
    record = stressing_record(plan, {0: plan.rig(0, {"datum": 0.2}, {"left": jack})}, {(0, 1): reading})
    assert record["tendons"][0]["verdict"]
    assert faults(StressingRecord, record) == faults(StressingRecord, stressing_record(plan)) == []


def test_the_verification_manual_fits():
    assert faults(Manual, verify([aci_318_sheet.SOURCE])) == []
    assert list(get_args(StandingName)) == list(Standing)


class Base(TypedDict):
    inherited: float | None
    """From the base."""


class Derived(Base):
    """The whole."""

    optional: NotRequired[list[str]]
    """On two
    lines."""


def test_a_schema_has_the_descriptions_and_the_nulls_of_its_type():
    assert schema_of(Derived) == {
        "title": "Derived",
        "description": "The whole.",
        "type": "object",
        "properties": {
            "inherited": {"description": "From the base.", "type": ["number", "null"]},
            "optional": {"description": "On two lines.", "type": "array", "items": {"type": "string"}},
        },
        "required": ["inherited"],
    }
