"""A BT-72 girder with its deck: 120 ft long, with straight strands."""

import copy

from losses import calculate

A, I, YB, E, STEEL = 767, 545894, 36.6, 29.68, 7.344  # noqa: E741
N, DECK_AREA = 3834 / 4888, 108 * 7.5
AC = A + N * DECK_AREA
YC = (A * YB + N * DECK_AREA * 75.75) / AC
IC = I + A * (YC - YB) ** 2 + N * (108 * 7.5**3 / 12 + DECK_AREA * (75.75 - YC) ** 2)
#: Midspan moments in kip*in, of the girder, the deck, the barrier and the traffic.
MG, MD, MB, ML = (w * 120**2 / 8 * 12 for w in (0.15 * A / 144, 0.15 * DECK_AREA / 144, 0.36, 1.0))
GIRDER = {
    "format": 1,
    "name": "Girder",
    "units": "us",
    "length": "120 ft",
    "section": {"shape": "properties", "area": "767 in2", "inertia": "545894 in4", "depth": "72 in"}
    | {"centroid": "36.6 in", "volume_to_surface": "3.01 in"},
    "concrete": {"strength": "6.5 ksi", "strength_at_transfer": "5.8 ksi", "unit_weight": "150 pcf"}
    | {"modulus": "4888 ksi", "modulus_at_transfer": "4617 ksi", "curing": "steam"},
    "humidity": 70,
    "ages": {"curing_ends": "1 d", "transfer": "1 d", "final": "20000 d"},
    "tendons": [
        {
            "name": "T1",
            "system": "pretensioned",
            "steel": {"kind": "low-relaxation-strand", "strength": "270 ksi", "modulus": "28500 ksi"},
            "area": "7.344 in2",
            "jacking_stress": 0.75,
            "profile": [{"x": "0 ft", "e": "29.68 in"}, {"x": "120 ft", "e": "29.68 in"}],
        }
    ],
    "loads": [
        {"name": "Barrier", "kind": "permanent", "age": "120 d", "line": "0.36 kip/ft"},
        {"name": "Traffic", "kind": "live", "line": "1 kip/ft"},
    ],
    "deck": {"width": "108 in", "thickness": "7.5 in", "age": "90 d"}
    | {"concrete": {"strength": "4 ksi", "modulus": "3834 ksi", "unit_weight": "150 pcf"}},
}


def girder(method, **changes):
    method = {"name": method} if isinstance(method, str) else method
    return calculate(copy.deepcopy(GIRDER) | {"method": method} | changes).to_dict()
