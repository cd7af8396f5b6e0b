"""`tendonbook backup` and `restore`, as processes, on both databases."""

import json
import signal
import stat
import sys
from zipfile import ZipFile

import pytest

from harness.installation import TENDONBOOK, Installation

pytestmark = pytest.mark.server

# Each transaction adds a row to the first table of the project that a backup reads, and to later ones.
WRITER = """
import itertools, time
from django.contrib.auth.models import User
from django.db import transaction
from losses.examples import EXAMPLES
from projects.members.documents import save_member
from projects.teams.projects import create_project
from projects.runs.calculation import run_member
from projects.models import Member, Office, Run
Office.objects.create(logo=bytes(range(256)))
document = EXAMPLES["aci-318-double-tee"].document
first = run_member(save_member(create_project(User.objects.get(), "Δ"), document),
                            User.objects.get())
for count in itertools.count():
    with transaction.atomic():
        user = User.objects.create(username=f"writer-{count}")
        member = Member.objects.create(project=create_project(user, "Deck"), name="B", document={})
        Run.objects.create(member=member, created_by=user, document={"z": 1, "a": count})
    if count == 5:
        print("writing", flush=True)
    time.sleep(0.002)
"""
CONTENTS = """
import hashlib, json
from django.conf import settings
from django.contrib.auth.models import User
from projects.models import ApiToken, Member, Office, Project, Run
first = Run.objects.exclude(result=None).get()
kept = [first.pk, first.created_at, first.result, first.member.project.name, first.created_by.password]
kept += [ApiToken.objects.get().digest, settings.SECRET_KEY, bytes(Office.objects.get().logo)]
counts = [model.objects.count() for model in (User, Project, Member, Run)]
Project.objects.create(name="The next id is free")
print(json.dumps([counts, hashlib.sha256(repr(kept).encode()).hexdigest()]))
"""
ANOTHER_WSGI_SERVER = "import time, config.wsgi; print('loaded', flush=True); time.sleep(600)"
# The command, held up where it would replace the tables.
SLOW_RESTORE = """
import sys, time, django
from config.cli import main
set_up = django.setup
def set_up_and_hold():
    set_up()
    from config.backups import restoring
    restoring.restore = lambda *_: (print("restoring", flush=True), time.sleep(600))
django.setup = set_up_and_hold
main(sys.argv[1:])
"""
NAMES = "from django.contrib.auth.models import User; print(*User.objects.order_by('pk'))"


@pytest.fixture
def empty(tmp_path, request):
    """Makes an installation with no tables yet."""

    def make(name, database="sqlite"):
        (tmp_path / name).mkdir()
        url = request.getfixturevalue("postgres").new_database() if database == "postgresql" else ""
        return Installation(tmp_path / name, DATABASE_URL=url)

    return make


@pytest.fixture
def prepared(empty, request):
    """Makes an installation with its tables and an administrator."""

    def make(name, database):
        if database == "sqlite":
            return empty(name).copy_from(request.getfixturevalue("prepared_on_sqlite"))
        original = request.getfixturevalue("prepared_on_postgres")
        made = empty(name).copy_from(original)
        postgres = request.getfixturevalue("postgres")
        made.environment["DATABASE_URL"] = postgres.new_database(copy_of=original.environment["DATABASE_URL"])
        return made

    return make


@pytest.fixture(scope="module")
def backup(tmp_path_factory, prepared_on_sqlite):
    folder = tmp_path_factory.mktemp("backed-up")
    succeed(Installation(folder).copy_from(prepared_on_sqlite), "backup", folder)
    return next(folder.glob("tendonbook-*.zip"))


def succeed(installation, *arguments):
    done = installation.run(*TENDONBOOK, *arguments)
    assert done.returncode == 0, done.stderr
    return done.stdout


def refusal(installation, *arguments):
    done = installation.run(*TENDONBOOK, *arguments)
    assert done.returncode == 1 and "Traceback" not in done.stderr, done.stderr
    return done.stderr


def altered(backup, path, name, change):
    with ZipFile(backup) as source, ZipFile(path, "w") as copy:
        for entry in source.namelist():
            copy.writestr(entry, change(source.read(entry)) if entry == name else source.read(entry))
    return path


@pytest.mark.parametrize(("source", "target"), [("sqlite", "postgresql"), ("postgresql", "sqlite")])
def test_a_backup_taken_during_writes_restores_whole(empty, prepared, tmp_path, source, target):
    file = tmp_path / "backup.zip"
    with prepared("old", source) as old:
        writer = old.start([*TENDONBOOK, "manage", "shell", "--no-imports", "--command", WRITER], "writing")
        succeed(old, "backup", file)
        assert writer.running
    new = empty("new", target)
    succeed(new, "restore", file)
    (later, original), (counts, restored) = (json.loads(each.python(CONTENTS)) for each in (old, new))
    assert len(set(counts)) == 1, "the backup holds part of a transaction"
    assert 6 < counts[0] < later[0]
    assert restored == original
    assert stat.S_IMODE(file.stat().st_mode) == 0o600


@pytest.mark.parametrize("database", ["sqlite", "postgresql"])
def test_what_is_there_is_replaced_only_on_request_and_wholly(prepared, backup, tmp_path, database):
    used = prepared("used", database)
    used.python("from django.contrib.auth.models import User; User.objects.update(username='resident')")
    assert "--replace" in refusal(used, "restore", backup)
    orphaned = altered(
        backup, tmp_path / "orphaned.zip", "auth_user.jsonl", lambda rows: rows.replace(b'"id": 1', b'"id": 7')
    )
    assert "nothing was changed" in refusal(used, "restore", "--replace", orphaned)
    assert used.python(NAMES) == "resident"
    kept = succeed(used, "restore", "--replace", backup).splitlines()[0].split(" kept in ")[1]
    assert used.python(NAMES) == "engineer"
    assert b"resident" in ZipFile(kept).read("auth_user.jsonl")


def test_a_damaged_or_newer_backup_is_refused(empty, backup, tmp_path):
    new, whole = empty("new"), backup.read_bytes()
    inside = ZipFile(backup).getinfo("auth_user.jsonl").header_offset + 100
    for content in (whole[:-200], whole[:inside] + bytes([whole[inside] ^ 1]) + whole[inside + 1 :]):
        (tmp_path / "damaged.zip").write_bytes(content)
        assert "damaged" in refusal(new, "restore", tmp_path / "damaged.zip")
    for old, later in ((b'"format": 1', b'"format": 2'), (b"0003_verbatim_json", b"9999_later")):
        newer = altered(backup, tmp_path / "newer.zip", "manifest.json", lambda m, a=old, b=later: m.replace(a, b))
        assert "newer Tendonbook" in refusal(new, "restore", newer)
    assert "is whole" in succeed(new, "restore", "--check", backup)
    assert "no installation here" in refusal(new, "backup", tmp_path / "nothing.zip")
    assert "exists already" in refusal(new, "backup", backup)


def test_a_backup_of_an_older_version_is_brought_up_to_date(empty, tmp_path):
    old, new = empty("old"), empty("new")
    succeed(old, "manage", "migrate", "--skip-checks", "auth")
    succeed(old, "manage", "migrate", "--skip-checks", "projects", "0001")
    old.python("from django.contrib.auth.models import User; User.objects.create(username='early')")
    succeed(old, "backup", tmp_path / "old.zip")
    succeed(new, "restore", tmp_path / "old.zip")
    succeed(new, "manage", "migrate", "--skip-checks", "--check")
    assert new.python(NAMES) == "early"


@pytest.mark.parametrize("database", ["sqlite", "postgresql"])
def test_a_restore_is_refused_under_a_server_or_a_worker_but_not_once_it_is_killed(prepared, backup, database):
    with prepared("live", database) as live:
        live.python("from django.contrib.auth.models import User; User.objects.update(username='resident')")
        starts = (
            live.start_web,
            live.start_worker,
            lambda: live.start([sys.executable, "-c", ANOTHER_WSGI_SERVER], "loaded"),
        )
        for start in starts:
            process = start()
            assert "Stop the server and every worker" in refusal(live, "restore", "--replace", backup)
            process.kill()
        assert live.python(NAMES) == "resident"
        assert not list(live.data_folder.glob("before-restore-*"))
        succeed(live, "restore", "--replace", backup)
        assert live.python(NAMES) == "engineer"


def test_a_server_on_another_machine_holds_off_a_restore_also_after_postgresql_restarts(prepared, backup, postgres):
    with prepared("live", "postgresql") as live:
        live.start_web()
        postgres.stop(signal.SIGINT)
        postgres.start()
        live.web.wait_for("Connected to PostgreSQL again")
        elsewhere = ["--data", live.folder / "elsewhere"]
        assert "Stop the server" in refusal(live, "restore", "--replace", backup, *elsewhere)
        assert "is whole" in succeed(live, "restore", "--check", backup)


@pytest.mark.parametrize("database", ["sqlite", "postgresql"])
def test_nothing_starts_in_the_midst_of_a_restore(prepared, backup, database):
    with prepared("restored", database) as site:
        restoring = site.start([sys.executable, "-c", SLOW_RESTORE, "restore", "--replace", backup], "restoring")
        for command in (["serve", "--port", "0"], ["worker"], ["manage", "migrate"]):
            assert "being restored" in refusal(site, *command)
        assert "being restored" in site.run(sys.executable, "-c", "import config.wsgi").stderr
        restoring.kill()
        site.start_web()
        assert site.request("GET", "/api/v1/projects/")[0] == 200
