"""JSON as people save it, for the API and the command line. Nothing ambiguous gets through."""

import json
import re
from typing import Any

from projects.errors import Refusal
from projects.limits import MAX_BODY_BYTES, TOO_DEEP, check_storable

_TOKEN = re.compile(r'("(?:[^"\\]|\\.)*")(\s*:)?|[{}]')


class _RepeatedKey(Exception):
    pass


def read_json(data: bytes, *, any_number: bool = False) -> Any:
    """Read UTF-8, UTF-16 or UTF-32, with or without a byte order mark. Raises `Refusal`.

    `any_number` lets NaN and infinity through to the engine, which reports them with the document's other problems.
    """
    if len(data) > MAX_BODY_BYTES:
        raise Refusal("", f"The JSON is larger than the limit of {MAX_BODY_BYTES // 2**20} MiB.")
    text = _decode(data)
    if not text.strip():
        raise Refusal("", "There is nothing to read. Give a JSON object.")
    try:
        value = json.loads(text, object_pairs_hook=_unique)
    except json.JSONDecodeError as error:
        cause = error.msg.removesuffix(" at").removesuffix(" starting")
        raise Refusal("", f"Not valid JSON at line {error.lineno}, column {error.colno}: {cause}.") from None
    except _RepeatedKey:
        raise Refusal("", _describe_repeated_key(text)) from None
    except RecursionError:
        raise Refusal("", TOO_DEEP) from None
    except ValueError:  # Python's limit on the length of an integer
        raise Refusal("", "A number has thousands of digits. Shorten it.") from None
    check_storable(value, any_number=any_number)
    return value


def _decode(data: bytes) -> str:
    encoding = json.detect_encoding(data)
    try:
        return data.decode(encoding)
    except UnicodeDecodeError as error:
        line = error.object[: error.start].decode(encoding, errors="replace").count("\n") + 1
        raise Refusal("", f"The text at line {line} is not UTF-8 or UTF-16. Save it as UTF-8.") from None


def _unique(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    found = dict(pairs)
    if len(found) < len(pairs):
        raise _RepeatedKey
    return found


def _describe_repeated_key(text: str) -> str:
    """The parser gives no positions, so walk the text, which is sound as far as the repeat."""
    open_objects: list[dict[str, int]] = []
    for token in _TOKEN.finditer(text):
        if token[0] == "{":
            open_objects.append({})
        elif token[0] == "}":
            open_objects.pop()
        elif token[2]:
            key = json.loads(token[1])
            earlier = open_objects[-1].setdefault(key, token.start())
            if earlier != token.start():
                first, second = (text.count("\n", 0, at) + 1 for at in (earlier, token.start()))
                return f"The key {key[:60]!r} at line {second} was already given at line {first}. Keep one."
    raise AssertionError("the parser saw a repeated key")
