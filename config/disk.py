"""Whether there is room to save."""

import errno
import math
import shutil
import sqlite3
import tempfile
import time
from pathlib import Path

from django.conf import settings
from django.db import Error, connection

MIN_FREE_BYTES = 4 * 2**20  # for a member, its run and its sheet
#: PostgreSQL's disk cannot be seen from here, so it counts as full for this long after it has said so.
POSTGRESQL_FULL_SECONDS = 60
FULL_MESSAGE = (
    "The server's disk is full, so this could not be saved or finished. "
    "Ask whoever runs Tendonbook to free some space, then send it again."
)
_POSTGRESQL_DISK_FULL = "53100"

_postgresql_full_at = -math.inf


def has_room() -> bool:
    """In each folder that is written to. Large uploads and replies pass through the temporary one."""
    if time.monotonic() - _postgresql_full_at < POSTGRESQL_FULL_SECONDS:
        return False
    try:
        folders = [Path(tempfile.gettempdir())]
        if connection.vendor == "sqlite" or settings.EMBEDDED_BROKER:
            folders.append(settings.DATA_FOLDER)
        return all(map(_has_room_in, folders))
    except OSError:
        return False


def _has_room_in(folder: Path) -> bool:
    """A write also finds a quota, a lack of inodes and a disk that has turned read-only."""
    with tempfile.TemporaryFile(dir=folder) as probe:
        probe.write(bytes(4096))
    return shutil.disk_usage(folder).free >= MIN_FREE_BYTES


def is_cause_of(error: BaseException | None) -> bool:
    """Whether the error comes of a full disk. If PostgreSQL's, `has_room` takes note."""
    global _postgresql_full_at
    while error is not None:
        if getattr(error, "sqlstate", None) == _POSTGRESQL_DISK_FULL:
            _postgresql_full_at = time.monotonic()
            return True
        if getattr(error, "sqlite_errorcode", None) == sqlite3.SQLITE_FULL:
            return True
        if isinstance(error, OSError) and error.errno in (errno.ENOSPC, errno.EDQUOT):
            return True
        if isinstance(error, Error | OSError) and not has_room():  # SQLite may only say "disk I/O error"
            return True
        error = error.__cause__ or error.__context__
    return False
