"""One page of the manual, turned from Markdown into HTML."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Any
from urllib.parse import urlsplit

from django.urls import reverse
from django.utils.html import format_html
from django.utils.safestring import SafeString, mark_safe
from markdown_it import MarkdownIt
from markdown_it.token import Token


@dataclass(frozen=True)
class Heading:
    level: int
    text: str
    anchor: str


@dataclass(frozen=True)
class Rendered:
    html: SafeString
    headings: list[Heading]


def anchor_of(heading: str) -> str:
    """The anchor that GitHub gives a heading, so that a link works there and here."""
    return re.sub(r"[^\w\- ]", "", heading.lower()).replace(" ", "-")


@lru_cache(maxsize=100)
def render(markdown: str) -> Rendered:
    """HTML in the text is shown as text. Comments, which mark the generated tables, are left out."""
    parser = MarkdownIt("commonmark", {"html": False}).enable(["table", "strikethrough"])
    parser.add_render_rule("table_open", _table_open)
    parser.add_render_rule("table_close", lambda *rule: "</table></div>\n")
    tokens = parser.parse(re.sub(r"^<!--.*-->$", "", markdown, flags=re.MULTILINE))
    headings = _mark_headings(tokens)
    for token in tokens:
        for child in token.children or ():
            for name in {"href", "src"} & child.attrs.keys():
                child.attrs[name] = _address(str(child.attrs[name]))
    return Rendered(mark_safe(parser.renderer.render(tokens, parser.options, {})), headings)


def _mark_headings(tokens: Sequence[Token]) -> list[Heading]:
    """Gives each heading its anchor, and tells each table the heading above it."""
    headings: list[Heading] = []
    seen: Counter[str] = Counter()
    for index, token in enumerate(tokens):
        if token.type == "heading_open":
            parts = tokens[index + 1].children or ()
            text = "".join(part.content for part in parts if part.type in ("text", "code_inline"))
            plain = anchor_of(text)
            anchor = f"{plain}-{seen[plain]}" if seen[plain] else plain
            seen[plain] += 1
            token.attrs["id"] = anchor
            headings.append(Heading(int(token.tag[1]), text, anchor))
        elif token.type == "table_open":
            token.meta["label"] = f"Table: {headings[-1].text}" if headings else "Table"
    return headings


def _table_open(renderer: Any, tokens: Sequence[Token], index: int, *rest: Any) -> str:
    """A wide table scrolls by itself, also with the keys."""
    opening = '<div class="scroll" tabindex="0" role="group" aria-label="{}"><table class="data">\n'
    return format_html(opening, tokens[index].meta["label"])


def _address(written: str) -> str:
    """Where a link between two files of docs/ leads in the product. Any other link stays as it is."""
    parts = urlsplit(written)
    if parts.scheme or "/" in parts.path or not parts.path:
        return written
    route = "manual-page" if parts.path.endswith(".md") else "manual-file"
    address = reverse(route, args=[parts.path.removesuffix(".md")])
    return f"{address}#{parts.fragment}" if parts.fragment else address
