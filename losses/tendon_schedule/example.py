"""A floor of thirty marks: bands along the building, tendons spread across it, and some that are added."""

from typing import Any


def _mark(
    mark: str, quantity: int, spans: str, low: int, high: int | None, jacking: str, **more: str
) -> dict[str, Any]:
    """Spans are in m, and heights in mm."""
    return {
        "mark": mark,
        "quantity": quantity,
        "strands": 1,
        "spans": [f"{span} m" for span in spans.split()],
        "low": f"{low} mm",
        **({"high": f"{high} mm"} if high else {}),
        "jacking": jacking,
        **more,
    }


EXAMPLE: dict[str, Any] = {
    "name": "Level 3, pour 1",
    "units": "si",
    "method": {"name": "en-1992"},
    "system": "unbonded",
    "depth": "225 mm",
    "precompression": "1.6 MPa",
    "concrete": {"strength": "32 MPa", "strength_at_transfer": "22 MPa", "unit_weight": "25 kN/m3"},
    "humidity": 55,
    "ages": {"curing_ends": "3 d", "transfer": "5 d", "final": "18250 d"},
    "steel": {"kind": "low-relaxation-strand", "strength": "1860 MPa", "modulus": "195 GPa"},
    "size": "15.7 mm",
    "jacking_stress": 0.76,
    "friction": {"mu": 0.06, "unintended_angle": "0.01 /m"},
    "anchor_set": "6 mm",
    "tolerance_percent": 7,
    "marks": [
        _mark("B1", 7, "7.5 8.4 8.4 8.4 7.5", 40, 185, "left-then-right"),
        _mark("B2", 14, "7.5 8.4 8.4 8.4 7.5", 35, 190, "left-then-right"),
        _mark("B3", 14, "7.5 8.4 8.4 8.4 6", 35, 190, "right-then-left"),
        _mark("B4", 12, "7.5 8.4 8.4 8.4", 35, 190, "left-then-right"),
        _mark("B5", 12, "7.5 8.4 8.4", 35, 190, "left"),
        _mark("B6", 6, "7.5 8.4 8.4", 40, 185, "left", left_overhang="2.1 m"),
        _mark("B7", 8, "8.4 7.5", 35, 190, "right"),
        _mark("B8", 8, "8.4 6", 35, 190, "right", right_overhang="1.8 m"),
        _mark("D1", 9, "7.2 7.8 7.8 7.2", 35, 170, "left"),
        _mark("D2", 10, "7.2 7.8 7.8 7.2", 35, 175, "right"),
        _mark("D3", 10, "7.2 7.8 7.8 7.2", 35, 170, "left-then-right", left_overhang="1.5 m", right_overhang="1.5 m"),
        _mark("D4", 4, "7.2 7.8 7.8 6.6", 35, 170, "left"),
        _mark("D5", 4, "7.2 7.8 7.8 6", 35, 170, "left"),
        _mark("D6", 3, "7.2 7.8 7.8 5.4", 40, 170, "left"),
        _mark("D7", 10, "7.2 7.8 7.8", 35, 170, "left"),
        _mark("D8", 5, "7.2 7.8 6.9", 35, 170, "left"),
        _mark("D9", 5, "7.2 7.8 5.7", 40, 170, "left"),
        _mark("D10", 9, "7.2 7.8", 35, 170, "left"),
        _mark("D11", 4, "7.8 7.2", 35, 170, "right"),
        _mark("D12", 3, "6.3 7.2", 40, 170, "right"),
        _mark("D13", 3, "7.2", 35, None, "left"),
        _mark("D14", 2, "7.8", 35, None, "right"),
        _mark("A1", 3, "7.5", 35, 190, "left", right_overhang="1.7 m"),
        _mark("A2", 3, "7.5", 35, 190, "right", left_overhang="1.7 m"),
        _mark("A3", 4, "7.2", 35, 170, "left", right_overhang="1.6 m"),
        _mark("A4", 4, "7.2", 35, 170, "right", left_overhang="1.6 m"),
        _mark("A5", 2, "7.5 8.4", 35, 190, "left", right_overhang="1.7 m"),
        _mark("E1", 6, "10.8 10.8", 70, 530, "left", depth="600 mm"),
        _mark("E2", 6, "10.8 8.4", 70, 530, "right", depth="600 mm"),
        _mark("E3", 5, "12.6", 70, None, "left", depth="600 mm"),
    ],
}
