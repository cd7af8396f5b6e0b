import pytest

from reports.tables.changed_results import effects
from reports.tables.reactions import reaction_tables
from tests.losses.members import calculate
from tests.reports.structures import STRUCTURES, numbers, result_of


def test_an_ordinary_member_has_one_small_table():
    (table,) = reaction_tables(result_of("plain"))
    assert [(row[0], *numbers(row[1:])) for row in table.rows] == [
        ("Transfer", 100, 100, 200),
        ("Final", 100, 100, 200),
    ]


def test_a_prop_carries_five_eighths_of_the_weight_until_it_leaves():
    (table,) = reaction_tables(result_of("propped"))
    assert numbers(table.rows[0][1:]) == [37.5, 125, 37.5, 200]
    assert numbers(table.rows[-1][1:]) == [100, None, 100, 200]
    assert "absent" in table.note


def test_a_wall_holds_a_cantilever_with_an_anticlockwise_moment():
    upward, moment, *_ = reaction_tables(result_of("cantilever"))
    assert numbers(upward.rows[-1][1:]) == [200]
    assert moment.title == "Clockwise moment on the member (kN·m)"
    assert numbers(moment.rows[-1][1:]) == [-10 * 20**2 / 2]


def test_many_supports_are_shared_among_tables_that_fit_the_page():
    result = calculate(STRUCTURES["plain"] | {"supports": [f"{x} m" for x in range(21)]})
    tables = reaction_tables(result)
    assert all(len(table.columns) <= 10 for table in tables)
    *reactions, total = (value for table in tables for value in numbers(table.rows[-1][1:]))
    assert (len(reactions), total) == (21, 200)
    assert sum(reactions) == pytest.approx(200, abs=0.1)


def test_supports_that_take_turns_at_one_position_are_told_apart():
    supports = ["0 m", {"at": "20 m", "until_age": "30 d"}, {"at": "20 m", "from_age": "30 d"}]
    (table,) = reaction_tables(calculate(STRUCTURES["plain"] | {"supports": supports}))
    assert [" ".join(label.split()) for label in table.columns[2:4]] == ["x = 20 m until 30 d", "x = 20 m from 30 d"]


def test_a_run_of_an_earlier_engine_has_none(earlier):
    assert reaction_tables(earlier("three-span-box")[1]) == []


def test_the_changes_between_two_runs_have_the_reactions():
    found = {(effect.group, effect.label): effect for effect in effects(result_of("plain"), result_of("propped"))}
    assert found["Support 2", "Position x"].change == 0
    assert found["Support 2", "Upward reaction: at transfer"].change == pytest.approx(37.5 - 100, abs=0.01)
    assert found["Support 2", "Upward reaction: final"].change == pytest.approx(0, abs=0.01)
    assert found["Temporary support 1", "Upward reaction: greatest"].after.value == pytest.approx(125, abs=0.01)
