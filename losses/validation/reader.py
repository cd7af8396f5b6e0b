"""One pass over a document, for a calculation, for a list of its problems, or for a drawing."""

from dataclasses import dataclass, field
from typing import Any

from losses.codes.check_codes import limits_of
from losses.codes.code import CheckChoices
from losses.document import measures
from losses.document.member import Document
from losses.errors import InputError, Problem, problem
from losses.geometry.alignment import Alignment
from losses.geometry.drawing import geometry
from losses.geometry.section_changes import Sections
from losses.geometry.sections import Shape
from losses.geometry.tendons import Layout
from losses.methods.method import Method
from losses.methods.options import Options
from losses.result.units import result_units
from losses.staging.definition import MemberDefinition
from losses.validation import conditions, limits, member, method, requirements, shape, staging, tendons
from losses.validation.findings import Findings


@dataclass(frozen=True)
class Reading:
    """A document with no problem, and the geometry that was built to check it."""

    document: Document
    method: Method
    options: Options
    sections: Sections
    plan: Alignment
    layouts: list[Layout]

    @property
    def shape(self) -> Shape:
        """The section at the left end."""
        return self.sections.first

    @property
    def definition(self) -> MemberDefinition:
        code = self.method.code(self.options)
        choices = CheckChoices(self.document, self.options.national.values, self.options.severe_corrosion)
        return MemberDefinition(
            self.document,
            self.sections,
            self.plan,
            self.layouts,
            code,
            limits_of(code, choices),
            self.method.uses,
            net_section=self.options.net_section,
            transformed_section=self.options.transformed_section,
            uniform_set=self.options.anchor_set_model == "uniform",
        )


@dataclass
class _Draft:
    """As much of a reading as the document allows."""

    found: Findings
    chosen: tuple[Method, Options] | None = None
    sections: Sections | None = None
    plan: Alignment = field(default_factory=Alignment)
    layouts: list[Layout] = field(default_factory=list)

    def all_problems(self) -> list[Problem]:
        uniform_set = bool(self.chosen and getattr(self.chosen[1], "anchor_set_model", None) == "uniform")
        tendons.try_stressing(self.found, self.layouts, uniform_set)
        return limits.abridged(self.found.problems)


def read(data: Any) -> Reading:
    """Raises an InputError with every problem. A slack tendon alone is left for the calculation to find."""
    draft = _draft(data)
    if draft.found.problems or not (draft.chosen and draft.sections):
        raise InputError(draft.all_problems())
    return Reading(draft.found.document, *draft.chosen, draft.sections, draft.plan, draft.layouts)


def validate(data: Any) -> list[Problem]:
    """Every problem that can be found without calculating the losses."""
    return _draft(data).all_problems()


def preview(data: Any, at: str | None = None) -> dict[str, Any]:
    """The `geometry` of whatever is readable, its `units`, and the `problems`.

    The section is drawn at the position `at`, such as "12 m", or else at the first midspan. A position that cannot be
    used is a problem with the path `at`.
    """
    draft = _draft(data)
    document, system = draft.found.document, draft.found.system
    cut = None if at is None else _cut(draft.found, at)
    return {
        "units": result_units(system),
        "geometry": geometry(document, draft.sections, draft.plan, draft.layouts, system, cut),
        "problems": draft.all_problems(),
    }


def _cut(found: Findings, at: str) -> float | None:
    faults = len(found.problems)
    try:
        x = float(measures.POSITION(at))
    except ValueError as error:
        found.problems.append(problem("at", str(error)))
        return None
    found.within_length("at", x)
    if len(found.problems) > faults:
        return None
    return min(x, getattr(found.document, "length", x))


def _draft(data: Any) -> _Draft:
    try:
        limits.require_few_values(data)
        found = Findings(*Document.read(data))
        limits.require_small_member(found)
    except InputError as error:
        return _Draft(Findings(Document.read({})[0], error.problems))
    conditions.check(found, found.document)
    sections = found.attempt(shape.sections, found)
    plan = (sections and found.attempt(shape.plan, found, sections)) or Alignment()
    found.require(requirements.of_parts(found.document), discard=True)
    member.check(found, sections)
    layouts = tendons.check(found, sections, plan)
    staging.check(found, layouts)
    if chosen := found.attempt(method.choose, found):
        method.check(found, *chosen)
    return _Draft(found, chosen, sections, plan, layouts)
