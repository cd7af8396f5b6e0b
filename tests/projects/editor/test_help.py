"""Every input says what it is, and every number what is usual."""

import re

import pytest
from django.urls import reverse

from losses.examples import EXAMPLES
from projects.editor.member_form import whole_member
from projects.editor.strands import with_table
from projects.members.documents import save_member
from projects.runs.calculation import run_now
from projects.site.pages.forms import JackForm, ToleranceForm


def inputs(field, path=""):
    if field.is_single:
        yield path, field
    for child in field.children:
        yield from inputs(child, f"{path}.{child.slot}")


def test_every_input_of_a_member_has_a_sentence_and_every_number_a_range():
    member = whole_member()
    found = dict(inputs(member)) | dict(inputs(with_table(member.only("tendons"))))
    assert {".length", ".section.points..0", ".strands.rows..y", ".strands.length"} <= set(found)
    assert [path for path, field in found.items() if not field.description.strip().endswith(".")] == []
    numbers = {path: field.typical for path, field in found.items() if field.kind in ("number", "quantity")}
    assert [path for path, typical in numbers.items() if not (typical.get("si") and typical.get("us"))] == []


def test_every_input_of_a_jack_has_a_sentence_and_every_number_a_range():
    fields = JackForm.base_fields | ToleranceForm.base_fields
    assert [name for name, field in fields.items() if not field.help_text.endswith(".")] == []
    assert all("Typical: " in fields[name].help_text for name in ("strand_length", "ram_area", "tolerance_percent"))


@pytest.mark.parametrize("route", ["run-stressing", "run-stressing-record", "jack-list"])
def test_every_input_on_site_points_to_its_help(signed_in, project, user, route):
    run = run_now(save_member(project, EXAMPLES["three-span-box"].document), user)
    html = signed_in.get(reverse(route, args=[project.pk if route == "jack-list" else run.pk])).text
    tags = [tag for tag in re.findall(r"<(?:input|select) [^>]*name=[^>]*>", html) if 'type="hidden"' not in tag]
    assert tags
    for tag in tags:
        described = re.search(r'aria-describedby="([^"]+)"', tag)
        assert described, tag
        text = re.search(rf'id="{described[1]}"[^>]*>(.+?)</p>', html)[1]
        assert re.search(r"Typical[a-z ]*: ", text) or "inputmode" not in tag, tag
