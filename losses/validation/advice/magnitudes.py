"""Values that are within their field's limits but far from any in practice, as when the unit is wrong.

A range is meant to hold all ordinary practice, and so catches only gross slips. Zero is always meant.
"""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cache, partial
from typing import Any, cast

from losses.document.member import Document
from losses.document.part import Part
from losses.geometry.tendons import Layout
from losses.units.kinds import (
    AGE,
    AREA,
    FORCE,
    LENGTH,
    LINE_LOAD,
    MOMENT,
    NUMBER,
    PER_LENGTH,
    PER_STRESS,
    POSITION,
    STRENGTH,
    STRESS,
    TEMPERATURE,
    UNIT_WEIGHT,
    Kind,
)
from losses.units.quantities import Quantity, parse
from losses.validation.advice.wording import load_name, warn_of_tendons
from losses.validation.reader import Reading
from losses.working.record import Working

CHECK_THE_UNIT = "Check the value and its unit."


@dataclass(frozen=True)
class Likely:
    """The range of a field's size. A bound is text with its unit, and None leaves that side open."""

    what: str
    kind: Kind
    least: str | None
    most: str | None
    #: The range of a field that may also be given as a fraction.
    fractions: tuple[float, float] | None = None
    cure: str = CHECK_THE_UNIT


Table = Mapping[str, Likely]

_HUMIDITY = "It is in percent: for 65 %, give 65."
_PERCENT = "It is in percent."
_WHOLE_LIFE = "Check its unit, and give the end of the member's life for a check in service."
_STRAIN = "It is a plain strain, such as 0.0004."

_AIR: Table = {"humidity": Likely("humidity", NUMBER, "5", None, cure=_HUMIDITY)}
_MEMBER: Table = {"cover": Likely("required cover", LENGTH, "10 mm", "200 mm")}
_AGES: Table = {
    "curing_ends": Likely("age at the end of curing", AGE, "6 h", "90 d"),
    "transfer": Likely("age at transfer", AGE, "8 h", "2 y"),
}
_FINAL_AGE: Table = {"final": Likely("final age", AGE, "1000 d", "200 y", cure=_WHOLE_LIFE)}
_CONCRETE: Table = {
    "strength": Likely("strength", STRENGTH, "15 MPa", "200 MPa"),
    "cube_strength": Likely("cube strength", STRENGTH, "15 MPa", "200 MPa"),
    "strength_at_transfer": Likely("strength at transfer", STRENGTH, "10 MPa", "170 MPa"),
    "unit_weight": Likely("unit weight", UNIT_WEIGHT, "13.5 kN/m3", "32 kN/m3"),
    "unit_weight_for_modulus": Likely("unit weight for the modulus", UNIT_WEIGHT, "13.5 kN/m3", "32 kN/m3"),
    "modulus": Likely("modulus", STRESS, "12 GPa", "65 GPa"),
    "modulus_at_transfer": Likely("modulus at transfer", STRESS, "10 GPa", "65 GPa"),
    "modulus_of_rupture": Likely("modulus of rupture", STRENGTH, "1.1 MPa", "15 MPa"),
}
_VOLUME_TO_SURFACE = Likely("ratio of volume to surface", LENGTH, "15 mm", "1 m")
_SECTION: Table = {
    "width": Likely("width", LENGTH, "50 mm", None),
    "depth": Likely("depth", LENGTH, "50 mm", None),
    "flange_width": Likely("top flange width", LENGTH, "100 mm", "45 m"),
    "flange_thickness": Likely("top flange thickness", LENGTH, "20 mm", None),
    "web_width": Likely("web width", LENGTH, "30 mm", None),
    "web_width_at_soffit": Likely("web width at the soffit", LENGTH, "30 mm", None),
    "bottom_flange_width": Likely("bottom flange width", LENGTH, "100 mm", "5 m"),
    "bottom_flange_thickness": Likely("bottom flange thickness", LENGTH, "20 mm", None),
    "top_taper": Likely("top taper", LENGTH, "10 mm", None),
    "bottom_taper": Likely("bottom taper", LENGTH, "10 mm", None),
    "void_diameter": Likely("void diameter", LENGTH, "40 mm", None),
    "top_width": Likely("top width", LENGTH, "70 mm", None),
    "volume_to_surface": _VOLUME_TO_SURFACE,
}
_DECK: Table = {
    "width": Likely("width", LENGTH, "300 mm", "30 m"),
    "thickness": Likely("thickness", LENGTH, "25 mm", "1 m"),
    "haunch": Likely("haunch", LENGTH, "5 mm", "500 mm"),
    "age": Likely("age at casting", AGE, "5.5 d", "5 y"),
    "volume_to_surface": _VOLUME_TO_SURFACE,
}
_STEEL_MODULUS = Likely("steel modulus", STRESS, "150 GPa", "230 GPa")
_REBAR: Table = {
    "area": Likely("area", AREA, "19 mm2", None),
    "y": Likely("height", LENGTH, "10 mm", None),
    "d": Likely("depth", LENGTH, "10 mm", None),
    "modulus": _STEEL_MODULUS,
}
_STEEL: Table = {"strength": Likely("tensile strength", STRESS, "700 MPa", "2600 MPa"), "modulus": _STEEL_MODULUS}
_LATE_IN_LIFE = "10000 d"
_WIRES: Table = {
    "area": Likely("steel area", AREA, "7 mm2", None),
    "anchor_set": Likely("anchor set", LENGTH, "0.7 mm", "26 mm"),
    "bed_time": Likely("time in the bed", AGE, "6 h", None),
    "transfer_length": Likely("transfer length", LENGTH, "150 mm", "2.5 m"),
}
#: The nut of a bar seats less than wedges do.
_BARS: Table = {**_WIRES, "anchor_set": Likely("anchor set", LENGTH, "0.3 mm", "26 mm")}
_TENDON_AGES: Table = {
    "age": Likely("age at stressing", AGE, None, _LATE_IN_LIFE),
    "removed_age": Likely("age at removal", AGE, None, _LATE_IN_LIFE),
}
_RESTRESSING: Table = {"age": Likely("age at restressing", AGE, None, _LATE_IN_LIFE)}
_DEBOND: Table = {end: Likely(f"debonded length at the {end}", POSITION, "250 mm", None) for end in ("left", "right")}
_MU: Table = {"mu": Likely("friction coefficient", NUMBER, "0.025", "0.7", cure="Check it against the duct.")}
_WOBBLE: Table = {
    "wobble": Likely(
        "wobble K",
        PER_LENGTH,
        "0.0002 /m",
        "0.0067 /m",
        cure="Check its unit. EN 1992's k belongs in the unintended angle.",
    ),
    "unintended_angle": Likely(
        "unintended angle k",
        PER_LENGTH,
        "0.003 /m",
        "0.05 /m",
        cure="Check its unit. The K of US codes belongs in the wobble.",
    ),
}
_LOAD: Table = {
    "point": Likely("point load", FORCE, "0.5 kN", None),
    "axial": Likely("axial force", FORCE, "1 kN", None),
    "start": Likely("start", POSITION, "50 mm", None),
    "to": Likely("end", POSITION, "150 mm", None),
    "at": Likely("position", POSITION, "50 mm", None),
}
_LOAD_AGE: Table = {"age": Likely("age", AGE, None, _LATE_IN_LIFE)}
_PER_RADIAN = "Check its unit: it is the moment that turns the support by a whole radian."
_SUPPORT: Table = {
    "rotational_stiffness": Likely("rotational stiffness", MOMENT, "500 kN*m", None, cure=_PER_RADIAN),
    "horizontal_stiffness": Likely("horizontal stiffness", LINE_LOAD, "100 kN/m", None),
    "vertical_stiffness": Likely("vertical stiffness", LINE_LOAD, "1000 kN/m", None),
    "settlement": Likely("settlement", LENGTH, "0.9 mm", "300 mm"),
}
_SUPPORT_AGES: Table = {
    "from_age": Likely("age at which it arrives", AGE, None, _LATE_IN_LIFE),
    "until_age": Likely("age at which it leaves", AGE, None, _LATE_IN_LIFE),
}
_COLUMN: Table = {
    "depth": Likely("size along the member", LENGTH, "100 mm", "15 m"),
    "width": Likely("size across the member", LENGTH, "25 mm", "45 m"),
    "diameter": Likely("diameter", LENGTH, "100 mm", "15 m"),
    "height": Likely("height", POSITION, "1 m", "200 m"),
    "modulus": Likely("modulus", STRESS, "6 GPa", "65 GPa"),
}
_JOINT: Table = {
    "at": Likely("position", POSITION, "500 mm", None),
    "until_age": Likely("age at which it closes", AGE, None, "5 y"),
}
_CHANGE: Table = {"x": Likely("position", POSITION, "50 mm", None)}
_ARC: Table = {
    "to": Likely("end", POSITION, "500 mm", None),
    "radius": Likely("radius", POSITION, "1 m", "30000 m"),
}
_GIVEN: Table = {
    "creep_coefficient": Likely("creep coefficient", NUMBER, "0.1", "7"),
    "specific_creep": Likely("specific creep", PER_STRESS, "3e-6 /MPa", "300e-6 /MPa"),
    "shrinkage": Likely("shrinkage", NUMBER, "1e-5", "1.5e-3", cure=_STRAIN),
    "shrinkage_before_transfer": Likely("shrinkage before transfer", NUMBER, "1e-6", "1e-3", cure=_STRAIN),
    "relaxation": Likely("relaxation", STRESS, "5 MPa", "400 MPa", fractions=(0.002, 0.3)),
    "fcir": Likely("fcir", STRENGTH, "0.05 MPa", "60 MPa"),
    "fcds": Likely("fcds", STRENGTH, "0.01 MPa", "60 MPa"),
    "fcpa": Likely("fcpa", STRENGTH, "0.05 MPa", "60 MPa"),
}
#: The options of all methods, and of their material models.
_OPTIONS: Table = {
    "total": Likely("total loss", STRESS, "70 MPa", "700 MPa", fractions=(0.04, 0.5)),
    "erection_age": Likely("age at erection", AGE, "5.5 d", "5 y"),
    "temperature": Likely("mean temperature", TEMPERATURE, None, "45 C"),
    "initial_temperature": Likely("temperature before heating", TEMPERATURE, None, "45 C"),
    "ultimate_shrinkage": Likely("ultimate shrinkage", NUMBER, "5e-5", "2e-3", cure=_STRAIN),
    "slump": Likely("slump", LENGTH, "10 mm", None),
    "fine_aggregate": Likely("share of fine aggregate", NUMBER, "5", None, cure=_PERCENT),
    "air_content": Likely("air content", NUMBER, "0.2", None, cure=_PERCENT),
}


def advise(reading: Reading, work: Working) -> None:
    document = reading.document
    for fault in _unlikely(work, document, _AIR):
        work.warn("unlikely-humidity", f"Member: {fault}")
    for subject, part, table in _parts(reading):
        for fault in _unlikely(work, part, table):
            work.warn("unlikely-value", f"{subject}: {fault}")
    warn_of_tendons(reading.layouts, work, "unlikely-value", partial(_of_tendon, work))
    ducts = [layout for layout in reading.layouts if layout.tendon.post_tensioned and not layout.external]
    warn_of_tendons(ducts, work, "unlikely-wobble", lambda layout: _unlikely(work, layout.tendon.friction, _WOBBLE))


def _parts(reading: Reading) -> Iterator[tuple[str, Part, Table]]:
    """Each part but the tendons, with its name for a warning and the ranges of its fields."""
    document = reading.document
    yield "Member", document, _MEMBER
    yield "Ages", document.ages, _AGES
    if reading.method.over_time:
        yield "Ages", document.ages, _FINAL_AGE
    yield "Section", document.section, _SECTION
    yield from _structure(document)
    yield "Concrete", document.concrete, _CONCRETE
    if document.deck:
        yield "Deck", document.deck, _DECK
        yield "Deck concrete", document.deck.concrete, _CONCRETE
    for index, layer in enumerate(document.rebar):
        yield f"Mild steel, layer {index + 1}", layer, _REBAR
    for index, load in enumerate(document.loads):
        yield f"Load {load_name(load, index)}", load, _LOAD
        if not _is_strengthened(document):
            yield f"Load {load_name(load, index)}", load, _LOAD_AGE
    yield "Overrides", document.given, _GIVEN
    for _, options in reading.options.parts():
        yield "Method", options, _OPTIONS


def _structure(document: Document) -> Iterator[tuple[str, Part, Table]]:
    for number, change in enumerate(document.section_changes, 1):
        yield f"Change of section {number}", change, _CHANGE
        yield f"Change of section {number}", change.section, _SECTION
    for number, arc in enumerate(document.plan, 1):
        yield f"Curve in plan {number}", arc, _ARC
    for number, support in enumerate(document.supports or [], 1):
        yield f"Support {number}", support, _SUPPORT
        if not _is_strengthened(document):
            yield f"Support {number}", support, _SUPPORT_AGES
        for place, column in enumerate(support.columns, 1):
            yield f"Support {number}, column {place}", column, _COLUMN
    for number, joint in enumerate(document.joints, 1):
        yield f"Joint {number}", joint, _JOINT


def _is_strengthened(document: Document) -> bool:
    """External tendons may be added at any age, and loads and props then come with them."""
    late = _bound(_LATE_IN_LIFE, 0.0)
    return any(tendon.system == "external" and (tendon.age or 0.0) > late for tendon in document.tendons)


def _of_tendon(work: Working, layout: Layout) -> Iterator[str]:
    tendon = layout.tendon
    yield from _unlikely(work, tendon.steel, _STEEL)
    yield from _unlikely(work, tendon, _BARS if tendon.steel.kind == "bar" else _WIRES)
    if not layout.external:
        yield from _unlikely(work, tendon, _TENDON_AGES)
    if not tendon.unbonded:
        for pull in tendon.restressing:
            yield from _unlikely(work, pull, _RESTRESSING)
    if tendon.post_tensioned:
        yield from _unlikely(work, tendon.friction, _MU)
    else:
        yield from _unlikely(work, tendon.debond, _DEBOND)


def _unlikely(work: Working, part: Part, table: Table) -> Iterator[str]:
    for name, likely in table.items():
        value = getattr(part, name, None)
        if not isinstance(value, float) or not value or math.isinf(value):
            continue
        kind = likely.kind
        least = _bound(likely.least, 0.0)
        most = _bound(likely.most, float("inf"))
        if likely.fractions and isinstance(value, Quantity) and value.is_fraction:
            kind = NUMBER
            least, most = likely.fractions
        size = max(value, 0.0) if kind is TEMPERATURE else abs(value)
        if not least * (1 - 1e-9) <= size <= most * (1 + 1e-9):
            shown = f"{value:g} °C" if kind is TEMPERATURE else work.show(value, kind)
            yield f"the {likely.what}, {shown}, is unlikely{_usual(work, part, name)}. {likely.cure}"


@cache
def _bound(text: str | None, open_end: float) -> float:
    return open_end if text is None else float(parse(text))


def _usual(work: Working, part: Part, name: str) -> str:
    """What the field's help gives as typical."""
    extra = cast(dict[str, Any], type(part).model_fields[name].json_schema_extra or {})
    return f"; usual is {extra['x-typical'][work.system]}" if "x-typical" in extra else ""
