from copy import deepcopy

import pytest
from django.urls import reverse

import losses
from losses.examples import EXAMPLES
from projects.editor.profiles import STARTERS
from projects.members.documents import assemble_document, save_member
from projects.members.shared import save_layout, save_section
from projects.teams.projects import create_project
from tests.projects.editor.submitting import press, values_of


@pytest.fixture
def form(signed_in, member):
    return signed_in.get(reverse("member-edit", args=[member.pk]))


def saved_unchanged(client, project, document):
    member = save_member(project, deepcopy(document))
    assert press(client, client.get(reverse("member-edit", args=[member.pk])), "save").status_code == 302
    member.refresh_from_db()
    return member.document


@pytest.mark.parametrize("slug", EXAMPLES)
def test_saving_an_example_unchanged_gives_the_same_document(signed_in, project, slug):
    assert saved_unchanged(signed_in, project, EXAMPLES[slug].document) == EXAMPLES[slug].document


def test_empty_parts_spelt_out_defaults_and_odd_spacing_survive_saving(signed_in, project, document):
    del document["format"]
    document |= {"rebar": [], "given": {}, "length": " 48ft"}
    document["tendons"][0]["profile"][1]["curve"] = "straight"
    assert saved_unchanged(signed_in, project, document) == document


@pytest.mark.slow
def test_a_member_with_eighty_tendons_can_be_saved(signed_in, project):
    document = deepcopy(EXAMPLES["three-span-box"].document)
    document["tendons"] = [document["tendons"][0] | {"name": f"T{i}"} for i in range(80)]
    assert saved_unchanged(signed_in, project, document) == document


def test_calculate_saves_and_leads_to_the_new_run(signed_in, member, form):
    response = press(signed_in, form, "calculate", {"humidity": "60"})
    run = member.runs.get()
    assert response.url == reverse("run-detail", args=[run.pk])
    assert run.document["humidity"] == 60


def test_all_errors_come_at_once_beside_what_was_typed(signed_in, member, form, document):
    wrong = {"length": "48 kg", "concrete.modulus": "<b>stiff", "tendons.0.profile.1.x": "far"}
    response = press(signed_in, form, "calculate", wrong)
    assert values_of(response).items() >= wrong.items()
    assert "<b>" not in response.text
    for name in wrong:
        assert f'href="#f-{name}"' in response.text
        assert f'id="f-{name}-error"' in response.text
    assert 'id="f-concrete-more" open' in response.text
    member.refresh_from_db()
    assert member.document == document


def test_a_draft_keeps_what_cannot_be_read_yet(signed_in, form):
    saved = press(signed_in, form, "save", {"length": "about 48", "humidity": "damp", "section.area": ""})
    values = values_of(signed_in.get(saved.url))
    assert (values["length"], values["humidity"], values["section.area"]) == ("about 48", "damp", "")


def test_switching_units_leaves_typed_numbers_in_their_own(signed_in, form):
    values = values_of(press(signed_in, form, "refresh", {"units": "si", "length": "50"}))
    assert (values["length"], values["common.steel.strength"]) == ("50 ft", "270 ksi")


def test_a_fresh_form_takes_the_usual_steel_of_the_chosen_units(signed_in, project):
    form = signed_in.get(reverse("member-new", args=[project.pk]))
    values = values_of(press(signed_in, form, "refresh", {"units": "us", "section.width": "300"}))
    assert (values["common.steel.strength"], values["section.width"]) == ("270", "300 mm")


def test_rows_are_duplicated_inserted_and_removed_with_their_values(signed_in, form):
    form = press(signed_in, form, "duplicate:tendons.0", {"tendons.0.area": "2"})
    form = press(signed_in, form, "insert:tendons.1.profile.0")
    values = values_of(press(signed_in, form, "remove:tendons.0"))
    assert (values["tendons.0.name"], values["tendons.0.area"]) == ("T2", "2")
    assert [values[f"tendons.0.profile.{i}.x"] for i in range(3)] == ["0", "", "48"]
    assert "tendons.1.name" not in values


@pytest.mark.parametrize(
    "action", ["", "remove:tendons.7", "add:length", "remove:loads.x", "profile:loads:harped", ":"]
)
def test_a_button_that_names_nothing_changes_nothing(signed_in, form, action):
    assert values_of(press(signed_in, form, action)) | {"csrfmiddlewaretoken": ""} == values_of(form) | {
        "csrfmiddlewaretoken": ""
    }


@pytest.mark.parametrize("supports", [["0 m", "30 m"], ["0 m", "9 m", "21 m", "30 m"], ["3 m", "15 m", "27 m"]])
@pytest.mark.parametrize("shape", STARTERS)
def test_each_starting_profile_is_valid_as_it_comes(signed_in, project, shape, supports):
    document = deepcopy(EXAMPLES["post-tensioned-beam"].document)
    document.pop("report_at", None)
    member = save_member(project, document | {"length": "30 m", "supports": supports, "loads": []})
    form = signed_in.get(reverse("member-edit", args=[member.pk]))
    press(signed_in, press(signed_in, form, f"profile:tendons.0.profile:{shape}"), "save")
    member.refresh_from_db()
    assert member.document["tendons"][0]["profile"][-1]["x"] == "30 m"
    assert losses.validate(member.document) == []


def test_a_member_shares_its_section_and_tendons(signed_in, member, form, document):
    press(signed_in, form, "save", {"share-section": "8DT24", "share-layout": "Eight strands"})
    member.refresh_from_db()
    assert (member.section.name, member.layout.name) == ("8DT24", "Eight strands")
    assert assemble_document(member) == document


def test_a_fault_in_a_shared_layout_is_shown_at_its_picker(signed_in, project, member, document):
    layout = save_layout(project, "Short of area", [document["tendons"][0] | {"area": "1 ft"}])
    form = signed_in.get(reverse("member-edit", args=[member.pk]))
    response = press(signed_in, form, "calculate", {"use-layout": layout.pk})
    assert 'id="f-use-layout-error">Tendon 1 › Steel area: ' in response.text


def test_a_section_of_another_project_cannot_be_used(signed_in, outsider, member, form, document):
    foreign = save_section(create_project(outsider, "Other"), "Theirs", document["section"])
    response = signed_in.post(
        form.request["PATH_INFO"], values_of(form) | {"use-section": foreign.pk, "_action": "save"}
    )
    member.refresh_from_db()
    assert member.section is None
    assert "no longer in the project" in response.text


def test_a_section_is_checked_and_then_saved_with_its_units(signed_in, project):
    form = signed_in.get(reverse("section-new", args=[project.pk]))
    form = press(signed_in, form, "save", {"section.width": "300"})
    assert 'id="f-name-error"' in form.text
    assert 'id="f-section.depth-error"' in form.text
    press(signed_in, form, "save", {"name": "B1", "section.depth": "2 ft"})
    assert project.sections.get().definition == {"shape": "rectangle", "width": "300 mm", "depth": "2 ft"}


def test_a_layout_is_drawn_alone_and_saved_unchanged(signed_in, project, document):
    layout = save_layout(project, "Eight strands", document["tendons"])
    form = signed_in.get(reverse("layout-edit", args=[layout.pk]))
    assert "<svg" in form.text
    assert press(signed_in, form, "save").status_code == 302
    layout.refresh_from_db()
    assert layout.tendons == document["tendons"]


def test_the_preview_gives_the_properties_of_the_typed_section(signed_in, project):
    typed = {"units": "si", "section.shape": "rectangle", "section.width": "300", "section.depth": "600"}
    response = signed_in.post(reverse("section-preview", args=[project.pk]), typed)
    assert "5.400×10⁹ mm⁴" in response.text  # b h³ / 12


@pytest.mark.parametrize("kind", ["member", "section", "layout"])
def test_forms_are_closed_to_outsiders_and_strangers(client, outsider, project, member, document, kind):
    rows = {
        "member": member,
        "section": save_section(project, "S", document["section"]),
        "layout": save_layout(project, "L", document["tendons"]),
    }
    routes = [("new", project.pk), ("preview", project.pk), ("edit", rows[kind].pk)]
    addresses = [reverse(f"{kind}-{route}", args=[pk]) for route, pk in routes]
    assert all(client.post(address).url.startswith(reverse("login")) for address in addresses)
    client.force_login(outsider)
    assert [client.post(address).status_code for address in addresses] == [404] * 3


def test_a_first_added_support_lies_between_the_two_ends(signed_in, form):
    values = values_of(press(signed_in, form, "add:supports"))
    assert [values[f"supports.{i}"] for i in range(3)] == ["0", "", "48"]
