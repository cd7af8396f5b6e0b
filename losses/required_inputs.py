"""Inputs that a calculation cannot do without, and results that it can do without."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import TypeVar

from losses.errors import InputError, problem
from losses.working.record import Working

T = TypeVar("T")


class Missing(InputError):
    """An input that was left out. It refuses the document, unless only an `optional` result wanted it."""

    def __init__(self, path: str, words: str) -> None:
        super().__init__([problem(path, f"This calculation needs {words}. Give a value.")])
        self.path = path
        self.words = words


def needed(value: T | None, path: str, words: str) -> T:
    if value is None:
        raise Missing(path, words)
    return value


@contextmanager
def optional(work: Working, result: str) -> Iterator[None]:
    try:
        yield
    except Missing as missing:
        work.warn("skipped", f"{result} is left out, for want of {missing.words} ({missing.path}).")
