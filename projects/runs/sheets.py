"""The calculation sheet of a run or a document, which a worker prints."""

from dataclasses import asdict
from datetime import timedelta
from typing import Any

from django.utils import timezone
from django.utils.text import slugify

import losses
from projects.common.names import signature_on
from projects.jobs.calculators import calculator_of
from projects.jobs.orders import BRIEFLY, INDEFINITELY, Order
from projects.jobs.sizes import is_large
from projects.jobs.waiting import Waiter
from projects.models import IssuedSheet, Review, Run, VerifiedSource
from projects.runs.background import either_result_of, require_finished
from projects.teams.projects import with_project
from reports.common.printing import TitleBlock, default_paper

_PRINTING = "Printing the sheet"


def run_sheet(waiter: Waiter, run: Run, paper: str | None = None, short: bool = False, appendix: bool = False) -> bytes:
    """The stored PDF of an approved run, whatever the paper asked for; else a sheet marked as not checked.

    Only the full sheet is issued, so the short one and one with the appendix are never signed.
    """
    if not short and not appendix and (issued := issued_pdf(run)):
        return issued
    return waiter.get(sheet_order(run, paper, short, appendix))


def issued_pdf(run: Run) -> bytes | None:
    issued = IssuedSheet.objects.filter(review__run=run).first()
    return bytes(issued.pdf) if issued else None


def sheet_order(run: Run, paper: str | None = None, short: bool = False, appendix: bool = False) -> Order:
    """A finished run never changes, so the arguments name all that its sheet shows, and a kept sheet is never stale."""
    require_finished(run)
    paper = paper or default_paper({"unit_system": run.document["units"]})
    arguments = _arguments(run, title_block_of(run), paper, verified_words(run)) | {
        "short": short,
        "appendix": appendix,
    }
    variant = paper + sheet_suffix(short, appendix)
    return Order(print_run, arguments, _PRINTING, large=prints_long(run), keep=INDEFINITELY, sheet_of=(run.pk, variant))


def signed_sheet(waiter: Waiter, run: Run, title_block: TitleBlock, paper: str, verified: dict[int, str]) -> bytes:
    """The sheet for an approval to issue. No route gives it out until the approval is stored."""
    return waiter.get(
        Order(print_run, _arguments(run, title_block, paper, verified), _PRINTING, large=prints_long(run))
    )


def document_order(
    document: Any, title_block: TitleBlock, paper: str | None, short: bool, appendix: bool, keep: timedelta = BRIEFLY
) -> Order:
    """The sheet of a document that is not stored."""
    options = {"paper": paper, "short": short, "appendix": appendix}
    arguments = {"document": document, "title_block": asdict(title_block), **options}
    return Order(print_document, arguments, _PRINTING, large=is_large(document), keep=keep)


def prints_long(run: Run) -> bool:
    return calculator_of(run.member.kind).is_long_to_print(run.document)


def _arguments(run: Run, title_block: TitleBlock, paper: str, verified: dict[int, str]) -> dict[str, Any]:
    return {"run_id": str(run.pk), "title_block": asdict(title_block), "paper": paper, "verified": verified}


def print_run(run_id: str, title_block: dict[str, Any], verified: dict[Any, str], **options: Any) -> bytes:
    run = Run.objects.select_related("member").defer("member__document").get(pk=run_id)
    by_index = {int(index): words for index, words in verified.items()}  # JSON has made the keys text
    calculator = calculator_of(run.member.kind)
    return calculator.sheet_pdf(run.document, either_result_of(run), TitleBlock(**title_block), by_index, **options)


def print_document(document: Any, title_block: dict[str, Any], **options: Any) -> bytes:
    from reports.sheet import sheet_pdf  # only a process that prints needs to load all this

    return sheet_pdf(document, losses.calculate(document).to_dict(), TitleBlock(**title_block), **options)


def verified_words(run: Run) -> dict[int, str]:
    """Who verified each source against the office's copy, and when, by its index in the result's `sources`."""
    return {
        row.source: f"{signature_on(row, 'verifier')}, {timezone.localdate(row.verified_at).isoformat()}"
        for row in VerifiedSource.objects.filter(review__run=run)
    }


def title_block_of(run: Run) -> TitleBlock:
    """Without a checker: only approval signs a sheet."""
    review = Review.objects.filter(run=run).first()
    title_block = TitleBlock(
        member=run.document["name"],
        by=signature_on(review or run, "author"),
        date=timezone.localdate(run.created_at).isoformat(),
        run_id=str(run.pk),
        revision=str(review.revision) if review else None,
    )
    return with_project(title_block, run.member.project)


def sheet_filename(run: Run, short: bool = False, appendix: bool = False) -> str:
    name = slugify(run.document["name"], allow_unicode=True)[:60] or "sheet"
    return f"{name}-{str(run.pk)[:8]}{sheet_suffix(short, appendix)}.pdf"


def sheet_suffix(short: bool, appendix: bool) -> str:
    return ("-short" if short else "") + ("-with-appendix" if appendix else "")
