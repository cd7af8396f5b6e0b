"""The section with its bonded steel, and the share of a later load that is left for its concrete."""

from collections.abc import Sequence

import numpy as np

from losses.arrays import Array, Values
from losses.document.member import Document
from losses.geometry.section_changes import StationShapes
from losses.staging.schedule import Stage
from losses.staging.structures import Structures
from losses.structure.beam import Beam
from losses.structure.cross_section import CrossSection
from losses.structure.fields import stiffness_of
from losses.tendons.placed_tendon import PlacedTendon
from losses.units import kinds
from losses.working.record import Table, Working
from losses.working.terms import Symbol, Term

HOW = "Transformed section"


class TransformedSection:
    """That of one stage, in the member's concrete at one modulus. The steel displaces no concrete."""

    def __init__(
        self,
        work: Working,
        suffix: str,
        concrete: CrossSection,
        modulus: Symbol,
        steel: list[tuple[str, float, Values, Values]],
    ) -> None:
        """`steel` has the name, the modulus, the area and the height of each tendon and layer."""
        self._work = work
        self._concrete = concrete
        rows = [(name, own / modulus.value, area, concrete.centroid.value - y) for name, own, area, y in steel]
        table = Table([("Steel", None), ("n", kinds.NUMBER), ("A", kinds.AREA), ("e", kinds.LENGTH)], rows)
        sums = [sum(n * area * e**power for _, n, area, e in rows) for power in range(3)]
        note = f"n is the steel's modulus over {modulus.name}."
        added = work.numeric(
            f"A_n{suffix}", "Sum of n A over the bonded steel", sums[0], kinds.AREA, "Sum", table, note
        )
        first = work.numeric(f"S_n{suffix}", "Sum of n A e", sums[1], kinds.FIRST_MOMENT, "Sum above")
        second = work.numeric(f"I_n{suffix}", "Sum of n A e²", sums[2], kinds.INERTIA, "Sum above")
        area = work.formula(f"A_t{suffix}", "Transformed area", concrete.area + added, kinds.AREA, HOW)
        title = "Its centroid below that of the concrete"
        self.shift = work.formula(f"e_t{suffix}", title, first / area, kinds.LENGTH, HOW)
        inertia = concrete.inertia + second - area * self.shift**2
        self.area = area
        self.inertia = work.formula(f"I_t{suffix}", "Its second moment", inertia, kinds.INERTIA, HOW)

    def as_section(self) -> CrossSection:
        work, concrete = self._work, self._concrete
        centroid = work.formula(
            "y_bt", "Transformed centroid above the soffit", concrete.centroid - self.shift, kinds.LENGTH, HOW
        )
        top = work.formula("y_tt", "The same below the member's top", concrete.top + self.shift, kinds.LENGTH, HOW)
        return CrossSection(self.area, self.inertia, centroid, top)

    def concrete_share(self, axial: Term, moment: Term) -> tuple[Term, Term]:
        """Of a compression and a sagging moment about the concrete's centroid, what the concrete carries."""
        about_own = moment + axial * self.shift
        at_centroid = axial / self.area + about_own * self.shift / self.inertia
        return at_centroid * self._concrete.area, about_own * self._concrete.inertia / self.inertia


class TransformedSections:
    """Each is put on the sheet when a load first meets it."""

    def __init__(
        self,
        work: Working,
        document: Document,
        shape: StationShapes,
        structures: Structures,
        tendons: Sequence[PlacedTendon],
    ) -> None:
        self._work = work
        self._structures = structures
        self._tendons = tendons
        self._bars: list[tuple[str, float, Values, Values]]
        self._bars = [("Mild steel", bar.modulus, bar.area, bar.height(shape.depth)) for bar in document.rebar]
        self._found: dict[object, tuple[TransformedSection, Array]] = {}
        self._beams: dict[object, Beam] = {}

    def section(self, stage: Stage, modulus: Symbol) -> TransformedSection | None:
        """None while no steel is bonded."""
        return self._with_stiffness(stage, modulus)[0] if stage.bonded or self._bars else None

    def beam(self, stage: Stage, modulus: Symbol) -> Beam:
        structure = self._structures.at(stage)
        key = structure, stage.bonded, stage.composite, modulus.name
        if key not in self._beams:
            self._beams[key] = Beam(structure, self._with_stiffness(stage, modulus)[1])
        return self._beams[key]

    def _with_stiffness(self, stage: Stage, modulus: Symbol) -> tuple[TransformedSection, Array]:
        key = stage.bonded, stage.composite, modulus.name
        if key not in self._found:
            structures = self._structures
            bonded = (self._tendons[index] for index in sorted(stage.bonded))
            steel: list[tuple[str, float, Values, Values]]
            steel = [*((t.name, t.modulus.value, t.areas, t.y) for t in bonded), *self._bars]
            stiffness = modulus.value * structures.geometry(stage.composite)
            axis = structures.section(composite=False).centroid.value + np.zeros(stiffness.shape[-1])
            for _, own, area, y in steel:
                stiffness += stiffness_of(own * area, axis - y)
            suffix = f"r{len(self._found) + 1}"
            section = TransformedSection(self._work, suffix, structures.section(stage.composite), modulus, steel)
            self._found[key] = section, stiffness
        return self._found[key]
