"""The publications that the engine cites, and how far a reference to each is confirmed if it carries no mark."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field

from losses.result.types import Standing


@dataclass(frozen=True)
class Publication:
    #: A regular expression for the words with which a reference names it.
    cited_as: str
    #: As the table of sources prints it. Left empty, it is the words that were cited.
    name: str = ""
    standing: Standing = "unconfirmed"
    #: Regular expressions for the clauses that have a standing of their own. The first that matches holds.
    clauses: Mapping[str, Standing] = field(default_factory=dict)

    def standing_of(self, clause: str) -> Standing:
        matching = (standing for pattern, standing in self.clauses.items() if re.fullmatch(pattern, clause))
        return next(matching, self.standing)


_SUBCLAUSE = r"(\.\d+)*(\(\d+\)P?)?"

#: The copy that was read has the corrigenda of 2008 and 2010, and neither amendment A1 nor a National Annex.
_EN_1992_CLAUSES: dict[str, Standing] = {
    # Only the terms of this equation were legible. Two programs agree on the equation itself.
    r"eq\. 5\.46": "second-hand",
    rf"(3\.1\.[234]|3\.3\.[26]|5\.10\.[234569]|10\.3|10\.5\.2){_SUBCLAUSE}": "read",
    r"Annex (B|B\.[12]|D)": "read",
    r"table (3\.[123]|5\.1)": "read",
    r"eq\. (3\.(7|28|29|30)|5\.4[1-5]|10\.[23]|B\.(\d|1[012]))": "read",
    rf"(7\.[12]|7\.3\.1){_SUBCLAUSE}|table 7\.1N": "read",
    # The title alone stands for the model of creep and shrinkage, which is among the clauses above.
    "": "read",
}

PUBLICATIONS = (
    Publication(r"AASHTO LRFD", "AASHTO LRFD Bridge Design Specifications, numbered as from the 8th edition (2017)"),
    Publication(r"ACI 209R-92", standing="second-hand"),
    Publication(r"ACI 318(-\d\d)?"),
    Publication(r"ASTM A416", standing="second-hand"),
    Publication(r"EN 1992-1-1:2023"),
    Publication(r"EN 1992-1-1(:2004)?(?!:)", "EN 1992-1-1:2004", clauses=_EN_1992_CLAUSES),
    Publication(r"fib Model Code 2010", standing="second-hand"),
    Publication(r"IS 1343(:\d{4})?"),
    # Lecture notes that quote the book were read, and the book was not.
    Publication(r"Lin and Burns", "Lin and Burns, Design of Prestressed Concrete Structures", "second-hand"),
    Publication(r"Lin's percentages", "T. Y. Lin's percentages of loss", "second-hand"),
    Publication(r"Magura(,? Sozen and Siess| et al\.)", "Magura, Sozen and Siess, PCI Journal, 1964", "second-hand"),
    Publication(r"PCI 1975", "PCI Committee on Prestress Losses, PCI Journal, 1975"),
    Publication(r"Tadros et al\.", "Tadros, Ghali and Dilger, PCI Journal, 1975", "read"),
    Publication(r"Zia et al\.", "Zia, Preston, Scott and Workman, Concrete International, 1979", "read"),
)
