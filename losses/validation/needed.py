"""Every input that a document needs, given or not, for a form to mark."""

from collections.abc import Iterator
from functools import cache
from typing import Any

from losses.document.member import Document
from losses.document.part import Part
from losses.document.section import Section
from losses.errors import InputError
from losses.validation import conditions, limits, method, requirements
from losses.validation.findings import Findings
from losses.validation.requirements import Requirement, until_unreadable


def needs(data: Any) -> list[tuple[str, ...]]:
    """Each entry has the paths of fields of which one must be given. No geometry is built, so this is quick."""
    try:
        limits.require_few_values(data)
    except InputError:
        return []
    found = Findings(*Document.read(data))
    document = found.document
    rules = [Requirement(("method.name",))]
    code = None
    if chosen := found.attempt(method.choose, found):
        code = found.attempt(chosen[0].code, chosen[1])
        rules += until_unreadable(requirements.of_method(document, *chosen))
        for start, part in chosen[1].parts("method."):
            rules += _by_the_schema(part, start)
    for start, part in document.parts():
        rules += _by_the_schema(part, start)
        for names, _ in requirements.ONE_OF.get(type(part), ()):
            rules.append(Requirement(tuple(start + name for name in names)))
    rules += requirements.of_parts(document)
    rules += until_unreadable(requirements.of_every_method(document, code))
    rules += until_unreadable(_of_new_shapes(document))
    return list(dict.fromkeys(rule.paths for rule in rules))


def _by_the_schema(part: Part, start: str) -> Iterator[Requirement]:
    by_choice = (condition.name for condition in conditions.required_fields(part))
    for key in (*_always_required(type(part)), *by_choice):
        yield Requirement((start + key,))


@cache
def _always_required(part: type[Part]) -> list[str]:
    return [field.alias or name for name, field in part.model_fields.items() if field.is_required()]


def _of_new_shapes(document: Document) -> Iterator[Requirement]:
    """A change of section to another shape inherits no dimension."""
    shape = document.section.shape
    for index, change in enumerate(document.section_changes):
        new: Any = change.section
        if new.shape not in (None, shape):
            shape = new.shape
            for name, *_ in conditions.required_fields(Section.model_construct(shape=shape)):
                yield Requirement((f"section_changes[{index}].section.{name}",))
