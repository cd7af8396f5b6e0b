import math

import pytest

from reports.tables.summary import summary_of
from tests.losses.members import AP, JACKING, LENGTH, calculate, member, tendon


def test_the_summary_counts_failures(example):
    result = example("aci-318-double-tee")[1]
    result["checks"] = [result["checks"][0] | {"passed": passed} for passed in (False, True, True)]
    result["verdict"]["state"] = "fail"
    summary = summary_of(result)
    assert (summary.verdict.reason, summary.verdict.state) == ("1 of 3 checks fails", "fail")
    assert [row.passed for row in summary.governing] == [False]


def test_the_greatest_loss_and_the_least_force_are_at_the_dead_end():
    # A straight tendon loses f (1 - exp(-K L)) at its far end, and the member's one tendon does not shorten itself.
    result = calculate(member(tendon(friction={"mu": 0, "wobble": "0.004 /m"})))
    left = math.exp(-0.004 * LENGTH / 1000)
    tiles = {tile.label: (float(tile.value.split()[0]), tile.detail) for tile in summary_of(result).tiles}
    where = f"at x = {LENGTH / 1000:g} m"
    assert tiles["Greatest loss"] == (pytest.approx(JACKING * (1 - left), rel=1e-3), where)
    assert tiles["Least final force"] == (pytest.approx(AP * JACKING * left / 1000, rel=1e-3), where)
