"""Creep and shrinkage from an office's own tests: curves of the shape of ACI 209R-92, fitted to the readings.

The report's factors for humidity and size carry them from the specimens to the member.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property

from losses.materials import aci_209
from losses.materials.concrete import ConcreteProperties
from losses.materials.fitting import TIMES_FOR_EXPONENT, Fit, Reading, fit
from losses.materials.model import Model, aged, lasted
from losses.units.kinds import AGE, LENGTH, NUMBER
from losses.working.record import Column, Table
from losses.working.terms import Symbol, Term

HOW = "Least squares"
#: A fit whose misfit is a greater share of the mean reading gets a warning.
POOR_FIT = 0.10


@dataclass(frozen=True)
class Tests:
    #: Rows of the age at loading, the days under load and the creep coefficient.
    creep: Sequence[tuple[float, float, float]]
    #: Rows of the days of drying and the strain.
    shrinkage: Sequence[tuple[float, float]]
    humidity: float | None = None
    volume_to_surface: float | None = None
    loading_age_exponent: float | None = None


class Measured(Model):
    title = "ACI 209R-92 (fitted to tests)"
    creep_reference = shrinkage_reference = "Fitted to the tests"
    modulus_reference = aci_209.SOURCE

    def __init__(self, concrete: ConcreteProperties, aging_modulus: bool, tests: Tests) -> None:
        super().__init__(concrete, aging_modulus)
        self.tests = tests

    def creep(self, age: Symbol, loaded: Symbol) -> Term:
        ultimate, exponent, constant, ageing, reference = self._creep
        power = lasted(age, loaded) ** exponent
        return ultimate * (aged(loaded) / reference.bare("d")) ** -ageing * power / (constant + power)

    def shrinkage(self, age: Symbol) -> Term:
        ultimate, exponent, constant = self._shrinkage
        power = lasted(age, self.concrete.curing_ends) ** exponent
        return ultimate * power / (constant + power)

    def stiffening(self, days: Term) -> Term:
        return aci_209.stiffening(self.concrete, days)

    @cached_property
    def _creep(self) -> tuple[Symbol, Symbol, Symbol, Symbol, Symbol]:
        concrete, work, rows = self.concrete, self.concrete.work, self.tests.creep
        ages = sorted({age for age, days, _ in rows if days > 0})
        reference = work.given("t_ref", "Earliest age at loading in the creep tests", ages[0], AGE)
        title, ageing = "Exponent of the age at loading", None
        if self.tests.loading_age_exponent is not None:
            ageing = work.given("m_la", title, self.tests.loading_age_exponent)
        elif ages[-1] < 1.5 * ages[0]:
            usual = -aci_209.LOADING_AGE[concrete.curing][1]
            ageing = work.lookup("m_la", title, usual, NUMBER, aci_209.SOURCE)
            one = "The creep tests were loaded at about one age"
            work.warn("default", f"{one}. Creep at other ages follows the exponent {usual} of ACI 209R-92.")
        readings = tuple(Reading(age / ages[0], days, value) for age, days, value in rows)
        found = fit(readings, aci_209.CREEP_EXPONENT, ageing.value if ageing else None)
        columns: list[Column] = [("Age at loading", AGE), ("Under load", AGE)]
        ultimate, exponent, constant = self._record("creep", "phi", found, columns, rows)
        ageing = ageing or work.numeric("m_la", title, found.ageing, NUMBER, HOW)
        if not ages[0] - 1e-9 <= concrete.transfer.value <= ages[-1] + 1e-9:
            tested = " to ".join(dict.fromkeys(f"{age:g}" for age in (ages[0], ages[-1])))
            when = f"The creep tests were loaded at {tested} days, and transfer is at {concrete.transfer.value:g}"
            work.warn("extrapolated", f"{when}. The creep is extrapolated to that age.")
        self._check_reach(
            "creep", found, max(days for _, days, _ in rows), concrete.final.value - concrete.transfer.value
        )
        ultimate = self._for_member("creep", "phi_u", ultimate, aci_209.creep_for_humidity, aci_209.creep_for_size)
        return ultimate, exponent, constant, ageing, reference

    @cached_property
    def _shrinkage(self) -> tuple[Symbol, Symbol, Symbol]:
        concrete, rows = self.concrete, self.tests.shrinkage
        found = fit(tuple(Reading(1.0, days, value) for days, value in rows), 1.0, 0.0)
        ultimate, exponent, constant = self._record("shrinkage", "epsilon", found, [("Drying", AGE)], rows)
        self._check_reach(
            "shrinkage", found, max(days for days, _ in rows), concrete.final.value - concrete.curing_ends.value
        )
        factors = aci_209.shrinkage_for_humidity, aci_209.shrinkage_for_size
        return self._for_member("shrinkage", "epsilon_shu", ultimate, *factors), exponent, constant

    def _record(
        self, effect: str, symbol: str, found: Fit, columns: list[Column], rows: Sequence[Sequence[float]]
    ) -> tuple[Symbol, Symbol, Symbol]:
        work, key = self.concrete.work, effect[:2]
        cells = [(*row, value, value - row[-1]) for row, value in zip(rows, found.values, strict=True)]
        table = Table([*columns, ("Measured", NUMBER), ("Fitted", NUMBER), ("Misfit", NUMBER)], cells)
        title = f"Ultimate {effect} of the specimens"
        ultimate = work.numeric(f"{symbol}_test", title, found.ultimate, NUMBER, HOW, table)
        title, few = (
            f"Exponent of time in {effect}",
            f"With fewer than {TIMES_FOR_EXPONENT} durations it is not fitted.",
        )
        if found.exponent_fitted:
            exponent = work.numeric(f"p_{key}", title, found.exponent, NUMBER, HOW)
        else:
            exponent = work.lookup(f"p_{key}", title, found.exponent, NUMBER, aci_209.SOURCE, few)
        constant = work.numeric(f"d_{key}", f"Constant of time in {effect}", found.constant, NUMBER, HOW)
        work.numeric(f"R2_{key}", f"Coefficient of determination of the {effect} fit", found.determination, NUMBER, HOW)
        title = f"Root mean square misfit of {effect}, over the mean reading"
        work.numeric(f"V_{key}", title, found.scatter, NUMBER, HOW)
        if found.scatter > POOR_FIT:
            misses = f"The {effect} curve misses the readings by {100 * found.scatter:.0f} % of their mean"
            work.warn("poor-fit", f"{misses}. Check the table, and that it is of one concrete in one climate.")
        return ultimate, exponent, constant

    def _check_reach(self, effect: str, found: Fit, tested: float, wanted: float) -> None:
        if wanted <= tested * (1 + 1e-9):
            return
        reached, final = (days**found.exponent / (found.constant + days**found.exponent) for days in (tested, wanted))
        beyond = f"{100 * (1 - reached / final):.0f} % of the final {effect} lies beyond the last reading"
        message = f"The {effect} tests lasted {tested:g} days, and the curve is extrapolated to {wanted:g}: {beyond}."
        if found.half_days > tested:
            message += " The readings have not begun to level off, so they do not settle the final value."
        self.concrete.work.warn("extrapolated", message)

    def _for_member(
        self,
        effect: str,
        name: str,
        ultimate: Symbol,
        for_humidity: Callable[[Symbol], Term],
        for_size: Callable[[Symbol], Term],
    ) -> Symbol:
        concrete, work, tests = self.concrete, self.concrete.work, self.tests
        value: Term = ultimate
        uncorrected = "of the tests is not given. The readings are taken to hold for the member's, with no correction."
        if tests.humidity is None:
            work.warn("default", f"The humidity {uncorrected}")
        else:
            humidity = work.given("RH_test", "Relative humidity in the tests, in percent", tests.humidity)
            ratio = for_humidity(self.check_humidity(40)) / for_humidity(humidity)
            title = f"Factor from the tests' humidity on the {effect}"
            value *= work.formula(f"gamma_{effect[0]}_RH", title, ratio, NUMBER, aci_209.SOURCE)
        if tests.volume_to_surface is None:
            work.warn("default", f"The volume / surface {uncorrected}")
        else:
            size = work.given("VS_test", "Volume over surface of the specimens", tests.volume_to_surface, LENGTH)
            ratio, title = (
                for_size(concrete.volume_to_surface) / for_size(size),
                f"Factor from their size on the {effect}",
            )
            value *= work.formula(f"gamma_{effect[0]}_vs", title, ratio, NUMBER, aci_209.SOURCE)
        if value is ultimate:
            return ultimate
        return work.formula(name, f"Ultimate {effect} of the member", value, NUMBER, aci_209.SOURCE)
