"""The check of a run: submitting it, comments beside its working, and returning it."""

from collections import defaultdict
from collections.abc import Callable
from typing import Any
from uuid import UUID

from django.contrib import messages
from django.core.exceptions import BadRequest
from django.http import HttpRequest, HttpResponse
from django.middleware.csrf import get_token
from django.shortcuts import redirect, render
from django.template.loader import get_template
from django.urls import reverse
from django.utils.safestring import mark_safe
from django.views.decorators.http import require_POST, require_safe

from projects.checking import lines, reviews, revisions, threads
from projects.checking.comments import may_close
from projects.checking.pages import tendon_schedules
from projects.common import access, placeholder_users
from projects.common.access import Right
from projects.errors import Conflict, Refusal
from projects.models import Comment, Review, ReviewState, Run
from projects.runs.background import require_finished, result_of
from projects.runs.calculation import is_current
from projects.runs.pages.verdict import verdict_context
from projects.runs.sheets import verified_words
from reports.common.symbols import symbols_of
from reports.tables.inputs import input_blocks
from reports.working.typeset import working_html


@require_safe
def detail(request: HttpRequest, pk: UUID) -> HttpResponse:
    return check_page(request, access.get_run_of_either_kind(request, pk, Right.READ), _line(request.GET.get("line")))


@require_POST
def submit(request: HttpRequest, pk: UUID) -> HttpResponse:
    run = access.get_run_of_either_kind(request, pk, Right.EDIT)
    user = access.signed_in(request.user)
    return attempt(request, run, lambda: reviews.submit(run, user, request.POST.get("note", "")))


@require_POST
def comment(request: HttpRequest, pk: UUID) -> HttpResponse:
    run = access.get_run_of_either_kind(request, pk, Right.CHECK)
    user = access.signed_in(request.user)
    line = _line(request.POST.get("line"))
    return attempt(request, run, lambda: reviews.comment(run, user, request.POST.get("text", ""), line), line)


@require_POST
def verify_source(request: HttpRequest, pk: UUID, index: int) -> HttpResponse:
    run = access.get_run_of_either_kind(request, pk, Right.CHECK)
    user = access.signed_in(request.user)
    return attempt(request, run, lambda: reviews.verify_source(run, user, index), place=f"#source-{index}")


@require_POST
def withdraw_verification(request: HttpRequest, pk: UUID, index: int) -> HttpResponse:
    run = access.get_run_of_either_kind(request, pk, Right.CHECK)
    user = access.signed_in(request.user)
    return attempt(request, run, lambda: reviews.withdraw_verification(run, user, index), place=f"#source-{index}")


@require_POST
def send_back(request: HttpRequest, pk: UUID) -> HttpResponse:
    run = access.get_run_of_either_kind(request, pk, Right.CHECK)
    user = access.signed_in(request.user)
    return attempt(request, run, lambda: reviews.send_back(run, user, request.POST.get("note", "")))


def _line(text: str | None) -> int | None:
    if text and not (text.isdecimal() and len(text) < 10):
        raise BadRequest("A line is given by its number.")
    return int(text) if text else None


def attempt(
    request: HttpRequest, run: Run, action: Callable[[], object], line: int | None = None, place: str = ""
) -> HttpResponse:
    """Afterwards the page opens at the `line` of the working, or else at the fragment `place`."""
    try:
        action()
    except Refusal as refusal:
        return check_page(request, run, line, refusal)
    return redirect(reverse("run-check", args=[run.pk]) + (f"#line-{line}" if line else place))


def check_page(request: HttpRequest, run: Run, line: int | None, refusal: Refusal | None = None) -> HttpResponse:
    """`line` is the one whose comment form is open."""
    try:
        require_finished(run)
    except Conflict as conflict:
        messages.warning(request, str(conflict))
        return redirect("run-detail", run.pk)
    review = reviews.review_of(run)
    user = access.signed_in(request.user)
    imported = placeholder_users.is_imported(run)
    waiting = bool(review and review.state == ReviewState.SUBMITTED) and not imported
    own = bool(review and reviews.is_own(run, review, user))
    project = run.member.project
    may_decide = waiting and not own and access.may(request, project, Right.CHECK)
    history = list(reviews.all_reviews().filter(member=run.member_id))
    comments = list(threads.comments_of(review)) if review else []
    live = bool(comments) and not imported and not _approved_since(review, history)
    earlier = revisions.previous(run)
    context = {
        "run": run,
        "member": run.member,
        **verdict_of_run(run, verified_words(run)),
        "review": review,
        "current": is_current(run),
        "waiting": waiting,
        "imported": imported,
        "own": own,
        "may_decide": may_decide,
        "comments": comments,
        "open_count": sum(comment.closed_at is None for comment in comments) if live else 0,
        "may_reply": live and access.may(request, project, Right.REPLY),
        "may_close": live and access.may(request, project, Right.CHECK) and may_close(history[0], user),
        "open_line": line if line and line <= len(lines.titles_of(run)) else None,
        "typed": request.POST,
        "refusal": refusal,
        "history": history,
        "difference": earlier and revisions.difference(earlier, run),
        "earlier_review": earlier and reviews.review_of(earlier),
    }
    own_comments = [comment for comment in comments if comment.review == review]
    status = 409 if isinstance(refusal, Conflict) else 400 if refusal else 200
    if run.member.is_tendon_schedule:
        context |= tendon_schedules.list_context(run, own_comments)
        return render(request, "checking/tendon_schedule.html", context, status=status)
    result = result_of(run)
    context["inputs"] = input_blocks(run.document, symbols_of(result))
    context["working"] = mark_safe(working_html(result, _remarks(request, own_comments, context)))
    return render(request, "checking/check.html", context, status=status)


def verdict_of_run(run: Run, verified: dict[int, str]) -> dict[str, Any]:
    """What the templates of a verdict and of the sources read."""
    if run.member.is_tendon_schedule:
        return tendon_schedules.verdict_context(run, verified)
    return verdict_context(result_of(run), verified)


def _approved_since(review: Review | None, history: list[Review]) -> bool:
    """Whether this revision or a later one is approved, after which its comments no longer change."""
    since = [each for each in history if review and each.revision >= review.revision]
    return any(each.state == ReviewState.APPROVED for each in since)


def _remarks(request: HttpRequest, comments: list[Comment], context: dict[str, Any]) -> Callable[[int], str]:
    template = get_template("checking/_remarks.html")
    by_line = defaultdict(list)
    for remark in comments:
        by_line[remark.line].append(remark)
    shared = context | {
        "csrf_token": get_token(request),
        "user": request.user,
        "here": reverse("run-check", args=[context["run"].pk]),
    }
    return lambda line: template.render(shared | {"line": line, "remarks": by_line[line]})
