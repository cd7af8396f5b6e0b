"""A signed-in client on a throwaway database, with the product's own settings."""

import atexit
import os
import shutil
import tempfile
from functools import cache
from typing import Any

import django
from django.core.management import call_command
from django.test import Client
from django.urls import reverse


class Session:
    def __init__(self) -> None:
        folder = tempfile.mkdtemp(prefix="tendonbook-benchmarks-")
        atexit.register(shutil.rmtree, folder, ignore_errors=True)
        for name in [name for name in os.environ if name.startswith(("TENDONBOOK_", "DATABASE_URL", "REDIS_URL"))]:
            del os.environ[name]
        os.environ.update(TENDONBOOK_DATA=folder, DJANGO_SETTINGS_MODULE="config.settings")
        django.setup()
        call_command("migrate", verbosity=0)

        from django.contrib.auth.models import User

        self._user = User.objects.create_user("engineer")
        self._client = Client(headers={"host": "127.0.0.1"})
        self._client.force_login(self._user)

    def run(self, document: dict[str, Any]) -> str:
        """Stores and calculates the member. Gives the run's id."""
        from projects.members.documents import save_member
        from projects.runs.calculation import run_member
        from projects.teams.projects import create_project

        project = create_project(self._user, "Benchmarks")
        return str(run_member(save_member(project, document), self._user).pk)

    def get(self, route: str, run: str) -> bytes:
        response = self._client.get(reverse(route, args=[run]))
        if response.status_code != 200:
            raise RuntimeError(f"{route} answered {response.status_code}")
        return response.content

    def print_sheet(self, run: str) -> bytes:
        """What a worker does for a run's PDF, in this process. The route would answer again from a kept copy."""
        from projects.models import Run
        from projects.runs.sheets import sheet_order

        order = sheet_order(Run.objects.get(pk=run))
        pdf: bytes = order.function(**order.arguments)
        return pdf


@cache
def session() -> Session:
    """Django is set up once in a process."""
    return Session()
