"""What a member is built from: a valid document, its geometry, and the choices of the method that affect it."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass

from losses.codes.code import Code
from losses.codes.limits import Limits
from losses.document.member import Document
from losses.geometry.alignment import Alignment
from losses.geometry.section_changes import Sections
from losses.geometry.tendons import Layout


@dataclass(frozen=True)
class MemberDefinition:
    document: Document
    sections: Sections
    plan: Alignment
    layouts: Sequence[Layout]
    #: The method's code, which gives the materials; and the code to which the member is checked.
    code: Code
    limits: Limits
    #: The paths of the optional fields that the method reads, such as "loads.psi2".
    uses: Collection[str]
    #: Whether ducts and steel are deducted from the concrete.
    net_section: bool
    #: Whether bonded steel helps to carry the later loads.
    transformed_section: bool
    #: Whether the anchor set spreads evenly over the whole tendon.
    uniform_set: bool
