"""The people of a project, and their roles."""

from django.contrib.auth.models import User
from django.db import transaction

from projects.accounts.administration import lock_accounts
from projects.accounts.users import account_named
from projects.common import audit
from projects.errors import Refusal
from projects.models import Membership, Project, Role


def add_first_owner(project: Project, user: User) -> None:
    """Within the transaction that creates the project, which must not outlast its owner's deactivation."""
    lock_accounts()
    if not User.objects.filter(pk=user.pk, is_active=True).exists():
        raise Refusal("", "Your account has been deactivated. Ask an administrator.")
    Membership.objects.create(project=project, user=user, role=Role.OWNER)


@transaction.atomic
def add_person(project: Project, username: str, role: str | None = None, by: User | None = None) -> Membership:
    """An engineer, unless `role` says otherwise. Adding someone who is already there changes nothing."""
    lock_accounts()
    user = account_named(username)
    membership, added = project.memberships.get_or_create(user=user, defaults={"role": _role(role or Role.ENGINEER)})
    if role and membership.role != role:
        raise Refusal("username", f"{user.username} is already here as {membership.role}. Change their role instead.")
    if added:
        audit.record(project, by, "added", user, f"as {membership.role}")
    return membership


@transaction.atomic
def change_role(project: Project, user: User, role: str, by: User | None = None) -> None:
    lock_accounts()
    if _role(role) != Role.OWNER:
        _keep_an_owner(project, user, "role")
    if project.memberships.filter(user=user).exclude(role=role).update(role=role):
        audit.record(project, by, "changed the role of", user, f"to {role}")


@transaction.atomic
def remove_person(project: Project, user: User, by: User | None = None) -> None:
    lock_accounts()
    _keep_an_owner(project, user, "")
    project.memberships.filter(user=user).delete()
    audit.record(project, by, "removed", user)


def _role(name: str) -> Role:
    if name not in Role.values:
        raise Refusal("role", f"Choose one of these roles: {', '.join(Role.values)}.")
    return Role(name)


def _keep_an_owner(project: Project, going: User, path: str) -> None:
    """A deactivated owner does not count."""
    owners = set(project.memberships.filter(role=Role.OWNER, user__is_active=True).values_list("user", flat=True))
    if owners == {going.pk}:
        raise Refusal(path, "A project needs at least one owner. Make someone else an owner first.")
