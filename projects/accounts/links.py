"""Where a request comes from, and the links that are handed out in reply."""

from django.conf import settings
from django.http import HttpRequest
from django.urls import reverse


def client_ip(request: HttpRequest) -> str:
    """Forwarding headers are not believed, since a visitor can write them."""
    return str(request.META.get("REMOTE_ADDR", ""))


def password_link(request: HttpRequest, secret: str) -> str:
    path = reverse("password-reset", args=[secret])
    return settings.PUBLIC_ADDRESS + path if settings.PUBLIC_ADDRESS else request.build_absolute_uri(path)
