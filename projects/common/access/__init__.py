"""Who may see and do what. Pages and API get every row through these functions.

The people of a project see all of it, and their role says what else they may do: `require` answers 403.
To anyone else, and to a token that is limited to another project, it does not exist: 404, never 403.
"""

from enum import StrEnum
from typing import TypeVar
from uuid import UUID

from django.contrib.auth.base_user import AbstractBaseUser
from django.contrib.auth.models import AnonymousUser, User
from django.core.exceptions import PermissionDenied, ValidationError
from django.db.models import Model, QuerySet
from django.http import Http404, HttpRequest

from projects.models import ApiToken, Layout, Member, Membership, Project, ProjectRun, Role, Run, Section

Visitor = AbstractBaseUser | AnonymousUser
Row = TypeVar("Row", bound=Model)


class Right(StrEnum):
    READ = "read"
    EDIT = "edit"
    CHECK = "check"
    MANAGE = "manage"


HOLDERS = {
    Right.READ: tuple(Role),
    Right.EDIT: (Role.OWNER, Role.ENGINEER),
    Right.CHECK: (Role.OWNER, Role.CHECKER),
    Right.MANAGE: (Role.OWNER,),
}
READ_ONLY = "This token may only read. Create one that may write on the API tokens page."


def require(request: HttpRequest, project: Project, right: Right) -> None:
    if may(request, project, right):
        return
    role = role_in(request, project)
    if role is None:
        raise Http404("There is no such project, or you do not have access to it.")
    if role in HOLDERS[right]:
        raise PermissionDenied(READ_ONLY)
    needed = " or ".join(HOLDERS[right])
    raise PermissionDenied(f"This needs the role {needed}, and yours in this project is {role}. Ask one of its owners.")


def may(request: HttpRequest, project: Project, right: Right) -> bool:
    token = token_of(request.user)
    return role_in(request, project) in HOLDERS[right] and (right == Right.READ or not (token and token.read_only))


def role_in(request: HttpRequest, project: Project) -> Role | None:
    """One query for a whole request, however often it is asked. A project that is new since then takes another."""
    roles: dict[int, str] = vars(request).setdefault("_roles", {})
    if project.pk not in roles:
        roles.update(memberships_of(request.user).values_list("project", "role"))
    return Role(roles[project.pk]) if project.pk in roles else None


def acting_through(token: ApiToken) -> User:
    """The token's user, to whom every function here then applies the token's limits."""
    vars(token.user)["_token"] = token
    return token.user


def token_of(user: Visitor) -> ApiToken | None:
    return getattr(user, "_token", None)


def projects_for(user: Visitor, right: Right = Right.READ) -> QuerySet[Project]:
    return Project.objects.filter(pk__in=memberships_of(user).filter(role__in=HOLDERS[right]).values("project"))


def sections_for(user: Visitor) -> QuerySet[Section]:
    return Section.objects.filter(project__in=projects_for(user)).select_related("project")


def layouts_for(user: Visitor) -> QuerySet[Layout]:
    return Layout.objects.filter(project__in=projects_for(user)).select_related("project")


def members_for(user: Visitor) -> QuerySet[Member]:
    return Member.objects.filter(project__in=projects_for(user)).select_related("project", "section", "layout")


def runs_for(user: Visitor) -> QuerySet[Run]:
    """Newest first, without their documents and results: lists use `summary`."""
    runs = Run.objects.filter(member__project__in=projects_for(user), member__deleted_at=None)
    return runs.select_related("member__project", "created_by").defer("document", "result", "member__document")


def tokens_for(user: Visitor) -> QuerySet[ApiToken]:
    """The user's tokens that still work."""
    return ApiToken.objects.filter(user=user.pk, revoked_at=None) if user.is_active else ApiToken.objects.none()


def get_project(user: Visitor, pk: int | str) -> Project:
    return one_of(projects_for(user), pk)


def get_section(user: Visitor, pk: int | str) -> Section:
    return one_of(sections_for(user), pk)


def get_layout(user: Visitor, pk: int | str) -> Layout:
    return one_of(layouts_for(user), pk)


def get_member(user: Visitor, pk: int | str) -> Member:
    return one_of(members_for(user), pk)


def get_run(user: Visitor, pk: UUID | str) -> Run:
    return one_of(runs_for(user).defer(None), pk)


def get_run_state(user: Visitor, pk: UUID | str) -> Run:
    """Without its document and result, for polling."""
    return one_of(runs_for(user), pk)


def get_project_run(user: Visitor, pk: UUID | str) -> ProjectRun:
    return one_of(ProjectRun.objects.filter(project__in=projects_for(user)).select_related("project", "created_by"), pk)


def get_token(user: Visitor, pk: int | str) -> ApiToken:
    return one_of(tokens_for(user), pk)


def signed_in(user: Visitor) -> User:
    """The account behind a request."""
    if not isinstance(user, User):
        raise PermissionDenied("Sign in first.")
    return user


def may_create_accounts(user: Visitor) -> bool:
    return isinstance(user, User) and user.is_active and user.is_staff


def require_writing(request: HttpRequest) -> None:
    """For a change that every role may make."""
    token = token_of(request.user)
    if token and token.read_only:
        raise PermissionDenied(READ_ONLY)


def require_whole_account(request: HttpRequest) -> None:
    """For what lies outside any one project: a limited token must not make itself a wider one."""
    token = token_of(request.user)
    if token and (token.read_only or token.project_id):
        raise PermissionDenied("This token is limited to one project or to reading. Use one without limits for this.")


def memberships_of(user: Visitor) -> QuerySet[Membership]:
    if not user.is_active:
        return Membership.objects.none()
    memberships, token = Membership.objects.filter(user=user.pk), token_of(user)
    return memberships.filter(project=token.project_id) if token and token.project_id else memberships


def one_of(rows: QuerySet[Row], pk: int | str | UUID) -> Row:
    try:
        row = rows.filter(pk=pk).first()
    except (ValueError, ValidationError):  # not an id at all
        row = None
    if row is None:
        raise Http404(f"There is no such {rows.model._meta.verbose_name}, or you do not have access to it.")
    return row
