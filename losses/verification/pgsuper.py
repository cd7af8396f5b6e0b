"""Pretensioned bridge girders from the regression tests of PGSuper. Lengths are in mm, and loads in kN/m."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from losses.verification.example import At, Document, Example, Figure, Run, Source, Step
from losses.verification.peers import STRAND_270, computed, member

APPROXIMATE = {"name": "aashto-approximate", "edition": 2014, "elastic_gains": True}
REFINED = {"name": "aashto-refined", "edition": 2014, "relaxation_formula": "commentary", "elastic_gains": True}


@dataclass(frozen=True)
class Girder:
    length: float
    #: From each end to its bearing.
    inset: float
    #: The two stations of PGSuper's report.
    stations: tuple[float, float]

    def strands(self, name: str, count: int, stress: str, y: float, y_at_ends: float | None = None) -> dict[str, Any]:
        """Strands of 0.6 in. Harped ones are held down at 0.4 and 0.6 of the length."""
        heights = [(0.0, y), (1.0, y)]
        if y_at_ends is not None:
            heights = [(0.0, y_at_ends), (0.4, y), (0.6, y), (1.0, y_at_ends)]
        return {
            "name": name,
            "system": "pretensioned",
            "steel": STRAND_270,
            "size": "0.6 in",
            "count": count,
            "jacking_stress": stress,
            "profile": [{"x": f"{share * self.length:.2f} mm", "y": f"{height} mm"} for share, height in heights],
        }

    def load_on_bearings(
        self, name: str, age: int, line: float, diaphragm: float = 0.0, less_on_ends: float = 0.0
    ) -> dict[str, Any]:
        """The moments on the bearings of a line load, and of a diaphragm in kN at each quarter point.

        The member's supports are its ends, so the moments that its own deck gives there are taken off.
        """
        span = self.length - 2 * self.inset

        def moment(x: float) -> float:
            u = min(max(x - self.inset, 0.0), span)
            points = sum(min(u * (1 - share), (span - u) * share) for share in (0.25, 0.5, 0.75))
            return (line * u * (span - u) - less_on_ends * x * (self.length - x)) / 2e6 + diaphragm * points / 1e3

        twentieths = (self.inset + span * place / 20 for place in range(21))
        stations = sorted({round(x, 1) for x in (0.0, *twentieths, *self.stations, self.length)})
        moments = [[f"{x} mm", f"{moment(x):z.3f} kN*m"] for x in stations]
        return {"name": name, "kind": "permanent", "age": f"{age} d", "moments": moments}

    def document(self, name: str, method: dict[str, Any], **parts: Any) -> Document:
        stations = [f"{x} mm" for x in self.stations]
        return member(name, method, length=f"{self.length} mm", report_at=stations, **parts)


def _deck(width: float, thickness: float, unit_weight: int) -> dict[str, Any]:
    """In inches and pcf."""
    concrete = {"strength": "4 ksi", "unit_weight": f"{unit_weight} pcf"}
    return {"width": f"{width} in", "thickness": f"{thickness} in", "age": "120 d", "concrete": concrete}


def _concrete(at_transfer: float, strength: float, unit_weight: int) -> dict[str, str]:
    """In ksi and pcf."""
    return {
        "strength": f"{strength} ksi",
        "strength_at_transfer": f"{at_transfer} ksi",
        "unit_weight": f"{unit_weight} pcf",
        "curing": "steam",
    }


K4 = Girder(27736.8, 152.4, (19354.8, 21563.6))
_K4_SECTION = {
    "shape": "i",
    "depth": "56 in",
    "flange_width": "24 in",
    "flange_thickness": "7 in",
    "top_taper": "4.5 in",
    "web_width": "6.5 in",
    "bottom_flange_width": "24 in",
    "bottom_flange_thickness": "6 in",
    "bottom_taper": "7 in",
}
_K4_BARRIER = 1.3543


def _k4(name: str, strengths: tuple[float, float], harped_ends: float, deck_width: int, **parts: Any) -> Document:
    return K4.document(
        f"Kansas K4 girder, {name}",
        APPROXIMATE,
        section=_K4_SECTION,
        concrete=_concrete(*strengths, 145),
        self_weight="10.5217 kN/m",
        humidity=65,
        ages={"transfer": "0.75 d", "final": "2000 d"},
        tendons=[
            K4.strands("Straight", 18, "202.5 ksi", 84.667),
            K4.strands("Harped", 6, "202.5 ksi", 101.6, harped_ends),
        ],
        deck=_deck(deck_width, 8.5, 145),
        **parts,
    )


def _k4_loads(slab: float, deck: float) -> list[dict[str, Any]]:
    return [
        K4.load_on_bearings("Rest of the slab and haunch", 120, slab, less_on_ends=deck),
        K4.load_on_bearings("Barrier", 127, _K4_BARRIER),
    ]


K4_AS_GIVEN = _k4("as given", (5.2, 5.6), 889, 96, loads=_k4_loads(14.7911, 11.9914))
K4_INTERIOR = _k4("interior", (4.8, 5), 1295.4, 108, loads=_k4_loads(16.0533, 13.4903))
K4_EXTERIOR = _k4(
    "exterior, on its bearings",
    (5.3, 5.6),
    1295.4,
    96,
    supports=["152.4 mm", "27584.4 mm"],
    loads=[
        {"name": "Rest of the slab and haunch", "kind": "permanent", "age": "120 d", "line": "2.329 kN/m"},
        {"name": "Barrier", "kind": "permanent", "age": "127 d", "line": f"{_K4_BARRIER} kN/m"},
    ],
)

WF74G = Girder(40826.6, 601.25, (24496.0, 28338.1))
#: The right half of the outline, as z and y in inches.
_WF74G_HALF = [
    (18.1875, 0),
    (19.1875, 1),
    (19.1875, 5.125),
    (6.0625, 9.625),
    (3.0625, 12.625),
    (3.0625, 65),
    (6.0625, 68),
    (24.5, 71),
    (24.5, 74),
]
_WF74G_CORNERS = [*_WF74G_HALF, *((-z, y) for z, y in reversed(_WF74G_HALF))]
#: 202.5 ksi, less PGSuper's relaxation in the bed.
AT_RELEASE = "200.5203 ksi"
_PERMANENT = [
    WF74G.strands("Straight", 28, AT_RELEASE, 72.571),
    WF74G.strands("Harped", 14, AT_RELEASE, 108.857, 1625.6),
]
_TEMPORARY = WF74G.strands("Temporary", 2, AT_RELEASE, 1828.8)


def wf74g(name: str, method: dict[str, Any], tendons: Sequence[dict[str, Any]], **concrete: str) -> Document:
    return WF74G.document(
        f"Washington WF74G girder, {name}",
        method,
        section={"shape": "polygon", "points": [[f"{z} in", f"{y} in"] for z, y in _WF74G_CORNERS]},
        concrete=_concrete(5.1, 6.5, 155) | concrete,
        self_weight="15.4435 kN/m",
        humidity=75,
        ages={"transfer": "1 d", "final": "2000 d"},
        tendons=list(tendons),
        deck=_deck(78, 7, 150),
        loads=[
            WF74G.load_on_bearings("Rest of the slab, haunch and diaphragms", 120, 13.321, 17.882 / 3, 8.3003),
            WF74G.load_on_bearings("Barrier and overlay", 127, 2.2864 + 2.1567),
        ],
    )


def _wf74g_as_built(name: str, **changes: Any) -> Document:
    """Released on its ends. At 10 d it goes onto its bearings, and its top strands are cut."""
    ends = [{"at": f"{x} mm", "until_age": "10 d"} for x in (0, WF74G.length)]
    bearings = [{"at": f"{x:.2f} mm", "from_age": "10 d"} for x in (WF74G.inset, WF74G.length - WF74G.inset)]
    tendons = [each | {"jacking_stress": "202.5 ksi"} for each in (*_PERMANENT, _TEMPORARY | {"removed_age": "10 d"})]
    quarters = (WF74G.inset + (WF74G.length - 2 * WF74G.inset) * share for share in (0.25, 0.5, 0.75))
    diaphragm = {"name": "Diaphragm", "kind": "permanent", "age": "120 d", "point": "5.9607 kN"}
    deck = _deck(78, 7, 150)
    deck["concrete"] = {"strength": "4 ksi", "unit_weight_for_modulus": "150 pcf"}
    girder = wf74g(
        name, REFINED | {"bed_relaxation": True}, tendons, unit_weight="165 pcf", unit_weight_for_modulus="155 pcf"
    )
    del girder["self_weight"]
    built = {
        "supports": [ends[0], *bearings, ends[1]],
        "deck": deck | {"weight": "13.321 kN/m"},
        "loads": [
            *(diaphragm | {"at": f"{x:.1f} mm"} for x in quarters),
            {"name": "Barrier", "kind": "permanent", "age": "127 d", "line": "2.2864 kN/m"},
            {"name": "Overlay", "kind": "permanent", "age": "127 d", "line": "2.1567 kN/m"},
        ],
    }
    return {key: value for key, value in (girder | built | changes).items() if value is not None}


WF74G_AS_BUILT = _wf74g_as_built("as built")
#: With no deck, the first period ends when it is hauled.
WF74G_HAULED = _wf74g_as_built("when it is hauled", deck=None, loads=[])


def _at_stations(
    girder: Girder, label: str, path: str, unit: str, printed: tuple[str, str], tolerance: float
) -> list[Figure]:
    return [
        computed(f"{label}, at {x / 1000:.2f} m", At(path, x / 1000), unit, value, tolerance=tolerance)
        for x, value in zip(girder.stations, printed, strict=True)
    ]


def _permanent_at_hauling(station: float, printed: str) -> Figure:
    x = station / 1000

    def lost(run: Run) -> float:
        return run.step("Delta_f_pR0", x, 0) + run.at(_ELASTIC, x) + run.step("Delta_f_pid", x)

    return computed(
        f"Loss at hauling, permanent, at {x:.2f} m", lost, "MPa", printed, tolerance=0.1, member=WF74G_HAULED
    )


_ELASTIC = "combined.losses.elastic_shortening"
_TOP_STRANDS = "tendons[2].losses.elastic_shortening"
_UNTIL_CUT = "tendons[2].losses.total - tendons[2].losses.removal"
_FINAL = [
    ("Final stress", "combined.stress.final", ("1131.97", "1130.98")),
    ("Final loss without the cutting", "combined.losses.total - combined.losses.cutting", ("262.58", "264.31")),
]
_K4_MIDSPAN = 13.8684
_ONE_CENTROID = "PGSuper puts the whole force at the centroid of the steel's area, and we keep each group's own force."

SOURCE = Source(
    "pgsuper",
    "PGSuper, regression tests",
    "Washington State and Texas Departments of Transportation, PGSuper. github.com/WSDOT/PGSuper, folder "
    "RegressionTest/Datum/Designer-TxDT.",
    [
        Example(
            "K4 girder at release",
            K4_AS_GIVEN,
            [
                *_at_stations(K4, "Elastic shortening", _ELASTIC, "MPa", ("120.788", "116.966"), 0.01),
                *_at_stations(K4, "Force", "combined.force.after_transfer", "kN", ("4285.34", "4298.18"), 0.1),
                *_at_stations(K4, "Top fibre", "concrete.transfer.top", "MPa", ("-0.398", "-0.319"), 0.002),
                *_at_stations(K4, "Soffit", "concrete.transfer.bottom", "MPa", ("19.529", "19.509"), 0.002),
            ],
            "KDOT/KdotHauling/K4_2.pgs and .dbr at commit f40ddc4, girder A, results 55001, 50003, 50018 and 50019. "
            "The girder's unit weights, 145 pcf for the modulus and 150 pcf for the load, are inferred.",
        ),
        Example(
            "K4 girder, approximate estimate with elastic gains",
            K4_AS_GIVEN,
            [
                *_at_stations(K4, "Total loss", "combined.losses.total", "MPa", ("255.002", "261.049"), 0.05),
                *_at_stations(K4, "Final force", "combined.force.final", "kN", ("3834.38", "3814.06"), 0.2),
                computed(
                    "Gain of force as the deck is cast, at 19.35 m",
                    At("composite.stages.after_deck.force - composite.stages.before_deck.force", 19.3548),
                    "kN",
                    "130.19",
                    tolerance=3,
                    note="PGSuper does not print it. It is found from its loss at that stage, 257.611 MPa, less its "
                    "elastic and its long-term loss.",
                ),
            ],
            "The same files, results 55009, 55010 and 50005, by LRFD 2010.",
        ),
        Example(
            "Interior K4 girder, at midspan",
            K4_INTERIOR,
            [
                computed("Elastic shortening", At(_ELASTIC, _K4_MIDSPAN), "MPa", "131.011", tolerance=0.02),
                computed("Total loss", At("combined.losses.total", _K4_MIDSPAN), "MPa", "256.713", tolerance=0.1),
            ],
            "KDOT/KdotHauling/K4_2@TxDT_All_EI.Test at commit 57e1dd0, girder 2. It prints the losses as forces, 98.96 "
            "and 193.91 kip. The slab is 9 ft by 9 in, on a haunch of 24 by 3.5 in, at 150 pcf.",
        ),
        Example(
            "Exterior K4 girder, deflection under the slab",
            K4_EXTERIOR,
            [computed("Deflection at midspan", Step("delta_1", _K4_MIDSPAN), "mm", "31.14", tolerance=0.05)],
            "The same file, girder 1, which prints 1.226 in. The girder is on its bearings. The figure is that of the "
            "weight of slab and haunch alone, without the 2 mm by which the strands' elastic gain lifts the girder.",
        ),
        Example(
            "WF74G girder with temporary top strands, at release",
            wf74g("at release", {"name": "immediate"}, [*_PERMANENT, _TEMPORARY], modulus_at_transfer="4547.75 ksi"),
            [
                *_at_stations(WF74G, "Top strands, loss", _TOP_STRANDS, "MPa", ("31.13", "40.97"), 1),
                *_at_stations(WF74G, "Top fibre", "concrete.transfer.top", "MPa", ("4.67", "6.28"), 0.03),
                *_at_stations(WF74G, "Soffit", "concrete.transfer.bottom", "MPa", ("20.81", "19.54"), 0.03),
            ],
            "BSA_BDM_Example.pgs and .dbr at commit 005a03c, girder A, results 55101, 50018 and 50019. The strands "
            "start from 202.5 ksi less PGSuper's 13.65 MPa of relaxation in the bed. The humidity of 75 % is inferred. "
            f"{_ONE_CENTROID} That moves the loss of the top strands by 0.8 MPa.",
        ),
        Example(
            "WF74G girder, elastic loss of each group in the refined estimate",
            wf74g("with all strands", REFINED, [*_PERMANENT, _TEMPORARY]),
            [
                computed(
                    "Straight, at 24.50 m",
                    At("tendons[0].losses.elastic_shortening", 24.496),
                    "MPa",
                    "126.59",
                    tolerance=1,
                    note="PGSuper's is for all permanent strands, whose centroid is 12 mm above the straight ones.",
                ),
                computed("Temporary, at 24.50 m", At(_TOP_STRANDS, 24.496), "MPa", "31.13", tolerance=1),
            ],
            f"The same files, results 55001 and 55101. {_ONE_CENTROID}",
        ),
        Example(
            "WF74G girder, refined estimate",
            wf74g("with its permanent strands", REFINED, _PERMANENT),
            _at_stations(WF74G, "Final stress", "combined.stress.final", "MPa", ("1131.97", "1130.98"), 6),
            "The same files, result 50004. The two temporary strands are left out. Their cutting, and the term that "
            "WSDOT adds to the creep for it, are worth 4 to 6 MPa, and that is the tolerance.",
        ),
        Example(
            "WF74G girder as built: release, hauling and cutting",
            WF74G_AS_BUILT,
            [
                computed("Composite second moment of area", Step("I_c"), "m4", "0.512493"),
                computed("Composite centroid", Step("y_bc"), "mm", "1231.22"),
                computed("Relaxation in the bed", Step("Delta_f_pR0", tendon=0), "MPa", "13.65"),
                *_at_stations(WF74G, "Elastic loss, permanent", _ELASTIC, "MPa", ("126.59", "113.92"), 0.01),
                *_at_stations(WF74G, "Elastic loss, temporary", _TOP_STRANDS, "MPa", ("31.13", "40.97"), 0.01),
                *map(_permanent_at_hauling, WF74G.stations, ("185.23", "171.66")),
                *_at_stations(WF74G, "Loss at hauling, temporary", _UNTIL_CUT, "MPa", ("81.59", "92.77"), 0.1),
                *(
                    computed(f"{label}, at {x / 1000:.2f} m", At(path, x / 1000), "MPa", value, tolerance=tolerance)
                    for label, path, values in _FINAL
                    for x, value, tolerance in zip(WF74G.stations, values, (6.1, 3.5), strict=True)
                ),
            ],
            "The same files. The girder is released on its ends. At 10 d it is set on its bearings and its top strands "
            "are cut, since PGSuper cuts them at their stress at hauling. The unit weight of 165 pcf for the load is "
            "inferred, and the diaphragms are taken as three. The loss of the permanent strands at hauling is read "
            "from a second member, whose first period ends then. In the creep after the deck, WSDOT adds the steel's "
            "loss by the cutting to a concrete stress. That is worth 6.1 and 3.5 MPa, and is the tolerance of the "
            "final figures. They agree more closely only because we also count the smaller moment of self weight on "
            "the bearings. The concrete's stresses at release are those of the closed form, which has all strands at "
            "one centroid: they are up to 0.15 MPa from PGSuper's, and are held above by the method immediate.",
        ),
    ],
    "PGSuper releases a girder on its ends and then sets it on bearings. Unless a note says otherwise, it stays on its "
    "ends here, and the later loads are given as their moments on the bearings. PGSuper's signs are turned, so that "
    "compression and a downward deflection are positive. The tolerances allow for inputs that are rounded or inferred. "
    "The camber before the deck is not among the figures. Ours counts the loss of prestress up to then, and so lay 13 "
    "to 18 % below PGSuper's on two girders, and up to 20 % on a third.",
)
