"""Formulas typeset as HTML, from the same plain text that a calculator can evaluate.

The markup is as lean as it can be, because the time to print a sheet follows the number of boxes in it.
"""

import ast
import re
from dataclasses import dataclass
from functools import lru_cache

from reports.common.notation import MINUS, escape, unit_text
from reports.common.symbols import AT_AGE, POINT

_GREEK_NAMES = "alpha beta gamma delta epsilon zeta eta theta iota kappa lamda mu nu xi omicron pi rho sigma tau"
_GREEK = dict(zip(f"{_GREEK_NAMES} upsilon phi chi psi omega".split(), "αβγδεζηθικλμνξοπρστυφχψω", strict=True))
_GREEK |= {name.capitalize(): letter.upper() for name, letter in _GREEK.items()} | {"lambda": "λ", "inf": "∞"}
_NUMBER = r"-?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?"
_QUANTITY = re.compile(rf"\(({_NUMBER}) +(/?[A-Za-z%°](?:[\w*/.%°]|\*-)*)\)")
_QUALIFIER = re.compile(r"(?<=_lim)(?=[a-z0-9]{1,2}$)|(?<=_[a-z])(?=m(?:in|ax)$)|(?<=_[a-z]{2})(?=m(?:in|ax)$)")
_ADDED_UNITS = re.compile(r"(?<=[+-] )(\d+) \* \(1 (\w+)\)(?=\))")
_LONG_EXPONENT = 12  # characters
_LEAF = "quantity__"
SUM, PRODUCT, POWER, ATOM = range(4)


@dataclass(frozen=True)
class Piece:
    """Typeset text, with the precedence of its outermost operator and whether it is higher than one line."""

    html: str
    precedence: int = ATOM
    tall: bool = False
    signed: bool = False
    has_unit: bool = False


@lru_cache(maxsize=2048)
def symbol_html(name: str) -> str:
    """`Delta_f_pES` as Δf with the subscript pES; `fprime_ci` as f′ with the subscript ci; `f_limci` with lim,ci."""
    if name.endswith(AT_AGE):
        return f"{symbol_html(name.removesuffix(AT_AGE))}(<i>t</i>)"
    prefix = ""
    if name.startswith("Delta_"):
        prefix, name = "Δ", name.removeprefix("Delta_")
    base, *subscripts = _QUALIFIER.sub("_", name).split("_")
    primes = "′" * base.count("prime")
    base = base.replace("prime", "")
    # A subscript of two letters is a pair of initials: f_pi is the initial prestress, and has no π in it.
    parts = (_GREEK.get(part, part) if len(part) > 2 else part for part in subscripts if part)
    lowered = ",".join(parts).replace("prime", "′").replace(POINT, ".")
    subscript = f"<sub>{escape(lowered)}</sub>" if lowered else ""
    return f"{prefix}<i>{escape(_GREEK.get(base, base))}{primes}</i>{subscript}"


def number_html(text: str) -> str:
    """`1.406e11` as 1.406×10¹¹, and `5.7 kip*in` with its unit as it is printed."""
    marked = re.sub(r"(?<![\w*])-(?=\.?\d)", MINUS, escape(text))
    return unit_text(re.sub(r"(?<=\d)e\+?(-?)0*(\d+)", r"×10**\1\2", marked))


@lru_cache(maxsize=2048)
def formula_html(text: str, stacked: bool = True) -> str:
    """A step's `formula` or `substituted`. Unless `stacked`, fractions and roots stay on one line."""
    quantities: list[tuple[str, str]] = []

    def hold(match: re.Match[str]) -> str:
        quantities.append((match[1], match[2]))
        return f"({_LEAF}{len(quantities) - 1})"

    source = _QUANTITY.sub(hold, _ADDED_UNITS.sub(r"(\1 \2)", text.strip()))
    try:
        return _Typesetter(source, quantities, stacked).piece(ast.parse(source, mode="eval").body).html
    except (SyntaxError, ValueError, RecursionError):
        # Printed as it was written: plain, but never wrong.
        return escape(text)


def printed_width(text: str) -> int:
    """The characters across the whole formula, in which a fraction counts as the longer of its two rows."""
    widths = [0]
    tags = []
    tops = []
    for token in re.findall(r"<[^>]+>|[^<]+", formula_html(text)):
        if token.startswith("<span"):
            tags.append(token)
            widths.append(0)
        elif token == "</span>":
            tag, width = tags.pop(), widths.pop()
            if "over" in tag:
                tops.append(width)
            else:
                widths[-1] += max(width, tops.pop()) if "frac" in tag else width
        elif not token.startswith("<"):
            widths[-1] += len(token)
    return widths[0]


class _Typesetter:
    def __init__(self, source: str, quantities: list[tuple[str, str]], stacked: bool) -> None:
        self.source = source.encode()
        self.quantities = quantities
        self.stacked = stacked

    def piece(self, node: ast.expr) -> Piece:
        match node:
            case ast.Constant(value=int() | float()):
                digits = self.source[node.col_offset : node.end_col_offset].decode()
                return Piece(number_html(digits), PRODUCT if "e" in digits else ATOM)
            case ast.Name(id=name) if name.startswith(_LEAF):
                number, unit = self.quantities[int(name.removeprefix(_LEAF))]
                return Piece(number_html(f"{number}\u00a0{unit}"), POWER, signed=number[0] == "-", has_unit=True)
            case ast.Name(id=name):
                return Piece(symbol_html(name))
            case ast.UnaryOp(op=ast.USub(), operand=operand):
                inner = _operand(self.piece(operand), PRODUCT)
                return Piece(MINUS + inner.html, PRODUCT, inner.tall, signed=True)
            case ast.BinOp(left=left, op=ast.Add() | ast.Sub() as op, right=right):
                first, second = self.piece(left), _operand(self.piece(right), PRODUCT)
                sign = "+" if isinstance(op, ast.Add) else MINUS
                return Piece(_joined(first, sign, second), SUM, first.tall or second.tall, first.signed)
            case ast.BinOp(left=left, op=ast.Mult(), right=right):
                return self._product(left, right)
            case ast.BinOp(left=left, op=ast.Div(), right=right):
                if self.stacked and (factors := _after_quotient(left)):
                    # Two fractions side by side, not one on top of another.
                    return self._product(factors[0], ast.BinOp(factors[1], ast.Div(), right))
                return self._quotient(self.piece(left), self.piece(right))
            case ast.BinOp(left=left, op=ast.Pow(), right=right):
                base = _operand(self.piece(left), ATOM)
                if not self.stacked and isinstance(right, ast.Constant) and type(right.value) is int:
                    return Piece(base.html + unit_text(f"**{right.value}"), POWER)
                raised = '<sup class="high">' if base.tall else "<sup>"
                exponent = self._on_one_line(right).html
                html = f"{base.html}{raised}{exponent}</sup>"
                # The tail of an exponent on the next line would read as a term.
                is_long = base.tall or len(re.sub("<[^>]+>", "", exponent)) > _LONG_EXPONENT
                return Piece(f'<span class="power">{html}</span>' if is_long else html, POWER, base.tall)
            case ast.Call(func=ast.Name(id=name), args=arguments, keywords=[]):
                return self._call(name, [self.piece(argument) for argument in arguments])
        raise ValueError(f"cannot typeset {type(node).__name__}")

    def _on_one_line(self, node: ast.expr) -> Piece:
        return _Typesetter(self.source.decode(), self.quantities, stacked=False).piece(node)

    def _product(self, left: ast.expr, right: ast.expr) -> Piece:
        first, second = self.piece(left), _operand(self.piece(right), PRODUCT)
        if first.precedence < PRODUCT or (not self.stacked and _is_quotient(left)):
            first = _bracketed(first)
        if not self.stacked and _is_quotient(right) and second.precedence < ATOM:
            second = _bracketed(second)
        # Symbols stand side by side, as in a book; a number needs the sign before it.
        side_by_side = not self.quantities and re.match(r'(?:\(|<span class="root"><span>)?Δ?<i>', second.html)
        html = f"{first.html}\u2009{second.html}" if side_by_side else _joined(first, "×", second)
        return Piece(html, PRODUCT, first.tall or second.tall, first.signed)

    def _quotient(self, top: Piece, bottom: Piece) -> Piece:
        if self.stacked:
            return Piece(
                f'<span class="frac"><span class="over">{top.html}</span>{bottom.html}</span>', POWER, tall=True
            )
        top = _bracketed(top) if top.precedence < PRODUCT else top
        bottom = _bracketed(bottom) if bottom.has_unit else _operand(bottom, POWER)
        return Piece(f"{top.html} /\u00a0{bottom.html}", PRODUCT, signed=top.signed)

    def _call(self, name: str, arguments: list[Piece]) -> Piece:
        inner = Piece(", ".join(piece.html for piece in arguments), tall=any(piece.tall for piece in arguments))
        if name == "sqrt" and self.stacked:
            return Piece(f'<span class="root"><span>{inner.html}</span></span>', POWER, inner.tall)
        if name == "abs":
            return Piece(
                f'<span class="bars">{inner.html}</span>' if inner.tall else f"|{inner.html}|", ATOM, inner.tall
            )
        label = {"log10": "log<sub>10</sub>", "sqrt": "√"}.get(name, escape(name))
        return Piece(label + _bracketed(inner).html, POWER, inner.tall)


def _is_quotient(node: ast.expr) -> bool:
    return isinstance(node, ast.BinOp) and isinstance(node.op, ast.Div)


def _after_quotient(node: ast.expr) -> tuple[ast.expr, ast.expr] | None:
    """`a / b * c * d` as `a / b` and `c * d`."""
    if not (isinstance(node, ast.BinOp) and isinstance(node.op, ast.Mult)):
        return None
    if _is_quotient(node.left):
        return node.left, node.right
    inner = _after_quotient(node.left)
    return (inner[0], ast.BinOp(inner[1], ast.Mult(), node.right)) if inner else None


def _joined(first: Piece, sign: str, second: Piece) -> str:
    """A line breaks before a sign, except at a fraction: tied to one, WeasyPrint breaks the line far too early."""
    return f"{first.html} {sign}{' ' if second.html.startswith('<span') else chr(0xA0)}{second.html}"


def _operand(piece: Piece, precedence: int) -> Piece:
    return _bracketed(piece) if piece.precedence < precedence or piece.signed else piece


def _bracketed(piece: Piece) -> Piece:
    return Piece(f'<span class="paren">{piece.html}</span>' if piece.tall else f"({piece.html})", ATOM, piece.tall)
