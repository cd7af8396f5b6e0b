"""The two examples of Tadros, Ghali and Dilger, the rough methods that they are set against, and the test beams."""

from collections.abc import Callable
from typing import NamedTuple

from losses.verification.example import At, Document, Example, Figure, Run, Source, Standing, Step

AFTER_TRANSFER = "combined.losses.total - combined.losses.elastic_shortening"
THREE_POINT = {"name": "tadros-ghali-dilger", "integration": "three-point"}
#: The share of a measured value within which the method is expected to lie.
BAND = 0.15

BEAM: Document = {
    "format": 1,
    "name": "Pretensioned beam of Tadros et al.",
    "units": "us",
    "length": "66 ft",
    "section": {
        "shape": "properties",
        "area": "401 in2",
        "inertia": "20961.4 in4",
        "depth": "24 in",
        "centroid": "17.15 in",
    },
    "concrete": {
        "strength": "5000 psi",
        "strength_at_transfer": "3500 psi",
        "modulus": "3587 ksi",
        "modulus_at_transfer": "3587 ksi",
    },
    "tendons": [
        {
            "name": "T1",
            "system": "pretensioned",
            "steel": {"kind": "stress-relieved-strand", "strength": "270 ksi", "modulus": "28000 ksi"},
            "area": "1.224 in2",
            "jacking_force": "231 kip",
            "profile": [{"x": "0 ft", "e": "9.15 in"}, {"x": "33 ft", "e": "14.40 in"}, {"x": "66 ft", "e": "9.15 in"}],
        }
    ],
    "self_weight": "0.418 kip/ft",
    "ages": {"transfer": "1 d"},
    "given": {
        "creep_coefficient": 2.0,
        "shrinkage": 0.0003,
        "relaxation": [["0 ft", "10 ksi"], ["33 ft", "13 ksi"], ["66 ft", "10 ksi"]],
    },
    "method": THREE_POINT,
    "report_at": ["0 ft", "33 ft"],
}
SUMMED = BEAM | {"method": {"name": "sum-of-parts"}}


def _near(
    label: str, read: At | Step | Callable[[Run], float], unit: str, printed: str, share: float, note: str = ""
) -> Figure:
    return Figure(label, read, unit, printed, tolerance=share * abs(float(printed)), note=note)


def _millionths(symbol: str, x: float) -> Callable[[Run], float]:
    return lambda run: 1e6 * run.step(symbol, x)


def _first_round(column: str) -> Callable[[Run], float]:
    def read(run: Run) -> float:
        table = next(step["table"] for step in run.data["steps"] if step["symbol"] == "psi" and step["x"] == 33)
        return float(table["rows"][0][[each["label"] for each in table["columns"]].index(column)])

    return read


def _by_force_after_loss(run: Run) -> float:
    """The rough deflection: creep on the self weight and on the force after the loss of eq. 2."""
    loss = sum(run.step("epsilon_sh") * run.step("E_p") + run.step("L_r", x) + run.step("CR", x) for x in (0, 33)) / 2
    left = 1 - loss * run.step("A_p") / run.step("P_om")
    return (run.step("delta_g", 33) + left * run.step("delta_p", 33)) * (1 + run.step("phi_0"))


ROUNDED = "The paper enters table 2 with Ω and β rounded to 0.06 and 0.67, and stops after that round."
SMALL = "A small difference of large terms, in which the paper's rounding shows."
MIDSPAN = Example(
    "Example 1: losses, strain and curvature at midspan",
    BEAM,
    [
        Figure("Moment of self-weight", At("moments.self_weight", 33), "kip*in", "2731"),
        Figure("Eccentricity factor α", Step("alpha", 33), "", "4.97"),
        Figure("Modular ratio", Step("n"), "", "7.81"),
        _near("Steel area parameter ξ", Step("xi", 33), "", "8.44", 0.005),
        _near("Elastic shortening", At("combined.losses.elastic_shortening", 33), "ksi", "6.89", 0.005),
        Figure("Force after transfer", At("combined.force.after_transfer", 33), "kip", "222.6"),
        _near("Stress after transfer", At("combined.stress.after_transfer", 33), "ksi", "181.86", 0.0003),
        _near("Concrete stress at the steel, fco", Step("f_co", 33), "ksi", "0.883", 0.005),
        Figure("Recovery parameter μ0", Step("mu_0", 33), "", "0.418"),
        _near("Loss in the first round", _first_round("Loss"), "ksi", "24.78", 0.005),
        Figure("Ω in the first round", _first_round("Ω"), "", "0.06"),
        _near("Relaxation reduction factor ψ", Step("psi", 33), "", "0.78", 0.03, ROUNDED),
        _near("Shrinkage-relaxation parameter ω", Step("omega", 33), "", "2.69", 0.015, "It follows from ψ."),
        _near("Recovery parameter μ", Step("mu_r", 33), "", "0.975", 0.015, "It follows from ψ."),
        _near("Loss after transfer", At(AFTER_TRANSFER, 33), "ksi", "25.61", 0.015, "It follows from ψ."),
        _near("Axial strain, in millionths", _millionths("epsilon", 33), "", "716", 0.005),
        _near("Curvature without the loss, in millionths per inch", _millionths("kappa_mp", 33), "", "-18.93", 0.005),
        _near(
            "Curvature from the loss, in millionths per inch",
            _millionths("kappa_pl", 33),
            "",
            "13.30",
            0.015,
            "It follows from ψ.",
        ),
        _near("Curvature, in millionths per inch", _millionths("kappa", 33), "", "-5.63", 0.03, SMALL),
    ],
    "The paper carries α, n and ξ to three figures, so up to 0.5 % is allowed. Its figure of the beam was not at hand: "
    "the eccentricity at the ends is worked back from its force there. Depth, centroid and strengths are assumed, and "
    "enter no figure.",
)
ALONG = Example(
    "Example 2: the ends, deflection and shortening",
    BEAM,
    [
        _near("Force after transfer at the ends", At("combined.force.after_transfer", 0), "kip", "217.5", 0.005),
        _near("Loss after transfer at the ends", At(AFTER_TRANSFER, 0), "ksi", "31.80", 0.005),
        _near("Axial strain at the ends, in millionths", _millionths("epsilon", 0), "", "696", 0.005),
        _near(
            "Curvature there without the loss, in millionths per inch", _millionths("kappa_mp", 0), "", "-79.41", 0.005
        ),
        _near("Curvature there from the loss, in millionths per inch", _millionths("kappa_pl", 0), "", "10.14", 0.005),
        _near("Mean force", Step("P_om"), "kip", "220.1", 0.005),
        _near("Deflection from self-weight", Step("delta_g", 33), "in", "2.373", 0.005),
        _near("Deflection from prestress", Step("delta_p", 33), "in", "-2.904", 0.005),
        _near("Deflection at transfer", At("deflection.transfer", 33), "in", "-0.531", 0.005),
        _near("Final deflection without the loss", Step("delta_mp", 33), "in", "-1.593", 0.005),
        _near("Deflection from the loss", Step("delta_plm"), "in", "1.002", 0.015, "It follows from ψ at midspan."),
        _near("Final deflection", At("deflection.final", 33), "in", "-0.591", 0.03, SMALL),
        _near("Shortening", At("shortening"), "in", "0.562", 0.005),
    ],
    "The beam of example 1, with the same allowance for rounding, by the three-point formulas. Integration by stations "
    "gives more camber, since the force of this harped tendon peaks at midspan.",
)
ROUGH = Example(
    "The rough methods that the paper compares",
    SUMMED,
    [
        _near("Sum of parts at midspan", At(AFTER_TRANSFER, 33), "ksi", "35.19", 0.005),
        _near("Sum of parts at the ends", At(AFTER_TRANSFER, 0), "ksi", "40.42", 0.005),
        Figure(
            "Deflection, with creep on the force after that loss",
            _by_force_after_loss,
            "in",
            "0.238",
            tolerance=0.007,
            note=SMALL,
            member=BEAM,
        ),
        Figure(
            "Deflection, with creep on the force after transfer",
            Step("delta_mp", 33),
            "in",
            "-1.593",
            tolerance=0.008,
            member=BEAM,
        ),
        Figure(
            "ACI 209 at midspan",
            At(AFTER_TRANSFER, 33),
            "ksi",
            "29.88",
            standing=Standing.CLOSED_FORM,
            note="The paper prints no value. Eq. 23 gives (8.4 / 1.1183 + 9.75 + 13.75) / (1 + 13.75 / 363.7).",
            member=BEAM | {"method": {"name": "aci-209"}},
        ),
    ],
    "The beam of example 1, with the same allowance for rounding.",
)


class TestedBeam(NamedTuple):
    """A row of table 3, in feet, inches, kips and ksi."""

    name: str
    span: float
    e: float
    area: float
    gyration: float
    steel: float
    concrete_modulus: float
    steel_modulus: float
    force: float
    moment: float
    creep: float
    shrinkage: float
    relaxation: float
    beta: float
    #: Of the parabolic, post-tensioned tendon.
    end_e: float | None = None

    @property
    def member(self) -> Document:
        inertia, depth = self.area * self.gyration**2, 2 * max(3**0.5 * self.gyration, 1.2 * self.e)
        strength = self.force / self.steel / self.beta
        steel = {
            "kind": "stress-relieved-strand",
            "strength": f"{strength:.5g} ksi",
            "modulus": f"{self.steel_modulus} ksi",
        }
        moduli = dict.fromkeys(("modulus", "modulus_at_transfer"), f"{self.concrete_modulus} ksi")
        sizes = {"area": f"{self.area} in2", "inertia": f"{inertia:.7g} in4", "depth": f"{depth:.4g} in"}
        return {
            "format": 1,
            "name": f"{self.name} of Tadros et al.",
            "units": "us",
            "length": f"{self.span} ft",
            "section": {"shape": "properties", **sizes, "centroid": f"{depth / 2:.4g} in"},
            "concrete": {"strength": "5000 psi", "strength_at_transfer": "4000 psi", **moduli},
            "tendons": [{"name": "T1", "steel": steel, "area": f"{self.steel} in2", **self._stressing(inertia)}],
            "self_weight": f"{8 * self.moment / 12 / self.span**2:.6g} kip/ft",
            "given": {"creep_coefficient": self.creep, "shrinkage": self.shrinkage, "relaxation": self.relaxation},
            "method": THREE_POINT,
        }

    def _stressing(self, inertia: float) -> Document:
        ends = [{"x": f"{x} ft", "e": f"{self.end_e or self.e} in"} for x in (0, self.span)]
        if self.end_e is not None:
            ends[1] |= {"curve": "parabola", "sag": f"{self.e - self.end_e:.4g} in"}
            smooth = {"friction": {"mu": 0, "wobble": "0 /ft"}, "anchor_set": "0 in"}
            return {"system": "bonded", "jacking_force": f"{self.force} kip", "profile": ends, **smooth}
        stress = self.force / self.area + (self.force * self.e - self.moment) * self.e / inertia
        in_bed = self.force + self.steel * self.steel_modulus / self.concrete_modulus * stress
        return {"system": "pretensioned", "jacking_force": f"{in_bed:.6g} kip", "profile": ends}


def _test(beam: TestedBeam, loss: str, note: str, *results: tuple[str | None, str]) -> Example:
    """`results` are the row of table 4: measured and computed, for the end, midspan and the deflection."""
    places = [
        ("Loss at the ends", At(loss, 0), "ksi"),
        ("Loss at midspan", At(loss, beam.span / 2), "ksi"),
        ("Final deflection", At("deflection.final", beam.span / 2), "in"),
    ]
    figures = []
    for (label, read, unit), (measured, computed) in zip(places, results, strict=True):
        figures.append(_near(f"{label}, computed", read, unit, computed, 0.02 if unit == "ksi" else 0.05))
        if measured:
            band = BAND * abs(float(measured))
            figures.append(
                Figure(f"{label}, measured", read, unit, measured, tolerance=band, standing=Standing.MEASURED)
            )
    allowed = (
        "Table 3 has two or three figures, so 2 % is allowed on a computed loss and 5 % on a deflection. A measured "
        f"value is held to {BAND:.0%}, a band that is this manual's. Depth and concrete strength are assumed."
    )
    return Example(f"Test {beam.name[0].lower()}{beam.name[1:]}", beam.member, figures, f"{note} {allowed}")


WORKED_BACK = "The force in the bed is worked back from that after transfer at midspan."
WITH_ELASTIC = f"{WORKED_BACK} This beam's losses in table 4 include the elastic shortening."
AT_206_DAYS = (
    "At 206 days, with no friction. Table 3 has a row for 416 days too, but it has less shrinkage than this one, and "
    "table 4 has no result for it."
)
TESTS = [
    _test(
        TestedBeam("Beam A1", 15, 2, 48, 2.31, 0.218, 3680, 27000, 37.0, 13.9, 1.21, 546e-6, 0.065, 0.69),
        AFTER_TRANSFER,
        WORKED_BACK,
        ("32.40", "30.52"),
        ("30.33", "29.77"),
        ("-0.44", "-0.50"),
    ),
    _test(
        TestedBeam("Beam A2", 15, 2, 48, 2.31, 0.173, 3680, 27000, 29.6, 13.9, 1.21, 546e-6, 0.065, 0.69),
        AFTER_TRANSFER,
        WORKED_BACK,
        ("29.58", "29.19"),
        ("27.57", "28.39"),
        ("-0.35", "-0.37"),
    ),
    _test(
        TestedBeam("Beam A3", 15, 2, 48, 2.31, 0.138, 3680, 27000, 23.4, 13.9, 1.21, 546e-6, 0.065, 0.69),
        AFTER_TRANSFER,
        WORKED_BACK,
        ("27.38", "27.92"),
        ("27.16", "27.05"),
        ("-0.27", "-0.28"),
    ),
    _test(
        TestedBeam("Beam MU1", 6, 1.03, 23.34, 1.72, 0.181, 2540, 30000, 22.5, 1.3, 2.53, 650e-6, 0.037, 0.57),
        "combined.losses.total",
        WITH_ELASTIC,
        (None, "59.67"),
        ("55.80", "59.67"),
        ("-0.20", "-0.21"),
    ),
    _test(
        TestedBeam("Beam MU2", 6, 1.03, 23.34, 1.72, 0.181, 2560, 30000, 22.6, 1.3, 2.10, 650e-6, 0.037, 0.57),
        "combined.losses.total",
        WITH_ELASTIC,
        (None, "55.52"),
        ("55.80", "54.70"),
        ("-0.20", "-0.19"),
    ),
    _test(
        TestedBeam(
            "Post-tensioned girder",
            90.55,
            41.1,
            1517,
            25.5,
            10.91,
            5689,
            30000,
            1523,
            19876,
            0.66,
            89e-6,
            0.008,
            0.70,
            10.8,
        ),
        AFTER_TRANSFER,
        AT_206_DAYS,
        (None, "7.42"),
        ("9.98", "10.97"),
        ("-1.46", "-1.50"),
    ),
]

SOURCE = Source(
    "tadros-1975",
    "Tadros, Ghali and Dilger",
    "Tadros, Ghali and Dilger, PCI Journal, 1975: the time-dependent loss and deflection of prestressed members.",
    [MIDSPAN, ALONG, ROUGH, *TESTS],
)
