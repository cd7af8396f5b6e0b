"""Jacks, the accepted range, and a run's stressing schedule and record."""

from projects.site import jacks
from tests.projects.routes.table import ACCOUNT, EDIT, MANAGE, READ, Route, row

CALIBRATION = {"gauge_unit": "bar", "ram_area": "500 cm2", "strand_length": "600 mm"}


@row
def jack(world):
    return jacks.add_jack(world.project, world.owner, "J1", CALIBRATION)


def new_jack(world):
    return {"project": world.project.pk, "name": "J2", "calibration": CALIBRATION}


FILES = ("history", "schedule-pdf", "record-pdf", "csv", "xlsx")
ROUTES = {
    "jack-list": Route("project", get=READ, post=EDIT),
    "site-tolerance": Route("project", post=MANAGE),
    "jack-withdraw": Route("jack", post=EDIT),
    "run-stressing": Route("run", get=READ, post=EDIT),
    "run-stressing-record": Route("run", get=READ, post=EDIT),
    "run-stressing-tendon": Route("run", get=READ, post=EDIT),
    "run-stressing-upload": Route("run", get=READ, post=EDIT),
    **{f"run-stressing-{name}": Route("run", get=READ) for name in FILES},
    "api:jack-list": Route(get=ACCOUNT, post=EDIT, body=new_jack),
    "api:jack-detail": Route("jack", get=READ),
    "api:jack-withdraw": Route("jack", post=EDIT),
    "api:site-settings": Route("project", get=READ, put=MANAGE),
    "api:stressing": Route("run", get=READ),
    **{f"api:stressing-{name}": Route("run", post=EDIT) for name in ("setups", "readings", "trial", "preview")},
    **{f"api:stressing-{name}": Route("run", get=READ) for name in FILES},
}
