"""What a member has that not every method can follow, and the refusal of those that cannot."""

from collections.abc import Iterator

from losses.document.member import Document
from losses.methods.method import Feature, Method
from losses.methods.options import Options
from losses.methods.registry import METHODS
from losses.validation.findings import Findings

WORDS: dict[Feature, str] = {
    "staged structure": "supports or joints that change",
    "springs": "columns, springs or fixed supports",
    "transformed section": "a transformed section",
    "restressing": "restressing",
    "temporary tendons": "tendons that are removed",
}


def check(found: Findings, method: Method, options: Options) -> None:
    refused = set()
    for feature, path in _features(found.document, options):
        if feature not in method.covers and feature not in refused:
            refused.add(feature)
            others = "; ".join(other.title for other in METHODS.values() if feature in other.covers)
            found.add(path, f"{method.title} does not cover {WORDS[feature]}. Choose one of: {others}.")


def _features(document: Document, options: Options) -> Iterator[tuple[Feature, str]]:
    """Each with the path of a field that asks for it."""
    if options.transformed_section:
        yield "transformed section", "method.transformed_section"
    for index, support in enumerate(document.supports or []):
        for name in ("from_age", "until_age", "settlement"):
            if getattr(support, name) is not None:
                yield "staged structure", f"supports[{index}].{name}"
        for name in ("columns", "rotational_stiffness", "horizontal_stiffness", "vertical_stiffness"):
            if getattr(support, name):
                yield "springs", f"supports[{index}].{name}"
    if document.joints:
        yield "staged structure", "joints"
    for index, tendon in enumerate(document.tendons):
        if tendon.restressing:
            yield "restressing", f"tendons[{index}].restressing"
        if tendon.removed_age is not None:
            yield "temporary tendons", f"tendons[{index}].removed_age"
