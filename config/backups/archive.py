"""Taking a backup, and checking one: a ZIP file of a manifest, the secret key and one file of rows for each table."""

import json
import os
import tempfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from zipfile import ZIP_DEFLATED, BadZipFile, ZipFile

from django.conf import settings
from django.db import connection
from django.db.migrations.recorder import MigrationRecorder
from django.utils import timezone
from pydantic import BaseModel

from config.backups import tables
from losses.version import __version__
from projects.exports.snapshot import snapshot

KIND = "tendonbook-backup"
FORMAT = 1
MANIFEST = "manifest.json"
KEY = "secret-key"
_NEWER = "was made by a newer Tendonbook than this one. Upgrade, then try again."


class BackupError(Exception):
    """Its text is a sentence for the person at the terminal."""


class Manifest(BaseModel):
    kind: str = KIND
    format: int = FORMAT
    version: str
    taken_at: str
    migrations: list[tables.Migration]
    rows: dict[str, int]

    def __str__(self) -> str:
        names = {"accounts": "auth_user", "projects": "projects_project", "runs": "projects_run"}
        return ", ".join(f"{name}: {self.rows.get(table, 0)}" for name, table in names.items())


def write_backup(path: Path) -> Manifest:
    """Write the installation as it is at one instant. The file is private, and appears only when it is whole."""
    descriptor, draft = tempfile.mkstemp(dir=path.parent, prefix=f".{path.name}.")
    try:
        with os.fdopen(descriptor, "wb") as file:
            with ZipFile(file, "w", ZIP_DEFLATED) as archive, snapshot():
                manifest = _write(archive)
            file.flush()
            os.fsync(file.fileno())
        os.replace(draft, path)
    finally:
        Path(draft).unlink(missing_ok=True)
    return manifest


def _write(archive: ZipFile) -> Manifest:
    migrations = sorted(MigrationRecorder(connection).applied_migrations())
    if not migrations:
        raise BackupError("There is no installation here to back up. Check --data and DATABASE_URL.")
    if tables.unknown_migrations(migrations):
        raise BackupError(f"The database {_NEWER}")
    manifest = Manifest(version=__version__, taken_at=timezone.now().isoformat(), migrations=migrations, rows={})
    for name, model in tables.tables_after(migrations).items():
        manifest.rows[name] = 0
        with archive.open(f"{name}.jsonl", "w", force_zip64=True) as entry:
            for line in tables.dump_rows(model):
                entry.write(line)
                manifest.rows[name] += 1
    archive.writestr(KEY, settings.SECRET_KEY)
    archive.writestr(MANIFEST, manifest.model_dump_json(indent=1))
    return manifest


@contextmanager
def open_backup(path: Path) -> Iterator[tuple[ZipFile, Manifest]]:
    """A backup that has been read to its end against its checksums, and that this version understands."""
    with path.open("rb") as file:
        try:
            archive = ZipFile(file)
            manifest = _manifest(archive, path)
        except (BadZipFile, EOFError, KeyError, OSError, RuntimeError, ValueError, zlib.error):
            raise BackupError(f"{path} is damaged, or is not a backup. Use another copy.") from None
        yield archive, manifest


def _manifest(archive: ZipFile, path: Path) -> Manifest:
    stated = json.loads(archive.read(MANIFEST))
    if not isinstance(stated, dict) or stated.get("kind") != KIND:
        raise BackupError(f"{path} is not a backup. If it is a project file, open it on the Projects page.")
    if stated["format"] != FORMAT:
        raise BackupError(f"{path} {_NEWER}")
    manifest = Manifest.model_validate(stated)
    if tables.unknown_migrations(manifest.migrations):
        raise BackupError(f"{path} {_NEWER}")
    expected = {MANIFEST, KEY, *(f"{name}.jsonl" for name in tables.tables_after(manifest.migrations))}
    if set(archive.namelist()) != expected or archive.testzip():
        raise BadZipFile
    return manifest
