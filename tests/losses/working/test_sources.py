"""A clause is printed clean, and the table of sources says how far it was confirmed."""

import copy
import re

import pytest

import losses
from losses.document.presets import PRESETS
from losses.examples import EXAMPLES
from losses.methods.registry import METHODS
from losses.working.sources import Sources
from tests.losses.generated import generated

#: What a citation looks like, whichever publication it names.
CITATION = re.compile(
    r"\b(AASHTO|ACI|ASTM|BS|CEB|EN|IRC|IS|PCI|PTI|fib|Lin|Magura|Annex|et al)\b|\b(eq\.|table|figure) \S*\d|\d\.\d+\.\d"
    r"|\b(19|20)\d\d\b"
)
MARK = re.compile("second-hand|unconfirmed", re.IGNORECASE)
READ = ("EN 1992-1-1:2004", "Tadros, Ghali and Dilger", "Zia, Preston, Scott and Workman")
COMMENTARY = {"relaxation_formula": "commentary"}
THREE_POINT = {"integration": "three-point"}
#: Seed 0 gives a pretensioned member, and seeds 1 and 2 post-tensioned ones. These options cover only one kind.
SEEDS = {str(COMMENTARY): [0], str(THREE_POINT): [1, 2]}
EDITIONS = {
    "aashto-refined": [{"edition": 2014}, COMMENTARY],
    "aashto-approximate": [{"edition": 2014}],
    "en-1992": [{"edition": 2023}],
    "is-1343": [{"edition": 1980}, {"edition": 2012}],
    "tadros-ghali-dilger": [THREE_POINT],
    "time-step": [{"model": {"name": name}} for name in ("aashto", "en-1992", "mc-2010")],
}


def _members():
    for name, example in EXAMPLES.items():
        yield pytest.param(example.document, id=name)
    for name, method in METHODS.items():
        for place, options in enumerate([{}, *EDITIONS.get(name, [])]):
            for seed in SEEDS.get(str(options), range(3)):
                document = generated(seed, name, tuple(method.systems), deck=seed == 0 and "deck" in method.uses)
                document["method"] |= options
                yield pytest.param(document, id=f"{name}-{place}-{seed}")
    for name, preset in PRESETS.items():
        document = copy.deepcopy(EXAMPLES["post-tensioned-beam"].document)
        document["tendons"][0]["friction"] = {"preset": name, **preset.friction}
        yield pytest.param(document, id=name)


@pytest.mark.parametrize("document", list(_members()))
def test_every_citation_is_clean_and_has_its_entry(document):
    result = losses.calculate(document).to_dict()
    sources = result["sources"]
    printed = [(step["reference"], step.get("source")) for step in result["steps"]]
    printed += [(check["clause"], check.get("source")) for check in result["checks"]]
    for reference, entry in printed:
        assert not MARK.search(reference)
        assert (entry is not None) == bool(CITATION.search(reference)), reference
    assert len({(source["publication"], source["standing"]) for source in sources}) == len(sources)
    assert not MARK.search(str([(source["publication"], source["clauses"]) for source in sources]))
    assert all(source["publication"].startswith(READ) for source in sources if source["standing"] == "read")


@pytest.mark.parametrize(
    ("reference", "clean", "clauses", "standing"),
    [
        ("ACI 318-19 24.5.2, class U, second-hand", "ACI 318-19 24.5.2, class U", ["24.5.2"], "second-hand"),
        ("ACI 318-19 24.5.3", None, ["24.5.3"], "unconfirmed"),
        ("AASHTO LRFD table 3.4.1-4", None, ["table 3.4.1-4"], "unconfirmed"),
        ("AASHTO LRFD C5.9.3.4.2c; known second-hand", "AASHTO LRFD C5.9.3.4.2c", ["C5.9.3.4.2c"], "second-hand"),
        ("EN 1992-1-1 3.1.4(6)", None, ["3.1.4(6)"], "read"),
        ("EN 1992-1-1:2004 table 5.1 and 5.10.5.2", None, ["5.10.5.2", "table 5.1"], "read"),
        ("EN 1992-1-1 table 3.1, second-hand", "EN 1992-1-1 table 3.1", ["table 3.1"], "second-hand"),
        ("EN 1992-1-1 eq. 5.46", None, ["eq. 5.46"], "second-hand"),
        ("EN 1992-1-1 eq. 10.1", None, ["eq. 10.1"], "unconfirmed"),
        ("EN 1992-1-1:2004 3.1.40", None, ["3.1.40"], "unconfirmed"),
        ("EN 1992-1-1:2004, with the materials of 2023", None, [], "unconfirmed"),
        ("EN 1992-1-1:2023 3.1.4", None, ["3.1.4"], "unconfirmed"),
        ("IS 1343:1980, unconfirmed; as in IS 456", "IS 1343:1980; as in IS 456", [], "unconfirmed"),
        ("IS 1343:2012, 24.7.1, zone I, unconfirmed", "IS 1343:2012, 24.7.1, zone I", ["24.7.1"], "unconfirmed"),
        ("PCI 1975 MCF (unconfirmed)", "PCI 1975 MCF", [], "unconfirmed"),
        ("Lin and Burns eq. 4-24", None, ["eq. 4-24"], "second-hand"),
        ("After Tadros et al. eq. 8", None, ["eq. 8"], "read"),
        ("A supplier's leaflet, unconfirmed", "A supplier's leaflet", [], "unconfirmed"),
    ],
)
def test_a_reference_is_confirmed_no_further_than_its_text_was_read(reference, clean, clauses, standing):
    sources = Sources()
    assert sources.cite(reference) == (clean or reference, 0)
    assert [(source["clauses"], source["standing"]) for source in sources.listed] == [(clauses, standing)]


def test_clauses_are_grouped_by_publication_and_standing_and_are_in_order():
    sources = Sources()
    clauses = ["eq. 5.41", "5.10.2", "table 3.1, second-hand", "3.3.2", "10.3", "Annex B.1", "eq. 3.7", "5.10.2"]
    assert [sources.cite(f"EN 1992-1-1 {clause}")[1] for clause in clauses] == [0, 0, 1, 0, 0, 0, 0, 0]
    assert sources.cite("Statics") == ("Statics", None)
    assert sources.listed == [
        {
            "publication": "EN 1992-1-1:2004",
            "clauses": ["3.3.2", "5.10.2", "10.3", "Annex B.1", "eq. 3.7", "eq. 5.41"],
            "standing": "read",
        },
        {"publication": "EN 1992-1-1:2004", "clauses": ["table 3.1"], "standing": "second-hand"},
    ]


def test_a_reference_to_two_publications_lists_both_and_points_to_the_less_confirmed():
    sources = Sources()
    _, entry = sources.cite("Zia et al. eq. 1, with the modulus of ACI 318-19 19.2.2")
    assert [source["clauses"] for source in sources.listed] == [["eq. 1"], ["19.2.2"]]
    assert sources.listed[entry]["publication"] == "ACI 318-19"
