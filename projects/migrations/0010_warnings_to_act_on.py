"""Engine 0.1 listed its defaults among its warnings. Lists load no results, so each summary gains the true count."""

from typing import Any

from django.db import migrations


def count_warnings(apps: Any, schema_editor: Any) -> None:
    runs = apps.get_model("projects", "Run").objects.filter(status="finished")
    for pk in list(runs.values_list("pk", flat=True)):  # one at a time, since a result may take megabytes
        summary, result = runs.values_list("summary", "result").get(pk=pk)
        count = sum(warning["code"] != "default" for warning in result["warnings"])
        runs.filter(pk=pk).update(summary=summary | {"warnings_to_act_on": count})


class Migration(migrations.Migration):
    dependencies = [("projects", "0009_verdicts_sources_and_jobs")]

    operations = [migrations.RunPython(count_warnings, migrations.RunPython.noop)]
