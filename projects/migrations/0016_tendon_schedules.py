"""A member's kind, and the recheck of a list whose figures have moved. Every row so far is an ordinary member."""

from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [("projects", "0015_project_imports")]

    operations = [
        migrations.AddField(
            model_name="member",
            name="kind",
            field=models.CharField(
                choices=[("member", "member"), ("tendon-schedule", "tendon schedule")], default="member", max_length=20
            ),
        ),
        migrations.AlterField(
            model_name="recheck",
            name="state",
            field=models.CharField(
                choices=[
                    ("pending", "Pending"),
                    ("pass", "Pass"),
                    ("fail", "Fail"),
                    ("incomplete", "Incomplete"),
                    ("differs", "Differs"),
                    ("refused", "Refused"),
                    ("unknown", "Unknown"),
                ],
                default="pending",
                max_length=10,
            ),
        ),
    ]
