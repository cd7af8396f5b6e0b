"""Input that is given and changes nothing, or less than one would think."""

from collections.abc import Iterator
from typing import Any, cast

from losses.arrays import TOUCHING
from losses.document.part import Part
from losses.geometry.tendons import Layout
from losses.validation.advice.wording import load_name, warn_of_tendons
from losses.validation.conditions import stray_fields
from losses.validation.reader import Reading
from losses.working.record import Working


def advise(reading: Reading, work: Working) -> None:
    warn_of_tendons(reading.layouts, work, "ignored-input", lambda layout: _stray(layout.tendon))
    for index, load in enumerate(reading.document.loads):
        for fault in _stray(load):
            work.warn("ignored-input", f"Load {load_name(load, index)}: {fault}")
    _without_effect(reading, work)
    if len(reading.document.final_supports) == 2:
        warn_of_tendons(reading.layouts, work, "ignored-input", _high_point_of_one_span)
    _unused_by_the_method(reading, work)
    _unused_by_the_checks(reading, work)


def _high_point_of_one_span(layout: Layout) -> Iterator[str]:
    if layout.tendon.drape and layout.tendon.drape.high:
        yield "the drape's high point is ignored, since there is no inner support. Remove it, or add the support."


def _stray(part: Part) -> Iterator[str]:
    """A field that two others switch off is named under the first of them."""
    switches: dict[str, str] = {}
    for condition in stray_fields(part):
        switches.setdefault(condition.name, condition.switch)
    for switch in dict.fromkeys(switches.values()):
        names = ", ".join(name for name in switches if switches[name] == switch)
        yield f'ignored, since its {switch} is "{getattr(part, switch)}": {names}. Remove that, or change the {switch}.'


def _without_effect(reading: Reading, work: Working) -> None:
    document = reading.document
    depths = [shape.depth for shape in reading.sections.shapes]
    if document.level_face == "soffit" and max(depths) - min(depths) <= TOUCHING:
        work.warn(
            "ignored-input",
            "The depth is the same all along the member, so level_face changes nothing. "
            "Remove it, or give the changes of section.",
        )
    if reading.options.transformed_section and not document.rebar and all(t.unbonded for t in document.tendons):
        work.warn(
            "ignored-input",
            "No steel is bonded to the concrete, so method.transformed_section changes nothing. "
            "Remove it, or give the mild steel.",
        )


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
        if reading.options.transformed_section:
            effect = "counts mild steel only in the transformed section, where it helps to carry the loads"
        else:
            effect = "takes no account of mild steel, so the rebar changes nothing"
        work.warn(
            "ignored-rebar",
            f"{method.title} {effect}. "
            "Bars restrain creep and shrinkage, and so add tension to the concrete. Time-step analysis counts that.",
        )


def _unused_by_the_checks(reading: Reading, work: Working) -> None:
    """A value that equals its field's default changes nothing under any code, so it needs no action."""
    limits = reading.definition.limits
    parts: list[tuple[str, Part]] = [("", reading.document), ("method.", reading.options)]
    parts += [(f"loads[{index}].", load) for index, load in enumerate(reading.document.loads)]
    for path, part in parts:
        for name, field in type(part).model_fields.items():
            codes = cast(dict[str, Any], field.json_schema_extra or {}).get("x-check-codes")
            if not codes or limits.check_code in codes or not part.gives(name):
                continue
            if _values(getattr(part, name)) != _values(field.get_default(call_default_factory=True)):
                work.warn(
                    "ignored-input",
                    f"The member is checked to {limits.title}, which does not use {path}{name}, so that value changes "
                    f'nothing. Remove it, or set check_code to "{codes[0]}".',
                )


def _values(value: Any) -> Any:
    return vars(value) if isinstance(value, Part) else value
