import pytest

from reports.charts.descriptions import log_ticks
from reports.common import ages
from reports.common.svg import Scale

AGES = [1, 2, 8, 30, 60, 60, 67, 67, 67, 100, 400, 4000, 20000]


def test_the_steps_of_one_age_are_told_apart():
    assert ages.age_names(AGES)[3:10] == [
        "30 d",
        "60 d, before",
        "60 d, after",
        "67 d, before",
        "67 d, change 1",
        "67 d, after",
        "100 d",
    ]


def test_thinning_keeps_both_ends_and_both_sides_of_every_event():
    many = sorted([*range(1, 3001), 1234])
    kept = [many[step] for step in ages.thinned(many, 200)]
    assert len(kept) <= 204
    assert (kept[0], kept.count(1234), kept[-1]) == (1, 2, 3000)


def test_a_few_ages_are_the_ends_and_then_the_greatest_camber():
    camber = [[0, value] for value in (10, 11, 12, 14, 16, 8, 7, 7, 7, 5, 2, 1, 1)]
    assert ages.a_few(AGES, camber, 2) == [0, 12]
    assert ages.a_few(AGES, camber, 3) == [0, 4, 12]
    assert ages.a_few([28, 29], camber, 5) == [0, 1]


def test_camber_is_followed_in_each_span_and_at_an_overhang_but_not_past_a_bearing():
    result = {"x": list(range(31)), "geometry": {"length": 30, "supports": [0.3, 10, 24]}}
    assert ages.camber_stations(result) == [5, 17, 30]


def test_a_log_scale_gives_each_decade_the_same_room():
    assert list(map(Scale(1, 1000, 0, 300, log=True), (1, 10, 100))) == pytest.approx([0, 100, 200])
    assert [label for label in log_ticks(0.4, 30).values() if label] == ["0.5", "1", "2", "5", "10", "20"]
    assert list(log_ticks(28, 29).values()) == ["28", "29"]
