"""Keeps a restore apart from everything else that uses the database.

Servers, workers and commands share the lock, and a restore takes it alone. It belongs to an open connection, so it ends
with its process, however that ends. With PostgreSQL it is an advisory lock, which other machines see too. With SQLite
it is SQLite's own lock on an empty file, which works alike on every system.
"""

import logging
import os
import sqlite3
import sys
import threading
from collections.abc import Iterator
from contextlib import ExitStack, closing, contextmanager, suppress
from typing import Any

from django.conf import settings
from django.db import connection

WAIT_SECONDS = 1  # for a process that is just ending
CHECK_SECONDS = 1
ADVISORY_KEY = int.from_bytes(b"tendonbk")

_RESTORING = "A backup is being restored into this installation. Try again when that has ended."
_IN_USE = (
    "Tendonbook is running on this database, so nothing was changed. "
    "Stop the server and every worker, let other tendonbook commands end, and try again."
)

log = logging.getLogger("tendonbook.database")
_share: ExitStack | None = None


class Locked(Exception):
    """Its text is a sentence for the person at the terminal."""


def share() -> None:
    """Hold off any restore until `release`, or until this process ends."""
    global _share
    if _share is not None:
        return
    share = ExitStack()
    if connection.vendor == "sqlite":
        share.enter_context(_lock_file(alone=False))
    else:
        share.enter_context(_shared_advisory_lock(connection.get_connection_params()))
    _share = share


def release() -> None:
    global _share
    if _share is not None:
        _share.close()
    _share = None


@contextmanager
def alone() -> Iterator[None]:
    if connection.vendor == "sqlite":
        with _lock_file(alone=True):
            yield
    else:
        with connection.wrap_database_errors:
            holder = _advisory_lock(connection.get_connection_params(), alone=True)
        with closing(holder):
            yield


@contextmanager
def _lock_file(alone: bool) -> Iterator[None]:
    path = settings.DATA_FOLDER / "restore.lock"
    if not path.exists():
        path.touch(mode=0o600)
        if sys.platform != "win32":
            with suppress(OSError):  # or a backup that root takes would leave a file that the server cannot open
                os.chown(path, path.parent.stat().st_uid, -1)
    with closing(sqlite3.connect(path, timeout=WAIT_SECONDS, isolation_level=None, check_same_thread=False)) as holder:
        try:
            holder.execute("PRAGMA journal_mode=OFF")  # so that it needs no room on the disk
            holder.execute("BEGIN EXCLUSIVE" if alone else "BEGIN")
            holder.execute("SELECT count(*) FROM sqlite_master").fetchall()
        except sqlite3.OperationalError as error:
            if error.sqlite_errorcode == sqlite3.SQLITE_BUSY:
                raise Locked(_IN_USE if alone else _RESTORING) from None
            raise OSError(None, str(error), str(path)) from None
        yield


def _advisory_lock(parameters: dict[str, Any], alone: bool) -> Any:
    """A connection of its own that holds the lock, since Django closes its connections as it sees fit."""
    import psycopg

    with ExitStack() as on_failure:
        holder = on_failure.enter_context(closing(psycopg.connect(**parameters, autocommit=True)))
        holder.execute(f"SET lock_timeout = '{WAIT_SECONDS}s'")
        # PostgreSQL then finds within a minute that a machine has lost its power, and frees that machine's lock.
        holder.execute("SET tcp_keepalives_idle = 30; SET tcp_keepalives_interval = 10; SET tcp_keepalives_count = 3")
        try:
            holder.execute(f"SELECT {'pg_advisory_lock' if alone else 'pg_advisory_lock_shared'}({ADVISORY_KEY})")
        except psycopg.errors.LockNotAvailable:
            raise Locked(_IN_USE if alone else _RESTORING) from None
        on_failure.pop_all()
    return holder


@contextmanager
def _shared_advisory_lock(parameters: dict[str, Any]) -> Iterator[None]:
    """A database that is away is no error here: whoever needs it will say so, and the lock is taken on its return."""
    import psycopg

    holder = None
    released = threading.Event()

    def keep() -> None:
        nonlocal holder
        while not released.wait(CHECK_SECONDS):
            with suppress(psycopg.Error, Locked):
                if holder is None or holder.closed:
                    holder = _advisory_lock(parameters, alone=False)
                    log.info("Connected to PostgreSQL again")
                holder.execute("SELECT 1")
        if holder is not None:
            holder.close()

    with suppress(psycopg.Error):
        holder = _advisory_lock(parameters, alone=False)
    keeper = threading.Thread(target=keep, name="restore lock", daemon=True)
    keeper.start()
    try:
        yield
    finally:
        released.set()
        keeper.join(WAIT_SECONDS)
