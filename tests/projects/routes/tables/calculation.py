"""Projects, members and runs, and what stores nothing."""

from copy import deepcopy

from losses.examples import EXAMPLES
from projects.members.documents import save_member
from projects.members.shared import save_layout, save_section
from projects.runs.background import run_project
from projects.runs.calculation import run_member
from tests.projects.routes.table import ACCOUNT, EDIT, MANAGE, OPEN, READ, WHOLE_ACCOUNT, Route, row

KINDS = ("member", "section", "layout")


@row
def example(world):
    return "aci-318-double-tee"


@row
def verified(world):
    return "zia-1979-1"


@row
def document(world):
    return deepcopy(EXAMPLES[world.example].document)


@row
def member(world):
    return save_member(world.project, world.document)


@row
def section(world):
    return save_section(world.project, "Tee", world.document["section"])


@row
def layout(world):
    return save_layout(world.project, "Strands", world.document["tendons"])


@row
def run(world):
    return run_member(world.member, world.author)


@row
def project_run(world):
    return run_project(world.member.project, world.author)


def in_project(world):
    return {"project": world.project.pk}


def _new(**fields):
    return lambda world: in_project(world) | {"name": "New", **fields}


def _force(world):
    return {"key": "force"}


_SHOWN = ("detail", "working", "inputs", "stage", "section", "sheet", "json", "compare", "compare-sheet")
ROUTES = {
    "health": Route(get=OPEN),
    "project-list": Route(get=ACCOUNT, post=WHOLE_ACCOUNT),
    "project-detail": Route("project", get=READ),
    "project-settings": Route("project", get=MANAGE, post=MANAGE),
    "project-delete": Route("project", get=MANAGE, post=MANAGE),
    "project-calculate": Route("project", post=EDIT),
    "project-run-detail": Route("project_run", get=READ),
    "member-upload": Route("project", get=EDIT, post=EDIT),
    **{f"{kind}-new": Route("project", get=EDIT, post=EDIT) for kind in KINDS},
    **{f"{kind}-{name}": Route("project", post=EDIT) for kind in KINDS for name in ("preview", "needs")},
    **{f"{kind}-{part}": Route(kind, get=EDIT, post=EDIT) for kind in KINDS for part in ("edit", "delete")},
    **{f"member-{part}": Route("member", get=READ) for part in ("detail", "download", "compare", "compare-sheet")},
    **{f"member-{tab}": Route("member", get=READ) for tab in ("input", "results", "site", "review")},
    **{f"member-{part}": Route("member", post=EDIT) for part in ("calculate", "copy")},
    **{f"run-{part}": Route("run", get=READ) for part in (*_SHOWN, "progress", "document")},
    "run-chart": Route("run", get=READ, query=_force),
    **{
        f"{api}{kind.replace('_', '-')}-{part}": Route(kind, post=EDIT)
        for api in ("", "api:")
        for kind in ("run", "project_run")
        for part in ("cancel", "retry")
    },
    "example-list": [Route(get=ACCOUNT), Route(get=EDIT, query=in_project)],
    **{f"example-{part}": Route("example", get=ACCOUNT) for part in (*_SHOWN, "input")},
    "example-chart": Route("example", get=ACCOUNT, query=_force),
    "example-copy": [Route("example", post=WHOLE_ACCOUNT), Route("example", post=EDIT, body=in_project)],
    "verification": Route(get=ACCOUNT),
    "verification-pdf": Route(get=ACCOUNT),
    "verification-member": Route("verified", get=ACCOUNT),
    **{f"api:{name}": Route(get=OPEN) for name in ("root", "docs", "schema")},
    **{f"api:{name}{end}": Route(post=ACCOUNT) for name in ("calculate", "compare") for end in ("", "-sheet")},
    **{f"api:{name}": Route(get=ACCOUNT) for name in ("methods", "catalogue", "document-schema", "examples")},
    "api:preview": Route(post=ACCOUNT),
    "api:example": Route("example", get=ACCOUNT),
    "api:verification": Route(get=ACCOUNT),
    "api:verification-pdf": Route(get=ACCOUNT),
    "api:project-list": Route(get=ACCOUNT, post=WHOLE_ACCOUNT, body=lambda world: {"name": "New"}),
    "api:project-detail": Route("project", get=READ, put=MANAGE, patch=MANAGE, delete=MANAGE),
    "api:project-runs": Route("project", post=EDIT),
    "api:project-run-detail": Route("project_run", get=READ),
    **{
        f"api:{kind}-list": [
            Route(get=ACCOUNT, post=EDIT, body=body),
            Route(get=READ, post=EDIT, body=body, query=in_project),
        ]
        for kind, body in zip(KINDS, (_new(document={}), _new(definition={}), _new(tendons=[])), strict=True)
    },
    **{f"api:{kind}-detail": Route(kind, get=READ, put=EDIT, patch=EDIT, delete=EDIT) for kind in KINDS},
    "api:member-document": Route("member", get=READ),
    "api:member-runs": Route("member", post=EDIT),
    "api:run-list": [Route(get=ACCOUNT), Route(get=READ, query=in_project)],
    **{f"api:run-{part}": Route("run", get=READ) for part in ("detail", "document", "result", "charts", "sheet")},
}
