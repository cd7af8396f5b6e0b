"""A project's overview, audit trail, deleted items and PDF."""

from projects.members.documents import save_member
from projects.models import MemberKind
from projects.overview import project_pdf
from tests.projects.routes.table import ACCOUNT, EDIT, MANAGE, READ, WRITE_OWN, Route, row


@row
def pdf_job(world):
    return project_pdf.start(world.run.member.project, world.author)


@row
def tendon_schedule_draft(world):
    return save_member(world.project, {"name": "Level 1"}, kind=MemberKind.TENDON_SCHEDULE)


ROUTES = {
    "project-trail": Route("project", get=READ),
    "project-deleted": Route("project", get=READ),
    "project-restore": Route("project", post=MANAGE),
    "tendon-schedule-restore": Route("tendon_schedule_draft", post=EDIT),
    "project-print": Route("project", post=WRITE_OWN),
    "binder-detail": Route("pdf_job", get=READ),
    "binder-pdf": Route("pdf_job", get=READ),
    "api:project-overview": Route("project", get=READ),
    "api:project-tendon-schedule-overview": Route("project", get=READ),
    "api:project-trail": Route("project", get=READ),
    "api:project-deleted": Route(get=ACCOUNT),
    "api:project-deleted-items": Route("project", get=READ),
    "api:project-restore": Route("project", post=MANAGE),
    "api:project-binders": Route("project", post=WRITE_OWN),
    "api:binder-detail": Route("pdf_job", get=READ),
    "api:binder-pdf": Route("pdf_job", get=READ),
    **{
        f"{area}{kind}-restore": Route(kind, post=EDIT)
        for area in ("", "api:")
        for kind in ("member", "section", "layout")
    },
}
