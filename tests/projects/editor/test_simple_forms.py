"""A member that is one straight prism on plain bearings is asked nothing about stages, curves or changes of section.

simple_forms.json has the inputs that each form showed at commit 087de5b, which knew none of those keys.
"""

import json
import re
from pathlib import Path

import pytest
from django.urls import reverse

from losses.examples import EXAMPLES
from projects.members.documents import save_member
from tests.projects.editor.submitting import press, shown_in

BEFORE = json.loads(Path(__file__).with_name("simple_forms.json").read_text())
ADDED = {"concrete.strength_class", "deck.concrete.strength_class", "on_ends"}
#: They are now left out where the member's code does not use them.
OF_ANOTHER_CODE = {
    "ages.curing_ends",
    "concrete.cement_class",
    "concrete.unit_weight_for_modulus",
    "deck.concrete.cement_class",
    "deck.concrete.strength_at_transfer",
    "loads.*.psi2",
}


def kind_of(name):
    """An input's name without its row numbers, and without the number that tells two methods' options apart."""
    return re.sub(r"-\d+$", "", re.sub(r"\.\d+", ".*", name))


@pytest.mark.parametrize("name", BEFORE)
def test_a_simple_member_shows_the_fields_that_it_always_did(signed_in, project, name):
    if name in EXAMPLES:
        form = signed_in.get(reverse("member-edit", args=[save_member(project, EXAMPLES[name].document).pk]))
    else:
        form = signed_in.get(reverse("member-new", args=[project.pk]))
        if kind := name.removeprefix("new").strip():
            form = press(signed_in, form, f"outline:{kind}")
    shown = {kind_of(field) for field in shown_in(form)}
    before = set(BEFORE[name]["fields"].split())
    tendons = {field for field in shown | before if field.startswith(("tendons.", "common.", "strands.strand"))}
    of_the_deck = {field for field in shown if name == "new girder" and field.startswith("deck.")}
    assert shown - tendons - of_the_deck - ADDED == before - tendons - OF_ANOTHER_CODE.difference(shown)
    assert not [field for field in shown & tendons if re.search("restressing|removed_age|second_", field)]
