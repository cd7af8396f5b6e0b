"""A study tells how far it is, and its caller can cancel it."""

from functools import partial

import pytest

import losses
from losses.examples import EXAMPLES

BEAM = EXAMPLES["post-tensioned-beam"].document
STUDIES = {
    "compare": partial(losses.compare, BEAM),
    "vary": partial(losses.vary, BEAM, "humidity", points=3),
    "find_least": partial(losses.find_least, BEAM, "jacking"),
    "find_force": partial(losses.find_force, BEAM, "1000 kN"),
}


class Cancelled(Exception):
    pass


@pytest.mark.parametrize("study", STUDIES)
def test_progress_rises_from_nought_and_names_each_calculation(study):
    told = []
    STUDIES[study](progress=lambda fraction, words: told.append((fraction, words)))
    fractions, words = zip(*told, strict=True)
    assert fractions[0] == 0 and 0.5 < fractions[-1] < 1
    assert list(fractions) == sorted(fractions)
    assert len(set(words)) == len(words)


@pytest.mark.parametrize("study", STUDIES)
def test_what_progress_raises_ends_the_study(study):
    def cancel(fraction, words):
        if fraction:
            raise Cancelled

    with pytest.raises(Cancelled):
        STUDIES[study](progress=cancel)
