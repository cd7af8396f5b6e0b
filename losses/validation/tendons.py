"""Checks across the fields of a tendon, and of the tendon in its member."""

from collections.abc import Sequence

import numpy as np

from losses.arrays import TOUCHING
from losses.document.part import Part
from losses.document.tendon import Tendon
from losses.geometry.alignment import Alignment
from losses.geometry.drape import draped_profile
from losses.geometry.section_changes import Sections
from losses.geometry.tendons import (
    Layout,
    jacking_stress,
    lay_out,
    path_of_point,
    require_inside,
    second_jacking_stress,
    size_of,
    steel_area,
)
from losses.tendons.jacking import Jack, datum_stress
from losses.units.kinds import AREA, STRESS
from losses.validation import requirements, staging
from losses.validation.findings import Findings
from losses.validation.member import age_in_life

#: Of the concrete's area. Real members have a tenth of this or less.
MAX_STEEL = 0.25


def check(found: Findings, sections: Sections | None, plan: Alignment) -> list[Layout]:
    """The layouts of those tendons whose line can be drawn."""
    staging.check_supports(found)
    layouts = []
    for index, tendon in enumerate(getattr(found.document, "tendons", [])):
        for step in (
            _steel,
            _area,
            _jacking,
            _further_jacks,
            _profile_or_drape,
            _profile,
            _friction,
            _age,
            _debond,
            _measured,
        ):
            found.attempt(step, found, tendon, f"tendons[{index}]")
        if sections and (layout := found.attempt(lay_out, tendon, index, sections, plan)):
            found.attempt(_place, found, layout, sections, plan)
            found.attempt(_datum, found, layout)
            layouts.append(layout)
    if sections:
        found.attempt(_steel_against_concrete, found, sections)
    return layouts


def try_stressing(found: Findings, layouts: Sequence[Layout], uniform_set: bool) -> None:
    """Find the tendons that friction or the set leaves slack, as the calculation itself would."""
    faulty = {item["path"].partition(".")[0] for item in found.problems if ".profile" in item["path"]}

    def stress(layout: Layout) -> None:
        if layout.tendon.post_tensioned:
            Jack(layout, uniform_set).run()

    for layout in layouts:
        if layout.path not in faulty:
            found.attempt(stress, layout)


def _steel(found: Findings, tendon: Tendon, path: str) -> None:
    steel = tendon.steel
    if steel.yield_strength is not None and steel.yield_strength > steel.strength * (1 + 1e-12):
        strength = STRESS.show(steel.strength, found.system)
        found.add(f"{path}.steel.yield_strength", f"This is above the tensile strength. Give {strength} or less.")


def _area(found: Findings, tendon: Tendon, path: str) -> None:
    found.one_of(tendon, path, requirements.STEEL)
    if tendon.gives("area") and not tendon.gives("size") and tendon.gives("count"):
        found.add(f"{path}.count", "A count goes with a size. Remove it, since the area is that of the whole tendon.")
    try:
        size_of(tendon)
    except ValueError as error:
        found.reject(tendon, path, "size", str(error))


def _jacking(found: Findings, tendon: Tendon, path: str) -> None:
    found.one_of(tendon, path, requirements.JACKING)
    name = "jacking_stress" if tendon.gives("jacking_stress") else "jacking_force"
    _within_strength(found, tendon, path, name, jacking_stress(tendon), tendon.steel.strength)


def _further_jacks(found: Findings, tendon: Tendon, path: str) -> None:
    """The second end, and the pulls after the first."""
    names = ("second_jacking_stress", "second_jacking_force")
    if given := [name for name in names if getattr(tendon, name) is not None]:
        found.one_of(tendon, path, requirements.JACKING._replace(names=names))
        _within_strength(found, tendon, path, given[0], second_jacking_stress(tendon), tendon.steel.strength)
    for index, pull in enumerate(tendon.restressing):
        place = f"{path}.restressing[{index}]"
        found.one_of(pull, place, requirements.JACKING)
        name = "jacking_stress" if pull.gives("jacking_stress") else "jacking_force"
        _within_strength(found, pull, place, name, jacking_stress(tendon, pull), tendon.steel.strength)
    if tendon.restressing and tendon.measured_elongation:
        cure = "Remove it, and enter the readings of each pull in the stressing record."
        found.add(f"{path}.measured_elongation", f"A restressed tendon has an elongation for each pull. {cure}")


def _within_strength(found: Findings, part: Part, path: str, name: str, stress: float, strength: float) -> None:
    if stress > strength * (1 + 1e-12):
        shown, limit = (STRESS.show(value, found.system) for value in (stress, strength))
        found.reject(part, path, name, f"{shown} would break the steel, whose strength is {limit}. Lower it.")
    elif stress < 1:
        found.reject(part, path, name, "This leaves the steel unstressed. Usual is 0.70 to 0.80 of its strength.")


def _profile_or_drape(found: Findings, tendon: Tendon, path: str) -> None:
    """A drape is turned into the profile that it stands for."""
    if not tendon.gives("drape") or getattr(tendon, "drape", True) is None:
        if not tendon.gives("profile"):
            found.reject(tendon, path, "profile", "This is missing. Give the points of the tendon's line.")
        return
    found.one_of(tendon, path, requirements.LINE)
    tendon.discard("profile")
    assert tendon.drape is not None
    document = found.document
    if any(item["path"].startswith("supports") for item in found.problems):
        return
    tendon.__dict__["profile"] = draped_profile(tendon.drape, document.final_supports, document.length, f"{path}.drape")


def _place(found: Findings, layout: Layout, sections: Sections, plan: Alignment) -> None:
    if not layout.external:
        require_inside(layout, sections, found.system)
        return
    for index, (x, _, z) in enumerate(layout.profile.points):
        if z * plan.curvature(np.array([x]))[0] >= 1:
            found.add(path_of_point(layout, index, "z"), "This lies beyond the centre of the curve in plan. Move it.")


def _profile(found: Findings, tendon: Tendon, path: str) -> None:
    before = None
    for index, point in enumerate(tendon.profile):
        place = f"{path}.profile[{index}]"
        found.one_of(point, place, requirements.HEIGHT)
        if index == 0 and getattr(point, "curve", "straight") != "straight":
            found.add(f"{place}.curve", "No curve reaches the first point. Name it at the point where it ends.")
        elif getattr(tendon, "system", None) == "external" and getattr(point, "curve", "straight") != "straight":
            found.add(f"{place}.curve", "An external tendon is straight between its deviators. Remove the curve.")
        x = getattr(point, "x", None)
        if x is not None:
            found.within_length(f"{place}.x", x)
            if before is not None and x < before + 1:
                message = "The profile runs backwards or stands still here. List points from left to right."
                found.reject(point, place, "x", message)
            before = x


def _friction(found: Findings, tendon: Tendon, path: str) -> None:
    if tendon.post_tensioned:
        found.one_of(tendon.friction, f"{path}.friction", requirements.WOBBLE)


def _age(found: Findings, tendon: Tendon, path: str) -> None:
    if tendon.post_tensioned and tendon.age is not None:
        age_in_life(found, tendon, path)


def _debond(found: Findings, tendon: Tendon, path: str) -> None:
    sleeved = tendon.debond.left + tendon.debond.right
    if sleeved and 0 < tendon.profile[-1].x - tendon.profile[0].x < sleeved + 1 - TOUCHING:
        key = "left" if tendon.debond.left >= tendon.debond.right else "right"
        found.add(f"{path}.debond.{key}", "The sleeves cover the whole tendon. Shorten them to leave a bonded length.")


def _datum(found: Findings, layout: Layout) -> None:
    tendon = layout.tendon
    if tendon.datum is None:
        return
    further = (jacking_stress(tendon, pull) for pull in tendon.restressing)
    least = min(jacking_stress(tendon), second_jacking_stress(tendon), *further)
    if datum_stress(layout, least) >= least:
        message = "The mark must be made below the jacking stress. Usual is 0.1 to 0.2 of it."
        found.reject(tendon, layout.path, "datum", message)


def _measured(found: Findings, tendon: Tendon, path: str) -> None:
    if not tendon.post_tensioned or tendon.measured_elongation is None:
        return
    read = [end for end in ("left", "right") if tendon.measured_elongation.gives(end)]
    for end in ("left", "right"):
        live, place = tendon.jacking == "both" or end in tendon.jacking, f"{path}.measured_elongation.{end}"
        if end in read and not live and getattr(tendon.measured_elongation, end):
            found.add(place, f"The {end} end is not jacked. Remove this, or change the end that is jacked.")


def _steel_against_concrete(found: Findings, sections: Sections) -> None:
    document = found.document
    gross = min(shape.gross.area for shape in sections.shapes)
    areas = {
        f"tendons[{index}].{'area' if tendon.gives('area') else 'count'}": steel_area(tendon) * tendon.number
        for index, tendon in enumerate(document.tendons)
    }
    areas |= {f"rebar[{index}].area": layer.area for index, layer in enumerate(document.rebar)}
    if sum(areas.values()) > MAX_STEEL * gross:
        steel, concrete = (AREA.show(float(area), found.system) for area in (sum(areas.values()), gross))
        message = f"{steel} of steel in all cannot fit in {concrete} of concrete. Check the areas and their units."
        found.add(max(areas, key=areas.__getitem__), message)
