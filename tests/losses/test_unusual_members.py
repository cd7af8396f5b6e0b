"""Whatever the reader accepts, each method gives a finite result, or refuses it for a reason that it can name."""

import json
import re
from itertools import count

import pytest

import losses
from losses.methods.registry import METHODS
from tests.losses.unusual import unusual

pytestmark = pytest.mark.filterwarnings("error")

MEMBERS = 10
#: What only the calculation can find: the field, and the start of the message.
REFUSALS = [
    ("tendons[]", "The losses take the whole prestress"),
    ("tendons[].age", "This method cannot stress a composite section"),
    ("tendons[].age", "Eq. 5.46 cannot take a tendon stressed after the deck"),
    ("method.heat_curing", "This lasts beyond transfer"),
    ("method.net_section", "The ducts and the steel leave no concrete"),
    ("method.relaxation_formula", "The commentary's formula needs a first period"),
    ("method.integration", "The three-point formulas need tendons of one age"),
]


def is_a_known_refusal(problem):
    field = re.sub(r"\d+", "", problem["path"])
    return any(field == known and problem["message"].startswith(start) for known, start in REFUSALS)


@pytest.mark.parametrize("method", METHODS)
def test_ten_unusual_members_are_calculated_and_each_refusal_on_the_way_has_a_known_reason(method):
    calculated = refused = 0
    for seed in count():
        try:
            result = losses.calculate(unusual(seed, method)).to_dict()
        except losses.InputError as error:
            assert error.problems, seed
            assert [problem for problem in error.problems if not is_a_known_refusal(problem)] == [], seed
            refused += 1
            assert refused < MEMBERS, "Most members are refused."
            continue
        json.dumps(result, allow_nan=False)
        slack = any(warning["code"] == "slack-tendon" for warning in result["warnings"])
        assert slack or all(force >= 0 for force in result["combined"]["force"]["final"] if force is not None), seed
        calculated += 1
        if calculated == MEMBERS:
            break
