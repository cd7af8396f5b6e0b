"""Which calculations a comparison tries, and with which options."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any, get_args

from losses.methods.method import Method
from losses.methods.options import Options
from losses.methods.registry import METHODS


@dataclass(frozen=True)
class Candidate:
    """`options` stands in for the document's `method`. `own` marks the one that the document asks for."""

    method: Method
    title: str
    options: dict[str, Any]
    own: bool


def candidates(chosen: Mapping[str, Any]) -> Iterator[Candidate]:
    """The chosen method keeps its options but for a sampling; the others take those that every method has."""
    chosen = {key: value for key, value in chosen.items() if value is not None and key != "uncertainty"}
    common = {key: value for key, value in chosen.items() if key in Options.model_fields}
    for method in METHODS.values():
        own = method.name == chosen["name"]
        options = dict(chosen) if own else common | {"name": method.name}
        if method.variants is None:
            yield Candidate(method, method.title, options, own)
            continue
        key = method.variants
        asked = getattr(method.options.read(options)[0], key, None)
        for choice, label in _choices(method, key).items():
            title = label if method.title in label else f"{method.title}, {label}"
            yield Candidate(method, title, options | {key: choice}, own and choice == asked)


def _choices(method: Method, key: str) -> dict[Any, str]:
    field = method.options.model_fields[key]
    hints: Any = field.json_schema_extra
    labels = hints.get("x-labels", {})
    # An optional choice is a union of a Literal and None.
    nested = (get_args(item) or (item,) for item in get_args(field.annotation) if item is not type(None))
    return {choice: labels.get(str(choice), str(choice)) for choices in nested for choice in choices}
