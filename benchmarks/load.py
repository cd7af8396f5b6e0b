"""An office at work on a server of its own on 127.0.0.1, and what the database holds afterwards."""

import json
import os
import statistics
import sys
import tempfile
import time
from collections import defaultdict
from collections.abc import Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import redirect_stdout
from http.client import HTTPConnection
from io import StringIO
from pathlib import Path
from typing import Any, NamedTuple
from urllib.parse import urlsplit

from benchmarks.measuring import Row
from benchmarks.release import RELEASE, release_tree
from harness.installation import Installation
from harness.servers import Postgres, Redis

USERS = 20
SECONDS = 60
MAX_ROUNDS = 100
ROUNDS_PER_SHEET = 20
REPLY_TIMEOUT_SECONDS = 600
MEMBERS = ("aci-318-double-tee", "post-tensioned-beam", "unbonded-slab", "harped-girder", "composite-girder")
KINDS = ("saves", "calculations", "sheets")
_IMPORTS = """
from projects.members.documents import save_member
from projects.teams.people import add_person
from projects.teams.projects import create_project
from projects.accounts.tokens import create_token
"""
_IMPORTS_OF_THE_RELEASE = "from projects.services import add_person, create_project, create_token, save_member"
#: Run in the installation, after those imports. It prints an `Office`.
OFFICE = """
import json
from django.contrib.auth.models import User
from django.core.management import call_command
from losses.examples import EXAMPLES
call_command("migrate", verbosity=0)
User.objects.create_superuser("administrator")
users = [User.objects.create_user(f"user{{number}}") for number in range({users})]
project = create_project(users[0], "Office")
for user in users[1:]:
    add_person(project, user.username)
tally = save_member(project, {{"report_at": []}}, name="Tally")
tokens = [create_token(user, "Load")[1] for user in users]
print(json.dumps([project.pk, tally.pk, tokens, [EXAMPLES[name].document for name in {members!r}]]))
"""
STORED = """
import json
from projects.models import Member, Run
members = {row.pk: [row.version, row.document] for row in Member.objects.all()}
runs = {str(row.pk): [row.status, row.document["name"], bool(row.result)] for row in Run.objects.iterator()}
print(json.dumps([members, runs]))
"""


class Office(NamedTuple):
    project: int
    #: The member that all edit.
    tally: int
    #: One for each user.
    tokens: list[str]
    #: The examples as that installation has them, since a release does not know the keys that came after it.
    documents: list[dict[str, Any]]


class User:
    """Works without a pause, and notes what the server acknowledged. Any unexpected reply raises."""

    def __init__(self, number: int, port: int | None, office: Office) -> None:
        self.number = number
        self.port = port
        self.token = office.tokens[number]
        self.tally = f"members/{office.tally}/"
        self.seconds: dict[str, list[float]] = defaultdict(list)
        self.runs: dict[str, str] = {}
        self.marks: list[str] = []
        self.document = office.documents[number % len(office.documents)] | {"name": f"Member {number}"}
        self.member = self._request("", "POST", "members/", {"project": office.project, "document": self.document})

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
                self._fetch_pdf("sheets", f"runs/{run['id']}/sheet.pdf?length=short")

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

    def _fetch_pdf(self, kind: str, path: str) -> None:
        sheet = self._request(kind, "GET", path)
        if not (sheet.startswith(b"%PDF") and sheet.rstrip().endswith(b"%%EOF")):
            raise RuntimeError(f"{path} is not a whole PDF.")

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


class Figures(NamedTuple):
    """`waits` are in seconds, by the kind of request."""

    waits: dict[str, list[float]]
    peak: str
    load_average: float


def rows() -> Iterator[Row]:
    with release_tree() as release:
        yield from _database_rows("SQLite", measure(release), measure())
        with Redis() as redis, Postgres() as postgres:
            before = measure(release, DATABASE_URL=postgres.new_database(), REDIS_URL=redis.url)
        with Redis() as redis, Postgres() as postgres:
            today = measure(DATABASE_URL=postgres.new_database(), REDIS_URL=redis.url)
        yield from _database_rows("PostgreSQL", before, today)


def _database_rows(database: str, before: Figures, today: Figures) -> Iterator[Row]:
    yield Row(f"{database}: errors, and saves or runs lost (load average {today.load_average:.1f})", "0", "0")
    for kind in KINDS:
        yield waits_row(database, kind, today.waits[kind])
    yield Row(f"{database}: the server's peak memory", "", today.peak)
    for kind in KINDS:
        yield waits_row(f"{database}, release {RELEASE}", kind, before.waits[kind])
    ratio = statistics.median(today.waits["sheets"]) / statistics.median(before.waits["sheets"])
    yield Row(f"{database}: median wait for a sheet against that release", "0.50 ×", f"{ratio:.2f} ×")


def waits_row(setting: str, kind: str, waits: list[float], aim: str = "") -> Row:
    figure = f"{statistics.median(waits):.2f} s, {max(waits):.1f} s" if waits else "none"
    return Row(f"{setting}: median and longest wait of {len(waits)} {kind}", aim, figure)


def measure(release: Path | None = None, count: int = USERS, seconds: float = SECONDS, /, **variables: str) -> Figures:
    """Of today's code, or of the release whose source is in that folder."""
    logs = StringIO()
    load_average = os.getloadavg()[0]
    with tempfile.TemporaryDirectory() as folder:
        site = Installation(Path(folder), **variables, **({"PYTHONPATH": str(release)} if release else {}))
        try:
            with redirect_stdout(logs), site:
                users, peak = _work(site, open_office(site, count, of_release=bool(release)), seconds)
            if "Traceback" in logs.getvalue() or " ERROR " in logs.getvalue():
                raise RuntimeError("The server or its worker logged an error.")
            _require_nothing_lost(users, *json.loads(site.python(STORED)))
        except Exception:
            print(logs.getvalue(), file=sys.stderr)
            raise
    waits = {kind: [wait for user in users for wait in user.seconds[kind]] for kind in KINDS}
    return Figures(waits, peak, load_average)


def open_office(site: Installation, count: int, members: Sequence[str] = MEMBERS, of_release: bool = False) -> Office:
    script = (_IMPORTS_OF_THE_RELEASE if of_release else _IMPORTS) + OFFICE.format(users=count, members=members)
    return Office(*json.loads(site.python(script)))


def _work(site: Installation, office: Office, seconds: float) -> tuple[list[User], str]:
    site.start_web()
    site.start_worker()
    port = urlsplit(site.url).port
    users = [User(number, port, office) for number in range(len(office.tokens))]
    until = time.monotonic() + seconds
    with ThreadPoolExecutor(len(users)) as pool:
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
