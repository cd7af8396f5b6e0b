"""The title block of a sheet that is printed from a posted document, and so has no run to take it from."""

from typing import Any

from django.utils import timezone
from rest_framework import serializers
from rest_framework.request import Request

from projects.accounts.office import with_office
from projects.common import access
from projects.common.api.queries import SheetQuery
from projects.common.names import signature_of
from projects.limits import MAX_CLIENT_LENGTH, MAX_JOB_NUMBER_LENGTH
from reports.common.printing import TitleBlock


class TitleBlockQuery(SheetQuery):
    job_number = serializers.CharField(
        required=False, max_length=MAX_JOB_NUMBER_LENGTH, help_text="For the title block."
    )
    client = serializers.CharField(required=False, max_length=MAX_CLIENT_LENGTH, help_text="For the title block.")


def title_block_from(request: Request, query: dict[str, Any]) -> TitleBlock:
    title_block = TitleBlock(
        project=query.get("project", ""),
        job_number=query.get("job_number"),
        client=query.get("client"),
        by=signature_of(access.signed_in(request.user)),
        date=timezone.localdate().isoformat(),
    )
    return with_office(title_block)
