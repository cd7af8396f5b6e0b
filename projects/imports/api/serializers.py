"""The shapes of what is sent to be imported, and of what was read from it."""

from typing import Any

from rest_framework import serializers

from projects.common.api.serializers import DocumentField, StrictSerializer
from projects.spreadsheets.options import DECIMALS, DRAWING_UNITS, ENCODINGS, SYSTEMS


def _choice(choices: dict[str, str], help_text: str) -> serializers.ChoiceField:
    return serializers.ChoiceField(list(choices.items()), required=False, help_text=help_text)


class TableSourceSerializer(StrictSerializer):
    file = serializers.FileField(required=False, allow_empty_file=True, help_text="Give this or `text`.")
    text = serializers.CharField(required=False, trim_whitespace=False, help_text="A table with its headings.")
    units = _choice(SYSTEMS, "For bare numbers under a heading that names no unit.")
    decimal = _choice(DECIMALS, "For a number such as 1,200.")
    encoding = _choice(ENCODINGS, "For text that is not Unicode.")
    sheet = serializers.CharField(required=False, max_length=100, help_text="For a workbook with several tables.")


class PartSourceSerializer(TableSourceSerializer):
    drawing_unit = _choice(DRAWING_UNITS, "For a drawing that names none, or the wrong one.")
    layers = serializers.CharField(required=False, max_length=1000, help_text="Of a drawing, separated by commas.")
    origin = serializers.CharField(required=False, max_length=60, help_text="`X; Y` of the soffit's left end.")


class ScheduleSourceSerializer(TableSourceSerializer):
    preview = serializers.BooleanField(default=False, help_text="Read and check it, but store nothing.")


class NotesSerializer(serializers.Serializer[Any]):
    notes = serializers.ListField(child=serializers.CharField(), help_text="What was assumed or left out.")


class ImportedPartSerializer(NotesSerializer):
    value = serializers.JSONField(help_text="A tendon's `profile`, a load's `moments` or the document's `section`.")


class ScheduledMemberSerializer(serializers.Serializer[Any]):
    id = serializers.IntegerField(allow_null=True, help_text="Null in a preview.")
    document = DocumentField()


class ImportedScheduleSerializer(NotesSerializer):
    members = ScheduledMemberSerializer(many=True)
