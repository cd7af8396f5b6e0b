"""Which declarations of a document's style sheet apply to each of its elements."""

import re
from collections.abc import Iterable, Iterator
from functools import lru_cache
from typing import Any
from xml.etree.ElementTree import Element

import cssselect2
import tinycss2

from reports.direct.errors import Unsupported
from reports.direct.styles import SIDES, Declarations, Style, absolute_length

#: What a browser assumes, for the elements that are understood.
_DEFAULTS = """
html, body, header, figure, div, p, caption, thead, tbody, tr, td, th, colgroup, col { display: block }
a, b, br, i, img, small, span, sub, sup { display: inline }
p { margin: 1em 0 } figure { margin: 1em 40px } body { margin: 8px }
table { display: table; box-sizing: border-box; border-spacing: 2px; text-indent: 0 }
thead, tbody { vertical-align: middle } tr, td, th { vertical-align: inherit } td, th { padding: 1px }
caption { text-align: center } b, th { font-weight: bold } i { font-style: italic }
small, sub, sup { font-size: smaller } sub { vertical-align: sub } sup { vertical-align: super }
"""
#: Elements that look alike share a style, so a selector may ask only for what `Cascade.child` tells apart.
_PLAIN_SELECTOR = re.compile(r"([\w\s.#>-]|:first-child|\[colspan\]|::after|::before)+")
_PAPER_WIDTHS = {"A4": "210mm", "A4 landscape": "297mm", "Letter": "215.9mm", "Letter landscape": "279.4mm"}
_BORDER_STYLES = {"none", "hidden", "solid", "dotted", "dashed", "double", "groove", "ridge", "inset", "outset"}


class StyleSheet:
    def __init__(self, css: str) -> None:
        self.matcher = cssselect2.Matcher()
        self.ids: set[str] = set()
        self._page: dict[str, tuple[str, ...]] = {}
        self._read(tinycss2.parse_stylesheet(css, skip_comments=True, skip_whitespace=True))

    def page_width(self) -> float:
        """Between the margins."""
        size = " ".join(self._page.get("size", ()))
        if size not in _PAPER_WIDTHS or not self._page.keys() >= {"margin-left", "margin-right"}:
            raise Unsupported("the size of the page")
        margins = self._page["margin-left"] + self._page["margin-right"]
        return absolute_length(_PAPER_WIDTHS[size]) - sum(map(absolute_length, margins))

    def _read(self, rules: Iterable[Any]) -> None:
        for rule in rules:
            if rule.type == "error":
                raise Unsupported(rule.message)
            prelude = tinycss2.serialize(rule.prelude).strip()
            if rule.type == "qualified-rule":
                for selector in prelude.split(","):
                    self._add(selector.strip(), _declarations(rule.content))
            elif (rule.at_keyword, prelude) == ("page", ""):
                self._page |= _declarations(rule.content)
            elif (rule.at_keyword, prelude) != ("media", "screen"):
                raise Unsupported(f"@{rule.at_keyword} {prelude}")

    def _add(self, selector: str, declarations: Declarations) -> None:
        if not _PLAIN_SELECTOR.fullmatch(selector):
            # Every element that it might select is left to WeasyPrint.
            declarations = {f"the selector {selector}": ()}
            subject = re.split(r"[\s>+~]", re.sub(r"\(.*\)|\[.*\]", "", selector))[-1]
            selector = re.sub(r"[:(].*|\)", "", subject) or "*"
        self.ids.update(re.findall(r"#([\w-]+)", selector))
        for compiled in cssselect2.compile_selector_list(selector):
            self.matcher.add_selector(compiled, declarations)


@lru_cache(maxsize=16)
def style_sheet(css: str) -> StyleSheet:
    return StyleSheet(css)


class Cascade:
    """The style of every element that has the same tag, classes and place, under ancestors that have too."""

    def __init__(self, sheet: StyleSheet, element: Element, is_first: bool = True, parent: "Cascade | None" = None):
        self._sheet = sheet
        self._children: dict[tuple[object, ...], Cascade] = {}
        self._wrapper: Any = cssselect2.ElementWrapper(
            Element(element.tag, element.attrib),
            parent=parent._wrapper if parent else None,
            index=0 if is_first else 1,
            previous=None,
            in_html_document=True,
        )
        defaults = style_sheet(_DEFAULTS).matcher.match(self._wrapper)
        if not defaults:
            raise Unsupported(f"<{element.tag}>")
        declared: dict[str, tuple[str, ...]] = {}
        #: Whether the style sheet adds content to it, such as the page's number.
        self.has_generated_content = False
        for _, _, pseudo_element, declarations in (*defaults, *sheet.matcher.match(self._wrapper)):
            if pseudo_element:
                self.has_generated_content = True
            else:
                declared |= declarations
        if "style" in element.attrib:
            declared |= _declarations(element.attrib["style"])
        self.style: Style = Style(declared, parent.style if parent else None)

    def child(self, element: Element, is_first: bool) -> "Cascade":
        own = element.attrib
        name = own["id"] if own.get("id") in self._sheet.ids else None
        key = (element.tag, own.get("class"), own.get("style"), name, "colspan" in own, is_first)
        if key not in self._children:
            self._children[key] = Cascade(self._sheet, element, is_first, self)
        return self._children[key]


def _declarations(content: Any) -> Declarations:
    declared: dict[str, tuple[str, ...]] = {}
    for entry in tinycss2.parse_blocks_contents(content, skip_comments=True, skip_whitespace=True):
        if entry.type == "declaration":
            words = tuple(token.serialize() for token in entry.value if token.type not in ("whitespace", "comment"))
            declared.update(_longhands("!important" if entry.important else entry.lower_name, words))
    return declared


def _longhands(name: str, words: tuple[str, ...]) -> Iterator[tuple[str, tuple[str, ...]]]:
    """A property that is not spelled out here keeps its name, and `Style` refuses it unless it knows that name."""
    if name in ("margin", "padding", "border-width"):
        for side, word in zip(SIDES, (*words, words[1]) if len(words) == 3 else words * 4, strict=False):
            yield f"border-{side}-width" if name == "border-width" else f"{name}-{side}", (word,)
    elif name == "border" or name in (f"border-{side}" for side in SIDES):
        width = tuple(word for word in words if word[0] in ".0123456789")
        style = tuple(word for word in words if word in _BORDER_STYLES)
        colour = tuple(word for word in words if word not in width + style)
        for side in SIDES if name == "border" else [name.removeprefix("border-")]:
            yield f"border-{side}-width", width
            yield f"border-{side}-style", style
            yield f"border-{side}-color", colour
    elif name == "font" and words[1:2] == ("/",):
        yield from {"font-size": words[:1], "line-height": words[2:3], "font-family": words[3:]}.items()
        yield from {"font-weight": ("normal",), "font-style": ("normal",)}.items()
    else:
        yield name, words
