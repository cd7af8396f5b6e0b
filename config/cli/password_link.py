"""Print a one-time link with which someone chooses a new password."""

import argparse
import sys

from config.cli.installation import add_data_argument, select_installation, using_database


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("username")
    parser.add_argument("--url", help="where people reach the server (default: its TLS address, or port 8000 here)")
    add_data_argument(parser)


def run(args: argparse.Namespace) -> int:
    import django
    from django.conf import settings
    from django.urls import reverse

    select_installation(args)
    django.setup()

    from projects.accounts.passwords import issue_password_link
    from projects.accounts.users import account_named
    from projects.errors import Refusal

    try:
        with using_database():
            secret = issue_password_link(account_named(args.username))
    except Refusal as refusal:
        sys.exit(str(refusal))
    address = args.url or settings.PUBLIC_ADDRESS or "http://127.0.0.1:8000"
    print(address.rstrip("/") + reverse("password-reset", args=[secret]))
    return 0
