"""A member that is one straight prism on plain bearings is asked nothing about stages, curves or changes of section.

simple_forms.json lists the inputs that each form shows, so that none is added or lost unnoticed.
"""

import json
import re
from pathlib import Path

import pytest
from django.urls import reverse

from losses.examples import EXAMPLES
from projects.members.documents import save_member
from tests.projects.editor.submitting import press, shown_in

LISTED = json.loads(Path(__file__).with_name("simple_forms.json").read_text())
OF_STAGES_AND_CURVES = re.compile(r"restressing|removed_age|second_|^(support-table|joints|plan|section_changes)\.")


def kind_of(name):
    """An input's name without its row numbers, and without the number that tells two methods' options apart."""
    return re.sub(r"-\d+$", "", re.sub(r"\.\d+", ".*", name))


@pytest.mark.parametrize("name", LISTED)
def test_a_simple_member_shows_just_the_listed_fields(signed_in, project, name):
    if name in EXAMPLES:
        form = signed_in.get(reverse("member-edit", args=[save_member(project, EXAMPLES[name].document).pk]))
    else:
        form = signed_in.get(reverse("member-new", args=[project.pk]))
        if kind := name.removeprefix("new").strip():
            form = press(signed_in, form, f"outline:{kind}")
    shown = shown_in(form)
    assert {kind_of(field) for field in shown} == set(LISTED[name]["fields"].split())
    assert len(shown) == LISTED[name]["count"]
    assert not [field for field in shown if OF_STAGES_AND_CURVES.search(field)]
