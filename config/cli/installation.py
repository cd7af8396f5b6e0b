"""What the commands that use the database share."""

import argparse
import atexit
import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager


def add_data_argument(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--data", metavar="FOLDER", help="where the database is kept (default: $TENDONBOOK_DATA)")


def select_installation(args: argparse.Namespace, restoring: bool = False) -> None:
    """Point Django at our settings and the chosen data folder, or exit saying why they will not do.

    Unless it is `restoring`, the command then holds off any restore until it ends.
    """
    from django.conf import settings
    from django.core.exceptions import ImproperlyConfigured
    from django.db import connections

    from config import restore_lock

    os.environ["DJANGO_SETTINGS_MODULE"] = "config.settings"
    if args.data:
        os.environ["TENDONBOOK_DATA"] = args.data
    try:
        settings.DATABASES  # noqa: B018 (loads the settings, which create the folder and its files)
        if not restoring:
            restore_lock.share()
    except (ImproperlyConfigured, restore_lock.Locked) as error:
        sys.exit(str(error))
    except OSError as error:
        sys.exit(f"Cannot keep data in {error.filename}: {error.strerror}. Choose another folder with --data.")
    os.environ["TENDONBOOK_DATA"] = str(settings.DATA_FOLDER)  # for processes that start in another folder
    atexit.register(connections.close_all)  # which lets SQLite fold its write-ahead log into the database file


@contextmanager
def using_database() -> Iterator[None]:
    """Exit with a sentence, not a traceback, if the database fails."""
    from django.conf import settings
    from django.db import DatabaseError, connection

    try:
        yield
    except DatabaseError as error:
        place = f"in {settings.DATA_FOLDER}" if connection.vendor == "sqlite" else "that DATABASE_URL names"
        sys.exit(f"Cannot use the database {place}: {str(error).strip()}")
