"""Changing a password, and the one-time links that reset one."""

import logging
import re
import secrets
from collections.abc import Callable
from threading import Thread

from django.conf import settings
from django.contrib.auth.models import User
from django.contrib.auth.password_validation import validate_password
from django.contrib.auth.tokens import default_token_generator
from django.core.exceptions import ValidationError
from django.core.mail import EmailMessage
from django.db import transaction
from django.db.models import Q

from projects.accounts import event_log, throttle
from projects.accounts.tokens import digest_of, revoke_all_tokens
from projects.errors import Refusal, Throttled
from projects.limits import check_storable
from projects.models import AccountEvent, EventKind

MAILS_IN_A_WINDOW = 3
logger = logging.getLogger(__name__)


def set_password(user: User, password: str) -> None:
    """Judges the password and hashes it. The caller saves."""
    check_storable(password, "password")
    try:
        validate_password(password, user)
    except ValidationError as error:
        raise Refusal("password", *error.messages) from None
    user.set_password(password)


def confirm_password(user: User, current_password: str, address: str) -> None:
    check_storable(current_password, "current_password")
    with throttle.throttled_password_check(user.username, address):
        if not user.check_password(current_password):
            raise Refusal("current_password", "Type the password that you sign in with now.")


def change_password(user: User, current_password: str, password: str, address: str) -> None:
    confirm_password(user, current_password, address)
    set_password(user, password)
    with transaction.atomic():
        user.save(update_fields=["password"])
        event_log.record(user, EventKind.PASSWORD_CHANGED, user)


def issue_password_link(user: User, by: User | None = None, *, mailed: bool = False) -> str:
    """The link's secret. It is signed with the password and the last sign-in, so a change of either spends it.

    `by` is the administrator who asks, or None for the command line and for mail.
    The secret's random end tells the links of one account apart, so that the log can say whose link was used.
    """
    secret = f"{user.pk}-{default_token_generator.make_token(user)}-{secrets.token_hex(8)}"
    event_log.record_link(user, digest_of(secret), by, mailed=mailed)
    return secret


def user_of_password_link(secret: str) -> User | None:
    link = _working_link(secret)
    return link.user if link else None


@transaction.atomic
def reset_password(secret: str, password: str, address: str) -> User:
    """Whoever held the account before keeps nothing: no session, no other link and no token."""
    if link := _working_link(secret):
        user = link.user
        unchanged = User.objects.filter(pk=user.pk, password=user.password, is_active=True)
        set_password(user, password)
        if unchanged.update(password=user.password):
            throttle.clear_failed_attempts(user.username, address)
            event_log.record_reset(user, link, revoke_all_tokens(user))
            return user
    raise Refusal("", "This link has been used or has expired. Ask for a new one.")


@transaction.atomic
def record_password_set(user: User) -> None:
    """After a command has set the password, which is a reset without a link."""
    event_log.record(user, EventKind.PASSWORD_SET, None, revoke_all_tokens(user))


def _working_link(secret: str) -> AccountEvent | None:
    """The event that made the link. A link ends when its account is deactivated or its maker is no administrator."""
    parts = re.fullmatch(r"([0-9]{1,18})-([-0-9a-z]+)-[0-9a-f]+", secret)
    if parts is None:
        return None
    links = AccountEvent.objects.filter(user=int(parts[1]), user__is_active=True, link_digest=digest_of(secret))
    link = links.select_related("user").first()
    if link is None or not default_token_generator.check_token(link.user, parts[2]):
        return None
    ended = Q(user=link.user, kind=EventKind.DEACTIVATED)
    if link.actor_id:
        ended |= Q(user=link.actor_id, kind=EventKind.ADMINISTRATOR_REMOVED)
    return None if AccountEvent.objects.filter(ended, pk__gt=link.pk).exists() else link


def can_send_mail() -> bool:
    return bool(settings.EMAIL_HOST)


def mail_password_links(who: str, link_to: Callable[[str], str]) -> None:
    """To the accounts with this username or address. Neither a reply nor a wait tells whether there are any."""
    users = User.objects.filter(Q(username__iexact=who) | Q(email__iexact=who), is_active=True).exclude(email="")
    with transaction.atomic():  # one commit, with or without a link to log
        try:
            throttle.count_attempt(f"mail to {who.casefold()}", MAILS_IN_A_WINDOW)
        except Throttled:
            return
        mails = [_mail(user, link_to(issue_password_link(user, mailed=True))) for user in users]
    Thread(target=_send, args=[mails], name="mail").start()


def _mail(user: User, link: str) -> EmailMessage:
    body = (
        f"Open this link to choose a new password for the Tendonbook account {user.username}:\n\n{link}\n\n"
        "It works once, within a day. If you did not ask for it, do nothing: your password stays as it is.\n"
    )
    return EmailMessage("Choose a new Tendonbook password", body, to=[user.email])


def _send(mails: list[EmailMessage]) -> None:
    for mail in mails:
        try:
            mail.send()
        except (OSError, ValueError) as error:
            logger.error("A password link could not be sent. Check TENDONBOOK_SMTP_URL: %s", error)
