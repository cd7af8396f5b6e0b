"""Serve the web application and the API."""

import argparse
import os
import socket
import sys

from config.cli.installation import add_data_argument, select_installation, using_database
from projects.limits import MAX_BODY_BYTES, MAX_PROJECT_FILE_BYTES

EVERY_ADDRESS = {"0.0.0.0", "::"}
MAX_WORKERS = 64


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--host", default="127.0.0.1", help="address to listen on (default: this machine only)")
    parser.add_argument("--port", type=_port, default=8000, help="default: 8000; 0 takes any free port")
    parser.add_argument("--url", help="the address to print, where a container's port mapping hides the real one")
    parser.add_argument("--workers", type=_count, metavar="N", help="workers to keep (default: 1; 0 with $REDIS_URL)")
    add_data_argument(parser)


def _port(text: str) -> int:
    if not text.isdecimal() or int(text) > 65535:
        raise argparse.ArgumentTypeError("give a number from 0 to 65535")
    return int(text)


def _count(text: str) -> int:
    if not text.isdecimal() or int(text) > MAX_WORKERS:
        raise argparse.ArgumentTypeError(f"give a number from 0 to {MAX_WORKERS}")
    return int(text)


def run(args: argparse.Namespace) -> int:
    from django.conf import settings
    from django.core.management import call_command

    family = socket.AF_INET6 if ":" in args.host else socket.AF_INET
    try:
        # Before anything else, so that a second start by mistake does not replace the first one's link.
        listener = socket.create_server((args.host, args.port), family=family)
    except OSError as error:
        sys.exit(f"Cannot listen on {args.host} port {args.port}: {error.strerror}. Choose another --port or --host.")
    name = _name_in_addresses(args.host)
    os.environ["TENDONBOOK_HOSTS"] = f"{os.environ.get('TENDONBOOK_HOSTS', '')},{name}"
    select_installation(args)

    from config import supervisor
    from config.web_server import WebServer
    from config.wsgi import application

    with using_database():
        call_command("migrate", interactive=False, verbosity=0)
    # A proxy that is not named cannot say which requests came over TLS, so all are taken to have.
    assume_tls = settings.SECURE_SSL_REDIRECT and not settings.TRUSTED_PROXIES
    server = WebServer(
        application,
        listener,
        ident="Tendonbook",
        url_scheme="https" if assume_tls else "http",
        clear_untrusted_proxy_headers=not settings.TRUSTED_PROXIES,  # otherwise config.proxy judges them
        max_request_body_size=MAX_PROJECT_FILE_BYTES + MAX_BODY_BYTES,  # above our limits, whose reply says more
    )
    server.stop_on_signals()
    local = (args.url or f"http://{name}:{listener.getsockname()[1]}").rstrip("/")
    count = int(not settings.REDIS_URL) if args.workers is None else args.workers
    with supervisor.workers(count):  # they stop last, since running requests may be waiting for them
        _announce(f"https://{settings.PUBLIC_HOSTS[0]}" if settings.SECURE_SSL_REDIRECT else local, count)
        server.run()
    return 0


def _name_in_addresses(host: str) -> str:
    if host in EVERY_ADDRESS:
        return socket.gethostname()
    return f"[{host}]" if ":" in host else host


def _announce(address: str, workers: int) -> None:
    from django.conf import settings
    from django.db import connection
    from django.urls import reverse

    from projects.accounts.pages.users import setup
    from projects.accounts.users import issue_setup_link, needs_first_account

    place = settings.DATA_FOLDER if connection.vendor == "sqlite" else "PostgreSQL"
    lines = [f"Tendonbook is at {address}/ (Ctrl+C stops it)", f"Its data is in {place}"]
    if not workers:
        lines.append("Background runs need a worker: `tendonbook worker`, with the same settings")
    if settings.SECURE_SSL_REDIRECT and not settings.TRUSTED_PROXIES:
        lines.append("Name the proxy in TENDONBOOK_TRUSTED_PROXIES, or all visitors count as one address")
    if needs_first_account():
        link = address + reverse(setup, args=[issue_setup_link()])
        lines += ["", "Open this link to create the first account. It works once:", f"  {link}"]
    print("\n".join(lines), flush=True)
