"""Run as a process of its own: sends input at and past each limit under a memory cap, and prints the replies."""

import json
import re
import resource
import sys
from contextlib import suppress
from pathlib import Path

from harness.large_members import beam, places, staged, tendon
from tests.limits.large import MEMBERS, STAGED

CAP = 3 * 2**29  # of address space
PAGE = Path(__file__).resolve().parents[2] / "docs/limits.md"


def stated():
    """The number in each row of the page's table of sizes."""
    table = PAGE.read_text(encoding="utf-8").partition("## Sizes")[2]
    return {what: int(most.replace(",", "")) for what, most in re.findall(r"^\| (.+?) \| ([\d,]+)", table, re.M)}


def _json(document):
    return "/api/v1/calculate/", json.dumps(document), "application/json"


def _nested(levels):
    return "/api/v1/calculate/", '{"name":' + "[" * levels + "1" + "]" * levels + "}", "application/json"


#: By the rows of the table: a request of that size, and words of its refusal.
REQUESTS = {
    "A file or a request": (lambda n: _json({"name": "B" * ((n - 1) * 2**20)}), "larger than the limit"),
    "Nesting of lists and objects": (_nested, "nested more than"),
    "Fields in a submitted form": (
        lambda n: ("/api/v1/imports/profile/", _PART * n + "--b--\r\n", "multipart/form-data; boundary=b"),
        "form has more than",
    ),
    "Values in a document": (lambda n: _json({"report_at": ["1 m"] * (n - 1)}), "values. Use fewer"),
    "Problems listed in one refusal": (
        lambda n: _json(beam(tendons=[tendon() | {"profile": [{"x": "?"}] * 7}] * min(n // 7 + 1, 200))),
        "more problems are not listed",
    ),
}
_PART = '--b\r\nContent-Disposition: form-data; name="a"\r\n\r\n\r\n'


def past():
    """Through every layer of the server: one more than each limit."""
    import django
    from django.core.management import call_command

    django.setup()
    call_command("migrate", verbosity=0)
    from django.contrib.auth.models import User
    from django.test import Client

    from projects.accounts.tokens import create_token
    from projects.jobs import dispatcher
    from tests.working import work

    dispatcher.stand_in = lambda: work(kind="order")  # in this process, which has the cap and the database
    token = create_token(User.objects.create(username="engineer"), "Limits")[1]
    client = Client(headers={"host": "127.0.0.1", "authorization": f"Bearer {token}"})
    for what, most in stated().items():
        path, body, kind = _json(MEMBERS[what][0](most + 1)) if what in MEMBERS else REQUESTS[what][0](most + 1)
        reply = client.generic("POST", path, body, kind)
        yield what, [reply.status_code, reply.content.decode()]


def largest():
    import losses

    members = {what: member(stated()[what]) for what, (member, _) in MEMBERS.items()}
    members["Steps in time with 50 spans and every load"] = beam("time-step", supports=places(51), loads=staged(200))
    for what, member in members.items():
        yield what, len(json.dumps(losses.calculate(member).to_dict(), allow_nan=False))


def most_stages():
    """Each staged member at the first of these sizes that is not refused."""
    import losses

    for member, method in STAGED:
        for size in (199, 140, 100, 70, 50, 35, 25, 18):
            with suppress(losses.InputError):
                result = losses.calculate(member(size, method)).to_dict()
                yield f"{member.__name__} by {method}", len(json.dumps(result, allow_nan=False))
                break


def compared():
    """The member that is heaviest for a method other than its own: the methods that ran, and those left out."""
    import losses

    what = "Those ages times the supports"
    data = losses.compare(MEMBERS[what][0](stated()[what])).to_dict()
    yield "ran", [method["method"] for method in data["methods"]]
    yield "left out", {method["method"]: method["problems"][0]["message"] for method in data["left_out"]}


if __name__ == "__main__":
    resource.setrlimit(resource.RLIMIT_AS, (CAP, CAP))
    resource.setrlimit(resource.RLIMIT_CPU, (120, 120))  # against work without end; waiting for a core does not count
    print(
        json.dumps(list({"past": past, "largest": largest, "staged": most_stages, "compared": compared}[sys.argv[1]]()))
    )
