"""Writing the log of an account, and putting its entries into words."""

from datetime import datetime

from django.contrib.auth.models import User
from django.utils import dateformat, timezone

from projects.common.names import signature_on, signing
from projects.models import AccountEvent, EventKind, EventOrigin

#: "{by}" stands for who caused it. Colleagues read these beside an approval, so they hold nothing private.
_SENTENCES: dict[str, str] = {
    EventKind.CREATED: "The account was created {by}",
    EventKind.LINK_MADE: "A password link was made {by}",
    EventKind.PASSWORD_RESET: "The password was reset with a link made {by}",
    EventKind.PASSWORD_SET: "The password was set {by}",
    EventKind.PASSWORD_CHANGED: "The password was changed {by}",
    EventKind.RENAMED: "The name was changed {detail}",
    EventKind.EMAIL_CHANGED: "The e-mail address was changed {by}",
    EventKind.TOKEN_MADE: "An API token was made {by}",
    EventKind.TOKEN_REVOKED: "An API token was revoked {by}",
    EventKind.DEACTIVATED: "The account was deactivated {by}",
    EventKind.REACTIVATED: "The account was reactivated {by}",
    EventKind.ADMINISTRATOR_NAMED: "The account was named an administrator {by}",
    EventKind.ADMINISTRATOR_REMOVED: "The account was removed from the administrators {by}",
    EventKind.PROJECT_HANDED_OVER: "A project was handed over {by}",
    EventKind.NOTICE_DISMISSED: "The notice of events that somebody else caused was dismissed {by}",
}
_CAUSES: dict[str, str] = {
    EventOrigin.OWN: "from this account",
    EventOrigin.MAIL: "on the sign-in page and mailed to the account's address",
    EventOrigin.COMMAND: "on the server's command line",
}


def record(user: User, kind: EventKind, by: User | None, detail: str = "") -> AccountEvent:
    """`by` is the account that acted, or None for the command line."""
    event = _new_event(user, kind, by, detail)
    event.save()
    return event


def record_link(user: User, digest: str, by: User | None, *, mailed: bool) -> None:
    event = _new_event(user, EventKind.LINK_MADE, by, "")
    event.link_digest = digest
    if mailed:
        event.origin = EventOrigin.MAIL
    event.save()


def record_reset(user: User, link: AccountEvent, detail: str) -> None:
    """Nobody knows who opened a link, so the reset is put down to whoever made it."""
    event = _new_event(user, EventKind.PASSWORD_RESET, link.actor, detail)
    event.origin = link.origin
    event.actor_name = link.actor_name
    event.actor_account = link.actor_account
    event.save()


def moment(time: datetime) -> str:
    """As the pages write it, such as "4 Mar 2026, 05:06 UTC"."""
    return dateformat.format(timezone.localtime(time), "j M Y, H:i T")


def sentence(event: AccountEvent, part_played: str = "") -> str:
    """`part_played` says more of the administrator who caused it, such as "calculated this run"."""
    by = _CAUSES.get(event.origin) or f"by {signature_on(event, 'actor')}"
    if part_played:
        by += f", who {part_played}"
    return _SENTENCES[event.kind].format(by=by, detail=event.detail) + "."


def private_detail(event: AccountEvent) -> str:
    """What only the person and the administrators read, such as an address or the name of a token."""
    return "" if event.kind == EventKind.RENAMED else event.detail


def _new_event(user: User, kind: EventKind, by: User | None, detail: str) -> AccountEvent:
    event = AccountEvent(user=user, kind=kind, email=user.email, detail=detail, **signing("user", user))
    if by is None:
        event.origin = EventOrigin.COMMAND
        return event
    event.origin = EventOrigin.OWN if by.pk == user.pk else EventOrigin.ADMINISTRATOR
    event.actor = by
    for column, value in signing("actor", by).items():
        setattr(event, column, value)
    return event
