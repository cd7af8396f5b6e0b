"""Runs that a project file dated in the future no longer stand above the runs made here."""

from datetime import timedelta

from django.db import migrations

PLACEHOLDER = "imported:"


def date_imported_runs_no_later_than_their_import(apps, schema_editor):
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

    operations = [migrations.RunPython(date_imported_runs_no_later_than_their_import, migrations.RunPython.noop)]
