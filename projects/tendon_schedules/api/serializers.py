"""The shapes of tendon schedules, and of what is asked about them."""

from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers

from projects.common.api.queries import ProjectFilter
from projects.common.api.schema import reference
from projects.common.api.serializers import TIMESTAMPS, InProjectSerializer, ObjectsField
from projects.imports.api.serializers import NotesSerializer
from projects.models import Member, Status

SCHEDULE = reference("TendonScheduleDocument")
SCHEDULE_DRAFT = {"anyOf": [SCHEDULE, {"type": "object", "title": "Draft", "description": "One not yet complete."}]}


@extend_schema_field(SCHEDULE_DRAFT)
class ScheduleDocumentField(serializers.JSONField):
    pass


class TendonScheduleSerializer(InProjectSerializer, serializers.ModelSerializer[Member]):
    document = ScheduleDocumentField()

    class Meta:
        model = Member
        fields = ["id", "project", "name", "document", "version", *TIMESTAMPS]
        extra_kwargs = {"name": {"required": False, "help_text": "By default the document's."}}


class ReadMarksSerializer(NotesSerializer):
    marks = ObjectsField(help_text="A tendon schedule's `marks`.")


class ScheduleRunFilter(ProjectFilter):
    tendon_schedule = serializers.IntegerField(required=False, help_text="Only those of this tendon schedule.")
    status = serializers.ChoiceField(Status.choices, required=False, help_text="Only those with this status.")
