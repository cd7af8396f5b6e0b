"""Small members with the features of real structures. Their expected values can be found by hand."""

from xml.etree import ElementTree

import losses

STEEL = {"kind": "low-relaxation-strand", "strength": "1860 MPa", "modulus": "195000 MPa"}


def tendon(*points, system="bonded", **more):
    """Each point is x in m, then y and perhaps z in mm."""
    profile = [
        {"x": f"{x} m"} | {key: f"{value} mm" for key, value in zip("yz", sizes, strict=False)} for x, *sizes in points
    ]
    made = {"system": system, "steel": STEEL, "jacking_stress": "1300 MPa", "profile": profile}
    if "size" not in more:
        made["area"] = "500 mm2"
    if system != "pretensioned":
        made["friction"] = {"mu": 0.1, "wobble": "0 /m"}
    return made | more


def beam(**more):
    """20 m long, 400 mm wide and 1000 mm deep, with a level tendon 300 mm above the soffit."""
    return {
        "units": "si",
        "length": "20 m",
        "section": {"shape": "rectangle", "width": "400 mm", "depth": "1000 mm"},
        "concrete": {"strength": "50 MPa", "strength_at_transfer": "40 MPa", "unit_weight": "25 kN/m3"},
        "ages": {"curing_ends": "3 d", "transfer": "7 d", "final": "10000 d"},
        "humidity": 70,
        "method": {"name": "immediate"},
        "tendons": [tendon((0, 300), (20, 300))],
    } | more


def stepped(**more):
    """The soffit drops by 400 mm from x = 8 m to 12 m."""
    changes = [{"x": "8 m", "section": {"depth": "1400 mm"}}, {"x": "12 m", "section": {"depth": "1000 mm"}}]
    return beam(section_changes=changes, **more)


def haunched(**more):
    """The depth is 1000 + 2 x² mm, with x in m."""
    change = {"x": "20 m", "curve": "parabola-flat-start", "section": {"depth": "1800 mm"}}
    return beam(section_changes=[change], **{"tendons": [tendon((0, 300), (20, 1100))]} | more)


def underslung(**more):
    """An external tendon over two struts 300 mm long."""
    return beam(tendons=[tendon((0, 700), (7, -300), (13, -300), (20, 700), system="external")], **more)


def curved(radius, **more):
    return beam(plan=[{"from": "0 m", "to": "20 m", "radius": f"{radius} m"}], **more)


def geometry_of(document, at=None):
    return losses.preview(document, at)["geometry"]


def drawn(draw, document, at=None):
    preview = losses.preview(document, at)
    return draw(preview["geometry"], preview["units"])


def labels(svg):
    return [text.replace("\u00a0", " ") for text in ElementTree.fromstring(svg).itertext()]


def paths(svg, **attributes):
    """The points of each path with these attributes. It must be made of absolute moves and lines."""
    found = [
        node.get("d").rstrip("z")
        for node in ElementTree.fromstring(svg).iterfind("{*}path")
        if all(node.get(key.replace("_", "-")) == value for key, value in attributes.items())
    ]
    return ([tuple(map(float, point.split())) for point in data[1:].replace("M", "L").split("L")] for data in found)
