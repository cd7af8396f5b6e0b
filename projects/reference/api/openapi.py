"""The schemas of the OpenAPI description that no serializer gives.

They are derived from the types when the description is asked for, since that takes too long for every start.
"""

from typing import Any

from django.urls import reverse

import losses
from losses.errors import Problem
from losses.result.geometry import Geometry
from losses.result.schema import Schema, result_schema, schema_of
from losses.result.types import Units
from losses.studies.comparison.types import ComparisonResult
from losses.studies.design.types import FoundForce, FoundLeast, FoundMember, NumericInputs, Variation
from losses.tendon_schedule import MarkWorking, ScheduleResult, schedule_schema
from losses.verification.types import Manual
from projects.common.api.schema import DOCUMENT, reference
from projects.site.api.schema import stressing_schema


def add_engine_components(result: dict[str, Any], **kwargs: Any) -> dict[str, Any]:
    result["components"]["schemas"] |= {
        **_components("Document", losses.document_schema()),
        **_components("TendonScheduleDocument", schedule_schema()),
        "TendonScheduleResult": schema_of(ScheduleResult),
        "MarkWorking": schema_of(MarkWorking),
        "Result": result_schema(),
        "Problems": _problems_schema(),
        "Preview": _preview_schema(),
        "Comparison": schema_of(ComparisonResult),
        "FoundForce": _found_schema(FoundForce),
        "FoundLeast": _found_schema(FoundLeast),
        "Variation": schema_of(Variation),
        "NumericInputs": schema_of(NumericInputs),
        "Stressing": stressing_schema(),
    }
    manual = result["paths"][reverse("api:verification")]["get"]["responses"]["200"]
    manual["content"]["application/json"]["schema"] = _manual_schema()
    return result


def _components(name: str, schema: Schema) -> dict[str, Schema]:
    """The engine's `$defs` become components whose names start with `name`, apart from those of the stored rows."""
    document = _with_component_references(schema, name)
    document.pop("$schema", None)
    parts = {name + key: part for key, part in document.pop("$defs").items()}
    return {name: document, **parts}


def _problems_schema() -> Schema:
    problems = {"type": "array", "items": schema_of(Problem)}
    return {"type": "object", "required": ["problems"], "properties": {"problems": problems}}


def _preview_schema() -> Schema:
    keys = {"units": schema_of(Units), "geometry": schema_of(Geometry), **_problems_schema()["properties"]}
    return {"type": "object", "required": list(keys), "properties": keys}


def _found_schema(answer: type[FoundMember]) -> Schema:
    schema = schema_of(answer)
    keys = schema["properties"]
    keys["document"] = DOCUMENT | {"description": keys["document"]["description"]}
    return schema


def _manual_schema() -> Schema:
    schema = schema_of(Manual)
    source = schema["properties"]["sources"]["items"]
    example = source["properties"]["examples"]["items"]
    example["properties"]["documents"]["items"] = DOCUMENT
    return schema


def _with_component_references(node: Any, name: str) -> Any:
    if isinstance(node, dict):
        return {key: _with_component_references(value, name) for key, value in node.items()}
    if isinstance(node, list):
        return [_with_component_references(item, name) for item in node]
    if isinstance(node, str) and node.startswith("#/$defs/"):
        return reference(name + node.removeprefix("#/$defs/"))["$ref"]
    return node
