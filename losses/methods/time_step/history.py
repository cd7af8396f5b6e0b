"""The nominal member's states through time, and the parts into which its loss is divided."""

from functools import cached_property
from typing import Any

import numpy as np

from losses.arrays import Array, ratio
from losses.methods.time_step.analysis import Analysis
from losses.methods.time_step.changes import Changes
from losses.methods.time_step.fields import apply
from losses.methods.time_step.solver import load_of
from losses.methods.time_step.timeline import timeline
from losses.result.converter import Plain
from losses.units.kinds import FORCE, LENGTH, STRESS

#: The result lists at most so many ages, and so many tendon stresses in all.
MAX_AGES, MAX_VALUES = 120, 400_000


class History:
    """Arrays have the moments of the march as their first axis."""

    def __init__(self, analysis: Analysis, steps: int) -> None:
        self.analysis, self.member, member = analysis, analysis.member, analysis.member
        self.phases = timeline(member, steps)
        self.march = analysis.march(analysis.chains(self.phases), analysis.nominal())
        #: The phase of each moment. A moment is the end of a step in time, or of an event.
        self.moments = [phase for phase in self.phases for _ in phase.ages[1:]]
        self.ages = np.concatenate([phase.ages[1:] for phase in self.phases])
        self.lasts = np.concatenate([np.full(len(phase.ages) - 1, phase.lasts) for phase in self.phases])
        self.stressings = [place for place, phase in enumerate(self.moments) if phase.groups]
        self.before = self.march.steel.stress[0]
        self.changes = changes = Changes(self.march, self.phases)
        self.stressed = changes.stressed
        self.strain, self.tendons = changes.strain.cumsum(axis=0), self.before - changes.lost.cumsum(axis=0)
        self.concretes = [stress.cumsum(axis=0) for stress in changes.stresses]
        self.deflection = member.beam.deflection(-self.strain[:, 1])

    @cached_property
    def parts(self) -> dict[str, Array]:
        """What each moment adds to each tendon's loss. Creep is all strain but the elastic and the shrinkage."""
        tendons, chain = self.member.tendons, self.march.concretes[0].chain
        lost, relaxation, stress = self.changes.lost, self.changes.relaxation, self.changes.stresses[0]
        waits = (self.lasts[:, None] & self.stressed)[..., None]
        moduli = np.array([[tendon.modulus.value] for tendon in tendons]) * waits
        rebound = stress[:, 1:] * self.march.steel.e
        rebound += stress[:, :1]
        rebound *= moduli * chain.elastic[:, :, None]
        for place, tendon in enumerate(tendons):
            if tendon.system == "unbonded":
                rebound[:, place] = (rebound[:, place] @ tendon.weights)[:, None] / tendon.weights.sum()
        shrinkage = np.broadcast_to(moduli * chain.shrinkage[:, :, None], lost.shape)
        jacked = np.array([bool(phase.groups) for phase in self.moments])[:, None, None]
        parts = {
            "elastic_shortening": lost * jacked,
            "elastic_gain": lost * (~jacked & ~waits),
            "creep": (lost - relaxation) * waits - rebound - shrinkage,
            "shrinkage": shrinkage,
            "recovery": rebound,
            "relaxation": relaxation,
        }
        if not self.member.loads.permanent:
            del parts["elastic_gain"]
        return parts

    @cached_property
    def force(self) -> Array:
        return np.sum(self.tendons * self.march.steel.areas * self.stressed[..., None], axis=1)

    def secondary(self, place: int) -> Array:
        return self.changes.supports[: place % len(self.moments) + 1].sum(axis=0) @ self.member.beam.restraints

    @cached_property
    def fibres(self) -> dict[str, Array]:
        member, deck, own = self.member, self.member.deck, self.concretes[0]
        levels = {"top": (own, member.shape.depth), "bottom": (own, 0.0)}
        if deck:
            slab = self.concretes[-1] * (len(self.concretes) > 1)
            levels |= {"deck_top": (slab, deck.top), "deck_bottom": (slab, deck.bottom)}
        return {name: f[:, 0] + f[:, 1] * (member.section.centroid.value - y) for name, (f, y) in levels.items()}

    @cached_property
    def deck_stages(self) -> dict[str, int]:
        """The moments on either side of the deck's casting, and that of the last load if it is later."""
        if not self.member.deck:
            return {}
        loaded = [place for place, phase in enumerate(self.moments) if phase.loads]
        wet = self.member.loads.permanent[0]
        cast = next(place for place in loaded if any(action is wet for action in self.moments[place].loads))
        return {"before_deck": cast - 1, "after_deck": cast} | (
            {"after_loads": loaded[-1]} if loaded[-1] > cast else {}
        )

    @cached_property
    def residual(self) -> float:
        """What the final stresses leave unbalanced, as a share of the tendons' force and of that force x depth."""
        member, steel = self.member, self.march.steel
        inside = sum(
            each.resultant(stress[-1]) for each, stress in zip(self.march.concretes, self.concretes, strict=True)
        )
        inside = inside + apply(steel.bars, self.strain[-1])
        applied = load_of(member, [action for phase in self.phases for action in phase.loads])
        applied += steel.load(self.tendons[-1:] * self.stressed[-1][:, None])[0]
        applied[1] -= self.secondary(-1)
        return float(np.abs((inside - applied) / [[1], [member.shape.depth]]).max() / self.force[-1].max())

    def listed(self) -> list[int]:
        """The moments that are reported: an even choice, with the two sides of each event where there is room."""
        count = len(self.moments)
        room = int(np.clip(MAX_VALUES // self.tendons[0].size, 8, MAX_AGES))
        events = np.flatnonzero(~self.lasts)
        kept = {*events, *np.maximum(events - 1, 0)} if 4 * len(events) <= room else set()
        return sorted({*map(int, kept), *np.linspace(0, count - 1, min(room - len(kept), count)).round().astype(int)})

    def as_result(self) -> dict[str, Any]:
        member, plain, listed = self.member, Plain(self.member), self.listed()
        station, shown = member.governing[0], member.grid.shown
        stressed = self.stressed[listed]
        shares = member.shares[:, station] * stressed
        shares = ratio(shares, shares.sum(axis=1, keepdims=True))
        at_first = ("friction", "anchor_set")
        parts = {name: np.array([member.along(getattr(t, name))[station] for t in member.tendons]) for name in at_first}
        parts |= {name: values[..., station].cumsum(axis=0)[listed] for name, values in self.parts.items()}
        losses = {name: np.sum(values * shares, axis=1) for name, values in parts.items()}
        acts = self.ages[listed] >= (member.deck.age if member.deck else 0)
        concrete = {
            name: plain.masked(values[listed, station], STRESS, acts | (name in ("top", "bottom")))
            for name, values in self.fibres.items()
        }
        return {
            "age": self.ages[listed].round(6).tolist(),
            "tendons": [
                {
                    "stress": plain.masked(
                        self.tendons[listed, place][:, shown], STRESS, there[:, None] & t.present[shown]
                    )
                }
                for place, (t, there) in enumerate(zip(member.tendons, stressed.T, strict=True))
            ],
            "force": plain.number(self.force[listed][:, shown], FORCE),
            "deflection": plain.number(self.deflection[listed][:, shown], LENGTH),
            "losses": {k: plain.number(v, STRESS) for k, v in (losses | {"total": sum(losses.values())}).items()},
            "concrete": concrete,
            "steps": int(self.lasts.sum()),
            "residual": self.residual,
        }
