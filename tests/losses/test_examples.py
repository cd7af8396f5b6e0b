"""The examples of real structures show what their summaries say."""

import pytest

from losses.examples import EXAMPLES
from tests.losses.members import calculate


def test_the_strengthened_beam_needs_its_external_tendons():
    document = EXAMPLES["strengthened-beam"].document
    original = document | {"tendons": document["tendons"][:1]}
    assert calculate(original)["verdict"]["state"] == "fail"
    assert calculate(original | {"loads": document["loads"][:1]})["verdict"]["state"] == "pass"


def test_the_girders_span_simply_until_they_are_made_continuous():
    result = calculate(EXAMPLES["made-continuous"].document)
    # A Type IV girder has 789 in², and this concrete weighs 0.150 kip/ft³.
    half_a_girder = 789 / 144 * 0.150 * 85 / 2
    assert result["reactions"]["transfer"] == pytest.approx([half_a_girder, 2 * half_a_girder, half_a_girder])
    outer, pier, _ = result["reactions"]["final"]
    assert pier > 2.5 * outer
