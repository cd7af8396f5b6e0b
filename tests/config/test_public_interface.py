"""What programs written against a release rely on. The arguments are those of the first release."""

import inspect
import re
import subprocess
import sys
from importlib import import_module
from pathlib import Path

import pytest

import losses

ROOT = Path(__file__).resolve().parents[2]
PAGE = (ROOT / "docs/public-interface.md").read_text(encoding="utf-8")
NAMES = {
    module: re.findall(r"`(\w+)`", names)
    for module, names in re.findall(r"^\| `([\w.]+)` \| (.+) \|$", PAGE, re.MULTILINE)
}
#: The required arguments and the optional ones, in their order.
ARGUMENTS = {
    "losses.InputError": ("problems", ""),
    "losses.Result": ("data", ""),
    "losses.batch_count": ("document", ""),
    "losses.calculate": ("document", "refinement progress batches"),
    "losses.catalogue": ("", ""),
    "losses.compare": ("document", ""),
    "losses.document_schema": ("", ""),
    "losses.find_force": ("document required", "by at only"),
    "losses.find_least": ("document", "by only"),
    "losses.in_background": ("document", ""),
    "losses.method_list": ("", ""),
    "losses.numeric_inputs": ("document", ""),
    "losses.preview": ("data", ""),
    "losses.sample_batch": ("document index", "progress"),
    "losses.validate": ("data", ""),
    "losses.vary": ("document path", "start stop points at"),
    "losses.verification.example.Figure": ("label read unit printed", "tolerance corrected note standing member"),
    "losses.verification.example.At": ("path", "x times"),
    "losses.verification.example.Step": ("symbol", "x tendon times"),
    "reports.sheet.TitleBlock": (
        "",
        "project member by checked date run_id revision checked_date fingerprint office logo",
    ),
    "reports.sheet.sheet_html": ("document result", "title_block paper short"),
    "reports.sheet.sheet_pdf": ("document result", "title_block paper short"),
    "reports.charts.charts_of": ("result", ""),
    "config.cli.main": ("", "argv"),
}


def test_every_name_on_the_page_imports_in_a_new_process(tmp_path):
    program = "\n".join(f"from {module} import {', '.join(names)}" for module, names in NAMES.items())
    environment = {"PYTHONPATH": str(ROOT), "TENDONBOOK_DATA": str(tmp_path)}
    done = subprocess.run([sys.executable, "-c", program], env=environment, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    assert {"losses", "reports.sheet", "config.wsgi"} <= set(NAMES)


def test_the_page_lists_all_that_losses_exports():
    assert sorted(NAMES["losses"]) == sorted(losses.__all__)


@pytest.mark.parametrize("path", ARGUMENTS)
def test_a_released_call_still_fits(path):
    module, _, name = path.rpartition(".")
    assert name in NAMES[module]
    required, optional = (names.split() for names in ARGUMENTS[path])
    signature = inspect.signature(getattr(import_module(module), name))
    assert list(signature.parameters)[: len(required + optional)] == required + optional
    signature.bind(**dict.fromkeys(required))


def test_the_tasks_keep_the_names_that_queued_messages_carry():
    from projects import tasks

    assert tasks.work_on_run.name == "projects.work_on_run"
    assert tasks.work_on_project_pdf.name == "projects.work_on_binder"
