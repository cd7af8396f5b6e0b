"""Spans typed as the length, and the buttons that set a new form up."""

import pytest
from django.urls import reverse

from projects.editor.member_kinds import MEMBER_KINDS
from projects.editor.spans import supports_of
from tests.projects.editor.submitting import press, values_of


@pytest.fixture
def form(signed_in, project):
    return signed_in.get(reverse("member-new", args=[project.pk]))


@pytest.mark.parametrize(
    ("text", "supports"),
    [
        ("18 + 22 + 18", ["0 m", "18 m", "40 m", "58 m"]),
        ("0.1+0.2", ["0 m", "0.1 m", "0.3 m"]),
        ("20 + 2×30 ft", ["0 ft", "20 ft", "50 ft", "80 ft"]),
    ],
)
def test_spans_add_up_exactly(text, supports):
    assert supports_of(text, "m") == supports


@pytest.mark.parametrize(
    "text", ["18 m", "1 x 8", "1e+3 m", "+8", "8 +", "20 ft + 6 in", "20 ft + 6", "0+20", "51 x 8"]
)
def test_what_is_not_plainly_spans_is_left_to_be_read_as_a_length(text):
    assert supports_of(text, "m") == []


def test_spans_keep_the_unit_that_stood_beside_them(signed_in, form):
    values = values_of(press(signed_in, form, "refresh", {"length": "2 x 9", "units": "us"}))
    assert [values[name] for name in ("length", "supports.1", "supports.2")] == ["18 m", "9 m", "18 m"]


#: As docs/forms.md lists them.
STARTING_NUMBERS = {
    "girder": {
        "strands.steel.strength": "1860",
        "strands.steel.modulus": "195000",
        "strands.jacking_stress": "0.75",
        "ages.transfer": "1",
        "on_ends": "1",
        "ages.final": "20000",
        "deck.age": "90",
        "deck.concrete.unit_weight": "25",
    },
    "beam": {"loads.0.age": "60"},
    "slab": {"loads.0.age": "60", "tendons.0.count": "1"},
}


@pytest.mark.parametrize("key", MEMBER_KINDS)
def test_a_kind_of_member_gives_no_dimension_strength_or_load(signed_in, form, key):
    before, after = values_of(form), values_of(press(signed_in, form, f"outline:{key}"))
    del after["csrfmiddlewaretoken"]
    numbers = {name: text for name, text in after.items() if text[:1].isdigit() and text != before.get(name)}
    assert numbers == STARTING_NUMBERS[key]
    assert after["method.name"] == ""


@pytest.mark.parametrize("key", MEMBER_KINDS)
def test_a_kind_of_member_keeps_what_was_typed(signed_in, form, key):
    typed = {"section.width": "300", "loads.0.line": "4", "tendons.0.count": "3"}
    answer = press(signed_in, form, f"outline:{key}", typed)
    assert (typed | {"section.shape": "rectangle"}).items() <= values_of(answer).items()
    assert "outline:" not in answer.text
