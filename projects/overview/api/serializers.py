"""The shapes of a project's overview, audit trail and PDF."""

from typing import Any

from rest_framework import serializers

from projects.common.api.queries import QuerySerializer
from projects.models import AuditEntry, Binder, Status
from projects.overview import project_pdf
from projects.runs.api.serializers import RunSerializer, TendonScheduleRunSerializer, VerdictSerializer


class SiteSummarySerializer(serializers.Serializer[Any]):
    """The pulls of a member, over all of its runs. Each counts as the latest run that has judged it says."""

    passed = serializers.IntegerField()
    failed = serializers.IntegerField()
    failed_earlier = serializers.IntegerField(help_text="Those of `passed` that failed against an earlier run.")
    run = serializers.UUIDField(source="foremost.run_id", help_text="The run with a failure, or else the latest read.")


class StandingSerializer(serializers.Serializer[Any]):
    member = serializers.IntegerField(source="member.pk")
    name = serializers.CharField(source="member.name")
    state = serializers.CharField(
        help_text="Draft, Not calculated, Calculating, Failed or Out of date; otherwise the same as `checking`."
    )
    out_of_date = serializers.BooleanField(help_text="The member, its section or its layout has changed since `run`.")
    checking = serializers.CharField(allow_null=True, help_text="Of `run`: Not checked, Submitted, Approved and so on.")
    verdict = VerdictSerializer(allow_null=True, help_text="Of `run`. It is the member's only while that is current.")
    run = RunSerializer(
        allow_null=True, help_text="The latest finished run, or a submitted or stressed one that says the same."
    )
    unfinished = RunSerializer(allow_null=True, help_text="A newer run that is under way, failed or was cancelled.")
    approved = RunSerializer(
        allow_null=True, help_text="The latest approved revision. Its `recheck` says whether it would now fail."
    )
    site = SiteSummarySerializer(allow_null=True, help_text="Null until one of its runs has a reading.")


class TendonScheduleStandingSerializer(StandingSerializer):
    """As for a member. `member` is the tendon schedule's id."""

    run = TendonScheduleRunSerializer(allow_null=True)
    unfinished = TendonScheduleRunSerializer(allow_null=True)
    approved = TendonScheduleRunSerializer(allow_null=True)


class EditSerializer(serializers.Serializer[Any]):
    path = serializers.CharField()
    mark = serializers.CharField(required=False, help_text="In a tendon schedule, the name of the row.")
    before = serializers.CharField(allow_null=True)
    after = serializers.CharField(allow_null=True)


class AuditEntrySerializer(serializers.ModelSerializer[AuditEntry]):
    user = serializers.CharField(source="user.username", allow_null=True)
    user_name = serializers.CharField(allow_blank=True, help_text="The user's full name at the time.")
    name_from_upgrade = serializers.BooleanField(
        help_text="The entry is from a release that kept no names, so `user_name` is the one found at the upgrade."
    )
    changes = EditSerializer(many=True)

    class Meta:
        model = AuditEntry
        fields = ["id", "created_at", "user", "action", "subject_kind", "subject_id", "subject_name"]
        fields += ["detail", "version", "changes", "user_name", "user_account", "name_from_upgrade"]


class TrailFilter(QuerySerializer):
    member = serializers.IntegerField(
        required=False, help_text="Only of this member or tendon schedule, its runs, section and layout."
    )


class BinderSerializer(serializers.ModelSerializer[Binder]):
    created_by = serializers.CharField(source="created_by.username")
    status = serializers.ChoiceField(Status.choices)
    progress = serializers.SerializerMethodField(help_text="From 0 to 1.")

    class Meta:
        model = Binder
        fields = ["id", "project", "created_by", "created_at", "paper", "status", "progress", "problem"]

    def get_progress(self, pdf_job: Binder) -> float:
        return project_pdf.progress_of(pdf_job)
