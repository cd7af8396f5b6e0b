"""The components of the OpenAPI description that no serializer gives."""

from typing import Any

import losses
from projects.common.api.schema import (
    reference,
)
from projects.runs.result_schema import RESULT_SCHEMA
from projects.studies.api.comparison_schema import COMPARISON_SCHEMA
from projects.studies.api.design_schema import DESIGN_SCHEMAS

_PROBLEM = {
    "type": "object",
    "required": ["path", "message"],
    "properties": {
        "path": {"type": "string", "description": "The field, such as `tendons[0].area`; empty for the whole request."},
        "message": {"type": "string", "description": "What is wrong, and the cure."},
    },
}
_PROBLEMS = {
    "type": "object",
    "required": ["problems"],
    "properties": {"problems": {"type": "array", "items": _PROBLEM}},
}


def add_engine_components(result: dict[str, Any], **kwargs: Any) -> dict[str, Any]:
    """The engine's `$defs` become components named Document..., which keeps them apart from the stored rows."""
    document = _repointed(losses.document_schema())
    document.pop("$schema", None)
    parts = {f"Document{name}": part for name, part in document.pop("$defs").items()}
    result["components"]["schemas"] |= {"Document": document, **parts, "Result": RESULT_SCHEMA, "Problems": _PROBLEMS}
    result["components"]["schemas"]["Comparison"] = COMPARISON_SCHEMA
    result["components"]["schemas"] |= DESIGN_SCHEMAS
    return result


def _repointed(node: Any) -> Any:
    if isinstance(node, dict):
        return {key: _repointed(value) for key, value in node.items()}
    if isinstance(node, list):
        return [_repointed(item) for item in node]
    if isinstance(node, str) and node.startswith("#/$defs/"):
        return reference("Document" + node.removeprefix("#/$defs/"))["$ref"]
    return node
