"""Post-tensioning that lacks its anchor set, or whose ducts run into each other."""

from collections.abc import Iterator, Sequence

import numpy as np

from losses.arrays import TOUCHING
from losses.geometry.tendons import Layout, outer_radius
from losses.units.kinds import POSITION
from losses.validation.advice.wording import warn_of_tendons
from losses.validation.reader import Reading
from losses.working.record import Working

_MAX_OVERLAPS = 5


def advise(reading: Reading, work: Working) -> None:
    warn_of_tendons(reading.layouts, work, "no-anchor-set", _no_anchor_set)
    _overlaps(reading, work)


def _no_anchor_set(layout: Layout) -> Iterator[str]:
    if layout.tendon.post_tensioned and layout.tendon.anchor_set is None:
        yield (
            "no anchor set is given, so none is deducted. Give it, or give 0 mm if there is none. "
            "Wedges usually draw in 5 to 10 mm (1/4 to 3/8 in)."
        )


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
            pair = f"Tendons {duct.name} and {ducts[other].name}"
            work.warn("tendons-overlap", f"{pair} overlap near x = {where}. Move them apart.")
            if not (left := left - 1):
                return
