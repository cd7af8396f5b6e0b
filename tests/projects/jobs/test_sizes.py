"""Telling quick members and large ones apart, without reading them."""

import pytest

from harness.large_members import beam, loaded_in_turn, on_props, places, positions, restressed, spliced, tendon
from harness.large_members import tested as with_tests
from losses.examples import EXAMPLES
from projects.jobs.sizes import is_large, is_quick


def in_steps(**options):
    return beam() | {"method": {"name": "time-step", **options}}


@pytest.mark.parametrize("name", EXAMPLES)
def test_an_example_is_quick_unless_it_is_sampled_and_none_is_large(name):
    document = EXAMPLES[name].document
    assert is_quick(document) == ("uncertainty" not in document["method"])
    assert not is_large(document)


@pytest.mark.parametrize(
    "document",
    [
        in_steps(steps=5000),
        in_steps(steps="5000"),
        in_steps(uncertainty={}),
        with_tests(),
        beam(tendons=[tendon()] * 200),
        beam(supports=places(201)),
    ],
)
def test_a_small_document_with_much_work_is_not_quick(document):
    assert not is_quick(document)


@pytest.mark.parametrize(
    "document",
    [
        positions(4000, 10),
        positions(500, 200),
        spliced(70, "en-1992"),
        on_props(25, "time-step"),
        restressed(35, "immediate"),
        loaded_in_turn(140, "time-step"),
        in_steps(steps=500, uncertainty={"samples": 100_000}),
        beam("tadros-ghali-dilger", supports=places(31), loads=[{"kind": "live", "line": "1 kN/m"}] * 100),
    ],
)
def test_a_member_at_the_limits_is_large(document):
    assert is_large(document)
    assert not is_quick(document)


RUBBISH = [None, True, -1, 10**400, float("nan"), "x", [], {}, [None, [], [[]], {"x": {}}], {"name": [], "points": 1}]


def with_each_value_replaced(node, rubbish):
    yield rubbish
    if isinstance(node, dict):
        for key, value in node.items():
            yield from (node | {key: changed} for changed in with_each_value_replaced(value, rubbish))
    elif isinstance(node, list) and node:
        yield from ([changed, *node[1:]] for changed in with_each_value_replaced(node[0], rubbish))


@pytest.mark.parametrize("rubbish", RUBBISH, ids=lambda value: repr(value)[:20])
def test_rubbish_anywhere_in_a_small_document_is_not_large(rubbish):
    for document in (EXAMPLES["composite-girder"].document, EXAMPLES["flat-slab"].document, on_props(2, "time-step")):
        for changed in with_each_value_replaced(document, rubbish):
            assert not is_large(changed)


def test_a_document_that_contains_itself_is_refused_at_once_and_so_is_quick():
    document = beam()
    document["tendons"].append(document)
    assert is_quick(document)
