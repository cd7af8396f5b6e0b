"""The part of the manual that explains each page."""

from fnmatch import fnmatchcase

from django import template
from django.template import Context

from projects.templatetags.manual import manual_link

register = template.Library()

#: By the name of the page's route. The first pattern that matches holds.
TARGETS = {
    "tendon-schedule-*": "tendon-schedule",
    "*-compare": "compare",
    "*-force": "design-aids#the-least-that-passes",
    "*-force-apply": "design-aids#the-least-that-passes",
    "*-vary": "design-aids#vary-an-input",
    "*-delete": "projects#deleting",
    "*-deleted": "projects#deleting",
    "*-input": "member-format",
    "member-upload": "member-format",
    "member-new": "forms",
    "member-edit": "forms",
    "member-*": "projects#the-tabs-of-a-member",
    "section-*": "forms#shared-sections-and-layouts",
    "layout-*": "forms#shared-sections-and-layouts",
    "run-detail": "projects#results",
    "run-export": "exporting",
    "run-csv": "exporting",
    "run-dxf": "exporting",
    "run-changes": "checking#two-revisions-side-by-side",
    "run-stressing": "site#the-schedule",
    "run-stressing-*": "site#the-record",
    "run-*": "checking",
    "jack-*": "site#jacks-and-the-accepted-range",
    "site-*": "site#jacks-and-the-accepted-range",
    "issued-*": "checking#the-issued-sheet",
    "office": "checking#the-offices-name-and-logo",
    "example-detail": "projects#results",
    "example-*": "projects#projects",
    "project-detail": "projects#the-projects-page",
    "person-*": "projects#people-and-roles",
    "project-trail": "projects#audit-trail",
    "project-run-*": "runs",
    "project-file*": "exporting#project-files",
    "*schedule*": "importing#member-schedules",
    "project-*": "projects#projects",
    "binder-*": "projects#the-projects-page",
    "verification": "verification",
    "token-*": "api",
    "docs": "api",
    "signed-in": "forms#when-a-session-ends",
    "own-account": "accounts",
    "account-*": "accounts",
}


def target_of(route: str) -> str | None:
    return next((target for pattern, target in TARGETS.items() if fnmatchcase(route, pattern)), None)


@register.simple_tag(takes_context=True)
def page_help(context: Context) -> str:
    """Nothing on a page that has no request, such as that of a fault, or that the manual does not explain."""
    match = getattr(context.get("request"), "resolver_match", None)
    target = target_of(match.url_name) if match and match.url_name else None
    return manual_link(target, "Help") if target else ""
