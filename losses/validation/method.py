"""The chosen method, its options, and what it asks of the document."""

from typing import Any

from losses.document.part import nearest
from losses.methods.method import Method
from losses.methods.options import Options
from losses.methods.registry import METHODS
from losses.needs import needs
from losses.validation import conditions
from losses.validation.findings import Findings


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
        if getattr(tendon, "system", None) not in (None, *method.systems):
            covered = " and ".join(method.systems)
            found.add(
                f"tendons[{index}].system", f"{method.title} covers only {covered} tendons. Choose another method."
            )
    if document.gives("deck") and "deck" not in method.uses:
        others = "; ".join(other.title for other in METHODS.values() if "deck" in other.uses and other.over_time)
        cure = "Remove it and enter its weight as a permanent load" + (
            f", or choose one of: {others}" if others else ""
        )
        found.add("deck", f"{method.title} does not cover a composite deck. {cure}.")
    found.attempt(_needs_of_method, found, method, options)
    found.attempt(_needs_of_code, found, method, options)


def _needs_of_method(found: Findings, method: Method, options: Options) -> None:
    for path in method.needs(found.document, options):
        if found.attempt(_is_absent, found, path):
            _add_once(found, path, f"This is missing. Give a value, since {method.title} needs it.")


def _needs_of_code(found: Findings, method: Method, options: Options) -> None:
    for item in needs(found.document, method.code(options)):
        _add_once(found, item["path"], item["message"])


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
