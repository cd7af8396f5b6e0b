"""The creep and shrinkage of the fib Model Code 2010, applied to one concrete."""

from functools import cached_property

from losses.codes.en1992.concrete import S, beta_cc, f_cm
from losses.codes.en1992.maturity import MaturingModel
from losses.codes.mc2010 import equations
from losses.materials.concrete import ConcreteProperties
from losses.materials.model import days_between
from losses.units.kinds import NUMBER
from losses.working.terms import Symbol, Term

SOURCE = "fib Model Code 2010 5.1.9.4, second-hand"
MODULUS_SOURCE = "fib Model Code 2010 5.1, second-hand"


def cement_coefficient(concrete: ConcreteProperties) -> float:
    """s in the gain of strength."""
    if f_cm(concrete.strength).value > equations.RAPID_ABOVE:
        return S["R"]
    return S[concrete.cement_class]


class Mc2010Model(MaturingModel):
    title = "fib Model Code 2010"
    creep_reference = shrinkage_reference = temperature_reference = SOURCE
    modulus_reference = MODULUS_SOURCE
    temperature_range = (5, 30)
    #: Whether the concrete's modulus is taken as the tangent modulus.
    tangent_modulus = True
    #: The least humidity that it covers, and the mean strengths in MPa.
    min_humidity = 40
    mean_strengths = (20, 130)

    def creep(self, age: Symbol, loaded: Symbol) -> Term:
        return self.basic_creep(age, loaded) + self.drying_creep(age, loaded)

    def final_creep(self, loaded: Symbol) -> Term:
        final = self.concrete.final
        since = f"from {loaded.value:g} d"
        suffix = "" if loaded is self.concrete.transfer else self._suffix_of(loaded)
        phi_bc = self._line(f"phi_bc{suffix}", f"Basic creep {since}", self.basic_creep(final, loaded))
        phi_dc = self._line(f"phi_dc{suffix}", f"Drying creep {since}", self.drying_creep(final, loaded))
        return phi_bc + phi_dc

    def _suffix_of(self, loaded: Symbol) -> str:
        """Each later age has its own symbols: its basic creep is printed once, and its drying creep at each station."""
        place = self._later_ages.setdefault(loaded.value, len(self._later_ages) + 1)
        return "l" if place == 1 else f"l{place}"

    @cached_property
    def _later_ages(self) -> dict[float, int]:
        return {}

    def basic_creep(self, age: Symbol, loaded: Symbol) -> Term:
        return equations.phi_bc(self._beta_bc_fcm, self.t_0(loaded), days_between(age, loaded))

    def drying_creep(self, age: Symbol, loaded: Symbol) -> Term:
        beta_dc_fcm, beta_dc_RH, beta_h = self._drying_creep_factors
        t_0 = self.t_0(loaded)
        return equations.phi_dc(
            beta_dc_fcm, beta_dc_RH, t_0, equations.beta_dc_t(days_between(age, loaded), beta_h, t_0)
        )

    def shrinkage(self, age: Symbol) -> Term:
        return self.basic_shrinkage(age) + self.drying_shrinkage(age)

    def basic_shrinkage(self, age: Symbol) -> Term:
        return equations.epsilon_cbs(self._epsilon_cbs0, age.bare("d"))

    def drying_shrinkage(self, age: Symbol) -> Term:
        duration = days_between(age, self.concrete.curing_ends)
        epsilon_cds0, beta_RH = self._drying_shrinkage_factors
        return equations.epsilon_cds(epsilon_cds0, beta_RH, equations.beta_ds(duration, self.h_0))

    def modulus_growth(self, days: Term) -> Term:
        return equations.beta_E(beta_cc(cement_coefficient(self.concrete), days))

    def creep_modulus(self, loaded: Symbol) -> Term:
        return self.concrete.modulus

    def _line(self, name: str, title: str, of: Term) -> Symbol:
        return self.concrete.formula(name, title, of, NUMBER, self.creep_reference)

    @cached_property
    def _beta_bc_fcm(self) -> Symbol:
        concrete = self.concrete
        weakest, strongest = self.mean_strengths
        if not weakest - 1e-9 <= self.f_cm.value <= strongest + 1e-9:
            self.warn_outside(f"mean strengths of {weakest} to {strongest} MPa")
        self.check_loading_age(1)
        self.check_normal_weight()
        if self.tangent_modulus and concrete.input.gives("modulus"):
            concrete.work.assume(f"The modulus{concrete.whose} is the tangent modulus Eci, which creep refers to.")
        return self._line("beta_bc", "Factor for strength on the basic creep", equations.beta_bc_fcm(self.f_cm))

    @cached_property
    def _drying_creep_factors(self) -> tuple[Symbol, Symbol, Symbol]:
        """βdc(fcm), β(RH) and βh."""
        RH = self.check_humidity(self.min_humidity)
        h = self.h_0
        beta_fcm = self._line("beta_dc", "Factor for strength on the drying creep", equations.beta_dc_fcm(self.f_cm))
        beta_RH = self._line("beta_RHc", "Factor for humidity on the drying creep", equations.beta_dc_RH(RH, h))
        alpha_fcm = self._line("alpha_cm", "Strength ratio", equations.alpha_fcm(self.f_cm))
        beta_h = self._line("beta_h", "Time constant, in days, of the drying creep", equations.beta_h(h, alpha_fcm))
        return beta_fcm, beta_RH, beta_h

    @cached_property
    def _epsilon_cbs0(self) -> Symbol:
        strain = equations.epsilon_cbs0(equations.ALPHA_BS[self.concrete.cement_class], self.f_cm)
        return self._line("epsilon_cbs", "Final basic shrinkage", strain)

    @cached_property
    def _drying_shrinkage_factors(self) -> tuple[Symbol, Symbol]:
        """εcds0 and βRH."""
        RH = self.concrete.humidity
        cement = self.concrete.cement_class
        RH_s = self._line("RH_s", "Humidity, in percent, for swelling", equations.RH_s(self.f_cm))
        beta_RH = self._line("beta_RH", "Factor for humidity on the shrinkage", equations.beta_RH(RH, RH_s))
        strain = equations.epsilon_cds0(equations.ALPHA_DS1[cement], equations.ALPHA_DS2[cement], self.f_cm)
        return self._line("epsilon_cds", "Notional drying shrinkage", strain), beta_RH
