"""Values that are supplied for a comparison, and their way into the member."""

from collections.abc import Mapping
from typing import Any

from django.contrib.auth.models import User

import losses
from losses.studies.comparison.supplied import completed
from projects.members.documents import assemble_document, save_member
from projects.models import Member


def copies_the_section(member: Member, supplied: Mapping[str, Any]) -> bool:
    """A shared section stays as it is, so a value for it gives the member its own copy."""
    return member.section is not None and any(path.startswith("section.") for path in supplied)


def save_supplied(member: Member, supplied: Mapping[str, Any], user: User, version: int) -> Member:
    """Raises an InputError for a value that is at fault, or with which a sound member would no longer calculate."""
    before = assemble_document(member)
    document = completed(before, supplied)
    if (problems := losses.validate(document)) and not losses.validate(before):
        raise losses.InputError(problems)
    return save_member(
        member.project,
        document,
        name=member.name,
        section=None if copies_the_section(member, supplied) else member.section,
        layout=member.layout,
        member=member,
        user=user,
        version=version,
    )
