"""Drawings of a member document, and the cards that show the examples."""

from functools import cache
from typing import Any

from django.utils.safestring import SafeString, mark_safe

import losses
from losses.examples import EXAMPLES
from projects.pages.thumbnails import thumbnail_svg
from reports.drawings.member import elevation_svg, section_svg


def drawings_of(document: dict[str, Any]) -> dict[str, SafeString]:
    preview = losses.preview(document)
    return {
        "section": mark_safe(section_svg(preview["geometry"], preview["units"])),
        "elevation": mark_safe(elevation_svg(preview["geometry"], preview["units"])),
    }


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
