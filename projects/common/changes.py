"""What an edit changed, value by value, for the audit trail."""

import json
from collections.abc import Iterator
from itertools import zip_longest
from typing import Any

from reports.common.notation import shorten
from reports.common.places import place_of

_MAX_VALUE_LENGTH = 120


def changes_between(before: Any, after: Any, path: str = "") -> Iterator[dict[str, Any]]:
    """Each with a `path` such as `tendons[0].area`, and `before` and `after` as text, or None where it is absent."""
    if isinstance(before, dict) and isinstance(after, dict):
        for key in before | after:
            yield from changes_between(before.get(key), after.get(key), f"{path}.{key}" if path else key)
    elif path == "marks" and (old_marks := _by_mark(before)) and (new_marks := _by_mark(after)):
        yield from _changes_of_marks(old_marks, new_marks)
    elif isinstance(before, list) and isinstance(after, list):
        for index, (old, new) in enumerate(zip_longest(before, after)):
            yield from changes_between(old, new, f"{path}[{index}]")
    elif before != after:
        yield {"path": path, "before": _text(before), "after": _text(after)}


def _by_mark(rows: Any) -> dict[str, Any]:
    """Empty unless each row has a name of its own, as a draft's need not."""
    if not isinstance(rows, list) or not all(
        isinstance(row, dict) and isinstance(row.get("mark"), str) for row in rows
    ):
        return {}
    named = {row["mark"]: row for row in rows}
    return named if len(named) == len(rows) else {}


def _changes_of_marks(before: dict[str, Any], after: dict[str, Any]) -> Iterator[dict[str, Any]]:
    """Rows are matched by name, so that one put in the middle does not make all after it differ."""
    rows = [*enumerate(after), *((index, mark) for index, mark in enumerate(before) if mark not in after)]
    for index, mark in rows:
        for change in changes_between(before.get(mark), after.get(mark), f"marks[{index}]"):
            yield change | {"mark": _text(mark)}
    old_order = [mark for mark in before if mark in after]
    new_order = [mark for mark in after if mark in before]
    if old_order != new_order:
        yield {"path": "marks", "before": _text(", ".join(old_order)), "after": _text(", ".join(new_order))}


def _text(value: Any) -> str | None:
    if value is None:
        return None
    return shorten(value if isinstance(value, str) else json.dumps(value, ensure_ascii=False), _MAX_VALUE_LENGTH)


def place_of_change(change: dict[str, Any]) -> str:
    """A mark of a tendon schedule goes by its name, as in "Mark B3 › Quantity"."""
    place = place_of(change["path"])
    if mark := change.get("mark"):
        _, separator, inner = place.partition(" › ")
        return f"Mark {mark}{separator}{inner}"
    return place
