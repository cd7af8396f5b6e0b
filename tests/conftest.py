"""Accounts, a project with a calculated member, a browser, and whole installations on real services."""

import gc
import os
from copy import deepcopy

import pytest

from harness.chromium import chromium_path
from harness.installation import Installation
from harness.servers import Postgres, Redis

pytest_plugins = ["tests.printing", "tests.selection", "tests.working"]


def pytest_collection_finish():
    """What has been imported lives to the end, so the garbage collector need not search it again and again."""
    gc.freeze()
    gc.set_threshold(20_000)


@pytest.fixture
def password():
    return "anchor-set-6mm"


@pytest.fixture
def user(db, django_user_model, password):
    """Belongs to `project`, and administers the installation."""
    return django_user_model.objects.create_user("engineer", password=password, is_staff=True, is_superuser=True)


@pytest.fixture
def outsider(db, django_user_model, password):
    return django_user_model.objects.create_user("outsider", password=password)


@pytest.fixture
def project(user):
    from projects.teams.projects import create_project

    return create_project(user, "Car park")


@pytest.fixture
def document():
    from losses.examples import EXAMPLES

    return deepcopy(EXAMPLES["aci-318-double-tee"].document)


@pytest.fixture
def member(project, document):
    from projects.members.documents import save_member

    return save_member(project, document)


@pytest.fixture
def run(member, user):
    from projects.runs.calculation import run_member

    return run_member(member, user)


@pytest.fixture
def no_sweep(monkeypatch):
    """A sweep for lost runs comes by the clock, so its queries would fall on any request that a test watches."""
    monkeypatch.setattr("projects.jobs.sweeper._last_sweep", float("inf"))


@pytest.fixture
def signed_in(client, user):
    """Django's test client, signed in as `user`."""
    client.force_login(user)
    return client


@pytest.fixture(scope="session")
def browser():
    from playwright.sync_api import expect, sync_playwright

    # Playwright runs an event loop in this thread, which Django would take for async code using the database.
    os.environ["DJANGO_ALLOW_ASYNC_UNSAFE"] = "true"
    expect.set_options(timeout=30_000)  # ms: a busy machine is no failure
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=chromium_path())
        yield browser
        browser.close()


@pytest.fixture
def page(browser, live_server, transactional_db):
    """A laptop-sized tab on the live server, where `page.goto("/")` works. A script error fails the test."""
    context = browser.new_context(base_url=live_server.url, viewport={"width": 1366, "height": 850})
    page = context.new_page()
    errors = []
    page.on("pageerror", lambda error: errors.append(str(error)))
    yield page
    context.close()
    assert not errors


@pytest.fixture
def signed_in_page(page, signed_in, live_server):
    """`page`, signed in as `user`."""
    page.context.add_cookies(
        [{"name": name, "value": cookie.value, "url": live_server.url} for name, cookie in signed_in.cookies.items()]
    )
    return page


@pytest.fixture(scope="session")
def postgres():
    with Postgres() as server:
        yield server


@pytest.fixture
def redis():
    with Redis() as server:
        yield server


@pytest.fixture(scope="session")
def prepared_on_postgres(tmp_path_factory, postgres):
    """Migrated once, to be copied. No test changes it."""
    return Installation(tmp_path_factory.mktemp("prepared"), DATABASE_URL=postgres.new_database()).prepare()


@pytest.fixture(scope="session")
def prepared_on_sqlite(tmp_path_factory):
    """Migrated once, to be copied. No test changes it."""
    return Installation(tmp_path_factory.mktemp("prepared")).prepare()


@pytest.fixture
def installation(tmp_path, postgres, redis, prepared_on_postgres):
    """Migrated, on PostgreSQL and Redis, with no process started yet."""
    database = postgres.new_database(copy_of=prepared_on_postgres.environment["DATABASE_URL"])
    with Installation(tmp_path, DATABASE_URL=database, REDIS_URL=redis.url) as made:
        yield made.copy_from(prepared_on_postgres)


@pytest.fixture
def embedded_installation(tmp_path, prepared_on_sqlite):
    """Migrated, on SQLite and the embedded broker, with no process started yet."""
    with Installation(tmp_path) as made:
        yield made.copy_from(prepared_on_sqlite)


@pytest.fixture(params=["installation", "embedded_installation"])
def either_installation(request):
    return request.getfixturevalue(request.param)
