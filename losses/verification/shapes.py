"""Closed forms for sections that change, for curves in plan, and for the ways in which a tendon is laid and pulled."""

from math import atan, exp, log, sqrt
from typing import Any

from losses.verification.example import At, Example, Source
from losses.verification.plain_beam import (
    A_P,
    DESCRIPTION,
    E_P,
    EA,
    EI,
    NO_CREEP,
    A,
    E,
    I,
    P,
    W,
    beam,
    tendon,
    w,
    worked,
)

F_PJ = P / A_P
FRICTION = "tendons[0].stress.after_friction"
FINAL = "tendons[0].stress.final"


def _stepped() -> Example:
    L, a = 20, 5
    wide = {"shape": "rectangle", "width": "800 mm", "depth": "1000 mm"}
    changes = [{"x": "5 m", "section": {"width": "400 mm"}}, {"x": "15 m", "section": {"width": "800 mm"}}]
    member = beam("Stepped beam", L, section=wide, section_changes=changes, self_weight="10 kN/m")

    def F(x: float) -> float:
        return w * (L * x**3 / 3 - x**4 / 4) / 2

    figures = [
        worked("Deflection at midspan", At("deflection.transfer", 10), "mm", (F(L / 2) - F(a) / 2) / EI),
        worked("Soffit at 4 m", At("concrete.transfer.bottom", 4), "MPa", (P / A - w * 4 * (L - 4) / 2 / W) / 2),
        worked("Shortening", At("shortening"), "mm", P * (L - a) / EA),
    ]
    note = (
        "The span L is 20 m, and a length a of 5 m at each end is twice as wide. The load stays w. By virtual work, "
        "the deflection is (F(L / 2) − F(a) / 2) / EI, with F(x) = w (L x³ / 3 − x⁴ / 4) / 2. In the wide part the "
        "stress is (P / A − M / W) / 2. The shortening is P (L − a) / EA."
    )
    return Example(member["name"], member, figures, note)


def _tapered() -> Example:
    L, Q, b, h_0, h_1 = 6, 100, 0.4, 1.0, 0.5
    member = beam(
        "Tapered cantilever",
        L,
        section_changes=[{"x": "6 m", "curve": "straight", "section": {"depth": "500 mm"}}],
        supports=[{"at": "0 m", "rotational_stiffness": "fixed"}],
        self_weight="0 kN/m",
        loads=[{"kind": "permanent", "point": f"{Q} kN", "at": "6 m"}],
    )
    k, r = (h_0 - h_1) / L, h_1 / h_0
    sag = 12 * Q / (E * b * k**3) * (2 * r - r**2 / 2 - 1.5 - log(r))
    h = (h_0 + h_1) / 2
    figures = [
        worked("Deflection at the tip", At("deflection.final", L), "mm", sag),
        worked("Top fibre at 3 m", At("concrete.final.top", 3), "MPa", P / (b * h) - 6 * Q * 3 / (b * h**2)),
    ]
    note = (
        "A weightless cantilever of 6 m tapers from 1000 to 500 mm, and carries Q = 100 kN at its tip. With k the "
        "slope of the taper and r the ratio of the depths, the integral of M s / EI is "
        "12 Q (2 r − r² / 2 − 3 / 2 − ln r) / (E b k³). The stress is P / A − M / W of the section at 3 m."
    )
    return Example(member["name"], member, figures, note)


def _curved() -> Example:
    L, R, z, mu, K = 20, 25, 0.15, 0.2, 0.002
    profile = [{"x": f"{x} m", "e": "0 mm", "z": "150 mm"} for x in (0, L)]
    member = beam(
        "Curve in plan",
        L,
        plan=[{"from": "0 m", "to": "20 m", "radius": "25 m"}],
        tendons=[tendon(L, profile=profile, friction={"mu": mu, "wobble": f"{K} /m"})],
    )
    s = L * (1 - z / R)
    g = mu * L / R + K * s
    figures = [
        worked("Stress at the dead end", At(FRICTION, L), "MPa", F_PJ * exp(-g)),
        worked("Elongation", At("tendons[0].elongation.left"), "mm", F_PJ * s * (1 - exp(-g)) / (g * E_P)),
    ]
    note = (
        "The centre line is an arc of L = 20 m with a radius R of 25 m. The tendon lies z = 150 mm towards the centre, "
        "so its length s is L (1 − z / R). With μ = 0.2 and K = 0.002 /m, the exponent g is μ L / R + K s. The stress "
        "is fpj exp(−g), and the elongation fpj s (1 − exp(−g)) / (g Ep)."
    )
    return Example(member["name"], member, figures, note)


def _draped() -> Example:
    L, end, low, high, mu = 20, 0.5, 0.15, 0.85, 0.2
    drape = {"ends": "500 mm", "low": "150 mm", "high": "850 mm"}
    draped = tendon(2 * L, drape=drape, friction={"mu": mu, "wobble": "0 /m"})
    del draped["profile"]
    member = beam("Drape by span", 2 * L, supports=["0 m", "20 m", "40 m"], tendons=[draped])
    angle = atan(2 * (end - low) / (0.4 * L)) + 2 * atan(2 * (high - low) / (0.6 * L))
    figures = [
        worked("Stress over the inner support", At(FRICTION, L), "MPa", F_PJ * exp(-mu * angle)),
        worked("Stress at the dead end", At(FRICTION, 2 * L), "MPa", F_PJ * exp(-2 * mu * angle)),
    ]
    note = (
        "Over two spans L of 20 m, the tendon falls by a = 350 mm in 0.4 L and rises by b = 700 mm in 0.6 L. A "
        "parabola's slope at its steep end is twice that of its chord, so each span turns the tendon through "
        "θ = atan(2 a / 0.4 L) + 2 atan(2 b / 0.6 L). The stress is fpj exp(−μ θ), with μ = 0.2."
    )
    return Example(member["name"], member, figures, note)


def _external() -> Example:
    L, e, q, mu = 21, 0.7, 12, 0.12
    profile = [{"x": f"{x} m", "e": f"{drop} mm"} for x, drop in ((0, 0), (7, 700), (14, 700), (21, 0))]
    deviated = tendon(L, system="external", profile=profile, friction={"mu": mu, "wobble": "0 /m"})
    member = beam("External tendon over deviators", L, tendons=[deviated])
    loads = [{"kind": "permanent", "line": f"{q} kN/m", "age": "60 d"}]
    loaded = beam("Straight external tendon", L, NO_CREEP, tendons=[tendon(L, 700, "external")], loads=loads)
    gain = q * L**2 / 12 * e / EI / (1 / E_P + A_P * (1 / EA + e**2 / EI))
    figures = [
        worked("Stress beyond both deviators", At(FRICTION, L), "MPa", F_PJ * exp(-2 * mu * atan(e / 7))),
        worked("Straight tendon, after the load", At(FINAL, 0), "MPa", F_PJ + gain, member=loaded),
    ]
    note = (
        "The span L is 21 m, and the deviators at its third points are e = 700 mm below the centroid. Each turns the "
        "tendon through atan(3 e / L), with μ = 0.12. In the second member the tendon is straight at that level, and "
        "q = 12 kN/m comes on with no creep. The mean moment is q L² / 12, so the tendon gains "
        "(q L² e / 12 EI) / (1 / Ep + Ap / EA + Ap e² / EI)."
    )
    return Example("External tendon", member, figures, note)


def _second_jack() -> Example:
    L, K, second = 40, 0.005, 1300e3
    friction = {"mu": 0, "wobble": f"{K} /m"}
    pulled = tendon(L, friction=friction, jacking="left-then-right", second_jacking_stress="1300 MPa")
    reach = L / 2 - log(F_PJ / second) / (2 * K)
    crossing = round(L - reach, 4)
    member = beam("A lower force at the second end", L, tendons=[pulled], report_at=[f"{crossing} m"])
    least = sqrt(F_PJ * second) * exp(-K * L / 2)
    elongation = (second - 2 * least + F_PJ * exp(-K * L)) / (K * E_P)
    figures = [
        worked("Least stress", At(FRICTION, crossing), "MPa", least),
        worked("Stress at the second jack", At(FRICTION, L), "MPa", second),
        worked("Elongation there", At("tendons[0].elongation.right"), "mm", elongation),
    ]
    note = (
        "A tendon of L = 40 m with K = 0.005 /m is pulled to f1 = 1400 MPa at the left, and then to f2 = 1300 MPa at "
        "the right. The two curves cross at the stress f = √(f1 f2) exp(−K L / 2). The area between them gives the "
        "second elongation, (f2 − 2 f + f1 exp(−K L)) / (K Ep)."
    )
    return Example(member["name"], member, figures, note)


def _restressed() -> Example:
    L, K, first = 20, 0.005, 600e3
    pulls: dict[str, Any] = {
        "jacking_stress": "600 MPa",
        "restressing": [{"age": "40 d", "jacking_stress": "1400 MPa"}],
    }
    member = beam("Restressing", L, NO_CREEP, tendons=[tendon(L, friction={"mu": 0, "wobble": f"{K} /m"}, **pulls)])
    stretch = (1 - exp(-K * L)) / (K * E_P)
    figures = [
        worked("First elongation", At("tendons[0].earlier_pulls[0].elongation.left"), "mm", first * stretch),
        worked("Second elongation", At("tendons[0].elongation.left"), "mm", (F_PJ - first) * stretch),
        worked("Final stress at the dead end", At(FINAL, L), "MPa", F_PJ * exp(-K * L)),
        worked("Shortening", At("shortening"), "mm", P * (1 - exp(-K * L)) / (K * EA)),
    ]
    note = (
        "A tendon of L = 20 m with K = 0.005 /m is pulled to 600 MPa, and later to 1400 MPa. Nothing creeps. Each pull "
        "stretches it by its rise at the jack times (1 − exp(−K L)) / (K Ep). The member ends as after a single pull, "
        "shorter by P (1 − exp(−K L)) / (K EA)."
    )
    return Example(member["name"], member, figures, note)


def _cut() -> Example:
    L, e = 20, 0.3
    top = tendon(L, -400, "pretensioned", area="400 mm2", removed_age="60 d")
    member = beam("Temporary strands that are cut", L, NO_CREEP, tendons=[tendon(L, 300, "pretensioned"), top])
    n, k, M = E_P / E, 1 / A + e**2 / I, w * L**2 / 8
    f = (F_PJ + n * M * e / I) / (1 + n * A_P * k)
    figures = [
        worked("Final stress of the lower strands", At(FINAL, 10), "MPa", f),
        worked("Final stress of the top strands", At("tendons[1].stress.final", 10), "MPa", 0),
        worked("Top fibre", At("concrete.final.top", 10), "MPa", f * A_P * (1 / A - e / W) + M / W),
    ]
    note = (
        "Strands at e = 300 mm are released with 400 mm² of top strands, on a span of 20 m. Nothing creeps, so once "
        "the top strands are cut the beam is as if it never had them. At midspan the lower ones then have "
        "(fpj + n M e / I) / (1 + n Ap (1 / A + e² / I))."
    )
    return Example(member["name"], member, figures, note)


SOURCE = Source(
    "shapes",
    "Shapes and tendons",
    "Closed forms from statics, virtual work and the law of friction.",
    [_stepped(), _tapered(), _curved(), _draped(), _external(), _second_jack(), _restressed(), _cut()],
    DESCRIPTION,
)
