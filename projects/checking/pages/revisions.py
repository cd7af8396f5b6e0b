"""Two runs of a member side by side."""

from uuid import UUID

from django.contrib import messages
from django.db.models import Q
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_safe

from projects.checking import reviews, revisions
from projects.common import access
from projects.common.access import Right
from projects.errors import Refusal
from projects.models import Status

RECENT_RUNS = 30  # offered beside every revision


@require_safe
def changes(request: HttpRequest, pk: UUID) -> HttpResponse:
    run = access.get_run_of_either_kind(request, pk, Right.READ)
    chosen = request.GET.get("before")
    try:
        difference = revisions.difference(
            access.get_run_of_either_kind(request, chosen, Right.READ) if chosen else None, run
        )
    except Refusal as refusal:
        messages.warning(request, str(refusal))
        return redirect("run-detail", pk)
    runs = access.runs_for(request.user, kind=access.EITHER_KIND).filter(member=run.member_id, status=Status.FINISHED)
    recent = [difference.before.pk, *runs.values_list("pk", flat=True)[:RECENT_RUNS]]
    context = {
        "run": run,
        "member": run.member,
        "difference": difference,
        "review": reviews.review_of(run),
        "earlier_review": reviews.review_of(difference.before),
        "others": runs.filter(Q(pk__in=recent) | Q(review__isnull=False)).exclude(pk=pk).select_related("review"),
    }
    return render(request, "checking/changes.html", context)
