"""Accounts, their tokens, and the office."""

from django.db.models import QuerySet
from drf_spectacular.utils import extend_schema
from rest_framework import mixins
from rest_framework.decorators import api_view
from rest_framework.generics import ListAPIView
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.viewsets import GenericViewSet

from projects.accounts import links, office
from projects.accounts.api.events import AccountEventSerializer
from projects.accounts.api.serializers import (
    AccountSerializer,
    NewTokenSerializer,
    OfficeSerializer,
    OwnDetailsSerializer,
    PasswordChangeSerializer,
    PasswordLinkSerializer,
    TokenSerializer,
)
from projects.accounts.passwords import change_password, issue_password_link
from projects.accounts.tokens import create_token, refuse_outliving, revoke_token
from projects.accounts.users import account_named, update_account
from projects.common import access
from projects.common.access import Right
from projects.common.api.queries import QuerySerializer
from projects.common.api.schema import RETRY_AFTER, THROTTLED
from projects.common.api.serializers import validated
from projects.models import AccountEvent, ApiToken


@extend_schema(request=OwnDetailsSerializer, parameters=[RETRY_AFTER], responses={200: AccountSerializer} | THROTTLED)
@api_view(["GET", "PATCH"])
def me(request: Request) -> Response:
    """The account that this request acts as."""
    user = access.signed_in(request.user)
    if request.method == "PATCH":
        access.refuse_limited_token(request)
        wanted = OwnDetailsSerializer(data=request.data)
        wanted.is_valid(raise_exception=True)
        fields = wanted.validated_data
        name = fields.get("get_full_name", user.get_full_name())
        email = fields.get("email", user.email)
        update_account(user, name, email, fields.get("current_password", ""), links.client_ip(request))
    return Response(AccountSerializer(user).data)


@extend_schema(request=PasswordChangeSerializer, parameters=[RETRY_AFTER], responses={204: None} | THROTTLED)
@api_view(["POST"])
def password(request: Request) -> Response:
    """Change your password. Your browsers are signed out; your tokens keep working."""
    access.refuse_limited_token(request)
    wanted = PasswordChangeSerializer(data=request.data)
    wanted.is_valid(raise_exception=True)
    change_password(access.signed_in(request.user), **wanted.validated_data, address=links.client_ip(request))
    return Response(status=204)


@extend_schema(request=PasswordLinkSerializer, responses=PasswordLinkSerializer)
@api_view(["POST"])
def password_link(request: Request) -> Response:
    """A link with which someone chooses a new password, once and within a day. Only an administrator may ask."""
    access.require_administrator(request, access.ADMINISTRATOR_ONLY)
    wanted = PasswordLinkSerializer(data=request.data)
    wanted.is_valid(raise_exception=True)
    user = account_named(wanted.validated_data["username"])
    link = links.password_link(request, issue_password_link(user, access.signed_in(request.user)))
    return Response({"username": user.username, "link": link}, headers={"Cache-Control": "no-store"})


class OwnEventList(ListAPIView[AccountEvent]):
    """What has happened to your account, newest first: password links, resets, changes of name, and tokens."""

    serializer_class = AccountEventSerializer

    def get_queryset(self) -> QuerySet[AccountEvent]:
        access.refuse_limited_token(self.request)
        QuerySerializer.read(self.request)
        return access.signed_in(self.request.user).account_events.all()


class TokenViewSet(mixins.ListModelMixin, mixins.DestroyModelMixin, GenericViewSet[ApiToken]):
    """Your API tokens. Deleting one revokes it at once."""

    serializer_class = TokenSerializer

    def check_permissions(self, request: Request) -> None:
        super().check_permissions(request)
        access.refuse_limited_token(request)

    def get_queryset(self) -> QuerySet[ApiToken]:
        QuerySerializer.read(self.request)
        return access.tokens_for(self.request.user)

    def get_object(self) -> ApiToken:
        return access.get_token(self.request, self.kwargs["pk"])

    @extend_schema(responses={201: NewTokenSerializer})
    def create(self, request: Request) -> Response:
        """Create a token. This reply is the only place where its secret appears."""
        wanted = TokenSerializer(data=request.data)
        wanted.is_valid(raise_exception=True)
        user = access.signed_in(request.user)
        fields = wanted.validated_data
        project = (
            None if fields.get("project_id") is None else access.get_project(request, fields["project_id"], Right.READ)
        )
        expires_at = fields.get("expires_at")
        if isinstance(request.auth, ApiToken):
            refuse_outliving(request.auth, expires_at)
        token, secret = create_token(user, fields["name"], project, fields.get("read_only", False), expires_at)
        reply = {**TokenSerializer(token).data, "token": secret}
        return Response(reply, status=201, headers={"Cache-Control": "no-store"})

    def perform_destroy(self, instance: ApiToken) -> None:
        revoke_token(instance)


@extend_schema(request=OfficeSerializer, responses=OfficeSerializer)
@api_view(["GET", "PATCH"])
def office_details(request: Request) -> Response:
    """The name and logo in every title block. Only an administrator changes them."""
    if request.method == "PATCH":
        access.require_administrator(request, office.ADMINISTRATOR_ONLY)
        office.update(**validated(request, OfficeSerializer))
    return Response(OfficeSerializer(office.current()).data)
