"""The codes to which a member can be checked, whatever its method."""

from losses.codes.aashto.code import AASHTO
from losses.codes.aci.aci_318 import ACI_318
from losses.codes.code import CheckChoices, Code
from losses.codes.en1992.code import En1992
from losses.codes.is1343.code import IS_1343
from losses.codes.limits import Limits
from losses.result.types import CheckCode

#: Each in its latest edition that is built.
CHECK_CODES: dict[CheckCode, Code] = {code.check_code: code for code in (ACI_318, AASHTO, En1992(), IS_1343[2012])}
SHORT_NAMES: dict[CheckCode, str] = {
    "aci-318": "ACI 318",
    "aashto": "AASHTO",
    "en-1992": "EN 1992",
    "is-1343": "IS 1343",
}


def limits_of(code: Code, choices: CheckChoices) -> Limits:
    """The method's own `code` keeps its edition, unless the document names another code."""
    named = choices.document.check_code
    if named and named != code.check_code:
        code = CHECK_CODES[named]
    return code.limits(choices)
