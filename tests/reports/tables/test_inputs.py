import pytest

from losses.examples import EXAMPLES
from reports.tables.inputs import input_blocks


def typed_quantities(value):
    if isinstance(value, dict | list):
        return [q for item in (value.values() if isinstance(value, dict) else value) for q in typed_quantities(item)]
    return [value] if isinstance(value, str) and value[0] in "-0123456789" else []


@pytest.mark.parametrize("slug", EXAMPLES)
def test_every_quantity_is_printed_as_typed(slug):
    printed = repr(input_blocks(EXAMPLES[slug].document))
    assert [text for text in typed_quantities(EXAMPLES[slug].document) if text not in printed] == []


def test_values_that_all_tendons_share_are_printed_once():
    blocks = input_blocks(EXAMPLES["three-span-box"].document)
    assert [block.title for block in blocks if ("Anchor set", "6 mm") in block.pairs] == ["Tendons: common to all 8"]


def test_a_field_that_the_schema_does_not_know_is_still_printed():
    (block,) = input_blocks({"method": {"name": "later", "model": {"ultimate_creep": 2.35}}})
    assert ("Model: ultimate creep", "2.35") in block.pairs


def test_tables_of_pairs_get_their_column_titles():
    ring = [["0 mm", "0 mm"], ["1 mm", "0 mm"], ["0 mm", "1 mm"]]
    (block,) = input_blocks({"section": {"shape": "polygon", "points": ring, "voids": [ring]}})
    assert [(t.title, t.columns, t.rows) for t in block.tables] == [
        ("Outline", ["z", "y"], ring),
        ("Voids 1", ["z", "y"], ring),
    ]


def test_profiles_with_the_same_stations_stand_side_by_side():
    def tendon(name, height):
        return {"name": name, "profile": [{"x": "0 m", "y": height}, {"x": "9 m", "y": "70 mm"}]}

    (block,) = input_blocks({"tendons": [tendon("A", "50 mm"), tendon("B", "60 mm"), tendon("C", "50 mm")]})
    (table,) = block.tables
    assert [table.columns, *table.rows] == [
        ["At x =", "0 m", "9 m"],
        ["A, C", "50 mm", "70 mm"],
        ["B", "60 mm", "70 mm"],
    ]


def test_short_profiles_with_different_stations_are_each_a_line():
    def tendon(*points):
        return {"profile": [{"x": x, "y": y} for x, y in points]}

    tendons = [tendon(("0 m", "5 cm"), ("9 m", "6 cm")), tendon(("1 m", "7 cm"), ("8 m", "7 cm"))]
    first, _ = input_blocks({"tendons": tendons})
    assert (first.pairs, first.tables) == ([("Profile: y at x", "5 cm at 0 m; 6 cm at 9 m")], [])


def test_the_method_is_listed_by_its_title():
    pairs = [pair for block in input_blocks({"method": {"name": "aci-423"}}) for pair in block.pairs]
    assert ("Method", "ACI 423 (Zia et al.)") in pairs
