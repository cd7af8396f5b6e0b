"""Inputs that the member leaves out and other methods need: asking for them, and putting them in."""

import re
from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from copy import deepcopy
from typing import Any, NamedTuple

from losses.document import concrete_classes
from losses.errors import InputError, problem, refusal
from losses.studies.comparison.types import LeftOutMethod, MissingInput, SuppliedInput
from losses.units import kinds
from losses.units.numerals import read_number
from losses.validation import validate


class Suppliable(NamedTuple):
    label: str
    #: None for a percentage, which a document gives as a bare number.
    kind: kinds.Kind | None

    def unit(self, system: kinds.System) -> str:
        return self.kind.unit(system).replace("**", "") if self.kind else "%"


SUPPLIABLE = {
    "humidity": Suppliable("Relative humidity", None),
    "section.volume_to_surface": Suppliable("Volume-to-surface ratio V/S", kinds.LENGTH),
    "ages.curing_ends": Suppliable("Age at the end of curing", kinds.AGE),
    "ages.transfer": Suppliable("Age at transfer", kinds.AGE),
    "ages.final": Suppliable("Final age", kinds.AGE),
    "concrete.strength": Suppliable("Cylinder strength at 28 days", kinds.STRENGTH),
    "concrete.strength_at_transfer": Suppliable("Cylinder strength at transfer", kinds.STRENGTH),
    "concrete.unit_weight": Suppliable("Unit weight of the concrete", kinds.UNIT_WEIGHT),
    "deck.concrete.strength": Suppliable("Cylinder strength of the deck", kinds.STRENGTH),
    "deck.concrete.unit_weight": Suppliable("Unit weight of the deck", kinds.UNIT_WEIGHT),
}
_OF_A_CHANGE = re.compile(r"section_changes\[(0|[1-9]\d{0,3})\]\.section\.volume_to_surface")


def suppliable(document: Any, path: Any) -> Suppliable | None:
    """What the path names, if it may be supplied and the document does not give it."""
    if not isinstance(path, str):
        return None
    found = SUPPLIABLE.get(path)
    if change := _OF_A_CHANGE.fullmatch(path):
        found = Suppliable(f"Volume-to-surface ratio V/S at change of section {int(change[1]) + 1}", kinds.LENGTH)
    if not found or not _is_open(document, path):
        return None
    if path == "concrete.strength_at_transfer" and _is_given_in_cubes(document["concrete"]):
        return found._replace(label="Cube strength at transfer")
    return found


def _is_given_in_cubes(concrete: Mapping[str, Any]) -> bool:
    """Its strength at transfer is then read as a cube strength too."""
    given = {key for key, value in concrete.items() if value is not None}
    with suppress(ValueError):
        given |= concrete_classes.find(str(concrete.get("strength_class"))).strengths.keys()
    return "cube_strength" in given and "strength" not in given


def read_pairs(pairs: Iterable[str]) -> dict[str, str]:
    """The values of texts such as `ages.final=10000 d`, by their paths."""
    supplied = {}
    for pair in pairs:
        path, _, value = (part.strip() for part in pair.partition("="))
        if not value or path in supplied:
            raise refusal("supply", "Give each input once, as PATH=VALUE, such as humidity=70.")
        supplied[path] = value
    return supplied


def completed(document: Any, supplied: Any) -> Any:
    """A copy of the document with the supplied values. Raises an InputError, by its path, for a value at fault."""
    if supplied is None or supplied == {}:
        return document
    if not isinstance(supplied, Mapping):
        raise refusal("supplied", 'Give each value by its path, as in {"humidity": 70}.')
    advice = f"Supply only what the member leaves out, of these: {', '.join(SUPPLIABLE)}."
    if unknown := [path for path in supplied if not suppliable(document, path)]:
        raise InputError(problem(str(path), f"This cannot be supplied. {advice}") for path in unknown)
    whole = deepcopy(document)
    for path, value in supplied.items():
        *above, key = _keys(path)
        if above == ["ages"] and whole.get("ages") is None:
            whole["ages"] = {}
        _part(whole, above)[key] = _as_stored(path, value)
    if faults := [fault for fault in validate(whole) if fault["path"] in supplied]:
        raise InputError(faults)
    return whole


def supplied_inputs(document: Any, supplied: Mapping[str, Any] | None) -> list[SuppliedInput]:
    """`document` is the member without them."""
    return [
        {"path": path, "label": found.label, "value": _as_stored(path, value)}
        for path, value in (supplied or {}).items()
        if value is not None and (found := suppliable(document, path))
    ]


def missing_inputs(document: Any, left_out: Sequence[LeftOutMethod], system: kinds.System) -> list[MissingInput]:
    """Nothing is asked on behalf of a method that would still be left out for another reason."""
    missing: dict[str, MissingInput] = {}
    for method in left_out:
        wanted = {fault["path"]: suppliable(document, fault["path"]) for fault in method["problems"]}
        for path, found in wanted.items():
            if found and all(wanted.values()):
                first: MissingInput = {"path": path, "label": found.label, "unit": found.unit(system), "wanted_by": []}
                missing.setdefault(path, first)["wanted_by"].append(method["title"])
    return sorted(missing.values(), key=lambda item: -len(item["wanted_by"]))


def _as_stored(path: str, value: Any) -> Any:
    """The humidity may come as text. Text that is no number is left for the validation to refuse."""
    if path == "humidity" and isinstance(value, str):
        with suppress(ValueError):
            number = read_number(value.strip().removesuffix("%").strip())
            return int(number) if number.is_integer() else number
    return value


def _keys(path: str) -> list[Any]:
    return [int(key) if key.isdigit() else key for key in re.findall(r"\w+", path)]


def _part(document: Any, keys: Sequence[Any]) -> Any:
    for key in keys:
        document = document[key]
    return document


def _is_open(document: Any, path: str) -> bool:
    """Whether the part that holds the input is there, and lacks it. Only the ages may be absent as a whole."""
    *above, key = _keys(path)
    if above == ["ages"] and isinstance(document, dict) and document.get("ages") is None:
        return True
    try:
        part = _part(document, above)
    except (KeyError, IndexError, TypeError):
        return False
    return isinstance(part, dict) and part.get(key) is None
