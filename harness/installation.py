"""Tendonbook as its users run it: separate processes with the product's own settings."""

import json
import os
import shutil
import subprocess
import sys
from collections.abc import Iterable
from pathlib import Path
from typing import Any, Self
from urllib.error import HTTPError
from urllib.request import ProxyHandler, Request, build_opener

from harness.processes import TIMEOUT_SECONDS, Process

ROOT = Path(__file__).resolve().parents[1]
TENDONBOOK = (sys.executable, "-m", "config.cli")
WEB_READY = r"Tendonbook is at \w+://.+?(?::(\d+))?/"
WORKER_READY = r"Worker \d+ is ready"

_OUR_VARIABLES = ("TENDONBOOK_", "DJANGO_", "DATABASE_URL", "REDIS_URL", "CELERY_")
_PREPARE = """
from django.contrib.auth.models import User
from django.core.management import call_command
from projects.accounts.tokens import create_token
call_command("migrate", verbosity=0)
user = User.objects.create_superuser({username!r}, password={password!r})
print(create_token(user, "Tests")[1])
"""


class Installation:
    """Leaving its `with` kills what it started. Processes take `environment` as it is when they are first started."""

    username = "engineer"
    password = "anchor-set-6mm"
    web: Process

    def __init__(self, folder: Path, **variables: str) -> None:
        self.folder = folder
        self.data_folder = folder / "data"
        inherited = {key: value for key, value in os.environ.items() if not key.startswith(_OUR_VARIABLES)}
        self.environment = inherited | {"TENDONBOOK_DATA": str(self.data_folder), "PYTHONPATH": str(ROOT)} | variables
        self.processes: list[Process] = []
        self.token: str | None = None

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *error: object) -> None:
        for process in self.processes:
            process.kill()
            print(f"--- {process.command}\n{process.log.read_text()}")  # pytest shows it for a failed test

    def prepare(self) -> Self:
        """Migrate, and make an administrator with a token."""
        self.token = self.python(_PREPARE.format(username=self.username, password=self.password))
        return self

    def copy_from(self, prepared: "Installation") -> Self:
        """Take the data folder and the token of a prepared installation, which is quicker than to migrate again.

        A PostgreSQL database is not in that folder: `Postgres.new_database` copies it.
        """
        shutil.copytree(prepared.data_folder, self.data_folder)
        self.token = prepared.token
        return self

    def run(self, *command: str | Path) -> subprocess.CompletedProcess[str]:
        return subprocess.run(
            command, cwd=self.folder, env=self.environment, capture_output=True, text=True, timeout=TIMEOUT_SECONDS
        )

    def python(self, code: str) -> str:
        """Run `code` with Django set up, and return what it prints."""
        done = self.run(*TENDONBOOK, "manage", "shell", "--no-imports", "--command", code)
        if done.returncode != 0:
            raise ChildProcessError(done.stderr)
        return done.stdout.strip()

    def start(self, command: Iterable[object], ready: str, wait: bool = True) -> Process:
        log = self.folder / f"process-{len(self.processes)}.log"
        process = Process(command, log, ready, cwd=self.folder, env=dict(self.environment))
        self.processes.append(process)
        return process.start(wait)

    def start_web(self, workers: int | None = 0) -> Process:
        """`workers` is how many the server keeps itself; None leaves that to its default."""
        options = [] if workers is None else ["--workers", workers]
        self.web = self.start([*TENDONBOOK, "serve", "--port", 0, *options], WEB_READY)
        return self.web

    def start_worker(self, wait: bool = True) -> Process:
        return self.start([*TENDONBOOK, "worker"], WORKER_READY, wait)

    @property
    def url(self) -> str:
        """The address of the web process, which changes when it restarts."""
        return f"http://127.0.0.1:{self.web.wait_for(WEB_READY)[1]}"

    def request(self, method: str, path: str, body: Any = None) -> tuple[int, Any]:
        """Send a request with the administrator's token. Return the status and the body, parsed if it is JSON."""
        headers = {"Authorization": f"Bearer {self.token}", "Content-Type": "application/json"}
        data = None if body is None else json.dumps(body).encode()
        request = Request(self.url + path, data, headers, method=method)
        try:
            reply = build_opener(ProxyHandler({})).open(request, timeout=TIMEOUT_SECONDS)
        except HTTPError as error:
            reply = error
        with reply:
            content = reply.read()
        is_json = "json" in reply.headers.get("Content-Type", "")
        return reply.status, json.loads(content) if is_json else content
