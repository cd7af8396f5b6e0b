"""The schema of a tendon schedule: what all tendons share, and a row for each mark."""

import copy
from typing import Annotated, Any, Literal

from annotated_types import Len

from losses.document import checking, measures
from losses.document.concrete import Concrete
from losses.document.fields import Measure, Number, cell, field, text, value, value_or_list
from losses.document.member import Ages, Document
from losses.document.part import Part
from losses.document.tendon import JACKING_LABELS, Drape, Friction, Jacking, Steel, Tendon
from losses.methods.common.relaxation_fields import relaxation_class_field, rho_1000_field
from losses.methods.national import National, national_field
from losses.result.types import CheckCode
from losses.site.verdict import DEFAULT_TOLERANCE_PERCENT
from losses.units import kinds
from losses.units.quantities import Quantity

MAX_MARKS = 1000
MAX_SPANS = 20
MAX_MARK_LENGTH = 40

_DEPTH = Measure(kinds.LENGTH, "50 mm", "5 m")
_HEIGHT = Measure(kinds.LENGTH, "0 mm", "5 m")
_OVERHANG = Measure(kinds.POSITION, "0 m", "30 m")
_PRECOMPRESSION = Measure(kinds.STRENGTH, "0.3 MPa", "15 MPa")
_SPAN = cell(Measure(kinds.POSITION, "0.5 m", "90 m"), "Span", "From support to support.", ("6 to 12 m", "20 to 40 ft"))
_USUAL_PRECOMPRESSION = ("1 to 2.5 MPa", "125 to 350 psi")


def _as_in(part: type[Part], name: str) -> Any:
    """A field of the member's document that means the same here."""
    return copy.copy(part.model_fields[name])


def _require_a_mark(name: str) -> None:
    if not name.strip():
        raise ValueError("This is missing. Give the mark as on the drawing.")
    if len(name) > MAX_MARK_LENGTH:
        raise ValueError(f"Give a mark of at most {MAX_MARK_LENGTH} characters.")


class ScheduleMethod(Part):
    """How the losses after seating are found. It moves the final force, and not the elongation."""

    name: Literal["aci-423", "en-1992", "is-1343", "lump-sum"] = field(
        "Method",
        "The methods that need no loads but the concrete's own weight.",
        required=True,
        labels={
            "aci-423": "ACI 423 (Zia et al.)",
            "en-1992": "EN 1992-1-1 (Eurocode 2)",
            "is-1343": "IS 1343",
            "lump-sum": "Lump sum, as specified",
        },
    )
    total: Quantity | None = value(
        measures.LOSS_OR_FRACTION,
        "Total loss",
        "Beyond friction and set: a stress, or a fraction of the stress after set.",
        typical="0.08 to 0.2",
        when={"name": ["lump-sum"]},
        required=True,
    )
    edition: Literal[1980, 2004, 2012, 2023] | None = field(
        "Edition",
        "2004 or 2023 for the materials of EN 1992, and 1980 or 2012 for IS 1343. Left empty: 2004 or 2012.",
        when={"name": ["en-1992", "is-1343"]},
        advanced=True,
    )
    relaxation_class: int | None = relaxation_class_field(when={"name": ["en-1992"]})
    rho_1000: float | None = rho_1000_field(when={"name": ["en-1992"]}, advanced=True)
    national: National = national_field()


class Overrides(Part):
    """Values that take the place of the code's own, in EN 1992 and IS 1343."""

    creep_coefficient: float | None = value(
        measures.CREEP, "Creep coefficient", "From stressing to the final age.", typical="1.2 to 3"
    )
    shrinkage: float | None = value(
        measures.STRAIN, "Shrinkage", "Strain from stressing to the final age.", typical="2e-4 to 6e-4"
    )
    relaxation: Quantity | None = value(
        measures.LOSS_OR_FRACTION,
        "Relaxation",
        "Intrinsic, up to the final age: a stress, or a fraction of the initial stress.",
        typical="0.02 to 0.08",
    )


class Mark(Part):
    """One row: identical tendons. Its heights are those of the tendon's centre above the soffit."""

    mark: str = text("Mark", "As on the drawing. No two are alike.", _require_a_mark, required=True)
    quantity: int = value(
        Number(1, 500, whole=True), "Quantity", "The number of tendons with this mark.", typical="1 to 30", default=1
    )
    strands: int = value(Number(1, 61, whole=True), "Strands", "In one tendon.", typical="1 to 5", default=1)
    spans: Annotated[list[Annotated[float, *_SPAN]], Len(1, MAX_SPANS)] = field(
        "Spans", "From left to right: those that the tendon crosses from support to support.", required=True
    )
    low: float | list[float] = value_or_list(
        _HEIGHT,
        MAX_SPANS,
        "Low points",
        "One height, or one for each span. It lies at midspan, or 0.4 of an end span from the anchorage.",
        typical=("30 to 60 mm", "1 to 2.5 in"),
        required=True,
    )
    high: float | list[float] | None = value_or_list(
        _HEIGHT,
        MAX_SPANS + 1,
        "High points",
        "One height, or one for each support that the tendon passes over.",
        typical="the depth less the cover",
    )
    jacking: Jacking = field(
        "Stressing ends",
        "The live ends, and their order.",
        default="left",
        labels=JACKING_LABELS,
    )
    ends: float | list[float] | None = value_or_list(
        _HEIGHT, 2, "End heights", "One height, or one for each anchorage. Left empty: mid-depth.", typical="mid-depth"
    )
    left_overhang: float | None = value(
        _OVERHANG,
        "Left overhang",
        "How far the tendon runs on beyond its first support: along a cantilever, or to stop short in the next span.",
        typical=("1 to 3 m", "3 to 10 ft"),
    )
    right_overhang: float | None = value(
        _OVERHANG, "Right overhang", "The same beyond its last support.", typical=("1 to 3 m", "3 to 10 ft")
    )
    depth: float | None = value(
        _DEPTH,
        "Depth",
        "For a mark in a beam or a thicker slab. Left empty: that of the schedule.",
        typical=("200 to 900 mm", "8 to 36 in"),
        advanced=True,
    )
    precompression: float | None = value(
        _PRECOMPRESSION,
        "Precompression",
        "Of the concrete around this mark. Left empty: that of the schedule.",
        typical=_USUAL_PRECOMPRESSION,
        advanced=True,
    )
    jacking_stress: Quantity | None = value(
        measures.JACKING_STRESS,
        "Jacking stress",
        "A stress, or a fraction of the tensile strength. Left empty: that of the schedule.",
        typical="0.70 to 0.80",
        advanced=True,
    )


class Schedule(Part):
    """The post-tensioned tendons of a floor or a pour."""

    format: int = _as_in(Document, "format")
    name: str = text("Name", "The floor or the pour.", default="")
    units: kinds.System = _as_in(Document, "units")
    method: ScheduleMethod = field("Method", "How the losses after seating are found.", required=True)
    check_code: CheckCode | None = checking.check_code_field()
    system: Literal["unbonded", "bonded"] = field(
        "System",
        "How the force reaches the concrete.",
        required=True,
        labels={"unbonded": "Unbonded", "bonded": "Grouted"},
    )
    depth: float = value(
        _DEPTH, "Depth", "Of the slab or the beams.", typical=("180 to 300 mm", "7 to 12 in"), required=True
    )
    precompression: float | None = value(
        _PRECOMPRESSION,
        "Mean precompression",
        "The final force of all tendons in one direction, over the concrete's area. Left empty: 1.5 MPa (218 psi).",
        typical=_USUAL_PRECOMPRESSION,
    )
    volume_to_surface: float | None = value(
        Measure(kinds.LENGTH, "10 mm", "2.5 m"),
        "Volume / surface",
        "Area over drying perimeter. Left empty: half the depth, as for a slab that dries on both faces.",
        typical=("90 to 150 mm", "3.5 to 6 in"),
        advanced=True,
    )
    concrete: Concrete = field("Concrete", "Of the floor or the pour.", required=True)
    humidity: float | None = value(
        Number(0, 100), "Humidity (%)", "Mean relative humidity around the concrete.", typical="40 to 80"
    )
    ages: Ages = field("Ages", "Counted from the pour.", default=Ages)
    steel: Steel = field("Steel", "The prestressing steel.", required=True)
    size: float | None = _as_in(Tendon, "size")
    strand_area: float | None = value(
        measures.STEEL_AREA,
        "Area of one strand",
        "In place of a size, for a strand that the catalogue lacks.",
        typical=("93 to 150 mm2", "0.153 to 0.217 in2"),
        advanced=True,
    )
    jacking_stress: Quantity | None = value(
        measures.JACKING_STRESS,
        "Jacking stress",
        "A stress, or a fraction of the tensile strength.",
        typical="0.70 to 0.80",
    )
    jacking_force: float | None = value(
        Measure(kinds.FORCE, "0.1 kN", "10 MN"),
        "Jacking force of one strand",
        "In place of the jacking stress.",
        typical=("140 to 220 kN", "31 to 47 kip"),
        advanced=True,
    )
    friction: Friction = field("Friction", "Between tendon and duct.", required=True)
    anchor_set: float = value(
        Measure(kinds.LENGTH, "0 mm", "1 m"),
        "Anchor set",
        "Draw-in of the wedges at each live end.",
        typical=("5 to 10 mm", "0.25 to 0.375 in"),
        required=True,
    )
    inflection: float = _as_in(Drape, "inflection")
    datum: Quantity | None = value(
        Measure(kinds.STRESS, "0 MPa", "5000 MPa", fraction=True),
        "Datum",
        "The stress, or the fraction of the jacking stress, from which elongations are measured. Left empty: zero.",
        typical="0.1 to 0.2",
        advanced=True,
    )
    tolerance_percent: float = value(
        Number(1, 25),
        "Accepted range (± %)",
        "How far a measured elongation may lie from the calculated one.",
        typical="5 or 7",
        default=DEFAULT_TOLERANCE_PERCENT,
    )
    given: Overrides = field("Overrides", "Values in place of computed ones.", default=Overrides, advanced=True)
    marks: Annotated[list[Mark], Len(1, MAX_MARKS)] = field("Marks", "A row for each mark.", required=True)
