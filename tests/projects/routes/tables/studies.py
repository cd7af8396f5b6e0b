"""The design aids."""

from tests.projects.routes.table import ACCOUNT, EDIT, READ, Route

ROUTES = {
    **{f"member-{aid}": Route("member", get=READ) for aid in ("force", "vary")},
    **{f"example-{aid}": Route("example", get=ACCOUNT) for aid in ("force", "vary")},
    "member-compare-save": Route("member", post=EDIT),
    "member-force-apply": Route("member", post=EDIT),
    **{f"api:{name}": Route(post=ACCOUNT) for name in ("find-force", "find-least", "vary", "vary-inputs")},
}
