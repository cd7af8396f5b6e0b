"""What a checker does with any result: work each line again with a units calculator, and add up the parts.

The calculator is pint on Python's own parser, so it shares nothing with the engine's terms or units.
"""

import ast
import math
import re
from collections import defaultdict
from decimal import Decimal
from functools import cache

import numpy as np
import pint

UNITS = pint.UnitRegistry()
_QUANTITY = re.compile(r"\((-?[\d.]+(?:e[+-]?\d+)?) ((?:/?[A-Za-z])[\w*/]*)\)")
_NAME = re.compile(r"(?<![\w.])[^\W\d][\w']*")
_FUNCTIONS = {
    "sqrt": lambda value: value**0.5,
    "exp": lambda value: math.exp(_pure(value)),
    "ln": lambda value: math.log(_pure(value)),
    "log10": lambda value: math.log10(_pure(value)),
    "min": min,
    "max": max,
    "abs": abs,
}
_GRAMMAR = (ast.Expression, ast.BinOp, ast.UnaryOp, ast.Call, ast.Name, ast.Load, ast.Constant)
_SIGNS = (ast.Add, ast.Sub, ast.Mult, ast.Div, ast.Pow, ast.USub)


def _pure(value):
    return UNITS.Quantity(value).m_as("")


@cache
def _unit(text):
    return UNITS.Unit(f"1{text}" if text.startswith("/") else text)


@cache
def evaluate(substituted, unit):
    """The number of `unit` in a substituted line. Units that do not fit raise pint's error."""
    tree = ast.parse(_QUANTITY.sub(r'quantity(\1, "\2")', substituted), mode="eval")
    assert all(isinstance(node, _GRAMMAR + _SIGNS) for node in ast.walk(tree)), substituted
    names = _FUNCTIONS | {"__builtins__": {}, "quantity": lambda number, of: UNITS.Quantity(float(number), _unit(of))}
    value = eval(compile(tree, "substituted", "eval"), names)
    return 0.0 if substituted == "0" else UNITS.Quantity(value).m_as(_unit(unit))


def _rounds_to(number, text):
    """To the last figure printed, and to four figures where trailing zeros were dropped."""
    printed = Decimal(text)
    if not printed:
        return abs(number) < 1e-6
    last_figure = 10.0 ** min(printed.as_tuple().exponent, printed.adjusted() - 3)
    return abs(number - float(printed)) <= 0.5001 * last_figure


def _with_earlier_numbers_differs(step, known):
    """Whether the substituted line is anything but the formula with the values that earlier steps gave."""
    names = [name for name in _NAME.findall(_QUANTITY.sub("1", step["formula"])) if name not in _FUNCTIONS]
    number = r"-?[\d.]+(?:e[+-]?\d+)?"
    pattern, rest = "", step["formula"]
    for name in names:
        place = re.search(rf"(?<![\w.'])(?<!\(1 ){re.escape(name)}(?![\w'])", rest)
        pattern += re.escape(rest[: place.start()]) + rf"(?:\(({number})(?: ([^()]+))?\)|({number}))"
        rest = rest[place.end() :]
    found = re.fullmatch(pattern + re.escape(rest), step["substituted"])
    if not found:
        return True
    for name, (bracketed, unit, plain) in zip(names, np.reshape(found.groups(), (-1, 3)), strict=True):
        earlier = known[name]
        # A bare number of an empirical formula may be in another unit than its own step.
        if (unit or not earlier["unit"]) and not _rounds_to(earlier["value"], bracketed or plain):
            return True
    return False


def faults_of_working(result):
    """Each line that a calculator does not confirm, or that uses a symbol or a number from nowhere."""
    faults, everywhere, here, x = [], defaultdict(dict), defaultdict(dict), None
    for step in result["steps"]:
        if step["x"] != x:
            here, x = defaultdict(dict), step["x"]
        line = f"{step['symbol']} at {x} = {step.get('formula')} = {step.get('substituted')} = {step['text']}"
        if not _rounds_to(step["value"], step["text"]):
            faults.append(f"{line}: the value is {step['value']}")
        if not (step["title"] and step["reference"]):
            faults.append(f"{line}: no title or reference")
        if step["kind"] == "formula":
            # Under a tendon's heading, its own symbols come first.
            names = set(_NAME.findall(_QUANTITY.sub("1", step["formula"]))) - set(_FUNCTIONS)
            known = {}
            for name in names:
                if by_tendon := everywhere[name] | here[name]:
                    known[name] = by_tendon.get(step.get("tendon")) or list(by_tendon.values())[-1]
            if unknown := names - set(known):
                faults.append(f"{line}: no earlier step gives {sorted(unknown)}")
            elif _with_earlier_numbers_differs(step, known):
                faults.append(f"{line}: these are not the numbers of the earlier steps")
            try:
                if not _rounds_to(worked := evaluate(step["substituted"], step["unit"]), step["text"]):
                    faults.append(f"{line}: a calculator gives {worked}")
            except (pint.PintError, ArithmeticError, ValueError) as error:
                faults.append(f"{line}: {error}")
        here[step["symbol"]][step.get("tendon")] = step
        if step["everywhere"]:
            everywhere[step["symbol"]][step.get("tendon")] = step
    return faults


def faults_of_sums(result):
    """Each loss that is not the difference of its stages, and each force that is not the sum of the tendons'."""

    def lists(group):
        return {key: np.array(values, dtype=float) for key, values in group.items()}

    sums = {}
    for owner in [*result["tendons"], result["combined"] | {"name": "combined"}]:
        stress, parts, name = lists(owner["stress"]), lists(owner["losses"]), owner["name"]
        total = parts.pop("total")
        sums[f"{name}: parts"] = total, sum(parts.values())
        sums[f"{name}: total"] = total, stress["jacking"] - stress["final"]
        sums[f"{name}: friction"] = parts["friction"], stress["jacking"] - stress["after_friction"]
        sums[f"{name}: set"] = parts["anchor_set"], stress["after_friction"] - stress["after_anchor_set"]
    for stage, force in lists(result["combined"]["force"]).items():
        of_each = [lists(tendon["force"])[stage] for tendon in result["tendons"]]
        sums[f"force {stage}"] = np.nan_to_num(force), np.nansum(of_each, axis=0)
    return [name for name, pair in sums.items() if not np.allclose(*pair, rtol=1e-6, atol=1e-5, equal_nan=True)]


def assert_sound(result):
    faults = faults_of_working(result) + faults_of_sums(result)
    assert not faults, "\n".join(faults)
