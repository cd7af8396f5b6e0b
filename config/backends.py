"""The database and the broker that DATABASE_URL and REDIS_URL choose. No error repeats a URL, or its password."""

import os
from contextlib import suppress
from pathlib import Path
from typing import Any
from urllib.parse import urlsplit

import dj_database_url
from django.core.exceptions import ImproperlyConfigured

from config.data_folder import database_file
from config.embedded_broker import engine_arguments

CONNECT_SECONDS = 3


def database(url: str, folder: Path) -> dict[str, Any]:
    if not url:
        return {
            "ENGINE": "django.db.backends.sqlite3",
            "NAME": database_file(folder),
            "CONN_MAX_AGE": None,
            "OPTIONS": {
                # A deferred transaction that starts to write fails at once instead of waiting its turn.
                "transaction_mode": "IMMEDIATE",
                "timeout": 30,
                "init_command": "PRAGMA journal_mode=WAL",
            },
        }
    _check("DATABASE_URL", url, {"postgres", "postgresql"}, "postgresql://USER:PASSWORD@HOST:5432/NAME")
    found: dict[str, Any] = dict(dj_database_url.parse(url, conn_max_age=600, conn_health_checks=True))
    if not found["NAME"]:
        raise ImproperlyConfigured("DATABASE_URL names no database. End it with /NAME.")
    return found | {"OPTIONS": {"connect_timeout": CONNECT_SECONDS, **found.get("OPTIONS", {})}}


def broker(url: str, embedded: Path | None) -> tuple[str, dict[str, Any]]:
    """Celery's broker URL and transport options."""
    if embedded:
        engine_url, options = engine_arguments(embedded)
        return f"sqla+{engine_url}", options
    _check("REDIS_URL", url, {"redis", "rediss"}, "redis://:PASSWORD@HOST:6379/0")
    if urlsplit(url).scheme == "rediss" and "ssl_cert_reqs" not in url:
        url += f"{'&' if '?' in url else '?'}ssl_cert_reqs=required"  # Kombu would accept any certificate
    # A page that submits a run must hear soon that Redis is away. Workers retry by another setting.
    return url, {"socket_connect_timeout": CONNECT_SECONDS, "socket_timeout": 5, "max_retries": 0}


def number(variable: str, default: float, greatest: int) -> float:
    with suppress(ValueError):
        if 0 < (value := float(os.environ.get(variable) or default)) <= greatest:
            return value
    raise ImproperlyConfigured(f"{variable} must be a number above 0 and at most {greatest}.")


def _check(variable: str, url: str, schemes: set[str], form: str) -> None:
    with suppress(ValueError):
        parts = urlsplit(url)
        if parts.scheme in schemes and parts.port != 0:
            return
    raise ImproperlyConfigured(
        f"Cannot read {variable}. Write it as {form}, with signs in the password percent-encoded, or leave it unset."
    )
