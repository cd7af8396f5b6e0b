"""Sections and tendon layouts, which the members of a project share."""

from typing import Any

from django.contrib.auth.models import User

from projects.errors import Refusal
from projects.limits import check_size, check_storable, clean_name
from projects.members import versions
from projects.models import Layout, Project, Section


def save_section(
    project: Project,
    name: str,
    definition: Any,
    *,
    section: Section | None = None,
    user: User | None = None,
    version: int | None = None,
) -> Section:
    """Create a section, or change `section`. Like a member, it may be a draft."""
    if not isinstance(definition, dict):
        raise Refusal("definition", 'Give the section as an object, such as {"shape": "rectangle", ...}.')
    check_size(definition, "definition")
    check_storable(definition, "definition")
    values = {"name": clean_name(name), "definition": definition}
    return versions.store(section or Section(project=project), values, _section_content, user, version)


def save_layout(
    project: Project,
    name: str,
    tendons: Any,
    *,
    layout: Layout | None = None,
    user: User | None = None,
    version: int | None = None,
) -> Layout:
    """Create a layout, or change `layout`. Whether its tendons fit is known only in a member."""
    if not isinstance(tendons, list) or not all(isinstance(tendon, dict) for tendon in tendons):
        raise Refusal("tendons", "Give a list with one object for each tendon.")
    check_size({"tendons": tendons}, "tendons")
    check_storable(tendons, "tendons")
    values = {"name": clean_name(name), "tendons": tendons}
    return versions.store(layout or Layout(project=project), values, _layout_content, user, version)


def _section_content(section: Section) -> dict[str, Any]:
    return {"name": section.name, "section": section.definition}


def _layout_content(layout: Layout) -> dict[str, Any]:
    return {"name": layout.name, "tendons": layout.tendons}
