"""Telling one state of the program from another. The version number alone does not: a sheet can change without it."""

import hashlib

from reports.common.printing import ASSETS


def _digest() -> str:
    root = ASSETS.parent if ASSETS.name == "config" else ASSETS
    code = [(root / package, "*.py") for package in ("losses", "reports", "projects")]
    layout = [(ASSETS / folder / "reports", "*.*") for folder in ("templates", "static")]
    digest = hashlib.sha256()
    for folder, pattern in (*code, *layout):
        for file in sorted(folder.rglob(pattern)):
            digest.update(file.read_bytes())
    return digest.hexdigest()


#: Taken as the process starts, since the files may be replaced while it runs.
DIGEST = _digest()
