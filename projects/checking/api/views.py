"""Checking a run, the changes between two, and issued sheets."""

from typing import Any
from uuid import UUID

from django.db.models import QuerySet
from django.http import Http404, HttpResponse
from drf_spectacular.utils import extend_schema, extend_schema_view
from rest_framework.decorators import api_view
from rest_framework.generics import ListAPIView
from rest_framework.request import Request
from rest_framework.response import Response

from projects.checking import fingerprints, reviews, revisions
from projects.checking.api import serializers
from projects.checking.lines import titles_of
from projects.common import access
from projects.common.access import Right
from projects.common.api.schema import CONFLICT, PDF
from projects.common.api.serializers import validated
from projects.common.downloads import attachment
from projects.models import MemberKind, Review, Run, VerifiedSource
from projects.runs.background import either_result_of

REVIEW = serializers.ReviewSerializer


@extend_schema_view(get=extend_schema(parameters=[serializers.ReviewFilter]))
class ReviewList(ListAPIView[Review]):
    """Submitted runs, by member and newest revision first. `?state=submitted` gives those that wait for a checker."""

    serializer_class = REVIEW

    def get_queryset(self) -> QuerySet[Review]:
        members = access.members_for(self.request.user, kind=access.EITHER_KIND)
        listed = reviews.all_reviews().filter(member__in=members).select_related("member")
        return listed.defer("member__document").prefetch_related("comments__replies")

    def filter_queryset(self, queryset: QuerySet[Any]) -> QuerySet[Any]:
        query = serializers.ReviewFilter.read(self.request)
        if "project" in query:
            queryset = queryset.filter(member__project=access.get_project(self.request, query["project"], Right.READ))
        if "member" in query:
            member = access.get_member(self.request, query["member"], Right.READ, kind=access.EITHER_KIND)
            queryset = queryset.filter(member=member)
        if kind := query.get("member_kind", access.EITHER_KIND if "member" in query else MemberKind.MEMBER):
            queryset = queryset.filter(member__kind=kind)
        return queryset.filter(state=query["state"]) if "state" in query else queryset


@extend_schema(responses=REVIEW)
@api_view(["GET"])
def review(request: Request, pk: UUID) -> Response:
    """The run's revision, state and comments. 404 until it is submitted."""
    found = reviews.review_of(access.get_run_of_either_kind(request, pk, Right.READ, status_only=True))
    if found is None:
        raise Http404("This run has not been submitted.")
    return Response(REVIEW(found).data)


@extend_schema(responses={200: serializers.WorkingLineSerializer(many=True)} | CONFLICT)
@api_view(["GET"])
def lines(request: Request, pk: UUID) -> Response:
    """The lines of the working, numbered as on the sheet; or the marks of a tendon schedule, by their rows."""
    titles = titles_of(access.get_run_of_either_kind(request, pk, Right.READ))
    return Response([{"line": line, "title": title} for line, title in enumerate(titles, 1)])


@extend_schema(request=serializers.NoteSerializer, responses={201: REVIEW} | CONFLICT)
@api_view(["POST"])
def submit(request: Request, pk: UUID) -> Response:
    """Submit a finished run as its member's next revision. An earlier one that still waits is withdrawn."""
    run = access.get_run_of_either_kind(request, pk, Right.EDIT)
    body = validated(request, serializers.NoteSerializer)
    return Response(REVIEW(reviews.submit(run, access.signed_in(request.user), **body)).data, status=201)


@extend_schema(responses={200: serializers.SourceSerializer(many=True)} | CONFLICT)
@api_view(["GET"])
def sources(request: Request, pk: UUID) -> Response:
    """The publications that the run cites, and who verified each. A run of engine 0.1 has none."""
    return Response(_sources(access.get_run_of_either_kind(request, pk, Right.READ)))


@extend_schema(request=None, responses={200: serializers.SourceSerializer} | CONFLICT)
@api_view(["POST"])
def verify_source(request: Request, pk: UUID, index: int) -> Response:
    """Record "verified against our copy" on a submitted run that you neither calculated nor submitted."""
    run = access.get_run_of_either_kind(request, pk, Right.CHECK)
    reviews.verify_source(run, access.signed_in(request.user), index)
    return Response(_sources(run)[index])


@extend_schema(request=None, responses={200: serializers.SourceSerializer} | CONFLICT)
@api_view(["POST"])
def withdraw_verification(request: Request, pk: UUID, index: int) -> Response:
    """Take back the record that a source was verified. The decision on the run closes this too."""
    run = access.get_run_of_either_kind(request, pk, Right.CHECK)
    reviews.withdraw_verification(run, access.signed_in(request.user), index)
    return Response(_sources(run)[index])


def _sources(run: Run) -> Any:
    records = VerifiedSource.objects.filter(review__run=run).values(
        "source", "verifier_name", "verifier_account", "verified_at"
    )
    verified = {record["source"]: record for record in records}
    listed = enumerate(either_result_of(run).get("sources", []))
    rows = [{"index": index, **source, **verified.get(index, {})} for index, source in listed]
    return serializers.SourceSerializer(rows, many=True).data


@extend_schema(request=serializers.ApprovalSerializer, responses={200: REVIEW} | CONFLICT)
@api_view(["POST"])
def approve(request: Request, pk: UUID) -> Response:
    """Approve a submitted run and issue its sheet. The first decision stands; a later one gets 409."""
    run = access.get_run_of_either_kind(request, pk, Right.CHECK)
    body = validated(request, serializers.ApprovalSerializer)
    return Response(REVIEW(reviews.approve(run, access.signed_in(request.user), **body)).data)


@extend_schema(request=serializers.NoteSerializer, responses={200: REVIEW} | CONFLICT)
@api_view(["POST"])
def send_back(request: Request, pk: UUID) -> Response:
    """Return a submitted run. It needs a note, unless it has a comment."""
    run = access.get_run_of_either_kind(request, pk, Right.CHECK)
    body = validated(request, serializers.NoteSerializer)
    return Response(REVIEW(reviews.send_back(run, access.signed_in(request.user), **body)).data)


@extend_schema(parameters=[serializers.ChangesQuery], responses={200: serializers.DifferenceSerializer} | CONFLICT)
@api_view(["GET"])
def changes(request: Request, pk: UUID) -> Response:
    """Which inputs differ from another run of the member, and the results of both."""
    run = access.get_run_of_either_kind(request, pk, Right.READ)
    chosen = serializers.ChangesQuery.read(request).get("before")
    before = access.get_run_of_either_kind(request, chosen, Right.READ) if chosen else None
    return Response(serializers.DifferenceSerializer(revisions.difference(before, run)).data)


@extend_schema(responses=serializers.IssuedSheetSerializer)
@api_view(["GET"])
def issued(request: Request, fingerprint: str) -> Response:
    """The run behind a printed fingerprint, and whether a later revision supersedes it."""
    return Response(serializers.IssuedSheetSerializer(fingerprints.find(request, fingerprint)).data)


@extend_schema(operation_id="issued_sheet_retrieve", responses=PDF)
@api_view(["GET"])
def issued_pdf(request: Request, fingerprint: str) -> HttpResponse:
    """The sheet as it was issued, even if its member has been deleted."""
    sheet = fingerprints.find(request, fingerprint)
    return attachment(bytes(sheet.pdf), "application/pdf", fingerprints.filename(sheet), ".pdf")
