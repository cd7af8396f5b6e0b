"""The content of a cell, and the rows of a table, as boxes."""

from xml.etree.ElementTree import Element

from reports.direct.boxes import Box, Overlay
from reports.direct.cascade import Cascade
from reports.direct.errors import Unsupported
from reports.direct.frames import decoration, framed
from reports.direct.grid import Band, Grid
from reports.direct.lines import Paragraph, Setting
from reports.direct.styles import Style

_SHARE_ABOVE = {"top": 0.0, "middle": 0.5, "bottom": 1.0}


def set_band(band: Band, grid: Grid) -> Box:
    tops = [0.0] * (len(band) + 1)
    contents = []
    for number, row in enumerate(band):
        if row.cascade.style.height() is not None:
            raise Unsupported("the height of a row")
        tops[number + 1] = max(tops[number + 1], tops[number])
        for cell in row.cells:
            style = cell.cascade.style
            content = _Content(cell.element, cell.cascade, grid.room(cell)).set(grid.room(cell))
            height = style.inset.top + max(content.height, style.height() or 0) + style.inset.bottom
            tops[number + cell.rows] = max(tops[number + cell.rows], tops[number] + height)
            contents.append((number, cell, content))

    box = Box(grid.width, tops[-1])
    for row, top, bottom in zip(band, tops, tops[1:], strict=False):
        if row.cascade.style.is_decorated:
            box.parts.append((0, top, decoration(row.cascade.style, grid.width, bottom - top)))
    for number, cell, content in contents:
        style = cell.cascade.style
        if style.vertical_align not in _SHARE_ABOVE:
            raise Unsupported(f"vertical-align: {style.vertical_align} in a cell")
        height = tops[number + cell.rows] - tops[number] - style.inset.top - style.inset.bottom
        drop = _SHARE_ABOVE[style.vertical_align] * (height - content.height)
        box.parts.append((grid.left(cell), tops[number], framed(content, style, height, drop)))
    return box


def _set_table(table: Element, cascade: Cascade, available: float) -> Box:
    """A table inside a cell."""
    grid = Grid(table, cascade, available)
    if any(each.style.is_decorated for each in (cascade, *(group.cascade for group in grid.groups))):
        raise Unsupported("a border or a background on an inner table")
    box = Box(grid.width)
    for caption, own in grid.captions:
        room = own.style.room(grid.width)
        box.stack(framed(_Content(caption, own, room).set(room), own.style))
    for group in grid.groups:
        for band in group.bands:
            box.stack(set_band(band, grid))
    return box


class _Content:
    """What a block holds, read once. It can tell its natural width before it is set to a width."""

    def __init__(self, element: Element, cascade: Cascade, available: float) -> None:
        self._style = cascade.style
        self._available = available
        self._paragraph = Paragraph(self._style)
        #: Paragraphs, and between them each block with its style. A table or an overlay is a box already.
        self._items: list[Paragraph | tuple[_Content | Box, Style]] = [self._paragraph]
        self._read(element, cascade, Setting.of_block(self._style))

    def natural_width(self) -> float:
        widths = []
        for item in self._items:
            if isinstance(item, Paragraph):
                widths.append(item.natural_width())
            elif isinstance(item[0], Box) or item[1].width(self._available) is not None:
                raise Unsupported("a block of a given width inside an inline block")
            else:
                widths.append(item[0].natural_width() + item[1].sides)
        return max(widths)

    def set(self, width: float) -> Box:
        box = Box(width)
        margin_above = 0.0
        for item in self._items:
            if isinstance(item, Paragraph):
                lines = item.set(width)
                if lines.height:
                    box.stack(lines)
                    margin_above = 0.0
                continue
            content, style = item
            inner = content if isinstance(content, Box) else content.set(style.room(width))
            box.height -= min(margin_above, style.margin.top)  # margins that meet collapse
            box.stack(framed(inner, style, style.height()))
            margin_above = style.margin.bottom
        return box

    def _read(self, element: Element, cascade: Cascade, setting: Setting) -> None:
        if "id" in element.attrib:
            raise Unsupported("the target of a link inside a cell")
        if element.text:
            self._paragraph.add_text(element.text, setting)
        for index, child in enumerate(element):
            self._read_child(child, cascade.child(child, index == 0), setting)
            if child.tail:
                self._paragraph.add_text(child.tail, setting)

    def _read_child(self, element: Element, cascade: Cascade, parent: Setting) -> None:
        style = cascade.style
        if element.tag == "img" or cascade.has_generated_content:
            self._add_block(_overlay(element, style, self._available), style)
        elif element.tag == "br":
            self._paragraph.add_break()
        elif style.display == "table":
            self._add_block(_set_table(element, cascade, self._available), style)
        elif style.display == "block":
            content = _Content(element, cascade, style.room(self._available))
            if len(content._items) > 1:
                raise Unsupported("a block inside a block, whose margins may collapse")
            self._add_block(content, style)
        elif style.display == "inline-block":
            self._paragraph.add_box(_set_inline_block(element, cascade, self._available), style, parent)
        elif style.is_decorated or style.sides:
            self._paragraph.add_box(_set_tag(element, cascade), style, parent)
        else:
            self._read(element, cascade, parent.inside(style, style.above, style.below, element.get("href")))

    def _add_block(self, content: "_Content | Box", style: Style) -> None:
        self._paragraph = Paragraph(self._style)
        self._items += [(content, style), self._paragraph]


def _set_inline_block(element: Element, cascade: Cascade, available: float) -> Box:
    style = cascade.style
    room = style.room(available)
    content = _Content(element, cascade, room)
    width = min(room, content.natural_width()) if style.width(available) is None else room
    return framed(content.set(width), style, style.height())


def _set_tag(element: Element, cascade: Cascade) -> Box:
    """A word in a border, which is as high as its letters and takes no room from the line."""
    style = cascade.style
    if len(element) or style.keyword["white-space"] != "nowrap" or any(style.margin):
        raise Unsupported("a border around text that may wrap")
    content = _Content(element, cascade, 0)
    text = content.set(content.natural_width())
    leading = (text.height - style.size) / 2
    tag = framed(text, style, style.size, -leading)
    return Box(tag.width, text.height, text.baseline, [(0, leading - style.inset.top, tag)])


def _overlay(element: Element, style: Style, available: float) -> Box:
    """Room for a block that only WeasyPrint can fill."""
    height = style.height()
    if height is None or style.display != "block" or any(style.inset) or style.sides or style.margin.top:
        raise Unsupported(f"<{element.tag}> of no given height")
    return Box(available, height, parts=[(0, 0, Overlay(element, available, height))])
