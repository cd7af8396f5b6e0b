"""Creep and shrinkage from transfer to the final age: as the engineer gives them, or from the code's model."""

from functools import cached_property

from losses.materials.mix import Mix
from losses.units.kinds import AGE, NUMBER, PER_STRESS
from losses.working.terms import Symbol


class Supply:
    """`uses` names the given values that the method reads. What cannot be had raises `Missing`."""

    def __init__(self, mix: Mix, uses: frozenset[str]) -> None:
        self.mix, self.work = mix, mix.work
        self._given = {name: value for name, value in mix.document.given if f"given.{name}" in uses}
        self._later: dict[float, Symbol] = {}

    @cached_property
    def creep(self) -> Symbol:
        """The creep coefficient of a stress applied at transfer."""
        work, mix, title = self.work, self.mix, "Creep coefficient from transfer"
        if (given := self._given.get("creep_coefficient")) is not None:
            return work.given("phi_0", title, given, NUMBER)
        if (given := self._given.get("specific_creep")) is not None:
            specific = work.given("c_sp", "Specific creep", given, PER_STRESS)
            return work.formula("phi_0", title, specific * mix.modulus, NUMBER, "Definition")
        return self._modelled_creep

    @cached_property
    def _modelled_creep(self) -> Symbol:
        mix, title = self.mix, f"Creep coefficient from transfer, by {self.mix.model.title}"
        return self.work.formula("phi_m", title, mix.model.final_creep(mix.transfer), NUMBER, mix.model.creep_reference)

    def creep_from(self, age: float | None) -> Symbol:
        """Of a stress applied at an age; None for transfer. A given coefficient is scaled by the model."""
        if age is None:
            return self.creep
        if age not in self._later:
            work, mix, place = self.work, self.mix, len(self._later) + 1
            final, title = mix.document.ages.final, f"Creep coefficient from {age:g} d"
            loaded = work.given(f"t_{place}", "Age at loading", age if final is None else min(age, final), AGE)
            later, reference = mix.model.final_creep(loaded), mix.model.creep_reference
            if self.creep is not self.__dict__.get("_modelled_creep") and self._modelled_creep.value > 0:
                later, reference = self.creep * later / self._modelled_creep, f"Given, scaled by {reference}"
            self._later[age] = work.formula(f"phi_{place}", title, later, NUMBER, reference)
        return self._later[age]

    @cached_property
    def shrinkage(self) -> Symbol:
        mix, title = self.mix, "Shrinkage strain from transfer"
        if (given := self._given.get("shrinkage")) is not None:
            return self.work.given("epsilon_sh", title, given, NUMBER)
        pretensioned = not all(tendon.post_tensioned for tendon in mix.document.tendons)
        strain = mix.model.final_shrinkage(mix.transfer, pretensioned)
        return self.work.formula(
            "epsilon_sh", f"{title}, by {mix.model.title}", strain, NUMBER, mix.model.shrinkage_reference
        )
