"""The problems of one document, gathered by checks that do not stop each other."""

from collections.abc import Callable, Iterable
from contextlib import suppress
from typing import Any, ParamSpec, TypeVar

from losses.arrays import TOUCHING
from losses.document.member import Document
from losses.document.part import Part, Unreadable
from losses.errors import InputError, Problem, problem
from losses.units.kinds import POSITION, System
from losses.validation.requirements import OneOf, Requirement, until_unreadable

_Arguments = ParamSpec("_Arguments")
_Value = TypeVar("_Value")


class Findings:
    def __init__(self, document: Document, problems: Iterable[Problem]) -> None:
        self.document = document
        self.problems = list(problems)
        self.system: System = getattr(document, "units", "si")

    def add(self, path: str, message: str) -> None:
        self.problems.append(problem(path, message))

    def reject(self, part: Part, path: str, name: str, message: str) -> None:
        """Report a field of the part at `path`, and keep later checks from building on it."""
        self.add(f"{path}.{name}".lstrip("."), message)
        part.discard(name)

    def attempt(
        self, step: Callable[_Arguments, _Value], *args: _Arguments.args, **kwargs: _Arguments.kwargs
    ) -> _Value | None:
        """Run a step. None if it refuses, or if it touches a field that already has a problem."""
        try:
            return step(*args, **kwargs)
        except InputError as error:
            self.problems += error.problems
        except Unreadable:
            if not self.problems:  # nothing is broken, so the step asked for a field that does not exist
                raise
        return None

    def add_once(self, path: str, message: str) -> None:
        if all(item["path"] != path for item in self.problems):
            self.add(path, message)

    def require(self, rules: Iterable[Requirement], discard: bool = False) -> None:
        """Report each that is not met. With `discard`, later checks do not build on its field."""
        for paths, message in until_unreadable(rules):
            with suppress(Unreadable):
                places = [self._place_of(path) for path in paths]
                if not any(part and part.gives(name) for part, name in places):
                    self.add_once(paths[0], message)
                    part, name = places[0]
                    if discard and part:
                        part.discard(name)

    def _place_of(self, path: str) -> tuple[Part | None, str]:
        """The part that would hold a field, and the field's name."""
        *steps, name = path.replace("]", "").replace("[", ".").split(".")
        part: Any = self.document
        for step in steps:
            if part is not None:
                part = part[int(step)] if step.isdigit() else getattr(part, step)
        return part, name

    def one_of(self, part: Part, path: str, rule: OneOf) -> None:
        """Exactly one of these fields must be given."""
        names, cure = rule
        given = [name for name in names if part.gives(name)]
        if len(given) != 1:
            fault = "Only one of these can be given." if given else "This is missing."
            self.add(f"{path}.{given[1] if given else names[0]}", f"{fault} {cure}")
            for name in names:
                part.discard(name)

    def within_length(self, path: str, x: float) -> None:
        length = getattr(self.document, "length", None)
        if length is not None and x > length + TOUCHING:
            shown = POSITION.show(length, self.system, 7)
            self.add(path, f"This lies beyond the member's right end. Give a position from 0 to {shown}.")
