"""The record, one tendon at a time, for a phone.

Every button posts the form. `_check` and `_read` judge what is typed and store nothing. The others save it first, so
that moving on loses nothing. The page's script sends the same form, and takes the parts that changed from the reply.
"""

from dataclasses import replace
from typing import get_args
from urllib.parse import urlencode

from django.http import HttpRequest, HttpResponse, QueryDict
from django.shortcuts import redirect
from django.urls import reverse
from django.views.decorators.cache import never_cache

from losses import InputError
from losses.result.types import ENDS
from losses.site.plan import Plan
from losses.site.types import Seating, TendonRecord
from projects.common import access
from projects.errors import Conflict, Refusal
from projects.models import Run
from projects.site.pages.frame import get_or_post, site_page, with_plan
from projects.site.pages.reading_form import ReadingForm
from projects.site.pages.walk import Walk
from projects.site.record_outcome import standing
from projects.site.saving import save_readings
from projects.site.stressing import RunOnSite
from projects.site.types import Values
from projects.site.versioned_rows import RowChange
from reports.tables.stressing import in_sixteenths, stressing_view

MAX_FAILURES_LISTED = 30


@with_plan
@get_or_post
@never_cache
def tendon(request: HttpRequest, run: Run, plan: Plan) -> HttpResponse:
    if not plan.pulls:
        return redirect("run-stressing", run.pk)
    if request.method == "POST":
        return _posted(request, run, plan)
    walk = Walk(plan, standing(run, plan))
    asked = request.GET.get("label", "")
    label = walk.find(asked) or walk.start()
    remark = _not_found(asked) if asked and not walk.find(asked) else ""
    # Someone who may only read sends the form by GET.
    target, hindrance = _destination(walk, label, request.GET)
    return _page(request, RunOnSite(run, plan, [target]), walk, target, remark=remark or hindrance)


def _posted(request: HttpRequest, run: Run, plan: Plan) -> HttpResponse:
    label = request.POST.get("label", "")
    if all(pull.label != label for pull in plan.pulls):
        return redirect("run-stressing-tendon", run.pk)
    site = RunOnSite(run, plan, [label])
    changes = ReadingForm(site, label).read(request.POST)
    if "_check" in request.POST or "_read" in request.POST:
        walk = Walk(plan, standing(run, plan))
        return _page(request, site, walk, label, changes, keep_version=site.is_in_conflict(changes))
    try:
        saved = bool(changes) and save_readings(run, access.signed_in(request.user), changes, plan) > 0
    except (Conflict, InputError) as error:
        walk = Walk(plan, standing(run, plan))
        return _page(request, RunOnSite(run, plan, [label]), walk, label, changes, error)
    walk = Walk(plan, standing(run, plan))
    target, hindrance = _destination(walk, label, request.POST)
    query = {"label": target, "read": _seating(request, "read"), "saved": label if saved and target != label else ""}
    address = f"{reverse('run-stressing-tendon', args=[run.pk])}?{urlencode({k: v for k, v in query.items() if v})}"
    if not hindrance and "X-Requested-With" not in request.headers:
        return redirect(address)
    onward = address if target != label else ""
    return _page(request, RunOnSite(run, plan, [label]), walk, label, remark=hindrance, onward=onward)


def _destination(walk: Walk, label: str, sent: QueryDict) -> tuple[str, str]:
    """The label to show next, and why that is the same one if another was asked for."""
    if "_unread" in sent:
        found = walk.next_unread(label)
        return found or label, "" if found else "Every other tendon has been read."
    if typed := sent.get("_to") or sent.get("_find", "").strip():
        found = walk.find(typed)
        return found or label, "" if found else _not_found(typed)
    return label, ""


def _not_found(typed: str) -> str:
    return f"This record has no “{typed[:60]}”. Choose a name from the list under Go to."


def _seating(request: HttpRequest, *names: str) -> Seating | None:
    """The elongation that the first of these inputs names."""
    sent = request.POST or request.GET
    return next((each for name in names for each in get_args(Seating) if sent.get(name) == each), None)


def _usual_seating(site: RunOnSite, row: TendonRecord) -> Seating:
    """A short tendon may have no elongation left after seating."""
    return site.plan.usual_seating if row["after_seating"]["least"] is not None else "before_seating"


def _seating_read(values: Values) -> Seating | None:
    if any(end in values for end in ENDS):
        return "before_seating"
    return "after_seating" if any(f"{end}_seated" in values for end in ENDS) else None


def _page(
    request: HttpRequest,
    site: RunOnSite,
    walk: Walk,
    label: str,
    changes: list[RowChange] | None = None,
    error: Refusal | InputError | None = None,
    *,
    remark: str = "",
    onward: str = "",
    keep_version: bool = False,
) -> HttpResponse:
    """`keep_version` leaves it to the save to find out that someone else has changed the same value."""
    changes = changes or []
    version = site.readings[label].version
    problems = error.problems if error else []
    try:
        unsaved = site.merged_readings([replace(change, version=version) for change in changes])
        readable = True
    except InputError as refused:
        unsaved = {}
        readable = False
        problems = problems or refused.problems
    data = site.record(unsaved, [label])
    [row] = data["tendons"]
    chosen = _seating(request, "_read", "read")
    seating = chosen or _seating(request, "_shown") or _seating_read(row["values"]) or _usual_seating(site, row)
    [shown] = stressing_view(data)["tendons"]
    form = ReadingForm(site, label).shown(row, seating, changes, problems)
    last = request.GET.get("saved", "")
    context = {
        "tendon": shown,
        "readable": readable,
        "form": form,
        "version": changes[0].version if changes and keep_version else version,
        "chosen": chosen or "",
        "seating": seating,
        "target": shown[seating],
        "off_list": shown["off_list"].get(seating),
        "other_compared": row["verdict"] and row["verdict"]["compared"] != seating,
        "work_before": [each for each in data["operations"] if each["after_step"] == row["step"] - 1],
        "on_the_tape": in_sixteenths(row[seating]) if data["unit_system"] == "us" else None,
        "ends": [
            {"end": end, "expected": end[seating], "cell": cell}
            for end, cell in zip(shown["ends"], form["entries"], strict=True)
        ],
        "place": walk.labels.index(label) + 1,
        "previous": walk.beside(label, -1),
        "next": walk.beside(label, 1),
        "outcome": walk.outcome,
        "read": len(walk.labels) - len(walk.unread),
        "failures": walk.outcome.failed[:MAX_FAILURES_LISTED],
        "names": () if "X-Requested-With" in request.headers else site.plan.names.values(),
        "last": last if last in site.pulls else "",
        "remark": remark,
        "onward": onward,
    }
    return site_page(request, site, "tendon", data, context, error)
