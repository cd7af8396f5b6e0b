"""The shapes of jacks, set-ups and readings."""

from typing import Any

from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers

from projects.common.api.schema import reference
from projects.common.api.serializers import InProjectSerializer, StrictSerializer
from projects.models import Jack
from projects.site.api import schema as site_schema
from projects.site.versioned_rows import JACK_KEYS, RowChange
from projects.spreadsheets.options import DECIMALS, ENCODINGS, SYSTEMS


@extend_schema_field(site_schema.CALIBRATION)
class CalibrationField(serializers.DictField):
    pass


@extend_schema_field(site_schema.READING_VALUES, "ReadingValues")
class ReadingValuesField(serializers.DictField):
    pass


@extend_schema_field(site_schema.SETUP_VALUES, "SetupValues")
class SetupValuesField(serializers.DictField):
    def to_internal_value(self, data: Any) -> Any:
        values = super().to_internal_value(data)
        if wrong := [key for key in JACK_KEYS if type(values.get(key)) not in (int, type(None))]:
            raise serializers.ValidationError(dict.fromkeys(wrong, "Give a jack's id, or null."))
        return values


@extend_schema_field(reference("Stressing"))
class StressingField(serializers.JSONField):
    pass


class JackSerializer(InProjectSerializer, serializers.ModelSerializer[Jack]):
    calibration = CalibrationField()

    class Meta:
        model = Jack
        fields = ["id", "project", "name", "gauge", "calibrated_on", "calibration", "created_at", "withdrawn_at"]
        read_only_fields = ["withdrawn_at"]


class SiteSettingsSerializer(StrictSerializer):
    tolerance_percent = serializers.FloatField(help_text="The accepted deviation of an elongation, either way.")


class RowSerializer(StrictSerializer):
    label = serializers.CharField(help_text="As in the reply of `GET /runs/{id}/stressing/`.")  # type: ignore[assignment]
    version = serializers.IntegerField(min_value=0, help_text="The version that you saw; 0 if there was none.")


class ReadingRowSerializer(RowSerializer):
    values = ReadingValuesField(help_text="A key that is left out stays; null clears.")


class SetupRowSerializer(RowSerializer):
    values = SetupValuesField(help_text="A key that is left out stays; null clears.")


class RowsSerializer(StrictSerializer):
    @classmethod
    def changes(cls, data: Any) -> list[RowChange]:
        body = cls(data=data)
        if not body.is_valid():
            errors: dict[str, Any] = dict(body.errors)
            rows = errors.get("rows", [])
            by_place = dict(enumerate(rows)) if isinstance(rows, list) else rows
            if faulty := {f"rows[{at}]": row for at, row in by_place.items() if isinstance(row, dict)}:
                errors = faulty
            raise serializers.ValidationError(errors)
        return [RowChange(**row) for row in body.validated_data["rows"]]


class ReadingsSerializer(RowsSerializer):
    rows = ReadingRowSerializer(many=True)


class SetupsSerializer(RowsSerializer):
    rows = SetupRowSerializer(many=True)


class ReadingsFileSerializer(StrictSerializer):
    file = serializers.FileField(help_text="CSV or XLSX, like the template.")
    units = serializers.ChoiceField(list(SYSTEMS), required=False, help_text="Of numbers whose heading names none.")
    decimal = serializers.ChoiceField(list(DECIMALS), required=False)
    encoding = serializers.ChoiceField(list(ENCODINGS), required=False)
    sheet = serializers.CharField(required=False, max_length=100)


class ReadingsPreviewSerializer(serializers.Serializer[Any]):
    rows = ReadingRowSerializer(many=True, help_text="Send these to `readings/` to save them.")
    notes = serializers.ListField(child=serializers.CharField(), help_text="How the file was read.")
    stressing = StressingField(help_text="The record as it would then be.")


class SiteEntrySerializer(RowSerializer):
    table = serializers.ChoiceField(["setups", "readings"])
    version = serializers.IntegerField()
    values = serializers.DictField()
    tolerance_percent = serializers.FloatField(allow_null=True, help_text="The range of a reading; null for a set-up.")
    entered_by = serializers.CharField(help_text="The person's name at the time.")
    entered_by_account = serializers.CharField()
    entered_at = serializers.DateTimeField()
