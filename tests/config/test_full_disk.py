"""A server whose disk fills up and is cleared again."""

import errno
import resource
import subprocess
from contextlib import suppress

import psycopg
import pytest
from django.db import connection

from config import disk
from harness.installation import Installation

NEW_PROJECT = ("POST", "/api/v1/projects/", {"name": "Bridge"})
TOO_LARGE_FOR_MEMORY = ("POST", "/api/v1/projects/", {"name": "B" * 3_000_000})


class SmallDisk:
    """A file system of its own, which only root may mount."""

    def __init__(self, folder):
        self.filler = folder / "filler"

    def fill(self, web):
        with suppress(OSError), self.filler.open("wb", buffering=0) as file:
            while True:
                file.write(bytes(4096))

    def clear(self, web):
        self.filler.unlink()


class Quota:
    """The system lets the server write no byte to any file. That needs no special right."""

    def fill(self, web):
        resource.prlimit(web.pid, resource.RLIMIT_FSIZE, (0, resource.RLIM_INFINITY))

    def clear(self, web):
        resource.prlimit(web.pid, resource.RLIMIT_FSIZE, (resource.RLIM_INFINITY, resource.RLIM_INFINITY))


@pytest.fixture(params=["small disk", "quota"])
def storage(request, tmp_path):
    folder = tmp_path / "disk"
    folder.mkdir()
    if request.param == "quota":
        yield Quota()
        return
    if subprocess.run(["mount", "-t", "tmpfs", "-o", "size=16m", "tmpfs", folder], capture_output=True).returncode:
        pytest.skip("This user may not mount a file system; the quota stands in for it.")
    yield SmallDisk(folder)
    subprocess.run(["umount", "--lazy", folder], check=True)


def test_a_full_disk_turns_health_red_and_tells_who_saves_until_there_is_room(tmp_path, storage, prepared_on_sqlite):
    with Installation(tmp_path, TENDONBOOK_DATA=str(tmp_path / "disk/data"), TMPDIR=str(tmp_path / "disk")) as site:
        site.data_folder = tmp_path / "disk/data"
        web = site.copy_from(prepared_on_sqlite).start_web()
        assert site.request("GET", "/health/")[0] == 200

        storage.fill(web)
        status, health = site.request("GET", "/health/")
        assert (status, health["disk"], health["database"]) == (503, False, True)
        for request in (NEW_PROJECT, TOO_LARGE_FOR_MEMORY):
            status, reply = site.request(*request)
            assert status == 507
            assert "disk is full" in reply["problems"][0]["message"]
        assert site.request("GET", "/api/v1/projects/")[0] == 200

        storage.clear(web)
        status, health = site.request("GET", "/health/")
        assert (status, health["disk"]) == (200, True)
        assert site.request(*NEW_PROJECT)[0] == 201
        assert site.request(*TOO_LARGE_FOR_MEMORY)[1]["problems"][0]["path"] == "name"
        assert site.request("GET", "/api/v1/projects/")[1]["count"] == 1


@pytest.mark.parametrize(
    ("error", "status", "healthy"),
    [
        (OSError(errno.ENOSPC, "No space left on device"), 507, True),
        (psycopg.errors.DiskFull("could not extend file"), 507, False),
        (psycopg.errors.DeadlockDetected(), 500, True),
    ],
)
def test_a_page_tells_a_full_disk_from_another_fault(signed_in, monkeypatch, error, status, healthy):
    def refuse_writes(execute, sql, *arguments):
        if sql.startswith("INSERT"):
            raise error
        return execute(sql, *arguments)

    monkeypatch.setattr(disk, "_postgresql_full_at", disk._postgresql_full_at)  # put back afterwards
    signed_in.raise_request_exception = False
    with connection.execute_wrapper(refuse_writes):
        page = signed_in.post("/", {"name": "Bridge"})
    assert (page.status_code, "disk is full" in page.text) == (status, status == 507)
    assert signed_in.get("/health/").json()["disk"] is healthy
    monkeypatch.setattr(disk, "POSTGRESQL_FULL_SECONDS", 0)
    assert signed_in.get("/health/").status_code == 200
