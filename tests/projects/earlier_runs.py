"""Runs as engine 0.1.0 stored them.

tests/config/engine_0_1.sql.gz is a dump of the SQLite database that release 83a5b6a made, with a blank page for each
issued sheet. Never make it again with later code. That engine found no failed check in the first three of its members,
which are approved:

- "Transfer girder" is loaded at 60 days and stressed again at 90. In between, its soffit has about 10.6 MPa of tension
  against a tensile strength of 3.5 MPa. Its time-step run has a sampling.
- "Sound beam" is the example `post-tensioned-beam`.
- "No strength" gives no strength of the concrete, so no stress in the concrete can be checked.
- "Overstressed tee" is jacked to 0.9 fpu, and failed then too.
"""

import gzip
import json
import sqlite3
from contextlib import closing
from functools import cache
from pathlib import Path

from projects.common.names import signing
from projects.members.documents import save_member
from projects.models import IssuedSheet, Review, Run

DUMP = Path(__file__).parents[1] / "config/engine_0_1.sql.gz"


@cache
def _stored():
    with closing(sqlite3.connect(":memory:")) as database:
        database.executescript(gzip.decompress(DUMP.read_bytes()).decode())
        rows = database.execute("SELECT document, summary, result FROM projects_run").fetchall()
    return {json.loads(row[0])["name"]: row for row in rows}


def earlier_run(project, user, name, *, approved=False, **changes):
    """A new member with that stored run. `changes` are made to the document of both."""
    document, summary, result = map(json.loads, _stored()[name])
    document |= changes
    member = save_member(project, document)
    stored = {"document": document, "summary": summary, "result": result, **signing("author", user)}
    run = Run.objects.create(member=member, created_by=user, engine_version="0.1.0", **stored)
    if approved:
        signatures = {"checker_name": "Ada", "checker_account": "ada", **signing("author", user)}
        review = Review.objects.create(run=run, member=member, revision=1, state="approved", **signatures)
        IssuedSheet.objects.create(review=review, fingerprint=f"0000-0000-0000-0000-{review.pk:04}", pdf=b"%PDF")
    return run
