"""Query parameters. An unknown one is refused: a mistyped filter must not return everything."""

from typing import Any

from rest_framework import serializers
from rest_framework.request import Request

from projects.common.api.serializers import StrictSerializer
from projects.limits import MAX_NAME_LENGTH
from reports.common.printing import PAPERS


class QuerySerializer(StrictSerializer):
    @classmethod
    def read(cls, request: Request) -> dict[str, Any]:
        query = cls(
            data={key: value for key, value in request.query_params.items() if key not in ("page", "page_size")}
        )
        query.is_valid(raise_exception=True)
        return dict(query.validated_data)


class ProjectFilter(QuerySerializer):
    project = serializers.IntegerField(required=False, help_text="Only those of this project.")


class PaperQuery(QuerySerializer):
    paper = serializers.ChoiceField(PAPERS, required=False, help_text="Default: A4 for SI, Letter for US.")


class SheetQuery(PaperQuery):
    project = serializers.CharField(required=False, max_length=MAX_NAME_LENGTH, help_text="For the title block.")
