"""Numbers, units and users' text as they are printed."""

import html
import math
import re
from collections.abc import Iterable, Sequence

MINUS = "\u2212"
DASH = "\u2013"
DIGIT_SPACE = "\u2007"
POINT_SPACE = "\u2008"
_SUPERSCRIPTS = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")
# XML forbids these, and a lone surrogate cannot be encoded at all.
_UNPRINTABLE = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def printable(text: str) -> str:
    return _UNPRINTABLE.sub("\ufffd", text)


def escape(text: object) -> str:
    """Text that is safe in HTML and SVG, between tags or in a quoted attribute."""
    return html.escape(printable(str(text)))


def shorten(text: str, length: int) -> str:
    return text if len(text) <= length else text[: length - 1] + "…"


def listed(names: Sequence[str]) -> str:
    """Names that can be told apart even where one of them holds a comma."""
    return (" & " if any("," in name for name in names) else ", ").join(names)


def unit_text(unit: str | None) -> str:
    """`kip*in**2` as `kip·in²`."""
    powered = re.sub(r"\*\*(-?\d+)(?![\d.])", lambda match: match[1].translate(_SUPERSCRIPTS), unit or "")
    return powered.replace("**", "^").replace("*", "·")


def fixed(value: float | None, decimals: int) -> str:
    """A number with a true minus sign, never -0.0; a dash where there is none."""
    if value is None:
        return DASH
    return f"{value:z.{decimals}f}".replace("-", MINUS)


def decimals_for(values: Iterable[float | None], figures: int = 4, max_decimals: int = 3) -> int:
    """The decimals that give the largest of `values` its significant figures, so that a column lines up."""
    largest = max((abs(value) for value in values if value is not None), default=0.0)
    if largest < 10.0**-max_decimals / 2:
        return min(1, max_decimals)
    return max(0, min(max_decimals, figures - 1 - math.floor(math.log10(largest))))


def aligned(values: Sequence[float | None]) -> list[str]:
    """The values, each with the same number of decimals."""
    decimals = decimals_for(values)
    return [fixed(value, decimals) for value in values]


def significant(value: float | None, figures: int = 4) -> str:
    if value is not None and abs(value) >= 1e7:
        mantissa, exponent = f"{value:.{figures - 1}e}".split("e")
        return f"{mantissa.replace('-', MINUS)}×10{str(int(exponent)).translate(_SUPERSCRIPTS)}"
    return fixed(value, decimals_for([value], figures, max_decimals=6))


def trimmed(value: float, figures: int = 5) -> str:
    """A dimension or a position: no trailing zeros."""
    text = fixed(value, decimals_for([value], figures))
    return text.rstrip("0").rstrip(".") if "." in text else text


def quantity(value: float | None, unit: str | None, figures: int = 4) -> str:
    if value is None:
        return DASH
    return f"{significant(value, figures)}\u00a0{unit_text(unit)}".strip()


def words(key: str) -> str:
    """A label for a key that has none of its own."""
    return key.replace("_", " ").capitalize()


def counted(count: int, noun: str) -> str:
    """`1 strand`, `2 strands`."""
    return f"{count} {noun}" if count == 1 else f"{count} {noun}s"
