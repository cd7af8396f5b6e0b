"""Someone leaves the office: their account is deactivated, and each project that they alone owned gets a successor.

An administrator sees only the projects that they are in, so a handover is never quiet. It is in the project's trail,
on its People page, and in the notice that each of its people gets.
"""

from collections.abc import Mapping

from django.contrib.auth.models import User
from django.db import transaction
from django.db.models import QuerySet

from projects.accounts import administration, event_log
from projects.accounts.users import account_named
from projects.common import audit
from projects.common.names import signature_of
from projects.errors import Refusal
from projects.models import AuditEntry, EventKind, Membership, Project, Role

HANDED_OVER = "handed over"


def projects_to_hand_over(user: User) -> QuerySet[Project]:
    """Those that the user owns, with no other active owner. A deleted one counts, since only an owner restores it."""
    owners = Membership.objects.filter(role=Role.OWNER)
    others = owners.filter(user__is_active=True).exclude(user=user)
    owned = Project.with_deleted.filter(pk__in=owners.filter(user=user).values("project"))
    return owned.exclude(pk__in=others.values("project")).order_by("name", "id")


@transaction.atomic
def deactivate_leaver(user: User, by: User, successor: str = "", successors: Mapping[str, str] | None = None) -> None:
    """`successors` gives a username by a project's id, and `successor` is the username for every other project.

    For an account that is already deactivated, this only hands over.
    """
    administration.lock_as_administrator(by, user)
    if user.pk == by.pk:
        raise Refusal("", "You cannot deactivate your own account. Ask another administrator, or name one first.")
    handovers = _choose_successors(user, successor, successors or {})
    if user.is_active:
        administration.deactivate(user, by)
        _record_in_projects(user, by, "deactivated the account of")
    for project, new_owner in handovers:
        _hand_over(project, user, new_owner, by)


@transaction.atomic
def reactivate_leaver(user: User, by: User) -> None:
    """They have their password and their roles again. What was handed over keeps its new owner too."""
    administration.lock_as_administrator(by, user)
    if not user.is_active:
        administration.reactivate(user, by)
        _record_in_projects(user, by, "reactivated the account of")


def handovers_of(project: Project) -> QuerySet[AuditEntry]:
    return audit.entries_about(project).filter(action=HANDED_OVER)


def _choose_successors(leaver: User, successor: str, successors: Mapping[str, str]) -> list[tuple[Project, User]]:
    projects = {str(project.pk): project for project in projects_to_hand_over(leaver)}
    if unknown := [key for key in successors if key not in projects]:
        message = f"{leaver.username} is not the only owner of such a project. Leave it out."
        raise Refusal(f"successors.{unknown[0]}", message)
    for_the_rest = _successor(successor, leaver, "successor") if successor else None
    chosen = []
    for key, project in projects.items():
        new_owner = _successor(successors[key], leaver, f"successors.{key}") if successors.get(key) else for_the_rest
        if new_owner is None:
            raise Refusal("successor", f"“{project.name}” would have no owner. Choose who takes it over.")
        chosen.append((project, new_owner))
    return chosen


def _successor(username: str, leaver: User, path: str) -> User:
    try:
        successor = account_named(username)
    except Refusal as refusal:
        raise Refusal(path, str(refusal)) from None
    if successor.pk == leaver.pk:
        raise Refusal(path, "This is the account that leaves. Choose another.")
    return successor


def _hand_over(project: Project, leaver: User, new_owner: User, by: User) -> None:
    _, is_new = project.memberships.update_or_create(user=new_owner, defaults={"role": Role.OWNER})
    detail = f"Ownership went from {signature_of(leaver)} to {signature_of(new_owner)}"
    if new_owner.pk == by.pk:
        detail += ", the administrator who did it"
    if is_new:
        detail += ", who was not in the project before"
    audit.record(project, by, HANDED_OVER, project, f"{detail}.")
    for person in project.people.all():
        event_log.record(person, EventKind.PROJECT_HANDED_OVER, by, f"“{project.name}”: {detail}.")


def _record_in_projects(user: User, by: User, action: str) -> None:
    for project in Project.with_deleted.filter(memberships__user=user):
        audit.record(project, by, action, user)
