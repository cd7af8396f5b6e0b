"""Fields that apply only while another field has a certain value."""

from collections.abc import Iterator
from functools import cache
from typing import Any, NamedTuple, cast

from losses.document.part import Part
from losses.validation.findings import Findings


class Condition(NamedTuple):
    name: str
    #: The sibling field that decides, and its values for which the field applies.
    switch: str
    values: list[str]
    required: bool


@cache
def _conditions(part: type[Part]) -> list[Condition]:
    extras = {name: cast(dict[str, Any], field.json_schema_extra or {}) for name, field in part.model_fields.items()}
    return [
        Condition(name, switch, values, extra.get("x-required", False))
        for name, extra in extras.items()
        for switch, values in extra.get("x-when", {}).items()
    ]


def stray_fields(part: Part) -> Iterator[Condition]:
    """Those that are given although they do not apply."""
    for condition in _conditions(type(part)):
        if part.gives(condition.name):
            choice = getattr(part, condition.switch, None)
            if choice is not None and choice not in condition.values:
                yield condition


def required_fields(part: Part) -> Iterator[Condition]:
    """Those that the choices made in the part call for."""
    for condition in _conditions(type(part)):
        if condition.required and getattr(part, condition.switch, None) in condition.values:
            yield condition


def check(found: Findings, whole: Part, start: str = "") -> None:
    """A stray field that is not refused goes back to its default, so that no calculation can pick it up."""
    for path, part in whole.parts(start):
        for name, switch, _, _ in required_fields(part):
            if not part.gives(name):
                choice = getattr(part, switch)
                found.reject(part, path[:-1], name, f'This is missing. Give it, since the {switch} is "{choice}".')
        for name, switch, _, _ in stray_fields(part):
            if part.refuses_stray_fields:
                choice = getattr(part, switch)
                found.add(path + name, f'This does not apply when the {switch} is "{choice}". Remove it.')
            part.__dict__[name] = type(part).model_fields[name].get_default(call_default_factory=True)
