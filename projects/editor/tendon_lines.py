"""The buttons that lay a tendon's line: a starting profile, a drape by span, and a drape turned into points."""

from typing import NamedTuple

from losses.errors import InputError
from losses.result.geometry import Geometry
from losses.result.types import Units
from projects.editor import drapes
from projects.editor.actions import ActionResult
from projects.editor.entries import Entry, blank, from_document, is_blank
from projects.editor.parsing import read
from projects.editor.profiles import STARTERS, points_of_drape, starting_drape, starting_profile
from projects.members.fields import Field


class Fitting(NamedTuple):
    """What a line is fitted to. The length is the text as typed."""

    geometry: Geometry
    units: Units
    length: str


def start_profile(field: Field, tendon: Entry, shape: str, member: Fitting) -> ActionResult:
    """Raises LookupError for a shape that is not known."""
    notice = f"{STARTERS[shape]} profile filled in. Set its heights to your design."
    external = tendon["system"] == "external"
    if external:
        notice += " Each inner point is a deviator."
    replaced = not is_blank([tendon["profile"], tendon[drapes.KEY]])
    tendon["profile"] = from_document(field.child("profile"), starting_profile(shape, *member, external))
    tendon[drapes.KEY] = blank(field.child(drapes.KEY))
    return ActionResult(notice=notice, undoable=replaced)


def start_drape(field: Field, tendon: Entry, name: str, geometry: Geometry, units: Units) -> ActionResult:
    if len(geometry["supports"]) == 1:
        return ActionResult(notice="A drape needs a span between two supports. Give a cantilever's tendon a profile.")
    tendon[drapes.KEY] = from_document(field.child(drapes.KEY), starting_drape(geometry, units))
    tendon["profile"] = []
    notice = "A drape has taken the place of the points. Set its heights to your design."
    return ActionResult(f"f-{name}.{drapes.KEY}", notice, undoable=True)


def drape_as_points(
    field: Field, tendon: Entry, name: str, member: Fitting, errors: dict[str, list[str]]
) -> ActionResult:
    """A drape with nothing typed in it only gives way. One with a fault stays, and shows it."""
    drape = tendon[drapes.KEY]
    points: list[Entry] = [{}, {}]
    if not is_blank([drape[key] for key in drapes.HEIGHTS]):
        parsed = read(field.only(drapes.KEY), tendon)
        values = parsed.document.get(drapes.KEY, {})
        drapes.shorten(values)
        try:
            points = points_of_drape(values, *member)
        except InputError as error:
            errors |= {f"{name}.{place}": messages for place, messages in parsed.errors(error.problems).items()}
            return ActionResult(f"f-{name}.{drapes.KEY}")
    tendon["profile"] = from_document(field.child("profile"), points)
    tendon[drapes.KEY] = blank(field.child(drapes.KEY))
    return ActionResult(f"f-{name}.profile", "The points no longer follow the supports.", undoable=True)
