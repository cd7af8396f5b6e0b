"""The document that describes a staged member."""

import math

import numpy as np

from losses.methods.registry import METHODS
from tests.losses import staged_member as staged

#: The options with which the time-step method has nothing that changes with time.
ELASTIC = {
    "model": {"name": "aci-209", "ultimate_creep": 0, "ultimate_shrinkage": 0, "aging_modulus": False},
    "relaxation": "none",
}


def document_of(member, method, one_modulus=False, **options):
    first, *changes = member.changes
    section = _dimensions(member, first) | {"shape": "tee" if member.flanged else "rectangle"}
    if member.flanged:
        section |= {"flange_width": _m(staged.FLANGE_WIDTH), "flange_thickness": _m(staged.FLANGE_THICKNESS)}
    if method == "time-step":
        options = {"steps": 24} | options
    document = {
        "units": "si",
        "method": {"name": method, "transformed_section": member.transformed} | options,
        "length": _m(member.length),
        "section": section,
        "section_changes": [
            {"x": _m(change.x), "curve": change.curve, "section": _dimensions(member, change)} for change in changes
        ],
        "level_face": member.level_face,
        "plan": [{"from": _m(start), "to": _m(end), "radius": _m(radius)} for start, end, radius in member.plan],
        "supports": [_support(support) for support in member.supports],
        "joints": [{"at": _m(joint.at)} | _ages(until_age=joint.until_age) for joint in member.joints],
        "concrete": _concrete(member.strength, staged.CONCRETE_MODULUS, one_modulus),
        "ages": _ages(curing_ends=3, transfer=staged.TRANSFER, final=staged.FINAL),
        "tendons": [_tendon(member, tendon) for tendon in member.tendons],
        "loads": [*(_load(load) for load in member.loads), {"kind": "live", "line": f"{member.live} kN/m"}],
    }
    if "humidity" in METHODS[method].uses:
        document["humidity"] = 65
    if member.rebar:
        modulus = _stress(staged.BAR_MODULUS)
        document["rebar"] = [{"area": f"{staged.BAR_AREA} m2", "y": _m(staged.BAR_COVER), "modulus": modulus}]
    if member.deck:
        document["deck"] = {
            "width": _m(staged.DECK_WIDTH),
            "thickness": _m(staged.DECK_THICKNESS),
            "concrete": _concrete(30e3, staged.DECK_MODULUS, one_modulus),
            **_ages(age=staged.DECK_CAST, composite_age=staged.DECK_ACTS),
        }
    return document


def _m(value):
    return f"{value:.12g} m"


def _stress(value):
    return f"{value / 1000:.12g} MPa"


def _ages(**ages):
    return {key: f"{age} d" for key, age in ages.items() if 0 < age < math.inf}


def _dimensions(member, change):
    return {"depth": _m(change.depth), "web_width" if member.flanged else "width": _m(change.width)}


def _concrete(strength, modulus, one_modulus):
    concrete = {"strength": _stress(strength), "unit_weight": f"{staged.UNIT_WEIGHT} kN/m3"}
    if one_modulus:
        return concrete | {"modulus": _stress(modulus), "modulus_at_transfer": _stress(modulus)}
    return concrete


def _support(support):
    typed = _ages(from_age=support.from_age, until_age=support.until_age, settlement_age=support.settlement_age)
    for key, stiffness, unit in (
        ("rotational_stiffness", support.rotational, "kN*m"),
        ("horizontal_stiffness", support.horizontal, "kN/m"),
    ):
        if stiffness:
            typed[key] = "fixed" if stiffness == math.inf else f"{stiffness} {unit}"
    if support.vertical < math.inf:
        typed["vertical_stiffness"] = f"{support.vertical} kN/m"
    if support.settlement:
        typed["settlement"] = _m(support.settlement)
    if support.columns:
        typed["columns"] = [
            {"depth": _m(each.depth), "width": _m(each.width), "height": _m(each.height), "far_end": each.far_end}
            for each in support.columns
        ]
    return {"at": _m(support.at)} | typed if typed else _m(support.at)


def _load(load):
    if load.start == load.end:
        typed = {"point": f"{load.size} kN", "at": _m(load.start)}
    else:
        typed = {"line": f"{load.size} kN/m", "from": _m(load.start), "to": _m(load.end)}
    return {"kind": "permanent"} | typed | (_ages(age=load.age) if load.age > staged.TRANSFER else {})


def _tendon(member, tendon):
    (age, stress), *later = tendon.pulls
    typed = {
        "system": tendon.system,
        "steel": {"kind": "low-relaxation-strand", "strength": "1860 MPa", "modulus": _stress(staged.STRAND_MODULUS)},
        "area": f"{1e6 * tendon.area:.12g} mm2",
        "jacking_stress": _stress(stress),
        **_ages(removed_age=tendon.removed_age),
        **_line(member, tendon),
    }
    if tendon.system == "pretensioned":
        return typed | {"transfer_length": _m(0.7 * member.friction)}
    typed |= {
        "friction": {"mu": 0.15 * member.friction, "wobble": f"{0.001 * member.friction} /m"},
        "anchor_set": _m(0.003 * member.friction),
        "jacking": tendon.jacking,
        "restressing": [{"age": f"{age} d", "jacking_stress": _stress(stress)} for age, stress in later],
    }
    if tendon.second_stress:
        typed["second_jacking_stress"] = _stress(tendon.second_stress)
    return typed | (_ages(age=age) if age > staged.TRANSFER else {})


def _line(member, tendon):
    sections = member.sections(np.array([float(point.x) for point in tendon.points]))
    heights = np.array([point.height for point in tendon.points])
    offsets = {"y": heights - sections.soffit, "d": sections.top - heights, "e": sections.centroid - heights}
    if tendon.drape:
        first, *inner, last = (_m(y) for y in offsets["y"])
        drape = {"ends": [first, last], "low": inner[::2], "inflection": tendon.drape}
        return {"drape": drape | ({"high": inner[1::2]} if inner[1::2] else {})}
    profile = []
    for place, point in enumerate(tendon.points):
        typed = {"x": _m(point.x), point.typed_as: _m(offsets[point.typed_as][place]), "curve": point.curve}
        typed |= {"sag": _m(point.sag)} if point.curve == "parabola" else {}
        typed |= {"inflection": point.inflection} if point.curve == "reverse" else {}
        profile.append(typed | ({"z": _m(tendon.z)} if tendon.z else {}))
    return {"profile": profile}
