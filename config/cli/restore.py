"""Bring an installation back from a backup. Stop the server and the workers first."""

import argparse
import sys
from pathlib import Path

from config.cli.backup import timed_name
from config.cli.installation import add_data_argument, select_installation, using_database


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", type=Path, help="written by `tendonbook backup`")
    choice = parser.add_mutually_exclusive_group()
    choice.add_argument("--replace", action="store_true", help="replace what is there, after making a backup of it")
    choice.add_argument("--check", action="store_true", help="only see whether the file is whole and can be read")
    add_data_argument(parser)


def run(args: argparse.Namespace) -> int:
    import django

    select_installation(args, restoring=True)
    django.setup()
    from django.conf import settings
    from django.core.management import call_command

    from config import restore_lock
    from config.backups.archive import KEY, BackupError, open_backup
    from config.backups.restoring import in_use, restore
    from config.data_folder import keep_secret_key

    try:
        with open_backup(args.file) as (archive, manifest), using_database():
            described = f"backup of {manifest.taken_at[:16].replace('T', ' ')} UTC ({manifest})"
            if args.check:
                print(f"The {described} is whole.")
                return 0
            with restore_lock.alone():
                if in_use():
                    _back_up_present_data(args.replace)
                restore(archive, manifest)
                keep_secret_key(settings.DATA_FOLDER, archive.read(KEY).decode())
                call_command("migrate", interactive=False, verbosity=0)
    except (BackupError, restore_lock.Locked) as error:
        sys.exit(str(error))
    except OSError as error:
        sys.exit(f"Cannot use {error.filename or settings.DATA_FOLDER}: {error.strerror}.")
    print(f"Restored the {described}. Start the server; everyone signs in again.")
    return 0


def _back_up_present_data(allowed: bool) -> None:
    from django.conf import settings

    from config.backups.archive import write_backup

    if not allowed:
        sys.exit("This installation is in use, so nothing was changed. Restore into an empty one, or add --replace.")
    path = settings.DATA_FOLDER / timed_name("before-restore")
    write_backup(path)
    print(f"What was here is kept in {path}")
