"""The templates of everything that can be imported as a table."""

from projects.imports.parts import PARTS
from projects.imports.schedule_columns import schedule_template
from projects.spreadsheets import template_files

KINDS = (*PARTS, "schedule")
#: The end of a template's address.
TEMPLATE = rf"(?P<kind>{'|'.join(KINDS)})-(?P<system>si|us)\.(?P<ending>csv|xlsx)$"


def template_of(kind: str, system: str, ending: str) -> bytes:
    return template_files.template(PARTS[kind].template(system) if kind in PARTS else schedule_template(system), ending)
