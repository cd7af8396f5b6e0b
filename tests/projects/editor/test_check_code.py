"""The form's choices for the checks."""

from copy import deepcopy

import pytest
from django.urls import reverse
from playwright.sync_api import expect

from losses.examples import EXAMPLES
from losses.methods.registry import METHODS
from projects.editor import check_code
from projects.editor.parsing import entries_of
from projects.members.documents import save_member
from projects.members.fields import member_fields
from tests.projects.editor.submitting import press, values_of

BEAM = EXAMPLES["post-tensioned-beam"].document
OWN_FIELDS = {"aci-318": ["member_class"], "aashto": ["service_iii_factor"], "en-1992": ["exposure"], "is-1343": []}
MODELS = member_fields().child("method").child("model").child("name").choices


def form_of(client, project, **changes):
    member = save_member(project, deepcopy(BEAM) | changes)
    return member, client.get(reverse("member-edit", args=[member.pk]))


def shown_choices(form):
    (panel,) = (panel for panel in form.context["panels"] if panel.node.title == "Checks")
    return [node.name for node in panel.node.children if not node.hidden]


@pytest.mark.parametrize("model", ["", *(choice.text for choice in MODELS)])
def test_the_form_takes_a_time_step_member_for_the_code_that_the_engine_checks_it_to(model):
    document = BEAM | {"method": {"name": "time-step", **({"model": {"name": model}} if model else {})}}
    method = METHODS["time-step"]
    expected = method.code(method.options.read(document["method"])[0]).check_code
    assert check_code.chosen_code(member_fields(), entries_of(member_fields(), document)) == expected


@pytest.mark.parametrize(
    ("changes", "code"),
    [
        ({"method": {"name": "aci-423"}}, "aci-318"),
        ({"method": {"name": "en-1992"}}, "en-1992"),
        ({"method": {"name": "time-step", "model": {"name": "en-1992"}}}, "en-1992"),
        ({"method": {"name": "is-1343"}}, "is-1343"),
        ({"method": {"name": "aci-423"}, "check_code": "aashto"}, "aashto"),
    ],
)
def test_only_the_choices_of_the_members_code_are_shown(signed_in, project, changes, code):
    assert shown_choices(form_of(signed_in, project, **changes)[1]) == ["check_code", *OWN_FIELDS[code], "cover"]


@pytest.mark.parametrize(
    "changes",
    [{}, {"member_class": "U"}, {"check_code": "en-1992", "exposure": "XD1", "cover": "40 mm"}, {"exposure": "XD1"}],
)
def test_a_stored_member_saves_unchanged(signed_in, project, changes):
    member, form = form_of(signed_in, project, **changes)
    stored = deepcopy(member.document)
    press(signed_in, form, "save")
    member.refresh_from_db()
    assert member.document == stored


def test_a_stored_value_of_another_code_is_shown_so_that_it_can_be_removed(signed_in, project):
    member, form = form_of(signed_in, project, exposure="XD1")
    assert "exposure" in shown_choices(form)
    press(signed_in, form, "save", {"exposure": ""})
    member.refresh_from_db()
    assert "exposure" not in member.document


def test_the_choices_of_a_code_that_was_left_are_not_saved(signed_in, project):
    member, form = form_of(signed_in, project, check_code="en-1992", exposure="XD1")
    press(signed_in, form, "save", {"check_code": "aashto", "service_iii_factor": "0.8"})
    member.refresh_from_db()
    assert member.document.keys() & set(check_code.PANEL_KEYS) - BEAM.keys() == {"check_code", "service_iii_factor"}


@pytest.mark.parametrize(
    ("kind", "method", "code"),
    [("girder", "", "aashto"), ("girder", "aci-423", "aashto"), ("girder", "en-1992", ""), ("beam", "", "")],
)
def test_a_girder_is_not_left_with_a_building_code(signed_in, project, kind, method, code):
    form = signed_in.get(reverse("member-new", args=[project.pk]))
    assert values_of(press(signed_in, form, f"outline:{kind}", {"method.name": method}))["check_code"] == code


def test_the_choices_follow_the_method_and_the_code_as_they_are_chosen(signed_in_page, project):
    page = signed_in_page
    page.goto(reverse("member-new", args=[project.pk]))
    for name, value, code, label in [
        ("method.name", "aci-423", "aci-318", "ACI 318"),
        ("method.name", "time-step", None, ""),
        ("method.model.name", "en-1992", "en-1992", "EN 1992"),
        ("check_code", "aashto", "aashto", "EN 1992"),
        ("method.name", "is-1343", "aashto", "IS 1343"),
        ("check_code", "", "is-1343", "IS 1343"),
    ]:
        page.select_option(f"[name='{name}']", value)
        if code:
            expect(page.locator("[name=check_code] option").first).to_contain_text(f"As the method: {label}")
            shown = page.locator("#f-checks [name]:visible").evaluate_all("inputs => inputs.map(({name}) => name)")
            assert shown == ["check_code", *OWN_FIELDS[code], "cover"]
