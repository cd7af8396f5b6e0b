"""The tabs that every page of a member, a tendon schedule or an example has."""

from dataclasses import dataclass
from typing import Any

from django import template
from django.template import RequestContext
from django.urls import reverse

from projects.common import access
from projects.common.access import Right
from projects.models import Member, Run

register = template.Library()

_COMPARING = "Comparing the methods"


@dataclass(frozen=True)
class Tab:
    label: str
    #: Empty until the member has been saved.
    address: str = ""
    #: What the page says while a worker prepares the tab.
    waits: str = ""
    #: Where it leads on a phone, if that is elsewhere.
    phone_address: str = ""


@register.inclusion_tag("members/_tabs.html", takes_context=True)
def member_tabs(context: RequestContext, member: Member | None, current: str, run: Run | None = None) -> dict[str, Any]:
    """`{% block tabs %}{% member_tabs member "results" run %}{% endblock %}`.

    `current` is "input", "results", "compare", "site" or "review". With a `run`, the tabs keep to that run.
    Without one, each leads to the run that stands for the member when it is opened.
    """
    if not member:
        return {"current": current, "tabs": [Tab(label) for label in ("Input", "Results", "Compare", "Site", "Review")]}
    may_edit = access.may(context.request, member.project, Right.EDIT)
    finished = run if run and run.finished else None

    def address(of_run: str, of_member: str) -> str:
        return reverse(of_run, args=[finished.pk]) if finished else reverse(of_member, args=[member.pk])

    at_the_jack = address("run-stressing-tendon", "member-site") + ("" if finished else "?at-the-jack")
    form = "tendon-schedule-edit" if member.is_tendon_schedule else "member-edit"
    tabs = [
        Tab("Input", reverse(form if may_edit else "member-input", args=[member.pk])),
        Tab("Results", reverse("run-detail", args=[run.pk]) if run else reverse("member-results", args=[member.pk])),
        Tab("Site", address("run-stressing", "member-site"), phone_address=at_the_jack),
        Tab("Review", address("run-check", "member-review")),
    ]
    if not member.is_tendon_schedule:
        tabs.insert(2, Tab("Compare", address("run-compare", "member-compare"), _COMPARING))
    return {
        "current": current,
        "tabs": tabs,
        "member": member,
        "run": finished,
        "may_edit": may_edit,
        "csrf_token": context.get("csrf_token"),
        "user": context.get("user"),  # for whom the menu's form is drawn
    }


@register.inclusion_tag("members/_tabs.html")
def example_tabs(slug: str, current: str) -> dict[str, Any]:
    """An example is not stored, so it has neither a site nor a review."""
    tabs = [
        Tab("Input", reverse("example-input", args=[slug])),
        Tab("Results", reverse("example-detail", args=[slug])),
        Tab("Compare", reverse("example-compare", args=[slug]), _COMPARING),
    ]
    return {"current": current, "tabs": tabs, "slug": slug}
