"""A user who keeps sending members at the limits of size, and often does not wait for the answer."""

import json
import time
from collections import Counter
from collections.abc import Callable
from functools import partial
from http.client import HTTPConnection, HTTPException
from itertools import count
from typing import Any

from harness import large_members as large

SECONDS_BEFORE_ABANDONING = 2
SECONDS_AFTER_A_REFUSAL = 1
ROUTES = ("calculate/", "runs/", "calculate/sheet.pdf", "compare/")


def members_at_the_limits() -> list[dict[str, Any]]:
    """One for each limit of docs/limits.md that makes much work, and the staged members that fill several at once."""
    return [
        large.positions(500, 200),
        large.beam(supports=large.places(201)),
        large.spliced(70, "en-1992"),
        large.beam(tendons=[large.tendon()] * 200),
        large.positions(4000, 10),
        large.aged(450),
        large.loaded_in_turn(140, "time-step"),
        large.hinged(200),
        large.beam("immediate", supports=large.places(125), loads=large.staged(199)),
        large.tapered(400),
        large.on_props(25, "en-1992"),
        large.beam(report_at=large.places(1000)),
        large.changing(100),
        large.restressed(35, "immediate"),
        large.polygon(2000),
        large.tested(200, 200),
    ]


class LargeUser:
    """`answers` counts, for each route, the statuses and the other ways in which its requests ended."""

    def __init__(self, port: int | None, token: str, project: int) -> None:
        self._port = port
        self._token = token
        self._members = members_at_the_limits()
        self.answers: dict[str, Counter[str]] = {route: Counter() for route in ROUTES}
        draft = {"project": project, "name": "Large", "document": {}}
        self._member = f"members/{json.loads(self._send('POST', 'members/', draft, 60)[1])['id']}/"

    def tasks(self, until: float) -> list[Callable[[], None]]:
        """To be done side by side."""
        return [partial(self._keep_sending, route, until) for route in ROUTES]

    def _keep_sending(self, route: str, until: float) -> None:
        first = ROUTES.index(route) * len(self._members) // len(ROUTES)
        for turn in count():
            if (left := until - time.monotonic()) <= 0:
                return
            document = self._members[(first + turn) % len(self._members)] | {"name": f"Large {turn}"}
            abandons = turn % 2 == 1
            seconds = min(SECONDS_BEFORE_ABANDONING, left) if abandons else left
            try:
                status = self._run(document, seconds) if route == "runs/" else self._post(route, document, seconds)
            except TimeoutError:
                self.answers[route]["abandoned" if abandons else "still waiting at the end"] += 1
            except (OSError, HTTPException):
                self.answers[route]["broken off by the server"] += 1
                time.sleep(SECONDS_AFTER_A_REFUSAL)
            else:
                self.answers[route][str(status)] += 1
                if status >= 400:
                    time.sleep(SECONDS_AFTER_A_REFUSAL)

    def _post(self, route: str, document: dict[str, Any], seconds: float) -> int:
        return self._send("POST", route, document, seconds)[0]

    def _run(self, document: dict[str, Any], seconds: float) -> int:
        """The status of the first request that is refused, or else that of the run."""
        status, _ = self._send("PATCH", self._member, {"document": document}, seconds)
        if status >= 400:
            return status
        status, content = self._send("POST", f"{self._member}runs/", None, seconds)
        if status != 201:
            return status
        fetched, _ = self._send("GET", f"runs/{json.loads(content)['id']}/result/", None, seconds)
        return fetched if fetched >= 400 else status

    def _send(self, method: str, path: str, body: Any, seconds: float) -> tuple[int, bytes]:
        headers = {"Authorization": f"Bearer {self._token}", "Content-Type": "application/json"}
        connection = HTTPConnection("127.0.0.1", self._port, timeout=seconds)
        try:
            connection.request(method, f"/api/v1/{path}", body and json.dumps(body), headers)
            reply = connection.getresponse()
            return reply.status, reply.read()
        finally:
            connection.close()
