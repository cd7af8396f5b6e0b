"""Reading a project file, which anyone may have edited, into rows that are not yet stored."""

import io
import json
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import datetime
from typing import IO, Any
from zipfile import ZIP_DEFLATED, ZIP_STORED, BadZipFile, ZipFile

from django.contrib.auth.models import User
from django.core.exceptions import ValidationError
from django.db import models

from losses.job import Progress, unwatched
from projects.errors import Refusal
from projects.exports.columns import from_json
from projects.exports.file_format import EXPORTED_TABLES, FORMAT, KIND, MANIFEST, ExportedTable
from projects.limits import MAX_PROJECT_FILE_BYTES, MAX_PROJECT_ROWS, MAX_ROW_BYTES, MAX_UNPACKED_BYTES

Values = dict[str, Any]

_MAX_MANIFEST_BYTES = 2**20
_MAX_ENTRIES = 200
_BUFFER_BYTES = 2**20
_USE_A_BACKUP = "Move the installation with `tendonbook backup` instead."
_REMEDY = "Choose a file saved with “Export” on a project's page."
_NOT_ONE = f"This is not a project file, or only part of one. {_REMEDY}"
_NEWER = "This file was written by a newer Tendonbook. Have this one upgraded, then open the file again."
_TOO_LARGE = (
    f"A project file may be {MAX_PROJECT_FILE_BYTES // 2**20} MiB, unpack to {MAX_UNPACKED_BYTES // 2**20} MiB and "
    f"hold {MAX_PROJECT_ROWS} rows. This one is larger. {_USE_A_BACKUP}"
)
_UNREADABLE = (BadZipFile, EOFError, KeyError, OSError, RuntimeError, ValueError, zlib.error)


class ProjectFile:
    """Opening reads only the list of entries and the manifest, so that a wrong or huge file is refused at once."""

    def __init__(self, file: IO[bytes]) -> None:
        size = file.seek(0, 2)
        if size > MAX_PROJECT_FILE_BYTES:
            raise Refusal("file", _TOO_LARGE)
        try:
            self._archive = _archive(file, size)
            with self._archive.open(MANIFEST) as entry:
                manifest = json.loads(entry.read(_MAX_MANIFEST_BYTES))
        except _UNREADABLE:
            raise Refusal("file", _NOT_ONE) from None
        match manifest:
            case {"kind": "tendonbook-backup"}:
                raise Refusal("file", "This is a backup of an installation. `tendonbook restore` reads it.")
            case {"kind": kind, "format": int(number)} if kind == KIND and number > FORMAT:
                raise Refusal("file", _NEWER)
            case {"kind": kind, "format": int(), "rows": {"project": 1}, "people": list()} if kind == KIND:
                self.counts: dict[str, int] = manifest["rows"]
                self.people = ", ".join(map(str, manifest["people"]))
            case _:
                raise Refusal("file", _NOT_ONE)
        if not all(isinstance(count, int) and count >= 0 for count in self.counts.values()):
            raise Refusal("file", _NOT_ONE)
        if set(self.counts) - {table.name for table in EXPORTED_TABLES}:
            raise Refusal("file", _NEWER)
        if set(self._archive.namelist()) != {MANIFEST, *(f"{name}.jsonl" for name in self.counts)}:
            raise Refusal("file", _NOT_ONE)
        self.unpacked_bytes = sum(entry.file_size for entry in self._archive.infolist())
        if self.unpacked_bytes > MAX_UNPACKED_BYTES or sum(self.counts.values()) > MAX_PROJECT_ROWS:
            raise Refusal("file", _TOO_LARGE)

    def rows(self, table: ExportedTable, progress: Progress = unwatched) -> Iterator[tuple[int, Values]]:
        """Numbered from 1. A reference still holds the file's id, and an account its name."""
        if table.name not in self.counts:  # the file is older than the table
            return
        count = self.counts[table.name]
        earlier = (each for each in EXPORTED_TABLES[: EXPORTED_TABLES.index(table)] if each.name in self.counts)
        before = sum(self._archive.getinfo(each.entry).file_size for each in earlier)
        with errors_at_row(table, 1):
            entry = io.BufferedReader(self._archive.open(table.entry), _BUFFER_BYTES)  # type: ignore[type-var]
        with entry:
            for number in range(1, count + 1):
                with errors_at_row(table, number):
                    values = _values(table, json.loads(_line(entry, table, number)))
                progress((before + entry.tell()) / self.unpacked_bytes, table.words)
                yield number, values
            with errors_at_row(table, count + 1):
                if entry.read(1):
                    raise Refusal("", "the manifest does not count it")


def stage(progress: Progress, start: float, end: float, verb: str) -> Progress:
    """One pass over a file's rows, as a share of the whole work."""
    return lambda fraction, words: progress(start + fraction * (end - start), f"{verb} {words}")


def _line(entry: IO[bytes], table: ExportedTable, number: int) -> bytes:
    line = entry.readline(MAX_ROW_BYTES + 1)
    if len(line) > MAX_ROW_BYTES:
        fault = f"Row {number} of {table.entry} is larger than the limit of {MAX_ROW_BYTES // 2**20} MiB."
        raise _CompleteRefusal("file", f"{fault} {_USE_A_BACKUP}")
    return line


class _CompleteRefusal(Refusal):
    """Already says all that there is to say."""


class DamagedRow(_CompleteRefusal):
    def __init__(self, table: ExportedTable, number: int, cause: str) -> None:
        self.table = table
        self.number = number
        self.cause = cause[:200].rstrip(".")
        place = f"row {number} of {table.entry}"
        super().__init__("file", f"The file is damaged at {place}: {self.cause}. Export the project again.")


@contextmanager
def errors_at_row(table: ExportedTable, number: int) -> Iterator[None]:
    """Whatever a row's contents raise becomes a refusal that names the row."""
    try:
        yield
    except _CompleteRefusal:
        raise
    except Refusal as error:
        raise DamagedRow(table, number, str(error)) from None
    except ValidationError as error:
        raise DamagedRow(table, number, error.messages[0]) from None
    except (*_UNREADABLE, ArithmeticError, AttributeError, LookupError, TypeError):
        raise DamagedRow(table, number, "it cannot be read") from None


def _archive(file: IO[bytes], size: int) -> ZipFile:
    # ZipFile would list a million entries before we could count them. Their list's size is in the last 22 bytes.
    file.seek(max(0, size - 22))
    end = file.read()
    if end[:4] != b"PK\x05\x06" or int.from_bytes(end[12:16], "little") > 200 * _MAX_ENTRIES:
        raise BadZipFile
    archive = ZipFile(file)
    if any(entry.compress_type not in (ZIP_STORED, ZIP_DEFLATED) for entry in archive.infolist()):
        raise BadZipFile
    return archive


def _values(table: ExportedTable, row: Any) -> Values:
    if not isinstance(row, dict):
        raise Refusal("", "it is not an object")
    if set(row) - set(table.fields):
        raise _CompleteRefusal("file", _NEWER)
    values = {}
    for name, field in table.fields.items():
        if name not in row and not field.primary_key and (field.null or field.has_default()):
            values[name] = field.get_default()
        elif row.get(name) is None and not field.null:
            raise Refusal("", f"{name} is missing")
        else:
            values[name] = None if row[name] is None else _value(field, row[name])
    return values


def _value(field: "models.Field[Any, Any]", json_value: Any) -> Any:
    textual = field.related_model is User or isinstance(field, models.CharField | models.TextField)
    if not isinstance(field, models.JSONField) and not isinstance(json_value, str if textual else str | int | float):
        raise Refusal("", f"{field.name} is of the wrong kind")
    if field.related_model is User:
        return json_value
    value = from_json(field, json_value)
    if field.choices and value not in dict(field.flatchoices):
        raise Refusal("", f"{field.name} is not one of its choices")
    if isinstance(value, datetime) and not (value.tzinfo and 1970 <= value.year < 9000):
        raise Refusal("", f"{field.name} is not a time with its zone")
    if isinstance(field, models.PositiveIntegerField) and not 0 <= value < 2**30:
        raise Refusal("", f"{field.name} is out of range")
    field.run_validators(value)
    return value
