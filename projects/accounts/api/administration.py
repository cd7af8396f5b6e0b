"""What an administrator does to accounts, and to everyone's tokens."""

from typing import Any

from django.contrib.auth.models import User
from django.db.models import QuerySet
from drf_spectacular.utils import extend_schema, extend_schema_field, extend_schema_view
from rest_framework import mixins, serializers
from rest_framework.decorators import api_view
from rest_framework.generics import ListAPIView
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.viewsets import GenericViewSet

from projects.accounts.administration import set_administrator
from projects.accounts.api.events import AccountEventSerializer
from projects.accounts.api.serializers import AccountSerializer, TokenSerializer
from projects.accounts.tokens import revoke_token
from projects.accounts.users import create_account
from projects.common import access
from projects.common.api.queries import QuerySerializer
from projects.common.api.serializers import StrictSerializer, validated
from projects.models import AccountEvent, ApiToken, Project
from projects.teams import leavers


class ProjectToHandOverSerializer(serializers.ModelSerializer[Project]):
    class Meta:
        model = Project
        fields = ["id", "name", "job_number"]


class AccountDetailSerializer(AccountSerializer):
    projects_to_hand_over = serializers.SerializerMethodField(help_text="Those with no other active owner.")

    @extend_schema_field(ProjectToHandOverSerializer(many=True))
    def get_projects_to_hand_over(self, account: User) -> Any:
        return ProjectToHandOverSerializer(leavers.projects_to_hand_over(account), many=True).data


class AdministratorSerializer(StrictSerializer):
    administrator = serializers.BooleanField()


class HandoverSerializer(StrictSerializer):
    successor = serializers.CharField(
        required=False, max_length=150, help_text="The username of who takes over the `projects_to_hand_over`."
    )
    successors = serializers.DictField(
        child=serializers.CharField(max_length=150),
        required=False,
        help_text="A username by a project's id, for those that go to someone other than `successor`.",
    )


class AnyonesTokenSerializer(TokenSerializer):
    account = serializers.IntegerField(source="user_id")
    username = serializers.CharField(source="user.username")

    class Meta(TokenSerializer.Meta):
        fields = [*TokenSerializer.Meta.fields, "account", "username"]


class AccountFilter(QuerySerializer):
    account = serializers.IntegerField(required=False, help_text="Only those of this account.")


class AccountList(ListAPIView[User]):
    """Every account, for an administrator."""

    serializer_class = AccountSerializer

    def get_queryset(self) -> QuerySet[User]:
        accounts = access.all_accounts(self.request)
        QuerySerializer.read(self.request)
        return accounts

    @extend_schema(responses={201: AccountSerializer})
    def post(self, request: Request) -> Response:
        """Create an account. Only an administrator may."""
        access.require_administrator(request, access.ADMINISTRATOR_ONLY)
        fields = validated(request, AccountSerializer)
        name = fields.get("get_full_name", "")
        email = fields.get("email", "")
        user = create_account(fields["username"], fields["password"], name, email, access.signed_in(request.user))
        return Response(AccountSerializer(user).data, status=201)


@extend_schema(request=AdministratorSerializer, responses=AccountDetailSerializer)
@api_view(["GET", "PATCH"])
def detail(request: Request, pk: int) -> Response:
    """An account, for an administrator, who may name it an administrator too. The last one stays one."""
    account = access.get_account_even_if_deactivated(request, pk)
    if request.method == "PATCH":
        wanted = validated(request, AdministratorSerializer)
        set_administrator(account, wanted["administrator"], access.signed_in(request.user))
    return Response(AccountDetailSerializer(account).data)


@extend_schema(request=HandoverSerializer, responses=AccountDetailSerializer)
@api_view(["POST"])
def deactivate(request: Request, pk: int) -> Response:
    """End an account's sessions, tokens and password links, and hand over the projects that it alone owns."""
    account = access.get_account_even_if_deactivated(request, pk)
    leavers.deactivate_leaver(account, access.signed_in(request.user), **validated(request, HandoverSerializer))
    return Response(AccountDetailSerializer(account).data)


@extend_schema(request=None, responses=AccountDetailSerializer)
@api_view(["POST"])
def reactivate(request: Request, pk: int) -> Response:
    """Let a deactivated account sign in again, with its password and its roles."""
    account = access.get_account_even_if_deactivated(request, pk)
    leavers.reactivate_leaver(account, access.signed_in(request.user))
    return Response(AccountDetailSerializer(account).data)


class EventList(ListAPIView[AccountEvent]):
    """What has happened to an account, newest first, for an administrator."""

    serializer_class = AccountEventSerializer

    def get_queryset(self) -> QuerySet[AccountEvent]:
        account = access.get_account_even_if_deactivated(self.request, self.kwargs["pk"])
        QuerySerializer.read(self.request)
        return account.account_events.all()


@extend_schema_view(list=extend_schema(parameters=[AccountFilter]))
class AnyonesTokenViewSet(mixins.ListModelMixin, mixins.DestroyModelMixin, GenericViewSet[ApiToken]):
    """Everyone's API tokens, for an administrator. Deleting one revokes it at once, and its owner is told."""

    serializer_class = AnyonesTokenSerializer
    queryset = ApiToken.objects.none()  # tells the schema the type of an id

    def get_queryset(self) -> QuerySet[ApiToken]:
        tokens = access.all_tokens(self.request)
        query = AccountFilter.read(self.request)
        if "account" in query:
            return tokens.filter(user=access.get_account_even_if_deactivated(self.request, query["account"]))
        return tokens

    def get_object(self) -> ApiToken:
        return access.get_anyones_token(self.request, self.kwargs["pk"])

    def perform_destroy(self, instance: ApiToken) -> None:
        revoke_token(instance, access.signed_in(self.request.user))
