import pytest

from losses.examples import EXAMPLES
from losses.validation import read
from tests.losses.validation.advised import advised, codes

REBAR = [{"area": "500 mm2", "y": "50 mm", "modulus": "200 GPa"}]


@pytest.mark.parametrize("name", EXAMPLES)
def test_an_example_needs_no_advice(name):
    assert codes(EXAMPLES[name].document) == []


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({"T.anchor_set": None}, ["no-anchor-set"]),
        ({"T.anchor_set": "0 mm"}, []),
        ({"T.friction": {"mu": 0.19, "wobble": "0.01 /m"}}, ["unlikely-wobble"]),
        ({"T.friction": {"mu": 0.19, "wobble": "0.002 /ft"}}, []),
        ({"T.friction": {"mu": 0.19, "wobble": "0 /m"}}, []),
        ({"T.friction.unintended_angle": "0.001 /m"}, ["unlikely-wobble"]),
        ({"T.system": "pretensioned"}, ["ignored-input"]),
        ({"loads[1].age": "1 d"}, ["ignored-input"]),
        ({"T.profile[0].z": "5 mm"}, ["partial-z"]),
        ({"T.profile[0].z": "0 mm"}, []),
        ({"T.age": "20 d"}, ["late-stressing"]),
        ({"humidity": 0.65}, ["unlikely-humidity"]),
        ({"concrete.strength_at_transfer": "50 MPa"}, ["unlikely-concrete"]),
    ],
)
def test_advice(changed, changes, expected):
    assert codes(changed(changes)) == expected


def test_an_ignored_field_cannot_reach_the_calculation(changed):
    document = read(changed({"T.system": "pretensioned", "T.age": "90 d", "loads[0].psi2": 0.3})).document
    assert (document.tendons[0].anchor_set, document.tendons[0].age, document.loads[0].psi2) == (None, None, 0)


def test_values_that_a_method_ignores(changed, method):
    inputs = {"rebar": REBAR, "given": {"fcir": "5 MPa", "shrinkage_before_transfer": 1e-4}}
    assert codes(changed(inputs | {"method": method(uses=[])})) == ["ignored-input", "ignored-rebar"]
    assert codes(changed(inputs | {"method": method(uses=["rebar", "given.fcir"])})) == []


def test_a_method_that_ignores_psi2_says_that_the_checks_count_it(changed, method):
    [message] = advised(changed({"loads[1].psi2": 0.3, "method": method(uses=[])})).warnings
    assert "does not use ψ2 in its losses or its deflection; only the checks count it" in message


@pytest.mark.parametrize(("count", "stated"), [(20, 0), (21, 1)])
def test_stations_beyond_the_printed_ones_are_stated_and_need_no_action(changed, count, stated):
    work = advised(changed({"report_at": [f"{x} m" for x in range(count)]}))
    assert (len(work.assumptions), work.warnings) == (stated, {})


def test_tendons_with_one_fault_share_one_warning(changed):
    document = changed({}, "three-span-box")
    for tendon in document["tendons"]:
        del tendon["anchor_set"]
    [message] = advised(document).warnings
    assert message.startswith("Tendons R1, L1, R2, L2, R3 and 3 more: no anchor set")


@pytest.mark.parametrize(
    ("first", "second", "web", "overlap"),
    [
        ((0, 24, 0), (0, 24, 79), 450, True),
        ((0, 24, 0), (0, 24, 80), 450, False),
        ((0, 12, 0), (12, 24, 0), 450, False),
        ((0, 24, None), (0, 24, None), 450, False),
        ((0, 24, None), (0, 24, None), 150, True),
    ],
)
def test_ducts_of_80_mm_overlap_only_where_that_is_certain(changed, first, second, web, overlap):
    def duct(start, end, z):
        profile = [{"x": f"{x} m", "y": "400 mm", "z": None if z is None else f"{z} mm"} for x in (start, end)]
        return changed({"T.profile": profile, "T.number": 1, "T.name": None})["tendons"][0]

    document = changed({"tendons": [duct(*first), duct(*second)], "section.web_width": f"{web} mm"})
    assert codes(document).count("tendons-overlap") == overlap


@pytest.mark.parametrize("check_code", ["aci-318", "aashto", "en-1992", "is-1343"])
@pytest.mark.parametrize(
    ("path", "value", "used_by"),
    [
        ("member_class", "T", "aci-318"),
        ("exposure", "XD1", "en-1992"),
        ("service_iii_factor", 0.8, "aashto"),
        ("method.national", {"k1": 0.75}, "en-1992"),
        ("method.severe_corrosion", True, "aashto"),
        ("loads[1].psi1", 0.5, "en-1992"),
    ],
)
def test_an_input_of_another_code_s_checks_is_warned_of(changed, path, value, used_by, check_code):
    warnings = advised(changed({path: value, "check_code": check_code})).warnings
    assert [path in message and used_by in message for message in warnings] == [True] * (check_code != used_by)


def test_another_code_s_input_at_its_default_needs_no_action(changed):
    defaults = {"member_class": "U", "method.national": {"k1": 0.8}, "method.severe_corrosion": False}
    assert codes(changed(defaults | {"check_code": "is-1343"})) == []
