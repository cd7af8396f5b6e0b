"""Post-tensioning that lacks its anchor set, wobbles with no duct, or whose ducts run into each other."""

from collections.abc import Iterator, Sequence

import numpy as np

from losses.arrays import TOUCHING
from losses.geometry.tendons import Layout, outer_radius
from losses.tendons.jacking import wobble_of
from losses.units.kinds import POSITION
from losses.validation.advice.life import stressing_age
from losses.validation.advice.wording import warn_of_tendons
from losses.validation.reader import Reading
from losses.working.record import Working

_MAX_OVERLAPS = 5


def advise(reading: Reading, work: Working) -> None:
    warn_of_tendons(reading.layouts, work, "no-anchor-set", _no_anchor_set)
    warn_of_tendons(reading.layouts, work, "unlikely-wobble", _external_wobble)
    _overlaps(reading, work)


def _no_anchor_set(layout: Layout) -> Iterator[str]:
    if layout.tendon.post_tensioned and layout.tendon.anchor_set is None:
        yield (
            "no anchor set is given, so none is deducted. Give it, or give 0 mm if there is none. "
            "Wedges usually draw in 5 to 10 mm (1/4 to 3/8 in)."
        )


def _external_wobble(layout: Layout) -> Iterator[str]:
    if layout.external and wobble_of(layout.tendon.friction):
        yield (
            "the wobble is applied to the whole length, but an external tendon touches nothing between its deviators. "
            "Give 0 /m, unless much of it runs in ducts through the concrete."
        )


def _overlaps(reading: Reading, work: Working) -> None:
    """Only single ducts have a known place: those with a z, or all where the web has no room for two abreast."""
    ducts = [layout for layout in reading.layouts if layout.tendon.post_tensioned and layout.tendon.number == 1]
    _clashes([layout for layout in ducts if layout.profile.has_z], reading, work)
    _clashes([layout for layout in ducts if not (layout.profile.has_z or layout.external)], reading, work)


def _clashes(ducts: Sequence[Layout], reading: Reading, work: Working) -> None:
    drawn = any(shape.outline is not None for shape in reading.sections.shapes)
    if len(ducts) < 2 or not (drawn or ducts[0].profile.has_z):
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
            if _one_replaces_the_other(reading, duct, ducts[other]):
                continue
            if not lines[one].has_z and _room(reading, x[station], y[one, station]) >= 2 * (radii[one] + radii[other]):
                break
            where = work.show(x[station], POSITION)
            pair = f"Tendons {duct.name} and {ducts[other].name}"
            work.warn("tendons-overlap", f"{pair} overlap near x = {where}. Move them apart.")
            if not (left := left - 1):
                return


def _one_replaces_the_other(reading: Reading, one: Layout, other: Layout) -> bool:
    """A temporary tendon may leave its duct to a later one."""
    return any(
        first.removed_age is not None and first.removed_age <= stressing_age(reading.document, second)
        for first, second in ((one.tendon, other.tendon), (other.tendon, one.tendon))
    )


def _room(reading: Reading, x: float, y: float) -> float:
    """The width of the concrete at a point of a tendon's line. It has no limit where the outline is not known."""
    shape = reading.sections.at(x)
    if shape.outline is None:
        return np.inf
    height = float(y - reading.sections.soffit(np.array([x]))[0])
    return sum(right - left for left, right in shape.widths_at(height))
