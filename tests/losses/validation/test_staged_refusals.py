"""Structures that cannot be built are refused, with the field and the age."""

import pytest

import losses
from tests.losses.members import member, parabola, straight, tendon

HALVES = [tendon("pretensioned", straight(0, start, start + 10_000)) for start in (0, 10_000)]
THREE = ["0 m", "10 m", "20 m"]
JOINT = [{"at": "10 m", "until_age": "30 d"}]
DRAPE = {"ends": "500 mm", "low": "100 mm", "high": "900 mm"}
MOMENTS = [["0 m", "0 kN*m"], ["10 m", "50 kN*m"], ["20 m", "0 kN*m"]]


def middle(**support):
    return ["0 m", {"at": "10 m", **support}, "20 m"]


def change(x, curve="step", **section):
    return {"x": x, "curve": curve, "section": section}


def draped(**changes):
    return tendon(drape=DRAPE | changes) | {"profile": None}


def pull(age, stress="1400 MPa"):
    return {"age": age, "jacking_stress": stress}


REFUSED = [
    (member(supports=["5 m"]), "supports", "mechanism at transfer"),
    (member(supports=["0 m", {"at": "20 m", "until_age": "30 d"}]), "supports[1].until_age", "mechanism at 30 d"),
    (member(supports=["0 m", {"at": "20 m", "from_age": "30 d"}]), "supports", "mechanism at transfer"),
    (member(*HALVES, joints=JOINT), "joints[0].until_age", "from 0 m to 10 m is free to move"),
    (member(*HALVES, joints=JOINT, supports=middle(until_age="20 d")), "supports[1].until_age", "mechanism at 20 d"),
    (member(tendon(age="20 d"), joints=JOINT, supports=THREE), "tendons[0].age", "at 20 d across the open joint"),
    (member(tendon("pretensioned"), joints=JOINT, supports=THREE), "tendons[0].profile", "across the open joint"),
    (
        member(*HALVES, joints=JOINT, supports=middle(rotational_stiffness="fixed")),
        "supports[1].from_age",
        "still open",
    ),
    (member(joints=[{"at": "20 m"}]), "joints[0].at", "inside the member"),
    (member(supports=middle(from_age="30 d", until_age="20 d")), "supports[1].until_age", "before it arrives"),
    (member(supports=middle(until_age="3 d")), "supports[1].until_age", "before transfer"),
    (member(supports=middle(until_age="30 d"), ages={}), "ages.transfer", "first stressing"),
    (member(supports=middle(settlement="5 mm")), "supports[1].settlement_age", "missing"),
    (
        member(supports=middle(settlement="5 mm", settlement_age="9 d", from_age="20 d")),
        "supports[1].settlement_age",
        "at 9 d",
    ),
    (member(supports=middle(rotational_stiffness="rigid")), "supports[1].rotational_stiffness", '"fixed"'),
    (
        member(supports=middle(columns=[{"depth": "1 m", "height": "4 m", "far_end": "fixed"}])),
        "supports[1].columns[0].width",
        "missing",
    ),
    (member(supports=["0 m", {"at": "0 m", "from_age": "20 d"}, "20 m"]), "supports[1].at", "at the same time"),
    (member(section_changes=[change("8 m"), change("4 m")]), "section_changes[1].x", "left to right"),
    (member(section_changes=[change("21 m", "straight")]), "section_changes[0].x", "beyond"),
    (
        member(section_changes=[change("5 m", web_width="100 mm")]),
        "section_changes[0].section.web_width",
        "does not apply",
    ),
    (
        member(section_changes=[change("5 m", shape="tee", depth="1 m")]),
        "section_changes[0].section.web_width",
        "missing",
    ),
    (
        member(section_changes=[change("5 m", "straight", shape="standard", name="AASHTO Type IV")]),
        "section_changes[0].curve",
        "Only a step",
    ),
    (
        member(section_changes=[change("5 m", depth="400 mm"), change("9 m", depth="1 m")]),
        "tendons[0].profile[1].e",
        "outside the concrete",
    ),
    (member(plan=[{"from": "0 m", "to": "20 m", "radius": "-0.3 m"}]), "plan[0].radius", "section is wide"),
    (member(plan=[{"from": "0 m", "to": "9 m", "radius": "90 m"}] * 2), "plan[1].from", "left to right"),
    (member(tendon("external", parabola(300))), "tendons[0].profile[1].curve", "straight between"),
    (member(tendon(drape=DRAPE)), "tendons[0].drape", "Only one"),
    (member(draped(low=["1 m"] * 3), supports=THREE), "tendons[0].drape.low", "one for each span: 2"),
    (member(draped(high=None), supports=THREE), "tendons[0].drape.high", "missing"),
    (member(draped(high="1100 mm"), supports=THREE), "tendons[0].drape.high", "outside the concrete"),
    (member(tendon(restressing=[pull("30 d"), pull("20 d")])), "tendons[0].restressing[1].age", "at 30 d"),
    (member(tendon(restressing=[pull("30 d", "1900 MPa")])), "tendons[0].restressing[0].jacking_stress", "break"),
    (
        member(tendon(jacking="left-then-right", second_jacking_force="2 MN")),
        "tendons[0].second_jacking_force",
        "break",
    ),
    (member(tendon(), tendon(age="30 d", removed_age="20 d")), "tendons[1].removed_age", "at 30 d"),
    (member(tendon(removed_age="20 d")), "tendons[0].removed_age", "at least one"),
    (member(tendon(restressing=[pull("30 d")]), method="lump-sum"), "tendons[0].restressing", "Time-step analysis"),
    (
        member(supports=middle(from_age="30 d"), loads=[{"kind": "permanent", "moments": MOMENTS}]),
        "loads[0].age",
        "at 30 d",
    ),
    (
        member(*HALVES, supports=THREE, joints=[{"at": "10 m"}], loads=[{"kind": "live", "moments": MOMENTS}]),
        "loads[0].moments",
        "hinge",
    ),
    (member(rebar=[{"area": "100 mm2", "modulus": "200 GPa"}]), "rebar[0].y", "missing"),
]


@pytest.mark.parametrize(("document", "path", "words"), REFUSED, ids=[f"{path}: {words}" for _, path, words in REFUSED])
def test_it_is_refused_with_its_field(document, path, words):
    problems = losses.validate(document)
    assert any(item["path"] == path and words in item["message"] for item in problems), problems
    with pytest.raises(losses.InputError):
        losses.calculate(document)


def test_too_many_changes_of_too_many_supports_are_refused():
    props = [{"at": f"{0.15 * place:.2f} m", "until_age": f"{10 + place} d"} for place in range(1, 121)]
    [refused] = losses.validate(member(supports=["0 m", *props, "20 m"]))
    assert refused["path"] == "supports"
    assert "120 different ages" in refused["message"]


def test_a_high_point_with_no_inner_support_is_a_warning():
    warnings = losses.calculate(member(draped())).to_dict()["warnings"]
    assert any("high point is ignored" in warning["message"] for warning in warnings)


def test_a_drop_in_span_hangs_from_two_cantilevers():
    thirds = [tendon("pretensioned", straight(0, *ends)) for ends in ((0, 7000), (7000, 13_000), (13_000, 20_000))]
    hinges = [{"at": "7 m"}, {"at": "13 m"}]
    assert not losses.validate(member(*thirds, supports=["0 m", "6 m", "14 m", "20 m"], joints=hinges))
