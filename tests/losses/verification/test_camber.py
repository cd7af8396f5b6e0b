"""The camber before the deck against PGSuper's, as docs/verification.md tabulates it.

PGSuper's are the `Dinit` of its files K4_2@TxDT_All_EI.Test and BSA_BDM_Example@TxDT_All_EI.Test, at commit 57e1dd0.
"""

import pytest
from pytest import approx

from losses.verification import pgsuper
from tests.losses.members import at, calculate

#: As that file designs it: the heights follow from its eccentricities of 32.42 in at midspan and 14.99 in at the ends.
WF74G = pgsuper.wf74g(
    "as designed",
    pgsuper.REFINED,
    [
        pgsuper.WF74G.strands("Straight", 30, pgsuper.AT_RELEASE, 74.5),
        pgsuper.WF74G.strands("Harped", 12, pgsuper.AT_RELEASE, 101.6, 1651),
    ],
    strength="6.7 ksi",
    strength_at_transfer="5 ksi",
)


def calculated(document, method):
    return calculate(document | {"method": {"name": method, "edition": 2014, "elastic_gains": True}})


def camber(result, stage):
    """At midspan, in inches."""
    return -at(result, result["composite"]["stages"][stage]["deflection"], result["x"][-1] / 2) / 25.4


@pytest.mark.parametrize("method", ["aashto-approximate", "aashto-refined"])
@pytest.mark.parametrize(
    ("document", "peer", "most"),
    [(pgsuper.K4_EXTERIOR, 3.873, 18), (WF74G, 4.740, 18), (pgsuper.K4_INTERIOR, 4.204, 20)],
)
def test_our_camber_lies_as_far_below_as_the_manual_says(document, peer, most, method):
    assert 13 <= round(100 * (1 - camber(calculated(document, method), "before_deck") / peer)) <= most


@pytest.mark.parametrize(("document", "peer"), [(pgsuper.K4_EXTERIOR, 3.873), (pgsuper.K4_INTERIOR, 4.204)])
def test_without_the_loss_it_is_within_two_percent_of_pgsuper_s(document, peer):
    result = calculated(document, "aashto-refined")
    creep = next(step["value"] for step in result["steps"] if step["symbol"] == "psi_id")
    assert camber(result, "release") * (1 + creep) == approx(peer, rel=0.02)
