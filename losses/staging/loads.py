"""The bending moments and axial forces of the loads, and the worst arrangement of the live ones."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from functools import cached_property
from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np

from losses.arrays import TOUCHING, Array, Values
from losses.document.member import Document, Load
from losses.materials.concrete import ConcreteProperties
from losses.staging.actions import Action, over_supports
from losses.staging.events import DECK_WEIGHT, SELF_WEIGHT, RemoveSupports, Settle
from losses.staging.schedule import Stage, load_path
from losses.staging.structures import Structures
from losses.staging.transformed import TransformedSection, TransformedSections
from losses.structure.beam import Beam
from losses.structure.cross_section import Composite
from losses.structure.loading import Loading, distributed_load, given_section_forces, line_load, point_load
from losses.units import kinds
from losses.words import capitalised
from losses.working.record import Table, Working
from losses.working.terms import ZERO, Symbol, Term, total

MAX_TERMS = 6
#: In N. A smaller force is only rounding.
NO_FORCE = 1e-3


class _Onset(NamedTuple):
    """What a load meets as it comes on."""

    stage: Stage
    age: float | None
    composite: bool
    #: Whether the concrete has its 28-day modulus, and whether a transformed section counts.
    mature: bool
    steel_helps: bool = True


class Loads:
    """Each permanent load acts on the structure that stands when it comes on, and each live load on the final one.

    What a support gives back of the loads as it leaves is one more permanent action, and so is a settlement.
    """

    def __init__(
        self,
        document: Document,
        structures: Structures,
        concrete: ConcreteProperties,
        deck: Composite | None,
        transformed: TransformedSections | None,
    ) -> None:
        self.work = work = concrete.work
        self._structures = structures
        self._schedule = schedule = structures.schedule
        self._concrete = concrete
        self._deck = deck
        self._transformed = transformed
        self._transfer = document.ages.transfer
        self._grid = structures.reactions.grid
        self._length = float(self._grid.x[-1])
        #: By path, each permanent load as the stepper takes it, and as the working shows it.
        self.loadings: dict[str, Loading] = {}
        self._actions: dict[str, Action] = {}
        #: The paths of the permanent loads whose section forces are typed. The supports add nothing to those.
        self.typed: set[str] = set()

        if document.self_weight is None:
            area = work.numeric("A_g", "Gross area", concrete.shape.gross.area, kinds.AREA, "Section")
            weight = work.formula("w_g", "Self weight", area * concrete.unit_weight, kinds.LINE_LOAD, "Definition")
        else:
            weight = work.given("w_g", "Self weight", document.self_weight, kinds.LINE_LOAD)
        self._add_weight(SELF_WEIGHT, "Self weight", "g", "self weight", weight)
        if deck:
            self._add_weight(DECK_WEIGHT, "Deck", "d", "the deck's weight", self._deck_weight(deck))
        self._live: list[tuple[Load, Action]] = []
        for index, load in enumerate(document.loads):
            if load.kind == "live":
                self._live.append((load, self._action(load, index, self._in_service)))
            else:
                self._add_permanent(load, index)
        if schedule.changes_structure:
            self._add_changes_of_supports()

        self.self_weight = self._actions[SELF_WEIGHT]
        #: The superimposed permanent loads, the deck's weight first; and their sum on each section.
        self.permanent = self.superimposed(schedule.final.loads)
        early = [action for action in self.permanent if not action.composite]
        late = [action for action in self.permanent if action.composite]
        self.on_non_composite = self.sum("sd", "superimposed permanent loads", early)
        self.on_composite = self.sum("sdc", "permanent loads on the composite section", late)
        self.live = self.sum("l", "all live loads", [action for _, action in self._live])
        self._divide_live_loads()

    def _divide_live_loads(self) -> None:
        pieces = [(load, *piece) for load, _ in self._live for piece in self._pieces(load)]
        self.load_of_piece = [load for load, _, _ in pieces]
        shape = len(pieces), len(self._grid)
        axials = np.array([axial for _, axial, _ in pieces]).reshape(shape)
        moments = np.array([moment for _, _, moment in pieces]).reshape(shape)
        #: The least and the greatest live moment, and the greatest live tension.
        self.live_range = np.minimum(moments, 0).sum(axis=0), np.maximum(moments, 0).sum(axis=0)
        self.live_pull: Array = np.minimum(axials, 0).sum(axis=0)
        if pieces and (section := self.transformed_in_service):
            share = section.concrete_share(Symbol("N", axials, kinds.FORCE), Symbol("M", moments, kinds.SECTION_MOMENT))
            axials, moments = (each.value for each in share)
        #: What the concrete carries, with a row for each piece of live load that may be on or off by itself.
        self.live_axials: Array = axials
        self.live_moments: Array = moments

    @property
    def transformed_in_service(self) -> TransformedSection | None:
        return self._section(self._in_service)

    def superimposed(self, paths: Iterable[str]) -> list[Action]:
        """Those of an event's or a stage's loads that are not the self weight, in the document's order."""
        chosen = set(paths) - {SELF_WEIGHT}
        return [action for path, action in self._actions.items() if path in chosen]

    def __getitem__(self, path: str) -> Action:
        return self._actions[path]

    def moment_about_axis(self, action: Action) -> Values:
        """An axial load on the composite section acts at its centroid, and so bends the member about its own."""
        return action.whole.moment.value + action.whole.axial.value * self._structures.lever(action.composite)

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
        return np.asarray(sum(action.whole.moment.value for action in self._actions.values()), dtype=float)

    @cached_property
    def live_pieces(self) -> Action:
        """The live loads with a row for each piece. It is on no sheet."""
        moments = Symbol("M", self.live_moments, kinds.SECTION_MOMENT)
        return Action("", moments, Symbol("N", self.live_axials, kinds.FORCE), composite=self.live.composite)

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

    @property
    def _in_service(self) -> _Onset:
        return _Onset(self._schedule.final, None, self._deck is not None, mature=True)

    def _onset(self, path: str) -> _Onset:
        """No deck carries its own weight, even if it is taken to act from the day of its casting."""
        event = self._schedule.loading_of[path]
        age = event.age or self._transfer or 0.0
        composite = path not in (SELF_WEIGHT, DECK_WEIGHT) and self._schedule.at(age).composite
        stage = replace(self._schedule.after(event), composite=composite)
        return _Onset(stage, event.age, composite, composite or event.age is not None, path != SELF_WEIGHT)

    def _modulus(self, onset: _Onset) -> Symbol:
        return self._concrete.modulus if onset.mature else self._concrete.modulus_at_transfer

    def _section(self, onset: _Onset) -> TransformedSection | None:
        if not (self._transformed and onset.steel_helps):
            return None
        return self._transformed.section(onset.stage, self._modulus(onset))

    def _beam(self, onset: _Onset) -> Beam:
        if self._transformed and self._section(onset):
            return self._transformed.beam(onset.stage, self._modulus(onset))
        return self._structures.beam(onset.stage, onset.mature)

    def _deck_weight(self, deck: Composite) -> Symbol:
        if (typed := deck.concrete.deck.weight) is not None:
            return self.work.given("w_d", "Deck's weight", typed, kinds.LINE_LOAD)
        return self.work.formula(
            "w_d", "Deck's weight", deck.area * deck.concrete.unit_weight, kinds.LINE_LOAD, "Definition"
        )

    def _add_weight(self, path: str, name: str, suffix: str, words: str, weight: Symbol) -> None:
        self._actions[path] = _changed(self._distributed(suffix, words, weight, self._onset(path)), name=name)
        self.loadings[path] = distributed_load(self._grid, weight.value)

    def _add_permanent(self, load: Load, index: int) -> None:
        path = load_path(index)
        action = self._actions[path] = self._action(load, index, self._onset(path))
        if load.moments or (load.axial is not None and self._structures.held_lengthwise):
            self.typed.add(path)
        if load.axial is not None or load.moments:
            axial = action.whole.axial.value
            self.loadings[path] = given_section_forces(self._grid, axial, self.moment_about_axis(action))
        else:
            self.loadings[path] = self._loading(load)

    def _add_changes_of_supports(self) -> None:
        structures = self._structures
        carried = np.zeros(len(structures.reactions))
        place = 0
        for path in self._schedule.final.loads:
            event = self._schedule.loading_of[path]
            if isinstance(event, RemoveSupports | Settle):
                place += 1
                onset = self._onset(path)
                beam = self._beam(onset)
                imposed: Array | float = 0.0
                if isinstance(event, Settle):
                    imposed = event.imposed_on(beam.structure)
                    reactions = structures.carrying(beam, given_section_forces(self._grid), imposed)
                else:
                    reactions = structures.given_back(event, carried, beam)
                action = self._of_reactions(f"u{place}", name_of(event, self.work), reactions, None, onset)
                self._actions[path] = _changed(action, name=capitalised(action.name), imposed=imposed)
            carried = carried + self._actions[path].reactions

    def _action(self, load: Load, index: int, onset: _Onset) -> Action:
        work = self.work
        suffix = str(index + 1)
        name = load.name or f"Load {suffix}"
        if load.axial is not None:
            return self._on_concrete(
                suffix, name, ZERO, work.given(f"N_{suffix}", name, load.axial, kinds.FORCE), onset
            )
        if load.moments:
            title, note = f"Moment from {name}", "Between the rows of its table."
            moment = work.lookup(f"M_{suffix}", title, self._tabled(load), kinds.SECTION_MOMENT, "Input", note)
            return self._on_concrete(suffix, name, moment, ZERO, onset)
        if load.line is not None and self._extent(load) == (0.0, self._length):
            return self._distributed(suffix, name, work.given(f"w_{suffix}", name, load.line, kinds.LINE_LOAD), onset)
        return self._solved(suffix, name, self._loading(load), onset)

    def _distributed(self, suffix: str, name: str, intensity: Symbol, onset: _Onset) -> Action:
        """A uniform load on a simple span has a formula that a checker can follow."""
        structure = self._structures.at(onset.stage)
        loading = distributed_load(self._grid, intensity.value)
        if not structure.simple_span or np.ndim(intensity.value):
            return self._solved(suffix, name, loading, onset)
        moment = intensity * self.x * (self.length - self.x) / 2
        moment = self.work.formula(f"M_{suffix}", f"Moment from {name}", moment, kinds.SECTION_MOMENT, "Statics")
        reactions = self._structures.spread(structure, structure.carry(loading)[1])
        return self._on_concrete(suffix, name, moment, ZERO, onset, reactions)

    def _solved(self, suffix: str, name: str, loading: Loading, onset: _Onset) -> Action:
        return self._of_reactions(suffix, name, self._structures.carrying(self._beam(onset), loading), loading, onset)

    def _of_reactions(self, suffix: str, name: str, reactions: Array, loading: Loading | None, onset: _Onset) -> Action:
        work, structure = self.work, self._structures.at(onset.stage)
        thrust, sagging = self._structures.forces(reactions, onset.composite, loading)
        how = "Continuous beam" if structure.continuous else "Statics"
        table = over_supports(structure, sagging)
        moment = work.numeric(f"M_{suffix}", f"Moment from {name}", sagging, kinds.SECTION_MOMENT, how, table)
        axial: Term = ZERO
        if self._structures.held_lengthwise and np.abs(thrust).max() > NO_FORCE:
            axial = work.numeric(f"N_{suffix}", f"Axial force from {name}", thrust, kinds.FORCE, how)
        return self._on_concrete(suffix, name, moment, axial, onset, reactions)

    def _on_concrete(
        self, suffix: str, name: str, moment: Term, axial: Term, onset: _Onset, reactions: Values = 0.0
    ) -> Action:
        whole = Action(name, moment, axial, onset.age, onset.composite, onset.stage, reactions)
        if not (section := self._section(onset)):
            return whole
        work, how = self.work, "Transformed section"
        axial, moment = section.concrete_share(axial, moment)
        moment = work.formula(f"M_{suffix}c", f"Moment in the concrete from {name}", moment, kinds.SECTION_MOMENT, how)
        axial = work.formula(f"N_{suffix}c", f"Axial force in the concrete from {name}", axial, kinds.FORCE, how)
        return replace(whole, moment=moment, axial=axial, with_steel=whole)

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

    def _pieces(self, load: Load) -> Iterator[tuple[Array, Array]]:
        """The axial force and the moment of each piece of a live load. A line load has one for each span."""
        none = np.zeros(len(self._grid))
        if load.axial is not None:
            yield none + load.axial, none
        elif load.moments:
            yield none, self._tabled(load)
        else:
            onset = self._in_service
            loadings = [self._loading(load)] if load.point is not None else self._by_span(load)
            stacked = Loading(np.array([e.section_forces for e in loadings]), np.array([e.resultant for e in loadings]))
            reactions = self._structures.carrying(self._beam(onset), stacked)
            yield from zip(*self._structures.forces(reactions, onset.composite, stacked), strict=True)

    def _by_span(self, load: Load) -> list[Loading]:
        """A hinge that stays divides its span, since a load beyond it bends the member the other way."""
        start, end = self._extent(load)
        final = self._schedule.final
        inner = sorted({x for x in (*(support.at for support in final.supports), *final.joints) if start < x < end})
        return [line_load(self._grid, load.line or 0.0, left, right) for left, right in pairwise([start, *inner, end])]


def _changed(action: Action, **changes: Any) -> Action:
    """Both the concrete's share and the whole."""
    return replace(action, with_steel=action.with_steel and replace(action.with_steel, **changes), **changes)


def name_of(event: RemoveSupports | Settle, work: Working) -> str:
    """What supports do, in words that can follow "Moment from"."""
    if isinstance(event, Settle):
        what, supports = "the settlement", [support for support, _ in event.settlements]
    else:
        what, supports = "the release", list(event.supports)
    if len(supports) > 2:
        return f"{what} of {len(supports)} supports"
    positions = " and ".join(work.show(support.at, kinds.POSITION) for support in supports)
    return f"{what} of the {'supports' if supports[1:] else 'support'} at {positions}"
