"""Do runs, sheets and other long work. Start several to give one person's work several cores."""

import argparse
import os
import socket
import sys
import threading

from config.cli.installation import add_data_argument, select_installation, using_database


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_data_argument(parser)
    parser.add_argument("--check", action="store_true", help="only see whether the database and the broker answer")
    parser.add_argument("--supervised", action="store_true", help=argparse.SUPPRESS)


def run(args: argparse.Namespace) -> int:
    if args.supervised:
        threading.Thread(target=_end_with_the_server, daemon=True).start()
    os.environ.setdefault("CELERY_SKIP_CHECKS", "1")  # Django's checks would load every page, and a worker serves none
    select_installation(args)

    import django
    from celery.signals import worker_ready
    from django.conf import settings
    from django.db import connection
    from django.db.migrations.executor import MigrationExecutor

    from config.celery import app
    from config.health import broker_answers

    django.setup()
    with using_database():
        executor = MigrationExecutor(connection)
        if executor.migration_plan(executor.loader.graph.leaf_nodes()):
            sys.exit("The database is not up to date. Run `tendonbook manage migrate`, then start the worker again.")
    connection.close()
    if args.check:
        if not broker_answers():
            sys.exit("The broker does not answer. Check REDIS_URL, and that Redis is running.")
        return 0

    from projects.jobs import dispatcher
    from projects.tasks import start_working

    ready = f"Worker {os.getpid()} is ready, on {'the embedded broker' if settings.EMBEDDED_BROKER else 'Redis'}"
    if not args.supervised:
        worker_ready.connect(lambda **_: print(ready, flush=True), weak=False)
    os.chdir(settings.DATA_FOLDER)  # Celery imports from the current folder first
    # Celery only carries the call to wake, so it needs no pool. The dispatcher has processes of its own.
    worker = app.Worker(
        hostname=f"{os.getpid()}@{socket.gethostname()}",
        pool="solo",
        concurrency=1,
        loglevel="WARNING",
        quiet=True,
        without_gossip=True,
        without_mingle=True,
        without_heartbeat=True,
    )
    start_working()
    try:
        worker.start()
    finally:
        dispatcher.start().stop()
    return int(worker.exitcode or 0)


def _end_with_the_server() -> None:
    """The server holds our standard input open, so that its end, however sudden, is seen here."""
    while os.read(sys.stdin.fileno(), 1):
        pass
    os._exit(1)
