import pytest

from losses import calculate
from losses.catalogue import catalogue, method_list
from losses.examples import EXAMPLES
from losses.geometry.tendons import steel_area
from losses.units.quantities import parse
from losses.validation import preview, read


@pytest.mark.parametrize("listed", catalogue()["sections"], ids=lambda listed: listed["name"])
def test_a_listed_section_has_its_published_properties(listed):
    drawn = preview({"section": {"shape": "standard", "name": listed["name"]}})["geometry"]["section"]
    for key in ("depth", "area", "centroid", "inertia"):
        # Areas are published to the square inch, which is 1 part in 550 of the smallest at worst.
        assert drawn[key] == pytest.approx(parse(listed[key]), rel=0.002)


@pytest.mark.parametrize(("name", "warned"), [("10DT24", True), ("Bridge-8DT27", False)])
def test_an_unconfirmed_section_is_a_warning(name, warned):
    document = EXAMPLES["aci-318-double-tee"].document | {"section": {"shape": "standard", "name": name}}
    codes = [warning["code"] for warning in calculate(document).to_dict()["warnings"]]
    assert ("unconfirmed-section" in codes) == warned


def test_every_listed_size_can_be_used(changed):
    for listed in catalogue()["steel"]:
        kind = "bar" if listed["kind"] == "bar" else f"low-relaxation-{listed['kind']}"
        strength = "250 ksi" if "grade 250" in listed["source"] else "270 ksi"
        changes = {"T.size": listed["size"], "T.count": 1, "T.steel.kind": kind, "T.steel.strength": strength}
        assert steel_area(read(changed(changes)).document.tendons[0]) == pytest.approx(parse(listed["area"]), rel=1e-3)


def test_methods_are_listed_with_their_sources():
    assert {"immediate", "aci-423"} <= {method["name"] for method in method_list()}
    assert all(
        list(method) == ["name", "title", "source", "summary"] and all(method.values()) for method in method_list()
    )
