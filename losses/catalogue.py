"""What a document may name: standard sections, sizes of steel, strands, friction presets, and methods."""

from typing import Any

from losses.document.girders import GIRDERS
from losses.document.presets import PRESETS
from losses.document.steel_sizes import SIZES
from losses.document.strand_types import STRAND_TYPES
from losses.methods.registry import METHODS
from losses.units.quantities import INCH


def catalogue() -> dict[str, list[dict[str, Any]]]:
    """Quantities are text with their unit, as in a document. A section's are the published ones."""
    sections = [
        {
            "name": girder.name,
            "depth": f"{girder.depth:g} in",
            "area": f"{girder.published[0]:g} in2",
            "centroid": f"{girder.published[1]:g} in",
            "inertia": f"{girder.published[2]:g} in4",
            "source": girder.source,
        }
        for girder in GIRDERS.values()
    ]
    steel = [
        {
            "kind": size.family,
            "size": size.name,
            "area": f"{size.area / INCH**2:.4g} in2" if size.name.endswith("in") else f"{size.area:.5g} mm2",
            "source": size.source,
        }
        for size in SIZES
    ]
    strands = [
        {"name": strand.name, "size": strand.size, "area": strand.area, "steel": strand.steel, "source": strand.source}
        for strand in STRAND_TYPES
    ]
    friction = [
        {
            "name": preset.name,
            "title": preset.title,
            "friction": {"preset": preset.name, **preset.friction},
            "source": preset.source.text,
            "standing": preset.source.standing,
            "note": preset.note,
            "anchor_set": preset.anchor_set,
            "anchor_set_source": preset.anchor_set_source and preset.anchor_set_source.text,
            "anchor_set_standing": preset.anchor_set_source and preset.anchor_set_source.standing,
        }
        for preset in PRESETS.values()
    ]
    return {"sections": sections, "steel": steel, "strands": strands, "friction": friction}


def method_list() -> list[dict[str, str]]:
    return [
        {"name": method.name, "title": method.title, "source": method.source, "summary": method.summary}
        for method in METHODS.values()
    ]
