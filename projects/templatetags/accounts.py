"""The events of accounts: beside an approval, in the notice on every page, and in an account's log."""

from typing import Any

from django import template
from django.http import HttpRequest

from projects.accounts import event_log, events
from projects.accounts.notices import DISMISSED_KEY, events_to_tell
from projects.common import access
from projects.common.names import signature_on
from projects.models import AccountEvent, Review

MAX_IN_NOTICE = 4

register = template.Library()
register.filter("in_words", event_log.sentence)
register.filter("private_detail", event_log.private_detail)


@register.filter
def holder(event: AccountEvent) -> str:
    return signature_on(event, "user")


@register.simple_tag
def events_before(review: Review | None) -> events.EventsBefore:
    return events.before_approval(review) if review else events.EventsBefore()


@register.simple_tag
def cautioned(revisions: list[tuple[Review, str]]) -> set[int]:
    """The ids of the reviews with a serious caution."""
    found = events.before_approvals(review for review, _ in revisions)
    return {pk for pk, before in found.items() if before.is_serious}


@register.simple_tag
def account_notice(request: HttpRequest) -> dict[str, Any]:
    told = events_to_tell(access.signed_in(request.user), request.session.get(DISMISSED_KEY, 0))
    return {"events": told[:MAX_IN_NOTICE], "more": len(told[MAX_IN_NOTICE:])}
