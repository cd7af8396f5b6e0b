"""The mail server that sends password links."""

from typing import Any
from urllib.parse import unquote, urlsplit

from django.core.exceptions import ImproperlyConfigured

PORTS = {"smtp": 587, "smtps": 465, "smtp+plain": 25}


def mail_settings(url: str, sender: str) -> dict[str, Any]:
    if not url:
        return {"EMAIL_HOST": ""}
    try:
        parts = urlsplit(url)
        port = parts.port or PORTS.get(parts.scheme)
    except ValueError:
        parts = urlsplit("")
        port = None
    if parts.scheme not in PORTS or not parts.hostname:
        raise ImproperlyConfigured(
            "TENDONBOOK_SMTP_URL must look like smtp://USER:PASSWORD@HOST:587, or begin with smtps:// or smtp+plain://."
        )
    if "@" not in sender:
        raise ImproperlyConfigured("With TENDONBOOK_SMTP_URL, set TENDONBOOK_MAIL_FROM to the sender's address.")
    return {
        "EMAIL_HOST": parts.hostname,
        "EMAIL_PORT": port,
        "EMAIL_HOST_USER": unquote(parts.username or ""),
        "EMAIL_HOST_PASSWORD": unquote(parts.password or ""),
        "EMAIL_USE_TLS": parts.scheme == "smtp",
        "EMAIL_USE_SSL": parts.scheme == "smtps",
        "EMAIL_TIMEOUT": 20,
        "DEFAULT_FROM_EMAIL": sender,
    }
