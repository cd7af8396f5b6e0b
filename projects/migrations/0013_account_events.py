"""A log of what happens to each account, and the time at which a token expires. Existing tokens never do."""

import django.db.models.deletion
import django.utils.timezone
from django.conf import settings
from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("projects", "0012_signatures_and_replies"),
        migrations.swappable_dependency(settings.AUTH_USER_MODEL),
    ]

    operations = [
        migrations.AddField(
            model_name="apitoken",
            name="expires_at",
            field=models.DateTimeField(blank=True, null=True),
        ),
        migrations.CreateModel(
            name="AccountEvent",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("user_name", models.TextField()),
                ("user_account", models.TextField()),
                ("email", models.TextField(blank=True, default="")),
                ("created_at", models.DateTimeField(default=django.utils.timezone.now)),
                (
                    "kind",
                    models.CharField(
                        choices=[
                            ("created", "Created"),
                            ("link_made", "Link Made"),
                            ("password_reset", "Password Reset"),
                            ("password_set", "Password Set"),
                            ("password_changed", "Password Changed"),
                            ("renamed", "Renamed"),
                            ("email_changed", "Email Changed"),
                            ("token_made", "Token Made"),
                            ("token_revoked", "Token Revoked"),
                            ("deactivated", "Deactivated"),
                            ("reactivated", "Reactivated"),
                            ("administrator_named", "Administrator Named"),
                            ("administrator_removed", "Administrator Removed"),
                            ("project_handed_over", "Project Handed Over"),
                            ("notice_dismissed", "Notice Dismissed"),
                        ],
                        max_length=30,
                    ),
                ),
                (
                    "origin",
                    models.CharField(
                        choices=[
                            ("own", "Own"),
                            ("mail", "Mail"),
                            ("administrator", "Administrator"),
                            ("command", "Command"),
                        ],
                        max_length=15,
                    ),
                ),
                ("actor_name", models.TextField(blank=True, default="")),
                ("actor_account", models.TextField(blank=True, default="")),
                ("detail", models.TextField(blank=True, default="")),
                ("link_digest", models.CharField(blank=True, default="", max_length=64)),
                (
                    "actor",
                    models.ForeignKey(
                        blank=True,
                        null=True,
                        on_delete=django.db.models.deletion.SET_NULL,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
                (
                    "user",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="account_events",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
            ],
            options={
                "ordering": ["-id"],
            },
        ),
    ]
