"""The verification manual: its page, its PDF and the members of its examples."""

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils import timezone
from django.views.decorators.http import require_safe

from losses.verification.manual import verify
from losses.verification.sources import document
from projects.accounts.office import with_office
from projects.common import access
from projects.common.downloads import attachment, json_attachment
from projects.common.names import display_name
from projects.common.pages.paper import chosen_paper
from reports.common.printing import TitleBlock
from reports.documents.verification import manual_pdf
from reports.tables.verification import manual_context


@require_safe
def index(request: HttpRequest) -> HttpResponse:
    return render(request, "reference/verification.html", manual_context(verify()))


@require_safe
def pdf(request: HttpRequest) -> HttpResponse:
    paper = chosen_paper(request)
    manual = verify()
    by = display_name(access.signed_in(request.user))
    content = manual_pdf(manual, with_office(TitleBlock(by=by, date=timezone.localdate().isoformat())), paper)
    return attachment(content, "application/pdf", f"tendonbook-{manual['engine_version']}-verification", ".pdf")


@require_safe
def member_file(request: HttpRequest, name: str) -> HttpResponse:
    """`?number=` chooses among the members of an example that has several."""
    found = document(name, request.GET.get("number", "1"))
    if found is None:
        raise Http404("There is no such example.")
    return json_attachment(found, name)
