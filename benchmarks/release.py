"""The source of the last release, against which today's is measured."""

import subprocess
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from harness.installation import ROOT

RELEASE = "83a5b6a"


@contextmanager
def release_tree() -> Iterator[Path]:
    """A temporary folder with that commit. Run it with today's Python, from that folder and with it as PYTHONPATH."""
    archive = subprocess.run(["git", "archive", RELEASE], cwd=ROOT, capture_output=True)
    if archive.returncode:
        reason = archive.stderr.decode(errors="replace").strip()
        raise RuntimeError(f"This benchmark needs a clone whose history has commit {RELEASE}: {reason}")
    with tempfile.TemporaryDirectory(prefix="tendonbook-release-") as folder:
        subprocess.run(["tar", "-x", "-C", folder], input=archive.stdout, check=True)
        yield Path(folder)
