"""What the forms of all features share. The services judge what is typed; a form only carries it."""

from collections.abc import Iterator
from contextlib import contextmanager

from django import forms
from django.http import HttpRequest, QueryDict

from projects.errors import Refusal


def posted(request: HttpRequest) -> QueryDict | None:
    """What to bind a form to. An empty post is still a post, and must show its errors."""
    return request.POST if request.method == "POST" else None


@contextmanager
def refusals_shown_on(form: forms.Form) -> Iterator[None]:
    """Put a service's refusal beside the field that it names, and carry on after the block."""
    try:
        yield
    except Refusal as refusal:
        for problem in refusal.problems:
            form.add_error(problem["path"] if problem["path"] in form.fields else None, problem["message"])


AS_TYPED = {"autocomplete": "off", "autocapitalize": "none"}
