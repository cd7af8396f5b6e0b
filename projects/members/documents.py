"""Members, and the document that each one stands for."""

from copy import deepcopy
from typing import Any

from django.contrib.auth.models import User
from django.db import transaction

from projects.errors import Refusal
from projects.limits import MAX_NAME_LENGTH, check_size, check_storable, clean_name
from projects.members import versions
from projects.models import Layout, Member, MemberKind, Project, Section


def save_member(
    project: Project,
    document: Any,
    *,
    kind: MemberKind | None = None,
    name: str | None = None,
    section: Section | None = None,
    layout: Layout | None = None,
    member: Member | None = None,
    user: User | None = None,
    version: int | None = None,
) -> Member:
    """Create a member, or replace all of `member`. The document need not calculate yet.

    `kind` defaults to that of `member`, and never changes. A new row without one is an ordinary member.
    `name` defaults to the document's. A shared `section` or `layout` takes the place of the document's own.
    `user` goes in the audit trail. A `version` that is no longer the stored one raises `VersionConflict`.
    """
    member = member or Member(project=project, kind=kind or MemberKind.MEMBER)
    noun = member.get_kind_display()
    if kind not in (None, member.kind):
        raise Refusal("", f"“{member.name}” is a {noun}, and stays one. Save this under a new name.")
    if not isinstance(document, dict):
        raise Refusal("document", f"Give the {noun} document as an object.")
    check_size(document)
    check_storable(document)
    for field, row in (("section", section), ("layout", layout)):
        if row is not None and member.is_tendon_schedule:
            raise Refusal(field, f"A tendon schedule cannot use a shared {field}.")
        if row is not None and row.project_id != project.pk:
            raise Refusal(field, f"Choose a {field} of this member's project.")
    if name is None:
        name = str(document.get("name") or "").strip() or member.name or f"Untitled {noun}"
    supplied = {"section": section, "tendons": layout}
    name = clean_name(name)
    own = {key: value for key, value in document.items() if not supplied.get(key)} | {"name": name}
    values = {"name": name, "section": section, "layout": layout, "document": own}
    with transaction.atomic():
        # Or they could be deleted as unused at this very moment.
        if section:
            versions.lock(section)
        if layout:
            versions.lock(layout)
        return versions.store(member, values, _content, user, version)


def _content(member: Member) -> dict[str, Any]:
    shared = {"shared section": member.section, "shared layout": member.layout}
    return {key: row.name for key, row in shared.items() if row} | assemble_document(member)


def assemble_document(member: Member) -> dict[str, Any]:
    """The whole document, with the shared section and tendons written in."""
    document = dict(member.document)
    if member.section:
        document["section"] = member.section.definition
    if member.layout:
        document["tendons"] = member.layout.tendons
    return deepcopy(document)


def copy_member(member: Member, *, user: User | None = None) -> Member:
    suffix = " (copy)"
    name = member.name[: MAX_NAME_LENGTH - len(suffix)] + suffix
    return save_member(
        member.project,
        member.document,
        kind=MemberKind(member.kind),
        name=name,
        section=member.section,
        layout=member.layout,
        user=user,
    )
