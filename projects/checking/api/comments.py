"""The comments of a check, and the replies to them."""

from uuid import UUID

from drf_spectacular.utils import extend_schema
from rest_framework.decorators import api_view
from rest_framework.request import Request
from rest_framework.response import Response

from projects.checking import comments, reviews, threads
from projects.checking.api import serializers
from projects.common import access
from projects.common.access import Right
from projects.common.api.schema import CONFLICT
from projects.common.api.serializers import validated

THREAD = serializers.ThreadSerializer


@extend_schema(
    methods=["GET"],
    description="The run's comments, and those that passed to it from the revisions since the last approval.",
    responses=THREAD(many=True),
)
@extend_schema(
    methods=["POST"],
    description="Comment on a line of a submitted run that you neither calculated nor submitted.",
    request=serializers.CommentSerializer,
    responses={201: serializers.CommentSerializer} | CONFLICT,
)
@api_view(["GET", "POST"])
def index(request: Request, pk: UUID) -> Response:
    if request.method != "POST":
        review = reviews.review_of(access.get_run_of_either_kind(request, pk, Right.READ, status_only=True))
        return Response(THREAD(threads.comments_of(review) if review else [], many=True).data)
    run = access.get_run_of_either_kind(request, pk, Right.CHECK)
    body = validated(request, serializers.CommentSerializer)
    made = reviews.comment(run, access.signed_in(request.user), **body)
    return Response(serializers.CommentSerializer(made).data, status=201)


@extend_schema(request=serializers.ReplySerializer, responses={201: serializers.ReplySerializer} | CONFLICT)
@api_view(["POST"])
def reply(request: Request, pk: UUID, comment: int) -> Response:
    """Reply to an open comment, as an engineer, a checker or an owner."""
    run = access.get_run_of_either_kind(request, pk, Right.REPLY, status_only=True)
    body = validated(request, serializers.ReplySerializer)
    made = comments.reply(run, comment, access.signed_in(request.user), **body)
    return Response(serializers.ReplySerializer(made).data, status=201)


@extend_schema(request=serializers.OptionalReplySerializer, responses={200: THREAD} | CONFLICT)
@api_view(["POST"])
def close(request: Request, pk: UUID, comment: int) -> Response:
    """Close a comment, if you neither calculated nor submitted the member's latest revision."""
    run = access.get_run_of_either_kind(request, pk, Right.CHECK, status_only=True)
    body = validated(request, serializers.OptionalReplySerializer)
    comments.close(run, comment, access.signed_in(request.user), **body)
    return Response(THREAD(comments.comment_of(run, comment)).data)


@extend_schema(request=serializers.OptionalReplySerializer, responses={200: THREAD} | CONFLICT)
@api_view(["POST"])
def reopen(request: Request, pk: UUID, comment: int) -> Response:
    """Reopen a comment, if you neither calculated nor submitted the member's latest revision."""
    run = access.get_run_of_either_kind(request, pk, Right.CHECK, status_only=True)
    body = validated(request, serializers.OptionalReplySerializer)
    comments.reopen(run, comment, access.signed_in(request.user), **body)
    return Response(THREAD(comments.comment_of(run, comment)).data)
