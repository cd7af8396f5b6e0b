"""Clearing away what has expired. The sweep calls this from time to time, so there is no scheduler to set up."""

from django.contrib.sessions.backends.db import SessionStore

from projects.common import unfinished_imports
from projects.jobs import order_jobs, presence

_SECONDS_FOR_IMPORTS = 2  # a request may be doing the sweep


def tidy() -> None:
    order_jobs.clear_expired()
    presence.forget_old()
    unfinished_imports.clear_abandoned(_SECONDS_FOR_IMPORTS)
    SessionStore.clear_expired()
