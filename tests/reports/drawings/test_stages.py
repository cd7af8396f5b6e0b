from xml.etree import ElementTree

import pytest

import losses
from reports.common import svg
from reports.drawings.stage_states import state_of
from reports.drawings.stages import stage_strip, stage_svg
from reports.drawings.strands import STEEL
from tests.reports.drawings.members import beam, labels, paths, tendon

IN_TIME = {"name": "time-step", "model": {"name": "aci-209"}}


def calculated(**more):
    return losses.calculate(beam(method=IN_TIME, **more)).to_dict()


def titles(strip):
    rows = (ElementTree.fromstring(row).get("aria-label") for row in strip)
    return [title.replace("\u00a0", " ") for row in rows for title in row.split("; ")]


@pytest.fixture(scope="module")
def spliced():
    """Two halves on a tower. They are joined at 20 d, stressed at 25 d and struck at 30 d."""
    halves = [tendon((start, 450), (start + 10, 450), system="pretensioned") for start in (0, 10)]
    return calculated(
        supports=["0 m", {"at": "10 m", "until_age": "30 d"}, "20 m"],
        joints=[{"at": "10 m", "until_age": "20 d"}],
        tendons=[*halves, tendon((0, 200), (20, 200), age="25 d")],
        loads=[{"kind": "permanent", "line": "2 kN/m", "age": "90 d"}],
    )


def test_the_strip_has_only_the_stages_at_which_something_changes(spliced):
    shown = titles(stage_strip(spliced))
    assert [title.split()[-2] for title in shown] == ["7", "20", "25", "30"]
    assert not any("efore" in title for title in shown)
    assert "A circle is a hinge." in " ".join(labels(stage_strip(spliced)[-1]))


def test_a_stage_shows_its_own_hinges_and_tendons_at_one_size(spliced):
    drawings = [stage_svg(spliced, index, 190) for index in range(len(spliced["stages"]))]
    first, last = drawings[0], drawings[-1]
    assert ("<circle" in first, "<circle" in last) == (True, False)
    assert [len(list(paths(each, stroke=STEEL, stroke_width="1.2"))) for each in (first, last)] == [2, 3]
    assert len({ElementTree.fromstring(each).get("viewBox") for each in drawings}) == 1


def test_a_jack_is_drawn_only_at_the_stage_of_its_pull(spliced):
    jacked = [
        stage["name"] for index, stage in enumerate(spliced["stages"]) if f'fill="{STEEL}"' in stage_svg(spliced, index)
    ]
    assert jacked == ["after the last stressing"]
    some = spliced | {"stages": [spliced["stages"][0], spliced["stages"][-1]]}
    assert f'fill="{STEEL}"' not in stage_svg(some, 1)


def test_a_member_that_never_changes_has_no_strip_and_nor_has_a_run_without_stages(spliced):
    assert stage_strip(calculated()) == []
    assert stage_strip({key: value for key, value in spliced.items() if key != "stages"}) == []


def test_a_deck_is_a_load_until_it_acts():
    deck = {"width": "2 m", "thickness": "200 mm", "age": "60 d", "concrete": beam()["concrete"]}
    result = calculated(deck=deck)
    decks = [(stage["age"], state_of(result, index).deck) for index, stage in enumerate(result["stages"])]
    assert decks == [(7, "none"), (60, "none"), (60, "wet"), (10000, "acting")]
    assert titles(stage_strip(result))[-1] == "The deck acts from 67 d"


def test_a_further_pull_and_a_settlement_at_one_age_are_drawn_in_their_order():
    pulled = tendon((0, 300), (20, 300), restressing=[{"age": "40 d", "jacking_stress": "1400 MPa"}])
    sinking = {"at": "10 m", "settlement": "5 mm", "settlement_age": "40 d"}
    result = calculated(tendons=[pulled], supports=["0 m", sinking, "20 m"])
    states = [state_of(result, index) for index, stage in enumerate(result["stages"]) if stage["age"] == 40]
    assert [(state.pulls[0], state.settled) for state in states] == [(1, ()), (2, ()), (2, (1,))]
    assert len(titles(stage_strip(result))) == 3


def test_a_hundred_stages_of_fifty_spans_get_a_row_each(spliced):
    geometry = spliced["geometry"] | {"supports": [0.4 * place for place in range(51)]}
    del geometry["all_supports"]
    stages = [spliced["stages"][0] | {"supports": list(range(2 + index % 50))} for index in range(100)]
    strip = stage_strip(spliced | {"geometry": geometry, "stages": stages})
    assert [len(list(paths(row, fill=svg.CONCRETE))) for row in strip] == [1] * 100
