"""Imports build a project out of sight, so each attempt is recorded.

Runs that a project file dated in the future no longer stand above the runs made here.
"""

import uuid
from datetime import timedelta
from typing import Any

from django.db import migrations, models
from django.utils import timezone

PLACEHOLDER = "imported:"


def date_imported_runs_no_later_than_their_import(apps: Any, schema_editor: Any) -> None:
    entries = apps.get_model("projects", "AuditEntry").objects.filter(action="imported", subject_kind="project")
    imports = entries.exclude(user__username__startswith=PLACEHOLDER).values_list("project", "created_at")
    for project, imported_at in list(imports):
        for name, owner in (("Run", "member__project"), ("ProjectRun", "project")):
            rows = apps.get_model("projects", name).objects.filter(**{owner: project})
            ahead = rows.filter(created_by__username__startswith=PLACEHOLDER, created_at__gt=imported_at)
            for place, pk in enumerate(list(ahead.order_by("created_at").values_list("pk", flat=True)), 1):
                rows.filter(pk=pk).update(created_at=imported_at + timedelta(microseconds=place))


class Migration(migrations.Migration):
    dependencies = [("projects", "0014_site_ranges")]

    operations = [
        migrations.CreateModel(
            name="ProjectImport",
            fields=[
                ("id", models.UUIDField(default=uuid.uuid4, editable=False, primary_key=True, serialize=False)),
                ("request", models.CharField(db_index=True, max_length=64)),
                (
                    "state",
                    models.CharField(
                        choices=[("building", "Building"), ("done", "Done"), ("abandoned", "Abandoned")],
                        default="building",
                        max_length=10,
                    ),
                ),
                ("written_at", models.DateTimeField(default=timezone.now)),
                (
                    "project",
                    models.OneToOneField(on_delete=models.CASCADE, related_name="origin", to="projects.project"),
                ),
            ],
            options={
                "constraints": [
                    models.UniqueConstraint(
                        condition=models.Q(("state", "done")), fields=("request",), name="one_project_per_upload"
                    )
                ],
            },
        ),
        migrations.RunPython(date_imported_runs_no_later_than_their_import, migrations.RunPython.noop),
    ]
