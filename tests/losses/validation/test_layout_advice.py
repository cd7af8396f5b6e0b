"""Supports, profiles and ages that can be calculated, and are seldom what was meant."""

import pytest

from tests.losses.members import member, millimetres, parabola, point, straight, tendon
from tests.losses.validation.advised import codes, messages

DECK = {
    "width": "2 m",
    "thickness": "200 mm",
    "age": "60 d",
    "concrete": {"strength": "30 MPa", "unit_weight": "24 kN/m3"},
}
TWO_SPANS = millimetres(0, 10_000, 20_000)


@pytest.mark.parametrize(
    ("system", "supports", "expected"),
    [
        ("pretensioned", (300, 19_700), ["release-span"]),
        ("pretensioned", (0, 17_000), ["release-span"]),
        ("pretensioned", (0, 20_000), []),
        ("pretensioned", (40, 19_960), []),
        ("pretensioned", (0, 10_000, 20_000), ["pretensioned-continuous"]),
        ("bonded", (300, 19_700), []),
    ],
)
def test_a_pretensioned_member_rests_on_its_ends_at_release(system, supports, expected):
    assert codes(member(tendon(system), supports=millimetres(*supports))) == expected


@pytest.mark.parametrize(
    ("load", "deck", "warned"),
    [
        ({"kind": "permanent"}, DECK, True),
        ({"kind": "permanent", "age": "7 d"}, DECK, False),
        ({"kind": "permanent", "age": "67 d"}, DECK, False),
        ({"kind": "live"}, DECK, False),
        ({"kind": "permanent"}, None, False),
    ],
)
def test_a_permanent_load_under_a_deck_needs_its_age(load, deck, warned):
    found = messages(member(loads=[load | {"line": "5 kN/m"}], deck=deck), "load-before-deck")
    assert ["67 d or more" in message for message in found] == [True] * warned


@pytest.mark.parametrize(
    ("tendons", "words"),
    [
        ([tendon(profile=straight(start=600))], "the jack is 0.6 m short of the member's left end"),
        ([tendon(profile=straight(end=19_400), jacking="both")], "the jack is 0.6 m short of the member's right end"),
        ([tendon(), tendon(profile=straight(200, start=600))], "the jack is 0.6 m short"),
        ([tendon(profile=straight(end=19_400))], "the dead end is 0.6 m short"),
        ([tendon("pretensioned", straight(end=19_400))], "the strands stop 0.6 m short"),
        ([tendon("pretensioned", straight(start=3000))], "the strands stop 3 m short"),
        ([tendon(profile=straight(start=150))], None),
        ([tendon(), tendon(profile=straight(200, end=19_400))], None),
        ([tendon(), tendon(profile=straight(200, start=4000))], None),
        ([tendon(), tendon(profile=[point(1200, -400), point(10_000, 200), point(20_000)])], None),
    ],
)
def test_a_tendon_stops_short_only_at_a_recess_a_pocket_or_a_buried_dead_end(tendons, words):
    assert [words in message for message in messages(member(*tendons), "short-tendon")] == [True] * bool(words)


def test_a_dead_end_may_stop_short_beyond_the_support():
    assert codes(member(tendon(profile=straight(end=19_400)), supports=millimetres(0, 19_000))) == []


def draped(at_support, sag):
    curve = {"curve": "parabola", "sag": f"{sag} mm"}
    return [point(0), point(10_000, at_support, **curve), point(20_000, **curve)]


@pytest.mark.parametrize(
    ("profile", "changes", "words"),
    [
        (parabola(350), {"supports": TWO_SPANS}, "a low point over the support at x = 10 m"),
        (draped(350, -400), {"supports": TWO_SPANS}, "a low point over the support at x = 10 m"),
        ([point(0), point(15_000, 300), point(20_000)], {"supports": millimetres(0, 15_000)}, "a low point"),
        (parabola(-350), {}, "a high point in the middle of the span, at x = 10 m"),
        (draped(-350, 400), {"supports": TWO_SPANS}, None),
        (draped(100, 250), {"supports": TWO_SPANS}, None),
        (straight(300), {"supports": TWO_SPANS}, None),
        (straight(-400), {}, None),
        (parabola(-350), {"loads": [{"kind": "permanent", "line": "-40 kN/m"}]}, None),
        (parabola(-350), {"supports": millimetres(6000, 14_000)}, None),
        (parabola(-350, 7000, 13_000), {"supports": millimetres(0, 8000, 12_000, 20_000)}, None),
    ],
)
def test_a_drape_is_upside_down_only_where_the_moments_are_sure_to_oppose_it(profile, changes, words):
    found = messages(member(tendon(profile=profile), **changes), "inverted-profile")
    assert [words in message for message in found] == [True] * bool(words)
