import json

import pytest

from losses.examples import EXAMPLES
from tests.losses.checker import assert_sound, faults_of_working
from tests.losses.members import calculate, harped, member, millimetres, parabola, straight, tendon

FRICTION = {"friction": {"mu": 0.2, "wobble": "0.002 /m"}, "anchor_set": "6 mm", "duct_diameter": "70 mm"}
LOADED = {
    "humidity": 70,
    "self_weight": None,
    "concrete": {"cube_strength": "50 MPa", "unit_weight": "25 kN/m3"},
    "report_at": millimetres(0, 300, 2000, 10000, 17500, 20000),
    "rebar": [{"area": "1500 mm2", "y": "50 mm", "modulus": "200 GPa"}],
    "loads": [
        {"kind": "permanent", "point": "40 kN", "at": "7 m", "age": "60 d"},
        {"kind": "permanent", "axial": "100 kN"},
        {"kind": "permanent", "moments": [["0 m", "0 kN*m"], ["10 m", "50 kN*m"], ["20 m", "0 kN*m"]]},
        {"kind": "live", "line": "6 kN/m", "from": "1 m", "to": "19 m"},
    ],
}
MEMBERS = {
    "pretensioned": member(
        tendon("pretensioned", harped(300), transfer_length="800 mm"),
        tendon("pretensioned", straight(400), debond={"left": "2 m"}),
        supports=["0.5 m", "18 m"],
    ),
    "continuous": member(
        tendon("bonded", harped(300), jacking="both", number=2, **FRICTION),
        tendon("bonded", parabola(200, 2000, 12000), jacking="right-then-left", **FRICTION),
        tendon("bonded", straight(-200), jacking="right", age="30 d", **FRICTION),
        supports=["0 m", "9 m", "20 m"],
    ),
    "mixed": member(
        tendon("pretensioned", straight(400)),
        tendon("unbonded", parabola(300), datum=0.2, measured_elongation={"left": "108 mm"}, **FRICTION),
    ),
}


@pytest.mark.parametrize("units", ["si", "us"])
@pytest.mark.parametrize("name", EXAMPLES)
def test_a_calculator_confirms_every_line_of_every_example(name, units):
    result = calculate(EXAMPLES[name].document | {"units": units})
    assert sum(step["kind"] == "formula" for step in result["steps"]) > 10
    assert json.loads(json.dumps(result, allow_nan=False)) == result
    assert_sound(result)


@pytest.mark.parametrize("options", [{}, {"net_section": True, "anchor_set_model": "uniform"}], ids=["plain", "net"])
@pytest.mark.parametrize("method", ["immediate", "aci-423"])
@pytest.mark.parametrize("name", MEMBERS)
def test_a_calculator_confirms_the_working_at_ends_kinks_and_jumps(name, method, options):
    assert_sound(calculate(MEMBERS[name] | LOADED | {"method": {"name": method, **options}}))


@pytest.mark.parametrize(
    ("change", "fault"),
    [
        ({"text": "6.01", "value": 6.01}, "a calculator gives"),
        ({"unit": "kN"}, "Cannot convert"),
        ({"formula": "2 * g"}, "no earlier step"),
        ({"substituted": "2 * (4 MPa)", "text": "8", "value": 8}, "not the numbers"),
    ],
)
def test_the_checker_finds_a_wrong_line(change, fault):
    given = {"symbol": "f", "kind": "given", "text": "3", "value": 3, "unit": "MPa", "x": 0, "everywhere": True}
    given |= {"title": "Stress", "reference": "Input"}
    line = given | {"kind": "formula", "formula": "2 * f", "substituted": "2 * (3 MPa)"}
    line |= {"symbol": "d", "text": "6", "value": 6}
    assert not faults_of_working({"steps": [given, line]})
    assert fault in faults_of_working({"steps": [given, line | change]})[0]
