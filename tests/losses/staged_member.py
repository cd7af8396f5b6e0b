"""A staged member as plain numbers, from which a test does its own statics. In kN, m and days.

Heights are above one level line, which is the soffit of the shallowest section.
"""

import math
from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np

TRANSFER, FINAL = 7, 10_000
DECK_CAST, DECK_ACTS = 60, 67
DECK_WIDTH, DECK_THICKNESS = 1.2, 0.15
UNIT_WEIGHT = 25.0
CONCRETE_MODULUS, DECK_MODULUS, STRAND_MODULUS, BAR_MODULUS = 34e6, 28e6, 195e6, 200e6
FLANGE_WIDTH, FLANGE_THICKNESS = 1.1, 0.16
#: The layer of mild steel lies this far above the soffit.
BAR_AREA, BAR_COVER = 0.0012, 0.06

_MIRRORED_CURVE = {"parabola-flat-start": "parabola-flat-end", "parabola-flat-end": "parabola-flat-start"}
_MIRRORED_JACKING = {
    "left": "right",
    "right": "left",
    "left-then-right": "right-then-left",
    "right-then-left": "left-then-right",
}


@dataclass(frozen=True)
class Column:
    depth: float
    width: float
    height: float
    far_end: str


@dataclass(frozen=True)
class Support:
    at: float
    from_age: float = 0
    until_age: float = math.inf
    rotational: float = 0
    horizontal: float = 0
    vertical: float = math.inf
    columns: tuple[Column, ...] = ()
    settlement: float = 0
    settlement_age: float = math.inf


@dataclass(frozen=True)
class Joint:
    at: float
    until_age: float = math.inf


@dataclass(frozen=True)
class Change:
    """The section that is reached at x. A step has a constant section on both sides."""

    x: float
    depth: float
    width: float
    curve: str = "step"


@dataclass(frozen=True)
class Point:
    x: float
    height: float
    curve: str = "straight"
    sag: float = 0
    inflection: float = 0.5
    typed_as: str = "y"


@dataclass(frozen=True)
class Tendon:
    system: str
    area: float
    points: tuple[Point, ...]
    #: The age and the jacking stress of each pull.
    pulls: tuple[tuple[float, float], ...]
    jacking: str = "left"
    second_stress: float = 0
    removed_age: float = math.inf
    #: If the document gives the points as a drape, its `inflection`.
    drape: float = 0
    z: float = 0

    def heights(self, x):
        found = np.zeros_like(x)
        for start, end in pairwise(self.points):
            t = (x - start.x) / (end.x - start.x)
            rise = (end.height - start.height) * _share(end.curve, t, end.inflection)
            found = np.where(t >= -1e-9, start.height + rise - 4 * end.sag * t * (1 - t), found)
        return found

    def reaches(self, x):
        return (self.points[0].x < x) & (x < self.points[-1].x)


@dataclass(frozen=True)
class Load:
    """A line load from `start` to `end`, or a point load if they are the same."""

    size: float
    start: float
    end: float
    age: float


@dataclass(frozen=True)
class Sections:
    """Along x. `inertia` is about the centroid."""

    soffit: np.ndarray
    top: np.ndarray
    area: np.ndarray
    centroid: np.ndarray
    inertia: np.ndarray


@dataclass(frozen=True)
class StagedMember:
    length: float
    #: The first is at x = 0.
    changes: tuple[Change, ...]
    supports: tuple[Support, ...]
    joints: tuple[Joint, ...]
    tendons: tuple[Tendon, ...]
    loads: tuple[Load, ...]
    live: float
    level_face: str
    flanged: bool
    #: Each arc's start, end and radius.
    plan: tuple[tuple[float, float, float], ...]
    deck: bool
    rebar: bool
    transformed: bool
    strength: float
    #: Without it, there is no friction, no anchor set and no transfer length.
    friction: bool = True

    def sections(self, x):
        first = self.changes[0]
        depth, width = np.full_like(x, first.depth), np.full_like(x, first.width)
        for start, end in pairwise(self.changes):
            share = _share(end.curve, np.clip((x - start.x) / (end.x - start.x), 0, 1))
            depth = depth + (end.depth - start.depth) * share
            width = width + (end.width - start.width) * share
        soffit = (min(change.depth for change in self.changes) - depth) * (self.level_face == "top")
        web = width * depth
        flange = (FLANGE_WIDTH - width) * FLANGE_THICKNESS * self.flanged
        lever = (depth - FLANGE_THICKNESS) / 2
        area = web + flange
        inertia = (web * depth**2 + flange * FLANGE_THICKNESS**2) / 12 + web * flange / area * lever**2
        return Sections(soffit, soffit + depth, area, soffit + depth / 2 + flange * lever / area, inertia)

    def centroid_at(self, x):
        return float(self.sections(np.array([float(x)])).centroid[0])

    def positions(self):
        """Every x at which something starts, ends or turns."""
        found = {0, self.length, *(change.x for change in self.changes)}
        found |= {each.at for each in (*self.supports, *self.joints)}
        found |= {x for load in self.loads for x in (load.start, load.end)}
        found |= {point.x for tendon in self.tendons for point in tendon.points}
        return np.unique(np.round(list(found), 9))

    def ages(self):
        """Every age at which something happens."""
        found = {load.age for load in self.loads} | {joint.until_age for joint in self.joints}
        found |= {age for each in self.supports for age in (each.from_age, each.until_age, each.settlement_age)}
        found |= {age for tendon in self.tendons for age in (tendon.removed_age, *(age for age, _ in tendon.pulls))}
        found |= {DECK_CAST, DECK_ACTS} if self.deck else set()
        return sorted(age for age in found if TRANSFER <= age < math.inf)

    def permanent_loads(self):
        deck = Load(UNIT_WEIGHT * DECK_WIDTH * DECK_THICKNESS, 0, self.length, DECK_CAST)
        return (*self.loads, deck) if self.deck else self.loads

    def mirrored(self):
        def across(x):
            return round(self.length - x, 9)

        def tendon_across(tendon):
            points = tendon.points[::-1]
            turned = [
                replace(
                    point,
                    x=across(point.x),
                    curve=_MIRRORED_CURVE.get(before.curve, before.curve),
                    sag=before.sag,
                    inflection=1 - before.inflection,
                )
                for before, point in pairwise([Point(0, 0), *points])
            ]
            return replace(tendon, points=tuple(turned), jacking=_MIRRORED_JACKING.get(tendon.jacking, "both"))

        changes = [replace(self.changes[-1], x=0)]
        for end, start in pairwise(self.changes[::-1]):
            stepped = end.curve == "step"
            if changes[-1].x < across(end.x):
                changes.append(replace(start if stepped else end, x=across(end.x), curve="step"))
            if not stepped:
                changes.append(replace(start, x=across(start.x), curve=_MIRRORED_CURVE.get(end.curve, end.curve)))
        return replace(
            self,
            changes=tuple(changes),
            supports=tuple(replace(each, at=across(each.at)) for each in self.supports[::-1]),
            joints=tuple(replace(each, at=across(each.at)) for each in self.joints[::-1]),
            tendons=tuple(tendon_across(tendon) for tendon in self.tendons),
            loads=tuple(replace(load, start=across(load.end), end=across(load.start)) for load in self.loads),
            plan=tuple((across(end), across(start), radius) for start, end, radius in self.plan[::-1]),
        )


def _share(curve, t, inflection=0.5):
    """How much of a change is made at the share `t` of its run."""
    match curve:
        case "step":
            return 1.0 * (t >= 1)
        case "parabola-flat-start":
            return t**2
        case "parabola-flat-end":
            return 1 - (1 - t) ** 2
        case "reverse":
            return np.where(t < inflection, t**2 / inflection, 1 - (1 - t) ** 2 / (1 - inflection))
    return t
