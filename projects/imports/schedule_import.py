"""Importing a schedule of members into a project."""

from django.contrib.auth.models import User
from django.db import transaction

from projects.imports.schedules import Draft, ExistingRows, Schedule, read_schedule
from projects.members.documents import assemble_document, save_member
from projects.models import Member, Project
from projects.spreadsheets.options import ImportOptions


def preview_schedule(project: Project, source: bytes | str, options: ImportOptions) -> Schedule:
    def member(name: str) -> Draft:
        row = project.members.get(name=name)
        shared = {"section": row.section, "tendons": row.layout}
        return Draft(assemble_document(row), {key: part for key, part in shared.items() if part})

    known = ExistingRows(
        list(project.members.values_list("name", flat=True)),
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
