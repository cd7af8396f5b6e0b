"""A reading keeps its range, an entry its author's name, and a project's run the runs that it took over.

Older readings were judged by their project's range, so they get that. Older entries get their author's present name.
The outcomes need the engine, and are filled in once all migrations have run (`projects/apps.py`).
"""

from typing import Any

from django.conf import settings
from django.db import migrations, models

from projects.fields import VerbatimJSONField

DEFAULT_TOLERANCE_PERCENT = 7.0
IMPORTED = "imported:"
ENTRIES = ("stressingsetup", "stressingreading")


def fill_entries(apps: Any, schema_editor: Any) -> None:
    readings = apps.get_model("projects", "stressingreading").objects
    readings.update(tolerance_percent=DEFAULT_TOLERANCE_PERCENT)
    for each in apps.get_model("projects", "sitesettings").objects.all():
        readings.filter(run__member__project=each.project_id).update(tolerance_percent=each.tolerance_percent)
    for user in apps.get_model(settings.AUTH_USER_MODEL).objects.all():
        name = f"{user.first_name} {user.last_name}".strip() or user.username
        account = "(imported)" if user.username.startswith(IMPORTED) else user.username
        for model in ENTRIES:
            entries = apps.get_model("projects", model).objects.filter(created_by=user)
            entries.update(author_name=name, author_account=account)
    if schema_editor.connection.vendor == "postgresql":
        schema_editor.connection.check_constraints()  # it alters no table while checks are pending


def key() -> tuple[str, Any]:
    return "id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")


class Migration(migrations.Migration):
    dependencies = [("projects", "0013_account_events")]

    operations = [
        *(
            migrations.AddField(model, name, models.TextField(blank=True, default=""))
            for model in ENTRIES
            for name in ("author_name", "author_account")
        ),
        migrations.AddField("stressingreading", "tolerance_percent", models.FloatField(blank=True, null=True)),
        migrations.CreateModel(
            name="SiteOutcome",
            fields=[
                key(),
                ("run", models.OneToOneField("projects.run", models.CASCADE, related_name="site_outcome")),
                ("engine_version", models.CharField(max_length=40)),
                ("pulls", models.PositiveIntegerField()),
                ("passed", VerbatimJSONField()),
                ("failed", VerbatimJSONField()),
            ],
        ),
        migrations.CreateModel(
            name="KeptRun",
            fields=[
                key(),
                ("project_run", models.ForeignKey("projects.projectrun", models.CASCADE, related_name="kept_runs")),
                ("run", models.ForeignKey("projects.run", models.CASCADE, related_name="+")),
            ],
        ),
        migrations.RunPython(fill_entries, migrations.RunPython.noop),
    ]
