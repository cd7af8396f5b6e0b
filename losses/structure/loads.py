"""The bending moments and axial forces of the loads, and the worst arrangement of the live ones."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

import numpy as np

from losses.arrays import Array
from losses.document.member import Document, Load
from losses.geometry.profiles import TOUCHING
from losses.materials.concrete import ConcreteProperties
from losses.structure.beam import Beam
from losses.structure.cross_section import Composite
from losses.units import kinds
from losses.working.record import Table
from losses.working.terms import ZERO, Symbol, Term, total

MAX_TERMS = 6


@dataclass(frozen=True)
class Action:
    """A load's effect: a sagging moment, the restraint of inner supports included, and an axial compression."""

    name: str
    moment: Term = ZERO
    axial: Term = ZERO
    #: The age at which it comes on; None for transfer.
    age: float | None = None
    #: Whether it acts on the section with its deck.
    composite: bool = False


class Loads:
    def __init__(self, document: Document, beam: Beam, concrete: ConcreteProperties, deck: Composite | None) -> None:
        self.work, self.beam, self.deck = concrete.work, beam, deck
        self._transfer = document.ages.transfer
        named = [(load.name or f"Load {place}", load) for place, load in enumerate(document.loads, 1)]
        self._live = [(name, load) for name, load in named if load.kind == "live"]

        if document.self_weight is None:
            area = self.work.numeric("A_g", "Gross area", concrete.shape.gross.area, kinds.AREA, "Section")
            weight = self.work.formula("w_g", "Self weight", area * concrete.unit_weight, kinds.LINE_LOAD, "Definition")
        else:
            weight = self.work.given("w_g", "Self weight", document.self_weight, kinds.LINE_LOAD)
        self.self_weight = Action("Self weight", self._uniform("M_g", "self weight", weight))
        #: The superimposed ones, the deck's weight first.
        self.permanent: list[Action] = []
        if deck:
            wet = self.work.formula(
                "w_d", "Deck's weight", deck.area * deck.concrete.unit_weight, kinds.LINE_LOAD, "Definition"
            )
            self.permanent.append(Action("Deck", self._uniform("M_d", "the deck's weight", wet), age=deck.cast))
        live: list[Action] = []
        for place, (name, load) in enumerate(named, 1):
            (live if load.kind == "live" else self.permanent).append(self._action(name, load, place))
        self._live_actions = live
        self.on_bare = self.sum("sd", "superimposed permanent loads", [a for a in self.permanent if not a.composite])
        on_composite = [action for action in self.permanent if action.composite]
        self.on_composite = self.sum("sdc", "permanent loads on the composite section", on_composite)
        self.live = self.sum("l", "all live loads", live)
        #: One row for each piece of live load that may be on or off by itself.
        pieces = [piece for _, load in self._live for piece in self._pieces(load)]
        self.live_moments = np.array([moment for moment, _ in pieces]).reshape(len(pieces), len(beam.grid))
        self.live_axials = np.array([axial for _, axial in pieces]).reshape(len(pieces), 1)

    @cached_property
    def x(self) -> Symbol:
        return self.work.given("x", "Distance from the left end", self.beam.grid.x, kinds.POSITION)

    @cached_property
    def length(self) -> Symbol:
        return self.work.given("L", "Length of the member", self.beam.length, kinds.POSITION)

    @cached_property
    def sustained(self) -> Action:
        """The share of the live loads that lasts."""
        moment: Term = ZERO
        axial: Term = ZERO
        for (name, load), action in zip(self._live, self._live_actions, strict=True):
            if load.psi2:
                share = self.work.given("psi_2", f"Sustained share of {name}", load.psi2)
                moment, axial = moment + share * action.moment, axial + share * action.axial
        return Action("Sustained live load", moment, axial, composite=self.deck is not None)

    @cached_property
    def dead_moment(self) -> Array:
        actions = (self.self_weight, self.on_bare, self.on_composite)
        return np.asarray(sum(action.moment.value for action in actions), dtype=float)

    @cached_property
    def live_pieces(self) -> Action:
        """With a row for each piece. It is on no sheet."""
        moments = Symbol("M", self.live_moments, kinds.SECTION_MOMENT)
        return Action("", moments, Symbol("N", self.live_axials, kinds.FORCE), composite=self.live.composite)

    @cached_property
    def live_range(self) -> tuple[Array, Array]:
        """The least and the greatest live moment."""
        return np.minimum(self.live_moments, 0).sum(axis=0), np.maximum(self.live_moments, 0).sum(axis=0)

    def sum(self, suffix: str, title: str, actions: Sequence[Action]) -> Action:
        """Actions on one section, as one."""

        def added(name: str, what: str, terms: dict[int, Term], kind: kinds.Kind) -> Term:
            terms = {place: term for place, term in terms.items() if term is not ZERO}
            if len(terms) < 2:
                return total(terms.values())
            if len(terms) <= MAX_TERMS:
                return self.work.formula(name, f"{what} from {title}", total(terms.values()), kind, "Sum")
            table = Table([("Load", None), (what, kind)], [(actions[i].name, t.value) for i, t in terms.items()])
            value = sum(term.value for term in terms.values())
            return self.work.numeric(name, f"{what} from {title}", value, kind, "Sum", table)

        moment = added(f"M_{suffix}", "Moment", dict(enumerate(a.moment for a in actions)), kinds.SECTION_MOMENT)
        axial = added(f"N_{suffix}", "Axial force", dict(enumerate(a.axial for a in actions)), kinds.FORCE)
        return Action(title, moment, axial, composite=any(action.composite for action in actions))

    def _action(self, name: str, load: Load, place: int) -> Action:
        work, symbol, live = self.work, f"M_{place}", load.kind == "live"
        age = None if live or load.age == self._transfer else load.age
        composite = self.deck is not None and (live or (age or self._transfer or 0.0) >= self.deck.age)
        if load.axial is not None:
            return Action(name, ZERO, work.given(f"N_{place}", name, load.axial, kinds.FORCE), age, composite)
        if load.line is not None and self._stretch(load) == (0.0, self.beam.length):
            moment = self._uniform(symbol, name, work.given(f"w_{place}", name, load.line, kinds.LINE_LOAD))
        elif load.moments:
            note = "Between the rows of its table."
            moment = work.lookup(symbol, f"Moment from {name}", self._tabled(load), kinds.SECTION_MOMENT, "Input", note)
        else:
            moment = self._statics(symbol, name, np.sum([moment for moment, _ in self._pieces(load)], axis=0))
        return Action(name, moment, ZERO, age, composite)

    def _uniform(self, symbol: str, name: str, load: Symbol) -> Symbol:
        if not self.beam.simple_span:
            return self._statics(symbol, name, self.beam.line_load(load.value, 0, self.beam.length))
        moment = load * self.x * (self.length - self.x) / 2
        return self.work.formula(symbol, f"Moment from {name}", moment, kinds.SECTION_MOMENT, "Statics")

    def _statics(self, symbol: str, name: str, moment: Array) -> Symbol:
        how = "Continuous beam" if self.beam.continuous else "Statics"
        table = over_supports(self.beam, moment)
        return self.work.numeric(symbol, f"Moment from {name}", moment, kinds.SECTION_MOMENT, how, table)

    def _stretch(self, load: Load) -> tuple[float, float]:
        return load.start or 0.0, self.beam.length if load.to is None else min(load.to, self.beam.length)

    def _tabled(self, load: Load) -> Array:
        grid, (x, moments) = self.beam.grid, np.array(load.moments, dtype=float).T
        jumps = np.isin(np.arange(len(grid)), [i for at in x[1:][np.diff(x) < TOUCHING] for i in _both(grid.index(at))])
        return np.interp(grid.x + 2 * TOUCHING * grid.side * jumps, x, moments)

    def _pieces(self, load: Load) -> Iterator[tuple[Array, float]]:
        beam = self.beam
        if load.axial is not None:
            yield np.zeros(len(beam.grid)), load.axial
        elif load.moments:
            yield self._tabled(load), 0.0
        elif load.point is not None:
            yield beam.point_load(load.point, load.at or 0.0), 0.0
        else:
            start, end = self._stretch(load)
            for left, right in pairwise([start, *(x for x in beam.supports if start < x < end), end]):
                yield beam.line_load(load.line or 0.0, left, right), 0.0


def _both(index: int) -> tuple[int, int]:
    return index, index + 1


def over_supports(beam: Beam, moment: Array) -> Table | None:
    """The solved moments over the inner supports, from which statics gives all others."""
    if not beam.continuous:
        return None
    rows = [(beam.grid.x[station], moment[station]) for station in beam.support_stations[1:-1]]
    return Table([("Support at", kinds.POSITION), ("Moment", kinds.SECTION_MOMENT)], rows)
