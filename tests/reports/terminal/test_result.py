import re

import pytest

import losses
from reports.common.verdict import verdict_of
from reports.terminal.result import result_text


def part(text, heading):
    """The block that starts with the heading, on one line; empty if there is none."""
    return next((" ".join(block.split()) for block in text.split("\n\n") if block.startswith(heading)), "")


def test_a_check_has_its_utilisation_its_limit_and_its_source(example):
    """ACI 318 allows 0.80 x 270 = 216 ksi at the jack, and 230 / 216 is 1.065."""
    document = example("aci-318-double-tee")[0]
    document["tendons"][0]["jacking_stress"] = "230 ksi"
    result = losses.calculate(document).to_dict()
    text = result_text(result)
    check = r"1\.06 FAILED Strands: stress at the jack 230\.0 ksi, limit at most 216\.0 ksi; .*?(\[S\d+\])"
    found = re.search(check, part(text, "Checks"))
    assert f"{found[1]} ACI 318-19" in part(text, "Sources")
    assert all(check["stage"] in part(text, "Checks") for check in result["checks"])
    verdict = verdict_of(result)
    assert text.endswith(f"\nVerdict: Fail. {verdict.reason}. Checked to {verdict.code}.")


def test_tension_in_the_concrete_is_negative_and_so_is_its_limit(example):
    document = example("aci-318-double-tee")[0] | {"loads": [{"kind": "live", "line": "5 kip/ft"}]}
    checks = part(result_text(losses.calculate(document).to_dict()), "Checks")
    assert re.search(r"FAILED Concrete tension in service, bottom -[\d.]+ ksi, limit at least -0\.\d+ ksi", checks)


def test_an_incomplete_member_says_what_was_not_checked_and_never_that_checks_pass(example):
    result = losses.calculate(example("post-tensioned-beam")[0] | {"method": {"name": "immediate"}}).to_dict()
    text = result_text(result)
    assert "Verdict: Incomplete. " in text
    assert all(sentence in part(text, "Not checked") for sentence in result["verdict"]["not_checked"])
    assert "checks pass" not in text


def test_defaults_stand_apart_from_warnings_and_a_warning_cannot_drive_the_terminal(example):
    result = example("aci-318-double-tee")[1]
    result |= {"defaults": ["The cement class is taken as N."], "warnings": []}
    assert not part(result_text(result), "Warnings")
    result["warnings"] = [{"code": "range", "message": "Outside the range.\x1b[2J"}]
    text = result_text(result)
    assert part(text, "Defaults") == "Defaults taken - The cement class is taken as N."
    assert part(text, "Warnings") == "Warnings - Outside the range. [2J"


def test_the_clauses_that_were_not_read_are_named_with_their_standing(example):
    result = example("aci-318-double-tee")[1]
    result["sources"] = [
        {"publication": "A", "clauses": ["1.1"], "standing": "read"},
        {"publication": "B", "clauses": ["2.2", "eq. 3"], "standing": "unconfirmed"},
    ]
    sources = part(result_text(result), "Sources")
    assert sources == "Sources - [S1] A. Read in the publication. - [S2] B: 2.2; eq. 3. Unconfirmed."


@pytest.mark.parametrize(("slug", "is_jacked"), [("harped-girder", False), ("post-tensioned-beam", True)])
def test_only_post_tensioned_steel_has_friction_and_an_elongation(example, slug, is_jacked):
    text = result_text(example(slug)[1])
    for words in ("Elongation before seating", "  Friction  ", "After friction", "After anchor set"):
        assert (words in text) == is_jacked
    assert ("Camber at release" in text) != is_jacked
