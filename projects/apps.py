from typing import Any

from django.apps import AppConfig
from django.db import connection
from django.db.migrations.executor import MigrationExecutor
from django.db.models.signals import post_migrate


class ProjectsConfig(AppConfig):
    name = "projects"

    def ready(self) -> None:
        post_migrate.connect(_finish_upgrade, sender=self)


def _finish_upgrade(**signal: Any) -> None:
    """What needs today's engine and models, which a migration must not use. Each start of the server migrates."""
    from projects.site.earlier_records import judge_stale_records

    if "plan" not in signal:  # the tables were only emptied
        return
    executor = MigrationExecutor(connection)
    if not executor.migration_plan(executor.loader.graph.leaf_nodes()):
        judge_stale_records()
