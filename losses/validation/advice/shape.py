"""Curves in plan and changes of section, where the calculation takes less account of them than one would think."""

import math

import numpy as np

from losses.arrays import TOUCHING
from losses.geometry.section_changes import Stretch
from losses.units.kinds import LINE_LOAD, POSITION
from losses.validation.advice.life import spans_of_every_stage
from losses.validation.reader import Reading
from losses.working.record import Working

#: In degrees. A span that turns through less may be taken as straight.
_NEGLIGIBLE_TURN = 12
#: In degrees. A ring's length is typed rounded.
_RING_TOLERANCE = 4
#: The greatest area over the least, up to which the member weighs the same all along.
_UNIFORM_AREA = 1.01
#: The ratio of the properties at the two ends of a taper, up to which interpolation errs by less than 0.5 %.
_SHORT_TAPER = 1.2


def advise(reading: Reading, work: Working) -> None:
    _torsion(reading, work)
    _typed_self_weight(reading, work)
    _tapered_properties(reading, work)


def is_ring(reading: Reading) -> bool:
    """Whether the centre line closes on itself."""
    length = reading.document.length
    if not reading.plan:
        return False
    end = np.array([length])
    turned = math.degrees(abs(reading.plan.heading(end)[0]))
    gap = float(np.hypot(*reading.plan.position(end))[0])
    return abs(turned - 360) <= _RING_TOLERANCE and gap <= length * _RING_TOLERANCE / 360


def _torsion(reading: Reading, work: Working) -> None:
    if not reading.plan:
        return
    if is_ring(reading):
        work.warn(
            "torsion",
            "The member is a full ring. Friction and elongation follow the circle, but the statics are those of a "
            "straight beam on its supports, without torsion or the bending of a wall. Use its tendon forces and its "
            "mean compression, and find its moments and movements by an analysis of the ring or the shell.",
        )
        return
    turns = {span: math.degrees(reading.plan.turn(*span)) for span in spans_of_every_stage(reading.document)}
    curved = [span for span, turn in turns.items() if turn > _NEGLIGIBLE_TURN * (1 + 1e-9)]
    if not curved:
        return
    worst = max(curved, key=lambda span: round(turns[span], 6))
    lasting = [0.0, *reading.document.final_supports, reading.document.length]
    is_final = any(pair == worst for pair in zip(lasting, lasting[1:], strict=False))
    others = f" It is the worst of {len(curved)} such spans." if len(curved) > 1 else ""
    work.warn(
        "torsion",
        f"The span from x = {work.show(worst.start, POSITION)} to {work.show(worst.end, POSITION)}"
        f"{'' if is_final else ', which stands during construction,'} turns through {turns[worst]:.1f}° in plan, "
        f"which is more than {_NEGLIGIBLE_TURN}°.{others} Torsion is left out, and the moments are those of a straight "
        "member. Check torsion, the moments and the reaction of each bearing with a curved-beam or grillage model.",
    )


def _typed_self_weight(reading: Reading, work: Working) -> None:
    weight = reading.document.self_weight
    areas = [shape.gross.area for shape in reading.sections.shapes]
    if weight and max(areas) > _UNIFORM_AREA * min(areas):
        work.warn(
            "uniform-self-weight",
            f"The self weight is given as {work.show(weight, LINE_LOAD)} all along the member, but the section's area "
            f"varies by {100 * (max(areas) / min(areas) - 1):.0f} %. Remove the self weight and give the concrete's "
            "unit weight, so that the weight follows the section. Give any further weight as a permanent load.",
        )


def _tapered_properties(reading: Reading, work: Working) -> None:
    tapers = [stretch for stretch in reading.sections.stretches if _is_long_taper_of_properties(stretch)]
    if not tapers:
        return
    start = tapers[0].start
    end = tapers[0].end
    for taper in tapers[1:]:
        if taper.start <= end + TOUCHING:
            end = taper.end
    work.warn(
        "interpolated-properties",
        f"From x = {work.show(start, POSITION)} to {work.show(end, POSITION)}"
        f"{' and further on' if end < tapers[-1].end else ''}, the section tapers and is given by its properties. "
        "They are interpolated, which overstates the second moment of area where the depth changes. Give the section "
        "by its shape, or add sections between until no property changes by more than a fifth from one to the next.",
    )


def _is_long_taper_of_properties(stretch: Stretch) -> bool:
    if stretch.first.outline is not None:
        return False
    first, last = ((shape.gross.area, shape.gross.inertia, shape.depth) for shape in (stretch.first, stretch.last))
    return any(max(pair) > _SHORT_TAPER * min(pair) for pair in zip(first, last, strict=True))
