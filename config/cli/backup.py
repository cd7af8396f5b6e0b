"""Write the whole installation to one file. The server may keep running."""

import argparse
import sys
from datetime import UTC, datetime
from pathlib import Path

from config.cli.installation import add_data_argument, select_installation, using_database


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", type=Path, help="a new file, or a folder in which to name one by the time")
    add_data_argument(parser)


def run(args: argparse.Namespace) -> int:
    import django

    select_installation(args)
    django.setup()
    from config.backups.archive import BackupError, write_backup

    path = args.file / timed_name("tendonbook") if args.file.is_dir() else args.file
    if path.exists():
        sys.exit(f"{path} exists already. Choose another name, or give a folder.")
    try:
        with using_database():
            manifest = write_backup(path)
    except BackupError as error:
        sys.exit(str(error))
    except OSError as error:
        sys.exit(f"Cannot write {path}: {error.strerror}.")
    print(f"The backup is in {path} ({manifest}). It holds password hashes and the secret key: keep it private.")
    return 0


def timed_name(stem: str) -> str:
    return f"{stem}-{datetime.now(UTC):%Y%m%dT%H%M%SZ}.zip"
