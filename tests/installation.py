"""Tendonbook as its users run it: separate processes with the product's own settings."""

import json
import os
import subprocess
import sys
from pathlib import Path
from urllib.error import HTTPError
from urllib.request import ProxyHandler, Request, build_opener

from tests.processes import PATIENCE, Process

ROOT = Path(__file__).resolve().parents[1]
TENDONBOOK = (sys.executable, "-m", "config.cli")
WEB_READY, WORKER_READY = r"Tendonbook is at \w+://.+?(?::(\d+))?/", r"Worker \d+ is ready"
ACCOUNT = """
from django.contrib.auth.models import User
from projects.accounts.tokens import create_token
user = User.objects.create_superuser({username!r}, password={password!r})
print(create_token(user, "Tests")[1])
"""


class Installation:
    """Leaving its `with` kills what it started. Processes take `environment` as it is when they are first started."""

    username, password = "engineer", "anchor-set-6mm"

    def __init__(self, folder, **variables):
        ours = ("TENDONBOOK_", "DJANGO_", "DATABASE_URL", "REDIS_URL", "CELERY_")
        inherited = {key: value for key, value in os.environ.items() if not key.startswith(ours)}
        self.environment = inherited | {"TENDONBOOK_DATA": str(folder / "data"), "PYTHONPATH": str(ROOT)} | variables
        self.folder, self.processes, self.token, self.web = folder, [], None, None

    def __enter__(self):
        return self

    def __exit__(self, *_):
        for process in self.processes:
            process.kill()
            print(f"--- {process.command}\n{process.log.read_text()}")  # pytest shows it for a failed test

    def prepare(self):
        """Migrate, and make an administrator with a token."""
        migrate = "from django.core.management import call_command; call_command('migrate', verbosity=0)"
        self.token = self.python(migrate + ACCOUNT.format(username=self.username, password=self.password))
        return self

    def run(self, *command):
        options = {"cwd": self.folder, "env": self.environment, "timeout": PATIENCE}
        return subprocess.run(command, capture_output=True, text=True, **options)

    def python(self, code):
        """What `code` prints, run with Django set up."""
        done = self.run(*TENDONBOOK, "manage", "shell", "--no-imports", "--command", code)
        assert done.returncode == 0, done.stderr
        return done.stdout.strip()

    def start(self, command, ready, wait=True):
        log = self.folder / f"process-{len(self.processes)}.log"
        self.processes.append(Process(command, log, ready, cwd=self.folder, env=dict(self.environment)))
        return self.processes[-1].start(wait)

    def start_web(self, workers=0):
        """`workers` is how many the server keeps itself; None leaves that to its default."""
        options = [] if workers is None else ["--workers", workers]
        self.web = self.start([*TENDONBOOK, "serve", "--port", 0, *options], WEB_READY)
        return self.web

    def start_worker(self, wait=True):
        return self.start([*TENDONBOOK, "worker"], WORKER_READY, wait)

    @property
    def url(self):
        """Changes when the web process restarts."""
        return f"http://127.0.0.1:{self.web.wait_for(WEB_READY)[1]}"

    def request(self, method, path, body=None):
        """The status and the body, parsed if it is JSON, of a request with the administrator's token."""
        headers = {"Authorization": f"Bearer {self.token}", "Content-Type": "application/json"}
        data = None if body is None else json.dumps(body).encode()
        request = Request(self.url + path, data, headers, method=method)
        try:
            reply = build_opener(ProxyHandler({})).open(request, timeout=PATIENCE)
        except HTTPError as error:
            reply = error
        with reply:
            content = reply.read()
        return reply.status, json.loads(content) if "json" in reply.headers.get("Content-Type", "") else content
