"""Whatever the reader accepts, each method gives a finite result, or refuses it for a reason that it can name."""

import json
import re
from itertools import count

import pytest
from jsonschema import Draft202012Validator

import losses
from losses.methods.registry import METHODS
from losses.result.schema import schema_of
from losses.result.types import MemberResult
from tests.losses.unusual import unusual, unusual_staged

pytestmark = pytest.mark.filterwarnings("error")

MEMBERS = 10
STAGED_MEMBERS = {"time-step": 7, "immediate": 7}
#: What only the calculation can find: the field, and the start of the message.
REFUSALS = [
    ("tendons[]", "The losses take the whole prestress"),
    ("tendons[].age", "This method cannot stress a composite section"),
    ("tendons[].age", "Eq. 5.46 cannot take a tendon stressed after the deck"),
    ("method.heat_curing", "This lasts beyond transfer"),
    ("method.net_section", "The ducts and the steel leave no concrete"),
    ("method.relaxation_formula", "The commentary's formula needs a first period"),
    ("method.integration", "The three-point formulas need tendons of one age"),
    ("tendons[].removed_age", "The AASHTO estimates"),
    ("method.integration", "The three-point formulas need one section"),
    ("method.erection_age", "Erection lies outside the member's history"),
    ("section", "The sustained stress is more than"),
    ("given.relaxation", "It counts from one pull"),
    ("concrete.strength_at_transfer", "This calculation needs the strength at transfer"),
]


def is_a_known_refusal(problem):
    field = re.sub(r"\d+", "", problem["path"])
    return any(field == known and problem["message"].startswith(start) for known, start in REFUSALS)


def results(members, method, wanted):
    """That many results, each finite. Each refusal on the way has a known reason."""
    found = []
    for seed in count():
        try:
            result = losses.calculate(members(seed, method)).to_dict()
        except losses.InputError as error:
            assert error.problems, seed
            assert [problem for problem in error.problems if not is_a_known_refusal(problem)] == [], seed
            assert seed + 1 - len(found) < wanted, "Most members are refused."
            continue
        found.append((seed, json.loads(json.dumps(result, allow_nan=False))))
        if len(found) == wanted:
            break
    return found


def pushes_unannounced(result):
    slack = any(warning["code"] == "slack-tendon" for warning in result["warnings"])
    return not slack and any(force < 0 for force in result["combined"]["force"]["final"] if force is not None)


@pytest.mark.parametrize("method", METHODS)
def test_ten_unusual_members_are_calculated_and_each_refusal_on_the_way_has_a_known_reason(method):
    assert [seed for seed, result in results(unusual, method, MEMBERS) if pushes_unannounced(result)] == []


@pytest.mark.parametrize("method", METHODS)
def test_unusual_staged_members_are_calculated_too_and_their_results_fit_the_schema(method):
    found = results(unusual_staged, method, STAGED_MEMBERS.get(method, 3))
    assert [seed for seed, result in found if pushes_unannounced(result)] == []
    validator = Draft202012Validator(schema_of(MemberResult, closed=True))
    for seed, result in found:
        # The working is most of a result, and is the same in kind for every member.
        assert [error.json_path for error in validator.iter_errors(result | {"steps": []})] == [], seed
