"""A member's kind. Every row so far is an ordinary member."""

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
    ]
