"""The verification manual: its page, its PDF and the members of its examples."""

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils import timezone
from django.views.decorators.http import require_safe

import losses
from losses.verification.sources import document
from projects.accounts.office import with_office
from projects.common import access
from projects.common.downloads import attachment, json_attachment
from projects.common.names import signature_of
from projects.common.pages.paper import chosen_paper
from projects.jobs.waiting import Waiter
from projects.reference.orders import manual_of, printed_manual
from reports.common.printing import TitleBlock
from reports.tables.verification import manual_context


@require_safe
def index(request: HttpRequest) -> HttpResponse:
    return render(request, "reference/verification.html", manual_context(manual_of(Waiter.of(request))))


@require_safe
def pdf(request: HttpRequest) -> HttpResponse:
    paper = chosen_paper(request)
    by = signature_of(access.signed_in(request.user))
    title_block = with_office(TitleBlock(by=by, date=timezone.localdate().isoformat()))
    content = printed_manual(Waiter.of(request), title_block, paper)
    return attachment(content, "application/pdf", f"tendonbook-{losses.__version__}-verification", ".pdf")


@require_safe
def member_file(request: HttpRequest, name: str) -> HttpResponse:
    """`?number=` chooses among the members of an example that has several."""
    found = document(name, request.GET.get("number", "1"))
    if found is None:
        raise Http404("There is no such example.")
    return json_attachment(found, name)
