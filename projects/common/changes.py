"""What an edit changed, value by value, for the audit trail."""

import json
import re
from collections.abc import Iterator
from itertools import zip_longest
from typing import Any

from losses.words import capitalised
from reports.common.notation import shorten

_MAX_VALUE_LENGTH = 120


def changes_between(before: Any, after: Any, path: str = "") -> Iterator[dict[str, Any]]:
    """Each with a `path` such as `tendons[0].area`, and `before` and `after` as text, or None where it is absent."""
    if isinstance(before, dict) and isinstance(after, dict):
        for key in before | after:
            yield from changes_between(before.get(key), after.get(key), f"{path}.{key}" if path else key)
    elif isinstance(before, list) and isinstance(after, list):
        for index, (old, new) in enumerate(zip_longest(before, after)):
            yield from changes_between(old, new, f"{path}[{index}]")
    elif before != after:
        yield {"path": path, "before": _text(before), "after": _text(after)}


def _text(value: Any) -> str | None:
    if value is None:
        return None
    return shorten(value if isinstance(value, str) else json.dumps(value, ensure_ascii=False), _MAX_VALUE_LENGTH)


def place_of(path: str) -> str:
    """`tendons[0].anchor_set` as "Tendons 1 › anchor set": people count rows from one."""
    words = re.sub(r"\[(\d+)\]", lambda index: f" {int(index[1]) + 1}", path).replace("_", " ").replace(".", " › ")
    return capitalised(words)
