"""The shapes of the methods, the catalogue and the examples."""

from typing import Any

from rest_framework import serializers

from projects.common.api.serializers import ObjectsField


class MethodSerializer(serializers.Serializer[Any]):
    name = serializers.CharField()
    title = serializers.CharField()
    source = serializers.CharField()  # type: ignore[assignment]
    summary = serializers.CharField()


class CatalogueSerializer(serializers.Serializer[Any]):
    sections = ObjectsField()
    steel = ObjectsField()
    strands = ObjectsField()
    friction = ObjectsField()


class ExampleSerializer(serializers.Serializer[Any]):
    name = serializers.CharField()
    title = serializers.CharField()
    summary = serializers.CharField()
