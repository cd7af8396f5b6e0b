"""The advice on members that are not one straight prism on lasting bearings."""

import math

import pytest

from tests.losses.members import LENGTH, member, millimetres, parabola, straight, tendon
from tests.losses.validation.advised import codes, messages

DECK = {
    "width": "2 m",
    "thickness": "200 mm",
    "age": "60 d",
    "concrete": {"strength": "30 MPa", "unit_weight": "25 kN/m3"},
}
TWO_SPANS = millimetres(0, 10_000, 20_000)
JOINT = [{"at": "10 m", "until_age": "60 d"}]
HAUNCH = [
    {"x": "10 m", "curve": "parabola-flat-start", "section": {"depth": "1800 mm"}},
    {"x": "20 m", "curve": "parabola-flat-end", "section": {"depth": "1000 mm"}},
]
FRICTION = {"mu": 0, "wobble": "0.005 /m"}


def heights(*points, key="y", **more):
    return [{"x": f"{x} m", key: f"{height} mm", **more} for x, height in points]


def draped(**drape):
    return tendon(drape={"ends": "500 mm", "low": "150 mm"} | drape) | {"profile": None}


def girders(gap=0):
    return [tendon("pretensioned", straight(200, *ends)) for ends in ((0, 10_000 - gap), (10_000 + gap, LENGTH))]


def arc(degrees, start=0, end=20):
    return [{"from": f"{start} m", "to": f"{end} m", "radius": f"{(end - start) / math.radians(degrees)} m"}]


def has(document, code, words):
    """Whether there is just one warning with this code, which has these words; or none, if there are no words."""
    return [words in message for message in messages(document, code)] == [True] * bool(words)


SOUND = {
    "cantilever": member(tendon(profile=straight(-200)), supports=[{"at": "0 m", "rotational_stiffness": "fixed"}]),
    "balanced cantilever on two walls": member(
        tendon(profile=straight(-200)), supports=[{"at": f"{x} m", "rotational_stiffness": "fixed"} for x in (9, 11)]
    ),
    "drape": member(draped(high="850 mm"), supports=TWO_SPANS),
    "depths below the top": member(tendon(profile=heights((0, 500), (10, 850), (20, 500), key="d"))),
    "struts": member(tendon("external", heights((0.6, 500), (7, -900), (13, 0), (19.4, 500)))),
    "strengthened late": member(
        tendon(),
        tendon("external", heights((0, 500), (10, -100), (20, 500)), age="40 y"),
        loads=[{"kind": "permanent", "line": "5 kN/m", "age": "40 y"}],
        ages={"transfer": "7 d", "final": "100 y"},
    ),
    "straight under a haunch": member(tendon(profile=straight(-100)), supports=TWO_SPANS, section_changes=HAUNCH),
    "straight in a deep midspan": member(tendon(profile=straight(-100)), section_changes=HAUNCH),
    "made continuous": member(*girders(), supports=TWO_SPANS, joints=JOINT),
    "with a closure": member(*girders(gap=300), supports=TWO_SPANS, joints=JOINT),
    "propped later": member(
        tendon("pretensioned", parabola(300)), supports=["0 m", {"at": "10 m", "from_age": "50 d"}, "20 m"]
    ),
    "set on bearings": member(
        tendon("pretensioned"),
        supports=[
            {"at": "0 m", "until_age": "8 d"},
            *({"at": f"{x} m", "from_age": "8 d"} for x in (0.05, 19.95)),
            {"at": "20 m", "until_age": "8 d"},
        ],
    ),
    "stressed in parts": member(tendon(jacking_stress=0.2, restressing=[{"age": "28 d", "jacking_stress": 0.75}])),
    "a duct used again": member(
        tendon(profile=heights((0, 500), (20, 500), z="0 mm"), system="unbonded", removed_age="30 d"),
        tendon(profile=heights((0, 500), (20, 500), z="0 mm"), age="40 d"),
    ),
}


@pytest.mark.parametrize("name", SOUND)
def test_a_sound_structure_needs_no_advice(name):
    assert codes(SOUND[name]) == []


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"plan": arc(12)}, None),
        ({"plan": arc(12.5)}, "from x = 0 m to 20 m turns through 12.5°"),
        ({"plan": arc(20), "supports": TWO_SPANS}, None),
        ({"plan": arc(7, 0, 10) + arc(-7, 10, 20)}, "14.0°"),
        ({"plan": arc(20), "supports": ["0 m", {"at": "10 m", "from_age": "30 d"}, "20 m"]}, "during construction"),
        ({"plan": arc(20), "supports": ["0 m", {"at": "10 m", "until_age": "30 d"}, "20 m"]}, "20 m turns through 20"),
        ({"plan": arc(30), "supports": TWO_SPANS}, "the worst of 2"),
        ({"plan": arc(15), "supports": [{"at": "0 m", "rotational_stiffness": "fixed"}]}, "15.0°"),
    ],
)
def test_torsion_is_warned_of_where_a_span_of_any_stage_turns_through_more_than_12_degrees(changes, words):
    assert has(member(**changes), "torsion", words)


def test_a_ring_has_no_span_no_ends_and_no_sideways_bending():
    hoop = tendon(profile=heights((0.6, 500), (188.5, 500), z="-100 mm"))
    ring = member(hoop, length="188.5 m", plan=[{"from": "0 m", "to": "188.5 m", "radius": "30 m"}])
    assert codes(ring) == ["torsion"]
    assert has(ring, "torsion", "a full ring")


@pytest.mark.parametrize(
    ("changes", "code", "words"),
    [
        ({"supports": TWO_SPANS}, "pretensioned-continuous", "joints"),
        ({"supports": millimetres(500, 19_500)}, "release-span", "let the bearings arrive"),
        ({"supports": millimetres(500, 10_000, 20_000), "joints": JOINT}, "release-span", "from x = 0 m to 10 m"),
        ({"supports": [{"at": "0 m", "rotational_stiffness": "fixed"}]}, "release-span", "fewer than two"),
    ],
)
def test_each_girder_rests_on_its_own_ends_at_release(changes, code, words):
    assert has(member(*girders(), **changes), code, words)


def test_strands_that_stop_short_of_a_joint():
    document = member(*girders(gap=2000), supports=TWO_SPANS, joints=JOINT)
    assert has(document, "short-tendon", "2 m short of the joint at x = 10 m")


def test_a_jack_is_in_a_top_pocket_by_its_height_above_the_local_soffit():
    def jacked_at(depth):
        short = tendon(profile=heights((10, 900), (19, depth), key="d"), jacking="right")
        return member(tendon(), short, section_changes=[{"x": "12 m", "section": {"depth": "2000 mm"}}])

    assert has(jacked_at(400), "short-tendon", None)
    assert has(jacked_at(600), "short-tendon", "the jack is 1 m short")


@pytest.mark.parametrize(
    "document",
    [
        member(draped(low="850 mm", high="150 mm"), supports=TWO_SPANS),
        member(tendon(profile=heights((0, 500), (10, 1600), (20, 500), key="d")), supports=TWO_SPANS)
        | {"section_changes": HAUNCH},
    ],
)
def test_an_upside_down_drape_is_found_in_any_section(document):
    assert has(document, "inverted-profile", "a low point over the support at x = 10 m")


@pytest.mark.parametrize(("support", "words"), [(16, "overhang of 4 m hogs the member at x = 16 m"), (18.5, None)])
def test_a_drape_over_a_long_overhang(support, words):
    assert has(member(draped(), supports=["0 m", f"{support} m"]), "drape-over-overhang", words)


def test_ducts_overlap_where_the_web_has_narrowed():
    def ducts(width):
        narrowed = [{"x": "5 m", "section": {"width": width}}]
        return member(*[tendon(profile=straight(start=6000), duct_diameter="80 mm")] * 2, section_changes=narrowed)

    assert has(ducts("150 mm"), "tendons-overlap", "overlap")
    assert has(ducts("300 mm"), "tendons-overlap", None)


def test_prestress_is_unbalanced_once_a_temporary_tendon_is_removed():
    def pair(**more):
        left, right = (heights((0, 500), (20, 500), z=f"{z} mm") for z in (-100, 100))
        return member(tendon(profile=left), tendon("unbonded", right, **more))

    assert has(pair(), "sideways-bending", None)
    # 1400 kN at 100 mm, over 1000 x 400² / 6 mm³, is 5.25 MPa.
    assert has(pair(removed_age="30 d"), "sideways-bending", "The prestress lies 100 mm to one side")
    assert has(pair(removed_age="30 d"), "sideways-bending", "±5.3 MPa")


@pytest.mark.parametrize(("weight", "words"), [("12 kN/m", "varies by 80 %"), ("0 kN/m", None), (None, None)])
def test_a_typed_self_weight_does_not_follow_the_section(weight, words):
    assert has(member(section_changes=HAUNCH, self_weight=weight), "uniform-self-weight", words)


@pytest.mark.parametrize(
    ("curve", "inertia", "words"),
    [("straight", 0.1, "From x = 0 m to 8 m"), ("straight", 0.033, None), ("step", 0.1, None)],
)
def test_properties_are_interpolated_along_a_taper(curve, inertia, words):
    section = {"shape": "properties", "area": "0.5 m2", "inertia": "0.03 m4", "depth": "1 m", "centroid": "0.5 m"}
    change = {"x": "8 m", "curve": curve, "section": {"inertia": f"{inertia} m4"}}
    assert has(member(section=section, section_changes=[change]), "interpolated-properties", words)


def middle(**support):
    return {"supports": ["0 m", {"at": "10 m"} | support, "20 m"]}


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        (middle(rotational_stiffness="150 kN*m"), "Support 2: the rotational stiffness"),
        (middle(horizontal_stiffness="40 kN/m"), "horizontal stiffness"),
        (middle(vertical_stiffness="500 kN/m"), "vertical stiffness"),
        (middle(settlement="0.02 mm", settlement_age="30 d"), "settlement"),
        (middle(until_age="28 y", from_age="20 d") | {"ages": {"transfer": "7 d", "final": "50 y"}}, "it leaves"),
        (middle(columns=[{"diameter": "24 mm", "height": "4 m", "far_end": "fixed"}]), "column 1: the diameter"),
        (middle() | {"joints": [{"at": "10 m", "until_age": "20 y"}], "tendons": girders()}, "Joint 1"),
        ({"section_changes": [{"x": "7 mm", "section": {"depth": "1.2 m"}}]}, "Change of section 1: the position"),
        ({"section_changes": [{"x": "7 m", "section": {"width": "20 mm"}}]}, "Change of section 1: the width"),
        (
            {
                "section_changes": [{"x": "7 m", "section": {"depth": "120 mm"}}],
                "tendons": [tendon(profile=heights((0, 60), (20, 60), key="d"))],
            },
            "The depth varies",
        ),
        ({"plan": [{"from": "0 m", "to": "20 mm", "radius": "100 m"}]}, "Curve in plan 1"),
        ({"rebar": [{"area": "500 mm2", "d": "2 mm", "modulus": "200 GPa"}]}, "the depth"),
        ({"tendons": [tendon(profile=heights((0, 500), (20, 2), key="d"))]}, "2 mm below the top"),
        ({"tendons": [draped(low="1.5 mm")]}, "1.5 mm above the soffit"),
        ({"tendons": [tendon("external", heights((0, 500), (10, -7620), (20, 500)))]}, "outside the section"),
        ({"tendons": [tendon(jacking_stress=0.1, restressing=[{"age": "28 d", "jacking_stress": 0.75}])]}, "only 0.1"),
        ({"deck": DECK | {"weight": "2 kN/m"}}, "itself weighs 10 kN/m"),
        ({"deck": DECK | {"weight": "13 kip/ft"}}, "itself weighs 10 kN/m"),
        ({"deck": DECK | {"concrete": DECK["concrete"] | {"unit_weight_for_modulus": "28 kN/m3"}}}, "for the modulus"),
    ],
)
def test_a_slip_in_the_structure(changes, words):
    assert any(words in message for message in messages(member(**changes), "unlikely-value"))


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        # The first jack leaves 1400 exp(-0.1) = 1267 MPa at the far end.
        ({"jacking": "left-then-right", "second_jacking_stress": "1280 MPa"}, "brings that end to 1267 MPa"),
        ({"jacking": "left-then-right", "second_jacking_stress": "1350 MPa"}, None),
        ({"restressing": [{"age": "28 d", "jacking_stress": "700 MPa"}]}, "the pull at 28 d goes to 700 MPa"),
        ({"restressing": [{"age": "28 d", "jacking_stress": "1400 MPa"}]}, None),
    ],
)
def test_a_pull_that_does_little(changes, words):
    assert has(member(tendon(friction=FRICTION, **changes)), "low-pull", words)


def test_an_external_tendon_has_no_wobble():
    assert has(member(tendon("external", friction=FRICTION)), "unlikely-wobble", "between its deviators")


@pytest.mark.parametrize(
    ("document", "words"),
    [
        (member(level_face="soffit"), "level_face changes nothing"),
        (member(level_face="soffit", section_changes=[{"x": "5 m", "section": {"width": "1 m"}}]), "level_face"),
        (member(level_face="soffit", section_changes=HAUNCH), None),
        (member(tendon("unbonded"), method={"name": "immediate", "transformed_section": True}), "No steel is bonded"),
        (member(method={"name": "immediate", "transformed_section": True}), None),
        (member(tendon(second_jacking_stress=0.7)), 'its jacking is "left": second_jacking_stress.'),
        (member(tendon("pretensioned", second_jacking_stress=0.7)), '"pretensioned": second_jacking_stress.'),
    ],
)
def test_an_input_that_changes_nothing(document, words):
    assert has(document, "ignored-input", words)


def test_mild_steel_counts_in_a_transformed_section(method):
    rebar = [{"area": "500 mm2", "y": "50 mm", "modulus": "200 GPa"}]
    document = member(rebar=rebar, method=method(uses=[]) | {"transformed_section": True})
    assert has(document, "ignored-rebar", "only in the transformed section")
