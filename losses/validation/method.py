"""The chosen method, its options, and what it asks of the document."""

from collections.abc import Iterator
from typing import Any

from losses.codes.code import Code
from losses.document.member import Document
from losses.document.part import nearest
from losses.methods.method import Method
from losses.methods.options import Options
from losses.methods.registry import METHODS
from losses.validation import conditions, features
from losses.validation.findings import Findings

#: Any of these lets a code that weighs the concrete find its modulus at transfer.
_FOR_THE_MODULUS = ("unit_weight", "unit_weight_for_modulus", "modulus_at_transfer")


def choose(found: Findings) -> tuple[Method, Options] | None:
    name = found.document.method.get("name")
    if not isinstance(name, str) or not name:
        found.add("method.name", f"Name the method. Use one of: {', '.join(METHODS)}.")
        return None
    if name not in METHODS:
        found.add("method.name", f"This method is not known. {nearest(name, list(METHODS))}")
        return None
    options, problems = METHODS[name].options.read(found.document.method, "method")
    found.problems += problems
    conditions.check(found, options, "method.")
    return METHODS[name], options


def check(found: Findings, method: Method, options: Options) -> None:
    document = found.document
    for index, tendon in enumerate(getattr(document, "tendons", [])):
        system = getattr(tendon, "system", None)
        if ("unbonded" if system == "external" else system) not in (None, *method.systems):
            covered = " and ".join(method.systems)
            found.add(
                f"tendons[{index}].system", f"{method.title} covers only {covered} tendons. Choose another method."
            )
    if document.gives("deck") and "deck" not in method.uses:
        others = "; ".join(other.title for other in METHODS.values() if "deck" in other.uses and other.over_time)
        cure = "Remove it and enter its weight as a permanent load"
        if others:
            cure += f", or choose one of: {others}"
        found.add("deck", f"{method.title} does not cover a composite deck. {cure}.")
    found.attempt(features.check, found, method, options)
    found.attempt(_require_method_inputs, found, method, options)
    found.attempt(_require_common_inputs, found, method, options)


def _require_method_inputs(found: Findings, method: Method, options: Options) -> None:
    for path in method.required_inputs(found.document, options):
        if path == "section.volume_to_surface":
            path = _first_without_drying_size(found.document) or path
        if found.attempt(_is_absent, found, path):
            _add_once(found, path, f"This is missing. Give a value, since {method.title} needs it.")


def _require_common_inputs(found: Findings, method: Method, options: Options) -> None:
    for path, message in _missing_common_inputs(found.document, method.code(options)):
        _add_once(found, path, message)


def _missing_common_inputs(document: Document, code: Code) -> Iterator[tuple[str, str]]:
    """The path and the message of each input that every method needs, for the weights and the modulus at transfer."""
    concrete = document.concrete
    has_weight = concrete.gives("unit_weight")
    if not has_weight and not document.gives("self_weight"):
        yield "concrete.unit_weight", "The self weight needs this. Give it, or give the self weight."
    elif code.modulus_needs_weight and not any(map(concrete.gives, _FOR_THE_MODULUS)):
        yield "concrete.unit_weight", "The modulus needs this. Give it, or give both moduli."
    stated = any(map(concrete.gives, ("modulus_at_transfer", "strength_at_transfer")))
    if not stated and not document.ages.gives("transfer"):
        cure = "Give it, or the modulus at transfer, or the age at transfer."
        yield "concrete.strength_at_transfer", f"The modulus at transfer needs this. {cure}"
    if document.deck and not (document.deck.gives("weight") or document.deck.concrete.gives("unit_weight")):
        yield "deck.concrete.unit_weight", "The deck's weight needs this. Give a value."


def _first_without_drying_size(document: Document) -> str | None:
    """A change to a section that is given by its properties has no outline from which V/S could follow."""
    shape = document.section.shape
    for index, change in enumerate(document.section_changes):
        new: Any = change.section
        if new.shape == "properties" != shape and new.volume_to_surface is None:
            return f"section_changes[{index}].section.volume_to_surface"
        shape = new.shape or shape
    return None


def _add_once(found: Findings, path: str, message: str) -> None:
    if all(item["path"] != path for item in found.problems):
        found.add(path, message)


def _is_absent(found: Findings, path: str) -> bool:
    if path == "section.volume_to_surface" and found.document.section.shape != "properties":
        return False
    if path.endswith("concrete.strength") and not _is_absent(found, path.replace(".strength", ".cube_strength")):
        return False
    node: Any = found.document
    for step in path.replace("]", "").replace("[", ".").split("."):
        node = node[int(step)] if step.isdigit() else getattr(node, step)
        if node is None:
            return True
    return False
