"""The bending moments and axial forces of the loads, and the worst arrangement of the live ones."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

import numpy as np

from losses.arrays import TOUCHING, Array, Values
from losses.document.member import Document, Load
from losses.materials.concrete import ConcreteProperties
from losses.staging.events import DECK_WEIGHT, SELF_WEIGHT
from losses.staging.schedule import Schedule, Stage, load_path
from losses.structure.beam import Beam
from losses.structure.cross_section import Composite
from losses.structure.loading import Loading, distributed_load, given_section_forces, line_load, point_load
from losses.structure.statics import Structure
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
    """Each permanent load acts on the structure that stands when it comes on, and each live load on the final one."""

    def __init__(
        self,
        document: Document,
        schedule: Schedule,
        beam_at: Callable[[Stage], Beam],
        concrete: ConcreteProperties,
        deck: Composite | None,
    ) -> None:
        self.work = work = concrete.work
        self._schedule = schedule
        self._beam_at = beam_at
        self._deck = deck
        self._transfer = document.ages.transfer
        self._final_beam = beam_at(schedule.final)
        self._grid = self._final_beam.structure.grid
        self._length = self._final_beam.structure.length
        #: By path, each permanent load as the stepper takes it, and as the working shows it.
        self.loadings: dict[str, Loading] = {}
        self._actions: dict[str, Action] = {}
        #: The paths of the permanent loads whose moments are typed. The supports add nothing to those.
        self.typed: set[str] = set()

        if document.self_weight is None:
            area = work.numeric("A_g", "Gross area", concrete.shape.gross.area, kinds.AREA, "Section")
            weight = work.formula("w_g", "Self weight", area * concrete.unit_weight, kinds.LINE_LOAD, "Definition")
        else:
            weight = work.given("w_g", "Self weight", document.self_weight, kinds.LINE_LOAD)
        self._add_weight(SELF_WEIGHT, "Self weight", "M_g", "self weight", weight)
        if deck:
            wet = deck.area * deck.concrete.unit_weight
            weight = work.formula("w_d", "Deck's weight", wet, kinds.LINE_LOAD, "Definition")
            self._add_weight(DECK_WEIGHT, "Deck", "M_d", "the deck's weight", weight)
        self._live: list[tuple[Load, Action]] = []
        for index, load in enumerate(document.loads):
            if load.kind == "live":
                self._live.append((load, self._action(load, index, self._final_beam, None, deck is not None)))
            else:
                self._add_permanent(load, index)

        self.self_weight = self._actions[SELF_WEIGHT]
        #: The superimposed permanent loads, the deck's weight first; and their sum on each section.
        self.permanent = self.superimposed(schedule.final.loads)
        early = [action for action in self.permanent if not action.composite]
        late = [action for action in self.permanent if action.composite]
        self.on_non_composite = self.sum("sd", "superimposed permanent loads", early)
        self.on_composite = self.sum("sdc", "permanent loads on the composite section", late)
        self.live = self.sum("l", "all live loads", [action for _, action in self._live])
        #: One row for each piece of live load that may be on or off by itself.
        pieces = [(load, *piece) for load, _ in self._live for piece in self._pieces(load)]
        self.load_of_piece = [load for load, _, _ in pieces]
        self.live_moments = np.array([moment for _, moment, _ in pieces]).reshape(len(pieces), len(self._grid))
        self.live_axials = np.array([axial for _, _, axial in pieces]).reshape(len(pieces), 1)

    def superimposed(self, paths: Iterable[str]) -> list[Action]:
        """Those of an event's or a stage's loads that are not the self weight, in the document's order."""
        chosen = set(paths) - {SELF_WEIGHT}
        return [action for path, action in self._actions.items() if path in chosen]

    def __getitem__(self, path: str) -> Action:
        return self._actions[path]

    def moment_about_axis(self, action: Action) -> Values:
        """An axial load on the composite section acts at its centroid, and so bends the member about its own."""
        if not (self._deck and action.composite):
            return action.moment.value
        lever = self._deck.section.centroid.value - self._deck.non_composite.centroid.value
        return action.moment.value + action.axial.value * lever

    @cached_property
    def x(self) -> Symbol:
        return self.work.given("x", "Distance from the left end", self._grid.x, kinds.POSITION)

    @cached_property
    def length(self) -> Symbol:
        return self.work.given("L", "Length of the member", self._length, kinds.POSITION)

    @cached_property
    def sustained(self) -> Action:
        """The share of the live loads that is sustained."""
        moment: Term = ZERO
        axial: Term = ZERO
        for load, action in self._live:
            if load.psi2:
                share = self.work.given("psi_2", f"Sustained share of {action.name}", load.psi2)
                moment, axial = moment + share * action.moment, axial + share * action.axial
        return Action("Sustained live load", moment, axial, composite=self._deck is not None)

    @cached_property
    def dead_moment(self) -> Array:
        actions = (self.self_weight, self.on_non_composite, self.on_composite)
        return np.asarray(sum(action.moment.value for action in actions), dtype=float)

    @cached_property
    def live_pieces(self) -> Action:
        """The live loads with a row for each piece. It is on no sheet."""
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

    def _beam_for(self, path: str) -> Beam:
        return self._beam_at(self._schedule.after(self._schedule.loading_of[path]))

    def _add_weight(self, path: str, name: str, symbol: str, words: str, weight: Symbol) -> None:
        moment = self._distributed(symbol, words, weight, self._beam_for(path))
        self._actions[path] = Action(name, moment, age=self._schedule.loading_of[path].age)
        self.loadings[path] = distributed_load(self._grid, weight.value)

    def _add_permanent(self, load: Load, index: int) -> None:
        path = load_path(index)
        age = self._schedule.loading_of[path].age
        composite = self._schedule.at(age or self._transfer or 0.0).composite
        action = self._actions[path] = self._action(load, index, self._beam_for(path), age, composite)
        if load.moments:
            self.typed.add(path)
        if load.axial is not None or load.moments:
            self.loadings[path] = given_section_forces(self._grid, action.axial.value, self.moment_about_axis(action))
        else:
            self.loadings[path] = self._loading(load)

    def _action(self, load: Load, index: int, beam: Beam, age: float | None, composite: bool) -> Action:
        work = self.work
        place = index + 1
        name = load.name or f"Load {place}"
        symbol = f"M_{place}"
        if load.axial is not None:
            return Action(name, ZERO, work.given(f"N_{place}", name, load.axial, kinds.FORCE), age, composite)
        if load.line is not None and self._extent(load) == (0.0, self._length):
            moment = self._distributed(symbol, name, work.given(f"w_{place}", name, load.line, kinds.LINE_LOAD), beam)
        elif load.moments:
            note = "Between the rows of its table."
            moment = work.lookup(symbol, f"Moment from {name}", self._tabled(load), kinds.SECTION_MOMENT, "Input", note)
        else:
            moment = self._solved(symbol, name, self._loading(load), beam)
        return Action(name, moment, ZERO, age, composite)

    def _distributed(self, symbol: str, name: str, intensity: Symbol, beam: Beam) -> Symbol:
        """A uniform load on a simple span has a formula that a checker can follow."""
        if not beam.structure.simple_span or np.ndim(intensity.value):
            return self._solved(symbol, name, distributed_load(self._grid, intensity.value), beam)
        moment = intensity * self.x * (self.length - self.x) / 2
        return self.work.formula(symbol, f"Moment from {name}", moment, kinds.SECTION_MOMENT, "Statics")

    def _solved(self, symbol: str, name: str, loading: Loading, beam: Beam) -> Symbol:
        moment = beam.moment(loading)
        how = "Continuous beam" if beam.structure.continuous else "Statics"
        table = over_supports(beam.structure, moment)
        return self.work.numeric(symbol, f"Moment from {name}", moment, kinds.SECTION_MOMENT, how, table)

    def _extent(self, load: Load) -> tuple[float, float]:
        return load.start or 0.0, self._length if load.to is None else min(load.to, self._length)

    def _loading(self, load: Load) -> Loading:
        """A point load or a line load."""
        if load.point is not None:
            return point_load(self._grid, load.point, load.at or 0.0)
        return line_load(self._grid, load.line or 0.0, *self._extent(load))

    def _tabled(self, load: Load) -> Array:
        """Typed moments. Two rows at one position are a jump, whose two stations take one row each."""
        grid = self._grid
        x, moments = np.array(load.moments, dtype=float).T
        left_sides = [grid.index(at) for at in x[1:][np.diff(x) < TOUCHING]]
        jumps = np.isin(np.arange(len(grid)), [station + side for station in left_sides for side in (0, 1)])
        return np.interp(grid.x + 2 * TOUCHING * grid.side * jumps, x, moments)

    def _pieces(self, load: Load) -> Iterator[tuple[Array, float]]:
        """The moment and the axial force of each piece of a live load. A line load has one for each span."""
        beam = self._final_beam
        if load.axial is not None:
            yield np.zeros(len(self._grid)), load.axial
        elif load.moments:
            yield self._tabled(load), 0.0
        elif load.point is not None:
            yield beam.moment(self._loading(load)), 0.0
        else:
            start, end = self._extent(load)
            inner = [support.at for support in beam.structure.supports if start < support.at < end]
            for left, right in pairwise([start, *inner, end]):
                yield beam.moment(line_load(self._grid, load.line or 0.0, left, right)), 0.0


def over_supports(structure: Structure, moment: Array) -> Table | None:
    """The solved moments over the inner supports, from which statics gives all others."""
    if not structure.continuous:
        return None
    rows = [(structure.grid.x[station], moment[station]) for station in structure.support_stations[1:-1]]
    return Table([("Support at", kinds.POSITION), ("Moment", kinds.SECTION_MOMENT)], rows)
