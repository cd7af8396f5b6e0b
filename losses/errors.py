"""How the engine refuses a document."""

from collections.abc import Iterable

from typing_extensions import TypedDict


class Problem(TypedDict):
    """One reason why an input was refused."""

    path: str
    """The field, such as `tendons[0].area`; empty for the input as a whole."""
    message: str
    """What is wrong, and how to put it right."""


def problem(path: str, message: str) -> Problem:
    return {"path": path, "message": message}


class InputError(ValueError):
    """The document has no answer. ``problems`` lists every fault that was found."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = list(problems)
        super().__init__(self.problems)

    def __str__(self) -> str:
        return "\n".join(f"{item['path'] or 'document'}: {item['message']}" for item in self.problems)


def refusal(path: str, message: str) -> InputError:
    """An error with a single problem."""
    return InputError([problem(path, message)])
