"""Faults injected into real Redis, PostgreSQL and worker processes."""

import json
import os
import re
import signal

import psycopg
import pytest
from playwright.sync_api import expect

import losses
from harness.processes import wait_for

#: Makes a sampled run last for several of the worker's reports of progress, so that a test can catch it under way.
MANY_STEPS = 80

#: Has the database itself count every write to a run that is, or becomes, finished.
COUNT_FINISHES = """
CREATE TABLE finishes (run uuid);
CREATE FUNCTION count_finish() RETURNS trigger LANGUAGE plpgsql AS
    'BEGIN INSERT INTO finishes VALUES (NEW.id); RETURN NEW; END';
CREATE TRIGGER counted AFTER UPDATE ON projects_run FOR EACH ROW
    WHEN (NEW.status = 'finished' OR OLD.status = 'finished') EXECUTE FUNCTION count_finish();
"""


class Office:
    """An installation with a server and a project."""

    def __init__(self, installation):
        installation.environment["TENDONBOOK_HEARTBEAT_SECONDS"] = "0.5"
        installation.start_web()
        self.installation, self.request = installation, installation.request
        self.project = self.request("POST", "/api/v1/projects/", {"name": "Viaduct"})[1]["id"]

    def add(self, document):
        return self.request("POST", "/api/v1/members/", {"project": self.project, "document": document})[1]["id"]

    def submit(self, document):
        status, run = self.request("POST", f"/api/v1/members/{self.add(document)}/runs/")
        assert status == 202, run
        return run["id"]

    def state(self, run):
        return self.request("GET", f"/api/v1/runs/{run}/")[1]

    def result(self, run):
        wait_for(lambda: self.state(run)["status"] not in ("queued", "running"), "the run to end")
        assert self.state(run)["status"] == "finished", self.state(run)
        return self.request("GET", f"/api/v1/runs/{run}/result/")[1]


@pytest.fixture
def office(installation):
    return Office(installation)


@pytest.fixture
def ask(installation):
    """The one value that a query gives."""
    with psycopg.connect(installation.environment["DATABASE_URL"], autocommit=True) as connection:
        connection.execute(COUNT_FINISHES)
        yield lambda query: connection.execute(query).fetchone()[0]


def in_one_process(document):
    return json.loads(json.dumps(losses.calculate(document).to_dict()))


def jobs(ask, status):
    return ask(f"SELECT count(*) FROM projects_job WHERE status = '{status}'")


def assert_finished_once(office, ask, run, document):
    result, expected = office.result(run), in_one_process(document)
    assert result == expected
    assert list(result["combined"]["losses"]) == list(expected["combined"]["losses"])
    assert [ask(f"SELECT count(*) FROM {table}") for table in ("projects_run", "finishes", "projects_job")] == [1, 1, 0]


def freeze_in_a_batch(worker, ask):
    """Stops the worker at a moment when it has finished one batch and holds another."""

    def frozen():
        if jobs(ask, "finished") and jobs(ask, "running"):
            os.killpg(worker.pid, signal.SIGSTOP)
            if jobs(ask, "running"):
                return True
            os.killpg(worker.pid, signal.SIGCONT)
        return False

    wait_for(frozen, "a second batch")


def test_a_worker_killed_mid_run_is_replaced_and_its_batches_are_kept(office, ask, installation, girder):
    worker, run = installation.start_worker(), office.submit(girder(4000, steps=MANY_STEPS))
    freeze_in_a_batch(worker, ask)
    worker.kill()
    wait_for(lambda: office.state(run)["status"] == "queued", "the server to notice")
    assert "worker stopped" in office.state(run)["activity"]
    assert jobs(ask, "finished") >= 1
    worker.start()
    assert_finished_once(office, ask, run, girder(4000, steps=MANY_STEPS))


def test_a_stalled_worker_that_wakes_changes_nothing(office, ask, installation, girder):
    stalled, run = installation.start_worker(), office.submit(girder(4000, steps=MANY_STEPS))
    freeze_in_a_batch(stalled, ask)
    relief = installation.start_worker()
    wait_for(lambda: ask("SELECT count(*) FROM finishes"), "the other worker, with nobody looking at the run")
    relief.kill()
    os.killpg(stalled.pid, signal.SIGCONT)
    assert stalled.stop() == 0
    assert_finished_once(office, ask, run, girder(4000, steps=MANY_STEPS))


def test_redis_restarted_empty_loses_no_run(office, ask, installation, redis, girder):
    run = office.submit(girder())
    redis.restart()
    installation.start_worker()
    wait_for(lambda: ask("SELECT count(*) FROM finishes"), "the worker, with nobody looking at the run")
    assert_finished_once(office, ask, run, girder())


def test_a_run_submitted_while_the_broker_is_down_is_done_all_the_same(office, ask, installation, redis, girder):
    installation.start_worker()
    redis.kill()
    run = office.submit(girder())
    assert_finished_once(office, ask, run, girder())


def test_a_task_delivered_twice_finishes_once(office, ask, installation, girder):
    workers = [installation.start_worker(wait=False) for _ in range(2)]
    for worker in workers:
        worker.wait_for(worker.ready)
    run = office.submit(girder(steps=1500))
    # Two deliveries while it runs and two after; the queue is empty before the workers are stopped.
    installation.python(f"""
import time, redis, os
from celery import current_app
from projects.models import Run
for _ in range(2): current_app.send_task("projects.work_on_run", [{run!r}])
while Run.objects.get().under_way: time.sleep(0.05)
for _ in range(2): current_app.send_task("projects.work_on_run", [{run!r}])
while redis.from_url(os.environ["REDIS_URL"]).llen("celery"): time.sleep(0.05)
""")
    assert [worker.stop() for worker in workers] == [0, 0]
    assert_finished_once(office, ask, run, girder(steps=1500))


def test_two_workers_share_a_sampling_and_give_the_answer_of_one(office, ask, installation, girder):
    installation.start_worker()
    alone = office.result(office.submit(girder(4500, steps=MANY_STEPS)))
    installation.start_worker()
    run = office.submit(girder(4500, steps=MANY_STEPS))
    wait_for(lambda: jobs(ask, "running") == 2, "both workers to hold a batch")
    assert office.result(run) == alone
    assert alone["uncertainty"]["samples"] == 4500


def test_a_whole_project_runs_on_the_embedded_broker(embedded_installation, girder, document):
    office = Office(embedded_installation)
    members = [office.add(each) for each in (girder(1200), document, {"name": "Draft"})]
    embedded_installation.start_worker()
    status, reply = office.request("POST", f"/api/v1/projects/{office.project}/runs/")
    assert status == 202
    address = f"/api/v1/project-runs/{reply['id']}/"
    wait_for(lambda: office.request("GET", address)[1]["status"] == "failed", "every run to end")
    runs = {run["member"]: run for run in office.request("GET", address)[1]["runs"]}
    assert [runs[member]["status"] for member in members] == ["finished", "finished", "failed"]
    assert runs[members[2]]["problems"] == losses.validate({"name": "Draft"})
    assert office.result(runs[members[0]]["id"]) == in_one_process(girder(1200))


def test_a_run_is_watched_from_submission_to_chart(office, ask, installation, browser, girder):
    member = office.add(girder(6000, steps=MANY_STEPS))
    with browser.new_context(base_url=installation.url) as context:
        page, errors = context.new_page(), []
        page.on("pageerror", lambda error: errors.append(str(error)))
        page.goto(f"/members/{member}/")
        page.get_by_label("Username").fill(installation.username)
        page.get_by_label("Password").fill(installation.password)
        page.keyboard.press("Enter")
        page.get_by_role("button", name="Calculate").click()
        expect(page.locator("#activity")).to_have_text("Waiting for a worker")
        page.get_by_role("button", name="Cancel").click()
        expect(page.locator("main")).to_contain_text("This run was cancelled")
        page.get_by_role("button", name="Retry").click()
        expect(page.locator("#status")).to_have_text("Queued")
        worker = installation.start_worker(wait=False)
        wait_for(lambda: ask("SELECT progress >= 0.01 FROM projects_run"), "the run to advance")
        os.killpg(worker.pid, signal.SIGSTOP)  # or the run may end between two looks of the page
        expect(page.locator("#meter")).to_have_text(re.compile(r"^[1-9]\d? %$"))
        os.killpg(worker.pid, signal.SIGCONT)
        expect(page.locator("#along .scatterlayer .js-line").last).to_be_attached(timeout=120_000)
        expect(page.get_by_role("button", name="Download sheet")).to_be_visible()
    assert not errors
