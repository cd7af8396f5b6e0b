"""Seeded members that are built in stages, with as many of the features of a real structure as their method covers.

The ages come from short lists, so that events often share one. A step in the section never lies at a support or at a
point of a tendon, where its right side would be meant and a mirror would change the member.
"""

import math
import random
from dataclasses import replace
from itertools import pairwise

from losses.methods.registry import METHODS
from tests.losses.generated import JACKINGS
from tests.losses.staged_member import (
    DECK_ACTS,
    TRANSFER,
    Change,
    Column,
    Joint,
    Load,
    Point,
    StagedMember,
    Support,
    Tendon,
)

EXACT_METHODS = ("time-step", "immediate")
LAYOUTS = ("cast in place", "made continuous", "frame", "spliced", "released", "cantilever", "hinged")
EARLY, MIDDLE, LATE = (14, 21, 28), (28, 35, 45), (45, 90, 400)
TAPERS = (("straight", "straight"), ("parabola-flat-start", "parabola-flat-end"), ("parabola-flat-end", "straight"))


def random_member(seed, method):
    return _Maker(seed, METHODS[method]).member()


def features(member):
    """The names of the features that a member uses."""
    supports, tendons = member.supports, member.tendons
    used = {
        "step": any(a.depth != b.depth and b.curve == "step" for a, b in pairwise(member.changes)),
        "taper": any(change.curve != "step" for change in member.changes),
        "level soffit": member.level_face == "soffit" and len(member.changes) > 1,
        "plan": member.plan,
        "columns": any(each.columns for each in supports),
        "rotational spring": any(0 < each.rotational < math.inf for each in supports),
        "horizontal springs": sum(bool(each.horizontal or each.columns) for each in supports) > 1,
        "vertical spring": any(each.vertical < math.inf for each in supports),
        "cantilever": sum(not each.from_age for each in supports) == 1,
        "settlement": any(each.settlement for each in supports),
        "support arrives": any(each.from_age for each in supports),
        "support leaves": any(each.until_age < math.inf for each in supports),
        "joint closes": any(joint.until_age < math.inf for joint in member.joints),
        "lasting hinge": any(joint.until_age == math.inf for joint in member.joints),
        "deck": member.deck,
        "rebar": member.rebar,
        "transformed": member.transformed,
        "external": any(tendon.system == "external" for tendon in tendons),
        "restressed": any(len(tendon.pulls) > 1 for tendon in tendons),
        "temporary": any(tendon.removed_age < math.inf for tendon in tendons),
        "second jack": any(tendon.second_stress for tendon in tendons),
        "drape": any(tendon.drape for tendon in tendons),
    }
    return {name for name, value in used.items() if value}


class _Maker:
    def __init__(self, seed, method):
        self.pick = random.Random(f"{method.name} {seed}")
        self.method = method
        self.exact = method.name in EXACT_METHODS
        self.staged = "staged structure" in method.covers
        self.springs = "springs" in method.covers
        allowed = {"frame": self.springs, "cantilever": self.springs, "cast in place": True}
        layouts = [name for name in LAYOUTS if allowed.get(name, self.staged)]
        self.layout = layouts[seed % len(layouts)]
        self.depth = self.pick.randint(8, 14) / 10
        self.deck = "deck" in method.uses and self.chance(0.3)

    def chance(self, share):
        return self.pick.random() < share

    def between(self, start, end, low=0.2, high=0.8):
        """A position on a grid of 0.1 m."""
        return round(start + (end - start) * self.pick.uniform(low, high), 1)

    def member(self):
        pick = self.pick
        length, supports, joints = self.structure()
        supports = sorted(self.with_extras(supports, joints, length), key=lambda support: support.at)
        return StagedMember(
            length=length,
            changes=tuple(self.changes(length, supports)),
            supports=tuple(supports),
            joints=tuple(joints),
            tendons=tuple(self.tendons(length, supports, joints)),
            loads=tuple(self.load(length) for _ in range(pick.randint(1, 3))),
            live=pick.randint(2, 10),
            level_face="top" if self.deck else pick.choice(["top", "top", "soffit"]),
            flanged=self.chance(0.3),
            plan=((self.between(0, length, 0, 0.4), length, pick.choice([-200, 120])),) if self.chance(0.3) else (),
            deck=self.deck,
            rebar="rebar" in self.method.uses and self.chance(0.2),
            transformed="transformed section" in self.method.covers and self.chance(0.3),
            strength=pick.randint(35, 50) * 1e3,
        )

    def structure(self):
        pick = self.pick
        count = {"cast in place": pick.randint(1, 3), "spliced": 3, "released": 1, "cantilever": 1}
        ends = [0]
        for _ in range(count.get(self.layout, pick.randint(2, 3))):
            slenderness = pick.uniform(6, 8) if self.layout in ("spliced", "cantilever") else pick.uniform(11, 16)
            ends.append(round(ends[-1] + self.depth * slenderness))
        length = ends[-1]
        supports = [Support(x) for x in ends]
        match self.layout:
            case "made continuous":
                ages = (*EARLY, DECK_ACTS) if self.deck else EARLY
                return length, supports, [Joint(x, pick.choice(ages)) for x in ends[1:-1]]
            case "frame":
                return length + pick.choice([0, 0, 2]), [self.sprung(each) for each in supports], []
            case "spliced":
                towers = [Support(x, until_age=pick.choice(MIDDLE)) for x in ends[1:-1]]
                return length, [supports[0], *towers, supports[-1]], [Joint(x, pick.choice(EARLY)) for x in ends[1:-1]]
            case "released":
                age = pick.choice(EARLY)
                bearings = [Support(x, from_age=age) for x in (pick.choice([0, 0.4, 1.5]), length - 0.6)]
                return length, [*(replace(each, until_age=age) for each in supports), *bearings], []
            case "cantilever":
                root = Support(0, rotational=pick.choice([math.inf, 2e6]), horizontal=pick.choice([0, math.inf]))
                tip = [Support(length, from_age=pick.choice(MIDDLE))] if self.staged and self.chance(0.5) else []
                return length, [root, *tip], []
            case "hinged":
                return length, supports, [Joint(ends[1] + 2, math.inf if self.chance(0.85) else pick.choice(MIDDLE))]
        return length + pick.choice([0, 0, 2]), supports, []

    def sprung(self, support):
        pick = self.pick
        if self.chance(0.4):
            column = Column(pick.choice([0.3, 0.5]), 0.4, pick.choice([4, 6]), pick.choice(["fixed", "pinned"]))
            return replace(support, columns=(column,) * pick.randint(1, 2))
        rotational = pick.choice([0, 1e5, 6e5, math.inf])
        return replace(support, rotational=rotational, horizontal=pick.choice([0, 8e3, 3e4]))

    def with_extras(self, supports, joints, length):
        """Springs, a settlement and a prop, on any layout."""
        pick = self.pick
        for place, support in enumerate(supports):
            at_joint = any(joint.at == support.at for joint in joints)
            if self.springs and self.layout not in ("frame", "cantilever") and self.chance(0.2):
                support = replace(support, horizontal=2e4) if at_joint else self.sprung(support)
            if self.springs and self.chance(0.12):
                support = replace(support, vertical=pick.choice([5e4, 1e6]))
            ages = [age for age in (*MIDDLE, *LATE) if support.from_age < age < support.until_age]
            if self.staged and ages and self.chance(0.15):
                support = replace(support, settlement=pick.choice([0.006, -0.003]), settlement_age=pick.choice(ages))
            supports[place] = support
        at = self.between(0, length)
        if self.staged and self.chance(0.4) and all(abs(at - each.at) > 1.5 for each in (*supports, *joints)):
            arrives = pick.choice([0, *EARLY, 45])
            prop = Support(at, arrives, pick.choice([age for age in (28, 45, 74, 90) if age > arrives]))
            supports.append(self.sprung(prop) if self.springs and self.chance(0.2) else prop)
        return supports

    def changes(self, length, supports):
        pick = self.pick
        usual = Change(0, self.depth, pick.choice([0.35, 0.5]))
        deep = replace(usual, depth=round(self.depth * pick.uniform(1.15, 1.5), 2), width=pick.choice([0.5, 0.6]))
        kind = pick.choice(["none", "panels", "haunches", "haunches", "one taper"])
        if kind == "one taper":
            return [deep, replace(usual, x=pick.choice([length, length / 2]), curve=pick.choice(TAPERS)[0])]
        found = [usual]
        for at in [each.at for each in supports if 3 < each.at < length - 3] or [length / 2]:
            # Steps lie off the grid of the other positions.
            start, end = round(at - pick.choice([1.237, 2.437]), 3), round(at + pick.choice([1.237, 2.437]), 3)
            if kind == "none" or start <= found[-1].x:
                continue
            up, down = pick.choice(TAPERS)
            if kind == "panels":
                found += [replace(deep, x=start), replace(usual, x=end)]
            else:
                found += [replace(usual, x=start), replace(deep, x=at, curve=up), replace(usual, x=end, curve=down)]
        return found

    def load(self, length):
        pick = self.pick
        age = pick.choice([TRANSFER, *EARLY, *LATE, *LATE])
        start = self.between(0, length, 0.05, 0.6)
        if self.chance(0.3):
            return Load(pick.randint(20, 90), start, start, age)
        return Load(pick.randint(3, 12), *pick.choice([(0, length), (start, length)]), age)

    def tendons(self, length, supports, joints):
        pick = self.pick
        systems = sorted(set(self.method.systems) - {"pretensioned"})
        ends = [0, *(joint.at for joint in joints), length]
        final = [each.at for each in supports if each.until_age == math.inf]
        found = []
        for start, end in pairwise(ends):
            if self.layout in ("made continuous", "released") or (joints and self.chance(0.6)) or not systems:
                found.append(self.strands(start, end))
            else:
                found.append(self.post_tensioned(pick.choice(systems), start, end, final, TRANSFER, not joints))
        solid = max((joint.until_age for joint in joints), default=TRANSFER)
        # Most code methods cannot stress a composite section.
        last = 45 if self.deck and not self.exact else 400
        if "temporary tendons" in self.method.covers and self.chance(0.35):
            # A code method cuts a tendon only after all stressing, and before the structure changes.
            removed = pick.choice([*MIDDLE, *LATE]) if self.exact else 10
            last = last if self.exact else TRANSFER
            line = tuple(Point(x, 0.85 * self.depth) for x in ends[:2])
            system = pick.choice(sorted(self.method.systems))
            found.append(Tendon(system, 2e-4, line, ((TRANSFER, 1.25e6),), removed_age=removed))
        ages = [age for age in (TRANSFER, *EARLY, *MIDDLE, *LATE) if solid <= age <= last]
        if ages and systems and (self.layout == "spliced" or self.chance(0.6)):
            system = pick.choice([*systems, "external"] if "unbonded" in systems else systems)
            age = ages[0] if self.layout == "spliced" else pick.choice(ages)
            found.append(self.post_tensioned(system, 0, length, final, age, True))
        return found

    def strands(self, start, end):
        height = self.depth * (0.45 if self.layout in ("spliced", "hinged") else self.pick.uniform(0.28, 0.4))
        points = [Point(start, height, typed_as=self.pick.choice("yde")), Point(end, height)]
        if self.chance(0.4):
            points.insert(1, Point(self.between(start, end, 0.4, 0.6), 0.2 * self.depth))
        return Tendon("pretensioned", self.area(), tuple(points), ((TRANSFER, 1.35e6),))

    def area(self):
        return round(self.depth * self.pick.uniform(5, 9)) * 1e-4

    def post_tensioned(self, system, start, end, supports, age, whole):
        pick = self.pick
        inner = [x for x in supports[1:-1] if start < x < end]
        drape = pick.choice([0, 0.1, 0.15]) if whole and len(supports) > 1 and system != "external" else 0
        low, middle, high = (self.depth * share for share in (pick.uniform(0.15, 0.3), 0.55, pick.uniform(0.7, 0.85)))
        points = [Point(start, middle, typed_as=pick.choice("yde"))]
        if self.layout == "cantilever" and not drape:
            points = [Point(start, high), Point(end, middle, "straight" if system == "external" else TAPERS[1][0])]
        elif drape:
            points += _draped(supports, end, drape, low, middle, high)
        else:
            for left, right in pairwise([start, *inner, end]):
                reached = Point(right, middle if right == end else high, typed_as=pick.choice("yde"))
                if system == "external":
                    points += [Point(self.between(left, right, 0.35, 0.65), pick.choice([low, -0.15])), reached]
                else:
                    points.append(replace(reached, curve="parabola", sag=(middle - low) * min((right - left) / 8, 1)))
        jacking = pick.choice(JACKINGS)
        pulls = ((age, 1.3e6),)
        second_stress = 0
        if "restressing" in self.method.covers and self.chance(0.3):
            again = pick.choice([later for later in (*MIDDLE, *LATE, 1000) if later > age])
            pulls = ((age, pick.choice([7e5, 1.28e6])), (again, 1.3e6))
        elif "then" in jacking and self.chance(0.6):
            second_stress = pick.choice([1.25e6, 1.35e6])
        z = 0 if drape else pick.choice([0, 0, 0.01])
        return Tendon(system, self.area(), tuple(points), pulls, jacking, second_stress, drape=drape, z=z)


def _draped(supports, length, inflection, low, middle, high):
    """The points after the first, as docs/structures.md defines a drape."""
    for left, right in pairwise(supports):
        first, last = left == supports[0], right == supports[-1]
        span = right - left
        lowest = round(left + span * (0.5 if first == last else 0.4 if first else 0.6), 9)
        if first:
            yield Point(lowest, low, "parabola-flat-end")
        else:
            yield Point(lowest, low, "reverse", inflection=inflection * span / (lowest - left))
        if last:
            yield Point(length, middle, "parabola-flat-start")
        else:
            yield Point(right, high, "reverse", inflection=1 - inflection * span / (right - lowest))
