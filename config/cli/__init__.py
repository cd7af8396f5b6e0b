"""The `tendonbook` command.

A subcommand is a module here with a docstring, `add_arguments(parser)` and `run(args) -> exit status`.
It imports Django and the engine inside `run`, so that no command waits for another's libraries.
"""

import argparse
import atexit
import gc
import io
import os
import sys
from collections.abc import Sequence

from config.cli import (
    backup,
    calc,
    compare,
    example,
    find_force,
    find_least,
    manage,
    password_link,
    restore,
    serve,
    vary,
    verify,
    worker,
)
from losses.version import __version__

SUBCOMMANDS = {
    "serve": serve,
    "worker": worker,
    "calc": calc,
    "compare": compare,
    "find-least": find_least,
    "find-force": find_force,
    "vary": vary,
    "example": example,
    "verify": verify,
    "backup": backup,
    "restore": restore,
    "password-link": password_link,
    "manage": manage,
}


def main(argv: Sequence[str] | None = None) -> int:
    atexit.register(gc.freeze)  # or Python spends a third of a second looking for garbage as it ends
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")  # a name that the terminal cannot show is no reason to fail
    parser = argparse.ArgumentParser(prog="tendonbook", description="Losses of prestress in concrete members.")
    parser.add_argument("--version", action="version", version=f"tendonbook {__version__}")
    commands = parser.add_subparsers(title="commands", metavar="COMMAND")
    for name, module in SUBCOMMANDS.items():
        command = commands.add_parser(name, help=module.__doc__, description=module.__doc__)
        module.add_arguments(command)
        command.set_defaults(run=module.run)
    args = parser.parse_args(argv)
    if "run" not in args:
        parser.print_help()
        return 0
    try:
        status: int = args.run(args)
        sys.stdout.flush()
    except KeyboardInterrupt:
        return 130
    except BrokenPipeError:  # as in `| head`; Python would flush, and fail, again on its way out
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 141
    finally:
        if restore_lock := sys.modules.get("config.restore_lock"):  # commands without a database never import it
            restore_lock.release()
    return status
