"""What may be read and stored, even as a draft."""

import math
import re
import sys
from typing import Any

from losses import InputError
from losses.validation.limits import MAX_TENDONS, require_few_values
from projects.errors import Refusal

MAX_BODY_BYTES = 10 * 1024 * 1024
MAX_PROJECT_FILE_BYTES = 100 * 1024 * 1024
MAX_UNPACKED_BYTES = 512 * 1024 * 1024
MAX_ROW_BYTES = 160 * 1024 * 1024
MAX_PROJECT_ROWS = 100_000
MAX_FORM_FIELDS = 100_000
MAX_DEPTH = 32
MAX_NAME_LENGTH = 200
MAX_JOB_NUMBER_LENGTH = 32
MAX_CLIENT_LENGTH = 120

TOO_DEEP = f"Lists and objects are nested more than {MAX_DEPTH} deep. Check the brackets."
_UNSTORABLE = re.compile("[\x00\ud800-\udfff]")


def check_storable(value: Any, path: str = "", depth: int = 0, *, any_number: bool = False) -> None:
    """Refuse what a database or a JSON reply cannot hold: NaN, NUL, half a surrogate pair, endless nesting."""
    if depth > MAX_DEPTH:
        raise Refusal(path, TOO_DEEP)
    if isinstance(value, str):
        if found := _UNSTORABLE.search(value):
            raise Refusal(path, f"The text holds U+{ord(found[0]):04X}, which is not a character. Remove it.")
    elif isinstance(value, float | int):
        if not any_number and not abs(value) <= sys.float_info.max:  # false for NaN too
            raise Refusal(path, "Give a finite number: NaN and infinity are not allowed.")
    elif isinstance(value, dict):
        for key, item in value.items():
            check_storable(key, path, depth)
            check_storable(item, f"{path}.{key}" if path else key, depth + 1, any_number=any_number)
    elif isinstance(value, list):
        if depth < MAX_DEPTH and set(map(type, value)) == {float} and all(map(math.isfinite, value)):
            return  # a result holds millions of numbers
        for index, item in enumerate(value):
            check_storable(item, f"{path}[{index}]", depth + 1, any_number=any_number)


def check_size(document: dict[str, Any], path: str = "") -> None:
    """Refuse even as a draft what is too large ever to calculate: its form would take minutes to draw."""
    try:
        require_few_values(document)
    except InputError as error:
        raise Refusal(path, error.problems[0]["message"]) from None
    if isinstance(tendons := document.get("tendons"), list) and len(tendons) > MAX_TENDONS:
        raise Refusal("tendons", f"Give at most {MAX_TENDONS} tendons in a member.")


def clean_name(name: str) -> str:
    """The name on one line, without spare spaces."""
    if not (name := clean_line(name, "name", MAX_NAME_LENGTH)):
        raise Refusal("name", "Give it a name.")
    return name


def clean_line(text: str, path: str, max_length: int) -> str:
    """The text of the field `path` on one line, without spare spaces. It may be empty."""
    check_storable(text, path)
    text = " ".join(text.split())
    if len(text) > max_length:
        raise Refusal(path, f"Shorten the {path.replace('_', ' ')} to {max_length} characters; it has {len(text)}.")
    return text
