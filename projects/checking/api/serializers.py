"""The shapes of checking, issued sheets, and changes between runs."""

from typing import Any

from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers

from projects.accounts.api.events import WithEventsBefore
from projects.checking import fingerprints, reviews
from projects.common import access
from projects.common.api.queries import ProjectFilter, QuerySerializer
from projects.common.api.serializers import StrictSerializer
from projects.jobs.rechecks import recheck_of
from projects.models import Comment, IssuedSheet, MemberKind, Reply, Review, ReviewState
from projects.runs.api.serializers import RecheckSerializer, VerdictSerializer
from reports.common.printing import PAPERS
from reports.tables.sources import STANDINGS

_EITHER = "either"


class MemberKindFilter(QuerySerializer):
    member_kind = serializers.ChoiceField(
        [*MemberKind.values, _EITHER], required=False, help_text="Default: `member`, which leaves out tendon schedules."
    )

    def validate_member_kind(self, kind: str) -> MemberKind | None:
        return access.EITHER_KIND if kind == _EITHER else MemberKind(kind)


class ReviewFilter(ProjectFilter, MemberKindFilter):
    member = serializers.IntegerField(required=False, help_text="Only those of this member or tendon schedule.")
    state = serializers.ChoiceField(ReviewState.choices, required=False, help_text="Only those in this state.")


class ChangesQuery(QuerySerializer):
    before = serializers.UUIDField(required=False, help_text="A run of the member. Default: the previous revision.")


class NoteSerializer(StrictSerializer):
    note = serializers.CharField(required=False, allow_blank=True)


class ApprovalSerializer(NoteSerializer):
    paper = serializers.ChoiceField(PAPERS, required=False, help_text="Default: A4 for SI, Letter for US.")
    require_closed_comments = serializers.BooleanField(
        required=False, help_text="Answer 409 while a comment is open, as the pages do. Default: false."
    )


class OptionalReplySerializer(StrictSerializer):
    text = serializers.CharField(required=False, allow_blank=True, help_text="A reply to add.")


class ReplySerializer(StrictSerializer, serializers.ModelSerializer[Reply]):
    class Meta:
        model = Reply
        read_only_fields = ["author_name", "author_account", "created_at"]
        fields = ["id", "text", *read_only_fields]


class CommentSerializer(StrictSerializer, serializers.ModelSerializer[Comment]):
    line = serializers.IntegerField(
        required=False,
        allow_null=True,
        help_text="Of the working, or the row of a tendon schedule's mark, from 1; null for the whole run.",
    )
    replies = ReplySerializer(many=True, read_only=True)

    class Meta:
        model = Comment
        read_only_fields = ["subject", "author_name", "author_account", "created_at"]
        read_only_fields += ["closer_name", "closer_account", "closed_at"]
        fields = ["id", "line", "text", *read_only_fields, "replies"]


class ThreadSerializer(CommentSerializer):
    run = serializers.UUIDField(source="review.run_id", help_text="The run on which it was made.")
    revision = serializers.IntegerField(source="review.revision")
    open = serializers.BooleanField(source="is_open", help_text="Neither closed, nor followed by an approval.")

    class Meta(CommentSerializer.Meta):
        fields = [*CommentSerializer.Meta.fields, "run", "revision", "open"]


class WorkingLineSerializer(serializers.Serializer[Any]):
    line = serializers.IntegerField()
    title = serializers.CharField()


class SourceSerializer(serializers.Serializer[Any]):
    """An entry of the result's `sources`, and who verified it against the office's copy."""

    index = serializers.IntegerField(help_text="In the result's `sources`, from 0.")
    publication = serializers.CharField()
    clauses = serializers.ListField(child=serializers.CharField())
    standing = serializers.ChoiceField(list(STANDINGS), help_text="How far the program's authors confirmed it.")
    verifier_name = serializers.CharField(allow_null=True, help_text="Null until a checker has verified it.")
    verifier_account = serializers.CharField(allow_null=True)
    verified_at = serializers.DateTimeField(allow_null=True)


class ReviewSerializer(WithEventsBefore, serializers.ModelSerializer[Review]):
    fingerprint = serializers.CharField(source="sheet.fingerprint", allow_null=True, help_text="Null until approved.")
    comments = CommentSerializer(many=True)
    member_kind = serializers.CharField(source="member.kind", help_text="`member` or `tendon-schedule`.")

    class Meta:
        model = Review
        fields = ["run", "member", "revision", "state", "author_name", "submitter_name", "submitted_at", "note"]
        fields += ["checker_name", "decided_at", "decision_note", "fingerprint", "comments"]
        fields += ["author_account", "submitter_account", "checker_account", "comments_left_open"]
        fields += ["account_cautions", "account_events", "member_kind"]


class IssuedSheetSerializer(serializers.ModelSerializer[IssuedSheet]):
    paper = serializers.CharField()
    review = ReviewSerializer()
    superseded_by = serializers.SerializerMethodField(help_text="The fingerprint of a later approved revision.")
    pending_revision = serializers.SerializerMethodField(help_text="A later revision that waits for its check.")
    deleted = serializers.SerializerMethodField(help_text="Whether its member or project has been deleted.")
    recheck = serializers.SerializerMethodField(help_text="Null unless an earlier engine made its run.")

    class Meta:
        model = IssuedSheet
        fields = ["fingerprint", "sha256", "paper", "project_name", "job_number", "client", "member_name"]
        fields += ["superseded_by", "pending_revision", "deleted", "recheck", "review"]

    def get_superseded_by(self, sheet: IssuedSheet) -> str | None:
        later = reviews.superseded_by(sheet.review)
        return later.sheet.fingerprint if later else None

    def get_pending_revision(self, sheet: IssuedSheet) -> int | None:
        later = reviews.pending_after(sheet.review)
        return later.revision if later else None

    def get_deleted(self, sheet: IssuedSheet) -> bool:
        return fingerprints.is_deleted(sheet)

    @extend_schema_field(RecheckSerializer(allow_null=True))
    def get_recheck(self, sheet: IssuedSheet) -> Any:
        recheck = recheck_of(sheet.review.run)
        return RecheckSerializer(recheck).data if recheck else None


class InputChangeSerializer(serializers.Serializer[Any]):
    label = serializers.CharField()  # type: ignore[assignment]
    before = serializers.CharField(allow_null=True, help_text="As typed; null if not given.")
    after = serializers.CharField(allow_null=True)


class FigureSerializer(serializers.Serializer[Any]):
    value = serializers.FloatField()
    unit = serializers.CharField(allow_blank=True)
    limit = serializers.FloatField(allow_null=True, help_text="Null unless the figure is a check.")
    passed = serializers.BooleanField(allow_null=True)


class EffectSerializer(serializers.Serializer[Any]):
    group = serializers.CharField()
    label = serializers.CharField()  # type: ignore[assignment]
    before = FigureSerializer(allow_null=True)
    after = FigureSerializer(allow_null=True)
    change = serializers.FloatField(allow_null=True, help_text="Null if a side is missing or the units differ.")
    percent = serializers.FloatField(allow_null=True)


class MarkChangeSerializer(serializers.Serializer[Any]):
    mark = serializers.CharField()
    change = serializers.CharField(
        help_text="`added`, `removed`, `altered`, or `affected` if its row is the same but its figures are not."
    )
    elongation = EffectSerializer(help_text="Before seating, of all live ends together.")


class DifferenceSerializer(serializers.Serializer[Any]):
    before = serializers.UUIDField(source="before.pk")
    after = serializers.UUIDField(source="after.pk")
    verdict_before = VerdictSerializer()
    verdict_after = VerdictSerializer()
    inputs = InputChangeSerializer(many=True)
    results = EffectSerializer(many=True)
    marks = MarkChangeSerializer(many=True, help_text="Of a tendon schedule; empty for a member.")
    cautions = serializers.ListField(child=serializers.CharField())
    warnings_added = serializers.ListField(child=serializers.CharField())
    warnings_removed = serializers.ListField(child=serializers.CharField())
