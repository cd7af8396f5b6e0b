"""A project's page: the state of each member and tendon schedule, and the shared sections and layouts."""

from collections import Counter

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe

from projects.common import access
from projects.common.access import Right
from projects.jobs.sweeper import sweep_if_due
from projects.models import UNDER_WAY, RecheckState
from projects.overview import member_states
from projects.reference.pages.gallery import example_cards
from projects.teams.pages.projects import MEMBER_COUNT


@require_safe
def detail(request: HttpRequest, pk: int) -> HttpResponse:
    project = access.get_project(request, pk, Right.READ)
    members = list(access.members_for(request.user, kind=access.EITHER_KIND).filter(project=project))
    sweep_if_due()
    states = member_states.states_of(members)
    rows = [row for row in states if not row.member.is_tendon_schedule]
    context = {
        "project": project,
        "rows": rows,
        "tendon_schedules": [row for row in states if row.member.is_tendon_schedule],
        "counts": Counter(row.state for row in rows).most_common(),
        "verdict_counts": member_states.verdict_counts(rows),
        "earlier": sum(bool(row.run and row.run.earlier_engine) for row in states),
        "doubted": [row for row in states if row.recheck and row.recheck.raises_doubt],
        "failed_on_site": [row for row in states if row.site and row.site.failed],
        "rechecking": sum(bool(row.recheck and row.recheck.state == RecheckState.PENDING) for row in states),
        "pdf_job": project.binders.filter(created_by=request.user.pk).defer("pdf", "contents").first(),
        "under_way": project.project_runs.filter(runs__status__in=UNDER_WAY).first(),
        "sections": project.sections.annotate(uses=MEMBER_COUNT).order_by("name", "id"),
        "layouts": project.layouts.annotate(uses=MEMBER_COUNT).order_by("name", "id"),
        "examples": () if members else example_cards(),
    }
    return render(request, "overview/project.html", context)
