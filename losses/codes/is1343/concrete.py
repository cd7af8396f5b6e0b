"""IS 1343: the modulus, creep and shrinkage. Every value is unconfirmed unless it says otherwise.

The 1980 edition gives final values only. That of 2012 has the form of EN 1992-1-1 Annex B, whose functions of time,
humidity and size it uses; its strength terms for creep are here those of IRC:112, as published calculations use them.
Strengths are in MPa, ages in days and RH in percent.
"""

from losses.working.terms import Term, Unit, greatest, log10, sqrt, term

#: 1980, as in IS 456: the final creep coefficient, by the age at loading.
CREEP_1980 = {7: 2.2, 28: 1.6, 365: 1.1}
#: 1980, 5.2.4, second-hand: the shrinkage of a pretensioned member.
PRETENSIONED_SHRINKAGE_1980 = 300e-6
#: 2012: unrestrained drying shrinkage in millionths, by humidity and by cube strength.
DRYING_2012: dict[int, dict[float, float]] = {50: {25: 535, 50: 420, 75: 330}, 80: {25: 300, 50: 240, 75: 190}}


def E_c(factor: float, f_ck: Term) -> Term:
    """The modulus. The factor is 5700 in 1980 and 5000 in 2012."""
    return factor * sqrt(f_ck) * Unit("MPa")


def f_cr(f_ck: Term) -> Term:
    """The flexural strength."""
    return 0.7 * sqrt(f_ck) * Unit("MPa")


def creep_1980(t_0: Term) -> Term:
    """1980: the final creep coefficient for loading at 7 to 365 days, interpolated on the logarithm of the age."""
    start, end = (7, 28) if t_0.value < 28 else (28, 365)
    step = term(CREEP_1980[start]) - CREEP_1980[end]
    return CREEP_1980[start] - step * log10(t_0 / start) / log10(term(end) / start)


def post_tensioned_shrinkage_1980(t: Term) -> Term:
    """1980, 5.2.4, second-hand: the shrinkage after transfer at the age t."""
    return 200e-6 / log10(t + 2)


def epsilon_ca(f_ck: Term) -> Term:
    """2012: the final autogenous shrinkage."""
    return 2.5e-6 * greatest(0.8 * f_ck - 10, 0)


def epsilon_cd(k_h: Term, at_50: Term, at_80: Term, RH: Term) -> Term:
    """2012: the final drying shrinkage, on the line through the table's values for 50 and 80 % humidity."""
    return k_h * (at_50 - (at_50 - at_80) * (RH - 50) / 30) * 1e-6


def f_cm(f_ck: Term) -> Term:
    """2012, as in IRC:112: the mean cube strength."""
    return f_ck + 10


def strength_ratio(f_cm: Term) -> Term | None:
    """2012, as in IRC:112: what α1, α2 and α3 are powers of. They are 1 up to fcm = 45."""
    return 43.75 / f_cm if f_cm.value > 45 + 1e-9 else None


def beta_fcm(f_cm: Term) -> Term:
    """2012, as in IRC:112: the effect of strength on creep."""
    return 18.78 / sqrt(f_cm)
