"""The section as the working uses it: the member alone, and the member with its deck."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from losses.document.member import Document
from losses.geometry.section_changes import StationShapes
from losses.geometry.sections import Properties
from losses.geometry.tendons import Layout, steel_area
from losses.materials.concrete import ConcreteProperties
from losses.materials.deck_concrete import DeckConcrete, composite_age
from losses.result.types import Fibre
from losses.structure.grid import Grid
from losses.units import kinds
from losses.working.record import Table, Working
from losses.working.terms import ZERO, Symbol, Term


@dataclass(frozen=True)
class CrossSection:
    """`centroid` is the height above the soffit. `top` is the distance from there to the top, under any deck."""

    area: Symbol
    inertia: Symbol
    centroid: Symbol
    top: Symbol

    def stress(self, force: Term, moment: Term, below: Term) -> Term:
        """Compression at a distance `below` the centroid, from an axial compression and a sagging moment."""
        return force / self.area - moment * below / self.inertia

    def fibres(self, force: Term, moment: Term) -> dict[Fibre, Term]:
        top = force / self.area + moment * self.top / self.inertia
        return {"top": top, "bottom": self.stress(force, moment, self.centroid)}


def net_properties(document: Document, shape: StationShapes, layouts: Sequence[Layout], grid: Grid) -> Properties:
    """The concrete that is left beside the ducts and the steel, station by station."""
    net = shape.gross
    for layout in (layout for layout in layouts if not layout.external):
        hole = math.pi * layout.duct**2 / 4 if layout.duct else steel_area(layout.tendon)
        there = grid.between(layout.profile.start, layout.profile.end)
        net = net.plus(-hole * layout.tendon.number * there, layout.profile.at(grid.x)[0] - shape.soffit)
    for layer in document.rebar:
        net = net.plus(-layer.area, layer.height(shape.depth))
    return net


def non_composite_section(
    work: Working, document: Document, shape: StationShapes, net: Properties | None
) -> CrossSection:
    def record(name: str, title: str, key: str, kind: kinds.Kind) -> Symbol:
        if net:
            return work.numeric(name, f"{title}, net", getattr(net, key), kind, "Less ducts and steel")
        if shape.perimeter is None:
            return work.given(name, title, getattr(shape.gross, key), kind)
        return work.numeric(name, title, getattr(shape.gross, key), kind, "Outline")

    area = record("A", "Area of the concrete", "area", kinds.AREA)
    inertia = record("I", "Second moment of area", "inertia", kinds.INERTIA)
    centroid = record("y_b", "Centroid above the soffit", "centroid", kinds.LENGTH)
    if np.ndim(shape.depth):
        depth = work.numeric("h", "Depth", shape.depth, kinds.LENGTH, "Changes of section")
        work.assume("Sections are vertical planes. Each station has its own section, weight and drying surface.")
    else:
        depth = work.given("h", "Depth", shape.depth, kinds.LENGTH)
    top = work.formula("y_t", "Centroid below the top", depth - centroid, kinds.LENGTH, "Geometry")
    kind = "Ducts and steel are deducted from the section at all stages" if net else "The section is the gross one"
    work.assume(f"{kind}. It is uncracked, and plane sections stay plane.")
    return CrossSection(area, inertia, centroid, top)


class Composite:
    """The deck with its haunch, and the section that it makes with the member, in the member's concrete."""

    def __init__(self, girder: CrossSection, concrete: ConcreteProperties, deck_concrete: DeckConcrete) -> None:
        work, deck, shape = concrete.work, deck_concrete.deck, concrete.shape
        self.work = work
        self.non_composite = girder
        self.concrete = deck_concrete
        self.cast, self.age = deck.age, composite_age(deck)
        if deck.composite_age is None:
            work.default(f"The deck is taken to act from the age of {self.age:g} d, a week after its casting.")
        self.bottom, self.top = shape.depth + deck.haunch, shape.depth + deck.haunch + deck.thickness
        pieces = {"Slab": (deck.width, deck.thickness, self.bottom)}
        if deck.haunch:
            pieces["Haunch"] = (shape.top_width, deck.haunch, shape.depth)
        own = Properties(0.0, 0.0, 0.0)
        for width, height, under in pieces.values():
            own = own.plus(width * height, under + height / 2, width * height**3 / 12)
        columns = [("Part", None), *((label, kinds.LENGTH) for label in ("Width", "Height", "Underside at"))]
        table = Table(columns, [(name, *sizes) for name, sizes in pieces.items()])
        self.area = work.numeric("A_d", "Area of the deck", own.area, kinds.AREA, "Geometry", table)
        self.centroid = work.numeric("y_d", "Deck's centroid above the soffit", own.centroid, kinds.LENGTH, "Geometry")
        self.inertia = work.numeric("I_d", "Deck's own second moment of area", own.inertia, kinds.INERTIA, "Geometry")
        how = "Transformed section"
        n = self.ratio = work.formula(
            "n_d", "Modular ratio", deck_concrete.modulus / concrete.modulus, kinds.NUMBER, how
        )
        area = work.formula("A_c", "Composite area", girder.area + n * self.area, kinds.AREA, how)
        balance = (girder.area * girder.centroid + n * self.area * self.centroid) / area
        centroid = work.formula("y_bc", "Composite centroid above the soffit", balance, kinds.LENGTH, how)
        member = girder.inertia + girder.area * (centroid - girder.centroid) ** 2
        whole = member + n * (self.inertia + self.area * (self.centroid - centroid) ** 2)
        inertia = work.formula("I_c", "Composite second moment of area", whole, kinds.INERTIA, how)
        to_top = girder.top + girder.centroid - centroid
        top = work.formula("y_tc", "Composite centroid below the member's top", to_top, kinds.LENGTH, how)
        self.section = CrossSection(area, inertia, centroid, top)
        props = "on the supports of that age" if concrete.document.has_temporary_supports else "unpropped"
        work.assume(
            f"The non-composite section carries the wet deck {props}. The deck's whole width acts with it afterwards."
        )

    def eccentricity(self, e: Term) -> Term:
        """The distance below the composite centroid, from that below the non-composite one."""
        return e + self.section.centroid - self.non_composite.centroid

    @cached_property
    def faces(self) -> dict[Fibre, Symbol]:
        """The heights of the slab's faces above the soffit."""
        return {
            "deck_top": self.work.numeric("y_dt", "Height of the deck's top", self.top, kinds.LENGTH, "Geometry"),
            "deck_bottom": self.work.numeric("y_db", "Height of its underside", self.bottom, kinds.LENGTH, "Geometry"),
        }

    def fibres(self, force: Term, moment: Term) -> dict[Fibre, Term]:
        """The stresses in the member, and in the deck's own concrete."""
        section, stresses = self.section, self.section.fibres(force, moment)
        for name, height in self.faces.items():
            transformed = force / section.area + moment * (height - section.centroid) / section.inertia
            stresses[name] = ZERO if transformed is ZERO else self.ratio * transformed
        return stresses
