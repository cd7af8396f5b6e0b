"""Deactivating and reactivating accounts, and naming administrators. `teams.leavers` adds what projects need."""

from django.contrib.auth import SESSION_KEY
from django.contrib.auth.models import User
from django.contrib.sessions.models import Session
from django.core.exceptions import PermissionDenied
from django.db import transaction
from django.utils import timezone

from projects.accounts.event_log import record
from projects.accounts.tokens import revoke_all_tokens
from projects.common.access import ADMINISTRATOR_ONLY
from projects.errors import Refusal
from projects.models import EventKind


def lock_accounts() -> None:
    """Until the transaction ends, nobody else changes who is active, an administrator or an owner.

    Two people could otherwise each leave the installation, or a project, to the other. The oldest account is the lock.
    """
    User.objects.select_for_update(no_key=True).order_by("pk").values_list("pk").first()


def lock_as_administrator(by: User, user: User) -> None:
    """Take the lock, and read again what may have changed during the wait for it."""
    lock_accounts()
    if not User.objects.filter(pk=by.pk, is_active=True, is_staff=True).exists():
        raise PermissionDenied(ADMINISTRATOR_ONLY)
    user.refresh_from_db()


@transaction.atomic
def set_administrator(user: User, administrator: bool, by: User) -> None:
    lock_as_administrator(by, user)
    if administrator and not user.is_active:
        raise Refusal("administrator", f"{user.username} is deactivated. Reactivate the account first.")
    if not administrator and not User.objects.filter(is_active=True, is_staff=True).exclude(pk=user.pk).exists():
        raise Refusal("administrator", "The installation needs an administrator. Name another one first.")
    _set_administrator(user, administrator, by)


def deactivate(user: User, by: User) -> None:
    """The caller holds the lock, and has refused `by`'s own account, so an administrator remains."""
    _set_administrator(user, False, by)
    _set_active(user, False)
    record(user, EventKind.DEACTIVATED, by, _sign_out_everywhere(user))


def reactivate(user: User, by: User) -> None:
    """The caller holds the lock. A session or a token that was being made at the deactivation ends here."""
    revoked = _sign_out_everywhere(user)
    _set_active(user, True)
    record(user, EventKind.REACTIVATED, by, revoked)


def _set_administrator(user: User, administrator: bool, by: User) -> None:
    if user.is_staff != administrator:
        user.is_staff = user.is_superuser = administrator
        user.save(update_fields=["is_staff", "is_superuser"])
        record(user, EventKind.ADMINISTRATOR_NAMED if administrator else EventKind.ADMINISTRATOR_REMOVED, by)


def _set_active(user: User, active: bool) -> None:
    user.is_active = active
    user.save(update_fields=["is_active"])


def _sign_out_everywhere(user: User) -> str:
    """Gives a sentence that names the revoked tokens. Django refuses an inactive account's sessions, but keeps them."""
    sessions = Session.objects.filter(expire_date__gt=timezone.now())
    theirs = [each.pk for each in sessions.iterator() if each.get_decoded().get(SESSION_KEY) == str(user.pk)]
    Session.objects.filter(pk__in=theirs).delete()
    return revoke_all_tokens(user)
