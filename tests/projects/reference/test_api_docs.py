"""The manual's commands, as printed, against a server and a worker of their own."""

import csv
import hashlib
import json
import re
import subprocess
import zipfile
from pathlib import Path

from harness.processes import TIMEOUT_SECONDS

MANUAL = Path(__file__).resolve().parents[3] / "docs/api.md"
CHECKER = """
from django.contrib.auth.models import User
from projects.accounts.tokens import create_token
print(create_token(User.objects.create_user("checker"), "Manual")[1])
"""


def test_the_manuals_commands_drive_a_whole_job(embedded_installation, tmp_path):
    office = embedded_installation
    office.start_worker(wait=False)
    office.start_web()
    given = {"URL": f"{office.url}/api/v1", "TOKEN": office.token, "no_proxy": "*"}
    given |= {"CHECKER": "checker", "CHECKER_TOKEN": office.python(CHECKER)}
    script = "\n".join(re.findall(r"```sh\n(.*?)```", MANUAL.read_text(), re.DOTALL))
    options = {"cwd": tmp_path, "env": office.environment | given, "timeout": 5 * TIMEOUT_SECONDS}
    subprocess.run(["bash", "-euo", "pipefail", "-c", script], check=True, **options)

    def saved(name):
        return (tmp_path / name).read_bytes()

    assert {saved(name)[:4] for name in ("sheet.pdf", "run.pdf", "issued.pdf")} == {b"%PDF"}
    issued, result, record = (json.loads(saved(f"{name}.json")) for name in ("issued", "beam-result", "record"))
    assert issued["sha256"] == hashlib.sha256(saved("issued.pdf")).hexdigest()
    assert (issued["project_name"], issued["review"]["checker_name"]) == ("Quayside", "checker")
    assert record["run"] == issued["review"]["run"]
    assert record["tendons"][0]["verdict"]["measured"] == 150
    stations = list(csv.DictReader(saved("stations.csv").decode("utf-8-sig").splitlines()))
    assert len(stations) >= len(result["x"]) > 2
    assert zipfile.ZipFile(tmp_path / "quayside.tendonbook").testzip() is None
