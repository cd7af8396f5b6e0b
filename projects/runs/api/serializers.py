"""The shapes of runs, and of the queries about them."""

from typing import Any

from rest_framework import serializers

from projects.common.api.queries import PaperQuery, ProjectFilter, SheetQuery
from projects.common.api.serializers import ObjectField
from projects.models import ProjectRun, Run, Status
from projects.runs.background import progress_of


class SummarySerializer(serializers.Serializer[Any]):
    """All tendons together, at the governing station."""

    method = serializers.CharField()
    method_title = serializers.CharField()
    units = serializers.DictField(child=serializers.CharField())
    x = serializers.FloatField()
    total_loss = serializers.FloatField(allow_null=True)
    loss_percent = serializers.FloatField(allow_null=True)
    final_stress = serializers.FloatField(allow_null=True)
    final_force = serializers.FloatField(allow_null=True)
    least_force = serializers.FloatField(
        allow_null=True, help_text="The least final force along the member, beyond the transfer length at each end."
    )
    least_force_x = serializers.FloatField(allow_null=True)
    failed_checks = serializers.IntegerField()
    warnings = serializers.IntegerField()


class RunProblemSerializer(serializers.Serializer[Any]):
    path = serializers.CharField(allow_blank=True)
    message = serializers.CharField()


class RunSerializer(serializers.ModelSerializer[Run]):
    project = serializers.IntegerField(source="member.project_id")
    created_by = serializers.CharField(source="created_by.username")
    summary = SummarySerializer(allow_null=True, help_text="Null until the run has finished.")
    status = serializers.ChoiceField(Status.choices)
    progress = serializers.FloatField(help_text="From 0 to 1.")
    activity = serializers.CharField(allow_blank=True, help_text="What a queued or running run is doing, in words.")
    problems = RunProblemSerializer(many=True, help_text="Why a failed run failed.")

    class Meta:
        model = Run
        fields = ["id", "project", "member", "created_by", "created_at", "engine_version", "summary"]
        fields += ["status", "progress", "activity", "problems"]


class ProjectRunSerializer(serializers.Serializer[Any]):
    status = serializers.ChoiceField(Status.choices, help_text="Once all have ended: finished only if every run is.")
    progress = serializers.FloatField(help_text="From 0 to 1.")
    runs = RunSerializer(many=True)
    id = serializers.UUIDField(source="project_run.pk")
    project = serializers.IntegerField(source="project_run.project_id")
    created_by = serializers.CharField(source="project_run.created_by.username")
    created_at = serializers.DateTimeField(source="project_run.created_at")

    def to_representation(self, instance: ProjectRun) -> Any:
        return super().to_representation(progress_of(instance))


class ChartSerializer(serializers.Serializer[Any]):
    key = serializers.CharField()
    title = serializers.CharField()
    figure = ObjectField(help_text="Plotly's `data` and `layout`.")


class RunFilter(ProjectFilter):
    member = serializers.IntegerField(required=False, help_text="Only those of this member.")
    status = serializers.ChoiceField(Status.choices, required=False, help_text="Only those with this status.")


class RunSheetQuery(PaperQuery):
    length = serializers.ChoiceField(
        ["full", "short"],
        required=False,
        help_text="Default: full. The short sheet works only the losses at the governing station, and is never signed.",
    )


class DocumentSheetQuery(SheetQuery, RunSheetQuery):
    pass
