"""Numbers as people type them: decimal points and commas, grouped digits and fractions."""

import re

_PLAIN = re.compile(r"(\d+\.?\d*|\.\d+)")
_SPACED = re.compile(r"[1-9]\d{0,2}( \d{3})+([.,]\d+)?")
_AMBIGUOUS = re.compile(r"[1-9]\d{0,2},\d{3}")
_COMMA_DECIMAL = re.compile(r"\d*,\d+")
_COMMA_GROUPS = re.compile(r"([1-9]\d{0,2}(,\d{3})+|[1-9]\d?(,\d\d)+,\d{3})(\.\d*)?")  # the second: lakhs
_POINT_GROUPS = re.compile(r"[1-9]\d{0,2}(\.\d{3})+(,\d+)?")
_FRACTION = re.compile(r"(?:(\d+)[ -])?(\d+)/(\d+)")
_EXPONENT = re.compile(r"(.*?)(e[+-]?\d{1,3})?", re.IGNORECASE)


def read_number(text: str) -> float:
    """The value of a numeral. One that has two readings, such as ``1,200``, is refused."""
    sign = -1.0 if text.startswith("-") else 1.0
    parts = _EXPONENT.fullmatch(text[1:].strip() if text.startswith(("+", "-")) else text)
    if parts is None:
        raise ValueError(f'"{text}" is not a number. Write it like 1200 or 1.5.')
    digits, exponent = parts[1], parts[2] or ""
    fraction = _FRACTION.fullmatch(digits)
    if fraction and not exponent and int(fraction[3]):
        return sign * (int(fraction[1] or 0) + int(fraction[2]) / int(fraction[3]))
    return sign * float(_with_decimal_point(digits) + exponent)


def _with_decimal_point(digits: str) -> str:
    if _PLAIN.fullmatch(digits):
        return digits
    if _AMBIGUOUS.fullmatch(digits):
        whole, decimal = digits.replace(",", ""), digits.replace(",", ".").rstrip("0").rstrip(".")
        raise ValueError(f'"{digits}" could mean {whole} or {decimal}. Write the one that you mean.')
    if _SPACED.fullmatch(digits) or _COMMA_DECIMAL.fullmatch(digits):
        return digits.replace(" ", "").replace(",", ".")
    if _COMMA_GROUPS.fullmatch(digits):
        return digits.replace(",", "")
    if _POINT_GROUPS.fullmatch(digits):
        return digits.replace(".", "").replace(",", ".")
    raise ValueError(f'"{digits}" is not a number. Write it like 1200 or 1.5.')
