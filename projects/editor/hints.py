"""What a form says in and under an input: what an empty one stands for, and what a class of concrete sets."""

import re

from losses.document import concrete_classes
from losses.materials.concrete import CYLINDER_TO_CUBE
from losses.units.kinds import STRENGTH, System
from projects.editor.entries import Entry

CLASS = "strength_class"
#: By an input's name, without its row numbers. The help of each field says the same in a sentence.
_LEFT_EMPTY = {
    "self_weight": "by section",
    "on_ends": "not at all",
    "section.volume_to_surface": "by outline",
    "concrete.strength_at_transfer": "by age",
    "common.anchor_set": "none",
    "loads.from": "left end",
    "loads.to": "right end",
    "loads.age": "at transfer",
    "deck.haunch": "none",
    "deck.weight": "by area",
    "deck.composite_age": "7 d later",
    "service_iii_factor": "1",
    "exposure": "XC3, the default",
}


def left_empty(name: str) -> str:
    return _LEFT_EMPTY.get(re.sub(r"\.\d+", "", name), "")


def class_note(concrete: Entry, system: str, is_prestressed: bool) -> str:
    """What stands under the class of a concrete."""
    if not concrete[CLASS]:
        return ""
    try:
        named = concrete_classes.find(concrete[CLASS])
    except ValueError as error:
        return str(error)
    cube = _shown(named.cube, system)
    if named.cylinder:
        sets = f"{named.name}: cylinder strength {_shown(named.cylinder, system)}, cube strength {cube}."
    elif concrete["strength"]:
        sets = f"{named.name}: cube strength {cube}."
    else:
        cylinder = _shown(CYLINDER_TO_CUBE * named.cube, system)
        sets = f"{named.name}: cube strength {cube}. A code that uses cylinders takes {cylinder}."
    if not is_prestressed:
        return sets
    kind = "cylinder" if named.cylinder or concrete["strength"] else "cube"
    return f"{sets} The strength at transfer is a {kind} strength."


def _shown(strength: float, system: str) -> str:
    units: System = "us" if system == "us" else "si"
    return STRENGTH.show(strength, units)
