"""The question asked before something is deleted or taken away."""

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render


def confirm(request: HttpRequest, action: str, question: str, consequence: str, back: str) -> HttpResponse:
    """A page whose button, labelled `action`, posts to the same address."""
    context = {"action": action, "question": question, "consequence": consequence, "back": back}
    return render(request, "common/confirm.html", context)
