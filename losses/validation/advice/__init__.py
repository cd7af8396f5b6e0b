"""Warnings about input that can be calculated but may not be what was meant. Each says what to do."""

from losses.document import girders
from losses.validation.advice import (
    classes,
    ducts,
    ignored,
    magnitudes,
    profiles,
    proportions,
    pulls,
    shape,
    sideways,
    stages,
    strands,
)
from losses.validation.reader import Reading
from losses.working.record import Working

MAX_REPORTED = 20


def advise(reading: Reading, work: Working) -> None:
    for subject in (
        magnitudes,
        classes,
        strands,
        proportions,
        shape,
        profiles,
        ducts,
        pulls,
        sideways,
        stages,
        ignored,
    ):
        subject.advise(reading, work)
    document = reading.document
    for section in (document.section, *(change.section for change in document.section_changes)):
        if section.name and not (girder := girders.find(section.name)).is_confirmed:
            cure = "Check the drawing."
            message = f"The dimensions of {girder.name} are unconfirmed, and producers' forms differ. {cure}"
            work.warn("unconfirmed-section", message)
    if len(document.report_at) > MAX_REPORTED:
        work.assume(
            f"All {len(document.report_at)} stations of report_at are in the results, "
            f"but the working is printed only at the first {MAX_REPORTED}."
        )
