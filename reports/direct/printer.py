"""HTML as a PDF. It reads no file and asks no server."""

import logging
from collections.abc import Callable
from functools import cache
from typing import Any

from weasyprint import HTML
from weasyprint.text.fonts import FontConfiguration
from weasyprint.urls import URLFetcher

from reports.direct.page import with_stand_ins
from reports.direct.painting import LostStandIn, Painter

logger = logging.getLogger(__name__)


def print_page(page: str) -> bytes:
    painter = Painter()
    try:
        return print_with_weasyprint(with_stand_ins(page, painter), painter.paint)
    except LostStandIn:
        logger.exception("This version of WeasyPrint prints the slow way.")
        return print_with_weasyprint(page)


def print_with_weasyprint(page: str, finisher: Callable[[Any, Any], None] | None = None) -> bytes:
    document = HTML(string=page, url_fetcher=URLFetcher(allowed_protocols={"data"}))
    pdf: bytes = document.write_pdf(finisher=finisher, font_config=_fonts())
    return pdf


@cache
def _fonts() -> FontConfiguration:
    return FontConfiguration()
