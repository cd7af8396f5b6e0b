"""Whatever file is offered, it is read to finite values or refused."""

import io
import json
import random
import re
from zipfile import ZIP_DEFLATED, ZipFile

import pytest
from django.contrib.auth.models import User
from django.db import transaction

from losses import InputError
from projects.errors import Refusal
from projects.imports.kinds import template_of
from projects.imports.parts import PARTS, read_part
from projects.imports.schedule_import import add_schedule, preview_schedule
from projects.spreadsheets.options import DECIMALS, DRAWING_UNITS, ENCODINGS, SYSTEMS, ImportOptions
from projects.teams.projects import create_project
from tests.projects.exports.test_project_file import FORMAT_1, opened
from tests.projects.imports.test_drawings import BOX, dxf

SEEDS = range(40)
WORDS = ["", "0", "-1", "1e-320", "1e308", "1e999", "nan", "inf", "9" * 5000, "1,2", "1/0", "²", "٣", "3'-4\"", "5 kN"]
WORDS += ["=A1", "\x00", '"', ";", "\t", "\n", "x", "y (m)", "reverse", "1e9", "70000", "<", "&#0;", "mm^99999"]
VALUES = [None, True, 0, -1, 2**63, 1e308, float("nan"), "", "\x00", "\ud800", "x" * 5000, [], {}, [[]], {"a": 1}]


def garbled(content, pick):
    """With some words or numbers replaced, lines lost or repeated, or bytes changed."""
    for _ in range(pick.choice([1, 1, 2, 5])):
        pattern = pick.choice([rb"-?[\d.]+", rb"-?[\d.]+", rb"\w+", rb".*\n", rb"(?s).", rb"(?s).{1,200}"])
        if found := list(re.finditer(pattern, content)):
            old = pick.choice(found)
            new = pick.choice(
                [pick.choice(WORDS).encode()] * 3 + [old[0] * 2, pick.choice(found)[0], pick.randbytes(1)]
            )
            content = content[: old.start()] + new + content[old.end() :]
    return content


def repacked(content, pick, change):
    """The archive with one entry changed, or now and then its own bytes."""
    if pick.random() < 0.1:
        return garbled(content, pick)
    file = io.BytesIO()
    with ZipFile(io.BytesIO(content)) as source, ZipFile(file, "w", ZIP_DEFLATED) as copy:
        names = source.namelist()
        chosen = pick.choice(names + [name for name in names if "sheet1" in name] * 8)
        for name in names:
            copy.writestr(name, change(source.read(name), pick) if name == chosen else source.read(name))
    return file.getvalue()


def with_a_wrong_value(content, pick):
    rows = [json.loads(row) for row in ([content] if content.startswith(b"{\n") else content.splitlines())]
    node = rows
    while node:
        key = pick.choice(list(node) if isinstance(node, dict) else range(len(node)))
        if not (isinstance(node[key], dict | list) and node[key] and (node is rows or pick.random() < 0.7)):
            node[key] = pick.choice(VALUES)
            break
        node = node[key]
    return b"".join(json.dumps(row).encode() + b"\n" for row in rows)


def table(kind, ending, pick):
    content = template_of(kind, pick.choice(list(SYSTEMS)), ending)
    return garbled(content, pick) if ending == "csv" else repacked(content, pick, garbled)


def drawing(kind, pick):
    def size():
        return pick.choice([0, 1e-9, 1, 150, 150, 600, 600, -300, 1e5, 1e15, 1e300])

    def points():
        return [(size(), size()) for _ in range(pick.randint(2, 5))]

    def draw(space):
        space.add_lwpolyline(
            BOX if kind == "outline" else [(0, 500), (6000, 100), (12000, 500)], close=kind == "outline"
        )
        extras = [
            lambda: space.add_circle((5300, 2250), size()),
            lambda: space.add_arc((size(), size()), size(), size(), size()),
            lambda: space.add_line(*points()[:2]),
            lambda: space.add_lwpolyline([(*point, size()) for point in points()], "xyb", close=pick.random() < 0.5),
            lambda: space.add_spline(points()),
            lambda: space.add_ellipse((5600, 2300), (size() or 1, 0), pick.choice([1e-6, 0.5, 1])),
        ]
        if pick.random() < 0.3:
            space.delete_all_entities()
        for extra in pick.sample(extras, pick.randint(0, 2)):
            extra()

    content = dxf(draw, pick.choice([0, 1, 4, 4, 4, 6]), binary=pick.random() < 0.2)
    start = content.index(b"ENTITIES") if pick.random() < 0.8 else 0
    end = content.index(b"OBJECTS", content.index(b"ENTITIES"))
    return content[:start] + garbled(content[start:end], pick) + content[end:] if pick.random() < 0.6 else content


def options(pick):
    choices = {"units": SYSTEMS, "decimal": DECIMALS, "encoding": ENCODINGS, "drawing_unit": DRAWING_UNITS}
    choices["origin"] = ["0; 0", "0; 0", "1e999; nan", "a"]
    return ImportOptions(**{name: pick.choice(list(some)) for name, some in choices.items() if pick.random() < 0.4})


def outcomes(read, seeds=SEEDS):
    """Whether each seed's file was read. A refusal says why."""
    found = set()
    for seed in seeds:
        try:
            with transaction.atomic():
                json.dumps(read(random.Random(seed)), allow_nan=False, ensure_ascii=False).encode()
                transaction.set_rollback(True)
            found.add(True)
        except (Refusal, InputError) as error:
            assert all(item["message"] for item in error.problems)
            found.add(False)
        except Exception as error:
            error.add_note(f"Seed {seed}")
            raise
    return found


@pytest.mark.parametrize("ending", ["csv", "xlsx"])
@pytest.mark.parametrize("kind", PARTS)
def test_a_garbled_table(db, kind, ending):
    assert outcomes(lambda pick: read_part(kind, table(kind, ending, pick), options(pick)).value) == {True, False}


@pytest.mark.parametrize("kind", ["outline", "profile"])
def test_an_odd_or_garbled_drawing(db, kind):
    assert outcomes(lambda pick: read_part(kind, drawing(kind, pick), options(pick)).value) == {True, False}


@pytest.mark.parametrize("ending", ["csv", "xlsx"])
def test_a_garbled_schedule(db, ending):
    user = User.objects.create(username="engineer")
    project = create_project(user, "Quayside")

    def read(pick):
        schedule = preview_schedule(project, table("schedule", ending, pick), options(pick))
        return [member.document for member in add_schedule(project, schedule, user)]

    # Only about one in twenty survives its garbling.
    assert outcomes(read, range(160)) == {True, False}


def test_a_project_file_with_a_wrong_value(db):
    user = User.objects.create(username="importer")

    def read(pick):
        project = opened(user, repacked(FORMAT_1.read_bytes(), pick, with_a_wrong_value))
        return [member.document for member in project.members.all()]

    assert outcomes(read) == {True, False}
