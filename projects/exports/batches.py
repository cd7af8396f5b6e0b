"""Reading and writing rows a few at a time. One row may hold a result or a PDF of a hundred megabytes."""

from collections.abc import Iterable, Iterator, Sequence
from typing import Any

from django.db.models import BinaryField, Model

#: One write takes this much, or ends with one row that is larger.
MAX_BATCH_ROWS = 500
MAX_BATCH_BYTES = 2 * 2**20


def rows_in_turn(model: type[Model], pks: Sequence[Any], columns: Sequence[str]) -> Iterator[tuple[Any, ...]]:
    """Those columns of the rows with these sorted ids, read a few at a time, or singly where one may be huge."""
    step = 1 if any(isinstance(field, BinaryField) or field.name == "result" for field in model._meta.fields) else 20
    for start in range(0, len(pks), step):
        yield from model._base_manager.filter(pk__in=pks[start : start + step]).order_by("pk").values_list(*columns)


def in_batches(rows: Iterable[list[Any]]) -> Iterator[list[list[Any]]]:
    """Rows of values for the database, in lists that are quick to write."""
    batch: list[list[Any]] = []
    size = 0
    for row in rows:
        batch.append(row)
        size += sum(map(_size, row))
        if len(batch) >= MAX_BATCH_ROWS or size >= MAX_BATCH_BYTES:
            yield batch
            batch = []
            size = 0
    if batch:
        yield batch


def _size(value: Any) -> int:
    value = getattr(value, "obj", value)  # both drivers wrap a column of bytes
    return len(value) if isinstance(value, str | bytes) else 0
