"""What waits for the token's user."""

from typing import Any

from drf_spectacular.utils import extend_schema, extend_schema_view
from rest_framework import serializers
from rest_framework.generics import ListAPIView

from projects.checking.api.serializers import MemberKindFilter
from projects.checking.waiting import Kind, waiting_for
from projects.common import access
from projects.models import MemberKind


class WaitingSerializer(serializers.Serializer[Any]):
    kind = serializers.CharField(help_text=f"One of: {', '.join(Kind)}.")
    project = serializers.IntegerField(source="run.member.project_id")
    project_name = serializers.CharField(source="run.member.project.name")
    member = serializers.IntegerField(source="run.member_id")
    member_name = serializers.CharField(source="run.member.name")
    member_kind = serializers.CharField(source="run.member.kind", help_text="`member` or `tendon-schedule`.")
    run = serializers.UUIDField(source="run.pk", help_text="Where to act on it.")
    revision = serializers.IntegerField(source="run.review.revision")
    comment = serializers.IntegerField(source="comment.pk", allow_null=True, help_text="For a comment or a reply.")
    since = serializers.DateTimeField()
    person_name = serializers.CharField(allow_blank=True, help_text="Who approved, submitted, returned or wrote it.")
    person_account = serializers.CharField(allow_blank=True)
    text = serializers.CharField(allow_blank=True, help_text="The note, the last word, or what today's engine says.")


@extend_schema_view(get=extend_schema(parameters=[MemberKindFilter]))
class WaitingList(ListAPIView[Any]):
    """What your home page lists: doubted approvals, revisions to check, returned revisions, comments and replies."""

    serializer_class = WaitingSerializer

    def get_queryset(self) -> Any:
        kind = MemberKindFilter.read(self.request).get("member_kind", MemberKind.MEMBER)
        return waiting_for(access.signed_in(self.request.user), kind)
