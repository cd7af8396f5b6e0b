"""Printing by real workers and their child processes, with faults, large members and impatient people."""

import json
import socket
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack
from copy import copy
from io import BytesIO
from pathlib import Path
from urllib.parse import urlsplit

import psutil
import psycopg
import pytest
from playwright.sync_api import expect
from pypdf import PdfReader

from benchmarks.members import three_spans
from harness.processes import wait_for
from tests.limits import large

CHECKER = """
from django.contrib.auth.models import User
from projects.accounts.tokens import create_token
from projects.models import Project
from projects.teams.people import add_person
print(create_token(User.objects.create(username="checker"), "Tests")[1])
add_person(Project.objects.get(), "checker", "checker")
"""
ORDERING = """
from django.contrib.auth.models import User
from projects.jobs import orders
from projects.jobs.waiting import Waiter
from tests.projects.jobs import endless
person = User.objects.get()
order = lambda function, number: orders.Order(function, {"number": number}, "Never ending")
"""


def calculated(installation, document, workers=0):
    """Start the server, and give the address of a run in the API."""
    installation.environment.setdefault("TENDONBOOK_HEARTBEAT_SECONDS", "1")
    installation.start_web(workers)
    project = installation.request("POST", "/api/v1/projects/", {"name": "Viaduct"})[1]["id"]
    member = installation.request("POST", "/api/v1/members/", {"project": project, "document": document})[1]["id"]
    return f"/api/v1/runs/{installation.request('POST', f'/api/v1/members/{member}/runs/')[1]['id']}/"


def assert_whole_sheet(status, content):
    assert status == 200, content
    pages = PdfReader(BytesIO(content)).pages
    assert f"{len(pages)} of {len(pages)}" in " ".join(pages[-1].extract_text().split())


def of_200_tendons(number):
    return large.beam(tendons=[large.tendon()] * 200, report_at=large.places(400), name=f"Large {number}")


def send_without_waiting(installation, path, body):
    content = json.dumps(body).encode()
    head = (
        f"POST {path} HTTP/1.1\r\nHost: localhost\r\nAuthorization: Bearer {installation.token}\r\n"
        f"Content-Type: application/json\r\nContent-Length: {len(content)}\r\n\r\n"
    )
    connection = socket.create_connection(("127.0.0.1", urlsplit(installation.url).port))
    connection.sendall(head.encode() + content)
    return connection


@pytest.fixture
def ask(installation):
    with psycopg.connect(installation.environment["DATABASE_URL"], autocommit=True) as connection:
        yield lambda query: connection.execute(query).fetchall()


def wait_until_printing(ask):
    printing = "SELECT 1 FROM projects_job WHERE activity LIKE 'Preparing the pages' OR activity LIKE 'Laying out%'"
    wait_for(lambda: ask(printing), "the printing to begin")


def test_with_no_worker_the_sheet_still_comes_and_the_server_does_not_lay_it_out(embedded_installation, document):
    run = calculated(embedded_installation, document)
    assert_whole_sheet(*embedded_installation.request("GET", f"{run}sheet.pdf?length=short"))
    address = f"/api/v1/binders/{embedded_installation.request('POST', '/api/v1/projects/1/binders/')[1]['id']}/"
    wait_for(lambda: embedded_installation.request("GET", address)[1]["status"] == "finished", "the project's PDF")
    libraries = [part.path for part in psutil.Process(embedded_installation.web.pid).memory_maps()]
    assert not any("libpango" in path for path in libraries)


@pytest.mark.parametrize("victim", ["worker", "child process"])
def test_a_worker_killed_while_printing_ends_in_one_sheet(installation, ask, victim):
    run = calculated(installation, three_spans(25))  # a small sheet is done between two heartbeats
    worker = installation.start_worker()
    with ThreadPoolExecutor(2) as pool:
        replies = [pool.submit(installation.request, "GET", f"{run}sheet.pdf") for _ in range(2)]
        wait_until_printing(ask)
        children = psutil.Process(worker.pid).children()
        for process in [psutil.Process(worker.pid)] if victim == "worker" else children:
            process.kill()
        wait_for(lambda: ask("SELECT 1 FROM projects_job WHERE deaths = 1"), "the death to be noticed")
    assert replies[0].result() == replies[1].result()
    assert_whole_sheet(*replies[0].result())
    assert ask("SELECT size FROM projects_placedorder WHERE run_id IS NOT NULL") == [(len(replies[0].result()[1]),)]
    assert not ask("SELECT 1 FROM projects_job")
    assert not any(child.is_running() and child.status() != psutil.STATUS_ZOMBIE for child in children)


def test_a_broker_that_is_down_ends_in_one_sheet(installation, ask, redis, document):
    run = calculated(installation, document)
    installation.start_worker()
    redis.kill()
    assert_whole_sheet(*installation.request("GET", f"{run}sheet.pdf?length=short"))
    assert len(ask("SELECT 1 FROM projects_placedorder")) == 1
    assert not psutil.Process(installation.web.pid).children()


def test_a_large_member_and_abandoned_clicks_do_not_hold_up_an_approval(installation, ask, document):
    run = calculated(installation, document, workers=1)
    checker = copy(installation)
    checker.token = installation.python(CHECKER)
    installation.request("POST", f"{run}submit/", {})
    with ExitStack() as stack:
        stack.enter_context(send_without_waiting(installation, "/api/v1/calculate/sheet.pdf", of_200_tendons(0)))
        (first,) = wait_for(lambda: ask("SELECT id FROM projects_job WHERE status = 'running'"), "the large job")
        (worker,) = psutil.Process(installation.web.pid).children()
        printer = wait_for(lambda: [child for child in worker.children() if child.nice() > worker.nice() + 2])[0]
        stack.callback(printer.kill)  # a suspended process would not see its worker end
        printer.suspend()  # so that it lasts, however quick this machine is
        for number in range(1, 32):
            send_without_waiting(installation, "/api/v1/calculate/sheet.pdf", of_200_tendons(number % 10)).close()
        status, review = checker.request("POST", f"{run}approve/", {})
        assert (status, review["state"]) == (200, "approved")
        assert first in ask("SELECT id FROM projects_job WHERE status = 'running'")
        assert len(ask("SELECT 1 FROM projects_job")) <= 8
        for number in range(1, 9):
            stack.enter_context(
                send_without_waiting(installation, "/api/v1/calculate/sheet.pdf", of_200_tendons(number))
            )
        wait_for(lambda: len(ask("SELECT 1 FROM projects_job")) == 8, "the most that one person may have in hand")
        assert installation.request("POST", "/api/v1/compare/", document)[0] == 503


def test_a_job_that_proves_large_leaves_the_quick_place_and_one_that_is_dropped_loses_its_process(installation, ask):
    worker = psutil.Process(installation.start_worker().pid)
    installation.python(f"{ORDERING}for number in (1, 2): orders.place(order(endless.spin, number), person)")
    states = "UPDATE projects_job SET wanted_at = now() RETURNING id, status, large, deaths"
    expected = [(1, "running", True, 0), (2, "queued", True, 0)]
    wait_for(lambda: sorted(ask(states)) == expected, "one to move on, and the other to wait for its place")
    humblest = max(worker.children(), key=lambda child: child.nice())
    assert humblest.nice() > worker.nice() + 2
    ask("DELETE FROM projects_job RETURNING id")
    wait_for(lambda: not humblest.is_running(), "the process to be ended")


@pytest.mark.parametrize(
    ("function", "variable", "value"),
    [("spin", "TENDONBOOK_JOB_SECONDS", "1"), ("grow", "TENDONBOOK_JOB_MEGABYTES", "400")],
)
def test_work_beyond_its_time_or_memory_is_stopped_and_refused(embedded_installation, function, variable, value):
    embedded_installation.environment[variable] = value
    with pytest.raises(ChildProcessError, match=f"JobStopped: .* {variable}"):
        embedded_installation.python(f"{ORDERING}Waiter(person).get(order(endless.{function}, 1))")


def test_a_page_shows_the_printing_and_then_saves_the_sheet(embedded_installation, browser):
    # A small member's sheet is done before the page asks how far it has got.
    run = calculated(embedded_installation, three_spans(25) | {"name": "Brücke “Süd”"})
    with browser.new_context(base_url=embedded_installation.url) as context:
        page = context.new_page()
        page.goto(run.removeprefix("/api/v1"))
        page.get_by_label("Username").fill(embedded_installation.username)
        page.get_by_label("Password").fill(embedded_installation.password)
        page.keyboard.press("Enter")
        with page.expect_download(timeout=120_000) as download:
            page.get_by_role("button", name="Download sheet").click()
            expect(page.locator("#waiting")).to_contain_text("Printing the sheet")
            expect(page.locator("#waiting progress[value]")).to_be_visible(timeout=120_000)
        expect(page.locator("#waiting")).to_be_empty()
        assert download.value.suggested_filename.startswith("brücke-süd-")
        assert Path(download.value.path()).read_bytes() == embedded_installation.request("GET", f"{run}sheet.pdf")[1]
