"""The home page, with a person's projects and what waits for them, and a project's settings."""

from django.contrib import messages
from django.db.models import Count, Q
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse

from projects.checking.waiting import waiting_for
from projects.common import access
from projects.common.access import Right
from projects.common.pages.confirmation import confirm
from projects.common.pages.forms import posted, refusals_shown_on
from projects.models import MemberKind
from projects.teams.pages.forms import ProjectForm
from projects.teams.projects import create_project, settings_of, update_project
from projects.trash.deletion import delete_project
from projects.trash.pages.views import offer_undo

MEMBER_COUNT = Count("members", filter=Q(members__deleted_at=None, members__kind=MemberKind.MEMBER))
_TENDON_SCHEDULE_COUNT = Count("members", filter=Q(members__deleted_at=None, members__kind=MemberKind.TENDON_SCHEDULE))


def index(request: HttpRequest) -> HttpResponse:
    form = ProjectForm(posted(request))
    if form.is_valid():
        with refusals_shown_on(form):
            project = create_project(access.signed_in(request.user), **form.cleaned_data)
            return redirect("project-detail", project.pk)
    projects = access.projects_for(request.user).order_by("name", "id")
    projects = projects.annotate(member_count=MEMBER_COUNT, tendon_schedule_count=_TENDON_SCHEDULE_COUNT)
    context = {
        "form": form,
        "projects": projects,
        "has_tendon_schedules": projects.filter(tendon_schedule_count__gt=0).exists(),
        "deleted": access.deleted_projects_for(request.user),
        "waiting": waiting_for(access.signed_in(request.user)),
    }
    return render(request, "teams/projects.html", context)


def settings(request: HttpRequest, pk: int) -> HttpResponse:
    project = access.get_project(request, pk, Right.MANAGE)
    form = ProjectForm(posted(request), initial=settings_of(project))
    if form.is_valid():
        with refusals_shown_on(form):
            update_project(project, **form.cleaned_data, user=access.signed_in(request.user))
            messages.success(request, "Saved.")
            return redirect("project-detail", pk)
    return render(request, "teams/project_settings.html", {"project": project, "form": form})


def delete(request: HttpRequest, pk: int) -> HttpResponse:
    project = access.get_project(request, pk, Right.MANAGE)
    if request.method != "POST":
        consequence = "All that is in it goes too, for everyone. An owner can restore it from the list of projects."
        return confirm(
            request, "Delete project", f"Delete “{project.name}”?", consequence, reverse("project-settings", args=[pk])
        )
    delete_project(project, user=access.signed_in(request.user))
    offer_undo(request, project)
    return redirect("project-list")
