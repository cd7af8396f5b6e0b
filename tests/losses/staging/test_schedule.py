"""The order of events, as the manual states it, and what acts after each."""

import numpy as np
from pytest import approx

from losses.staging.events import (
    AddSupport,
    ApplyLoads,
    CloseJoint,
    Cut,
    Group,
    Grout,
    MakeComposite,
    RemoveSupports,
    Settle,
    Stress,
)
from losses.staging.schedule import in_order, schedule_of
from losses.staging.supports import supports_of
from losses.structure.supports import Support
from losses.validation import read
from tests.losses.members import CONCRETE, member, tendon

DECK = {"width": "2 m", "thickness": "200 mm", "age": "60 d", "concrete": CONCRETE}


def scheduled(*tendons, **changes):
    reading = read(member(*tendons, **changes))
    return schedule_of(reading.document, reading.layouts, supports_of(reading.document))


def permanent(**age):
    return {"kind": "permanent", "line": "1 kN/m", **age}


def staged():
    tendons = tendon(age="60 d"), tendon("unbonded", order=2, number=2), tendon("pretensioned"), tendon(order=2)
    loads = [permanent(age="90 d"), permanent(), {"kind": "live", "line": "1 kN/m"}, permanent(age="60 d")]
    return scheduled(*tendons, loads=loads, deck=DECK)


def test_a_document_becomes_one_list_of_events():
    assert staged().events == [
        Stress(None, (Group(((2,),)), Group(((1, 3), (1,)))), ("self_weight",)),
        Grout(None, (3,)),
        ApplyLoads(None, ("loads[1]",)),
        Stress(60, (Group(((0,),)),)),
        Grout(60, (0,)),
        ApplyLoads(60, ("deck", "loads[3]")),
        MakeComposite(67),
        ApplyLoads(90, ("loads[0]",)),
    ]


def test_each_stage_knows_what_acts():
    schedule = staged()
    assert (schedule.after_first_stressing.stressed, schedule.after_first_stressing.bonded) == ((2, 1, 3), (2,))
    assert schedule.after_last_stressing.loads == schedule.before_deck.loads == ("self_weight", "loads[1]")
    assert schedule.before_deck.bonded == (2, 3, 0)
    assert schedule.at(59).stressed == (2, 1, 3)
    assert schedule.at(60) == schedule.after_deck == schedule.before_composite
    assert [schedule.at(age).composite for age in (66, 67)] == [False, True]
    assert schedule.loaded_after_deck.age == 90


def test_self_weight_comes_on_at_transfer_even_if_no_tendon_does():
    schedule = scheduled(tendon("unbonded", age="20 d"))
    assert [type(event) for event in schedule.events] == [ApplyLoads, Stress]
    assert schedule.at(7).loads == ("self_weight",)
    assert not schedule.loadings


def test_the_order_within_one_age():
    prop = Support(1.0)
    expected = [
        ApplyLoads(None, ()),
        AddSupport(9, prop),
        Stress(9, ()),
        Grout(9, ()),
        Cut(9, ()),
        RemoveSupports(9, (prop,)),
        Settle(9, ((prop, 1.0),)),
        ApplyLoads(9, ()),
        CloseJoint(10, 1.0),
    ]
    assert in_order(reversed(expected)) == expected


def test_a_tendon_is_grouted_after_its_last_pull():
    pulls = [{"age": "20 d", "jacking_stress": 0.7}, {"age": "40 d", "jacking_stress": 0.75}]
    schedule = scheduled(tendon(restressing=pulls), tendon(age="20 d"))
    assert [(type(event), event.age, event.tendons) for event in schedule.events] == [
        (Stress, None, (0,)),
        (Stress, 20, (0, 1)),
        (Grout, 20, (1,)),
        (Stress, 40, (0,)),
        (Grout, 40, (0,)),
    ]
    assert schedule.final.stressed == (0, 1)


def test_of_n_tendons_in_turn_a_share_of_n_less_one_over_2n_comes_later():
    shares = scheduled(tendon(number=4, order=1), tendon(number=2, order=1), tendon(order=2)).shares_stressed_later
    # Of the second's two, one follows the first's first: a half, for one of four. The first has 3 and 2 of 4 to come.
    assert shares == approx(np.array([[3 / 8, 1 / 8, 1], [5 / 8, 1 / 4, 1], [0, 0, 0]]))
