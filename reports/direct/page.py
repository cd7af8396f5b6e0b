"""A document's HTML with stand-ins for its table rows and its drawings."""

import html
import logging
import re
from xml.etree.ElementTree import Element, ParseError, SubElement, fromstring, tostring

from reports.direct.cascade import Cascade, style_sheet
from reports.direct.drawings import read_svg, set_drawing
from reports.direct.errors import Unsupported
from reports.direct.grid import Grid
from reports.direct.painting import Painter
from reports.direct.strips import STYLES, replace_rows

logger = logging.getLogger(__name__)

_VOID = re.compile(r"<((?:br|col|img|meta)\b[^>]*)>")
_NAMED_CHARACTER = re.compile(r"&(?!amp;|lt;|gt;|quot;)[a-z]+;")
_GROUPS = {"tr": "tbody", "col": "colgroup"}


def with_stand_ins(page: str, painter: Painter) -> str:
    """Our templates close every tag that can be closed, so the quick XML parser reads them. Other HTML is left."""
    as_xml = _NAMED_CHARACTER.sub(lambda name: html.unescape(name[0]), _VOID.sub(r"<\1/>", page))
    try:
        root = fromstring(as_xml.removeprefix("<!doctype html>"))
        sheet = style_sheet("".join(style.text or "" for style in root.iter("style")))
        cascade = Cascade(sheet, root)
        width = sheet.page_width()
    except (ParseError, Unsupported) as reason:
        logger.debug("WeasyPrint sets the whole document: %s", reason)
        return page
    _drop_unused_ids(root)
    for table in root.iter("table"):
        _add_implied_groups(table)
    for image in root.iter("img"):
        _replace_drawing(image, painter)
    _replace_tables(root, cascade, width, painter)
    SubElement(root[0], "style").text = STYLES
    return f"<!doctype html>{tostring(root, 'unicode', method='html')}"


def _drop_unused_ids(root: Element) -> None:
    """WeasyPrint computes a style anew for each element with an id, and every line of the working has one."""
    targets = {link.get("href") for link in root.iter("a")}
    for row in root.iter("tr"):
        if "id" in row.attrib and f"#{row.attrib['id']}" not in targets:
            del row.attrib["id"]


def _add_implied_groups(table: Element) -> None:
    """As an HTML parser does."""
    children = list(table)
    del table[:]
    implied = None
    for child in children:
        if child.tag not in _GROUPS:
            table.append(child)
            implied = None
            continue
        if implied is None or implied.tag != _GROUPS[child.tag]:
            implied = SubElement(table, _GROUPS[child.tag])
        implied.append(child)


def _replace_drawing(image: Element, painter: Painter) -> None:
    try:
        svg = read_svg(image.get("src", ""))
        drawing = set_drawing(svg)
    except Unsupported as reason:
        logger.debug("WeasyPrint draws an image: %s", reason)
        return
    kept = ("viewBox", "width", "height", "preserveAspectRatio")
    image.set("src", painter.stand_in(drawing, {name: svg.attrib[name] for name in kept if name in svg.attrib}))


def _replace_tables(element: Element, cascade: Cascade, width: float, painter: Painter) -> None:
    for index, child in enumerate(element):
        if child.find(".//tr") is None:
            continue
        try:
            own = cascade.child(child, index == 0)
            if child.tag == "table":
                grid = Grid(child, own, width)
                # A row that is left to WeasyPrint may hold a table that need not be.
                for cell in replace_rows(child, own.style, grid, painter):
                    _replace_tables(cell.element, cell.cascade, grid.room(cell), painter)
            elif own.style.display == "block":
                _replace_tables(child, own, own.style.room(width), painter)
        except Unsupported as reason:
            logger.debug("WeasyPrint sets a table: %s", reason)
