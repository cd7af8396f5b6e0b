"""The shapes of runs, and of the queries about them."""

from typing import Any

from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers

from projects.common.api.queries import PaperQuery, ProjectFilter, QuerySerializer
from projects.common.api.serializers import ObjectField
from projects.jobs.rechecks import recheck_of
from projects.models import ProjectRun, RecheckState, Run, SiteOutcome, Status
from projects.runs.api.title_blocks import TitleBlockQuery
from projects.runs.background import progress_of
from reports.common.headline import Headline, headline_verdict, warning_count
from reports.common.verdict import STATE_WORDS


class VerdictSerializer(serializers.Serializer[Any]):
    """A run of engine 0.1 did not check every stage, so it is `fail` or `incomplete`."""

    state = serializers.ChoiceField(list(STATE_WORDS))
    code = serializers.CharField(allow_blank=True, help_text="The code and edition; empty for a run of engine 0.1.")


class RecheckSerializer(serializers.Serializer[Any]):
    """What today's engine says of the run's own document. The run and its approval stay as they are."""

    state = serializers.ChoiceField(
        RecheckState.choices,
        help_text="`pending` until a worker has done it, then the verdict. `refused` if the engine no longer accepts "
        "the document, and `unknown` if the calculation met a fault. Only a tendon schedule can be `differs`: it "
        "passes, with other figures than its list has.",
    )
    engine_version = serializers.CharField()
    code = serializers.CharField(allow_blank=True)
    reasons = serializers.ListField(child=serializers.CharField(), help_text="Why it is not a pass.")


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
    warnings = serializers.IntegerField(help_text="A run of engine 0.1 also counts its defaults here.")
    warnings_to_act_on = serializers.IntegerField(
        help_text="The warnings without any default, as the pages count them."
    )
    verdict = VerdictSerializer()

    def to_representation(self, instance: Headline) -> Any:
        added = {"warnings_to_act_on": warning_count(instance), "verdict": headline_verdict(instance)}
        return super().to_representation({**instance, **added})


class RunProblemSerializer(serializers.Serializer[Any]):
    path = serializers.CharField(allow_blank=True)
    message = serializers.CharField()


class SiteOutcomeSerializer(serializers.Serializer[Any]):
    """The run's stressing record, in counts."""

    pulls = serializers.IntegerField(help_text="All that its schedule has.")
    passed = serializers.IntegerField()
    failed = serializers.IntegerField()

    def to_representation(self, instance: SiteOutcome) -> Any:
        return {"pulls": instance.pulls, "passed": len(instance.passed), "failed": len(instance.failed)}


class RunSerializer(serializers.ModelSerializer[Run]):
    project = serializers.IntegerField(source="member.project_id")
    created_by = serializers.CharField(source="created_by.username")
    summary = SummarySerializer(allow_null=True, help_text="Null until the run has finished.")
    status = serializers.ChoiceField(Status.choices)
    progress = serializers.FloatField(help_text="From 0 to 1.")
    activity = serializers.CharField(allow_blank=True, help_text="What a queued or running run is doing, in words.")
    problems = RunProblemSerializer(many=True, help_text="Why a failed run failed.")
    earlier_engine = serializers.BooleanField(
        help_text="An earlier engine made its result: calculate the member again."
    )
    recheck = serializers.SerializerMethodField(help_text="Null unless the run is approved and of an earlier engine.")
    site = SiteOutcomeSerializer(source="site_outcome", allow_null=True, help_text="Null until the run has a reading.")

    class Meta:
        model = Run
        fields = ["id", "project", "member", "created_by", "created_at", "engine_version", "summary"]
        fields += ["status", "progress", "activity", "problems", "earlier_engine", "recheck", "site"]
        fields += ["author_name", "author_account"]

    @extend_schema_field(RecheckSerializer(allow_null=True))
    def get_recheck(self, run: Run) -> Any:
        recheck = recheck_of(run)
        return RecheckSerializer(recheck).data if recheck else None


class TendonScheduleSummarySerializer(serializers.Serializer[Any]):
    """All marks together. The verdict covers the stresses in the steel."""

    method = serializers.CharField()
    method_title = serializers.CharField()
    units = serializers.DictField(child=serializers.CharField())
    marks = serializers.IntegerField()
    tendons = serializers.IntegerField()
    weight = serializers.FloatField(help_text="Of the bare steel.")
    failed_marks = serializers.IntegerField()
    failed_checks = serializers.IntegerField()
    warnings = serializers.IntegerField()
    verdict = VerdictSerializer()


class TendonScheduleRunSerializer(RunSerializer):
    """A run of the tendon schedule whose id is `member`."""

    summary = TendonScheduleSummarySerializer(allow_null=True, help_text="Null until the run has finished.")  # type: ignore[assignment]


class ProjectRunSerializer(serializers.Serializer[Any]):
    status = serializers.ChoiceField(
        Status.choices, source="members.status", help_text="Of `runs`. Once all have ended: finished only if each is."
    )
    progress = serializers.FloatField(source="members.progress", help_text="Of `runs`, from 0 to 1.")
    overall_status = serializers.ChoiceField(
        Status.choices, source="status", help_text="Likewise of `runs` and `tendon_schedule_runs` together."
    )
    overall_progress = serializers.FloatField(source="progress")
    runs = RunSerializer(source="members.runs", many=True, help_text="One for each member.")
    kept = serializers.ListField(
        source="members.kept",
        child=serializers.UUIDField(),
        help_text="The ids of those `runs` that were there before, and still stood.",
    )
    tendon_schedule_runs = TendonScheduleRunSerializer(
        source="tendon_schedules.runs",
        many=True,
        help_text="One for each tendon schedule. They count only in `overall_status` and `overall_progress`.",
    )
    tendon_schedule_runs_kept = serializers.ListField(source="tendon_schedules.kept", child=serializers.UUIDField())
    id = serializers.UUIDField(source="project_run.pk")
    project = serializers.IntegerField(source="project_run.project_id")
    created_by = serializers.CharField(source="project_run.created_by.username")
    author_name = serializers.CharField(source="project_run.author_name", allow_blank=True)
    author_account = serializers.CharField(source="project_run.author_account", allow_blank=True)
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


class PreviewQuery(QuerySerializer):
    at = serializers.CharField(
        required=False, help_text="Where to cut the section, with its unit, such as `12 m`. Default: the first midspan."
    )


class RunSheetQuery(PaperQuery):
    length = serializers.ChoiceField(
        ["full", "short"],
        required=False,
        help_text="Default: full. The short sheet works only the losses at the governing station, and is never signed.",
    )
    appendix = serializers.BooleanField(
        required=False, help_text="Adds the appendix of textbook extras. A sheet with it is never signed."
    )


class DocumentSheetQuery(TitleBlockQuery, RunSheetQuery):
    pass
