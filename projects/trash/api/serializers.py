"""The shape of a deleted row."""

from typing import Any

from rest_framework import serializers

from projects.trash.deletion import DeletableRow, kind_of


class DeletedSerializer(serializers.Serializer[Any]):
    kind = serializers.SerializerMethodField(help_text="project, member, tendon-schedule, section or layout.")
    id = serializers.IntegerField()
    name = serializers.CharField()
    deleted_at = serializers.DateTimeField()
    deleted_by = serializers.CharField(source="deleted_by.username", allow_null=True)
    deleter_name = serializers.CharField(allow_blank=True, help_text="The full name at the time.")
    deleter_account = serializers.CharField(allow_blank=True)

    def get_kind(self, row: DeletableRow) -> str:
        return kind_of(row)
