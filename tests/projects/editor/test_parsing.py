from copy import deepcopy

import pytest

from losses.examples import EXAMPLES
from projects.editor import entries, member_form, nodes
from projects.editor.parsing import read
from projects.members.fields import fields_of, member_fields

STRESS = {"title": "Stress", "type": "string", "x-units": {"si": "MPa", "us": "ksi"}, "x-fraction": True}
PAIRS = {"type": "array", "items": {"prefixItems": [{"title": "x", "x-units": {"si": "m", "us": "ft"}}, STRESS]}}


def alternative(name, **properties):
    return {"title": name, "properties": {"name": {"const": name}} | properties, "required": ["name"]}


MODEL = {"oneOf": [alternative("a", days={"type": "number"}), alternative("b", readings=PAIRS)]}
FUTURE = fields_of(
    {
        "required": ["method"],
        "properties": {
            "method": {
                "oneOf": [
                    alternative("old", edition={"enum": [1980, 2012]}, gains={"type": "boolean", "default": False}),
                    alternative(
                        "new",
                        edition={"enum": ["draft", "final"]},
                        gains={"type": "boolean", "default": False},
                        model=MODEL,
                        total=STRESS | {"x-table": PAIRS},
                        scatter={"type": "object", "additionalProperties": {"type": "number"}},
                    ),
                ]
            }
        },
    }
)


def submitted(root, document, system):
    """The entries after the document has been shown in a form and sent back."""
    tree = nodes.build(root, entries.from_document(root, document), system, {})
    inputs = [node for node in tree.walk() if node.field.is_single]
    post = {node.name: entries.without_unit(node.field, node.entry, system) for node in inputs}
    return entries.from_post(root, post, system)


@pytest.mark.parametrize("system", ["si", "us"])
@pytest.mark.parametrize("slug", EXAMPLES)
def test_an_example_comes_back_unchanged_from_a_form_in_either_units(slug, system):
    document = EXAMPLES[slug].document
    root = member_form.arranged_fields()
    found = read(root, submitted(root, member_form.pack(root, deepcopy(document)), system))
    assert found.document == document


@pytest.mark.parametrize(
    "method",
    [
        {"name": "old", "edition": 1980, "gains": False},
        {"name": "new", "edition": "draft", "gains": True, "total": 0.2, "model": {"name": "a", "days": 10}},
        {"name": "new", "total": "0.5 MPa", "scatter": {"creep": 0.3}},
        {"name": "new", "total": [["0 m", "20 MPa"]], "model": {"name": "b", "readings": [["1 ft", "2 ksi"]]}},
    ],
)
def test_options_known_only_from_the_schema_come_back_unchanged(method):
    assert read(FUTURE, submitted(FUTURE, {"method": method}, "si")).document == {"method": method}


def test_another_method_keeps_common_options_and_sets_the_rest_aside():
    typed = entries.from_document(FUTURE, {"method": {"name": "old", "edition": 2012, "gains": True}})
    typed["method"]["name"] = "new"
    assert read(FUTURE, typed).document == {"method": {"name": "new", "gains": True}}
    typed["method"]["name"] = "old"
    assert read(FUTURE, typed).document["method"]["edition"] == 2012


def test_a_value_and_a_table_together_are_refused():
    post = {"method.name": "new", "method.total.value": "30", "method.total.table.0.0": "1"}
    assert [item["path"] for item in read(FUTURE, entries.from_post(FUTURE, post, "si")).problems] == ["method.total"]


@pytest.mark.parametrize(
    ("typed", "stored"),
    [("0.74", 0.74), ("1", 1), ("1395", "1395 MPa"), ("200 ksi", "200 ksi"), ("0,74", "0,74"), ("high", "high")],
)
def test_a_bare_number_is_a_fraction_up_to_one_and_takes_the_unit_above(typed, stored):
    typed = entries.from_post(member_fields(), {"tendons.0.jacking_stress": typed}, "si")
    assert read(member_fields(), typed).document["tendons"][0]["jacking_stress"] == stored


def test_an_error_finds_its_row_after_a_blank_row_was_left_out():
    post = {"loads.0.line": "", "loads.1.line": "oops"}
    reading = read(member_fields(), entries.from_post(member_fields(), post, "si"))
    problems = [{"path": "loads[0].line", "message": "a"}, {"path": "loads[0].unknown[3]", "message": "b"}]
    assert reading.errors(problems) == {"loads.1.line": ["a"], "loads.1": ["b"]}
