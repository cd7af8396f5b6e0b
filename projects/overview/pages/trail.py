"""Who did what in a project, or to one of its members."""

from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe

from projects.common import access, audit
from projects.common.access import Right

ENTRIES_PER_PAGE = 100


@require_safe
def index(request: HttpRequest, pk: int) -> HttpResponse:
    project = access.get_project(request, pk, Right.READ)
    chosen = request.GET.get("member")
    member = None if chosen is None else access.get_member(request, chosen, Right.READ, kind=access.EITHER_KIND)
    entries = Paginator(audit.entries_of(project, member), ENTRIES_PER_PAGE).get_page(request.GET.get("page"))
    context = {
        "project": project,
        "member": member,
        "entries": entries,
        "names_from_upgrade": any(entry.name_from_upgrade for entry in entries),
    }
    return render(request, "overview/trail.html", context)
