"""Creep and shrinkage from transfer to the final age: as the engineer gives them, or from the code's model."""

from functools import cached_property

import numpy as np

from losses.materials.concrete import ConcreteProperties
from losses.units.kinds import AGE, NUMBER, PER_STRESS
from losses.working.terms import Symbol


class CreepAndShrinkage:
    """`uses` names the given values that the method reads. What cannot be had raises `Missing`."""

    def __init__(self, concrete: ConcreteProperties, uses: frozenset[str]) -> None:
        self.concrete = concrete
        self.work = concrete.work
        self._given = {name: value for name, value in concrete.document.given if f"given.{name}" in uses}
        self._later: dict[float, Symbol] = {}

    @cached_property
    def creep(self) -> Symbol:
        """The creep coefficient of a stress applied at transfer."""
        work = self.work
        title = "Creep coefficient from transfer"
        if (given := self._given.get("creep_coefficient")) is not None:
            return work.given("phi_0", title, given, NUMBER)
        if (given := self._given.get("specific_creep")) is not None:
            specific = work.given("c_sp", "Specific creep", given, PER_STRESS)
            return work.formula("phi_0", title, specific * self.concrete.modulus, NUMBER, "Definition")
        return self._modelled_creep

    @cached_property
    def _modelled_creep(self) -> Symbol:
        model = self.concrete.model
        title = f"Creep coefficient from transfer, by {model.title}"
        return self.work.formula(
            "phi_m", title, model.final_creep(self.concrete.transfer), NUMBER, model.creep_reference
        )

    def creep_from(self, age: float | None) -> Symbol:
        """The creep coefficient for loading at an age, or at transfer for None. The model scales a given one."""
        if age is None:
            return self.creep
        if age not in self._later:
            work = self.work
            concrete = self.concrete
            place = len(self._later) + 1
            final = concrete.document.ages.final
            title = f"Creep coefficient from {age:g} d"
            loaded = work.given(f"t_{place}", "Age at loading", age if final is None else min(age, final), AGE)
            later = concrete.model.final_creep(loaded)
            reference = concrete.model.creep_reference
            if self.creep is not self.__dict__.get("_modelled_creep") and np.all(self._modelled_creep.value > 0):
                later = self.creep * later / self._modelled_creep
                reference = f"Given, scaled by {reference}"
            self._later[age] = work.formula(f"phi_{place}", title, later, NUMBER, reference)
        return self._later[age]

    @cached_property
    def shrinkage(self) -> Symbol:
        concrete = self.concrete
        title = "Shrinkage strain from transfer"
        if (given := self._given.get("shrinkage")) is not None:
            return self.work.given("epsilon_sh", title, given, NUMBER)
        pretensioned = not all(tendon.post_tensioned for tendon in concrete.document.tendons)
        strain = concrete.model.final_shrinkage(concrete.transfer, pretensioned)
        return self.work.formula(
            "epsilon_sh", f"{title}, by {concrete.model.title}", strain, NUMBER, concrete.model.shrinkage_reference
        )
