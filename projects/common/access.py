"""Who may see and do what. Pages and API get every row through these functions.

Each `get_` function fetches a row and checks the visitor's right to it, in one call:

    member = access.get_member(request, pk, Right.EDIT)

The people of a project see all of it, and get 403 where their role lacks the right. To anyone else, and to a token
that is limited to another project, it does not exist: 404, never 403. The `_for` functions give the rows of a list.

A tendon schedule is stored as a member, but its document and results have another format. So the functions for members
and runs leave it out, unless a view that can serve it says so:

    run = access.get_run(request, pk, Right.READ, kind=access.EITHER_KIND)
"""

from enum import StrEnum
from typing import TypeVar
from uuid import UUID

from django.contrib.auth.base_user import AbstractBaseUser
from django.contrib.auth.models import AnonymousUser, User
from django.core.exceptions import PermissionDenied, ValidationError
from django.db.models import Model, QuerySet
from django.http import Http404, HttpRequest
from django.shortcuts import get_object_or_404

from projects.common import placeholder_users
from projects.common.stored_results import load_result
from projects.models import (
    ApiToken,
    Binder,
    Jack,
    Layout,
    Member,
    MemberKind,
    Membership,
    Project,
    ProjectRun,
    Role,
    Run,
    Section,
)

Visitor = AbstractBaseUser | AnonymousUser
AnyModel = TypeVar("AnyModel", bound=Model)
InProject = TypeVar("InProject", bound=Member | Section | Layout | ProjectRun | Jack | Binder)

#: The rows that are edited, deleted and restored alike, by the word that their addresses use.
KINDS: dict[str, type[Member | Section | Layout]] = {
    "member": Member,
    "tendon-schedule": Member,
    "section": Section,
    "layout": Layout,
}

EITHER_KIND = None

ADMINISTRATOR_ONLY = "Only an administrator manages accounts."
_READ_ONLY = "This token may only read. Create one that may write on the API tokens page."


class Right(StrEnum):
    READ = "read"
    WRITE_OWN = "write_own"  # a change that concerns the visitor alone: leaving the project, or asking for its PDF
    REPLY = "reply"  # to a checker's comment
    EDIT = "edit"
    CHECK = "check"
    MANAGE = "manage"


_ROLES_WITH = {
    Right.READ: tuple(Role),
    Right.WRITE_OWN: tuple(Role),
    Right.REPLY: (Role.OWNER, Role.ENGINEER, Role.CHECKER),
    Right.EDIT: (Role.OWNER, Role.ENGINEER),
    Right.CHECK: (Role.OWNER, Role.CHECKER),
    Right.MANAGE: (Role.OWNER,),
}


# One row, with the right to it


def get_project(request: HttpRequest, pk: int | str, right: Right) -> Project:
    project = _get_or_404(projects_for(request.user), pk)
    _require(request, project, right)
    return project


def get_project_even_if_deleted(request: HttpRequest, pk: int | str, right: Right) -> Project:
    projects = Project.with_deleted.filter(pk__in=_memberships_of(request.user).values("project"))
    project = _get_or_404(projects, pk)
    _require(request, project, right)
    return project


def get_section(request: HttpRequest, pk: int | str, right: Right) -> Section:
    return _get_in_project(request, sections_for(request.user), pk, right)


def get_layout(request: HttpRequest, pk: int | str, right: Right) -> Layout:
    return _get_in_project(request, layouts_for(request.user), pk, right)


def get_member(
    request: HttpRequest, pk: int | str, right: Right, *, kind: MemberKind | None = MemberKind.MEMBER
) -> Member:
    return _get_in_project(request, members_for(request.user, kind=kind), pk, right)


def get_tendon_schedule(request: HttpRequest, pk: int | str, right: Right) -> Member:
    return get_member(request, pk, right, kind=MemberKind.TENDON_SCHEDULE)


def get_row_even_if_deleted(request: HttpRequest, kind: str, pk: int | str, right: Right) -> Member | Section | Layout:
    """A row of one of the `KINDS`, in a project that is not itself deleted."""
    rows: QuerySet[Member | Section | Layout] = KINDS[kind].with_deleted.filter(project__in=projects_for(request.user))
    if KINDS[kind] is Member:
        rows = rows.filter(kind=kind)
    return _get_in_project(request, rows.select_related("project"), pk, right)


def get_run(
    request: HttpRequest,
    pk: UUID | str,
    right: Right,
    *,
    status_only: bool = False,
    kind: MemberKind | None = MemberKind.MEMBER,
) -> Run:
    """`status_only` leaves out the document and the result, which polling does not need.

    Otherwise the request takes its turn if the result is large, and that may raise `Busy`.
    """
    runs = runs_for(request.user, kind=kind)
    run = _get_or_404(runs if status_only else runs.defer(None).defer("result"), pk)
    _require(request, run.member.project, right)
    if not status_only:
        load_result(run)
    return run


def get_run_of_either_kind(request: HttpRequest, pk: UUID | str, right: Right, *, status_only: bool = False) -> Run:
    return get_run(request, pk, right, status_only=status_only, kind=EITHER_KIND)


def get_tendon_schedule_run(request: HttpRequest, pk: UUID | str, right: Right, *, status_only: bool = False) -> Run:
    return get_run(request, pk, right, status_only=status_only, kind=MemberKind.TENDON_SCHEDULE)


def get_project_run(request: HttpRequest, pk: UUID | str, right: Right) -> ProjectRun:
    project_runs = ProjectRun.objects.filter(project__in=projects_for(request.user))
    return _get_in_project(request, project_runs.select_related("project", "created_by"), pk, right)


def get_jack(request: HttpRequest, pk: int | str, right: Right) -> Jack:
    return _get_in_project(request, jacks_for(request.user), pk, right)


def get_pdf_job(request: HttpRequest, pk: UUID, right: Right) -> Binder:
    """The job that prints a project's PDF, without the bytes of the file."""
    pdf_jobs = Binder.objects.filter(project__in=projects_for(request.user)).defer("pdf")
    return _get_in_project(request, pdf_jobs.select_related("project", "created_by"), pk, right)


def get_token(request: HttpRequest, pk: int | str) -> ApiToken:
    """One of the visitor's own tokens."""
    return _get_or_404(tokens_for(request.user), pk)


def get_account(request: HttpRequest, pk: int) -> User:
    """Any active account, for the administrator alone."""
    require_administrator(request)
    return get_object_or_404(User, pk=pk, is_active=True)


def get_account_even_if_deactivated(request: HttpRequest, pk: int | str) -> User:
    return _get_or_404(all_accounts(request), pk)


def get_anyones_token(request: HttpRequest, pk: int | str) -> ApiToken:
    return _get_or_404(all_tokens(request), pk)


# The rows of a list


def projects_for(user: Visitor, right: Right = Right.READ) -> QuerySet[Project]:
    return Project.objects.filter(pk__in=_memberships_of(user).filter(role__in=_ROLES_WITH[right]).values("project"))


def deleted_projects_for(user: Visitor) -> QuerySet[Project]:
    """The deleted projects that the user owns, the latest deletion first."""
    owned = _memberships_of(user).filter(role__in=_ROLES_WITH[Right.MANAGE]).values("project")
    deleted = Project.with_deleted.filter(pk__in=owned).exclude(deleted_at=None)
    return deleted.select_related("deleted_by").order_by("-deleted_at")


def sections_for(user: Visitor) -> QuerySet[Section]:
    return Section.objects.filter(project__in=projects_for(user)).select_related("project")


def layouts_for(user: Visitor) -> QuerySet[Layout]:
    return Layout.objects.filter(project__in=projects_for(user)).select_related("project")


def members_for(user: Visitor, *, kind: MemberKind | None = MemberKind.MEMBER) -> QuerySet[Member]:
    members = Member.objects.filter(project__in=projects_for(user)).select_related("project", "section", "layout")
    return members.filter(kind=kind) if kind else members


def tendon_schedules_for(user: Visitor) -> QuerySet[Member]:
    return members_for(user, kind=MemberKind.TENDON_SCHEDULE)


def runs_for(user: Visitor, *, kind: MemberKind | None = MemberKind.MEMBER) -> QuerySet[Run]:
    """Newest first, without their documents and results: lists use `summary`."""
    runs = Run.objects.filter(member__project__in=projects_for(user), member__deleted_at=None)
    if kind:
        runs = runs.filter(member__kind=kind)
    runs = runs.select_related("member__project", "created_by", "review", "recheck", "site_outcome")
    return runs.defer("document", "result", "member__document")


def jacks_for(user: Visitor) -> QuerySet[Jack]:
    return Jack.objects.filter(project__in=projects_for(user)).select_related("project")


def tokens_for(user: Visitor) -> QuerySet[ApiToken]:
    """The user's tokens that are not revoked."""
    return ApiToken.objects.filter(user=user.pk, revoked_at=None) if user.is_active else ApiToken.objects.none()


def all_accounts(request: HttpRequest) -> QuerySet[User]:
    """For an administrator alone. The names in an imported project are no accounts."""
    require_administrator(request, ADMINISTRATOR_ONLY)
    return User.objects.exclude(username__startswith=placeholder_users.PREFIX).order_by("-is_active", "username")


def all_tokens(request: HttpRequest) -> QuerySet[ApiToken]:
    """Everyone's tokens that are not revoked, for an administrator alone."""
    return ApiToken.objects.filter(user__in=all_accounts(request), revoked_at=None).select_related("user")


# The visitor


def signed_in(user: Visitor) -> User:
    """The account behind a request."""
    if not isinstance(user, User):
        raise PermissionDenied("Sign in first.")
    return user


def user_of_token(token: ApiToken) -> User:
    """The token's user, to whom every function here then applies the token's limits."""
    vars(token.user)["_token"] = token
    return token.user


def may(request: HttpRequest, project: Project, right: Right) -> bool:
    """Whether a page should offer what needs the right. The view that does it checks by its own `get_` call."""
    token = _token_of(request.user)
    if token and token.read_only and right != Right.READ:
        return False
    return _role_in(request, project) in _ROLES_WITH[right]


def is_administrator(user: Visitor) -> bool:
    return isinstance(user, User) and user.is_active and user.is_staff


def require_administrator(request: HttpRequest, message: str = "") -> None:
    refuse_limited_token(request)
    if not is_administrator(request.user):
        raise PermissionDenied(message)


def refuse_limited_token(request: HttpRequest) -> None:
    """For what lies outside any one project: a limited token must not make itself a wider one."""
    token = _token_of(request.user)
    if token and (token.read_only or token.project_id):
        raise PermissionDenied("This token is limited to one project or to reading. Use one without limits for this.")


def _get_in_project(request: HttpRequest, rows: QuerySet[InProject], pk: int | str | UUID, right: Right) -> InProject:
    row = _get_or_404(rows, pk)
    _require(request, row.project, right)
    return row


def _get_or_404(rows: QuerySet[AnyModel], pk: int | str | UUID) -> AnyModel:
    try:
        row = rows.filter(pk=pk).first()
    except (ValueError, ValidationError):  # not an id at all
        row = None
    if row is None:
        raise Http404(f"There is no such {rows.model._meta.verbose_name}, or you do not have access to it.")
    return row


def _require(request: HttpRequest, project: Project, right: Right) -> None:
    # The row was found among the visitor's own projects, so the right to read it takes no further query.
    if right == Right.READ or may(request, project, right):
        return
    role = _role_in(request, project)
    if role is None:
        raise Http404("There is no such project, or you do not have access to it.")
    if role in _ROLES_WITH[right]:
        raise PermissionDenied(_READ_ONLY)
    needed = " or ".join(_ROLES_WITH[right])
    raise PermissionDenied(f"This needs the role {needed}, and yours in this project is {role}. Ask one of its owners.")


def _role_in(request: HttpRequest, project: Project) -> Role | None:
    """One query for a whole request, however often it is asked. A project that is new since then takes another."""
    roles: dict[int, str] = vars(request).setdefault("_roles", {})
    if project.pk not in roles:
        roles.update(_memberships_of(request.user).values_list("project", "role"))
    return Role(roles[project.pk]) if project.pk in roles else None


def _memberships_of(user: Visitor) -> QuerySet[Membership]:
    if not user.is_active:
        return Membership.objects.none()
    memberships = Membership.objects.filter(user=user.pk)
    token = _token_of(user)
    return memberships.filter(project=token.project_id) if token and token.project_id else memberships


def _token_of(user: Visitor) -> ApiToken | None:
    return getattr(user, "_token", None)
