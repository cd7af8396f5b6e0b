"""Accounts, tokens and the office, as the API reads and writes them."""

import base64
from typing import Any

from rest_framework import serializers

from projects.accounts import office
from projects.common.api.serializers import StrictSerializer
from projects.models import ApiToken, Office


def _password(**options: Any) -> serializers.CharField:
    return serializers.CharField(write_only=True, trim_whitespace=False, max_length=1000, **options)


class DetailsSerializer(StrictSerializer):
    full_name = serializers.CharField(source="get_full_name", max_length=150, allow_blank=True, required=False)
    email = serializers.CharField(allow_blank=True, required=False, help_text="For resetting the password.")


class AccountSerializer(DetailsSerializer):
    id = serializers.IntegerField(read_only=True)
    username = serializers.CharField(max_length=150)
    password = _password()
    active = serializers.BooleanField(source="is_active", read_only=True)
    administrator = serializers.BooleanField(source="is_staff", read_only=True)
    created_at = serializers.DateTimeField(source="date_joined", read_only=True)
    last_signed_in_at = serializers.DateTimeField(source="last_login", read_only=True, allow_null=True)


class OwnDetailsSerializer(DetailsSerializer):
    current_password = _password(required=False, help_text="Needed to change `email`.")


class PasswordChangeSerializer(StrictSerializer):
    current_password = _password()
    password = _password()


class PasswordLinkSerializer(StrictSerializer):
    username = serializers.CharField(max_length=150)
    link = serializers.URLField(read_only=True)


class TokenSerializer(StrictSerializer, serializers.ModelSerializer[ApiToken]):
    project = serializers.IntegerField(
        source="project_id", allow_null=True, required=False, help_text="The only project that it can see."
    )

    class Meta:
        model = ApiToken
        fields = ["id", "name", "prefix", "project", "read_only", "created_at", "last_used_at", "expires_at"]
        read_only_fields = ["prefix", "last_used_at"]
        extra_kwargs = {"expires_at": {"help_text": "When it stops working. Null, the default, for never."}}


class NewTokenSerializer(TokenSerializer):
    token = serializers.CharField(read_only=True, help_text="The secret. It is never shown again.")

    class Meta(TokenSerializer.Meta):
        fields = [*TokenSerializer.Meta.fields, "token"]


class OfficeSerializer(StrictSerializer):
    name = serializers.CharField(required=False, allow_blank=True)
    logo = serializers.CharField(
        required=False, allow_blank=True, help_text="A PNG or JPEG in Base64, or as a data URI. Empty for none."
    )

    def validate_logo(self, text: str) -> bytes:
        try:
            logo = base64.b64decode("".join(text.rpartition(";base64,")[2].split()), validate=True)
        except ValueError:
            logo = b""
        if text and not logo:
            raise serializers.ValidationError("Send the image's bytes in Base64.")
        return logo

    def to_representation(self, instance: Office) -> Any:
        return {"name": instance.name, "logo": office.logo_uri(instance)}
