"""Creep and shrinkage from an office's own tests: curves of the shape of ACI 209R-92, fitted to the readings.

The report's factors for humidity and size carry them from the specimens to the member.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from losses.codes.aci import aci_209
from losses.codes.aci.aci_209_model import strength_ratio
from losses.codes.aci.fitting import MIN_TIMES_FOR_EXPONENT, DataPoint, Fit, fit
from losses.materials.concrete import ConcreteProperties
from losses.materials.model import Model, age_in_days, days_between
from losses.units.kinds import AGE, LENGTH, NUMBER
from losses.working.record import Column, Table
from losses.working.terms import Symbol, Term

HOW = "Least squares"
#: A fit whose misfit is a greater share of the mean reading gets a warning.
POOR_FIT = 0.10


@dataclass(frozen=True)
class SpecimenTests:
    #: Rows of the age at loading, the days under load and the creep coefficient.
    creep: Sequence[tuple[float, float, float]]
    #: Rows of the days of drying and the strain.
    shrinkage: Sequence[tuple[float, float]]
    humidity: float | None = None
    volume_to_surface: float | None = None
    loading_age_exponent: float | None = None


class TimeCurve(NamedTuple):
    """ultimate × d^exponent / (constant + d^exponent), after d days."""

    ultimate: Term
    exponent: Symbol
    constant: Symbol

    def after(self, days: Term) -> Term:
        return aci_209.phi(self.ultimate, days, self.exponent, self.constant)

    def scaled(self, factor: Term) -> "TimeCurve":
        return self._replace(ultimate=self.ultimate * factor)


class FittedModel(Model):
    title = "ACI 209R-92 (fitted to tests)"
    creep_reference = shrinkage_reference = "Fitted to the tests"
    modulus_reference = aci_209.SOURCE

    def __init__(self, concrete: ConcreteProperties, aging_modulus: bool, tests: SpecimenTests) -> None:
        super().__init__(concrete, aging_modulus)
        self.tests = tests

    def creep(self, age: Symbol, loaded: Symbol) -> Term:
        curve, age_exponent, t_ref = self._creep
        gamma_la = aci_209.gamma_c_reference_age(age_in_days(loaded), t_ref.bare("d"), age_exponent)
        return curve.scaled(gamma_la).after(days_between(age, loaded))

    def shrinkage(self, age: Symbol) -> Term:
        return self._shrinkage.after(days_between(age, self.concrete.curing_ends))

    def modulus_growth(self, days: Term) -> Term:
        return aci_209.modulus_ratio(strength_ratio(self.concrete, days))

    @cached_property
    def _creep(self) -> tuple[TimeCurve, Symbol, Symbol]:
        """The curve, the exponent of the age at loading, and the age at loading that the curve refers to."""
        concrete = self.concrete
        work = concrete.work
        rows = self.tests.creep
        ages = sorted({age for age, days, _ in rows if days > 0})
        t_ref = work.given("t_ref", "Earliest age at loading in the creep tests", ages[0], AGE)
        title = "Exponent of the age at loading"
        age_exponent = None
        if self.tests.loading_age_exponent is not None:
            age_exponent = work.given("m_la", title, self.tests.loading_age_exponent)
        elif ages[-1] < 1.5 * ages[0]:
            usual = aci_209.LOADING_AGE[concrete.curing].exponent
            age_exponent = work.lookup("m_la", title, usual, NUMBER, aci_209.SOURCE)
            work.default(
                "The creep tests were loaded at about one age. "
                f"Creep at other ages follows the exponent {usual} of ACI 209R-92.",
            )
        points = tuple(DataPoint(age / ages[0], days, value) for age, days, value in rows)
        found = fit(points, aci_209.CREEP_EXPONENT, age_exponent.value if age_exponent else None)
        curve = self._record("creep", "phi", found, [("Age at loading", AGE), ("Under load", AGE)], rows)
        age_exponent = age_exponent or work.numeric("m_la", title, found.age_exponent, NUMBER, HOW)
        if not ages[0] - 1e-9 <= concrete.transfer.value <= ages[-1] + 1e-9:
            tested = " to ".join(dict.fromkeys(f"{age:g}" for age in (ages[0], ages[-1])))
            when = f"The creep tests were loaded at {tested} days, and transfer is at {concrete.transfer.value:g}"
            work.warn("extrapolated", f"{when}. The creep is extrapolated to that age.")
        longest = max(days for _, days, _ in rows)
        self._check_extrapolation("creep", found, longest, concrete.final.value - concrete.transfer.value)
        curve = self._for_member("creep", "phi_u", curve, aci_209.gamma_c_humidity, aci_209.gamma_c_size)
        return curve, age_exponent, t_ref

    @cached_property
    def _shrinkage(self) -> TimeCurve:
        concrete = self.concrete
        rows = self.tests.shrinkage
        found = fit(tuple(DataPoint(1.0, days, value) for days, value in rows), 1.0, 0.0)
        curve = self._record("shrinkage", "epsilon", found, [("Drying", AGE)], rows)
        longest = max(days for days, _ in rows)
        self._check_extrapolation("shrinkage", found, longest, concrete.final.value - concrete.curing_ends.value)
        return self._for_member("shrinkage", "epsilon_shu", curve, aci_209.gamma_sh_humidity, aci_209.gamma_sh_size)

    def _record(
        self, effect: str, symbol: str, found: Fit, columns: list[Column], rows: Sequence[Sequence[float]]
    ) -> TimeCurve:
        work = self.concrete.work
        key = effect[:2]
        cells = [(*row, value, value - row[-1]) for row, value in zip(rows, found.values, strict=True)]
        table = Table([*columns, ("Measured", NUMBER), ("Fitted", NUMBER), ("Misfit", NUMBER)], cells)
        title = f"Ultimate {effect} of the specimens"
        ultimate = work.numeric(f"{symbol}_test", title, found.ultimate, NUMBER, HOW, table)
        title = f"Exponent of time in {effect}"
        if found.exponent_fitted:
            exponent = work.numeric(f"p_{key}", title, found.exponent, NUMBER, HOW)
        else:
            note = f"With fewer than {MIN_TIMES_FOR_EXPONENT} durations it is not fitted."
            exponent = work.lookup(f"p_{key}", title, found.exponent, NUMBER, aci_209.SOURCE, note)
        constant = work.numeric(f"d_{key}", f"Constant of time in {effect}", found.constant, NUMBER, HOW)
        work.numeric(f"R2_{key}", f"Coefficient of determination of the {effect} fit", found.determination, NUMBER, HOW)
        title = f"Root mean square misfit of {effect}, over the mean reading"
        work.numeric(f"V_{key}", title, found.scatter, NUMBER, HOW)
        if found.scatter > POOR_FIT:
            misses = f"The {effect} curve misses the readings by {100 * found.scatter:.0f} % of their mean"
            work.warn("poor-fit", f"{misses}. Check the table, and that it is of one concrete in one climate.")
        return TimeCurve(ultimate, exponent, constant)

    def _check_extrapolation(self, effect: str, found: Fit, tested: float, wanted: float) -> None:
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
        specimens: TimeCurve,
        gamma_humidity: Callable[[Term], Term],
        gamma_size: Callable[[Term], Term],
    ) -> TimeCurve:
        """The specimens' curve, corrected to the member's humidity and size."""
        work = self.concrete.work
        tests = self.tests
        curve = specimens
        uncorrected = "of the tests is not given. The readings are taken to hold for the member's, with no correction."
        if tests.humidity is None:
            work.default(f"The humidity {uncorrected}")
        else:
            humidity = work.given("RH_test", "Relative humidity in the tests, in percent", tests.humidity)
            ratio = gamma_humidity(self.check_humidity(40)) / gamma_humidity(humidity)
            title = f"Factor from the tests' humidity on the {effect}"
            curve = curve.scaled(work.formula(f"gamma_{effect[0]}_RH", title, ratio, NUMBER, aci_209.SOURCE))
        if tests.volume_to_surface is None:
            work.default(f"The volume / surface {uncorrected}")
        else:
            size = work.given("VS_test", "Volume over surface of the specimens", tests.volume_to_surface, LENGTH)
            ratio = gamma_size(self.concrete.volume_to_surface.bare("in")) / gamma_size(size.bare("in"))
            title = f"Factor from their size on the {effect}"
            curve = curve.scaled(work.formula(f"gamma_{effect[0]}_vs", title, ratio, NUMBER, aci_209.SOURCE))
        if curve is specimens:
            return curve
        ultimate = work.formula(name, f"Ultimate {effect} of the member", curve.ultimate, NUMBER, aci_209.SOURCE)
        return curve._replace(ultimate=ultimate)
