"""The member at one instant, with the working from which a checker can follow its stresses at any station."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from losses.arrays import Array, Values
from losses.response.fibres import FIBRES, fibres_under
from losses.response.instants import Instant
from losses.result.types import Fibre
from losses.staging.actions import Action, over_supports
from losses.staging.member import Member
from losses.staging.prestress import THRUST, reactions_of_tendons
from losses.tendons.tendon import StressedTendon
from losses.units.kinds import AREA, FORCE, LENGTH, NUMBER, SECTION_MOMENT, STRESS, Kind
from losses.working.record import Column, Table, Working
from losses.working.terms import ZERO, Choice, Symbol, Term

HOW = "Continuous beam"


@dataclass(frozen=True)
class Explanation:
    """Further columns of the table of tendons, each with a value for every tendon, and a note on them."""

    columns: dict[Column, Sequence[Values]] = field(default_factory=dict)
    note: str = ""


class StageState:
    """Its lines go into a draft, of which only the checks that are listed print theirs.

    `stresses` holds the stress of every tendon. The `fibres` are those under permanent loads and the mean prestress.
    """

    def __init__(self, member: Member, instant: Instant, stresses: Sequence[Values]) -> None:
        self.member = member
        self.instant = instant
        self.work: Working = member.work.draft()
        self.tendons = member.stressed_in(instant.stage)
        self.fibres: dict[Fibre, Term] = {}
        self._stresses = stresses
        self._prestress: dict[tuple[StressedTendon, ...], list[Action]] = {}
        #: The stresses of plane sections, right up to the end faces.
        self.plane_fibres: dict[Fibre, Term] = {}
        self.reactions: Array = np.zeros(len(member.structures.reactions))
        #: From a method that solves each stage.
        self.deflection: Array | None = None
        #: Whether it only bounds the member's state, by having a loss in full that is still under way.
        self.is_bound = False

    @property
    def force(self) -> Array:
        forces = (
            tendon.areas * np.where(tendon.present, self._stresses[tendon.layout.index], 0) for tendon in self.tendons
        )
        return sum(forces, np.zeros(len(self.member.grid)))

    @property
    def tendons_by_section(self) -> list[list[StressedTendon]]:
        """Those that are stressed before the deck acts, and those after."""
        return [[t for t in self.tendons if on_composite_section(self.member, t) == late] for late in (False, True)]

    @property
    def all_prestress(self) -> list[Action]:
        return [action for group in self.tendons_by_section for action in self.prestress(group)]

    def prestress(self, tendons: Sequence[StressedTendon], explanation: Explanation | None = None) -> list[Action]:
        """What these tendons do to the sections. They are all stressed before the deck acts, or all after.

        A second action is what supports give back of it once the deck acts.
        """
        if not tendons:
            return []
        key = tuple(tendons)
        if key not in self._prestress:
            suffix = str(len(self._prestress) + 1) if self._prestress else ""
            self._prestress[key] = self._resultant(tendons, self._stresses, suffix, explanation or Explanation())
        return self._prestress[key]

    def prestress_at_casting(self, stresses: Sequence[Values]) -> list[Action]:
        note = "As when the deck is cast. The later loss acts on the composite section."
        return self._resultant(self.tendons, stresses, "0", Explanation(note=note))

    def _resultant(
        self, tendons: Sequence[StressedTendon], stresses: Sequence[Values], suffix: str, explanation: Explanation
    ) -> list[Action]:
        member, work = self.member, self.work
        composite = on_composite_section(member, tendons[0])
        lower = member.deck.eccentricity(ZERO).value if member.deck and composite else 0.0
        rows: list[tuple[Values, ...]] = []
        for tendon in tendons:
            index = tendon.layout.index
            stress = np.where(tendon.present, stresses[index], 0)
            e = (tendon.e.value + lower) * tendon.present
            explained = [values[index] for values in explanation.columns.values()]
            rows.append((tendon.name, tendon.areas, *explained, stress, tendon.areas * stress, e))
        columns = [("Tendon", None), ("Area", AREA), *explanation.columns, ("Stress", STRESS), ("Force", FORCE)]
        table = Table([*columns, ("e", LENGTH)], rows)
        forces = sum(row[-2] for row in rows)
        sagging: Values = -sum(row[-2] * row[-1] for row in rows)
        force = work.numeric(f"P_tot{suffix}", "Prestress", forces, FORCE, "Sum", table, explanation.note)
        title = "Its moment about the centroid, which is minus the sum of force × e"
        moment: Term = work.numeric(f"M_P{suffix}", title, sagging, SECTION_MOMENT, "Table above")
        actions = {composite: Action("Prestress", moment, force, composite=composite)}
        structures, stage = member.structures, self.instant.stage
        held = reactions_of_tendons(
            member, [(tendon, row[-2]) for tendon, row in zip(tendons, rows, strict=True)], stage
        )
        for section, reactions in held.items():
            action = actions.get(section) or Action("Prestress that supports give back", composite=section)
            name, where = (suffix, "") if section == composite else (f"{suffix}c", " on the composite section")
            thrust, secondary = structures.forces(reactions, section)
            supports = over_supports(structures.at(stage), secondary)
            added = work.numeric(f"M_sec{name}", f"Secondary moment{where}", secondary, SECTION_MOMENT, HOW, supports)
            axial = action.axial
            if structures.held_lengthwise:
                axial += work.numeric(f"N_sec{name}", THRUST + where, thrust, FORCE, HOW)
            actions[section] = replace(action, moment=action.moment + added, axial=axial, reactions=reactions)
        return list(actions.values())

    def loads(self, more: Sequence[Action] = ()) -> list[Action]:
        """The permanent loads that are on by now and any further actions, as one action on each section."""
        loads = self.member.loads
        actions = [*(loads[path] for path in self.instant.stage.loads), *more]
        return [
            self._sum("", "the permanent loads", [action for action in actions if not action.composite]),
            self._sum("c", "actions on the composite section", [action for action in actions if action.composite]),
        ]

    def _sum(self, suffix: str, what: str, actions: Sequence[Action]) -> Action:
        def added(letter: str, quantity: str, terms: list[Term], kind: Kind) -> Term:
            rows = [(action.name, part.value) for action, part in zip(actions, terms, strict=True) if part is not ZERO]
            if not rows:
                return ZERO
            name = f"{letter}_G{suffix}"
            if len(rows) == 1:
                return self.work.numeric(name, f"{quantity}: {rows[0][0]}", rows[0][1], kind, "Statics")
            table = Table([("From", None), (quantity, kind)], rows)
            return self.work.numeric(name, f"{quantity} from {what}", sum(row[1] for row in rows), kind, "Sum", table)

        moment = added("M", "Moment", [action.moment for action in actions], SECTION_MOMENT)
        axial = added("N", "Axial force", [action.axial for action in actions], FORCE)
        return Action(what, moment, axial, composite=bool(suffix), reactions=sum(a.reactions for a in actions))

    def with_fibres(self, fibres: dict[Fibre, Term], restrained_by_bars: bool = False) -> "StageState":
        """Record the stresses of the fibres. A deck's fibres count only once it acts."""
        composite = self.instant.stage.composite
        if not composite:
            fibres = {fibre: fibres[fibre] for fibre in ("top", "bottom")}
        self.plane_fibres = fibres
        if composite or restrained_by_bars:
            fibres = self._built_up(fibres)
        for fibre, stress in fibres.items():
            letter, name = FIBRES[fibre]
            title = f"Stress at the {name} under prestress and permanent loads"
            self.fibres[fibre] = self.work.formula(f"f_{letter}", title, stress, STRESS, "Elastic section")
        return self

    def _built_up(self, fibres: dict[Fibre, Term]) -> dict[Fibre, Term]:
        """No stress crosses a free end face, so those from the restraint of a deck or of mild steel start from zero.

        They are taken to grow evenly over the whole depth.
        """
        member, work = self.member, self.work
        x = member.grid.x
        depth = member.deck.top if member.deck and self.instant.stage.composite else member.shape.depth
        reach = np.minimum(np.minimum(x, x[-1] - x) / depth, 1)
        title = "Distance from the end over the whole depth"
        share = work.numeric("r_end", title, reach, NUMBER, "Geometry", note="The stress from restraint grows with it.")
        statics = StageState(member, self.instant, self._stresses)
        elastic = fibres_under(member, None, [*statics.all_prestress, *statics.loads()])
        found: dict[Fibre, Term] = {}
        for fibre, stress in fibres.items():
            letter, name = FIBRES[fibre]
            title = f"Stress at the {name} from the tendons and the loads alone"
            alone: Symbol = work.numeric(
                f"f_{letter}el", title, member.along(elastic[fibre]), STRESS, "Elastic section"
            )
            found[fibre] = Choice(reach < 1, alone + share * (stress - alone), stress)
        return found


def on_composite_section(member: Member, tendon: StressedTendon) -> bool:
    """Whether the tendon is stressed once the deck acts."""
    return member.stage_of(tendon).composite
