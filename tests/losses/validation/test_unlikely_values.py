"""Each value here is one of an example, typed in another unit."""

import pytest

from tests.losses.members import member, straight, tendon
from tests.losses.validation.advised import advised, codes, messages

PROPERTIES = {"shape": "properties", "area": "0.8 m2", "depth": "1.3 m", "centroid": "0.8 m"}
REBAR = {"area": "500 mm2", "y": "50 mm", "modulus": "200 GPa"}


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"T.anchor_set": "0.006 mm"}, "anchor set"),
        ({"T.anchor_set": "0.375 mm"}, "anchor set"),
        ({"T.anchor_set": "6 cm"}, "anchor set"),
        ({"T.duct_diameter": "8 mm"}, "duct diameter"),
        ({"T.duct_diameter": "80 cm"}, "duct diameter"),
        ({"T.profile[1].sag": "0.64 mm"}, "a sag of 0.64 mm"),
        ({"T.profile[1].sag": "25 mm"}, "a sag of 25 mm"),
        ({"T.profile": [{"x": f"{x} m", "e": "0.35 mm"} for x in (0, 24)]}, "eccentricity"),
        ({"T.profile": [{"x": f"{x} m", "y": "0.24 mm"} for x in (0, 24)]}, "above the soffit"),
        ({"T.profile": [{"x": f"{x} mm", "y": "800 mm"} for x in (0, 24)]}, "the profile is only"),
        ({"T.profile": [{"x": f"{x} ft", "y": "800 mm"} for x in (0, 24)]}, "The tendons run only"),
        ({"T.profile": [{"x": x, "e": e} for x, e in (("0 m", "0 m"), ("9 mm", "0.5 m"), ("24 m", "0 m"))]}, "45°"),
        ({"T.jacking_stress": "202.5 MPa"}, "jacking stress"),
        ({"T.jacking_stress": None, "T.jacking_force": "206 kN"}, "jacking force of the whole tendon"),
        ({"T.steel.strength": "270 MPa", "T.size": None, "T.count": None, "T.area": "1500 mm2"}, "tensile strength"),
        ({"T.steel.modulus": "28500 MPa"}, "steel modulus"),
        ({"T.steel.yield_strength": "243 MPa"}, "yield strength"),
        ({"T.size": None, "T.count": None, "T.area": "15 mm2"}, "A steel area of 30 mm2"),
        ({"T.friction.mu": 0.002}, "friction coefficient"),
        ({"cover": "1.5 mm"}, "required cover"),
        ({"T.datum": "0.2 %"}, "datum"),
        ({"ages.final": "100 d"}, "final age"),
        ({"ages.final": "18250 h"}, "final age"),
        ({"ages.final": "18250 y"}, "final age"),
        ({"ages.transfer": "14 h"}, "early for post-tensioning"),
        ({"ages.transfer": "14 y", "loads": []}, "age at transfer"),
        ({"ages.curing_ends": "4 h"}, "end of curing"),
        ({"loads[0].age": "28 y"}, "the age"),
        ({"concrete.strength": "6 MPa", "concrete.strength_at_transfer": None}, "the strength"),
        ({"concrete.strength": "40 ksi"}, "the strength"),
        ({"concrete.strength_at_transfer": "4.5 MPa"}, "strength at transfer"),
        ({"concrete.modulus": "4500 MPa"}, "the modulus"),
        ({"concrete.modulus_at_transfer": "28000 ksi"}, "modulus at transfer"),
        ({"concrete.modulus_of_rupture": "0.53 MPa"}, "modulus of rupture"),
        ({"concrete.unit_weight": "40 kN/m3"}, "unit weight"),
        ({"section.volume_to_surface": "3.5 mm"}, "volume to surface"),
        ({"section.web_width": "18 mm"}, "web width"),
        ({"section": PROPERTIES | {"inertia": "1.3e7 mm4", "volume_to_surface": "130 mm"}}, "second moment"),
        ({"section.depth": "1300 cm"}, "A span of 24 m"),
        ({"supports": ["0 ft", "24 ft"]}, "outer supports"),
        ({"self_weight": "1.4 kN/m"}, "self weight"),
        ({"loads[0].line": "8 N/m"}, "a line load"),
        ({"loads[0].line": "8000 kN/m"}, "a line load"),
        ({"loads[1].line": "18 lb/ft"}, "A live load of only"),
        ({"loads": [{"kind": "live", "point": "200 N", "at": "12 m"}]}, "point load"),
        ({"loads": [{"kind": "live", "point": "200000 kN", "at": "12 m"}]}, "point load"),
        ({"loads": [{"kind": "live", "point": "200 kN", "at": "12 mm"}]}, "position"),
        ({"loads": [{"kind": "live", "moments": [["0 m", "0 N*m"], ["24 m", "900 N*m"]]}]}, "greatest moment"),
        ({"rebar": [REBAR | {"area": "5 mm2"}]}, "the area"),
        ({"rebar": [REBAR | {"modulus": "29000 MPa"}]}, "steel modulus"),
        ({"given.shrinkage": 0.003}, "shrinkage"),
        ({"given.relaxation": "0.05 %"}, "relaxation"),
        ({"given.specific_creep": "0.4e-6 /MPa"}, "specific creep"),
        ({"given.fcir": "0.72 psi"}, "fcir"),
        ({"method": {"name": "lump-sum", "total": "35 MPa"}}, "total loss"),
        ({"method": {"name": "en-1992", "temperature": "68 C"}}, "mean temperature, 68 °C"),
        ({"method": {"name": "time-step", "model": {"name": "aci-209", "slump": "3 mm"}}}, "slump"),
    ],
)
def test_a_slip_in_a_post_tensioned_beam(changed, changes, words):
    assert any(words in message for message in messages(changed(changes), "unlikely-value"))


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"T.transfer_length": "30 mm"}, "transfer length"),
        ({"T.transfer_length": "30 ft"}, "transfer length"),
        ({"T.debond": {"left": "6 in"}}, "debonded length at the left"),
        ({"T.bed_time": "18 d"}, "time in the bed"),
        ({"ages.transfer": "18 d"}, "late for a steam-cured member"),
        ({"ages.transfer": "1 h"}, "age at transfer"),
        ({"deck.thickness": "8 mm"}, "Deck: the thickness"),
        ({"deck.width": "8 in"}, "Deck: the width"),
        ({"deck.age": "90 h", "deck.composite_age": None}, "age at casting"),
        ({"deck.composite_age": "9 y"}, "starts to act"),
        ({"deck.concrete.strength": "4 MPa"}, "Deck concrete: the strength"),
        ({"loads[0].age": "120 h"}, "long before the deck"),
    ],
)
def test_a_slip_in_a_girder_with_a_deck(changed, changes, words):
    assert any(words in message for message in messages(changed(changes, "aashto-bulb-tee"), "unlikely-value"))


@pytest.mark.parametrize(
    "changes",
    [
        {"T.anchor_set": "1 in"},
        {"T.anchor_set": "0.5 mm", "T.steel.kind": "bar", "T.size": None, "T.count": None, "T.area": "1000 mm2"},
        {"ages.final": "2000 d"},
        {"ages.final": "120 y"},
        {"ages.final": "28 d", "loads": [], "method": {"name": "immediate"}},
        {"concrete.unit_weight": "90 pcf"},
        {"self_weight": "0 kN/m"},
        {"loads[0].line": "0.1 kN/m"},
        {"loads[0].line": "2000 kN/m", "loads[0].from": "11.8 m", "loads[0].to": "12.2 m"},
        {"method": {"name": "en-1992", "temperature": "-5 C"}},
    ],
)
def test_what_is_unusual_and_sound_passes_without_remark(changed, changes):
    assert codes(changed(changes)) == []


@pytest.mark.parametrize(("e", "warned"), [(-400, False), (400, True)])
def test_only_top_strands_may_be_pulled_lightly(e, warned):
    light = tendon("pretensioned", straight(e), area="200 mm2", jacking_stress="200 MPa")
    assert codes(member(tendon("pretensioned", straight(300)), light)) == ["unlikely-value"] * warned


def test_a_warning_gives_the_value_what_is_usual_and_what_to_do_in_the_member_s_units(changed):
    [message] = advised(changed({"T.anchor_set": "6 in", "units": "us"})).warnings
    assert message == (
        "Tendon Main: the anchor set, 6 in, is unlikely; usual is 0.25 to 0.375 in. Check the value and its unit."
    )
