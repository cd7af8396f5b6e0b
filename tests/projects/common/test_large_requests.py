"""Large requests take turns: one at a time for each person, few in all, and few waiting."""

from concurrent.futures import ThreadPoolExecutor

import pytest

from harness.processes import wait_for
from projects.common import large_requests
from projects.common.large_requests import MAX_AT_ONCE, MAX_WAITING, MAX_WAITING_OF_A_PERSON, Turns
from projects.errors import Busy


def test_a_turn_that_does_not_come_in_time_is_refused(monkeypatch):
    monkeypatch.setattr(large_requests, "MAX_SECONDS_OF_WAITING", 0)
    turns = Turns()
    turns.take(0)
    with pytest.raises(Busy):
        turns.take(0)
    for person in range(1, MAX_AT_ONCE):
        turns.take(person)
    with pytest.raises(Busy):
        turns.take(MAX_AT_ONCE)
    turns.give_back(0)
    turns.take(MAX_AT_ONCE)


@pytest.mark.parametrize(
    ("waiters", "one_more"), [([10] * MAX_WAITING_OF_A_PERSON, 10), (range(10, 10 + MAX_WAITING), 9)]
)
def test_only_so_many_wait_and_each_of_them_gets_a_turn(waiters, one_more):
    turns = Turns()

    def visit(person):
        turns.take(person)
        turns.give_back(person)
        return person

    for person in range(MAX_AT_ONCE):
        turns.take(person)
    with ThreadPoolExecutor(len(waiters)) as pool:
        served = pool.map(visit, waiters)
        wait_for(lambda: len(turns._waiting) == len(waiters))
        with pytest.raises(Busy):
            turns.take(one_more)
        turns.give_back(0)
        assert list(served) == list(waiters)
