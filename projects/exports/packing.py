"""Writing a project file: a ZIP file of a manifest and, for each table, one line of JSON a row."""

import io
import json
from collections.abc import Callable
from functools import cache, partial
from typing import IO, Any
from zipfile import ZIP_DEFLATED, ZipFile

from django.contrib.auth.models import User
from django.utils import timezone

import losses
from losses.job import Progress, unwatched
from projects.common.names import display_name, signature_of
from projects.errors import Conflict, Refusal
from projects.exports.batches import rows_in_turn
from projects.exports.columns import to_json
from projects.exports.file_format import EXPORTED_TABLES, FORMAT, KIND, MANIFEST, ExportedTable
from projects.exports.inspection import Inspection
from projects.exports.snapshot import snapshot
from projects.exports.unpacking import DamagedRow, ProjectFile, stage
from projects.limits import MAX_PROJECT_FILE_BYTES, MAX_PROJECT_ROWS, MAX_ROW_BYTES, MAX_UNPACKED_BYTES
from projects.models import Project, Run

_MAX_PEOPLE_LISTED = 100
_CURE = "Have the administrator archive or move the installation with `tendonbook backup`, which has no such limit."
_TOO_LARGE = (
    f"This project is too large for a file that could be opened again. One may be {MAX_PROJECT_FILE_BYTES // 2**20} "
    f"MiB, unpack to {MAX_UNPACKED_BYTES // 2**20} MiB and hold {MAX_PROJECT_ROWS} rows. {_CURE}"
)

#: The ids of the project's rows in each table, in the order of the file.
Ids = dict[ExportedTable, list[Any]]


def pack(project: Project, progress: Progress = unwatched) -> bytes:
    """The project as it is at one instant, deleted rows included. Raises a Conflict unless import would open it."""
    file = io.BytesIO()
    with snapshot():
        if sum(table.rows_of(project.pk).count() for table in EXPORTED_TABLES) > MAX_PROJECT_ROWS:
            raise Conflict("", _TOO_LARGE)
        ids = {table: list(table.rows_of(project.pk).values_list("pk", flat=True)) for table in EXPORTED_TABLES}
        _write(file, project, ids, stage(progress, 0, 0.7, "Writing"))
    try:
        Inspection(ProjectFile(file), stage(progress, 0.7, 1, "Checking"))
    except DamagedRow as fault:
        row = _described(fault.table, ids[fault.table][fault.number - 1])
        raise Conflict("", f"A file with {row} could not be opened again: {fault.cause}. {_CURE}") from None
    except Refusal:  # the last few bytes took it past a limit
        raise Conflict("", _TOO_LARGE) from None
    return file.getvalue()


def _write(file: IO[bytes], project: Project, ids: Ids, progress: Progress) -> None:
    name_of = cache(lambda pk: display_name(User.objects.get(pk=pk)))
    total = sum(map(len, ids.values()))
    written = 0
    unpacked = 0
    with ZipFile(file, "w", ZIP_DEFLATED) as archive:
        for table, pks in ids.items():
            with archive.open(table.entry, "w") as entry:
                for line in map(partial(_line, table, name_of), rows_in_turn(table.model, pks, list(table.fields))):
                    unpacked += entry.write(line)
                    if file.tell() > MAX_PROJECT_FILE_BYTES or unpacked > MAX_UNPACKED_BYTES:
                        raise Conflict("", _TOO_LARGE)
                    written += 1
                    progress(written / total, table.words)
        manifest = {
            "kind": KIND,
            "format": FORMAT,
            "version": losses.__version__,
            "people": _people(project),
            "rows": {table.name: len(pks) for table, pks in ids.items()},
            "exported_at": timezone.now().isoformat(),
        }
        archive.writestr(MANIFEST, json.dumps(manifest, indent=1))


def _line(table: ExportedTable, name_of: Callable[[int], str], row: tuple[Any, ...]) -> bytes:
    values = {
        name: name_of(value) if value and field.related_model is User else to_json(field, value)
        for (name, field), value in zip(table.fields.items(), row, strict=True)
        if name != table.unless_default or value != field.get_default()
    }
    line = json.dumps(values, separators=(",", ":")).encode() + b"\n"
    if len(line) > MAX_ROW_BYTES:
        sizes = f"takes {len(line) / 2**20:.1f} MiB, and one row of a file may take {MAX_ROW_BYTES // 2**20} MiB"
        raise Conflict("", f"This project cannot be exported: {_described(table, values['id'])} {sizes}. {_CURE}")
    return line


def _people(project: Project) -> list[str]:
    people = [f"{signature_of(each.user)} as {each.role}" for each in project.memberships.select_related("user")]
    more = len(people) - _MAX_PEOPLE_LISTED
    return people if more <= 0 else [*people[:_MAX_PEOPLE_LISTED], f"and {more} more"]


def _described(table: ExportedTable, pk: Any) -> str:
    if table.model is Run:
        member, made = Run.objects.values_list("member__name", "created_at").get(pk=pk)
        return f"run {pk} of “{member}” ({timezone.localdate(made).isoformat()})"
    kind = table.model._meta.verbose_name
    if "name" in table.fields:
        return f"the {kind} “{table.model._base_manager.values_list('name', flat=True).get(pk=pk)}”"
    return f"{kind} {pk}"
