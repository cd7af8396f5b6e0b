"""Real Redis and PostgreSQL, each with a password, a free loopback port and a temporary folder.

The benchmarks start them too, where pytest is not installed.
"""

import os
import secrets
import shutil
import signal
import subprocess
import tempfile
from pathlib import Path

from tests.processes import Process, free_port


def program(name):
    debian = sorted(Path("/usr/lib/postgresql").glob(f"*/bin/{name}"), reverse=True)
    if found := next(iter(debian), None) or shutil.which(name):
        return found
    raise FileNotFoundError(f"{name} is missing; scripts/test installs it.")


class Server(Process):
    """Running inside its `with`. After `kill` or `stop`, `start` brings it back on the same port."""

    def __init__(self, ready, **options):
        self.folder = Path(tempfile.mkdtemp(prefix="tendonbook-server-"))
        self.password = secrets.token_hex(16)
        super().__init__([], self.folder / "log", ready, cwd=self.folder, **options)

    def __enter__(self):
        while True:
            self.port = free_port()
            self.command = [str(word) for word in self.arguments()]
            try:
                return self.start()
            except ChildProcessError:
                if "already in use" not in self.output:  # another test may take the port first
                    raise

    def __exit__(self, *_):
        if self.running:
            self.stop(signal.SIGINT)
        shutil.rmtree(self.folder)


class Redis(Server):
    """Saves nothing, so that it restarts empty."""

    def __init__(self):
        super().__init__("Ready to accept connections")

    def arguments(self):
        address = ["--bind", "127.0.0.1", "--port", self.port]
        return [program("redis-server"), *address, "--save", "", "--requirepass", self.password]

    @property
    def url(self):
        return f"redis://:{self.password}@127.0.0.1:{self.port}/0"


class Postgres(Server):
    def __init__(self):
        owner = {"user": "nobody"} if os.geteuid() == 0 else {}  # it refuses to run as root
        super().__init__("ready to accept connections", env=os.environ | {"LC_ALL": "C"}, **owner)
        (self.folder / "password").write_text(self.password)
        for path in (self.folder, self.folder / "password") if owner else ():
            shutil.chown(path, **owner)
        options = ["--username=tendonbook", "--pwfile=password", "--auth=scram-sha-256", "--encoding=UTF8", "--no-sync"]
        subprocess.run([program("initdb"), *options, "data"], check=True, stdout=subprocess.DEVNULL, **self.options)

    def arguments(self):
        return [program("postgres"), "-D", "data", "-F", "-h", "127.0.0.1", "-p", self.port, "-k", ""]

    def url(self, name="postgres"):
        return f"postgresql://tendonbook:{self.password}@127.0.0.1:{self.port}/{name}"

    def new_database(self, name=None):
        """The URL of an empty database."""
        import psycopg

        name = name or f"test_{secrets.token_hex(6)}"
        with psycopg.connect(self.url(), autocommit=True) as connection:
            connection.execute(f"CREATE DATABASE {name}")
        return self.url(name)
