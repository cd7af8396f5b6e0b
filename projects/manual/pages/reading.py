"""The manual's contents, its pages, and the files that they link to."""

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe

from projects.manual import contents


@require_safe
def index(request: HttpRequest) -> HttpResponse:
    return render(request, "manual/contents.html", {"groups": contents.contents()})


@require_safe
def page(request: HttpRequest, slug: str) -> HttpResponse:
    found = contents.pages().get(slug)
    if found is None:
        raise Http404
    rendered = found.rendered()
    context = {
        "page": found,
        "text": rendered.html,
        "sections": [heading for heading in rendered.headings if heading.level == 2],
        "groups": contents.contents(),
    }
    return render(request, "manual/page.html", context)


@require_safe
def file(request: HttpRequest, name: str) -> HttpResponse:
    path = contents.files().get(name)
    if path is None:
        raise Http404
    return HttpResponse(path.read_bytes(), content_type=contents.FILE_TYPES[path.suffix])
