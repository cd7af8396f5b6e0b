"""The schedule and the record as plain data, in the units that the document asks for. Nothing is rounded."""

from collections.abc import Iterator, Mapping
from typing import Any

from losses.geometry.tendons import steel_area
from losses.site.entries import Reading
from losses.site.expected import Expected
from losses.site.plan import Physical, Plan, Rig
from losses.site.verdict import DEFAULT_TOLERANCE_PERCENT, Verdict, judge, measured_set, total
from losses.units import kinds
from losses.units.kinds import AREA, FORCE, LENGTH, STRESS
from losses.units.quantities import unit_of
from losses.version import __version__

#: A gauge reading further than this from the schedule is remarked on.
GAUGE_REMARK = 0.02
STATES = ("passed", "failed", "incomplete", "not-read")


def stressing_record(
    plan: Plan,
    rigs: Mapping[int, Rig] | None = None,
    readings: Mapping[tuple[int, int], Any] | None = None,
    tolerance_percent: float = DEFAULT_TOLERANCE_PERCENT,
) -> dict[str, Any]:
    """`rigs` are by the tendon's index, `readings` by that and the copy. With no readings it is the schedule."""
    rigs = {index: (rigs or {}).get(index) or plan.rig(index) for index in plan.layouts}
    rows, warnings = [], dict[str, list[str]]()
    verdicts: dict[tuple[Expected, bool, float], Verdict] = {}
    for one in plan.tendons:
        values = (readings or {}).get((one.tendon, one.copy)) or {}
        reading, expected = plan.reading(one.tendon, rigs[one.tendon], values)
        verdict = judge(expected, plan.uniform_set, reading, tolerance_percent / 100)
        if verdict:  # equal readings share one search for the friction
            verdict = verdicts.setdefault((expected, verdict.seated, verdict.measured), verdict)
        rows.append(_row(plan, one, expected, reading, verdict, tolerance_percent / 100))
        for warning in _warnings(plan, expected):
            if plan.names[one.tendon] not in warnings.setdefault(warning, []):
                warnings[warning].append(plan.names[one.tendon])
    messages = [f"{_few(names)}: {message}" for message, names in warnings.items()]
    if plan.pretensioned:
        messages.append(f"{_few(plan.pretensioned)}: pretensioned in the bed, and so not listed here.")
    return {
        "engine_version": __version__,
        "name": plan.document.name,
        "unit_system": plan.system,
        "units": kinds.result_units(plan.system),
        "tolerance_percent": tolerance_percent,
        "rule": (
            f"A tendon passes if |measured / expected − 1| ≤ {tolerance_percent:g} %, with nothing rounded. "
            "With two live ends their sum is compared. The elongation before seating is compared if it was read at "
            "every live end; otherwise that after seating."
        ),
        "counts": {state: sum(row["state"] == state for row in rows) for state in STATES},
        "tendons": rows,
        "warnings": messages,
    }


def _row(
    plan: Plan, one: Physical, expected: Expected, reading: Reading, verdict: Verdict | None, tolerance: float
) -> dict[str, Any]:
    def shown(value: float | None, kind: kinds.Kind = LENGTH) -> float | None:
        return None if value is None else value / kind.size(plan.system)

    def accepted(seated: bool) -> dict[str, float | None]:
        whole = total(expected, seated)
        return {
            "expected": shown(whole),
            "least": shown(whole * (1 - tolerance)) if whole > 0 else None,
            "most": shown(whole * (1 + tolerance)) if whole > 0 else None,
        }

    tendon, ends = expected.layout.tendon, []
    for name, end in expected.ends.items():
        gauge = getattr(reading, f"{name}_gauge")
        unit = end.jack.calibration.gauge_unit if end.jack else "psi" if plan.system == "us" else "bar"
        dial = kinds.Kind("pressure", unit, unit)
        ends.append(
            {
                "end": name,
                "jack": end.jack and end.jack.name,
                "single_strand": bool(end.jack and end.jack.calibration.single_strand),
                "force": shown(end.force, FORCE),
                "datum_force": shown(end.datum_force, FORCE),
                "gauge_unit": unit,
                "pressure": shown(end.pressure, dial),
                "datum_pressure": shown(end.datum_pressure, dial),
                "stretch": shown(end.stretch),
                "in_jack": shown(end.in_jack),
                "before_seating": shown(end.before_seating),
                "anchor_set": shown(end.anchor_set),
                "after_seating": shown(end.after_seating),
                "measured_before_seating": shown(getattr(reading, name)),
                "measured_after_seating": shown(getattr(reading, f"{name}_seated")),
                "measured_set": shown(measured_set(expected, reading, name)),
                "measured_pressure": gauge and gauge / unit_of(unit)[0],
            }
        )
    begun = any(end[key] is not None for end in ends for key in ("measured_before_seating", "measured_after_seating"))
    found = verdict and verdict.explanation
    return {
        "label": one.label,
        "name": plan.names[one.tendon],
        "tendon": one.tendon,
        "copy": one.copy,
        "step": one.step,
        "age": one.age,
        "jacking": tendon.jacking,
        "strands": expected.strands,
        "area": shown(steel_area(tendon), AREA),
        "modulus": shown(tendon.steel.modulus, STRESS),
        "certified": expected.certified,
        "force": shown(expected.force, FORCE),
        "datum_percent": 100 * expected.datum_share,
        "mu": tendon.friction.mu,
        "least_force": shown(expected.least_force, FORCE),
        "ends": ends,
        "before_seating": accepted(False),
        "after_seating": accepted(True),
        "state": ("passed" if verdict.passed else "failed") if verdict else "incomplete" if begun else "not-read",
        "verdict": verdict
        and {
            "compared": "after_seating" if verdict.seated else "before_seating",
            "measured": shown(verdict.measured),
            "expected": shown(verdict.expected),
            "deviation_percent": 100 * verdict.deviation,
            "friction_factor": found and found.friction_factor,
            "mu": found and found.friction_factor * tendon.friction.mu,
            "least_force": shown(verdict.least_force, FORCE),
        },
        "date": reading.date,
        "reel": reading.reel,
        "note": reading.note,
        "remarks": list(_remarks(expected, reading, verdict, begun)),
    }


def _remarks(expected: Expected, reading: Reading, verdict: Verdict | None, begun: bool) -> Iterator[str]:
    if begun and not verdict:
        yield "Not judged until every live end is read, all before seating or all after."
    if verdict and not verdict.explanation and abs(verdict.deviation) > 1e-9:
        yield "No amount of friction explains this. Check the reading, the datum, the steel and the jack."
    for name, end in expected.ends.items():
        gauge, seating = getattr(reading, f"{name}_gauge"), measured_set(expected, reading, name)
        if gauge is not None and end.pressure and abs(off := gauge / end.pressure - 1) > GAUGE_REMARK:
            yield (
                f"The {name} gauge read {100 * abs(off):.1f} % {'over' if off > 0 else 'under'} the schedule. "
                "The figures here assume the scheduled force."
            )
        if seating is not None and seating < 0:
            yield f"The {name} readings give a set below zero. Check them, and the strand inside the jack."


def _warnings(plan: Plan, expected: Expected) -> Iterator[str]:
    if missing := [key for key in ("area", "modulus") if key not in expected.certified]:
        yield f"no mill certificate gives the {' or '.join(missing)}, so the run's is used."
    if not expected.datum_share:
        yield "no datum is given, so elongations count from zero force, with no slack."
    if expected.layout.tendon.measured_elongation:
        yield "the elongation typed in the member itself is not a reading of this record."
    for end in expected.ends.values():
        if end.jack is None:
            yield "no jack is chosen, so there is no gauge pressure and no allowance for strand inside the jack."
        elif (points := end.jack.calibration.points) is None:
            yield f"the pressure of jack {end.jack.name} is force over ram area, which leaves out the jack's friction."
        else:
            span = " to ".join(FORCE.show(point.force, plan.system) for point in (points[0], points[-1]))
            for force, pressure in ((end.force, end.pressure), (end.datum_force, end.datum_pressure)):
                if force and pressure is None:
                    yield (
                        f"{FORCE.show(force, plan.system)} is outside the calibration of jack {end.jack.name} "
                        f"({span}), so no pressure is given. Use a calibration that covers it."
                    )


def _few(names: list[str]) -> str:
    return ", ".join(names) if len(names) < 7 else f"{', '.join(names[:5])} and {len(names) - 5} more"
