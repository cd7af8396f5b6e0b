"""The schedule and the record as plain data, in the units that the document asks for. Nothing is rounded."""

from collections import Counter
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, get_args, overload

from losses.geometry.tendons import steel_area
from losses.result.types import End
from losses.result.units import result_units
from losses.site.cautions import against_the_list, of_further_pull, of_set_up
from losses.site.entries import SiteReading
from losses.site.expected import ExpectedTendon
from losses.site.plan import PhysicalPull, Plan, Rig
from losses.site.remarks import remarks
from losses.site.types import (
    AcceptedRange,
    EndRecord,
    GaugeUnit,
    StressingRecord,
    TendonRecord,
    TendonState,
    VerdictRecord,
)
from losses.site.verdict import DEFAULT_TOLERANCE_PERCENT, Verdict, expected_elongation, judge, measured_set
from losses.units import kinds
from losses.units.kinds import AREA, FORCE, LENGTH, POSITION, STRESS
from losses.units.quantities import unit_of
from losses.version import __version__

STATES = get_args(TendonState)
_USUAL_GAUGE_UNITS: dict[kinds.System, GaugeUnit] = {"si": "bar", "us": "psi"}


@dataclass(frozen=True)
class JudgedPull:
    physical: PhysicalPull
    expected: ExpectedTendon
    reading: SiteReading
    tolerance_percent: float
    #: None until the reading is complete.
    verdict: Verdict | None


def judged_pulls(
    plan: Plan,
    rigs: Mapping[int, Rig],
    readings: Mapping[tuple[int, int], Any],
    tolerances: Mapping[tuple[int, int], float],
) -> Iterator[JudgedPull]:
    """The pulls on the tendons that `rigs` has by their index.

    `readings` and `tolerances`, in percent, are by that index and the `turn`.
    """
    verdicts: dict[tuple[ExpectedTendon, bool, float, float], Verdict] = {}
    first_pulls: dict[tuple[int, int], tuple[str, Sequence[ExpectedTendon]]] = {}
    for physical in (pull for pull in plan.pulls if pull.tendon in rigs):
        reading = plan.reading(physical, readings.get((physical.tendon, physical.turn)) or {})
        if physical.pull == 1:
            of_its_steel = plan.expected(physical.tendon, rigs[physical.tendon], reading)
            first_pulls[physical.tendon, physical.copy] = reading.reel, of_its_steel
        reel, pulls = first_pulls[physical.tendon, physical.copy]
        expected = pulls[physical.pull - 1]
        reading = reading.model_copy(update={"reel": reel})
        percent = tolerances[physical.tendon, physical.turn]
        verdict = judge(expected, plan.has_uniform_set(physical.tendon), reading, percent / 100)
        if verdict:  # Equal readings share one search for the friction.
            verdict = verdicts.setdefault((expected, verdict.seated, verdict.measured, percent), verdict)
        yield JudgedPull(physical, expected, reading, percent, verdict)


def stressing_record(
    plan: Plan,
    rigs: Mapping[int, Rig] | None = None,
    readings: Mapping[tuple[int, int], Any] | None = None,
    tolerance_percent: float = DEFAULT_TOLERANCE_PERCENT,
    own_tolerances: Mapping[tuple[int, int], float] | None = None,
    labels: Collection[str] | None = None,
) -> StressingRecord:
    """With no readings it is the schedule. The mappings are as for `judged_pulls`, but each may leave entries out.

    With `labels`, only those pulls are worked out, listed and counted.
    """
    wanted = {(pull.tendon, pull.turn) for pull in plan.pulls if labels is None or pull.label in labels}
    rigs = {index: (rigs or {}).get(index) or plan.rig(index) for index in {index for index, _ in wanted}}
    tolerances = {(pull.tendon, pull.turn): tolerance_percent for pull in plan.pulls} | dict(own_tolerances or {})
    in_use = {tolerances[turn] for turn in wanted} or {tolerance_percent}
    common = min(in_use) if len(in_use) == 1 else None
    limit = "the range that is given beside it" if common is None else f"{common:g} %"
    rows: list[TendonRecord] = []
    warnings: dict[str, dict[str, None]] = {}
    for judged in judged_pulls(plan, rigs, readings or {}, tolerances):
        physical = judged.physical
        expected = judged.expected
        if (physical.tendon, physical.turn) not in wanted:
            continue
        rows.append(_row(plan, judged))
        off_list = against_the_list(plan, physical, expected, judged.tolerance_percent)
        for warning in (*off_list, *of_set_up(plan, expected), *of_further_pull(plan, physical, expected)):
            warnings.setdefault(warning, {})[plan.names[physical.tendon]] = None
    messages = [f"{_named(plan, list(names))}: {message}" for message, names in warnings.items()]
    if plan.pretensioned:
        messages.append(f"{_abridged(plan.pretensioned)}: pretensioned in the bed, and so not listed here.")
    counts = Counter(row["state"] for row in rows)
    return {
        "engine_version": __version__,
        "name": plan.name,
        "unit_system": plan.system,
        "units": result_units(plan.system),
        "tolerance_percent": tolerance_percent if common is None else common,
        "rule": (
            f"A tendon passes if |measured / expected − 1| ≤ {limit}, with nothing rounded. "
            "With two live ends their sum is compared. The elongation before seating is compared if it was read at "
            "every live end; otherwise that after seating."
        ),
        "counts": {
            "passed": counts["passed"],
            "failed": counts["failed"],
            "incomplete": counts["incomplete"],
            "not-read": counts["not-read"],
        },
        "passed_with_remarks": sum(row["state"] == "passed" and bool(row["remarks"]) for row in rows),
        "tendons": rows,
        "operations": plan.operations,
        "warnings": messages,
    }


def _row(plan: Plan, judged: JudgedPull) -> TendonRecord:
    physical = judged.physical
    expected = judged.expected
    reading = judged.reading
    verdict = judged.verdict
    tolerance = judged.tolerance_percent / 100
    system = plan.system
    tendon = expected.layout.tendon
    ends = [_end(expected, reading, end, system) for end in expected.ends]
    begun = any(end["measured_before_seating"] is not None or end["measured_after_seating"] is not None for end in ends)
    return {
        "label": physical.label,
        "name": plan.names[physical.tendon],
        "tendon": physical.tendon,
        "copy": physical.copy,
        "pull": physical.pull,
        "pulls": len(tendon.restressing) + 1,
        "step": physical.step,
        "age": physical.age,
        "system": tendon.system,
        "length": _converted(float(expected.layout.profile.s[-1]), POSITION, system),
        "jacking": tendon.jacking,
        "strands": expected.strands,
        "area": _converted(steel_area(tendon), AREA, system),
        "modulus": _converted(tendon.steel.modulus, STRESS, system),
        "certified": expected.certified,
        "force": _converted(expected.force, FORCE, system),
        "loss_before": _converted(expected.loss_before, STRESS, system),
        "datum_percent": 100 * expected.datum_ratio,
        "mu": tendon.friction.mu,
        "least_force": _converted(expected.least_force, FORCE, system),
        "ends": ends,
        "tolerance_percent": judged.tolerance_percent,
        "before_seating": _accepted(expected_elongation(expected, seated=False), tolerance, system),
        "after_seating": _accepted(expected_elongation(expected, seated=True), tolerance, system),
        "listed": plan.listed(physical.tendon),
        "state": _state(verdict, begun),
        "verdict": _verdict(verdict, tendon.friction.mu, system) if verdict else None,
        "date": reading.date,
        "reel": reading.reel,
        "note": reading.note,
        "remarks": list(remarks(expected, reading, verdict, begun, system)),
    }


def _end(expected: ExpectedTendon, reading: SiteReading, name: End, system: kinds.System) -> EndRecord:
    end = expected.ends[name]
    gauge = getattr(reading, f"{name}_gauge")
    unit = end.jack.calibration.gauge_unit if end.jack else _USUAL_GAUGE_UNITS[system]
    dial = kinds.Kind("pressure", unit, unit)
    return {
        "end": name,
        "jack": end.jack.name if end.jack else None,
        "single_strand": bool(end.jack and end.jack.calibration.single_strand),
        "force": _converted(end.force, FORCE, system),
        "datum_force": _converted(end.datum_force, FORCE, system),
        "lift_off_force": _converted(end.lift_off_force, FORCE, system),
        "gauge_unit": unit,
        "pressure": _converted(end.pressure, dial, system),
        "datum_pressure": _converted(end.datum_pressure, dial, system),
        "lift_off_pressure": _converted(end.lift_off_pressure, dial, system),
        "stretch": _converted(end.stretch, LENGTH, system),
        "in_jack": _converted(end.in_jack, LENGTH, system),
        "before_seating": _converted(end.before_seating, LENGTH, system),
        "anchor_set": _converted(end.anchor_set, LENGTH, system),
        "after_seating": _converted(end.after_seating, LENGTH, system),
        "measured_before_seating": _converted(getattr(reading, name), LENGTH, system),
        "measured_after_seating": _converted(getattr(reading, f"{name}_seated"), LENGTH, system),
        "measured_set": _converted(measured_set(expected, reading, name), LENGTH, system),
        "measured_pressure": gauge and gauge / unit_of(unit)[0],
    }


def _accepted(elongation: float, tolerance: float, system: kinds.System) -> AcceptedRange:
    return {
        "expected": _converted(elongation, LENGTH, system),
        "least": _converted(elongation * (1 - tolerance), LENGTH, system) if elongation > 0 else None,
        "most": _converted(elongation * (1 + tolerance), LENGTH, system) if elongation > 0 else None,
    }


def _state(verdict: Verdict | None, begun: bool) -> TendonState:
    if verdict:
        return "passed" if verdict.passed else "failed"
    return "incomplete" if begun else "not-read"


def _verdict(verdict: Verdict, mu: float, system: kinds.System) -> VerdictRecord:
    factor = verdict.explanation.friction_factor if verdict.explanation else None
    return {
        "compared": "after_seating" if verdict.seated else "before_seating",
        "measured": _converted(verdict.measured, LENGTH, system),
        "expected": _converted(verdict.expected, LENGTH, system),
        "deviation_percent": 100 * verdict.deviation,
        "friction_factor": factor,
        "mu": None if factor is None else factor * mu,
        "least_force": _converted(verdict.least_force, FORCE, system),
    }


@overload
def _converted(value: float, kind: kinds.Kind, system: kinds.System) -> float: ...
@overload
def _converted(value: None, kind: kinds.Kind, system: kinds.System) -> None: ...
def _converted(value: float | None, kind: kinds.Kind, system: kinds.System) -> float | None:
    return None if value is None else value / kind.size(system)


def _named(plan: Plan, names: list[str]) -> str:
    if plan.shared_setup is not None and len(names) == len(plan.names):
        return plan.setup_names[plan.shared_setup]
    return _abridged(names)


def _abridged(names: list[str]) -> str:
    return ", ".join(names) if len(names) < 7 else f"{', '.join(names[:5])} and {len(names) - 5} more"
