"""The lists of values that both charts and tables take from a result, and tests of such lists."""

from collections.abc import Sequence

from losses.result.types import Along, CompositeResult, CompositeState, HistoryResult, MemberResult
from reports.common.labels import DECK_STAGES, FIBRES

#: None stands for a gap.
Values = Sequence[float | None]


def coincide(first: Values, second: Values) -> bool:
    return all(
        a is b if a is None or b is None else abs(a - b) <= 1e-7 * max(abs(a), abs(b), 1e-2)
        for a, b in zip(first, second, strict=True)
    )


def is_nil(values: Values) -> bool:
    return all(value is None or abs(value) < 1e-9 for value in values)


def has_values(values: Values) -> bool:
    return any(value is not None for value in values)


def deflections(result: MemberResult) -> dict[str, Along]:
    """The deflection at transfer and at the final age, by their labels. One that is not known is left out."""
    stages = {"Transfer": result["deflection"]["transfer"], "Final": result["deflection"]["final"]}
    return {label: values for label, values in stages.items() if values is not None}


def composite_states(composite: CompositeResult) -> dict[str, CompositeState]:
    """The stages that this member has, by their labels."""
    stages = composite["stages"]
    return {label: stages[key] for key, label in DECK_STAGES.items() if key in stages}


def composite_deflections(composite: CompositeResult) -> dict[str, Along]:
    """The deflection at each stage for which it is known, by the stage's label."""
    return {label: state["deflection"] for label, state in composite_states(composite).items() if state["deflection"]}


def fibre_histories(history: HistoryResult) -> dict[str, Values]:
    """The stress against age in each fibre that ever acts, by the fibre's label."""
    found = {label.capitalize(): history["concrete"].get(fibre) for fibre, label in FIBRES.items()}
    return {label: values for label, values in found.items() if values and has_values(values)}
