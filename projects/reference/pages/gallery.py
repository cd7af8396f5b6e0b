"""The cards that show the examples."""

from functools import cache
from typing import Any

from django.utils.safestring import mark_safe

import losses
from losses.examples import EXAMPLES
from projects.reference.pages.thumbnails import thumbnail_svg


@cache
def example_cards() -> list[dict[str, Any]]:
    titles = {method["name"]: method["title"] for method in losses.method_list()}
    return [
        {
            "slug": slug,
            "example": example,
            "method": titles[example.document["method"]["name"]],
            "thumbnail": mark_safe(thumbnail_svg(losses.preview(example.document)["geometry"])),
        }
        for slug, example in EXAMPLES.items()
    ]
