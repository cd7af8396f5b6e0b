"""Jacking and seating a post-tensioned tendon, solved on the fine mesh of its profile.

With g the friction exponent from a jack, jacking raises the stress to max(present, jacking x exp(-g)). Seating lowers
it to min(present, c x exp(+g)), with c such that the area removed is set x Ep. That one rule covers kinks, a tendon
with no friction, and a set that reaches the far end.
"""

from dataclasses import dataclass, field

import numpy as np

from losses.arrays import Array
from losses.document.tendon import Friction
from losses.errors import refusal
from losses.geometry.tendons import Layout, jacking_stress, jacking_stresses, steel_area
from losses.result.types import End


@dataclass
class LiveEnd:
    """What happens at one live end."""

    #: The rise of stress under this jack, integrated along the tendon.
    drawn: float = 0.0
    #: The same at the datum.
    drawn_at_datum: float = 0.0
    #: c: the stress at the anchorage as this end is seated.
    seated: float = 0.0
    #: How far along the member the set is felt.
    reach: float = 0.0


@dataclass
class JackingResult:
    ends: dict[End, LiveEnd]
    after_friction: Array
    after_set: Array
    #: The x at which the stress changes from one curve to another.
    corners: list[float] = field(default_factory=list)


def wobble_of(friction: Friction) -> float:
    return friction.mu * (friction.unintended_angle or 0.0) if friction.wobble is None else friction.wobble


def datum_stress(layout: Layout, jacking: float | None = None) -> float:
    """For a jack that pulls to `jacking`; by default, for the first."""
    datum = layout.tendon.datum
    if datum is None:
        return 0.0
    if datum.is_fraction:
        return datum * (jacking or jacking_stress(layout.tendon))
    return datum if datum.dimension.length else datum / steel_area(layout.tendon)


class Jack:
    """One tendon under its jacks. `friction_factor` scales the friction exponent.

    A further `pull`, counted from 1, starts from the `present` stress at the nodes of the mesh.
    """

    def __init__(
        self,
        layout: Layout,
        uniform_set: bool,
        friction_factor: float = 1.0,
        pull: int = 0,
        present: Array | None = None,
    ) -> None:
        tendon = layout.tendon
        line = layout.profile
        self.layout = layout
        self.uniform_set = uniform_set
        self.x = line.x
        self.s = line.s
        self.half_cells = (line.s[1:] - line.s[:-1]) / 2
        g = friction_factor * (tendon.friction.mu * line.angle + wobble_of(tendon.friction) * line.s)
        if g[-1] > 30:
            raise refusal(f"{layout.path}.friction", "Friction takes the whole prestress. Check it, and the profile.")
        self.g = {"left": g, "right": g[-1] - g}
        self.jacking = jacking_stresses(layout, pull)
        self.datum_share = {end: datum_stress(layout, stress) / stress for end, stress in self.jacking.items()}
        self.present = np.zeros_like(g) if present is None else np.maximum(present, 1e-9)
        self.set_area = (tendon.anchor_set or 0.0) * tendon.steel.modulus
        self.curves = {end: stress * np.exp(-self.g[end]) for end, stress in self.jacking.items()}

    def run(self) -> JackingResult:
        envelope = np.maximum.reduce([self.present, *self.curves.values()])
        jacked = JackingResult({end: LiveEnd() for end in self.curves}, envelope, self.present)
        if len(self.curves) == 2:
            lead = np.log(self.jacking["left"] / self.jacking["right"])
            jacked.corners.append(self._crossing(lead + self.g["right"] - self.g["left"], self.x))
        if self.layout.tendon.jacking == "both":
            self._together(jacked)
        else:
            for end in self.curves:
                self._in_turn(jacked, end)
        if jacked.after_set.min() <= 0:
            raise self._slack()
        return jacked

    def _in_turn(self, jacked: JackingResult, end: End) -> None:
        record = jacked.ends[end]
        present = jacked.after_set
        curve = self.curves[end]
        stress = np.maximum(present, curve)
        record.drawn = self._running(stress - present)[-1]
        record.drawn_at_datum = self._running(np.maximum(self.datum_share[end] * curve - present, 0))[-1]
        if present.any():
            jacked.corners.append(self._end_of(end, np.log(curve / present)))
        if self.uniform_set:
            jacked.after_set = stress - self.set_area / self.s[-1]
            record.reach = float(np.ptp(self.x)) if self.set_area else 0.0
        else:
            record.seated = float(self._seating(stress, end).max())
            self._seat(jacked, end, stress)
        if jacked.after_set.min() <= 0:
            raise self._slack()

    def _together(self, jacked: JackingResult) -> None:
        """Each jack draws the steel up to where the jacking curves cross; the zones of set may meet."""
        stress = jacked.after_friction
        left, right = jacked.ends.values()
        left.drawn, right.drawn = self._either_side(stress - self.present)
        at_datum = self.datum_share["left"] * np.maximum(*self.curves.values())
        left.drawn_at_datum, right.drawn_at_datum = self._either_side(np.maximum(at_datum - self.present, 0))
        if self.uniform_set:
            jacked.after_set = stress - 2 * self.set_area / self.s[-1]
            left.reach = right.reach = float(np.ptp(self.x)) / 2 if self.set_area else 0.0
            return
        # The best c of each end if its zone may reach only as far as a node. They agree at the point that stays put.
        from_left = np.maximum.accumulate(self._seating(stress, "left"))
        from_right = np.maximum.accumulate(self._seating(stress, "right")[::-1])[::-1]
        gap = from_right * np.exp(self.g["right"]) - from_left * np.exp(self.g["left"])
        left.seated, right.seated = self._crossing(gap, from_left), self._crossing(gap, from_right)
        self._seat(jacked, "left", stress)
        after_left = jacked.after_set
        self._seat(jacked, "right", stress)
        jacked.after_set = np.minimum(jacked.after_set, after_left)
        if left.reach + right.reach > np.ptp(self.x):
            still = self._crossing(gap, self.x)
            left.reach, right.reach = still - self.x[0], self.x[-1] - still
            jacked.corners[-2:] = [still]

    def _either_side(self, rise: Array) -> tuple[float, float]:
        """A rise of stress, integrated from each end to where the jacking curves cross."""
        running = self._running(rise)
        left = self._crossing(self.g["right"] - self.g["left"], running)
        return left, running[-1] - left

    def _seating(self, stress: Array, end: End) -> Array:
        """c for a zone of set that ends at each node. The true one is the greatest."""
        if not self.set_area:
            return np.full_like(stress, stress.max())
        held = self._running(stress)
        mirrored = self._running(np.exp(self.g[end]))
        if end == "right":
            held = held[-1] - held
            mirrored = mirrored[-1] - mirrored
        return (held - self.set_area) / np.maximum(mirrored, 1e-9)

    def _seat(self, jacked: JackingResult, end: End, stress: Array) -> None:
        record = jacked.ends[end]
        if record.seated <= 0:
            raise self._slack()
        reverse = record.seated * np.exp(self.g[end])
        jacked.after_set = np.minimum(stress, reverse)
        limit = self._end_of(end, np.log(stress / reverse))
        record.reach = limit - self.x[0] if end == "left" else self.x[-1] - limit
        jacked.corners.append(limit)

    def _running(self, values: Array) -> Array:
        """The integral along the tendon, from its left end to each node."""
        running = np.zeros(len(values))
        (self.half_cells * (values[1:] + values[:-1])).cumsum(out=running[1:])
        return running

    def _end_of(self, end: End, excess: Array) -> float:
        """The x at which `excess`, falling away from an end, is used up."""
        order = slice(None, None, 1 if end == "left" else -1)
        return _first_zero(excess[order], self.x[order])

    def _crossing(self, falling: Array, values: Array) -> float:
        """`values` where `falling` passes zero; if it stays there for a while, in the middle of that stretch."""
        return (_first_zero(falling, values) + _first_zero(-falling[::-1], values[::-1])) / 2

    def _slack(self) -> Exception:
        message = "This set is more than the tendon's elongation, so it would go slack. Check the set and its unit."
        return refusal(f"{self.layout.path}.anchor_set", message)


def _first_zero(falling: Array, values: Array) -> float:
    spent = falling <= 1e-12
    node = int(spent.argmax())
    if not spent[node] or node == 0:
        return float(values[0 if spent[0] else -1])
    share = falling[node - 1] / (falling[node - 1] - falling[node])
    return float(values[node - 1] + min(share, 1.0) * (values[node] - values[node - 1]))
