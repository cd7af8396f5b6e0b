"""Input that is given and changes nothing, or less than one would think."""

from collections.abc import Iterator

from losses.document.part import Part
from losses.validation.advice.wording import load_name, warn_of_tendons
from losses.validation.conditions import stray_fields
from losses.validation.reader import Reading
from losses.working.record import Working


def advise(reading: Reading, work: Working) -> None:
    warn_of_tendons(reading.layouts, work, "ignored-input", lambda layout: _stray(layout.tendon))
    for index, load in enumerate(reading.document.loads):
        for fault in _stray(load):
            work.warn("ignored-input", f"Load {load_name(load, index)}: {fault}")
    _unused_by_the_method(reading, work)


def _stray(part: Part) -> Iterator[str]:
    if stray := list(stray_fields(part)):
        switch = stray[0].switch
        names = ", ".join(condition.name for condition in stray)
        yield f'ignored, since its {switch} is "{getattr(part, switch)}": {names}. Remove that, or change the {switch}.'


def _unused_by_the_method(reading: Reading, work: Working) -> None:
    document = reading.document
    method = reading.method
    for name, field in type(document.given).model_fields.items():
        per_method = isinstance(field.json_schema_extra, dict) and "x-methods" in field.json_schema_extra
        if per_method and document.given.gives(name) and f"given.{name}" not in method.uses:
            work.warn(
                "ignored-input",
                f"{method.title} does not use given.{name}, so that value changes nothing. "
                "Remove it, or choose a method that uses it.",
            )
    if "loads.psi2" not in method.uses and any(load.psi2 for load in document.loads):
        work.warn(
            "ignored-input",
            f"{method.title} does not use ψ2 in its losses or its deflection; only the checks count it. "
            "To count it in all three, enter the sustained share as a permanent load and the rest as a live load.",
        )
    if document.rebar and "rebar" not in method.uses:
        work.warn(
            "ignored-rebar",
            f"{method.title} takes no account of mild steel, so the rebar changes nothing. "
            "Remove it, or choose a method that counts it.",
        )
