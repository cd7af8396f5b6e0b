"""The sources of the manual, in its order. Each is a module of this package with a ``SOURCE``."""

from importlib import import_module

from losses.verification.example import Document, Example, Source

MODULES = [
    "aci_318_sheet",
    "zia_1979",
    "aashto",
    "tadros_1975",
    "lin_burns",
    "is_1343_lecture",
    "en_1992",
    "time_step",
    "shapes",
    "stages",
    "transformed",
    "pgsuper",
    "wbfl",
    "oofem",
    "code_aster",
    "xc",
    "nbr_6118",
]


def sources() -> list[Source]:
    return [import_module(f"losses.verification.{name}").SOURCE for name in MODULES]


def examples() -> dict[str, Example]:
    """Every example, by its id in the manual."""
    return {name: example for source in sources() for name, example in source.named.items()}


def document(name: str, number: str) -> Document | None:
    """One of an example's member documents, counted from "1"."""
    example = examples().get(name)
    return {str(n): member for n, member in enumerate(example.documents if example else [], 1)}.get(number)
