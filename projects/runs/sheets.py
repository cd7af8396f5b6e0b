"""The calculation sheet of a run."""

from django.utils import timezone
from django.utils.text import slugify

from projects.accounts.office import with_office
from projects.common.names import display_name
from projects.models import IssuedSheet, Review, Run
from projects.runs.background import result_of
from reports.common.printing import TitleBlock


def run_sheet(run: Run, paper: str | None = None, short: bool = False) -> bytes:
    """The stored PDF of an approved run, whatever the paper asked for; else a sheet marked as not checked.

    Only the full sheet is issued, so the short one is never signed.
    """
    if not short and (issued := IssuedSheet.objects.filter(review__run=run).first()):
        return bytes(issued.pdf)
    from reports.sheet import sheet_pdf  # WeasyPrint takes a second to load

    return sheet_pdf(run.document, result_of(run), title_block_of(run), paper, short)


def title_block_of(run: Run) -> TitleBlock:
    """Without a checker: only approval signs a sheet."""
    review = Review.objects.filter(run=run).first()
    title_block = TitleBlock(
        project=run.member.project.name,
        member=run.document["name"],
        by=review.author_name if review else display_name(run.created_by),
        date=timezone.localdate(run.created_at).isoformat(),
        run_id=str(run.pk),
        revision=str(review.revision) if review else None,
    )
    return with_office(title_block)


def sheet_filename(run: Run, short: bool = False) -> str:
    name = slugify(run.document["name"], allow_unicode=True)[:60] or "sheet"
    return f"{name}-{str(run.pk)[:8]}{'-short' if short else ''}.pdf"
