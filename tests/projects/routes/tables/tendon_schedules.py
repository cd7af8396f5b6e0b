"""Tendon schedules, their runs and their marks."""

from losses.tendon_schedule import EXAMPLE
from projects.members.documents import save_member
from projects.models import MemberKind
from projects.runs.calculation import run_member
from tests.projects.routes.table import ACCOUNT, EDIT, READ, Route, row

ONE_MARK = EXAMPLE | {"marks": EXAMPLE["marks"][-1:]}


@row
def floor(world):
    return save_member(world.project, ONE_MARK, kind=MemberKind.TENDON_SCHEDULE)


@row
def floor_run(world):
    return run_member(world.floor, world.author)


@row
def mark_row(world):
    return 1


@row
def mark_index(world):
    return 0


def in_project(world):
    return {"project": world.project.pk}


def new_floor(world):
    return in_project(world) | {"document": {"name": "New"}}


_API = "api:tendon-schedule"
ROUTES = {
    "tendon-schedule-new": Route("project", get=EDIT, post=EDIT),
    "tendon-schedule-edit": Route("floor", get=EDIT, post=EDIT),
    **{f"tendon-schedule-{part}": Route("floor", get=READ) for part in ("detail", "input")},
    **{f"tendon-schedule-{part}": Route("floor_run", get=READ) for part in ("run", "workbook")},
    **{f"tendon-schedule-mark{part}": Route("floor_run mark_row", get=READ) for part in ("", "-sheet", "-file")},
    "tendon-schedule-template": Route("import_system import_ending", get=ACCOUNT),
    f"{_API}-list": [
        Route(get=ACCOUNT, post=EDIT, body=new_floor),
        Route(get=READ, post=EDIT, body=new_floor, query=in_project),
    ],
    f"{_API}-detail": Route("floor", get=READ, put=EDIT, patch=EDIT, delete=EDIT, body=new_floor),
    **{f"{_API}-{part}": Route("floor", post=EDIT) for part in ("runs", "restore")},
    f"{_API}-run-list": [Route(get=ACCOUNT), Route(get=READ, query=lambda world: {"tendon_schedule": world.floor.pk})],
    **{
        f"{_API}-run-{part}": Route("floor_run", get=READ)
        for part in ("detail", "document", "result", "sheet", "workbook")
    },
    **{f"{_API}-run-{part}": Route("floor_run", post=EDIT) for part in ("cancel", "retry")},
    **{f"{_API}-mark{part}": Route("floor_run mark_index", get=READ) for part in ("", "-document", "-sheet")},
    **{f"{_API}-{part}": Route(post=ACCOUNT) for part in ("calculate", "calculate-sheet", "read-table")},
    **{f"{_API}-{part}": Route(get=ACCOUNT) for part in ("schema", "example")},
    f"{_API}-template": Route("import_system import_ending", get=ACCOUNT),
}
