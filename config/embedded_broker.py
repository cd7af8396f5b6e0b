"""The queue of an installation without Redis: Kombu's SQL transport on a SQLite file."""

import sqlite3
from functools import partial
from pathlib import Path
from typing import Any
from urllib.parse import quote

POLLING_SECONDS = 0.1


def engine_arguments(path: Path) -> tuple[str, dict[str, Any]]:
    """SQLAlchemy's URL and options. The URL is only a name: versions differ on how they read `%` and `?` in a path."""
    connect = partial(sqlite3.connect, path, timeout=30, check_same_thread=False)
    return f"sqlite:///{quote(bytes(path))}", {"creator": connect}


def prepare(path: Path) -> None:
    """Create the file and its tables. Any number of processes may do so at once."""
    from kombu import Connection
    from kombu.transport.sqlalchemy import Transport
    from sqlalchemy import create_engine

    Transport.polling_interval = POLLING_SECONDS  # as a transport option it would reach SQLAlchemy, which refuses it
    if not path.exists():
        path.touch(mode=0o600)
    with Connection(transport="sqlalchemy") as connection:
        tables = connection.default_channel.message_cls.metadata
    url, options = engine_arguments(path)
    engine = create_engine(url, **options)
    with engine.begin() as database:
        database.exec_driver_sql("BEGIN IMMEDIATE")
        tables.create_all(database)
        database.exec_driver_sql("INSERT OR IGNORE INTO kombu_queue (name) VALUES ('celery')")
        # Kombu only hides a delivered message, so the file would grow for ever.
        database.exec_driver_sql(
            "CREATE TRIGGER IF NOT EXISTS forget_delivered AFTER INSERT ON kombu_message"
            " BEGIN DELETE FROM kombu_message WHERE NOT visible; END"
        )
    engine.dispose()
