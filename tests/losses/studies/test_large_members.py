"""A study of a large member stays within the memory of one calculation, and Compare within a bound on its work."""

import gc
from functools import partial

import pytest

import losses
from harness.large_members import beam, pulls, tendon
from losses.staging.member import Member
from losses.studies import memory
from losses.studies.comparison import allowance
from losses.working.terms import Symbol


def reasons(data):
    return {item["method"]: item["problems"][0]["message"] for item in data["left_out"]}


@pytest.mark.parametrize(("bound", "words"), [("MAX_MEGABYTES", "too much memory"), ("MAX_SECONDS", "take too long")])
def test_beyond_a_bound_only_the_members_own_method_is_calculated(monkeypatch, bound, words):
    monkeypatch.setattr(allowance, bound, 0)
    data = losses.compare(beam("time-step")).to_dict()
    assert [method["method"] for method in data["methods"]] == ["time-step"]
    assert len(reasons(data)) > 10
    assert all(words in reason for reason in reasons(data).values())


def test_the_methods_are_calculated_in_their_order_until_the_time_is_spent(monkeypatch):
    whole = [method["title"] for method in losses.compare(beam("immediate")).to_dict()["methods"]]
    monkeypatch.setattr(allowance, "MAX_SECONDS", 0.4)
    *others, own = [method["title"] for method in losses.compare(beam("immediate")).to_dict()["methods"]]
    assert own == whole[-1]
    assert 0 < len(others) < len(whole) - 1
    assert others == whole[: len(others)]


def test_a_method_that_does_not_cover_the_member_says_so_rather_than_that_it_is_too_large(monkeypatch):
    monkeypatch.setattr(allowance, "MAX_SECONDS", 0)
    found = reasons(losses.compare(beam("immediate", tendons=[tendon(restressing=pulls(1))])).to_dict())
    assert "does not cover restressing" in found["aci-423"]
    assert "take too long" in found["time-step"]


@pytest.mark.parametrize("study", [losses.compare, partial(losses.vary, path="humidity", points=2)])
def test_nothing_of_an_earlier_calculation_waits_to_be_freed_when_the_next_one_starts(monkeypatch, study):
    waiting = []
    build = Member.__init__

    def watched(member, *arguments):
        waiting.append(sum(type(each) is Symbol for each in gc.get_objects()))
        build(member, *arguments)

    monkeypatch.setattr(Member, "__init__", watched)
    monkeypatch.setattr(memory, "_WORTH_COLLECTING_MEGABYTES", 0)
    gc.collect()
    gc.disable()
    try:
        study(beam())
    finally:
        gc.enable()
    assert len(waiting) > 2
    assert max(waiting) == waiting[0]
