"""Project files that differ from the sample."""

import io
import json
from pathlib import Path
from zipfile import ZIP_DEFLATED, ZipFile

from projects.exports import project_files

#: A `whole_job` in the first format, with a blank page as its PDF. Never make it again: later versions must open it.
FORMAT_1 = Path(__file__).with_name("format-1.tendonbook")


def opened(user, content):
    return project_files.import_project(user, io.BytesIO(content))


def with_rows(table, change, sample=FORMAT_1):
    """The sample, in which that table holds the rows that `change` makes of its list of rows."""
    file = io.BytesIO()
    with ZipFile(sample) as source, ZipFile(file, "w", ZIP_DEFLATED) as copy:
        entries = {name: source.read(name) for name in source.namelist()}
        rows = change([json.loads(line) for line in entries[f"{table}.jsonl"].splitlines()])
        entries[f"{table}.jsonl"] = "".join(json.dumps(row) + "\n" for row in rows)
        manifest = json.loads(entries["manifest.json"])
        manifest["rows"][table] = len(rows)
        for name, content in (entries | {"manifest.json": json.dumps(manifest)}).items():
            copy.writestr(name, content)
    return file.getvalue()


def with_copies(table, count, **changes):
    """The sample, with so many more of that table's first row."""
    return with_rows(table, lambda rows: rows + [rows[0] | changes | {"id": 1000 + n} for n in range(count)])
