"""Printing a run's stressing schedule and record."""

from dataclasses import asdict, replace
from typing import Any

from django.utils import timezone

from losses.validation.advice.wording import named
from projects.common.names import signature_on
from projects.jobs.orders import Order
from projects.jobs.rechecks import recheck_of
from projects.jobs.waiting import Waiter
from projects.models import Jack, RecheckState, Review, Run
from projects.runs.background import schedule_result_of
from projects.runs.sheets import title_block_of
from projects.site import long_records
from projects.site.stressing import RunOnSite
from projects.site.types import SiteRecord
from reports.common.notation import counted
from reports.common.printing import TitleBlock
from reports.common.review_states import state_words
from reports.documents.stressing_sheet import StressingSheetKind, stressing_pdf

MAX_MARKS_NAMED = 8


def cautions(run: Run, data: SiteRecord) -> list[str]:
    """Why a crew should not work from this run."""
    found = []
    noun = run.member.get_kind_display()
    state = data["run_state"]
    if state.startswith("Superseded"):
        found.append("SUPERSEDED: a later revision of the calculation is approved.")
    elif state != "Approved":
        found.append(f"NOT APPROVED: the state of the calculation is “{state_words(state)}”.")
    if data["out_of_date"]:
        found.append(f"OUT OF DATE: the {noun} has changed since this run.")
    if (recheck := recheck_of(run)) and recheck.raises_doubt:
        doubt = "gives other figures" if recheck.state == RecheckState.DIFFERS else f"does not pass the {noun}"
        found.append(f"CHECK AGAIN: an earlier engine made this run, and today's engine {doubt}.")
    if not run.member.is_tendon_schedule and (failures := run.summary["failed_checks"]):
        found.append(f"FAILS: the member fails {counted(failures, 'check')} in this run.")
    marks = schedule_result_of(run)["marks"] if run.member.is_tendon_schedule else []
    if failed := [mark["mark"] for mark in marks if not mark["passed"]]:
        found.append(f"STEEL OVERSTRESSED: the elongation list fails {named('mark', failed, MAX_MARKS_NAMED)}.")
    return found


def describe(jack: Jack) -> dict[str, Any]:
    calibration = jack.calibration
    points = "; ".join(f"{point['force']} at {point['pressure']}" for point in calibration.get("points") or [])
    return {
        "pk": jack.pk,
        "name": jack.name,
        "gauge": jack.gauge,
        "calibrated_on": jack.calibrated_on.isoformat() if jack.calibrated_on else "",
        "strand_length": calibration["strand_length"],
        "single_strand": calibration.get("single_strand"),
        "calibration": points or f"Ram area {calibration['ram_area']}",
        "withdrawn": jack.withdrawn_at is not None,
    }


def sheet(waiter: Waiter, site: RunOnSite, kind: StressingSheetKind, paper: str | None = None) -> bytes:
    """The title block is that of the calculation; the site's own signatures go at the foot of the record."""
    is_long = long_records.is_long(site, site.readings)
    data = site.record(labels=() if is_long else None)
    title_block = title_block_of(site.run)
    if data["run_state"] == "Approved":
        review = Review.objects.get(run=site.run)
        decided = timezone.localdate(review.decided_at).isoformat() if review.decided_at else None
        title_block = replace(title_block, checked=signature_on(review, "checker"), checked_date=decided)
    printed = timezone.localtime().strftime("%Y-%m-%d %H:%M %Z")
    jacks = [describe(site.jacks[pk]) for pk in data["jacks"]]
    arguments = {
        "kind": kind,
        "data": data,
        "jacks": jacks,
        "title_block": asdict(title_block),
        "cautions": cautions(site.run, data),
        "paper": paper,
    }
    title = f"Printing the stressing {kind}"
    if is_long:
        return waiter.get(
            Order(print_long_sheet, arguments, title, depends_on=waiter.ticket, incidental={"printed": printed})
        )
    return waiter.get(Order(print_sheet, arguments, title, incidental={"printed": printed}))


def print_sheet(title_block: dict[str, Any], **arguments: Any) -> bytes:
    return stressing_pdf(title_block=TitleBlock(**title_block), **arguments)


def print_long_sheet(data: SiteRecord, **arguments: Any) -> bytes:
    """The request has left the rows out of `data`."""
    site = RunOnSite(long_records.stored_run(data["run"]))
    whole = site.record()
    arguments["jacks"] = [describe(site.jacks[pk]) for pk in whole["jacks"]]
    return print_sheet(data=whole, **arguments)
