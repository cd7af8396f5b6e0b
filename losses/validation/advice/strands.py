"""The Indian standard of a strand whose area the catalogue has from ASTM A416."""

from losses.document import strand_types
from losses.geometry.tendons import size_of
from losses.validation.reader import Reading
from losses.working.record import Working


def advise(reading: Reading, work: Working) -> None:
    definition = reading.definition
    if "is-1343" not in (definition.code.check_code, definition.limits.check_code):
        return
    for tendon in reading.document.tendons:
        size = None if tendon.area else size_of(tendon)
        if size and (strand := strand_types.indian_equal(size)):
            work.assume(
                f"The area of the {size.name} strand, which is cited to ASTM A416, "
                f"is also that of {strand.name}, known second-hand."
            )
