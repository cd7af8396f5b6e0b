"""No starting value is a trap: a member whose starred fields alone are filled is the one that its kind names."""

import pytest

import losses
from projects.editor.parsing import read
from tests.projects.editor.starred import needed_names
from tests.projects.editor.test_needs import errors_of, fill_the_stars, new_form, opened, put


def document_of(form):
    return read(form.subject.fields, form.entries).document


def started(project, kind, method="aashto-refined", **texts):
    form = new_form(project, kind, **{"method.name": method, **texts})
    fill_the_stars(form)
    return form


def calculated(document):
    return losses.calculate(document).to_dict()


def codes(result):
    return {warning["code"] for warning in result["warnings"]}


def with_first_load(document, age):
    first, *others = document["loads"]
    return document | {"loads": [first | {"age": age}, *others]}


@pytest.mark.parametrize("method", ["aashto-refined", "aci-423", "en-1992", "time-step"])
@pytest.mark.parametrize(("cast", "acts"), [("28 d", "35 d"), ("180 d", "187 d")])
def test_the_superimposed_load_of_a_girder_follows_the_deck(project, method, cast, acts):
    document = document_of(started(project, "girder", method, **{"deck.age": cast}))
    result = calculated(document)
    assert result["composite"] == calculated(with_first_load(document, acts))["composite"]
    assert "after_loads" in result["composite"]["stages"]
    assert "load-before-deck" not in codes(result)


def test_a_load_that_is_added_to_a_girder_follows_the_deck_too(project):
    form = started(project, "girder")
    form.act("add:loads", None)
    assert form.entries["loads"][-1]["age"] == "after deck"
    assert errors_of(form) == []


@pytest.mark.parametrize("age", [None, "93 d"])
def test_a_load_that_the_bare_girder_carries_unawares_keeps_its_meaning_and_is_warned_of(project, age):
    result = calculated(with_first_load(document_of(started(project, "girder")), age))
    assert "load-before-deck" in codes(result)


def test_a_load_cannot_follow_a_deck_that_is_not_there(project):
    form = started(project, "girder")
    assert form.act("clear:deck", None).focus == "f-loads.0.age"
    assert [problem["path"] for problem in errors_of(form)] == ["loads[0].age"]
    put(form, "loads.0.age", "60 d")
    assert errors_of(form) == []


@pytest.mark.parametrize("kind", ["beam", "slab"])
def test_the_superimposed_load_of_other_kinds_does_not_come_on_at_transfer(project, kind):
    document = document_of(started(project, kind, "en-1992"))
    assert document["loads"][0]["age"] == "60 d"
    notes = calculated(with_first_load(document, None))["defaults"]
    assert "Load Superimposed: with no age, a permanent load comes on just after transfer." in notes
    assert any(note.startswith("ψ2 is not given") for note in notes)


def test_the_cut_sides_of_a_slab_strip_do_not_dry(project):
    document = document_of(started(project, "slab", "en-1992", **{"section.depth": "900 mm"}))
    typed = document | {"section": document["section"] | {"volume_to_surface": "450 mm"}}
    assert calculated(document)["combined"] == calculated(typed)["combined"]


def test_half_the_depth_is_refused_for_a_flanged_section(project):
    form = started(project, "beam", **{"section.volume_to_surface": "half depth"})
    assert [problem["path"] for problem in errors_of(form)] == ["section.volume_to_surface"]


@pytest.mark.parametrize("bearings", [["1 m", "19 m"], ["0 m", "18.5 m"], ["2 m", "20 m"]])
def test_a_girder_is_released_on_its_ends_wherever_its_bearings_are(project, bearings):
    form = started(project, "girder", **{"strands.rows.0.count": "24"})
    on_ends = calculated(document_of(form))["composite"]["stages"]["release"]
    put(form, "supports", bearings)
    document = document_of(form)
    result = calculated(document)
    assert "release-span" not in codes(result)
    released = result["composite"]["stages"]["release"]
    assert min(released["deflection"]) == pytest.approx(min(on_ends["deflection"]), rel=2e-3)
    again = opened(project, document)
    assert (again.entries["supports"], again.entries["on_ends"]) == (bearings, "1 d")
    assert document_of(again) == document


def test_the_time_on_its_ends_follows_the_age_at_transfer(project):
    form = started(project, "girder", supports=["1 m", "19 m"], **{"ages.transfer": "3 d"})
    assert document_of(form)["supports"] == [
        {"at": "0 m", "until_age": "4 d"},
        {"at": "1 m", "from_age": "4 d"},
        {"at": "19 m", "from_age": "4 d"},
        {"at": "20 m", "until_age": "4 d"},
    ]
    assert "on_ends" not in needed_names(form)


def test_a_girder_that_was_saved_on_inset_bearings_stays_on_them_with_a_warning(project):
    document = document_of(started(project, "girder")) | {"supports": ["1 m", "19 m"]}
    assert document_of(opened(project, document)) == document
    assert "release-span" in codes(calculated(document))


@pytest.mark.parametrize(("name", "text"), [("on_ends", "0 d"), ("on_ends", "soon"), ("supports.1", "21 m")])
def test_a_fault_in_the_release_stands_at_the_input_that_was_typed(project, name, text):
    form = started(project, "girder", supports=["1 m", "19 m"])
    put(form, name, text)
    assert list(read(form.subject.fields, form.entries).errors(errors_of(form))) == [name]
