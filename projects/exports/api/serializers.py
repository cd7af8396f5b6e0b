"""The shapes of the requests for files."""

from typing import Any

from rest_framework import serializers

from projects.common.api.queries import QuerySerializer
from projects.exports.results import TITLES


class TableQuery(QuerySerializer):
    table = serializers.ChoiceField(list(TITLES), required=False, help_text="Default: stations.")
    decimal = serializers.ChoiceField(["point", "comma"], required=False, help_text="A comma brings semicolons.")


class SpacingQuery(QuerySerializer):
    spacing = serializers.CharField(required=False, help_text="Of the supports, with its unit. Default: 1 m or 3 ft.")


class ProjectFileSerializer(serializers.Serializer[Any]):
    file = serializers.FileField()
