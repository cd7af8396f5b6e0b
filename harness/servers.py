"""Real Redis and PostgreSQL, each with a password, a free loopback port and a temporary folder."""

import os
import secrets
import shutil
import signal
import subprocess
import tempfile
from abc import ABC, abstractmethod
from pathlib import Path
from typing import Any, Self
from urllib.parse import urlsplit

import psycopg

from harness.processes import Process, free_port


def find_program(name: str) -> Path:
    """Debian keeps PostgreSQL's programs off the PATH, in a folder for each version."""
    debian = sorted(Path("/usr/lib/postgresql").glob(f"*/bin/{name}"), reverse=True)
    if found := next(iter(debian), None) or shutil.which(name):
        return Path(found)
    raise FileNotFoundError(f"{name} is missing; scripts/test installs it.")


class Server(Process, ABC):
    """A server that runs inside its `with`. After `kill` or `stop`, `start` brings it back on the same port."""

    port: int

    def __init__(self, ready: str, **options: Any) -> None:
        self.folder = Path(tempfile.mkdtemp(prefix="tendonbook-server-"))
        self.password = secrets.token_hex(16)
        super().__init__([], self.folder / "log", ready, cwd=self.folder, **options)

    @abstractmethod
    def arguments(self) -> list[object]:
        """Return the command that serves on `self.port`."""

    def __enter__(self) -> Self:
        while True:
            self.port = free_port()
            self.command = [str(word) for word in self.arguments()]
            try:
                return self.start()
            except ChildProcessError:
                if "already in use" not in self.output:  # another test may take the port first
                    raise

    def __exit__(self, *error: object) -> None:
        if self.running:
            self.stop(signal.SIGINT)
        shutil.rmtree(self.folder)


class Redis(Server):
    """A Redis that saves nothing, so that it restarts empty."""

    def __init__(self) -> None:
        super().__init__("Ready to accept connections")

    def arguments(self) -> list[object]:
        address = ["--bind", "127.0.0.1", "--port", self.port]
        return [find_program("redis-server"), *address, "--save", "", "--requirepass", self.password]

    @property
    def url(self) -> str:
        return f"redis://:{self.password}@127.0.0.1:{self.port}/0"


class Postgres(Server):
    def __init__(self) -> None:
        user = "nobody" if os.geteuid() == 0 else None  # PostgreSQL refuses to run as root
        super().__init__("ready to accept connections", env=os.environ | {"LC_ALL": "C"}, user=user)
        password_file = self.folder / "password"
        password_file.write_text(self.password)
        if user:
            shutil.chown(self.folder, user)
            shutil.chown(password_file, user)
        options = ["--username=tendonbook", "--pwfile=password", "--auth=scram-sha-256", "--encoding=UTF8", "--no-sync"]
        initdb = [str(find_program("initdb")), *options, "data"]
        subprocess.run(initdb, check=True, stdout=subprocess.DEVNULL, **self.options)

    def arguments(self) -> list[object]:
        return [find_program("postgres"), "-D", "data", "-F", "-h", "127.0.0.1", "-p", self.port, "-k", ""]

    def url(self, name: str = "postgres") -> str:
        return f"postgresql://tendonbook:{self.password}@127.0.0.1:{self.port}/{name}"

    def new_database(self, name: str | None = None, copy_of: str | None = None) -> str:
        """Make a database, and return its URL. It is empty, unless `copy_of` is the URL of another on this server."""
        name = name or f"test_{secrets.token_hex(6)}"
        template = urlsplit(copy_of).path.removeprefix("/") if copy_of else "template1"
        with psycopg.connect(self.url(), autocommit=True) as connection:
            connection.execute(f"CREATE DATABASE {name} TEMPLATE {template}")
        return self.url(name)
