"""Clearing away what has expired. The sweep calls this from time to time, so there is no scheduler to set up."""

from django.contrib.sessions.backends.db import SessionStore

from projects.jobs import orders, presence


def tidy() -> None:
    orders.clear_expired()
    presence.forget_old()
    SessionStore.clear_expired()
