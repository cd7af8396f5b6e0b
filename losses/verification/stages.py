"""Closed forms for supports that resist, yield or settle, and for structures that change as they are built."""

from math import exp
from typing import Any

from losses.verification.example import At, Example, Source
from losses.verification.peers import elastic_concrete
from losses.verification.plain_beam import (
    CREEPING,
    DESCRIPTION,
    EA,
    EI,
    HALF_TIME,
    PHI,
    A,
    E,
    I,
    P,
    W,
    beam,
    between,
    reaction,
    tendon,
    w,
    worked,
)

SAG = "deflection.transfer"
NOT_AGEING = (
    f"The creep coefficient after d days under load is φ d / ({HALF_TIME} + d) at any age, with φ = {PHI:g}. In the "
    "end such a concrete has the modulus E / (1 + φ) for every change of stress. 0.5 % is allowed for the steps."
)


def _in_steps(value: float) -> dict[str, Any]:
    return {"value": value, "tolerance": round(0.005 * abs(value), 2)}


def _cantilever() -> Example:
    L, e = 6, 0.1
    fixed = [{"at": "0 m", "rotational_stiffness": "fixed"}]
    member = beam("Cantilever", L, supports=fixed, tendons=[tendon(L, -100)])
    figures = [
        worked("Deflection at the tip", At(SAG, L), "mm", w * L**4 / (8 * EI) - P * e * L**2 / (2 * EI)),
        worked("Top fibre at the root", At("concrete.transfer.top", 0), "MPa", P / A + (P * e - w * L**2 / 2) / W),
        worked("Reaction", At("reactions.transfer[0]"), "kN", w * L),
    ]
    note = (
        "The length L is 6 m, and the tendon lies e = 100 mm above the centroid. The tip deflects by "
        "w L⁴ / 8 EI − P e L² / 2 EI. The top fibre at the root has P / A + (P e − w L² / 2) / W."
    )
    return Example(member["name"], member, figures, note)


def _columns() -> Example:
    L, H, EI_c = 20, 4, E * 0.6**4 / 12
    columns = [{"depth": "600 mm", "width": "600 mm", "height": "4 m", "far_end": "fixed"}]
    member = beam("Beam on two columns", L, supports=[{"at": f"{x} m", "columns": columns} for x in (0, L)])
    M = w * L**2 / 12 / (1 + 2 * EI / (4 * EI_c / H * L))
    N = P / (1 + 12 * EI_c / H**3 * L / (2 * EA))
    figures = [
        worked("Moment at a column", At("moments.self_weight", 0), "kN*m", -M),
        worked("Deflection at midspan", At(SAG, 10), "mm", 5 * w * L**4 / (384 * EI) - M * L**2 / (8 * EI)),
        worked("Soffit at midspan", At("concrete.transfer.bottom", 10), "MPa", N / A - (w * L**2 / 8 - M) / W),
    ]
    note = (
        "The span L is 20 m. Each column is 600 mm square, H = 4 m high and fixed at its foot. It counts as two "
        "separate springs, kr = 4 EIc / H and kh = 12 EIc / H³. The ends hog by M = (w L² / 12) / (1 + 2 EI / kr L), "
        "and the beam keeps the compression P / (1 + kh L / 2 EA). It deflects by 5 w L⁴ / 384 EI − M L² / 8 EI."
    )
    return Example(member["name"], member, figures, note)


def _held() -> Example:
    L, k = 20, 320e3
    supports = [{"at": "0 m", "horizontal_stiffness": "fixed"}, {"at": "20 m", "horizontal_stiffness": "320000 kN/m"}]
    member = beam("Horizontal restraint", L, supports=supports, self_weight="0 kN/m")
    N = P / (1 + k * L / EA)
    figures = [
        worked("Concrete stress", At("concrete.transfer.top", 10), "MPa", N / A),
        worked("Shortening", At("shortening"), "mm", N * L / EA),
    ]
    note = (
        "A weightless beam of L = 20 m is held at one end, and has a spring of k = 320000 kN/m at the other. The beam "
        "and the spring share the prestress by their stiffness, so the concrete gets N = P / (1 + k L / EA)."
    )
    return Example(member["name"], member, figures, note)


def _yielding() -> Example:
    L, k = 20, 20e3
    supports = ["0 m", {"at": "10 m", "vertical_stiffness": "20000 kN/m"}, "20 m"]
    member = beam("A support that yields", L, supports=supports)
    R = 5 * w * L**4 / (384 * EI) / (L**3 / (48 * EI) + 1 / k)
    figures = [
        worked("Its reaction", At("reactions.transfer[1]"), "kN", R),
        worked("Its deflection", At(SAG, 10), "mm", R / k),
    ]
    note = (
        "A spring of k = 20000 kN/m stands at the middle of a span L of 20 m. It carries "
        "R = (5 w L⁴ / 384 EI) / (L³ / 48 EI + 1 / k), and deflects by R / k."
    )
    return Example(member["name"], member, figures, note)


def _settlement() -> Example:
    L, drop = 10, 0.01
    supports = ["0 m", {"at": "10 m", "settlement": "10 mm", "settlement_age": "60 d"}, "20 m"]
    member = beam("Settlement", 2 * L, CREEPING, supports=supports)
    R, relief = 5 * w * L / 4, 6 * EI * drop / L**3
    figures = [
        worked("Inner reaction just after it", reaction(1, 60), "kN", R - relief),
        worked("Inner reaction in the end", At("reactions.final[1]"), "kN", **_in_steps(R - relief / (1 + PHI))),
    ]
    note = (
        "The inner support of two spans L of 10 m settles by Δ = 10 mm. Its reaction, 5 w L / 4, falls at once by "
        f"6 EI Δ / L³. Creep leaves 1 / (1 + φ) of that fall. {NOT_AGEING}"
    )
    return Example(member["name"], member, figures, note)


def _bearings() -> Example:
    L, a = 20, 1
    ends = [{"at": f"{x} m", "until_age": "30 d"} for x in (0, L)]
    bearings = [{"at": f"{x} m", "from_age": "30 d"} for x in (a, L - a)]
    member = beam("Released on its ends, and then set on bearings", L, supports=[ends[0], *bearings, ends[1]])
    figures = [
        worked("Soffit at release", At("concrete.transfer.bottom", 10), "MPa", P / A - w * L**2 / 8 / W),
        worked("Soffit on the bearings", At("concrete.final.bottom", 10), "MPa", P / A - w * L * (L - 4 * a) / 8 / W),
        worked("Final reaction at an end", At("reactions.final[0]"), "kN", 0),
        worked("Final reaction at a bearing", At("reactions.final[2]"), "kN", w * L / 2),
    ]
    note = (
        "The length L is 20 m, and the bearings are a = 1 m in. By statics the moment at midspan falls from w L² / 8 "
        "to w L (L − 4 a) / 8."
    )
    return Example(member["name"], member, figures, note)


def _propped() -> Example:
    L, q, A_d, t = 20, 10, 0.4, 0.2
    concrete = elastic_concrete(45, 32000) | {"unit_weight": "25 kN/m3"}
    member = beam(
        "Deck cast on a prop",
        L,
        supports=["0 m", {"at": "10 m", "from_age": "50 d", "until_age": "80 d"}, "20 m"],
        deck={"width": "2 m", "thickness": "200 mm", "age": "60 d", "composite_age": "67 d", "concrete": concrete},
    )
    y_c = (A * 0.5 + A_d * 1.1) / (A + A_d)
    I_c = I + A * (y_c - 0.5) ** 2 + A_d * (t**2 / 12 + (1.1 - y_c) ** 2)
    R = 5 * q * L / 8
    soffit = P / A - (w * L**2 / 8 - q * L**2 / 32) / W - R * L / 4 * y_c / I_c
    figures = [
        worked("Force in the prop", reaction(1, 60), "kN", R),
        worked("Final stress at the soffit", At("concrete.final.bottom", 10), "MPa", soffit),
        worked("At the deck's top", At("concrete.final.deck_top", 10), "MPa", R * L / 4 * (1.2 - y_c) / I_c),
    ]
    note = (
        "A prop is put under the middle of a span L of 20 m. A deck of 2000 by 200 mm in the same concrete weighs "
        "q = 10 kN/m. The prop takes R = 5 q L / 8 of it, and the beam hogs there by q L² / 32. When the prop leaves, "
        "the composite section takes the moment R L / 4."
    )
    return Example(member["name"], member, figures, note)


def _made_continuous() -> Example:
    L, waited = 20, 2
    member = beam(
        "Two girders made continuous",
        2 * L,
        CREEPING,
        supports=["0 m", "20 m", "40 m"],
        joints=[{"at": "20 m", "until_age": f"{14 + waited} d"}],
        tendons=[tendon(L), tendon(L, profile=between(L, 2 * L))],
    )
    to_come = PHI - PHI * waited / (HALF_TIME + waited)
    M = -w * L**2 / 8 * to_come / (1 + PHI)
    figures = [
        worked("Inner reaction at transfer", At("reactions.transfer[1]"), "kN", w * L),
        worked("Restraint moment", At("redistribution", L), "kN*m", **_in_steps(M)),
        worked("Final outer reaction", At("reactions.final[0]"), "kN", **_in_steps(w * L / 2 + M / L)),
    ]
    note = (
        "Two simple spans L of 20 m are joined two days after transfer, when the creep φ1 is half over. The rest of "
        "it would turn their ends by φ − φ1 times the elastic angle. The moment that prevents this is "
        f"−(w L² / 8) (φ − φ1) / (1 + φ). {NOT_AGEING}"
    )
    return Example(member["name"], member, figures, note)


def _made_continuous_by_a_code() -> Example:
    L, e, joined, final = 20, 0.3, 60 - 14, 30000 - 14
    member = beam(
        "Two girders made continuous, by a code method",
        2 * L,
        {"name": "lump-sum", "total": 0.15},
        humidity=70,
        supports=["0 m", "20 m", "40 m"],
        joints=[{"at": "20 m", "until_age": "60 d"}],
        tendons=[tendon(L, 300, "bonded"), tendon(L, system="bonded", profile=between(L, 2 * L, 300))],
    )
    inches = A / 2.8 / 0.0254
    ultimate = 2.35 * (1.27 - 0.0067 * 70) * 2 / 3 * (1 + 1.13 * exp(-0.54 * inches)) * 1.25 * 14**-0.118
    phi = ultimate * (final**0.6 / (10 + final**0.6) - joined**0.6 / (10 + joined**0.6))
    M = (1.5 * 0.85 * P * e - w * L**2 / 8) * phi / (1 + 0.8 * phi)
    note = (
        "Two simple spans L of 20 m have tendons at e = 300 mm, which keep 0.85 P. They are stressed at 14 d and "
        "joined at 60 d. Had they been one from the start, the moment over the pier would be 1.5 × 0.85 P e − "
        "w L² / 8. The age-adjusted modulus gives φ / (1 + 0.8 φ) of that. The creep φ that is still to come is that "
        f"of ACI 209R-92 at 70 % humidity, {phi:.4f}. This holds the estimate to its formula, and not to the truth."
    )
    return Example(member["name"], member, [worked("Restraint moment", At("redistribution", L), "kN*m", M)], note)


def _spliced() -> Example:
    L, piece, e = 24, 8, 0.3
    member = beam(
        "Girder spliced on two towers",
        L,
        supports=["0 m", *({"at": f"{x} m", "until_age": "50 d"} for x in (8, 16)), "24 m"],
        joints=[{"at": f"{x} m", "until_age": "30 d"} for x in (8, 16)],
        tendons=[tendon(L, 300, age="40 d")],
    )
    figures = [
        worked("A tower's reaction after stressing", reaction(1, 40), "kN", w * piece - 1.2 * P * e / piece),
        worked("Final soffit at midspan", At("concrete.final.bottom", 12), "MPa", P / A + (P * e - w * L**2 / 8) / W),
        worked("Final reaction at an end", At("reactions.final[0]"), "kN", w * L / 2),
    ]
    note = (
        "Three segments of l = 8 m stand on two towers, each of which carries w l. The joints are closed, and a tendon "
        "at e = 300 mm is stressed. By the three-moment equation its secondary moment over each tower is 1.2 P e, "
        "which takes 1.2 P e / l off it. Once the towers leave, the girder is a simple span of 24 m."
    )
    return Example(member["name"], member, figures, note)


SOURCE = Source(
    "stages",
    "Supports and stages",
    "Closed forms from statics, the force method and linear viscoelasticity.",
    [
        _cantilever(),
        _columns(),
        _held(),
        _yielding(),
        _settlement(),
        _bearings(),
        _propped(),
        _made_continuous(),
        _made_continuous_by_a_code(),
        _spliced(),
    ],
    DESCRIPTION,
)
