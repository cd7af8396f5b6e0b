"""Warnings about input that can be calculated but may not be what was meant."""

from collections.abc import Sequence

import numpy as np

from losses.document import girders
from losses.document.member import Document
from losses.document.part import Part
from losses.geometry.profiles import TOUCHING
from losses.geometry.tendons import Layout, outer_radius
from losses.units.kinds import PER_LENGTH, POSITION
from losses.validation.conditions import stray_fields
from losses.validation.reader import Reading
from losses.working.record import Working

MAX_REPORTED = 20
#: Per mm. K is usually 0.0007 to 0.005 /m, and up to 0.0066 /m (0.002 /ft); k is usually 0.005 to 0.01 /m.
_LIKELY_WOBBLE = (0.0002e-3, 0.0067e-3)
_LIKELY_UNINTENDED_ANGLE = (0.003e-3, 0.05e-3)
_MAX_OVERLAPS = 5


def advise(reading: Reading, work: Working) -> None:
    document = reading.document
    for layout in reading.layouts:
        _stray(layout.tendon, f"Tendon {layout.name}", work)
        if layout.profile.has_z and any(point.z is None for point in layout.tendon.profile):
            work.warn("partial-z", f"Tendon {layout.name}: points with no z are taken on the centre line.")
        if layout.tendon.post_tensioned:
            _friction(layout, work)
            if layout.tendon.anchor_set is None:
                message = "has no anchor set, so none is deducted. Wedges usually draw in 5 to 10 mm (1/4 to 3/8 in)."
                work.warn("no-anchor-set", f"Tendon {layout.name} {message}")
    for index, load in enumerate(document.loads):
        _stray(load, f"Load {load.name or index + 1}", work)
    if document.section.shape == "standard" and not (girder := girders.find(document.section.name)).is_confirmed:
        message = f"The dimensions of {girder.name} are unconfirmed, and producers' forms differ. Check the drawing."
        work.warn("unconfirmed-section", message)
    _overlaps(reading, work)
    _unused(reading, work)
    _likely_slips(reading.document, work)
    if len(document.supports or []) > 2 and not all(tendon.post_tensioned for tendon in document.tendons):
        work.warn(
            "pretensioned-continuous",
            "The pretensioned member is taken as one piece that rests on all its supports from transfer. "
            "This is not a row of girders made continuous later.",
        )
    if len(document.report_at) > MAX_REPORTED:
        work.warn(
            "many-report-stations",
            f"All {len(document.report_at)} stations of report_at are in the results, "
            f"but the working is printed only at the first {MAX_REPORTED}.",
        )


def _stray(part: Part, label: str, work: Working) -> None:
    if stray := list(stray_fields(part)):
        switch, names = stray[0].switch, ", ".join(condition.name for condition in stray)
        work.warn("ignored-input", f'{label}: ignored, since its {switch} is "{getattr(part, switch)}": {names}.')


def _friction(layout: Layout, work: Working) -> None:
    friction = layout.tendon.friction
    if friction.wobble and not _LIKELY_WOBBLE[0] <= friction.wobble <= _LIKELY_WOBBLE[1]:
        work.warn(
            "unlikely-wobble",
            f"Tendon {layout.name}: a wobble K of {work.show(friction.wobble, PER_LENGTH)} is unlikely; usual is "
            "0.0007 to 0.005 /m (0.0002 to 0.0015 /ft). Check its unit. EN 1992's k belongs in the unintended angle.",
        )
    angle = friction.unintended_angle
    if angle and not _LIKELY_UNINTENDED_ANGLE[0] <= angle <= _LIKELY_UNINTENDED_ANGLE[1]:
        work.warn(
            "unlikely-wobble",
            f"Tendon {layout.name}: an unintended angle k of {work.show(angle, PER_LENGTH)} is unlikely; usual is "
            "0.005 to 0.01 /m (0.0015 to 0.003 /ft). Check its unit. The K of US codes belongs in the wobble.",
        )


def _likely_slips(document: Document, work: Working) -> None:
    concrete, transfer = document.concrete, document.ages.transfer
    if document.humidity and document.humidity <= 1:
        work.warn("unlikely-humidity", f"Humidity is in percent, so {document.humidity:g} means almost dry air.")
    for name, early, late in (
        ("strength", concrete.strength_at_transfer, concrete.strength or concrete.cube_strength),
        ("modulus", concrete.modulus_at_transfer, concrete.modulus),
    ):
        if early and late and early > late * (1 + 1e-9) and (transfer or 0) <= 28:
            work.warn("unlikely-concrete", f"The concrete's {name} is greater at transfer than at 28 days. Check both.")
    if transfer is not None and all((tendon.age or 0) > transfer * (1 + 1e-9) for tendon in document.tendons):
        work.warn("late-stressing", "Transfer means the first stressing, but every tendon has a later age.")


def _unused(reading: Reading, work: Working) -> None:
    document, method = reading.document, reading.method
    for name, field in type(document.given).model_fields.items():
        per_method = isinstance(field.json_schema_extra, dict) and "x-methods" in field.json_schema_extra
        if per_method and document.given.gives(name) and f"given.{name}" not in method.uses:
            work.warn("ignored-input", f"{method.title} does not use given.{name}, so that value changes nothing.")
    if "loads.psi2" not in method.uses and any(load.psi2 for load in document.loads):
        work.warn("ignored-input", f"{method.title} does not use ψ2. Enter the lasting share as a permanent load.")
    if document.rebar and "rebar" not in method.uses:
        work.warn("ignored-rebar", f"{method.title} takes no account of mild steel, so the rebar changes nothing.")


def _overlaps(reading: Reading, work: Working) -> None:
    """Only single ducts have a known place: those with a z, or all where the web has no room for two abreast."""
    ducts = [layout for layout in reading.layouts if layout.tendon.post_tensioned and layout.tendon.number == 1]
    _clashes([layout for layout in ducts if layout.profile.has_z], reading, work)
    _clashes([layout for layout in ducts if not layout.profile.has_z], reading, work)


def _clashes(ducts: Sequence[Layout], reading: Reading, work: Working) -> None:
    if len(ducts) < 2 or (reading.shape.outline is None and not ducts[0].profile.has_z):
        return
    x = np.linspace(0, reading.document.length, 401)
    lines = [duct.profile for duct in ducts]
    y = np.array([np.interp(x, line.x, line.y, left=np.nan, right=np.nan) for line in lines])
    z = np.array([np.interp(x, line.x, line.z) for line in lines])
    radii, left = np.array([outer_radius(duct) for duct in ducts]), _MAX_OVERLAPS
    for one, duct in enumerate(ducts[:-1]):
        later = slice(one + 1, None)
        distance = np.hypot(y[later] - y[one], z[later] - z[one])
        inside = distance < (radii[one] + radii[later])[:, None] - TOUCHING
        # Tendons that meet at a single station are coupled end to end.
        for offset in np.flatnonzero(inside.sum(axis=1) > 1):
            other, station = one + 1 + int(offset), int(np.nanargmin(distance[offset]))
            if not lines[one].has_z:
                room = sum(b - a for a, b in reading.shape.widths_at(float(y[one, station])))
                if room >= 2 * (radii[one] + radii[other]):
                    break
            where = work.show(x[station], POSITION)
            work.warn("tendons-overlap", f"Tendons {duct.name} and {ducts[other].name} overlap near x = {where}.")
            if not (left := left - 1):
                return
