"""The working of a post-tensioned tendon's stress after friction and after seating."""

from dataclasses import dataclass
from functools import reduce

from losses.document import presets
from losses.result.types import End
from losses.tendons.jacking import JackingResult
from losses.tendons.placed_tendon import PlacedTendon
from losses.units import kinds
from losses.working.record import INPUT
from losses.working.terms import ZERO, Symbol, Term, exp, greatest, least


def exponents(tendon: PlacedTendon) -> dict[End, Symbol]:
    """The friction exponent from each jack, in the order of jacking."""
    work = tendon.work
    line = tendon.layout.profile
    friction = tendon.input.friction
    ends = tendon.layout.jacks
    preset = presets.in_force(vars(friction))
    reference = preset.source.reference if preset else INPUT
    if preset and preset.source.standing == "unconfirmed":
        cure = "Check them against the code, or use the supplier's."
        work.warn("unconfirmed-preset", f'The friction values of the preset "{preset.title}" are unconfirmed. {cure}')
    mu = work.given("mu", "Friction coefficient", friction.mu, reference=reference)
    if friction.wobble is None:
        k = work.given("k", "Unintended angle", friction.unintended_angle, kinds.PER_LENGTH, reference=reference)
    else:
        k = work.given("K", "Wobble coefficient", friction.wobble, kinds.PER_LENGTH, reference=reference)

    def exponent(name: str, title: str, angle: Symbol, length: Symbol) -> Symbol:
        law = mu * (angle + k * length) if friction.wobble is None else mu * angle + k * length
        return work.formula(name, title, law, kinds.NUMBER, "Friction law")

    s, angle = line.sample(tendon.grid.x, tendon.grid.side, line.s, line.angle)
    if ends[0] == "right":
        s = line.s[-1] - s
        angle = line.angle[-1] - angle
    along = work.numeric("s", f"Length from the {ends[0]} jack", s, kinds.POSITION, "Profile")
    turned = work.numeric("theta", "Change of direction over it, in radians", angle, kinds.NUMBER, "Profile")
    g = {ends[0]: exponent("g", "Friction exponent", turned, along)}
    if len(ends) == 2:
        whole = work.numeric("theta_p", "Change of direction, end to end", line.angle[-1], kinds.NUMBER, "Profile")
        end_to_end = exponent("g_p", "Friction exponent, end to end", whole, tendon.length)
        title = f"Friction exponent from the {ends[1]} jack"
        g[ends[1]] = work.formula("g_2", title, end_to_end - g[ends[0]], kinds.NUMBER, "Friction law")
    return g


@dataclass(frozen=True)
class Jacking:
    """One pull. `g` and `jacks` have the friction exponent and the stress of each jack, in their order."""

    tendon: PlacedTendon
    g: dict[End, Symbol]
    jacks: dict[End, Symbol]
    #: The stress that earlier pulls have left.
    present: Term

    def after_friction(self) -> Symbol:
        stress, *other = self.jacks.values()
        if other and other[0] is stress:
            envelope = stress * exp(-least(*self.g.values()))
        else:
            envelope = reduce(greatest, self._curves)
        title = "Stress after friction"
        return self.tendon.work.formula("f_pf", title, self._or_present(envelope), kinds.STRESS, "Friction law")

    def after_set(self, f_pf: Symbol, jacked: JackingResult, uniform_set: bool) -> Symbol:
        """Record the stress after anchor set, from that after friction."""
        tendon = self.tendon
        preset = presets.in_force(vars(tendon.input.friction))
        source = preset.anchor_set_source if preset and preset.has_anchor_set(tendon.input.anchor_set) else None
        reference = source.reference if source else INPUT
        draw_in = tendon.work.given("delta_a", "Anchor set", tendon.input.anchor_set, kinds.LENGTH, reference=reference)
        seated = self._uniformly_seated(f_pf, draw_in) if uniform_set else self._seated(f_pf, jacked)
        model = "Uniform set" if uniform_set else "Reverse friction"
        return tendon.work.formula("f_pi", "Stress after anchor set", seated, kinds.STRESS, model)

    @property
    def _curves(self) -> list[Term]:
        return [stress * exp(-self.g[end]) for end, stress in self.jacks.items()]

    def _or_present(self, stress: Term) -> Term:
        return stress if self.present is ZERO else greatest(self.present, stress)

    def _seated(self, f_pf: Symbol, jacked: JackingResult) -> Term:
        work = self.tendon.work
        reverse = []
        for end, exponent in self.g.items():
            record = jacked.ends[end]
            letter = end[0].upper()
            reach = work.show(record.reach, kinds.POSITION)
            solved = "Solved so that the area between the curves before and after seating is set × E_p."
            title = f"Stress at the {end} anchorage as it is seated"
            note = f"{solved} It reaches {reach}."
            anchored = work.numeric(f"f_a{letter}", title, record.seated, kinds.STRESS, "Solved", note=note)
            reverse.append(anchored * exp(exponent))
        if len(reverse) == 1:
            return least(f_pf, reverse[0])
        if self.tendon.input.jacking == "both":
            return least(f_pf, least(*reverse))
        first, second = self._curves
        title = "Stress after the first end is seated"
        seated = least(self._or_present(first), reverse[0])
        between = work.formula("f_p1", title, seated, kinds.STRESS, "Reverse friction")
        return least(greatest(between, second), reverse[1])

    def _uniformly_seated(self, f_pf: Symbol, draw_in: Symbol) -> Term:
        drop = draw_in * self.tendon.modulus / self.tendon.length
        if len(self.g) == 1:
            return f_pf - drop
        if self.tendon.input.jacking == "both":
            return f_pf - 2 * drop
        first, second = self._curves
        return greatest(self._or_present(first) - drop, second) - drop
