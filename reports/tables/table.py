"""A table of text, as the page, the sheet and the terminal all take it."""

from collections.abc import Sequence
from dataclasses import dataclass, field


@dataclass(frozen=True)
class Table:
    title: str
    columns: Sequence[str]
    rows: Sequence[Sequence[str]]
    note: str = ""
    #: The characters of a long text that count toward its column's width. The rest wraps.
    max_characters: int = field(default=40, compare=False)

    @property
    def headings(self) -> list[tuple[str, str]]:
        """Each column's label and its share of the width in percent, by its longest text. A label may wrap."""
        widths = [
            4 + min(self.max_characters, max(len(label) * 0.6, *(len(row[index]) for row in self.rows)))
            for index, label in enumerate(self.columns)
        ]
        return [(label, f"{100 * width / sum(widths):.2f}") for label, width in zip(self.columns, widths, strict=True)]
