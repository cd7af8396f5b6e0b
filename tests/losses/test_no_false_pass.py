"""No member passes while a stress of some stage is beyond its limit.

The members have tendons and loads at random ages. Their stresses and limits are found here, by plain statics and from
the codes' shares. Only the tendons' stresses come from the result. Where a method gives none for a stage, a stress
counts as beyond its limit if it is so for every force between that after set and the final one.
"""

import math
import random
from dataclasses import dataclass
from functools import cache

import numpy as np
import pytest

import losses
from losses.methods.registry import METHODS

SEEDS = range(40)
CODES = ("aci-318", "aashto", "en-1992", "is-1343")
PSI = 0.00689475729
FINAL = 10_000
#: In MPa, for the trapezoid rule in the secondary moment.
TOLERANCE = 0.02


@dataclass(frozen=True)
class Tendon:
    system: str
    area: float
    sag: float
    age: float


@dataclass(frozen=True)
class Beam:
    """A rectangle over one span or two equal ones, with a parabola or straight strands in each. In N, mm and days."""

    method: str
    code: str
    spans: int
    span: float
    depth: float
    transfer: float
    early_strength: float
    strength: float
    tendons: list[Tendon]
    #: Each permanent line load with its age.
    loads: list[tuple[float, float]]
    live: float
    psi2: float
    width = 400.0


def random_beam(method, seed):
    pick = random.Random(f"{method} {seed}")
    systems = METHODS[method].systems
    depth = pick.randrange(800, 1500, 100)
    transfer = pick.choice([3, 7, 14])
    ages = [transfer, transfer + 3, 21, 28, 45, 90, 400]
    first = pick.choice(sorted(systems))
    later = sorted(set(systems) - {"pretensioned"})
    tendons = [Tendon(first, depth * pick.uniform(0.6, 1.6), depth * pick.uniform(0.1, 0.3), transfer)]
    for _ in range(pick.randint(1, 2) if later else 0):
        area = depth * pick.uniform(0.4, 1.2)
        tendons.append(Tendon(pick.choice(later), area, depth * pick.uniform(0.2, 0.4), pick.choice(ages)))
    span = depth * pick.randint(12, 17)
    # The loads are about those that the tendons balance, so that the order of the two decides the verdict.
    balanced = sum(8 * 1050 * tendon.area * tendon.sag / span**2 for tendon in tendons)
    loads = [(round(balanced * pick.uniform(0.1, 0.7), 2), pick.choice(ages)) for _ in range(2)]
    if pick.random() < 0.3:
        loads += [(round(balanced, 2), 30), (-round(balanced, 2), 60)]
    return Beam(
        method=method,
        code=CODES[seed % len(CODES)],
        spans=1 if first == "pretensioned" else pick.choice([1, 1, 2]),
        span=span,
        depth=depth,
        transfer=transfer,
        early_strength=pick.randint(28, 38),
        strength=pick.randint(42, 48),
        tendons=tendons,
        loads=loads,
        live=round(balanced * pick.uniform(0.02, 0.3), 2),
        psi2=pick.choice([0, 0.3, 0.8]),
    )


def document_of(beam):
    length = beam.spans * beam.span

    def typed(tendon):
        steel = {"kind": "low-relaxation-strand", "strength": "1860 MPa", "modulus": "195000 MPa"}
        common = {"system": tendon.system, "steel": steel, "area": f"{tendon.area} mm2", "jacking_stress": 0.69}
        if tendon.system == "pretensioned":
            profile = [{"x": f"{x} mm", "e": f"{tendon.sag / 2} mm"} for x in (0, length)]
            return common | {"profile": profile, "transfer_length": "0 mm"}
        curve = {"e": "0 mm", "curve": "parabola", "sag": f"{tendon.sag} mm"}
        ends = [curve | {"x": f"{place * beam.span} mm"} for place in range(1, beam.spans + 1)]
        post_tensioned = {"friction": {"mu": 0.1, "wobble": "0.001 /m"}, "anchor_set": "4 mm", "age": f"{tendon.age} d"}
        return common | post_tensioned | {"profile": [{"x": "0 mm", "e": "0 mm"}, *ends]}

    strengths = {"strength": f"{beam.strength} MPa", "strength_at_transfer": f"{beam.early_strength} MPa"}
    return {
        "units": "si",
        "method": {"name": beam.method},
        "check_code": beam.code,
        "length": f"{length} mm",
        "supports": [f"{place * beam.span} mm" for place in range(beam.spans + 1)],
        "section": {"shape": "rectangle", "width": f"{beam.width} mm", "depth": f"{beam.depth} mm"},
        "concrete": strengths | {"unit_weight": "25 kN/m3"},
        "humidity": 65,
        "ages": {"curing_ends": "2 d", "transfer": f"{beam.transfer} d", "final": f"{FINAL} d"},
        "tendons": [typed(tendon) for tendon in beam.tendons],
        "loads": [
            *({"kind": "permanent", "line": f"{line} kN/m", "age": f"{age} d"} for line, age in beam.loads),
            {"kind": "live", "line": f"{beam.live} kN/m", "psi2": beam.psi2},
        ],
    }


class Statics:
    """Stresses have a row for the top and one for the bottom, compression positive."""

    def __init__(self, beam, x):
        self.beam = beam
        self.x = x
        self.area = beam.width * beam.depth
        self.in_span = np.where(x > beam.span, 2 * beam.span - x, x)
        self.per_moment = np.array([[1], [-1]]) * 6 / (self.area * beam.depth)

    def line_loads(self):
        """The stresses from a unit load on each span in turn."""
        span, a = self.beam.span, self.in_span
        free = a * (span - a) / 2
        if self.beam.spans == 1:
            return [self.per_moment * free]
        return [self.per_moment * (free * on - span * a / 16) for on in (self.x <= span, self.x >= span)]

    def prestress(self, tendon, stress):
        span, a = self.beam.span, self.in_span
        e = tendon.sag / 2 if tendon.system == "pretensioned" else 4 * tendon.sag * a * (span - a) / span**2
        force = tendon.area * np.array(stress, dtype=float)
        moment = -force * e
        if self.beam.spans == 2:
            fine = np.linspace(0, 2 * span, 2001)
            near = np.minimum(fine, 2 * span - fine)
            primary = -np.interp(fine, self.x, force) * 4 * tendon.sag * near * (span - near) / span**2
            moment = moment - a * np.trapezoid(primary * near, fine) / np.trapezoid(near**2, fine)
        return force / self.area + self.per_moment * moment


def strength_at(beam, age):
    """On the faster of the curves of ACI 209 and EN 1992, so that the limit is never too low."""
    curves = (lambda t: t / (4 + 0.85 * t), lambda t: math.exp(0.25 * (1 - math.sqrt(28 / t))))
    share = max((g(min(age, 28)) - g(beam.transfer)) / (g(28) - g(beam.transfer)) for g in curves)
    return beam.early_strength + share * (beam.strength - beam.early_strength)


def limits(beam, statics, age):
    """The compression and the tension that are allowed at stressing and in service; then the sustained compression."""
    fc = strength_at(beam, age)
    match beam.code:
        case "aci-318":
            ends = (np.minimum(statics.x, beam.span - statics.x) <= beam.depth + 0.01) & (beam.spans == 1)
            root = math.sqrt(fc / PSI) * PSI
            return (np.where(ends, 0.7, 0.6) * fc, np.where(ends, 6, 3) * root), (0.6 * fc, 7.5 * root), 0.45 * fc
        case "aashto":
            root = math.sqrt(fc / PSI / 1000) * PSI * 1000
            bonded = any(tendon.system != "unbonded" for tendon in beam.tendons)
            return (0.65 * fc, min(0.0948 * root, 200 * PSI)), (0.6 * fc, 0.19 * root * bonded), 0.45 * fc
        case "en-1992":
            fctm = 0.3 * beam.strength ** (2 / 3) * (fc + 8) / (beam.strength + 8)
            return (0.6 * fc, fctm), (0.6 * fc, fctm), 0.45 * fc
    pretensioned = beam.tendons[0].system == "pretensioned"
    graphs = ((0.50, 0.44) if pretensioned else (0.54, 0.37)), (0.34, 0.27), (0.41, 0.35)
    stressing, service, sustained = (np.interp(beam.strength / 0.8, (30, 60), ends) * fc / 0.8 for ends in graphs)
    return (stressing, 3), (service, 3), sustained


def stages(beam):
    """For each stage: its age, what kind it is, and how many of the events in order have happened."""
    events = sorted({(tendon.age, 0) for tendon in beam.tendons} | {(age, 1) for _, age in beam.loads})
    for place, (age, is_load) in enumerate(events):
        if place and age > events[place - 1][0]:
            yield age, "between", events[:place]
        yield age, "between" if is_load else "stressing", events[: place + 1]
    yield FINAL, "sustained", events
    yield FINAL, "service", events


def tendon_stresses(result, index, age, kind, happened):
    """The stresses between which a tendon's lies at a stage. They are the same where the result gives it."""
    stress = result["tendons"][index]["stress"]
    if kind in ("sustained", "service"):
        return [stress["final"]]
    if history := result.get("history"):
        at_that_age = [step for step, each in enumerate(history["age"]) if abs(each - age) < 1e-6]
        after_events = sum(event_age == age for event_age, _ in happened)
        return [history["tendons"][index]["stress"][at_that_age[after_events - (age == history["age"][0])]]]
    if age == happened[0][0]:
        return [stress["after_anchor_set"], stress["after_transfer"]]
    return [stress["after_anchor_set"], stress["final"]]


def stages_beyond_limits(beam, result):
    statics = Statics(beam, 1000 * np.array(result["x"]))
    spans = statics.line_loads()
    found = []
    for age, kind, happened in stages(beam):
        permanent = statics.area * 25e-6 + sum(line for line, on in beam.loads if (on, 1) in happened)
        live = beam.live * {"service": 1, "sustained": beam.psi2}.get(kind, 0)
        greatest = permanent * sum(spans) + live * np.maximum(spans, 0).sum(axis=0)
        least = permanent * sum(spans) + live * np.minimum(spans, 0).sum(axis=0)
        by_system = {True: [0, 0], False: [0, 0]}
        for index, tendon in enumerate(beam.tendons):
            if (tendon.age, 0) in happened:
                effects = [statics.prestress(tendon, s) for s in tendon_stresses(result, index, age, kind, happened)]
                # Of the forces that it may have, the one that is kindest to each limit.
                by_system[tendon.system == "bonded"][0] += np.min(effects, axis=0)
                by_system[tendon.system == "bonded"][1] += np.max(effects, axis=0)
        for bonded, (low, high) in by_system.items():
            variation = (0.10 if bonded else 0.05) * (beam.code == "en-1992")
            greatest = greatest + low + variation * np.abs(low)
            least = least + high - variation * np.abs(high)

        stressing, service, sustained = limits(beam, statics, age)
        compression, tension = {"stressing": stressing, "sustained": (sustained, np.inf)}.get(kind, service)
        if kind == "between":
            then = limits(beam, statics, max(on for on, is_load in happened if not is_load))[0]
            compression, tension = np.maximum(compression, then[0]), np.maximum(tension, then[1])
        if np.any(greatest > compression + TOLERANCE) or np.any(-least > tension + TOLERANCE):
            found.append((age, kind))
    return found


@cache
def trials(method):
    found = []
    for seed in SEEDS:
        beam = random_beam(method, seed)
        result = losses.calculate(document_of(beam)).to_dict()
        found.append((seed, result["verdict"]["state"], stages_beyond_limits(beam, result)))
    return found


@pytest.mark.parametrize("method", METHODS)
def test_a_member_with_a_stress_beyond_its_limit_fails(method):
    # With no loss over time, a failure that the losses might cure leaves the verdict incomplete.
    allowed = {"fail"} if METHODS[method].over_time else {"fail", "incomplete"}
    assert [(seed, state, beyond) for seed, state, beyond in trials(method) if beyond and state not in allowed] == []
    states = {state for _, state, _ in trials(method)}
    assert states == ({"pass", "fail"} if METHODS[method].over_time else {"incomplete", "fail"})
    # Some of the members are sound at both ends of their history, and fail only on the way.
    assert any(beyond and all(kind == "between" for _, kind in beyond) for _, _, beyond in trials(method))
