"""Values that are each likely enough alone, but out of proportion to the rest of the member."""

import math
from collections.abc import Iterator
from functools import partial
from itertools import pairwise

import numpy as np

from losses.document.member import Document, Load
from losses.geometry.tendons import Layout, jacking_stress, steel_area
from losses.tendons.jacking import datum_stress
from losses.units.kinds import AGE, AREA, FORCE, INERTIA, LENGTH, LINE_LOAD, MOMENT, POSITION, STRESS, UNIT_WEIGHT
from losses.validation.advice.life import Span, greatest_jacking_stress, spans_of_every_stage
from losses.validation.advice.magnitudes import CHECK_THE_UNIT
from losses.validation.advice.shape import is_ring
from losses.validation.advice.wording import load_name, warn_of_tendons
from losses.validation.reader import Reading
from losses.working.record import Working

#: In N/mm³, where the unit weight is not given.
_UNIT_WEIGHT = 24e-6
_SPAN_OVER_DEPTH = (2, 70)
#: A span whose depth varies is judged by the depth that comes nearest to this ratio.
_USUAL_SPAN_OVER_DEPTH = 20
#: The greatest depth over the least. A balanced cantilever has about 3.
_GREATEST_CHANGE_OF_DEPTH = 7
#: The deck's given weight over that of the deck that acts.
_DECK_WEIGHT_RATIO = (0.8, 2.5)
#: The unit weight for the modulus over that for the load, which also holds the steel.
_UNIT_WEIGHT_RATIO = (0.8, 1.05)
#: How far an external tendon lies outside the section, in depths. Struts under a beam reach two or three.
_FURTHEST_OUTSIDE = 5
_STATIONS = 50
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
_LEAST_FIRST_PULL = 0.12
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
    for subject in (_of_spans, _of_sections, _of_tendons, _of_weights, _of_unit_weights, _of_ages):
        for fault in subject(reading, work):
            work.warn("unlikely-value", f"{fault} Check the values and their units.")
    _deck_weight(reading, work)
    for faults in (_of_steel, _of_profile):
        warn_of_tendons(reading.layouts, work, "unlikely-value", partial(faults, reading, work))
    _concrete_at_transfer(reading.document, work)


def _within(value: float, bounds: tuple[float, float]) -> bool:
    return bounds[0] <= value <= bounds[1]


def _longest_span(document: Document) -> Span:
    """At any stage. A cantilever counts as a span."""
    return max(spans_of_every_stage(document), key=lambda span: span.length)


def _mean_area(reading: Reading) -> float:
    """Roughly: each stretch has the mean of its two ends."""
    stretches = reading.sections.stretches
    volume = sum((each.end - each.start) * (each.first.gross.area + each.last.gross.area) / 2 for each in stretches)
    return float(volume / stretches[-1].end)


def _of_spans(reading: Reading, work: Working) -> Iterator[str]:
    """A ring rests on its foundation all round, whatever supports it is given."""
    document = reading.document
    if is_ring(reading):
        return
    span = _longest_span(document)
    depths = reading.sections.depth(np.linspace(*span, _STATIONS))
    depth = float(np.clip(span.length / _USUAL_SPAN_OVER_DEPTH, depths.min(), depths.max()))
    if not _within(span.length / depth, _SPAN_OVER_DEPTH):
        yield f"A span of {work.show(span.length, POSITION)} is unlikely for a depth of {work.show(depth, LENGTH)}."
    supports = document.final_supports
    # A cantilever may stand on two columns, or on the two walls of a pier.
    clamped = any(support.columns or support.rotational_stiffness for support in document.all_supports)
    if len(supports) > 1 and not clamped and supports[-1] - supports[0] < document.length / 3:
        between = work.show(supports[-1] - supports[0], POSITION)
        yield f"The outer supports are only {between} apart, under a length of {work.show(document.length, POSITION)}."


def _of_sections(reading: Reading, work: Working) -> Iterator[str]:
    shapes = reading.sections.shapes
    for shape in shapes:
        inertia = float(shape.gross.inertia)
        if shape.outline is None and inertia < _LEAST_INERTIA * shape.gross.area * shape.depth**2:
            yield f"A second moment of area of {work.show(inertia, INERTIA)} is small for this area and depth."
    least = min(shape.depth for shape in shapes)
    greatest = max(shape.depth for shape in shapes)
    if greatest > _GREATEST_CHANGE_OF_DEPTH * least:
        yield f"The depth varies from {work.show(least, LENGTH)} to {work.show(greatest, LENGTH)}, which is unlikely."


def _of_tendons(reading: Reading, work: Working) -> Iterator[str]:
    document = reading.document
    area = _mean_area(reading)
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
    own = _mean_area(reading) * _UNIT_WEIGHT
    beside = f"is unlikely for a section that weighs about {LINE_LOAD.show(own, work.system, 2)}."
    span = _longest_span(document).length
    if document.self_weight and not _within(document.self_weight / own, _SELF_WEIGHT_RATIO):
        yield f"A self weight of {work.show(document.self_weight, LINE_LOAD)} {beside}"
    for index, load in enumerate(document.loads):
        name = f"Load {load_name(load, index)}"
        if load.line and not _is_likely_line_load(load, own, span, document):
            yield f"{name}: a line load of {work.show(load.line, LINE_LOAD)} {beside}"
        if load.point and abs(load.point) > _LOAD_RATIO[1] * own * span:
            yield f"{name}: a point load of {work.show(load.point, FORCE)} {beside}"
        greatest = max((abs(moment) for _, moment in load.moments or []), default=0.0)
        if greatest and not _within(greatest / (own * span**2 / 8), _LOAD_RATIO):
            yield f"{name}: a greatest moment of {work.show(greatest, MOMENT)} {beside}"
    live = [load for load in document.loads if load.kind == "live"]
    if live and all(load.line and _is_likely_line_load(load, own, span, document) for load in live):
        whole = sum(abs(load.line or 0.0) for load in live)
        if whole < _LEAST_LIVE_LOAD * own:
            yield f"A live load of only {work.show(whole, LINE_LOAD)} in all {beside}"


def _is_likely_line_load(load: Load, own: float, span: float, document: Document) -> bool:
    """A heavy load on a short length is judged as if it were spread over the span."""
    size = abs(load.line or 0.0)
    loaded = (document.length if load.to is None else load.to) - (load.start or 0.0)
    spread = size * min(loaded / span, 1.0)
    return size >= max(_LEAST_LINE_LOAD, _LOAD_RATIO[0] * own) and spread <= _LOAD_RATIO[1] * own


def _of_unit_weights(reading: Reading, work: Working) -> Iterator[str]:
    document = reading.document
    for concrete in (document.concrete, *([document.deck.concrete] if document.deck else [])):
        plain = concrete.unit_weight_for_modulus
        if plain and concrete.unit_weight and not _within(plain / concrete.unit_weight, _UNIT_WEIGHT_RATIO):
            yield (
                f"A unit weight of {work.show(plain, UNIT_WEIGHT)} for the modulus is unlikely beside "
                f"{work.show(concrete.unit_weight, UNIT_WEIGHT)} for the load."
            )


def _deck_weight(reading: Reading, work: Working) -> None:
    deck = reading.document.deck
    if not deck or not deck.weight:
        return
    top_width = min(shape.top_width or 0.0 for shape in reading.sections.shapes)
    own = (deck.width * deck.thickness + deck.haunch * top_width) * (deck.concrete.unit_weight or _UNIT_WEIGHT)
    if not _within(deck.weight / own, _DECK_WEIGHT_RATIO):
        work.warn(
            "unlikely-value",
            f"Deck: the weight, {work.show(deck.weight, LINE_LOAD)}, is unlikely for a deck that itself weighs "
            f"{LINE_LOAD.show(own, work.system, 3)}. Give the whole wet weight that this member carries, "
            "and not only the extra; or remove it.",
        )


def _of_ages(reading: Reading, work: Working) -> Iterator[str]:
    document = reading.document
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
    least = _LEAST_JACKING if greatest_jacking_stress(tendon) < _LEAST_JACKING * strength else _LEAST_FIRST_PULL
    if stress < least * strength and not _holds_the_cage(reading, layout):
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
        greatest_jacking_stress(tendon) >= _LEAST_JACKING * tendon.steel.strength for tendon in reading.document.tendons
    )
    line = layout.profile
    in_the_top = bool(np.all(line.height > reading.sections.along(line.x, line.side).gross.centroid))
    return not layout.tendon.post_tensioned and in_the_top and others_are_stressed


def _of_profile(reading: Reading, work: Working, layout: Layout) -> Iterator[str]:
    points = layout.tendon.profile
    depth = float(layout.profile.depth.min())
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
    if 0 < eccentricity < depth / 40 and all(point.e is not None for point in points):
        greatest = work.show(eccentricity, LENGTH)
        if np.ptp(layout.profile.y) < depth / 20:
            yield f"the eccentricity is at most {greatest}, in a depth of {work.show(depth, LENGTH)}. {CHECK_THE_UNIT}"
    yield from _of_heights(work, layout)
    if (length := layout.profile.end - layout.profile.start) < min(depth, reading.document.length / 4):
        yield f"the profile is only {work.show(length, POSITION)} long. Check its positions and their unit."


def _of_heights(work: Working, layout: Layout) -> Iterator[str]:
    line = layout.profile
    if layout.external:
        outside = np.maximum(-line.height, line.height - line.depth).max()
        if outside > _FURTHEST_OUTSIDE * line.depth.max():
            yield f"a point lies {work.show(outside, LENGTH)} outside the section. {CHECK_THE_UNIT}"
        return
    for key, face in (("y", "above the soffit"), ("d", "below the top")):
        typed = [getattr(point, key) for point in layout.tendon.profile if getattr(point, key) is not None]
        if typed and min(typed) < _LEAST_HEIGHT:
            yield f"a point lies only {work.show(min(typed), LENGTH)} {face}. {CHECK_THE_UNIT}"


def _concrete_at_transfer(document: Document, work: Working) -> None:
    concrete = document.concrete
    for name, early, late in (
        ("strength", concrete.strength_at_transfer, concrete.strength or concrete.cube_strength),
        ("modulus", concrete.modulus_at_transfer, concrete.modulus),
    ):
        if early and late and early > late * (1 + 1e-9) and (document.ages.transfer or 0) <= 28:
            work.warn("unlikely-concrete", f"The concrete's {name} is greater at transfer than at 28 days. Check both.")
