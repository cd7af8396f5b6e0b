"""A table cut into strips: rows that stay together, with one stand-in. WeasyPrint breaks pages between strips."""

import logging
from collections.abc import Sequence
from copy import copy
from dataclasses import dataclass
from xml.etree.ElementTree import Element, SubElement

from reports.direct.blocks import set_band
from reports.direct.boxes import Box, Overlay
from reports.direct.errors import Unsupported
from reports.direct.grid import Band, Cell, Grid, Group
from reports.direct.painting import Painter
from reports.direct.styles import Style

logger = logging.getLogger(__name__)

#: In pixels: the highest strip, which must fit any page, and the highest row that gives up a break inside it.
MAX_HEIGHT = 450
MAX_BREAKABLE_HEIGHT = 120
#: A long table gives up this much at the foot of a page, so that several of its rows can share a strip.
LONG_TABLE_ROWS = 30
LONG_TABLE_STRIP = 64
STYLES = """
tr.strip > td { padding: 0 !important; border: 0 !important; height: auto !important; background: none !important }
img.strip { display: block; width: auto; overflow: visible }
div.strip { display: flow-root }
.strip { break-inside: avoid }
.strip-tied { break-after: avoid }
.strip > div > a { display: block; height: 100% }
"""
#: What a block needs of a table's style, to take its place.
_OUTER = ("margin-", "border-top", "border-right", "border-bottom", "border-left", "break-", "background", "color")


@dataclass
class _Strip:
    """Without a box, its rows are left to WeasyPrint."""

    rows: Band
    box: Box | None

    @property
    def is_tied_to_next(self) -> bool:
        return self.rows[-1].cascade.style.keyword["break-after"] == "avoid"

    def mark(self, element: Element) -> Element:
        element.set("class", "strip strip-tied" if self.is_tied_to_next else "strip")
        if name := self.rows[0].element.get("id"):
            element.set("id", name)
        return element


def replace_rows(table: Element, style: Style, grid: Grid, painter: Painter) -> list[Cell]:
    """Gives the cells that are left to WeasyPrint."""
    is_whole = style.keyword["break-inside"] == "avoid"
    groups = [_strips(group, grid, is_whole) for group in grid.groups]
    strips = [strip for group in groups for strip in group]
    left = [cell for strip in strips if not strip.box for row in strip.rows for cell in row.cells]
    repeats_nothing = is_whole or len(groups) == 1
    has_only_rows = not grid.captions and not any(group.cascade.style.is_decorated for group in grid.groups)
    if repeats_nothing and has_only_rows and not left:
        _as_block(table, style, grid, strips, painter)
    else:
        _as_table(table, grid, groups, len(grid.columns) if left else 1, painter)
    return left


def _strips(group: Group, grid: Grid, is_whole: bool) -> list[_Strip]:
    """The fewer they are, the less WeasyPrint has to do. A row that a link may lead to begins one."""
    is_whole = is_whole or group.element.tag == "thead" or group.cascade.style.keyword["break-inside"] == "avoid"
    is_long = len(grid.groups) > 1 and len(group.bands) > LONG_TABLE_ROWS
    strips: list[_Strip] = []
    for band in group.bands:
        box = _set_if_possible(band, grid)
        last = strips[-1] if strips and "id" not in band[0].element.attrib else None
        room = LONG_TABLE_STRIP if is_long else 0
        if is_whole or (last and last.is_tied_to_next):
            room = MAX_HEIGHT
        if last and last.box and box and last.box.height + box.height <= room:
            last.box.stack(box)
            last.rows += band
        else:
            strips.append(_Strip(list(band), box))
    return strips


def _set_if_possible(band: Band, grid: Grid) -> Box | None:
    keyword = band[0].cascade.style.keyword
    try:
        if keyword["break-before"] != "auto" or any("id" in row.element.attrib for row in band[1:]):
            raise Unsupported("a row that is tied to the one before it")
        box = set_band(band, grid)
        if not 0 < box.height <= (MAX_HEIGHT if keyword["break-inside"] == "avoid" else MAX_BREAKABLE_HEIGHT):
            raise Unsupported("a row that may have to break across pages")
    except Unsupported as reason:
        logger.debug("WeasyPrint sets a row: %s", reason)
        return None
    return box


def _as_block(table: Element, style: Style, grid: Grid, strips: Sequence[_Strip], painter: Painter) -> None:
    """A block of images costs WeasyPrint half as much as a table of them."""
    kept = {name: words for name, words in style.declared.items() if words and name.startswith(_OUTER)}
    outer = [f"{name}: {' '.join(words)}" for name, words in kept.items()]
    table.tag = "div"
    table.attrib.pop("class", None)
    table.set("style", "; ".join([f"width: {grid.width:.3f}px", f"font-size: {style.size:.3f}px", *outer]))
    del table[:]
    for strip in strips:
        assert strip.box
        table.append(strip.mark(_stand_in(strip.box, painter)))


def _as_table(table: Element, grid: Grid, groups: Sequence[Sequence[_Strip]], span: int, painter: Painter) -> None:
    """WeasyPrint repeats its head on each page. It needs the columns only for rows of its own."""
    for columns in table.findall("colgroup"):
        table.remove(columns)
    if span > 1:
        columns = Element("colgroup")
        columns.extend(Element("col", style=f"width: {width:.3f}px") for width in grid.columns)
        table.insert(len(grid.captions), columns)
    for group, strips in zip(grid.groups, groups, strict=True):
        del group.element[:]
        for strip in strips:
            if strip.box:
                row = strip.mark(SubElement(group.element, "tr"))
                SubElement(row, "td", colspan=str(span)).append(_stand_in(strip.box, painter))
            else:
                group.element.extend(row.element for row in strip.rows)


def _stand_in(box: Box, painter: Painter) -> Element:
    """An image, or a block with the image and what lies over it."""
    size = {"width": f"{box.width:.3f}", "height": f"{box.height:.3f}", "overflow": "visible"}
    image = Element("img", {"class": "strip", "src": painter.stand_in(box, size)})
    block = Element("div", {"class": "strip"})
    block.append(image)
    for x, y, part in box.flattened():
        if isinstance(part, Overlay):
            # Its margins lift it over the image, and take no room in all.
            margin = f"{y - box.height:.3f}px 0 {box.height - y - part.height:.3f}px {x:.3f}px"
            room = f"margin: {margin}; width: {part.width:.3f}px; height: {part.height:.3f}px"
            overlay = copy(part.element)
            overlay.tail = None
            SubElement(block, "div", style=room).append(overlay)
    return block if len(block) > 1 else image
