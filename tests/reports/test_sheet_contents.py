"""What the sheet says, and what it leaves out."""

import html
import re

import pytest

from losses.examples import EXAMPLES
from reports.sheet import sheet_html
from tests.losses.members import calculate, member, tendon


def sections(*arguments, **options):
    """The text of each section by its id. What stands above the summary belongs to it."""
    head, *parts = re.split('(?=<h2 id=")', sheet_html(*arguments, **options).partition("</footer>")[2])
    parts[0] = parts[0].replace(">", f">{head}", 1)
    return {part.split('"')[1]: " ".join(html.unescape(re.sub("<[^>]+>", " ", part)).split()) for part in parts}


@pytest.mark.parametrize("slug", EXAMPLES)
def test_page_one_has_the_code_the_verdict_the_worst_check_and_what_was_not_checked(example, slug):
    document, result = example(slug)
    summary = sections(document, result)["summary"]
    worst = max(result["checks"], key=lambda check: check["utilisation"] or 0)
    assert f"Checked to {result['verdict']['code']}" in summary
    assert f"{worst['utilisation']:.2f} Pass" in summary
    assert worst["stage"].lower() in summary.lower()
    assert all(" ".join(sentence.split()) in summary for sentence in result["verdict"]["not_checked"])


@pytest.mark.parametrize("slug", EXAMPLES)
def test_the_signs_and_the_standing_of_a_clause_are_each_stated_once(example, slug):
    printed = sections(*example(slug))
    assert [name for name, text in printed.items() if re.search(r"\b[Pp]ositive (on|are)|\w positive", text)] == [
        "summary"
    ]
    assert not [name for name, text in printed.items() if re.search(", (second-hand|unconfirmed)", text)]
    pointers = set(re.findall(r"\bS\d+\b", printed["working"] + printed["checks"]))
    assert pointers
    assert pointers <= set(re.findall(r"\bS\d+\b", printed["sources"]))


def test_a_source_has_a_box_to_fill_until_it_is_verified(example):
    document, result = example("eurocode-beam")
    sources = sections(document, result, verified={0: "<A. Checker>, 2026-12-24"})["sources"]
    assert "<A. Checker>, 2026-12-24" in sources
    # The second source is not yet verified. The third, Lin and Burns, is cited only in the appendix.
    assert sources.count("Initials and date") == 1
    assert "Lin and Burns" not in sources
    assert "Lin and Burns" in sections(document, result, appendix=True)["sources"]


@pytest.mark.parametrize("slug", ["aci-318-double-tee", "harped-girder", "composite-girder", "aashto-bulb-tee"])
def test_a_pretensioned_girder_leads_with_camber_and_has_no_friction_or_elongation(example, slug):
    printed = sections(*example(slug))
    assert printed["summary"].index("Camber at release") < printed["summary"].index("Total loss")
    for name in ("summary", "working", "results", "checks"):
        assert not re.search("friction|anchor set|elongation", printed[name], re.IGNORECASE), name


def test_only_the_post_tensioned_tendons_of_a_mixed_member_have_an_elongation():
    document = member(tendon("pretensioned", name="Strands"), tendon(name="Cable"))
    summary = sections(document, calculate(document))["summary"]
    table = summary[summary.index("Elongation") : summary.index("before seating")]
    assert "Cable" in table
    assert "Strands" not in table


def test_the_textbooks_extras_are_printed_only_in_the_appendix(example):
    extras = re.compile("shims|over-tension|hand formula|bending at transfer", re.IGNORECASE)
    printed = sections(*example("three-span-box"), appendix=True)
    assert [name for name, text in printed.items() if extras.search(text)] == ["appendix"]
    assert "mean loss by elastic shortening" not in printed["appendix"]  # the second over-tension
    assert "appendix" not in sections(*example("three-span-box"))


def test_a_time_step_sheet_names_its_model_and_final_age(example):
    assert "ACI 209R-92. The final age is 27400 d." in sections(*example("composite-girder"))["summary"]


def test_the_inputs_of_the_checks_are_printed(example):
    document = example("eurocode-beam")[0] | {"check_code": "en-1992", "exposure": "XC1", "cover": "31 mm"}
    inputs = sections(document, calculate(document))["inputs"]
    assert all(text in inputs for text in ("EN 1992", "XC1", "31 mm"))


def test_each_check_and_the_deflection_are_worked_under_their_own_station(example):
    document, result = example("three-span-box")
    printed = sections(document, result)
    for index in {step["check"] for step in result["steps"] if "check" in step}:
        x = re.search(rf"Check {index + 1} at x = (\S+) m", printed["checks"])[1]
        assert float(x) == pytest.approx(result["checks"][index]["x"], abs=0.001)
    x = float(re.search(r"Deflection at x = (\S+) m", printed["working"])[1])
    assert x not in result["geometry"]["supports"]
    assert all(stage["name"].lower() in printed["checks"].lower() for stage in result["checked_stages"])


@pytest.mark.parametrize("is_earlier", [False, True])
def test_a_default_stands_with_the_inputs_and_is_no_warning(example, earlier, is_earlier):
    printed = sections(*(earlier if is_earlier else example)("three-span-box"))
    assert [name for name, text in printed.items() if "Concrete modulus at transfer is not given" in text] == ["inputs"]
    assert "No warnings" in printed["summary"]


@pytest.mark.parametrize("short", [False, True])
@pytest.mark.parametrize("slug", EXAMPLES)
def test_a_run_of_an_earlier_engine_says_so_and_keeps_the_marks_of_its_clauses(example, earlier, slug, short):
    printed = sections(*earlier(slug), short=short, appendix=True)
    assert "made by an earlier engine, 0.1.0" in printed["summary"]
    assert "Incomplete" in printed["summary"]
    assert re.search(", (second-hand|unconfirmed)", printed["working"] + printed["checks"])
    assert "sources" not in printed
    assert "earlier engine" not in sections(*example(slug), short=short)["summary"]
