"""What a class of concrete sets, and a class that names another kind of strength than the member's code uses."""

from losses.document import concrete_classes
from losses.document.concrete import Concrete
from losses.materials.concrete import CYLINDER_TO_CUBE
from losses.result.types import CheckCode
from losses.units.kinds import STRENGTH
from losses.validation.reader import Reading
from losses.working.record import Working

_CODE_OF_CUBES = "is-1343"


def advise(reading: Reading, work: Working) -> None:
    document = reading.document
    definition = reading.definition
    codes = {definition.code.check_code, definition.limits.check_code}
    concretes = [("The concrete", document.concrete)]
    if document.deck:
        concretes.append(("The deck's concrete", document.deck.concrete))
    for whose, concrete in concretes:
        if concrete.strength_class and (fault := _other_kind(concrete, codes, work)):
            name = concrete_classes.find(concrete.strength_class).name
            work.warn("strength-kind", f"{whose} is {name}, {fault}")


def _other_kind(concrete: Concrete, codes: set[CheckCode], work: Working) -> str:
    assert concrete.cube_strength
    cube = work.show(concrete.cube_strength, STRENGTH)
    early = concrete.strength_at_transfer
    if concrete.strength is None and codes != {_CODE_OF_CUBES}:
        cylinder = work.show(CYLINDER_TO_CUBE * concrete.cube_strength, STRENGTH)
        also = " The strength at transfer is read as a cube strength too." if early else ""
        return (
            f"a cube strength of {cube}, but the member's code works with cylinders. The cylinder strength is taken "
            f"as {CYLINDER_TO_CUBE} of it, {cylinder}.{also} Give the cylinder strength if you know it."
        )
    if concrete.strength is not None and _CODE_OF_CUBES in codes and early:
        return (
            f"and IS 1343 takes its cube strength, {cube}. The strength at transfer is read as a cylinder strength, "
            f"which makes {work.show(early / CYLINDER_TO_CUBE, STRENGTH)} in cubes. "
            "If it is a cube strength, give an M grade."
        )
    return ""
