import pytest

import losses
from losses.document.strand_types import STRAND_TYPES, find, named
from losses.examples import EXAMPLES
from losses.geometry.tendons import steel_area
from losses.units.quantities import parse
from losses.validation import read

SPELLINGS = {
    "Y1860S7-15.7": [
        "y1860s7 15,7",
        "Y 1860 S7 – 15.7 mm",
        "prEN 10138-3-Y1860S7-15,7-A",
        "15.7mm Y1860",
        "Y1860S7,15.7",
    ],
    "Y1770S7-15.2": ["Y1770S7-15.2"],
    "Y1860S7-15.3": ["1860S7-15.3"],
    "0.6 in Gr 270": [
        '0.6" Grade 270',
        "ASTM A416 Gr. 270, 0.60 in",
        ".6 270K",
        "0.6-in. 270 ksi low-relaxation strand",
    ],
    "0.5 in Gr 270": ["1/2 in Gr 270", '½" 270k lo-lax', "12.7 mm Gr 270"],
    "7/16 in Gr 250": ["7/16 Grade 250"],
    "0.5 in Gr 250 stress-relieved": ["1/2 in Gr 250 SR", "0.5 in Gr 250 stress-relieved"],
    "15.2 mm Gr 1860": ["A416M 15.24 mm Grade 1860"],
    "IS 14268 15.2 mm Class II": ["IS:14268-1995 class 2 15.2mm", "15.2 mm stress relieved low relaxation Class II"],
    "IS 14268 12.7 mm Class I": ["IS 14268 Class I 12.7"],
}


@pytest.mark.parametrize(("name", "typed"), [(name, typed) for name in SPELLINGS for typed in SPELLINGS[name]])
def test_a_strand_is_found_by_its_usual_spellings(name, typed):
    assert find(typed).name == name


@pytest.mark.parametrize(
    "typed",
    ["", "Y1860S7", "Y1860S7-14", "Y1860S7G-15.2", "Y1860S3-9.3", "15.2 mm 1860", "0.6 in", "0.6 mm Gr 270"]
    + ["12 x Y1860S7-15.7", "Y1860S7-15.7 SR", "0.6 in Gr 300", "1/0 Gr 270", "IS 14268 15.2"],
)
def test_a_name_that_leaves_the_steel_in_doubt_is_not_guessed(typed):
    with pytest.raises(ValueError, match="Give one of|not known|low-relaxation strand"):
        find(typed)


@pytest.mark.parametrize(
    ("name", "load"),
    [
        # Characteristic or least breaking loads of the three standards, known second-hand.
        ("Y1860S7-15.7", "279 kN"),
        ("Y1860S7-12.9", "186 kN"),
        ("Y1770S7-15.2", "246 kN"),
        ("0.6 in Gr 270", "58.6 kip"),
        ("0.5 in Gr 250", "36 kip"),
        ("IS 14268 15.2 mm Class II", "260.7 kN"),
        ("IS 14268 12.7 mm Class II", "183.7 kN"),
        ("IS 14268 15.2 mm Class I", "240.2 kN"),
        ("IS 14268 9.5 mm Class I", "89 kN"),
    ],
)
def test_area_times_strength_is_the_breaking_load_of_the_standard(name, load):
    strand = find(name)
    assert parse(strand.area) * parse(strand.strength) == pytest.approx(parse(load), rel=0.003)


def test_every_listed_strand_can_be_put_in_a_document_and_is_found_again():
    document = EXAMPLES["post-tensioned-beam"].document
    tendon = {key: value for key, value in document["tendons"][0].items() if key != "area"}
    for strand, listed in zip(STRAND_TYPES, losses.catalogue()["strands"], strict=True):
        tendons = [tendon | {"size": listed["size"], "steel": listed["steel"], "count": 1}]
        area = steel_area(read(document | {"tendons": tendons}).document.tendons[0])
        assert area == pytest.approx(parse(listed["area"]), rel=1e-3)
        assert find(listed["name"]) == strand
        assert named(strand.size, strand.kind, strand.strength).area == strand.area
