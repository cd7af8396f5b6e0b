"""Pieces of the sentences that the engine, the reports and the pages write."""

from collections.abc import Sequence


def in_series(words: Sequence[str]) -> str:
    """One word or more, as `a, b and c`."""
    *others, last = words
    return f"{', '.join(others)} and {last}" if others else last


def capitalised(text: str) -> str:
    """Unlike `str.capitalize`, it leaves the later capitals of names and units as they are."""
    return text[:1].upper() + text[1:]
