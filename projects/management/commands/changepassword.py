"""Django's `changepassword`, which here counts as a reset: it is logged, and revokes the account's tokens."""

import getpass
from typing import Any

from django.contrib.auth.management.commands import changepassword
from django.contrib.auth.models import User

from projects.accounts.passwords import record_password_set


class Command(changepassword.Command):
    def handle(self, *args: Any, **options: Any) -> Any:
        message = super().handle(*args, **options)
        record_password_set(User.objects.get(username=options["username"] or getpass.getuser()))
        return message
