"""A large reply of the API on its way from a worker. It passes through the database, so it is compressed."""

import json
import zlib
from typing import Any


def as_json(value: Any) -> bytes:
    """As the API writes it."""
    return json.dumps(value, ensure_ascii=False, allow_nan=False, separators=(",", ":")).encode()


def pack(value: Any) -> bytes:
    return zlib.compress(as_json(value), level=1)


def unpack(packed: bytes) -> bytes:
    """The JSON, which the web process need not parse."""
    return zlib.decompress(packed)
