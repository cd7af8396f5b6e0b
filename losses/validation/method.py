"""The chosen method, its options, and what it asks of the document."""

from losses.document.part import nearest
from losses.methods.method import Method
from losses.methods.options import Options
from losses.methods.registry import METHODS
from losses.validation import conditions, features, requirements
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
    found.require(requirements.of_method(document, method, options))
    if code := found.attempt(method.code, options):
        found.require(requirements.of_every_method(document, code))
