"""The functions of time, humidity and notional size h0 that EN 1992-1-1 (3.1.4, Annex B) and IS 1343:2012 share.

The codes differ in their strength terms, which each passes in as `alpha`. None stands for a factor of one.
"""

from losses.materials.concrete import ConcreteProperties
from losses.materials.model import lasted
from losses.units.kinds import LENGTH
from losses.working.terms import Symbol, Term, exp, greatest, least, sqrt, term

#: kh, by the notional size in mm.
SIZE_FACTORS = {100.0: 1.0, 200.0: 0.85, 300.0: 0.75, 500.0: 0.70}


def notional_size(concrete: ConcreteProperties) -> Symbol:
    return concrete.formula("h_0", "Notional size", 2 * concrete.volume_to_surface, LENGTH, "Definition")


def humidity_factor(humidity: Symbol, size: Symbol, alpha: tuple[Term, Term] | None) -> Term:
    """phi_RH, with alpha 1 and 2."""
    drying = (1 - humidity / 100) / (0.1 * size.bare("mm") ** (term(1) / 3))
    return (1 + drying * alpha[0]) * alpha[1] if alpha else 1 + drying


def creep_days(humidity: Symbol, size: Symbol, alpha: Term | None) -> Term:
    """beta_H as a number of days, with alpha 3."""
    drying = 1.5 * (1 + (0.012 * humidity) ** 18) * size.bare("mm")
    return least(drying + 250 * alpha, 1500 * alpha) if alpha else least(drying + 250, 1500)


def for_loading_age(creep: Term, loaded: Symbol) -> Term:
    """`creep` times beta(t0)."""
    return creep / (0.1 + loaded.bare("d") ** 0.2)


def creep_growth(age: Symbol, loaded: Symbol, days: Term) -> Term:
    """beta_c(t, t0), with beta_H."""
    under_load = lasted(age, loaded)
    return (under_load / (days + under_load)) ** 0.3


def drying_growth(age: Symbol, curing_ends: Symbol, size: Symbol) -> Term:
    """beta_ds(t, ts)."""
    dried = greatest(age.bare("d") - curing_ends.bare("d"), 0)
    return dried / (dried + 0.04 * size.bare("mm") ** 1.5)


def autogenous_growth(age: Symbol) -> Term:
    """beta_as(t)."""
    return 1 - exp(-0.2 * sqrt(age.bare("d")))
