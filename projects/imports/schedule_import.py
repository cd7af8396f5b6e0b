"""Importing a schedule of members into a project."""

from django.contrib.auth.models import User
from django.db import transaction

from projects.common.large_requests import take_turn, take_turn_if_large
from projects.imports.schedules import Draft, ExistingRows, Schedule, read_schedule
from projects.members.documents import assemble_document, save_member
from projects.models import Member, MemberKind, Project
from projects.spreadsheets.options import ImportOptions

#: A schedule of this size may have hundreds of members, each of which is checked.
_LARGE_BYTES = 20_000


def preview_schedule(project: Project, source: bytes | str, options: ImportOptions) -> Schedule:
    if len(source) > _LARGE_BYTES:
        take_turn()

    members = project.members.filter(kind=MemberKind.MEMBER)

    def member(name: str) -> Draft:
        row = members.get(name=name)
        document = assemble_document(row)
        take_turn_if_large(document)
        shared = {"section": row.section, "tendons": row.layout}
        return Draft(document, {key: part for key, part in shared.items() if part})

    known = ExistingRows(
        list(members.values_list("name", flat=True)),
        member,
        {
            "section": [(row.name, row, row.definition) for row in project.sections.all()],
            "tendons": [(row.name, row, row.tendons) for row in project.layouts.all()],
        },
    )
    return read_schedule(source, options, known)


@transaction.atomic
def add_schedule(project: Project, schedule: Schedule, user: User) -> list[Member]:
    """All of its members, or none."""
    return [
        save_member(
            project, draft.document, section=draft.shared.get("section"), layout=draft.shared.get("tendons"), user=user
        )
        for draft in schedule.drafts
    ]
