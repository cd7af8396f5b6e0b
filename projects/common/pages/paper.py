"""The size of paper that a visitor asks for."""

from django.core.exceptions import BadRequest
from django.http import HttpRequest

PAPERS = {"si": "A4", "us": "Letter"}


def chosen_paper(request: HttpRequest) -> str | None:
    paper = request.GET.get("paper") or None
    if paper is not None and paper not in PAPERS.values():
        raise BadRequest("Choose A4 or Letter.")
    return paper
