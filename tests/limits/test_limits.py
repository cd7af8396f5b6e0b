"""Each limit of docs/limits.md, in a process whose memory is capped."""

import json
import os
import subprocess
import sys

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

import losses
from harness.installation import ROOT
from harness.large_members import beam, staged, tendon
from losses.methods.registry import METHODS
from tests.limits.capped import REQUESTS, stated
from tests.limits.large import MEMBERS, STAGED


def capped(side):
    environment = os.environ | {"DJANGO_SETTINGS_MODULE": "tests.settings", "TENDONBOOK_TEST_DATABASE_URL": ""}
    environment |= {"OPENBLAS_NUM_THREADS": "1", "MALLOC_ARENA_MAX": "1"}  # each thread would reserve address space
    command = [sys.executable, "-m", "tests.limits.capped", side]
    done = subprocess.run(command, cwd=ROOT, env=environment, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr[-3000:]
    return json.loads(done.stdout)


def test_input_past_each_stated_limit_is_refused_for_that_reason():
    assert set(stated()) == {*MEMBERS, *REQUESTS}
    replies = capped("past")
    assert len(replies) == len(stated())
    for what, (status, content) in replies:
        assert status in (400, 413), what
        problems = json.loads(content)["problems"]
        if what in MEMBERS:
            assert MEMBERS[what][1] in [item["path"] for item in problems], (what, problems[:3])
        else:
            assert REQUESTS[what][1] in problems[-1]["message"], (what, problems[-1])


def test_a_member_at_each_limit_is_calculated():
    sizes = dict(capped("largest"))
    assert set(sizes) > set(MEMBERS)
    assert min(sizes.values()) > 10_000


def test_the_members_with_the_most_stages_that_are_accepted_are_calculated():
    sizes = dict(capped("staged"))
    assert len(sizes) == len(STAGED)
    assert min(sizes.values()) > 10_000


def test_a_member_at_a_limit_is_compared_by_every_method_that_fits_the_memory():
    found = dict(capped("compared"))
    assert list(found["left out"]) == ["tadros-ghali-dilger"]
    assert "would need too much memory" in found["left out"]["tadros-ghali-dilger"]
    assert set(found["ran"]) == set(METHODS) - {"tadros-ghali-dilger"}


def test_too_many_intervals_for_the_tendons_are_refused():
    with pytest.raises(losses.InputError, match="make 203 intervals, and this member allows 100"):
        losses.calculate(beam("pci-1975", tendons=[tendon()] * 20, loads=staged(200)))


def test_a_long_upload_is_still_read_once_its_parts_are_counted(admin_client):
    table = SimpleUploadedFile(
        "moments.csv", b"x (m),M (kN*m),Note\n" + b"0,0,%s\n5,9,%s\n" % (b"a" * 60_000, b"b" * 60_000)
    )
    reply = admin_client.post("/api/v1/imports/moments/", {"file": table})
    assert reply.status_code == 200, reply.content[:500]
    assert len(reply.json()["value"]) == 2
