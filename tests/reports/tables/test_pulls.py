import pytest

from reports.common.headline import summarise
from reports.tables.pulls import pull_tables
from reports.tables.summary import summary_of
from tests.losses.members import EP, LENGTH
from tests.reports.structures import numbers, result_of


def columns_of(name):
    (table,) = pull_tables(result_of(name))
    return dict(zip(table.columns, zip(*table.rows, strict=True), strict=True))


def test_a_member_with_one_pull_on_each_tendon_has_no_table():
    assert pull_tables(result_of("plain")) == []
    assert summary_of(result_of("plain")).basis == ""


def test_each_pull_stands_with_its_own_elongation():
    columns = columns_of("restressed")
    assert columns["Pull"] == ("1 of 2", "2 of 2")
    assert numbers(columns["Age (d)"]) == [7, 40]
    assert numbers(columns["Jacking, left (MPa)"]) == [700, 1400]
    # With no friction, each pull adds 700 MPa over the whole length.
    assert numbers(columns["Elongation, left (mm)"]) == pytest.approx([700 * LENGTH / EP] * 2, abs=0.01)
    assert "last pull" in summary_of(result_of("restressed")).basis


def test_two_jacks_each_have_their_stress():
    columns = columns_of("two-jacks")
    assert numbers(columns["Jacking, left (MPa)"] + columns["Jacking, right (MPa)"]) == [1200, 1400]


def test_a_temporary_tendon_releases_its_stress_times_its_area():
    columns = columns_of("temporary")
    (stress,) = numbers(columns["Just before removal (MPa)"])
    assert (columns["Tendon"], columns["Removed at (d)"]) == (("Temporary",), ("30",))
    assert 0.95 * 1400 < stress <= 1400
    assert numbers(columns["Force released (kN)"]) == pytest.approx([stress * 500 / 1000], abs=0.3)


def test_a_length_with_only_temporary_tendons_gives_neither_the_greatest_loss_nor_the_least_force():
    result = result_of("temporary")
    tiles = {tile.label: tile.value for tile in summary_of(result).tiles}
    # The lasting tendon of 1000 mm2 has no friction, and loses only by elastic shortening.
    assert abs(numbers(tiles["Greatest loss"].split()[:1])[0]) < 20
    assert summarise(result)["least_force"] == pytest.approx(1400, rel=0.02)
