"""Work that was in hand under the tables of the last release."""

from harness.installation import Installation

BEFORE = """
from django.db import connection
from django.db.migrations.executor import MigrationExecutor
release = [("projects", "0008_binders")]
executor = MigrationExecutor(connection)
executor.migrate([*executor.loader.graph.leaf_nodes("auth"), *release])
tables = executor.loader.project_state(release).apps
make = lambda model, **fields: tables.get_model("projects", model).objects.create(**fields)
from django.contrib.auth.models import User
user = User.objects.create(username="ada").pk
project = make("Project", name="Viaduct").pk
member = make("Member", project_id=project, name="Beam", document={}).pk
runs = [make("Run", member_id=member, created_by_id=user, document={}, status="queued").pk for _ in range(3)]
make("Job", run_id=runs[0], index=0, last=True)
binder = make("Binder", project_id=project, created_by_id=user, paper="A4", contents=[]).pk
for run, pdf in ((runs[1], b"printed"), (runs[2], None), (None, None)):
    make("BinderPart", binder_id=binder, run_id=run, pdf=pdf)
"""
AFTER = """
from django.core.management import call_command
from projects.jobs.queue import free_jobs
from projects.models import Job
call_command("migrate", verbosity=0)
for job in Job.objects.all():
    print(job.kind, job.person.username, job.last, job.output and bytes(job.output), job in free_jobs())
"""


def test_a_queued_run_and_a_half_printed_project_pdf_go_on(tmp_path, postgres):
    installation = Installation(tmp_path, DATABASE_URL=postgres.new_database())
    installation.python(BEFORE)
    assert installation.python(AFTER).splitlines() == [
        "run ada True None True",
        "project-pdf ada False b'printed' False",
        "project-pdf ada False None True",
        "project-pdf ada True None False",
    ]
