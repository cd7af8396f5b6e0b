"""The loss and its parts as one input runs over a range."""

import difflib
from typing import Any

from losses.errors import refusal
from losses.job import Progress
from losses.result.types import Result
from losses.studies.design.inputs import Input, inputs_in, with_value
from losses.studies.design.trials import Trials
from losses.studies.design.types import Variation, VariationPoint, VariedInput
from losses.units import kinds
from losses.units.quantities import Quantity, parse, unit_of

DEFAULT_POINTS = 11
MAX_POINTS = 41
#: An end of the range that is left out lies this share of the present value below or above it.
USUAL_SPREAD = 0.2
_SMALLEST = 1e-30
_LARGEST = 1e30


def vary(
    document: Any,
    path: Any,
    start: Any = None,
    stop: Any = None,
    points: Any = DEFAULT_POINTS,
    at: Any = "governing",
    progress: Progress | None = None,
) -> Result[Variation]:
    """`path` is one of `numeric_inputs`. A value that is refused is no error: its point has `problems`.

    `progress` is told of each calculation. It may raise, to cancel.
    """
    if type(points) not in (int, float) or points not in range(2, MAX_POINTS + 1):
        raise refusal("points", f"Give a whole number from 2 to {MAX_POINTS}.")
    trials = Trials(document, at, int(points) + 1, progress)
    item = _input(inputs_in(document), path)
    unit, low, high, present = _range(item, trials.system, start, stop)
    spaced = (float(f"{low + (high - low) * step / (points - 1):.10g}") for step in range(int(points)))
    values = dict.fromkeys(map(round, spaced) if item.schema["type"] == "integer" else spaced)
    if len(values) < 2:
        raise refusal("stop", "The range holds only one value. Give ends that lie further apart.")
    names = dict(trials.own.loss_names)
    rows: list[VariationPoint] = []
    for value in values:
        trial = trials.run(with_value(trials.document, item, f"{value} {unit}" if unit else value))
        names |= trial.loss_names
        rows.append(
            {
                "value": value,
                "figures": trial.figures,
                "problems": trial.problems,
                "failed_checks": [check["name"] for check in trial.checks if not check["passed"]],
                "warnings": trial.warnings,
                "defaults": trial.defaults,
                "verdict": trial.verdict,
            }
        )
    varied: VariedInput = {"path": item.path, "label": item.label, "unit": unit, "present": present}
    return Result({**trials.heading(), "input": varied, "loss_names": names, "points": rows})


def _input(inputs: list[Input], path: Any) -> Input:
    known = {item.path: item for item in inputs}
    if isinstance(path, str) and path in known:
        return known[path]
    close = difflib.get_close_matches(path[:100], list(known)[:2000], n=1) if isinstance(path, str) else []
    advice = f'Did you mean "{close[0]}"?' if close else f'Name one such as "{inputs[0].path}".'
    raise refusal("path", f"This is not a number that the member gives. {advice}")


def _range(item: Input, system: kinds.System, start: Any, stop: Any) -> tuple[str, float, float, float | None]:
    """The unit, and in it the two ends and the present value, if that is of the same kind."""
    is_word = str(item.value).strip().lower() in item.schema.get("x-words", ())
    now = None if item.value is None or is_word else _quantity("path", item.value)
    ends = {name: _quantity(name, given) for name, given in (("start", start), ("stop", stop)) if given is not None}
    if len(ends) < 2 and not now:
        raise refusal("stop" if "start" in ends else "start", "This input has no usual range. Give both ends.")
    if len(ends) == 2 or now is None:
        unit = _unit(item, system, "start", ends["start"])
    else:
        unit = _unit(item, system, "path", now)
    for name, end in ends.items():
        if _unit(item, system, name, end) != unit:
            raise refusal(name, f"Give both ends in the same way: {f'in a unit such as {unit}' if unit else 'bare'}.")
    present = _shown(now, unit) if now is not None and _unit(item, system, "path", now) == unit else None
    spread = max(USUAL_SPREAD * abs(present or 0), item.schema["type"] == "integer")
    low, high = (
        _shown(ends[name], unit) if name in ends else (present or 0) + side * spread
        for name, side in (("start", -1), ("stop", 1))
    )
    return unit, min(low, high), max(low, high), present


def _quantity(name: str, given: Any) -> Quantity:
    if isinstance(given, bool) or not isinstance(given, str | int | float):
        raise refusal(name, "Give a number, with its unit if the input has one.")
    try:
        value = parse(given) if isinstance(given, str) else given
    except ValueError as error:
        raise refusal(name, str(error)) from None
    if value and not _SMALLEST < abs(value) < _LARGEST:
        raise refusal(name, "This is too large or too small. Check the number and its unit.")
    return value if isinstance(value, Quantity) else Quantity(value)


def _unit(item: Input, system: kinds.System, name: str, value: Quantity) -> str:
    usual: str = item.schema.get("x-units", {}).get(system, "")
    if value.is_fraction and (not usual or (item.schema.get("x-fraction") and 0 <= value <= 1)):
        return ""
    if not usual:
        raise refusal(name, f"{item.titles[-1]} has no unit. Give a bare number.")
    # A datum that is given as a force is varied as one.
    forces = [kinds.FORCE.unit(system)] if item.path.endswith(".datum") else []
    for unit in (usual, *forces):
        if parse(f"2 {unit}").dimension == value.dimension:
            return unit
    fraction = ", or a fraction from 0 to 1" if item.schema.get("x-fraction") else ""
    raise refusal(name, f"Give this with a unit such as {usual}{fraction}.")


def _shown(value: Quantity, unit: str) -> float:
    if value.dimension.temperature:
        return round(value * 1.8 + 32 if unit == "F" else value, 9)
    return float(f"{value / unit_of(unit)[0]:.12g}")
