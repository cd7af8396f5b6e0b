"""The shapes of a project and its people."""

from rest_framework import serializers

from projects.common.api.serializers import TIMESTAMPS, StrictSerializer
from projects.models import Membership, Project, Role


class ProjectSerializer(StrictSerializer, serializers.ModelSerializer[Project]):
    class Meta:
        model = Project
        fields = ["id", "name", "job_number", "client", "description", *TIMESTAMPS]


class PersonSerializer(StrictSerializer, serializers.Serializer[Membership]):
    id = serializers.IntegerField(source="user_id", read_only=True)
    username = serializers.CharField(source="user.username", max_length=150)
    full_name = serializers.CharField(source="user.get_full_name", read_only=True)
    active = serializers.BooleanField(source="user.is_active", read_only=True, help_text="False once deactivated.")
    role = serializers.ChoiceField(Role.choices, required=False, help_text="`engineer` if left out.")


class RoleSerializer(StrictSerializer):
    role = serializers.ChoiceField(Role.choices)
