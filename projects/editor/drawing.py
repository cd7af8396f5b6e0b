"""The drawing beside the form."""

from typing import Any

from django.utils.safestring import mark_safe

from losses.result.geometry import Geometry, SectionGeometry
from losses.result.types import Units
from projects.editor.columns import stiffness_notes
from projects.editor.entries import is_blank
from projects.editor.form import EditorForm
from projects.editor.nodes import Node
from reports.common.notation import significant, unit_text
from reports.drawings.member import elevation_svg, section_svg
from reports.drawings.plan import plan_svg
from reports.drawings.strands import strands_svg

_MAX_LIVE_PROBLEMS = 3
_DRAWING_WIDTH = 390  # px: the panel on a laptop, so that lettering keeps its size


def drawing_context(form: EditorForm) -> dict[str, Any]:
    preview = form.preview()
    geometry: Geometry = preview["geometry"]
    units: Units = preview["units"]
    section = geometry["section"]
    problems = []
    if preview["errors"]:
        # What is merely not typed yet is no problem while typing.
        problems = [
            node for node in form.tree(preview["errors"]).walk() if node.errors and node.name and _is_complete(node)
        ]
    return {
        "subject": form.subject,
        "section_svg": mark_safe(section_svg(geometry, units, _DRAWING_WIDTH)) if section else "",
        "strands_svg": mark_safe(strands_svg(geometry, units, _DRAWING_WIDTH)),
        "elevation_svg": mark_safe(elevation_svg(geometry, units, _DRAWING_WIDTH)) if geometry["length"] else "",
        "plan_svg": mark_safe(plan_svg(geometry, units, _DRAWING_WIDTH)),
        "cut": _cut(form, geometry, units) if "elevation" in geometry and geometry["cut"] is not None else None,
        "properties": _section_properties(section, units) if section else [],
        "stiffnesses": stiffness_notes(form),
        "live_problems": problems[:_MAX_LIVE_PROBLEMS],
    }


def _cut(form: EditorForm, geometry: Geometry, units: Units) -> dict[str, str]:
    """For the control that moves the section along a member whose section varies."""
    numbers = {"x": geometry["cut"], "length": geometry["length"]}
    return {name: f"{value:.9g}" for name, value in numbers.items()} | {"typed": form.cut, "unit": units["position"]}


def _section_properties(section: SectionGeometry, units: Units) -> list[tuple[str, str, str]]:
    properties = (
        ("Area", section["area"], units["area"]),
        ("Inertia", section["inertia"], units["inertia"]),
        ("Centroid", section["centroid"], units["length"]),
        ("V/S", section["volume_to_surface"], units["length"]),
    )
    return [(title, significant(value), unit_text(unit)) for title, value, unit in properties if value is not None]


def _is_complete(node: Node) -> bool:
    if node.field.is_single or is_blank(node.entry):
        return not is_blank(node.entry)
    return node.field.is_list
