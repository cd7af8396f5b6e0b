"""The people of a project: everyone sees them, owners change them, and anyone may leave."""

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.views.decorators.http import require_POST

from projects.common import access
from projects.common.access import Right
from projects.common.names import display_name
from projects.common.pages.confirmation import confirm
from projects.common.pages.forms import posted, refusals_shown_on
from projects.errors import Refusal
from projects.models import Role
from projects.teams.leavers import handovers_of
from projects.teams.pages.forms import PersonForm
from projects.teams.people import add_person, change_role, remove_person


def index(request: HttpRequest, pk: int) -> HttpResponse:
    project = access.get_project(request, pk, Right.MANAGE if request.method == "POST" else Right.READ)
    form = PersonForm(posted(request))
    if form.is_valid():
        with refusals_shown_on(form):
            added = add_person(project, **form.cleaned_data, by=access.signed_in(request.user))
            messages.success(request, f"{display_name(added.user)} is in this project as {added.role}.")
            return redirect("person-add", pk)
    memberships = project.memberships.select_related("user").order_by("user__username")
    context = {"project": project, "form": form, "memberships": memberships, "roles": Role.choices}
    return render(request, "teams/people.html", context | {"handovers": handovers_of(project)})


@require_POST
def set_role(request: HttpRequest, pk: int, user_pk: int) -> HttpResponse:
    project = access.get_project(request, pk, Right.MANAGE)
    person = get_object_or_404(project.people, pk=user_pk)
    role = request.POST.get("role", "")
    try:
        change_role(project, person, role, access.signed_in(request.user))
        messages.success(request, f"{display_name(person)} is in this project as {role}.")
    except Refusal as refusal:
        messages.error(request, refusal.problems[0]["message"])
    return redirect("person-add", pk)


def remove(request: HttpRequest, pk: int, user_pk: int) -> HttpResponse:
    leaving = user_pk == request.user.pk
    project = access.get_project(request, pk, Right.WRITE_OWN if leaving else Right.MANAGE)
    person = get_object_or_404(project.people, pk=user_pk)
    name = display_name(person)
    back = reverse("person-add", args=[pk])
    if request.method != "POST":
        question = f"Leave “{project.name}”?" if leaving else f"Remove {name} from “{project.name}”?"
        consequence = "The work stays in the project. Only one of its owners can give access again."
        return confirm(request, "Leave project" if leaving else "Remove", question, consequence, back)
    try:
        remove_person(project, person, access.signed_in(request.user))
    except Refusal as refusal:
        messages.error(request, str(refusal))
        return redirect(back)
    messages.success(request, f"{name} is no longer in “{project.name}”.")
    return redirect("project-list" if leaving else back)
