"""Friction, wobble and draw-in for common ducts and tendons, from the codes' tables."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, Literal

from losses.units.quantities import parse

Standing = Literal["first-hand", "second-hand", "unconfirmed"]
FRICTION_KEYS = ("mu", "wobble", "unintended_angle")
_STANDINGS = {
    "first-hand": "read in the code",
    "second-hand": "known second-hand",
    "unconfirmed": "unconfirmed: check it against the code",
}


@dataclass(frozen=True)
class Source:
    text: str
    standing: Standing

    def __str__(self) -> str:
        return f"{self.text}; {_STANDINGS[self.standing]}"

    @property
    def reference(self) -> str:
        """As a line of the working cites it."""
        return self.text if self.standing == "first-hand" else f"{self.text}, {self.standing}"


@dataclass(frozen=True)
class Preset:
    name: str
    title: str
    #: As in a document.
    friction: Mapping[str, Any]
    source: Source
    note: str = ""
    anchor_set: str | None = None
    anchor_set_source: Source | None = None

    def has_friction(self, values: Mapping[str, Any]) -> bool:
        """Whether these values, as typed or as read, are still its own."""
        return all(_same(values.get(key), self.friction.get(key)) for key in FRICTION_KEYS)

    def has_anchor_set(self, value: Any) -> bool:
        return self.anchor_set is not None and _same(value, self.anchor_set)


def _same(first: Any, second: Any) -> bool:
    if first is None or second is None:
        return first is second
    try:
        a, b = (parse(value) if isinstance(value, str) else float(value) for value in (first, second))
    except (TypeError, ValueError):
        return False
    return math.isclose(a, b, rel_tol=1e-9)


def _aashto(name: str, title: str, mu: float, standing: Standing, note: str = "") -> Preset:
    source = Source("AASHTO LRFD table 5.9.3.2.2b-1", standing)
    draw_in = Source("The value usual with AASHTO LRFD 5.9.3.2.1", "second-hand")
    friction = {"mu": mu, "wobble": "0.0002 /ft"}
    return Preset(f"aashto-{name}", f"AASHTO: {title}", friction, source, note, "0.375 in", draw_in)


def _en(name: str, title: str, mu: float, standing: Standing = "first-hand") -> Preset:
    k, note = "0.01 /m", "For a duct about half full. k is the top of the code's range, 0.005 to 0.01 /m."
    if name.startswith("external"):
        k, note = "0 /m", "The code lets k be ignored for an external tendon."
    source = Source("EN 1992-1-1:2004 table 5.1 and 5.10.5.2", standing)
    return Preset(f"en-{name}", f"EN 1992: {title}", {"mu": mu, "unintended_angle": k}, source, note)


def _pti(name: str, title: str, mu: float, wobble: float, note: str) -> Preset:
    source = Source("PTI's usual values, within the ranges of the older ACI 318 commentary R18.6.2", "unconfirmed")
    friction = {"mu": mu, "wobble": f"{wobble} /ft"}
    draw_in = Source("A usual value for strand wedges", "unconfirmed")
    return Preset(f"pti-{name}", f"ACI/PTI: {title}", friction, source, note, "0.25 in", draw_in)


def _indian(name: str, title: str, mu: float, wobble: float) -> Preset:
    source = Source("IS 1343:2012, table of friction coefficients", "unconfirmed")
    return Preset(f"is-{name}", f"IS 1343: {title}", {"mu": mu, "wobble": f"{wobble} /m"}, source)


PRESETS = {
    preset.name: preset
    for preset in (
        _aashto("galvanized", "strand in galvanized duct", 0.25, "second-hand", "μ is the top of 0.15 to 0.25."),
        _aashto("polyethylene", "strand in polyethylene duct", 0.23, "unconfirmed", "μ is known second-hand."),
        _aashto("bar", "bar in galvanized duct", 0.30, "unconfirmed"),
        _en("strand", "internal strand", 0.19),
        _en("wire", "internal cold-drawn wire", 0.17),
        _en("deformed-bar", "internal deformed bar", 0.65),
        _en("smooth-bar", "internal smooth bar", 0.33),
        _en("external-steel", "external strand, dry steel duct", 0.24),
        _en("external-hdpe", "external strand, dry HDPE duct", 0.12),
        _en("external-lubricated-steel", "external strand, lubricated steel duct", 0.16, "unconfirmed"),
        _en("external-lubricated-hdpe", "external strand, lubricated HDPE duct", 0.10),
        _pti("monostrand", "greased monostrand", 0.07, 0.001, "μ ranges from 0.05 to 0.15."),
        _pti("flexible", "strand in flexible galvanized duct", 0.18, 0.0005, "μ ranges from 0.15 to 0.25."),
        _pti("rigid", "strand in rigid galvanized duct", 0.20, 0.0002, "μ ranges from 0.15 to 0.25."),
        _indian("bright", "strand in bright metal duct", 0.25, 0.0046),
        _indian("galvanized", "strand in galvanized duct", 0.20, 0.003),
        _indian("hdpe", "strand in corrugated HDPE duct", 0.17, 0.002),
        _indian("wire-galvanized", "wire in galvanized duct", 0.20, 0.0046),
    )
}


def in_force(friction: Mapping[str, Any]) -> Preset | None:
    """The preset that a tendon's friction names, while the values are still the preset's."""
    preset = PRESETS.get(str(friction.get("preset")))
    return preset if preset and preset.has_friction(friction) else None
