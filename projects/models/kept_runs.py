"""The runs that a project's run took over, in place of making its own."""

from django.db import models

from projects.models.runs import ProjectRun, Run


class KeptRun(models.Model):
    """The run had finished, or was under way, with the member as it then stood."""

    project_run = models.ForeignKey(ProjectRun, models.CASCADE, related_name="kept_runs")
    run = models.ForeignKey(Run, models.CASCADE, related_name="+")

    def __str__(self) -> str:
        return str(self.run_id)
