"""Values that are each likely enough alone, but out of proportion to the rest of the member."""

import math
from collections.abc import Iterator
from functools import partial
from itertools import pairwise

from losses.document.member import Document, Load
from losses.geometry.tendons import Layout, jacking_stress, steel_area
from losses.tendons.jacking import datum_stress
from losses.units.kinds import AGE, AREA, FORCE, INERTIA, LENGTH, LINE_LOAD, MOMENT, POSITION, STRESS
from losses.validation.advice.magnitudes import CHECK_THE_UNIT
from losses.validation.advice.wording import load_name, warn_of_tendons
from losses.validation.reader import Reading
from losses.working.record import Working

#: In N/mm³, where the unit weight is not given.
_UNIT_WEIGHT = 24e-6
_SPAN_OVER_DEPTH = (2, 70)
#: The prestressing steel over the concrete's area. A lightly stressed slab has 0.0006.
_STEEL_RATIO = (0.0002, 0.04)
#: The given self weight over the section's own. It may hold ribs, diaphragms or a wider strip.
_SELF_WEIGHT_RATIO = (0.4, 4)
#: A load, or a table of moments, over that of the section's own weight.
_LOAD_RATIO = (0.002, 60)
#: In N/mm. A smaller line load is a slip on any member.
_LEAST_LINE_LOAD = 0.05
#: All live loads together, over the section's own weight.
_LEAST_LIVE_LOAD = 0.02
#: I / (A h²) is 0.083 for a rectangle, and 0.056 for a triangle.
_LEAST_INERTIA = 0.025
#: A duct's area over that of its steel. It is usually 2 to 4.
_DUCT_RATIO = (1.1, 25)
#: As shares of the tensile strength.
_LEAST_JACKING = 0.35
_LEAST_YIELD = 0.6
#: As a share of the jacking stress.
_DATUM_RATIO = (0.02, 0.5)
#: In mm.
_LEAST_HEIGHT = 10.0
#: In days. A bed is cleared within a few days, and sooner where it is heated.
_LONGEST_IN_BED = 10.0
_LONGEST_HARDENING = 90.0
_EARLIEST_ERECTION = 5.5
#: In days, from 8 to 16 hours. Any earlier age is unlikely for every member.
_TOO_EARLY_FOR_JACKS = (1 / 3, 2 / 3)


def advise(reading: Reading, work: Working) -> None:
    for fault in (*_of_member(reading, work), *_of_weights(reading, work), *_of_ages(reading.document, work)):
        work.warn("unlikely-value", f"{fault} Check the values and their units.")
    for faults in (_of_steel, _of_profile):
        warn_of_tendons(reading.layouts, work, "unlikely-value", partial(faults, reading, work))
    _concrete_at_transfer(reading.document, work)


def _within(value: float, bounds: tuple[float, float]) -> bool:
    return bounds[0] <= value <= bounds[1]


def _longest_span(document: Document) -> float:
    """A cantilever counts as a span."""
    return max(end - start for start, end in pairwise([0.0, *document.final_supports, document.length]))


def _of_member(reading: Reading, work: Working) -> Iterator[str]:
    document = reading.document
    depth = reading.shape.depth
    area = float(reading.shape.gross.area)
    inertia = float(reading.shape.gross.inertia)
    span = _longest_span(document)
    if not _within(span / depth, _SPAN_OVER_DEPTH):
        yield f"A span of {work.show(span, POSITION)} is unlikely for a depth of {work.show(depth, LENGTH)}."
    if len(supports := document.final_supports) > 1 and supports[-1] - supports[0] < document.length / 3:
        between = work.show(supports[-1] - supports[0], POSITION)
        yield f"The outer supports are only {between} apart, under a length of {work.show(document.length, POSITION)}."
    if document.section.shape == "properties" and inertia < _LEAST_INERTIA * area * depth**2:
        yield f"A second moment of area of {work.show(inertia, INERTIA)} is small for this area and depth."
    steel = sum(steel_area(tendon) * tendon.number for tendon in document.tendons)
    # Tendons that follow one another do not share a section.
    mean = sum(steel_area(t.tendon) * t.tendon.number * (t.profile.end - t.profile.start) for t in reading.layouts)
    if steel < _STEEL_RATIO[0] * area or mean / document.length > _STEEL_RATIO[1] * area:
        yield f"A steel area of {work.show(steel, AREA)} is unlikely in {work.show(area, AREA)} of concrete."
    start = min(layout.profile.start for layout in reading.layouts)
    end = max(layout.profile.end for layout in reading.layouts)
    if end - start < document.length / 3:
        reach = f"from x = {work.show(start, POSITION)} to {work.show(end, POSITION)}"
        yield f"The tendons run only {reach}, in a length of {work.show(document.length, POSITION)}."


def _of_weights(reading: Reading, work: Working) -> Iterator[str]:
    document = reading.document
    own = float(reading.shape.gross.area) * _UNIT_WEIGHT
    beside = f"is unlikely for a section that weighs about {LINE_LOAD.show(own, work.system, 2)}."
    span = _longest_span(document)
    if document.self_weight and not _within(document.self_weight / own, _SELF_WEIGHT_RATIO):
        yield f"A self weight of {work.show(document.self_weight, LINE_LOAD)} {beside}"
    for index, load in enumerate(document.loads):
        name = f"Load {load_name(load, index)}"
        if load.line and not _is_likely_line_load(load, own, document):
            yield f"{name}: a line load of {work.show(load.line, LINE_LOAD)} {beside}"
        if load.point and abs(load.point) > _LOAD_RATIO[1] * own * span:
            yield f"{name}: a point load of {work.show(load.point, FORCE)} {beside}"
        greatest = max((abs(moment) for _, moment in load.moments or []), default=0.0)
        if greatest and not _within(greatest / (own * span**2 / 8), _LOAD_RATIO):
            yield f"{name}: a greatest moment of {work.show(greatest, MOMENT)} {beside}"
    live = [load for load in document.loads if load.kind == "live"]
    if live and all(load.line and _is_likely_line_load(load, own, document) for load in live):
        whole = sum(abs(load.line or 0.0) for load in live)
        if whole < _LEAST_LIVE_LOAD * own:
            yield f"A live load of only {work.show(whole, LINE_LOAD)} in all {beside}"


def _is_likely_line_load(load: Load, own: float, document: Document) -> bool:
    """A heavy load on a short length is judged as if it were spread over the span."""
    size = abs(load.line or 0.0)
    loaded = (document.length if load.to is None else load.to) - (load.start or 0.0)
    spread = size * min(loaded / _longest_span(document), 1.0)
    return size >= max(_LEAST_LINE_LOAD, _LOAD_RATIO[0] * own) and spread <= _LOAD_RATIO[1] * own


def _of_ages(document: Document, work: Working) -> Iterator[str]:
    transfer = document.ages.transfer
    in_bed = [tendon for tendon in document.tendons if not tendon.post_tensioned]
    if transfer and in_bed and document.concrete.curing == "steam" and transfer > _LONGEST_IN_BED:
        yield f"An age at transfer of {work.show(transfer, AGE)} is late for a steam-cured member in the bed."
    if transfer and not in_bed and _within(transfer, _TOO_EARLY_FOR_JACKS):
        yield f"An age at transfer of {work.show(transfer, AGE)} is early for post-tensioning."
    longest = max((tendon.bed_time or 0.0 for tendon in in_bed), default=0.0)
    if longest > (transfer or 0.0) + _LONGEST_IN_BED:
        yield f"A time in the bed of {work.show(longest, AGE)} is long for the age at transfer."
    deck = document.deck
    if deck and deck.composite_age and (wait := deck.composite_age - deck.age) > _LONGEST_HARDENING:
        yield f"The deck starts to act only {work.show(wait, AGE)} after it is cast."
    for index, load in enumerate(document.loads):
        if deck and load.age and (transfer or 0.0) * (1 + 1e-9) < load.age < min(_EARLIEST_ERECTION, deck.age):
            yield f"Load {load_name(load, index)}: an age of {work.show(load.age, AGE)} is long before the deck."


def _of_steel(reading: Reading, work: Working, layout: Layout) -> Iterator[str]:
    tendon = layout.tendon
    strength = tendon.steel.strength
    stress = jacking_stress(tendon)
    area = steel_area(tendon)
    if stress < _LEAST_JACKING * strength and not _holds_the_cage(reading, layout):
        yield (
            f"the jacking stress, {work.show(stress, STRESS)}, is only {stress / strength:.2g} of its strength; "
            "usual is 0.70 to 0.80. Check it, or the jacking force of the whole tendon, and the unit."
        )
    if (proof := tendon.steel.yield_strength) and proof < _LEAST_YIELD * strength:
        yield f"the yield strength, {work.show(proof, STRESS)}, is low for this tensile strength. {CHECK_THE_UNIT}"
    if layout.duct and not _within(math.pi * layout.duct**2 / 4 / area, _DUCT_RATIO):
        yield (
            f"the duct diameter, {work.show(layout.duct, LENGTH)}, is unlikely for {work.show(area, AREA)} of steel. "
            "Check both and their units: they are those of one tendon."
        )
    if tendon.datum and not _within(share := datum_stress(layout) / stress, _DATUM_RATIO):
        yield f"the datum, {share:.2g} of the jacking stress, is unlikely; usual is 0.1 to 0.2. {CHECK_THE_UNIT}"


def _holds_the_cage(reading: Reading, layout: Layout) -> bool:
    """Strands in the top of a pretensioned member are often pulled just taut."""
    others_are_stressed = any(
        jacking_stress(tendon) >= _LEAST_JACKING * tendon.steel.strength for tendon in reading.document.tendons
    )
    in_the_top = bool(layout.profile.y.min() > reading.shape.gross.centroid)
    return not layout.tendon.post_tensioned and in_the_top and others_are_stressed


def _of_profile(reading: Reading, work: Working, layout: Layout) -> Iterator[str]:
    points = layout.tendon.profile
    depth = reading.shape.depth
    for before, point in pairwise(points):
        run = point.x - before.x
        if point.curve == "parabola" and 0 < abs(point.sag) < min(run / 300, depth / 20):
            sag = work.show(point.sag, LENGTH)
            yield f"a sag of {sag} over {work.show(run, POSITION)} is all but straight. {CHECK_THE_UNIT}"

    for (start, y_start, _), (end, y_end, _) in pairwise(layout.profile.points):
        if abs(y_end - y_start) > end - start:
            between = f"between x = {work.show(start, POSITION)} and {work.show(end, POSITION)}"
            yield f"the profile is steeper than 45° {between}. Check those points and their units."
    eccentricity = max(abs(point.e or 0.0) for point in points)
    if 0 < eccentricity < depth / 40 and all(point.y is None for point in points):
        greatest = work.show(eccentricity, LENGTH)
        if layout.profile.y.max() - layout.profile.y.min() < depth / 20:
            yield f"the eccentricity is at most {greatest}, in a depth of {work.show(depth, LENGTH)}. {CHECK_THE_UNIT}"
    if (lowest := min(math.inf if point.y is None else point.y for point in points)) < _LEAST_HEIGHT:
        yield f"a point lies only {work.show(lowest, LENGTH)} above the soffit. {CHECK_THE_UNIT}"
    if (length := layout.profile.end - layout.profile.start) < min(depth, reading.document.length / 4):
        yield f"the profile is only {work.show(length, POSITION)} long. Check its positions and their unit."


def _concrete_at_transfer(document: Document, work: Working) -> None:
    concrete = document.concrete
    for name, early, late in (
        ("strength", concrete.strength_at_transfer, concrete.strength or concrete.cube_strength),
        ("modulus", concrete.modulus_at_transfer, concrete.modulus),
    ):
        if early and late and early > late * (1 + 1e-9) and (document.ages.transfer or 0) <= 28:
            work.warn("unlikely-concrete", f"The concrete's {name} is greater at transfer than at 28 days. Check both.")
