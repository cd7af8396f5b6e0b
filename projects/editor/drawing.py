"""The drawings beside the form, and the handles on its elevation."""

import json
from typing import Any

from django.utils.safestring import mark_safe

from losses.result.geometry import Geometry, SectionGeometry
from losses.result.types import Units
from projects.editor.columns import stiffness_notes
from projects.editor.entries import is_blank
from projects.editor.form import EditorForm
from projects.editor.handles import handles_of
from projects.editor.nodes import Node
from projects.editor.parsing import ParsedForm
from reports.charts import svg_charts
from reports.common.notation import significant, unit_text
from reports.drawings.elevation import dimensioned_elevation, side_view_of
from reports.drawings.member import section_svg
from reports.drawings.plan import plan_svg
from reports.drawings.strands import strands_svg

_MAX_LIVE_PROBLEMS = 3
#: In px. The drawings are made as wide as their panel, so that their lettering keeps its size.
USUAL_WIDTH = 500
_SECTION_WIDTH = 390


def drawing_context(form: EditorForm, preview: dict[str, Any], width: int = USUAL_WIDTH) -> dict[str, Any]:
    geometry: Geometry = preview["geometry"]
    units: Units = preview["units"]
    section = geometry["section"]
    problems = []
    if preview["errors"] and form.subject.kind != "member":  # a member's stand in the place of its figures
        # What is merely not typed yet is no problem while typing.
        problems = [
            node for node in form.tree(preview["errors"]).walk() if node.errors and node.name and is_typed(node)
        ]
    return {
        "subject": form.subject,
        "section_svg": mark_safe(section_svg(geometry, units, _SECTION_WIDTH)) if section else "",
        "strands_svg": mark_safe(strands_svg(geometry, units, _SECTION_WIDTH)),
        **_elevation(form, preview["parsed"], geometry, units, width),
        "plan_svg": mark_safe(plan_svg(geometry, units, width)),
        "cut": _cut(form, geometry, units) if "elevation" in geometry and geometry["cut"] is not None else None,
        "properties": _section_properties(section, units) if section else [],
        "stiffnesses": stiffness_notes(form),
        "live_problems": problems[:_MAX_LIVE_PROBLEMS],
    }


def _elevation(form: EditorForm, parsed: ParsedForm, geometry: Geometry, units: Units, width: int) -> dict[str, str]:
    """It has the margins of the chart that stands over it. On a page that is behind, a handle would write wrongly."""
    if not geometry["length"]:
        return {"elevation_svg": "", "handles": "[]"}
    view = side_view_of(geometry, width, svg_charts.LEFT)
    return {
        "elevation_svg": mark_safe(dimensioned_elevation(view, geometry, units, brief=True)),
        "handles": json.dumps([] if form.page_is_behind else handles_of(parsed, geometry, view, form.system)),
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


def is_typed(node: Node) -> bool:
    if node.field.is_single or is_blank(node.entry):
        return not is_blank(node.entry)
    return node.field.is_list
