"""Writing a project file: a ZIP file of a manifest and, for each table, one line of JSON a row."""

import io
import json
from collections.abc import Callable, Iterator
from functools import cache
from zipfile import ZIP_DEFLATED, ZipFile

from django.contrib.auth.models import User
from django.utils import timezone

import losses
from projects.common.names import display_name, signature_of
from projects.errors import Conflict
from projects.exports.columns import to_json
from projects.exports.file_format import EXPORTED_TABLES, FORMAT, KIND, MANIFEST, ExportedTable
from projects.exports.snapshot import snapshot
from projects.limits import MAX_PROJECT_FILE_BYTES, MAX_PROJECT_ROWS, MAX_UNPACKED_BYTES
from projects.models import Project

_TOO_LARGE = "This project is too large for a file that could be opened again. Archive it with `tendonbook backup`."


def pack(project: Project) -> bytes:
    """The project as it is at one instant, deleted rows included."""
    name_of = cache(lambda pk: display_name(User.objects.get(pk=pk)))
    file = io.BytesIO()
    counts = {table.name: 0 for table in EXPORTED_TABLES}
    unpacked = 0
    with snapshot(), ZipFile(file, "w", ZIP_DEFLATED) as archive:
        for table in EXPORTED_TABLES:
            with archive.open(table.entry, "w") as entry:
                for line in _lines(table, project, name_of):
                    unpacked += entry.write(line)
                    counts[table.name] += 1
                    if file.tell() > MAX_PROJECT_FILE_BYTES or unpacked > MAX_UNPACKED_BYTES:
                        raise Conflict("", _TOO_LARGE)
        people = [f"{signature_of(each.user)} as {each.role}" for each in project.memberships.select_related("user")]
        manifest = {"kind": KIND, "format": FORMAT, "version": losses.__version__, "people": people, "rows": counts}
        archive.writestr(MANIFEST, json.dumps(manifest | {"exported_at": timezone.now().isoformat()}, indent=1))
    if file.tell() > MAX_PROJECT_FILE_BYTES or sum(counts.values()) > MAX_PROJECT_ROWS:
        raise Conflict("", _TOO_LARGE)
    return file.getvalue()


def _lines(table: ExportedTable, project: Project, name_of: Callable[[int], str]) -> Iterator[bytes]:
    rows = table.model._base_manager.filter(**{table.owner: project.pk}).order_by("pk").values_list(*table.fields)
    for row in rows.iterator(chunk_size=20):
        values = {
            name: name_of(value) if value and field.related_model is User else to_json(field, value)
            for (name, field), value in zip(table.fields.items(), row, strict=True)
        }
        yield json.dumps(values, separators=(",", ":")).encode() + b"\n"
