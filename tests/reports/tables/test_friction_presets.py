from copy import deepcopy

import pytest

import losses
from losses.examples import EXAMPLES
from reports.tables.inputs import input_blocks

LISTED = {preset["name"]: preset for preset in losses.catalogue()["friction"]}


def beam(name, **changes):
    document = deepcopy(EXAMPLES["post-tensioned-beam"].document) | {"method": {"name": "immediate"}}
    for tendon in document["tendons"]:
        tendon["friction"] = LISTED[name]["friction"] | changes
    return document


@pytest.mark.parametrize("name", LISTED)
def test_a_preset_is_named_in_the_working_and_warns_only_if_unconfirmed(name):
    result = losses.calculate(beam(name)).to_dict()
    (mu,) = [step for step in result["steps"] if step["symbol"] == "mu"]
    assert LISTED[name]["source"].startswith(mu["reference"])
    assert result["sources"][mu["source"]]["standing"] == LISTED[name]["standing"].replace("first-hand", "read")
    codes = {warning["code"] for warning in result["warnings"]}
    assert ("unconfirmed-preset" in codes) == (LISTED[name]["standing"] == "unconfirmed")
    assert "unlikely-wobble" not in codes


@pytest.mark.parametrize(
    ("changes", "named"),
    [
        ({}, True),
        ({"unintended_angle": "0.00001 /mm"}, True),
        ({"mu": 0.2}, False),
        ({"unintended_angle": "0.005 /m"}, False),
    ],
)
def test_the_source_is_named_only_while_the_values_are_the_presets(changes, named):
    document = beam("en-strand", **changes)
    assert ("EN 1992" in str(input_blocks(document))) == named
    assert ("table 5.1" in str(losses.calculate(document).to_dict()["steps"])) == named
