"""The shapes of members, sections and layouts."""

from rest_framework import serializers

from projects.common.api.serializers import (
    TIMESTAMPS,
    DocumentField,
    InProjectSerializer,
    ObjectField,
    ObjectsField,
)
from projects.models import Layout, Member, Section


class SectionSerializer(InProjectSerializer, serializers.ModelSerializer[Section]):
    definition = ObjectField(help_text="A document's `section`.")

    class Meta:
        model = Section
        fields = ["id", "project", "name", "definition", "version", *TIMESTAMPS]


class LayoutSerializer(InProjectSerializer, serializers.ModelSerializer[Layout]):
    tendons = ObjectsField(help_text="A document's `tendons`.")

    class Meta:
        model = Layout
        fields = ["id", "project", "name", "tendons", "version", *TIMESTAMPS]


class MemberSerializer(InProjectSerializer, serializers.ModelSerializer[Member]):
    document = DocumentField(help_text="Without the parts that `section` and `layout` supply.")
    section = serializers.IntegerField(
        source="section_id", allow_null=True, required=False, help_text="A shared section, used as the document's."
    )
    layout = serializers.IntegerField(
        source="layout_id", allow_null=True, required=False, help_text="A shared layout, used as its tendons."
    )

    class Meta:
        model = Member
        fields = ["id", "project", "name", "section", "layout", "document", "version", *TIMESTAMPS]
        extra_kwargs = {"name": {"required": False, "help_text": "By default the document's."}}
