"""Finding an issued sheet by its fingerprint."""

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe

from projects.checking import fingerprints, reviews
from projects.common.downloads import attachment
from projects.errors import Refusal
from projects.runs.calculation import is_current


@require_safe
def look_up(request: HttpRequest) -> HttpResponse:
    typed = request.GET.get("fingerprint", "")
    template = "checking/look_up.html"
    if not typed:
        return render(request, template)
    try:
        sheet = fingerprints.find(request, typed)
    except (Refusal, Http404) as error:
        status = 404 if isinstance(error, Http404) else 400
        return render(request, template, {"typed": typed, "error": str(error)}, status=status)
    context = {
        "typed": typed,
        "sheet": sheet,
        "review": sheet.review,
        "later": reviews.superseded_by(sheet.review),
        "pending": reviews.pending_after(sheet.review),
        "deleted": (deleted := fingerprints.is_deleted(sheet)),
        "current": deleted or is_current(sheet.review.run),
    }
    return render(request, template, context)


@require_safe
def pdf(request: HttpRequest, fingerprint: str) -> HttpResponse:
    try:
        sheet = fingerprints.find(request, fingerprint)
    except Refusal as refusal:
        raise Http404(str(refusal)) from None
    return attachment(bytes(sheet.pdf), "application/pdf", fingerprints.filename(sheet), ".pdf")
