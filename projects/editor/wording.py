"""The engine's messages in the words and units of the form that shows them."""

import re

from losses.units.kinds import numeral
from losses.units.quantities import parse
from projects.members.fields import Field
from reports.common.places import in_words

_LIST_OF_KEYS = re.compile(r"(Use one of:|Choose one of) ['\w].*\.$")
_BOUNDS = re.compile(r"must lie between (\S+ \S+) and (\S+ \S+)\. ")
_BOTH_UNITS = re.compile(r"Use a unit such as (\S+) or (\S+)\.")
_SINCE_A_CHOICE = re.compile(r"Give it, since the \w+ is [\"“][^\"”]+[\"”]\.")
#: What is said to the writer of a document, and what is said in its place to the user of a form.
_PHRASES = {
    "or a size and a count": "or the strand diameter and the number of strands",
    "strands, wires or bars of that size": "strands, wires or bars",
    "A count goes with a size.": "The number of strands goes with a strand diameter.",
    ", with no unit or quotes.": ", with no unit.",
    "Give a number with its unit, as text.": "Give a number with its unit.",
}
_UNIT_SIGNS = str.maketrans("234*", "²³⁴·")


def in_the_form(message: str, field: Field, system: str) -> str:
    """The message as it stands beside this field."""
    message = in_words(message)
    if field.choices:
        message = _LIST_OF_KEYS.sub("Choose one from the list.", message)
    for written, said in _PHRASES.items():
        message = message.replace(written, said)
    message = _SINCE_A_CHOICE.sub("Give a value." if field.is_single else "Fill it in.", message)
    message = _BOTH_UNITS.sub(lambda both: f"Use a unit such as {both[2 if system == 'us' else 1]}.", message)
    if unit := field.units.get(system):
        message = _BOUNDS.sub(lambda ends: f"must lie between {_in(unit, ends[1])} and {_in(unit, ends[2])}. ", message)
    return message


def unit_label(field: Field, system: str) -> str:
    return field.units.get(system, "").replace("**", "").translate(_UNIT_SIGNS)


def _in(unit: str, quantity: str) -> str:
    """Two points fix the conversion, since a scale of temperature has its own zero."""
    zero, one = parse(f"0 {unit}"), parse(f"1 {unit}")
    number = (parse(quantity) - zero) / (one - zero)
    return f"{numeral(round(number, 12))} {unit.translate(_UNIT_SIGNS)}"
