"""The manual."""

from tests.projects.routes.table import ACCOUNT, Route, row


@row
def manual_page(world):
    return "public-interface"


@row
def manual_file(world):
    return "result.png"


ROUTES = {
    "manual": Route(get=ACCOUNT),
    "manual-page": Route("manual_page", get=ACCOUNT),
    "manual-file": Route("manual_file", get=ACCOUNT),
}
