"""Django's `createsuperuser`, with the new administrator in the log."""

from typing import Any

from django.contrib.auth.management.commands import createsuperuser
from django.contrib.auth.models import User
from django.db.models.signals import post_save

from projects.accounts.event_log import record
from projects.models import EventKind


class Command(createsuperuser.Command):
    def handle(self, *args: Any, **options: Any) -> Any:
        post_save.connect(_record_creation, User)  # Django's command does not say whom it created
        try:
            return super().handle(*args, **options)
        finally:
            post_save.disconnect(_record_creation, User)


def _record_creation(instance: User, created: bool, **signal: Any) -> None:
    if created:
        record(instance, EventKind.CREATED, None)
        record(instance, EventKind.ADMINISTRATOR_NAMED, None)
