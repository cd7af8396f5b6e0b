"""Every signature keeps its name and its account. A comment can be answered and closed.

The account of an older row is certain, since no page changes a username. Names that a check kept stay as they are.
The trail, runs and deletions kept none, so they get today's, and the trail marks its entries as having that name.
"""

from typing import Any

import django.utils.timezone
from django.conf import settings
from django.db import migrations, models

from projects.fields import VerbatimJSONField

IMPORTED = "imported:"

#: Model, role, and the way from a row to the person.
KEPT_THEIR_NAMES = [
    ("review", "author", "run__created_by"),
    ("review", "submitter", "submitted_by"),
    ("review", "checker", "decided_by"),
    ("comment", "author", "author"),
    ("verifiedsource", "verifier", "verified_by"),
]
KEPT_NO_NAMES = [
    ("auditentry", "user", "user"),
    ("run", "author", "created_by"),
    ("projectrun", "author", "created_by"),
    *((model, "deleter", "deleted_by") for model in ("project", "member", "section", "layout")),
]


def fill_signatures(apps: Any, schema_editor: Any) -> None:
    def rows(model: str) -> Any:
        return apps.get_model("projects", model)._base_manager

    for user in apps.get_model(settings.AUTH_USER_MODEL).objects.all():
        name = f"{user.first_name} {user.last_name}".strip() or user.username
        account = "(imported)" if user.username.startswith(IMPORTED) else user.username
        for model, role, person in KEPT_THEIR_NAMES:
            rows(model).filter(**{person: user}).update(**{f"{role}_account": account})
        for model, role, person in KEPT_NO_NAMES:
            rows(model).filter(**{person: user}).update(**{f"{role}_name": name, f"{role}_account": account})
    for run, name in list(rows("review").values_list("run", "author_name")):
        rows("run").filter(pk=run).update(author_name=name)  # as its sheet has it
    rows("auditentry").exclude(user=None).exclude(user_account="(imported)").update(name_from_upgrade=True)
    if schema_editor.connection.vendor == "postgresql":
        schema_editor.connection.check_constraints()  # it makes no index while checks are pending


def text_column(model: str, name: str) -> migrations.AddField:
    return migrations.AddField(model, name, models.TextField(blank=True, default=""))


def person(**options: Any) -> Any:
    return models.ForeignKey(settings.AUTH_USER_MODEL, models.SET_NULL, null=True, related_name="+", **options)


class Migration(migrations.Migration):
    dependencies = [("projects", "0011_one_kind_of_job"), migrations.swappable_dependency(settings.AUTH_USER_MODEL)]

    operations = [
        *(text_column(model, f"{role}_name") for model, role, _ in KEPT_NO_NAMES),
        *(text_column(model, f"{role}_account") for model, role, _ in KEPT_NO_NAMES + KEPT_THEIR_NAMES),
        migrations.AddField("auditentry", "name_from_upgrade", models.BooleanField(default=False)),
        # A run's result must stay its last column. SQLite rebuilds the table to drop a default, and puts it there.
        migrations.SeparateDatabaseAndState(
            state_operations=[
                migrations.RemoveField("run", "result"),
                migrations.AddField("run", "result", VerbatimJSONField(blank=True, null=True, default=None)),
            ]
        ),
        migrations.AlterField("run", "result", VerbatimJSONField(blank=True, null=True)),
        migrations.AddField("review", "comments_left_open", models.PositiveIntegerField(blank=True, null=True)),
        migrations.AddField("comment", "closed_by", person(blank=True)),
        text_column("comment", "closer_name"),
        text_column("comment", "closer_account"),
        migrations.AddField("comment", "closed_at", models.DateTimeField(blank=True, null=True)),
        migrations.CreateModel(
            name="Reply",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("comment", models.ForeignKey("projects.comment", models.CASCADE, related_name="replies")),
                ("text", models.TextField()),
                ("author", person()),
                ("author_name", models.TextField()),
                ("author_account", models.TextField()),
                ("created_at", models.DateTimeField(default=django.utils.timezone.now)),
            ],
            options={"ordering": ["id"], "verbose_name_plural": "replies"},
        ),
        migrations.RunPython(fill_signatures, migrations.RunPython.noop),
    ]
