import json

import pytest

from losses.errors import InputError
from losses.examples import EXAMPLES
from losses.validation import preview, read, validate

DECK = {
    "width": "2 m",
    "thickness": "200 mm",
    "age": "60 d",
    "concrete": {"strength": "30 MPa", "unit_weight": "25 kN/m3"},
}


def paths(document):
    return sorted(item["path"].replace("tendons[0].", "T.") for item in validate(document))


def moments(*positions):
    return {"loads[0].line": None, "loads[0].moments": [[f"{x} m", "10 kN*m"] for x in positions]}


@pytest.mark.parametrize("name", EXAMPLES)
def test_an_example_is_sound(name):
    document = EXAMPLES[name].document
    before = json.dumps(document)
    assert validate(document) == []
    assert len(read(document).layouts) == len(document["tendons"])
    assert json.dumps(document) == before


FAULTS = [
    ("length", {"length": 24}),
    ("lenght", {"lenght": "24 m"}),
    ("humidity", {"humidity": float("nan")}),
    ("humidity", {"humidity": 10**5000}),
    ("humidity", {"humidity": None}),
    ("method.name", {"method.name": "aci-432"}),
    ("method.name", {"method.name": ["aci-423"]}),
    ("method.net_section", {"method.net_section": "yes"}),
    ("section.web_width", {"section.web_width": None}),
    ("section.web_width", {"section.web_width": "2 m"}),
    ("section.void_count", {"section.void_count": 2}),
    ("concrete.strength", {"concrete.strength": None}),
    ("supports[1]", {"supports": ["0 m", "25 m"]}),
    ("supports[2]", {"supports": ["0 m", "12 m", "12 m"]}),
    ("report_at[1]", {"report_at": ["1 m", "25 m"]}),
    ("ages.final", {"ages.final": "7 d"}),
    ("ages.transfer", {"ages.transfer": None, "T.age": "20 d"}),
    ("rebar[0].y", {"rebar": [{"area": "500 mm2", "y": "1300 mm", "modulus": "200 GPa"}]}),
    ("rebar[0].area", {"rebar": [{"area": "0.5 m2", "y": "50 mm", "modulus": "200 GPa"}]}),
    ("given.specific_creep", {"given": {"creep_coefficient": 2, "specific_creep": "5e-5 /MPa"}}),
    ("given.relaxation[1][0]", {"given.relaxation": [["5 m", "40 MPa"], ["5 m", "50 MPa"]]}),
    ("loads[0].line", {"loads[0].line": None}),
    ("loads[0].point", {"loads[0].point": "5 kN", "loads[0].at": "1 m"}),
    ("loads[0].at", {"loads[0].line": None, "loads[0].point": "5 kN"}),
    ("loads[0].at", {"loads[0].at": "1 m"}),
    ("loads[0].to", {"loads[0].from": "5 m", "loads[0].to": "4 m"}),
    ("loads[0].to", {"loads[0].to": "25 m"}),
    ("loads[0].from", {"loads[0].from": "24 m"}),
    ("loads[0].age", {"loads[0].age": "7 d"}),
    ("loads[0].age", {"loads[0].age": "20000 d"}),
    ("loads[0].moments", moments(0, 12)),
    ("loads[0].moments[2][0]", moments(0, 12, 6, 24)),
    ("loads[0].moments[3][0]", moments(0, 12, 12, 12, 24)),
    ("T.area", {"T.size": None, "T.count": None}),
    ("T.size", {"T.area": "1500 mm2"}),
    ("T.size", {"T.size": "14 mm"}),
    ("T.count", {"T.count": None}),
    ("T.count", {"T.size": None, "T.area": "150 mm2"}),
    ("T.area", {"T.size": None, "T.count": None, "T.area": "1500 cm2"}),
    ("T.jacking_stress", {"T.jacking_stress": None}),
    ("T.jacking_stress", {"T.jacking_stress": 0}),
    ("T.jacking_stress", {"T.jacking_stress": "1861 MPa"}),
    ("T.jacking_force", {"T.jacking_force": "2000 kN"}),
    ("T.jacking_force", {"T.jacking_stress": None, "T.jacking_force": "2800 kN"}),
    ("T.steel.yield_strength", {"T.steel.yield_strength": "1900 MPa"}),
    ("T.friction", {"T.friction": None}),
    ("T.friction.wobble", {"T.friction.unintended_angle": None}),
    ("T.friction.unintended_angle", {"T.friction.wobble": "0.001 /m"}),
    ("T.anchor_set", {"T.anchor_set": "600 mm"}),
    ("T.age", {"T.age": "7 d"}),
    ("T.datum", {"T.datum": "1400 MPa"}),
    ("T.datum", {"T.datum": "2100 kN"}),
    ("T.measured_elongation.right", {"T.measured_elongation": {"left": "150 mm", "right": "10 mm"}}),
    ("T.measured_elongation.right", {"T.measured_elongation": {"left": "80 mm"}, "T.jacking": "both"}),
    ("T.debond.left", {"T.system": "pretensioned", "T.debond": {"left": "14 m", "right": "10 m"}}),
    ("T.profile[0].y", {"T.profile[0].y": None}),
    ("T.profile[0].e", {"T.profile[0].e": "0 mm"}),
    ("T.profile[0].y", {"T.profile[0].y": "1400 mm"}),
    ("T.profile[0].z", {"T.profile[0].z": "400 mm"}),
    ("T.profile[0].curve", {"T.profile[0].curve": "parabola-flat-end"}),
    ("T.profile[1].x", {"T.profile[1].x": "0 m"}),
    ("T.profile[1].x", {"T.profile[1].x": "25 m"}),
    ("T.profile[1].sag", {"T.profile[1].sag": None}),
    ("T.profile[1].sag", {"T.profile[1].curve": "straight"}),
    ("T.profile[1].y", {"T.profile[1].sag": "900 mm"}),
]


@pytest.mark.parametrize(("path", "changes"), FAULTS, ids=[path for path, _ in FAULTS])
def test_one_fault_is_one_problem_at_its_field(changed, path, changes):
    assert paths(changed(changes)) == [path]


@pytest.mark.parametrize(
    "changes",
    [
        moments(0, 12, 12, 24),
        {"ages.curing_ends": "20 d"},
        {"loads[0].age": "2 weeks", "T.age": "336 h"},
        {"concrete.strength": None, "concrete.cube_strength": "50 MPa"},
        {"T.measured_elongation": {"left": "150 mm", "right": "0 mm"}},
        {"T.jacking_stress": None, "T.jacking_force": "2000 kN", "T.datum": "200 kN"},
        {"length": "78.740157 ft"},
        {"method.name": "immediate", "concrete": {"modulus": "35 GPa", "modulus_at_transfer": "30 GPa"}}
        | {"self_weight": "20 kN/m"},
    ],
)
def test_unusual_but_sound_input_is_read(changed, changes):
    assert validate(changed(changes)) == []


def test_all_problems_come_at_once(changed):
    changes = {"humidity": 175, "T.anchor_set": "600 mm", "T.profile[0].y": "2 m", "T.nmae": "A", "loads[1].to": "30 m"}
    document = changed(changes | {"T.name": 5, "concrete.unit_weight": "25 kN"})
    document["tendons"].append(changed({"T.anchor_set": "600 mm"})["tendons"][0])
    with pytest.raises(InputError) as caught:
        read(document)
    assert caught.value.problems == validate(document)
    expected = ["T.name", "T.nmae", "T.profile[0].y", "concrete.unit_weight", "humidity", "loads[1].to"]
    assert paths(document) == [*expected, "tendons[1].anchor_set"]


def test_an_unknown_method_is_given_the_nearest(changed):
    assert 'Did you mean "aci-423"?' in validate(changed({"method.name": "ACI 423"}))[0]["message"]


def test_each_need_of_a_method_is_named(changed, method):
    needs = ["section.volume_to_surface", "concrete.strength", "ages.final", "given.fcir", "tendons[0].bed_time"]
    changes = {
        "method": method(required_inputs=lambda *_: needs),
        "concrete.strength": None,
        "concrete.cube_strength": "50 MPa",
    }
    assert paths(changed(changes)) == ["T.bed_time", "given.fcir"]
    assert all("Trial" in item["message"] for item in validate(changed(changes)))
    bare = changed(changes | {"section.volume_to_surface": None, "ages.final": None}, "aci-318-double-tee")
    assert paths(bare) == ["T.bed_time", "ages.final", "given.fcir", "section.volume_to_surface"]


def test_a_method_refuses_a_system_that_it_does_not_cover(changed, method):
    assert paths(changed({"method": method(systems=["pretensioned"])})) == ["T.system"]


@pytest.mark.parametrize(
    ("deck", "expected"),
    [
        ({}, []),
        ({"age": "1 d"}, ["deck.age"]),
        ({"composite_age": "50 d"}, ["deck.composite_age"]),
        ({"haunch": "2 in"}, ["section.top_width"]),
        ({"concrete": {"unit_weight": "150 pcf"}}, ["deck.concrete.strength"]),
    ],
)
def test_a_deck(changed, method, deck, expected):
    changes = {"method": method(uses=["deck"]), "deck": DECK | deck, "ages.transfer": "2 d"}
    assert paths(changed(changes, "aci-318-double-tee")) == expected


def test_a_section_or_tendons_alone_are_checked(changed):
    document = changed({"section.web_width": "2 m", "T.profile[1].x": "0 m", "T.jacking_stress": "2000 MPa"})
    assert "section.web_width" in paths({"section": document["section"]})
    assert {"T.profile[1].x", "T.jacking_stress"} < set(paths({"tendons": document["tendons"]}))


def test_a_preview_draws_a_tendon_that_is_outside(changed):
    drawn = preview(changed({"T.profile[1].sag": "900 mm", "concrete": None}))
    assert min(drawn["geometry"]["tendons"][0]["y"]) == pytest.approx(800 - 900)
    assert drawn["geometry"]["section"]["area"] == 1800 * 180 + 450 * 1120
    assert {item["path"] for item in drawn["problems"]} == {"concrete", "tendons[0].profile[1].y"}


def test_too_many_tendons_are_refused(changed):
    tendon = changed({"T.number": 500})["tendons"][0]
    [found] = validate(changed({"tendons": [tendon] * 5}))
    assert found["path"] == "tendons" and "2000" in found["message"]


def test_too_many_positions_for_the_tendons_are_refused(changed):
    tendon = changed({"T.number": 1, "T.count": 1})["tendons"][0]
    stations = [f"{x} cm" for x in range(600)]
    assert validate(changed({"tendons": [tendon] * 100, "report_at": stations})) == []
    assert paths(changed({"tendons": [tendon] * 200, "report_at": stations})) == ["tendons"]


def test_a_huge_or_endless_document_is_refused_unread(changed):
    endless = changed({})
    endless["given"] = endless
    for document in (endless, changed({"report_at": ["1 m"] * 100_000})):
        [found] = validate(document)
        assert "more than 50000 values" in found["message"]


def test_a_flood_of_problems_is_cut_short_and_counted(changed):
    found = validate(changed({"report_at": [1] * 1000, "supports": [1] * 7}))
    assert (len(found), found[-1]["message"]) == (1001, "7 more problems are not listed.")


def test_a_method_that_takes_no_deck_refuses_one(changed, method):
    assert paths(changed({"method": method(uses=[]), "deck": DECK})) == ["deck"]
