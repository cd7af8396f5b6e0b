"""The calculation sheet of a run."""

from django.utils import timezone
from django.utils.text import slugify

from projects.common.names import signature_on
from projects.models import IssuedSheet, Review, Run, VerifiedSource
from projects.runs.background import result_of
from projects.teams.projects import with_project
from reports.common.printing import TitleBlock


def run_sheet(run: Run, paper: str | None = None, short: bool = False, appendix: bool = False) -> bytes:
    """The stored PDF of an approved run, whatever the paper asked for; else a sheet marked as not checked.

    Only the full sheet is issued, so the short one and one with the appendix are never signed.
    """
    if not short and not appendix and (issued := IssuedSheet.objects.filter(review__run=run).first()):
        return bytes(issued.pdf)
    from reports.sheet import sheet_pdf  # WeasyPrint takes a second to load

    return sheet_pdf(
        run.document, result_of(run), title_block_of(run), paper, short, verified=verified_words(run), appendix=appendix
    )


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
