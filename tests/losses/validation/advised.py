"""The advice on a document, without its calculation."""

from losses.validation import advise, read
from losses.working.record import Working


def advised(document):
    reading = read(document)
    work = Working(reading.document.units)
    advise(reading, work)
    return work


def codes(document):
    return list(advised(document).warnings.values())


def messages(document, code):
    return [message for message, its_code in advised(document).warnings.items() if its_code == code]
