"""Spans typed as the length, such as `18 + 22 + 18` or `3 x 8`: they give the length and the supports."""

import re
from decimal import Decimal
from itertools import accumulate

HELP = "Or type the spans, as 18 + 22 + 18 or 3 x 8: they replace the supports, with one at each end."
_SPAN = re.compile(r"\s*(?:([1-9]\d?)\s*[x×*]\s*)?(\d{1,6}(?:\.\d{1,6})?)\s*(mm|m|ft|in)?\s*", re.ASCII)
_MAX_SPANS = 50


def supports_of(text: str, unit: str) -> list[str]:
    """Where the supports stand, or nothing if the text is not two or more spans in one unit."""
    spans: list[Decimal] = []
    units = []
    for part in text.split("+", _MAX_SPANS):
        if not (span := _SPAN.fullmatch(part)):
            return []
        spans += [Decimal(span[2])] * int(span[1] or 1)
        units.append(span[3])
    # A unit at the end stands for all. Elsewhere it leaves the others in doubt, as in "20 ft + 6".
    if not 2 <= len(spans) <= _MAX_SPANS or not all(spans) or set(units) - {None, units[-1]}:
        return []
    return [f"{x:f} {units[-1] or unit}" for x in accumulate(spans, initial=Decimal(0))]
