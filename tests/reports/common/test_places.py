"""Keys become the labels of the form."""

import pytest

from reports.common.places import in_words, place_of, value_words


@pytest.mark.parametrize(
    ("path", "place"),
    [
        ("tendons[0].anchor_set", "Tendon 1 › Anchor set"),
        ("tendons[1].profile[2].y", "Tendon 2 › Profile, row 3 › y"),
        ("tendons[0].count", "Tendon 1 › Strands per tendon"),
        ("given.relaxation", "Overrides › Relaxation"),
        ("method.name", "Method"),
        ("section.points[1][0]", "Section › Outline, row 2 › z"),
        ("job_number", "Job number"),
        ("", ""),
    ],
)
def test_a_path_is_named_by_the_labels_along_it(path, place):
    assert place_of(path) == place


def test_a_sentence_names_fields_and_choices_by_their_labels():
    said = in_words('It does not use loads[0].psi1. Remove it, or set check_code to "en-1992".')
    assert said == "It does not use “Load 1 › ψ1”. Remove it, or set “Code for the checks” to “EN 1992-1-1:2004”."


def test_what_only_looks_like_a_key_is_left_alone():
    text = 'Tendon north_web of b1.json, e.g. "top-left", exceeds f_pu by eq.5.46.'
    assert in_words(text) == text


@pytest.mark.parametrize(
    ("path", "stored", "shown"),
    [
        ("tendons[0].jacking", "left-then-right", "Left, then right"),
        ("supports", '["0 m", "3 m"]', "0 m, 3 m"),
        ("tendons[1]", '{"anchor_set": "6 mm", "jacking_str…', "Anchor set: 6 mm, jacking str…"),
        ("name", "[B1]", "[B1]"),
    ],
)
def test_a_value_of_the_audit_trail_is_shown_without_keys(path, stored, shown):
    assert value_words(stored, path) == shown
