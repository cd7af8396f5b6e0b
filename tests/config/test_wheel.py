"""The built wheel, installed away from the checkout, borrowing only the dependencies of this environment."""

import os
import re
import subprocess
import sys
import sysconfig
import threading
from pathlib import Path
from urllib.request import ProxyHandler, build_opener

import pytest

pytestmark = pytest.mark.server

ROOT = Path(__file__).resolve().parents[2]
ENVIRONMENT = {key: value for key, value in os.environ.items() if not key.startswith(("TENDONBOOK_", "PYTHONPATH"))}


@pytest.fixture(scope="module")
def tendonbook(tmp_path_factory):
    folder = tmp_path_factory.mktemp("wheel")
    python = folder / "venv/bin/python"
    subprocess.run([sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", folder], cwd=ROOT, check=True)
    subprocess.run([sys.executable, "-m", "venv", "--without-pip", folder / "venv"], check=True)
    install = [sys.executable, "-m", "pip", "--python", python, "install", "--no-deps", "--no-index"]
    subprocess.run([*install, *folder.glob("*.whl")], cwd=folder, check=True)
    # The .pth files of a folder added this way are not read, so the editable checkout stays out of sight.
    (next(folder.glob("venv/lib/*/site-packages")) / "dependencies.pth").write_text(sysconfig.get_path("purelib"))
    return folder / "venv/bin/tendonbook"


def test_the_installed_command_prints_a_sheet(tendonbook, tmp_path):
    def call(*command, **options):
        return subprocess.run(
            command, cwd=tmp_path, env=ENVIRONMENT, stdout=subprocess.PIPE, check=True, **options
        ).stdout

    call(tendonbook, "calc", "-", "--pdf", "out.pdf", input=call(tendonbook, "example", "aci-318-double-tee"))
    assert b"20.83" in call("pdftotext", "out.pdf", "-")


def test_the_wheel_carries_the_manual_beside_the_templates(tendonbook):
    templates = next(tendonbook.parents[1].glob("lib/*/site-packages/config/templates"))
    assert set(os.listdir(templates.with_name("docs"))) == set(os.listdir(ROOT / "docs"))


def test_the_installed_command_serves_pages_with_their_static_files(tendonbook, tmp_path):
    command = [tendonbook, "serve", "--port", "0", "--data", "data"]
    with subprocess.Popen(command, cwd=tmp_path, env=ENVIRONMENT, stdout=subprocess.PIPE, text=True) as server:
        watchdog = threading.Timer(120, server.kill)
        watchdog.start()
        try:
            link = next(line.strip() for line in server.stdout if line.startswith("  http://127.0.0.1:"))
            origin, fetch = re.match(r"http://[^/]+", link)[0], build_opener(ProxyHandler({})).open
            pages = fetch(link).read().decode() + fetch(origin + "/api/v1/docs/").read().decode()
            assert 'type="password"' in pages
            assets = re.findall(r'"(/static/[^"]+)"', pages)
            assert "/static/api/docs.js" in assets
            for asset in [*assets, "/static/plotly/plotly.min.js"]:
                assert fetch(origin + asset).read()
        finally:
            server.terminate()
            status = server.wait()
            watchdog.cancel()
    assert status == 0
