"""Runs, project PDFs, rechecks and the orders of requests share one table of jobs. Work in hand goes on."""

from typing import Any

import django.db.models.deletion
import django.utils.timezone
from django.conf import settings
from django.db import migrations, models

import projects.fields


def carry_work_over(apps: Any, schema_editor: Any) -> None:
    """The sweep makes the jobs of pending rechecks by itself."""
    jobs = apps.get_model("projects", "Job").objects
    for run, person in set(jobs.values_list("run", "run__created_by")):
        jobs.filter(run=run).update(person=person)
    parts = apps.get_model("projects", "BinderPart").objects.order_by("pk")
    for index, pk in enumerate(list(parts.values_list("pk", flat=True))):
        binder, run, person, pdf = parts.values_list("binder", "run", "binder__created_by", "pdf").get(pk=pk)
        jobs.create(
            kind="project-pdf",
            binder_id=binder,
            run_id=run,
            person_id=person,
            index=index,
            last=run is None,
            status="queued" if pdf is None else "finished",
            output=pdf,
        )
    schema_editor.connection.check_constraints()  # PostgreSQL alters no table that has checks pending


class Migration(migrations.Migration):
    dependencies = [
        ("projects", "0010_warnings_to_act_on"),
        migrations.swappable_dependency(settings.AUTH_USER_MODEL),
    ]

    operations = [
        migrations.CreateModel(
            name="PlacedOrder",
            fields=[
                ("key", models.CharField(max_length=64, primary_key=True, serialize=False)),
                ("variant", models.CharField(blank=True, default="", max_length=60)),
                ("expires_at", models.DateTimeField(db_index=True, null=True)),
                ("size", models.PositiveBigIntegerField(default=0)),
                ("error", models.CharField(blank=True, default="", max_length=20)),
                ("problems", projects.fields.VerbatimJSONField(default=list)),
                ("call", models.BinaryField(null=True)),
                ("file", models.BinaryField(null=True)),
                ("output", models.BinaryField(null=True)),
            ],
        ),
        migrations.CreateModel(
            name="Worker",
            fields=[
                ("name", models.CharField(max_length=300, primary_key=True, serialize=False)),
                ("seen_at", models.DateTimeField()),
                ("stopped", models.BooleanField(default=False)),
            ],
        ),
        migrations.AlterModelOptions(
            name="job",
            options={"ordering": ["id"]},
        ),
        migrations.RemoveConstraint(
            model_name="job",
            name="one_job_per_index",
        ),
        migrations.RemoveField(
            model_name="binder",
            name="stirred_at",
        ),
        migrations.RemoveField(
            model_name="recheck",
            name="attempts",
        ),
        migrations.RemoveField(
            model_name="recheck",
            name="claimed_at",
        ),
        migrations.RemoveField(
            model_name="recheck",
            name="sent_at",
        ),
        migrations.RemoveField(
            model_name="run",
            name="heartbeat_at",
        ),
        migrations.RemoveField(
            model_name="run",
            name="sent_at",
        ),
        migrations.AddField(
            model_name="job",
            name="activity",
            field=models.TextField(blank=True, default=""),
        ),
        migrations.AddField(
            model_name="job",
            name="binder",
            field=models.ForeignKey(
                null=True, on_delete=django.db.models.deletion.CASCADE, related_name="jobs", to="projects.binder"
            ),
        ),
        migrations.AddField(
            model_name="job",
            name="deaths",
            field=models.PositiveIntegerField(default=0),
        ),
        migrations.AddField(
            model_name="job",
            name="kind",
            field=models.CharField(
                choices=[("run", "Run"), ("project-pdf", "Project Pdf"), ("recheck", "Recheck"), ("order", "Order")],
                default="run",
                max_length=12,
            ),
        ),
        migrations.AddField(
            model_name="job",
            name="large",
            field=models.BooleanField(default=False),
        ),
        migrations.AddField(
            model_name="job",
            name="order_key",
            field=models.CharField(max_length=64, null=True, unique=True),
        ),
        migrations.AddField(
            model_name="job",
            name="person",
            field=models.ForeignKey(
                null=True, on_delete=django.db.models.deletion.SET_NULL, related_name="+", to=settings.AUTH_USER_MODEL
            ),
        ),
        migrations.AddField(
            model_name="job",
            name="progress",
            field=models.FloatField(default=0.0),
        ),
        migrations.AddField(
            model_name="job",
            name="queued_at",
            field=models.DateTimeField(default=django.utils.timezone.now),
        ),
        migrations.AddField(
            model_name="job",
            name="wanted_at",
            field=models.DateTimeField(null=True),
        ),
        migrations.AlterField(
            model_name="job",
            name="index",
            field=models.PositiveIntegerField(default=0),
        ),
        migrations.AlterField(
            model_name="job",
            name="last",
            field=models.BooleanField(default=False),
        ),
        migrations.AlterField(
            model_name="job",
            name="run",
            field=models.ForeignKey(
                null=True, on_delete=django.db.models.deletion.CASCADE, related_name="jobs", to="projects.run"
            ),
        ),
        migrations.AddConstraint(
            model_name="job",
            constraint=models.UniqueConstraint(
                condition=models.Q(("binder", None)), fields=("run", "kind", "index"), name="one_job_of_a_run"
            ),
        ),
        migrations.AddField(
            model_name="placedorder",
            name="run",
            field=models.ForeignKey(
                null=True, on_delete=django.db.models.deletion.CASCADE, related_name="+", to="projects.run"
            ),
        ),
        migrations.RunPython(carry_work_over, migrations.RunPython.noop),
        migrations.DeleteModel(
            name="BinderPart",
        ),
    ]
