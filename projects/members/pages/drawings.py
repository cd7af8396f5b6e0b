"""The section and elevation of a member document, for a page."""

from typing import Any

from django.utils.safestring import SafeString, mark_safe

import losses
from reports.drawings.member import elevation_svg, section_svg


def drawings_of(document: dict[str, Any]) -> dict[str, SafeString]:
    preview = losses.preview(document)
    return {
        "section": mark_safe(section_svg(preview["geometry"], preview["units"])),
        "elevation": mark_safe(elevation_svg(preview["geometry"], preview["units"])),
    }
