"""The document that a page works on without storing anything, and where it comes from."""

from dataclasses import dataclass
from typing import Any

from django.urls import reverse

from projects.members.documents import assemble_document
from projects.models import Member, Run
from projects.reference.pages.examples import get_example


@dataclass(frozen=True)
class DocumentSource:
    """`breadcrumbs` holds the label and address of each page above."""

    route: str
    key: object
    name: str
    document: dict[str, Any]
    breadcrumbs: list[tuple[str, str]]
    member: Member | None = None
    stale: bool = False
    run: Run | None = None


def member_source(member: Member) -> DocumentSource:
    return DocumentSource("member", member.pk, member.name, assemble_document(member), breadcrumbs_to(member), member)


def example_source(slug: str) -> DocumentSource:
    example = get_example(slug)
    breadcrumbs = [("Examples", reverse("example-list")), (example.title, reverse("example-detail", args=[slug]))]
    return DocumentSource("example", slug, example.title, example.document, breadcrumbs)


def breadcrumbs_to(member: Member) -> list[tuple[str, str]]:
    return [
        ("Projects", reverse("project-list")),
        (member.project.name, reverse("project-detail", args=[member.project_id])),
        (member.name, reverse("member-detail", args=[member.pk])),
    ]
