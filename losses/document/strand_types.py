"""Seven-wire strands by the names of their standards: EN 10138-3, ASTM A416 and IS 14268.

A name is no part of a document. It stands for a tendon's `size` and `steel`, from which the area follows.
"""

import math
import re
from dataclasses import dataclass, replace
from typing import Any

from losses.document import steel_sizes
from losses.units.quantities import INCH, parse

_LOW_RELAXATION = "low-relaxation-strand"
_STRESS_RELIEVED = "stress-relieved-strand"
_MAX_NAME_LENGTH = 100


@dataclass(frozen=True)
class StrandType:
    """Its quantities are text with their unit, as in a document."""

    name: str
    grade: str
    size: str
    strength: str
    modulus: str
    source: str
    kind: str = _LOW_RELAXATION

    @property
    def steel(self) -> dict[str, Any]:
        return {"kind": self.kind, "strength": self.strength, "modulus": self.modulus}

    @property
    def catalogue_size(self) -> steel_sizes.Size:
        return steel_sizes.find(parse(self.size), self.kind, parse(self.strength))

    @property
    def area(self) -> str:
        """Of one strand, as the calculation takes it."""
        area = self.catalogue_size.area
        return f"{area / INCH**2:.3f} in2" if self.size.endswith("in") else f"{round(area, 1):g} mm2"

    def has(self, size: str, kind: str, strength: str) -> bool:
        """Whether a tendon with these values is of this strand. Its modulus may be the supplier's."""
        return kind == self.kind and _same(size, self.size) and _same(strength, self.strength)


def _same(first: str, second: str) -> bool:
    try:
        a, b = parse(first), parse(second)
    except ValueError:
        return False
    return a.dimension == b.dimension and math.isclose(a, b, rel_tol=1e-6)


def _european(strength: int, *diameters: str) -> list[StrandType]:
    source = "prEN 10138-3, known second-hand, with the usual modulus"
    return [
        StrandType(f"Y{strength}S7-{size}", f"y{strength}", f"{size} mm", f"{strength} MPa", "195000 MPa", source)
        for size in diameters
    ]


def _american(grade: int, *sizes: str) -> list[StrandType]:
    source = "ASTM A416, with the modulus of AASHTO LRFD 5.4.4.2, known second-hand"
    return [StrandType(f"{size} Gr {grade}", str(grade), size, f"{grade} ksi", "28500 ksi", source) for size in sizes]


#: The metric names of the inch sizes, and the diameters under which `steel_sizes` has their areas.
_SOFT_METRIC = {"9.5": "9.53 mm", "11.1": "11.11 mm", "12.7": "12.7 mm", "15.2": "15.24 mm"}


def _american_metric(grade: int) -> list[StrandType]:
    source = "ASTM A416M, with the modulus of AASHTO LRFD 5.4.4.2, known second-hand"
    return [
        StrandType(f"{name} mm Gr {grade}", str(grade), size, f"{grade} MPa", "197000 MPa", source)
        for name, size in _SOFT_METRIC.items()
    ]


def _indian(grade: str, strength: str) -> list[StrandType]:
    """The standard gives breaking loads. The strength is their ratio to the area, to the nearest 10 MPa."""
    source = "IS 14268:1995, known second-hand, with the usual modulus"
    return [
        StrandType(f"IS 14268 {name} mm Class {grade}", grade.lower(), size, strength, "195000 MPa", source)
        for name, size in _SOFT_METRIC.items()
    ]


STRAND_TYPES = [
    *_european(1860, "15.7", "15.3", "15.2", "12.9", "12.5", "11.3", "11.0", "9.6", "9.3"),
    *_european(1770, "18.0", "15.7", "15.3", "15.2", "12.9", "12.5", "11.0", "9.6", "9.3"),
    *_european(1670, "15.2"),
    *_american(270, "0.5 in", "0.6 in", "3/8 in", "7/16 in", "0.52 in", "9/16 in", "0.7 in"),
    *_american(250, "0.5 in", "0.6 in", "1/4 in", "5/16 in", "3/8 in", "7/16 in"),
    *_american_metric(1860),
    *_american_metric(1725),
    *_indian("II", "1860 MPa"),
    *_indian("I", "1720 MPa"),
]

_FILLER = re.compile(
    r"(pr|bs ?)?en ?10138(-3)?|bs ?5896|(astm ?)?a ?416m?|astm|is:? ?14268( ?[:-] ?(1995|2017|2022))?"
    r"|(7|seven)[- ]?(wire|ply)|low[- ]?relax(ation)?|lo[- ]?lax|\blr(pc)?\b|strands?|\bdia(meter)?\b\.?|[øφ⌀(),]"
)
_STRESS_RELIEVED_WORDS = re.compile(r"stress[- ]?relieved|normal[- ]?relaxation|\bsr\b")
_GRADES = (
    (re.compile(r"y? ?(\d{4}) ?-?s ?7(?! ?g)|y ?(\d{4})(?! ?-?s)"), "y{}"),
    (re.compile(r"(?:class|cl\.?) ?-?(ii|i|1|2)\b"), "{}"),
    (re.compile(r"(?:grade|gr\.?|g) ?-?(\d{3,4})(?: ?(?:ksi|k|mpa))?|(?<![\d./])(250|270) ?(?:ksi|k)?(?!\d)"), "{}"),
)
_DIAMETER = re.compile(r'(\d{1,2}/[1-9]\d?|\d{0,2}\.?\d{1,4}) ?-?(mm|in\.?|inch|")?(?: ?-?[ab])?', re.ASCII)
_SIGNS = str.maketrans({"–": "-", "‑": "-", "″": '"', "”": '"', "½": "1/2", "⅜": "3/8", "¼": "1/4"})


def find(name: str) -> StrandType:
    """The strand of this name, in any of its usual spellings. A ValueError says what there is instead."""
    text = " ".join(name[:_MAX_NAME_LENGTH].lower().translate(_SIGNS).split())
    text = re.sub(r"(?<!\d{3})(?<!s7)(?<=\d),(?=\d\d?(?!\d))", ".", text)
    text, relieved = _STRESS_RELIEVED_WORDS.subn(" ", text)
    grade, rest = _grade_in(_FILLER.sub(" ", text))
    family = [strand for strand in STRAND_TYPES if strand.grade == grade]
    diameter = _diameter(rest)
    for strand in family:
        # A standard's metric name is rounded: 15.2 for 15.24 mm.
        if abs(parse(strand.size) - diameter) < (0.01 if grade.startswith("y") else 0.045):
            is_relieved = relieved and "low" not in text and strand.source.startswith("ASTM")
            return _stress_relieved(strand) if is_relieved else _only_low_relaxation(strand, relieved, text)
    cure = "For any other steel, leave this empty and give its diameter or area and its strength."
    if family:
        raise ValueError(f"Give one of the diameters of this grade: {', '.join(s.name for s in family)}. {cure}")
    raise ValueError(f"This strand is not known. Choose one from the list, as Y1860S7-15.7 or 0.6 in Gr 270. {cure}")


def named(size: str, kind: str, strength: str) -> StrandType | None:
    """The first strand that has these values."""
    relieved = (_stress_relieved(strand) for strand in STRAND_TYPES if strand.source.startswith("ASTM"))
    strands = relieved if kind == _STRESS_RELIEVED else STRAND_TYPES
    return next((strand for strand in strands if strand.has(size, kind, strength)), None)


def indian_equal(size: steel_sizes.Size) -> StrandType | None:
    """The strand of IS 14268 that has the diameter and the area of this size."""
    indian = (strand for strand in STRAND_TYPES if strand.source.startswith("IS"))
    return next((strand for strand in indian if strand.catalogue_size == size), None)


def _stress_relieved(strand: StrandType) -> StrandType:
    return replace(strand, name=f"{strand.name} stress-relieved", kind=_STRESS_RELIEVED)


def _only_low_relaxation(strand: StrandType, relieved: int, text: str) -> StrandType:
    """IS 14268 calls its strand "stress relieved low relaxation"."""
    if relieved and "low" not in text:
        raise ValueError(f"{strand.name} is a low-relaxation strand. Choose it, and then change the kind of steel.")
    return strand


def _grade_in(text: str) -> tuple[str, str]:
    """The grade that a name has, and the rest of the name."""
    for pattern, form in _GRADES:
        if found := pattern.search(text):
            grade = next(filter(None, found.groups()))
            return form.format({"1": "i", "2": "ii"}.get(grade, grade)), pattern.sub(" ", text, count=1)
    return "", text


def _diameter(text: str) -> float:
    """In mm, or nan. No strand is under 1 mm, so a smaller bare number is in inches."""
    if not (found := _DIAMETER.fullmatch(text.strip(" -"))):
        return math.nan
    numerator, _, denominator = found[1].partition("/")
    number = float(numerator) / float(denominator or 1)
    in_inches = found[2] != "mm" if found[2] else number < 1
    return number * INCH if in_inches else number
