"""An import in a worker's process, which is killed half-way."""

import json
from concurrent.futures import ThreadPoolExecutor
from urllib.request import ProxyHandler, Request, build_opener

from django.core.files.base import ContentFile
from django.test.client import BOUNDARY, MULTIPART_CONTENT, encode_multipart

from harness.processes import TIMEOUT_SECONDS
from tests.projects.exports.project_file_edits import with_copies

COPIES = 10_000

#: The lock on the attempt keeps it from ending between the look and the kill.
KILL_HALF_WAY = """
import time, psutil
from django.db import transaction
from projects.models import ProjectImport, Run
while not Run.objects.exists():
    time.sleep(0.005)
with transaction.atomic():
    print(ProjectImport.objects.select_for_update().get().state)
    for child in psutil.Process({worker}).children(recursive=True):
        if "projects.jobs.runner_main" in child.cmdline():
            child.kill()
"""
COUNT = """
from projects.models import AuditEntry, Project
print(Project.with_deleted.count(), AuditEntry.objects.filter(detail="Copy").count())
"""


def upload(installation, content):
    body = encode_multipart(BOUNDARY, {"file": ContentFile(content, "job.tendonbook")})
    headers = {"Authorization": f"Bearer {installation.token}", "Content-Type": MULTIPART_CONTENT}
    request = Request(f"{installation.url}/api/v1/project-files/", body, headers)
    with build_opener(ProxyHandler({})).open(request, timeout=TIMEOUT_SECONDS) as reply:
        return json.load(reply)


def test_an_import_that_is_killed_half_way_ends_in_one_whole_project(either_installation):
    installation = either_installation
    worker = installation.start_worker()
    installation.start_web()
    with ThreadPoolExecutor() as pool:
        made = pool.submit(upload, installation, with_copies("audit-trail", COPIES, detail="Copy"))
        assert installation.python(KILL_HALF_WAY.format(worker=worker.pid)) == "building"
        project = made.result()["id"]
    assert installation.python(COUNT) == f"1 {COPIES}"
    status, file = installation.request("GET", f"/api/v1/projects/{project}/project.tendonbook")
    assert (status, file[:2]) == (200, b"PK")
