"""Approving a run: a page that shows what is signed, and then the signing."""

import hashlib
from uuid import UUID

from django.core.exceptions import BadRequest
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_http_methods

from projects.checking import reviews
from projects.checking.pages.reviews import attempt, check_page, verdict_of_run
from projects.common import access
from projects.common.access import Right
from projects.common.names import signature_of
from projects.errors import Refusal
from projects.models import ReviewState
from projects.runs.background import either_result_of
from projects.runs.calculation import is_current
from projects.runs.sheets import verified_words
from reports.common.printing import PAPERS, default_paper


@require_http_methods(["GET", "HEAD", "POST"])
def approve(request: HttpRequest, pk: UUID) -> HttpResponse:
    """Only the confirmation's own form signs, and only while what it showed is still true."""
    run = access.get_run_of_either_kind(request, pk, Right.CHECK)
    user = access.signed_in(request.user)
    note = request.POST.get("note", "")
    paper = request.POST.get("paper") or None
    if paper not in (None, *PAPERS):
        raise BadRequest("Choose A4 or Letter.")
    try:
        review = reviews.ready_for_approval(run, user)
    except Refusal as refusal:
        return check_page(request, run, None, refusal)
    signer = signature_of(user)
    current = is_current(run)
    verified = verified_words(run)
    shown = hashlib.sha256(repr((run.pk, signer, current, verified)).encode()).hexdigest()
    confirmed = request.POST.get("confirmed")
    if confirmed == shown:
        return attempt(request, run, lambda: reviews.approve(run, user, note, paper, require_closed_comments=True))
    context = {
        "run": run,
        "member": run.member,
        "review": review,
        **verdict_of_run(run, verified),
        "signer": signer,
        "current": current,
        "superseded": reviews.all_reviews().filter(member=run.member_id, state=ReviewState.APPROVED).first(),
        "shown": shown,
        "changed": bool(confirmed),
        "note": note,
        "papers": PAPERS,
        "paper": paper or default_paper(either_result_of(run)),
    }
    return render(request, "checking/approve.html", context, status=409 if confirmed else 200)
