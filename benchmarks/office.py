"""An office at its own pace on the default settings, alone and then beside a user with very large members."""

import json
import math
import os
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor, wait
from contextlib import redirect_stdout, suppress
from functools import partial
from http.client import HTTPException
from io import StringIO
from pathlib import Path
from typing import Any
from urllib.parse import urlsplit

import psutil

from benchmarks import load
from benchmarks.large_user import LargeUser
from benchmarks.measuring import Row
from harness.installation import Installation
from harness.processes import wait_for

USERS = 20
SECONDS = 120
SECONDS_BETWEEN_SAVES = 5
SECONDS_BETWEEN_SHEETS = 120
SAVE_AIM_SECONDS = 1
MEMBERS = (*load.MEMBERS, "three-span-box")
AGAIN = "sheets already printed"
STORED = """
import json
from projects.models import Member, Run
members = {row.pk: [row.version, row.document] for row in Member.objects.all()}
finished = Run.objects.filter(status="finished", result__isnull=False).values_list("pk", "document")
print(json.dumps([members, {str(pk): document["name"] for pk, document in finished}]))
"""


class PacedUser(load.User):
    """Notes what fails, and goes on."""

    def __init__(self, number: int, port: int | None, office: load.Office) -> None:
        super().__init__(number, port, office)
        self.errors: list[str] = []
        self._saves = 0
        self._latest = ""
        self._save_and_calculate()  # so that there is a run to print from the start
        self.seconds.clear()

    def tasks(self, start: float, until: float, users: int) -> list[Callable[[], None]]:
        """To be done side by side. The user's number sets their place in each round."""
        paces = ((self._save_and_calculate, SECONDS_BETWEEN_SAVES), (self._print, SECONDS_BETWEEN_SHEETS))
        return [partial(self._repeat, act, start + pace * self.number / users, pace, until) for act, pace in paces]

    def lost(self, members: dict[str, Any], runs: dict[str, Any]) -> list[str]:
        missing = [name for run, name in self.runs.items() if runs.get(run) != name]
        if members[str(self.member["id"])] != [1 + self._saves, self.member["document"]]:
            missing.append(f"a save of member {self.number}")
        return missing

    def _repeat(self, act: Callable[[], None], due: float, pace: float, until: float) -> None:
        """A turn that is late is taken at once, so a slow server gets no less work."""
        while due < until:
            time.sleep(max(due - time.monotonic(), 0))
            try:
                act()
            except (RuntimeError, OSError, HTTPException) as error:
                self.errors.append(repr(error))
            due += pace

    def _save_and_calculate(self) -> None:
        path = f"members/{self.member['id']}/"
        name = f"Member {self.number}, round {self._saves}"
        self.document = self.document | {"name": name, "humidity": 50 + self._saves % 30}
        self.member = self._request("saves", "PATCH", path, {"name": name, "document": self.document})
        self._saves += 1
        start = time.perf_counter()
        run = self._request("", "POST", f"{path}runs/")
        self._finished(run)
        self.seconds["calculations"].append(time.perf_counter() - start)
        self.runs[run["id"]] = name
        self._latest = run["id"]

    def _print(self) -> None:
        path = f"runs/{self._latest}/sheet.pdf"
        self._fetch_pdf("sheets", path)
        self._fetch_pdf(AGAIN, path)


def rows() -> Iterator[Row]:
    yield from office_rows("Alone", with_large_user=False)
    yield from office_rows("Beside large members", with_large_user=True)


def office_rows(setting: str, with_large_user: bool, count: int = USERS, seconds: float = SECONDS) -> Iterator[Row]:
    logs = StringIO()
    load_average = os.getloadavg()[0]
    with tempfile.TemporaryDirectory() as folder:
        site = Installation(Path(folder))
        try:
            with redirect_stdout(logs), site:
                users, large_user, peak = _work(site, count, seconds, with_large_user)
            members, runs = json.loads(site.python(STORED))
        except Exception:
            print(logs.getvalue(), file=sys.stderr)
            raise
    errors = [error for user in users for error in user.errors]
    errors += [line for line in logs.getvalue().splitlines() if _is_a_fault(line)]
    lost = [item for user in users for item in user.lost(members, runs)]
    for item in (*errors, *lost):
        print(item, file=sys.stderr)
    yield Row(f"{setting}: errors (load average {load_average:.1f})", "0", str(len(errors)))
    yield Row(f"{setting}: saves or runs lost", "0", str(len(lost)))
    yield from _wait_rows(setting, users)
    yield Row(f"{setting}: peak memory of all processes", "", f"{peak / 2**20:.0f} MB")
    for route, answers in large_user.answers.items() if large_user else ():
        counted = ", ".join(f"{times} × {answer}" for answer, times in sorted(answers.items()))
        yield Row(f"The large user's requests to `{route}`", "", counted)


def _is_a_fault(line: str) -> bool:
    """Django logs every 503 as an error, but it is the answer that the large user is meant to get."""
    return line.startswith("Traceback") or (" ERROR " in line and "Service Unavailable" not in line)


def _wait_rows(setting: str, users: list[PacedUser]) -> Iterator[Row]:
    waits = {kind: sorted(wait for user in users for wait in user.seconds[kind]) for kind in (*load.KINDS, AGAIN)}
    yield load.waits_row(setting, "sheets", waits["sheets"], "median 6 s")
    yield load.waits_row(setting, AGAIN, waits[AGAIN], "median 0.2 s")
    yield load.waits_row(setting, "calculations", waits["calculations"])
    yield load.waits_row(setting, "saves", waits["saves"])
    share = sum(wait <= SAVE_AIM_SECONDS for wait in waits["saves"]) / max(len(waits["saves"]), 1)
    yield Row(f"{setting}: saves within {SAVE_AIM_SECONDS} s", "95 %", f"{math.floor(1000 * share) / 10:g} %")


def _work(
    site: Installation, count: int, seconds: float, with_large_user: bool
) -> tuple[list[PacedUser], LargeUser | None, int]:
    office = load.open_office(site, count + 1, MEMBERS)
    site.start_web(workers=None)
    wait_for(lambda: site.request("GET", "/health/")[1]["workers"], "the server's worker")
    port = urlsplit(site.url).port
    users = [PacedUser(number, port, office) for number in range(count)]
    large_user = LargeUser(port, office.tokens[count], office.project) if with_large_user else None
    start = time.monotonic()
    tasks = [task for user in users for task in user.tasks(start, start + seconds, count)]
    tasks += large_user.tasks(start + seconds) if large_user else []
    peak = 0
    with ThreadPoolExecutor(len(tasks)) as pool:
        futures = [pool.submit(task) for task in tasks]
        while wait(futures, timeout=0.5).not_done:
            peak = max(peak, _memory(site.web.pid))
        for future in futures:
            future.result()
    return users, large_user, peak


def _memory(pid: int) -> int:
    """The resident bytes of a process and of all that descend from it."""
    server = psutil.Process(pid)
    total = 0
    for process in (server, *server.children(recursive=True)):
        with suppress(psutil.Error):  # it has just ended
            total += process.memory_info().rss
    return total
