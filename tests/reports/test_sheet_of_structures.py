"""What the sheet and the terminal add for a real structure, and leave out for any other member."""

import re

import pytest

from reports.common.printed_stations import printed_stations
from reports.terminal.result import result_text
from tests.losses.members import calculate, tendon
from tests.reports.structures import STRUCTURES, result_of
from tests.reports.test_sheet_contents import sections

ADDED = {
    "Plan": {"shaped"},
    "Other sections": {"shaped"},
    "Section properties along the member": {"shaped"},
    "Stages of construction": {"propped", "made-continuous", "temporary", "restressed"},
    "Stages at x": {"propped", "made-continuous", "temporary", "restressed"},
    "Upward reaction": set(STRUCTURES),
    "Clockwise moment": {"cantilever"},
    "Of which redistributed": {"made-continuous"},
    "Pulls at each jack": {"restressed", "two-jacks"},
    "Force released": {"temporary"},
}


@pytest.mark.parametrize("name", STRUCTURES)
def test_the_sheet_has_the_parts_that_the_member_needs_and_no_others(name):
    printed = sections(STRUCTURES[name], result_of(name))
    text = printed["drawings"] + printed["results"]
    assert {part for part in ADDED if part in text} == {part for part, names in ADDED.items() if name in names}


def test_page_one_says_what_camber_is_measured_from_if_the_bearings_come_later():
    supports = [{"at": "0 m", "until_age": "10 d"}, {"at": "1 m", "from_age": "10 d"}, "10 m", "20 m"]
    document = STRUCTURES["made-continuous"] | {"supports": supports}
    assert "from the shape as cast" in sections(document, calculate(document))["summary"]
    assert "as cast" not in sections(STRUCTURES["made-continuous"], result_of("made-continuous"))["summary"]


def test_page_one_gives_the_restraint_moment_of_girders_made_continuous():
    # Prestress hogs each span by 280 kN*m and its weight sags it by 125, so creep would open the joint at the soffit.
    summary = sections(STRUCTURES["made-continuous"], result_of("made-continuous"))["summary"]
    assert re.search(r"add a sagging moment of [\d.]+ kN·m at x = 10 m", summary)


def test_page_one_says_how_much_of_the_force_the_supports_take():
    # Two springs in series are as stiff as the member, EA / L = 650 kN/mm, and so take half of 1400 kN.
    supports = [{"at": x, "horizontal_stiffness": "1300000 kN/m"} for x in ("0 m", "20 m")]
    document = STRUCTURES["plain"] | {"supports": supports}
    assert "take as much as 700.0 kN of it" in sections(document, calculate(document))["summary"]
    assert "take as much as" not in sections(STRUCTURES["cantilever"], result_of("cantilever"))["summary"]


def test_page_one_says_that_a_strengthening_counts_at_its_own_transfer():
    document = STRUCTURES["plain"] | {"tendons": [tendon(), tendon("external", age="900 d", order=2)]}
    assert "at different ages" in sections(document, calculate(document))["summary"]
    assert "at different ages" not in sections(STRUCTURES["propped"], result_of("propped"))["summary"]


@pytest.mark.parametrize(("name", "x"), [("made-continuous", 10), ("shaped", 5)])
def test_tables_have_both_sides_of_a_joint_or_a_step(name, x):
    result = result_of(name)
    assert [result["x"][station] for station in printed_stations(result)].count(x) == 2


def test_the_terminal_gives_the_stages_and_their_reactions():
    text = result_text(result_of("propped"))
    lines = [line.split() for line in text.partition("Upward reaction (kN)")[2].partition("\n\n")[0].splitlines()]
    rows = [line[-4:] for line in lines if line and line[0][0].isdigit()]
    assert (rows[0], rows[-1]) == (["37.5", "125.0", "37.5", "200.0"], ["100.0", "-", "100.0", "200.0"])
    assert "Stages at x = " in text
