"""An office at work on a server of its own on 127.0.0.1, and what the database holds afterwards."""

import json
import os
import statistics
import sys
import tempfile
import time
from collections import defaultdict
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import redirect_stdout
from http.client import HTTPConnection
from io import StringIO
from pathlib import Path
from typing import Any
from urllib.parse import urlsplit

from benchmarks.measuring import Row
from harness.installation import Installation
from harness.servers import Postgres, Redis
from losses.examples import EXAMPLES

USERS = 20
SECONDS = 60
MAX_ROUNDS = 100
ROUNDS_PER_SHEET = 20
REPLY_TIMEOUT_SECONDS = 600
MEMBERS = ("aci-318-double-tee", "post-tensioned-beam", "unbonded-slab", "harped-girder", "composite-girder")
#: Run in the installation. It prints the project, the member that all edit, and a token for each user.
OFFICE = """
import json
from django.contrib.auth.models import User
from projects.members.documents import save_member
from projects.teams.people import add_person
from projects.teams.projects import create_project
from projects.accounts.tokens import create_token
users = [User.objects.create_user(f"user{{number}}") for number in range({users})]
project = create_project(users[0], "Office")
for user in users[1:]:
    add_person(project, user.username)
tally = save_member(project, {{"report_at": []}}, name="Tally")
print(json.dumps([project.pk, tally.pk, [create_token(user, "Load")[1] for user in users]]))
"""
STORED = """
import json
from projects.models import Member, Run
members = {row.pk: [row.version, row.document] for row in Member.objects.all()}
runs = {str(row.pk): [row.status, row.document["name"], bool(row.result)] for row in Run.objects.iterator()}
print(json.dumps([members, runs]))
"""


class User:
    """Works without a pause, and notes what the server acknowledged. Any unexpected reply raises."""

    def __init__(self, number: int, port: int | None, token: str, project: int, tally: int) -> None:
        self.number = number
        self.port = port
        self.token = token
        self.tally = f"members/{tally}/"
        self.seconds: dict[str, list[float]] = defaultdict(list)
        self.runs: dict[str, str] = {}
        self.marks: list[str] = []
        self.document = EXAMPLES[MEMBERS[number % len(MEMBERS)]].document | {"name": f"Member {number}"}
        self.member = self._request("", "POST", "members/", {"project": project, "document": self.document})

    def work(self, until: float) -> None:
        for turn in range(MAX_ROUNDS):
            if time.monotonic() > until:
                break
            path = f"members/{self.member['id']}/"
            name = f"Member {self.number}, round {turn}"
            self.document = self.document | {"name": name, "humidity": 50 + turn % 30}
            self.member = self._request("saves", "PATCH", path, {"name": name, "document": self.document})
            self._mark(f"{self.number * MAX_ROUNDS + turn} mm")
            run = self._request("calculations", "POST", f"{path}runs/")
            self.runs[run["id"]] = name
            if self._finished(run) and (self.number + turn) % ROUNDS_PER_SHEET == 0:
                sheet = self._request("sheets", "GET", f"runs/{run['id']}/sheet.pdf?length=short")
                if not (sheet.startswith(b"%PDF") and sheet.rstrip().endswith(b"%%EOF")):
                    raise RuntimeError(f"The sheet of {name} is not a whole PDF.")

    def lost(self, members: dict[str, Any], runs: dict[str, Any]) -> list[str]:
        """Each save but the last is overwritten, so it is looked for in its run and in the member's version."""
        missing = [name for run, name in self.runs.items() if runs.get(run) != ["finished", name, True]]
        version, document = members[str(self.member["id"])]
        if version != 1 + len(self.runs) or document != self.member["document"]:
            missing.append(f"the last save of member {self.number}")
        return missing

    def _mark(self, position: str) -> None:
        """Adds to the member that all edit. To be told that another came first is no error."""
        seen = self._request("", "GET", self.tally)
        document = seen["document"] | {"report_at": [*seen["document"]["report_at"], position]}
        if self._request("saves", "PATCH", self.tally, {"document": document}, version=seen["version"]):
            self.marks.append(position)

    def _finished(self, run: dict[str, Any]) -> bool:
        for _ in range(REPLY_TIMEOUT_SECONDS):
            if run["status"] == "finished":
                return True
            if run["status"] not in ("queued", "running"):
                break
            time.sleep(1)
            run = self._request("", "GET", f"runs/{run['id']}/")
        raise RuntimeError(f"A run is {run['status']}: {run['problems']}")

    def _request(self, kind: str, method: str, path: str, body: Any = None, version: int | None = None) -> Any:
        headers = {"Authorization": f"Bearer {self.token}", "Content-Type": "application/json"}
        headers |= {"If-Match": f'"{version}"'} if version else {}
        connection = HTTPConnection("127.0.0.1", self.port, timeout=REPLY_TIMEOUT_SECONDS)
        start = time.perf_counter()
        try:
            connection.request(method, f"/api/v1/{path}", body and json.dumps(body), headers)
            reply = connection.getresponse()
            content = reply.read()
        finally:
            connection.close()
        if version and reply.status == 412:
            return None
        if reply.status >= 300:
            raise RuntimeError(f"{method} {path} answered {reply.status}: {content[:300]!r}")
        self.seconds[kind].append(time.perf_counter() - start)
        return content if ".pdf" in path else json.loads(content)


def rows() -> Iterator[Row]:
    yield from office_rows("SQLite")
    with Redis() as redis, Postgres() as postgres:
        yield from office_rows("PostgreSQL", DATABASE_URL=postgres.new_database(), REDIS_URL=redis.url)


def office_rows(database: str, count: int = USERS, seconds: float = SECONDS, **variables: str) -> Iterator[Row]:
    logs = StringIO()
    load = os.getloadavg()[0]
    with tempfile.TemporaryDirectory() as folder:
        site = Installation(Path(folder), **variables)
        try:
            with redirect_stdout(logs), site:
                users, peak = _work(site.prepare(), count, seconds)
            if "Traceback" in logs.getvalue() or " ERROR " in logs.getvalue():
                raise RuntimeError("The server or its worker logged an error.")
            _require_nothing_lost(users, *json.loads(site.python(STORED)))
        except Exception:
            print(logs.getvalue(), file=sys.stderr)
            raise
    yield Row(f"{database}: errors, and saves or runs lost (load average {load:.1f})", "0", "0")
    for kind in ("saves", "calculations", "sheets"):
        waits = [wait for user in users for wait in user.seconds[kind]]
        figure = f"{statistics.median(waits):.2f} s, {max(waits):.1f} s"
        yield Row(f"{database}: median and longest wait of {len(waits)} {kind}", "", figure)
    yield Row(f"{database}: the server's peak memory", "", peak)


def _work(site: Installation, count: int, seconds: float) -> tuple[list[User], str]:
    project, tally, tokens = json.loads(site.python(OFFICE.format(users=count)))
    site.start_web()
    site.start_worker()
    users = [User(number, urlsplit(site.url).port, token, project, tally) for number, token in enumerate(tokens)]
    until = time.monotonic() + seconds
    with ThreadPoolExecutor(count) as pool:
        list(pool.map(lambda user: user.work(until), users))
    status = Path(f"/proc/{site.web.pid}/status")
    return users, f"{int(status.read_text().split('VmHWM:')[1].split()[0]) / 1024:.0f} MB" if status.exists() else ""


def _require_nothing_lost(users: list[User], members: dict[str, Any], runs: dict[str, Any]) -> None:
    lost = [item for user in users for item in user.lost(members, runs)]
    tally = members[users[0].tally.split("/")[1]][1]["report_at"]
    if sorted(tally) != sorted(mark for user in users for mark in user.marks):
        lost.append("an edit of the member that all edit")
    if lost or len(runs) != sum(len(user.runs) for user in users):
        raise RuntimeError(f"The database differs from what was acknowledged: {lost or 'it has more runs'}")
