"""The form in which a comparison asks for the inputs that the member leaves out."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from losses.errors import Problem
from losses.studies.comparison.supplied import suppliable
from losses.studies.comparison.types import ComparisonResult
from losses.units.kinds import System
from projects.studies.pages.forms import with_unit


@dataclass(frozen=True)
class Asked:
    """One field. Its name is the input's path."""

    path: str
    label: str
    unit: str
    text: str
    #: The titles of the methods that are left out for want of it.
    wanted_by: Sequence[str]
    errors: Sequence[str]


class Supply:
    """What a request supplies. A value for an input that the member now gives is dropped: the member's holds."""

    def __init__(self, document: Mapping[str, Any], sent: Mapping[str, Any]) -> None:
        self._document = document
        self._system: System = "us" if document.get("units") == "us" else "si"
        self.typed = {path: text.strip() for path, text in sent.items() if text.strip() and suppliable(document, path)}

    @property
    def values(self) -> dict[str, str]:
        return {path: with_unit(text, self._field(path).unit) for path, text in self.typed.items()}

    def fields(self, data: ComparisonResult, problems: Sequence[Problem]) -> list[Asked]:
        """What was typed, and after it what is still missing."""
        wanted_by = {item["path"]: item["wanted_by"] for item in data["missing_inputs"]}
        return [self._field(path, wanted_by.get(path, ()), problems) for path in {**self.typed, **wanted_by}]

    def _field(self, path: str, wanted_by: Sequence[str] = (), problems: Sequence[Problem] = ()) -> Asked:
        found = suppliable(self._document, path)
        assert found, "Only such paths are kept or asked for."
        errors = [problem["message"] for problem in problems if problem["path"] == path]
        return Asked(path, found.label, found.unit(self._system), self.typed.get(path, ""), wanted_by, errors)
