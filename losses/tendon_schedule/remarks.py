"""A schedule's warnings, defaults and assumptions. What holds for several marks is said once."""

import re
from collections.abc import Iterator, Mapping, Sequence

from losses.response.checks.detailing import LEAST_COVER
from losses.result.types import ResultWarning
from losses.tendon_schedule import strip
from losses.tendon_schedule.document import Mark, Schedule
from losses.units.kinds import FORCE, LENGTH, STRENGTH
from losses.validation.advice.wording import named
from losses.words import capitalised

#: The name of every mark's tendon while the list is calculated, so that their remarks can be compared.
ANY_MARK = "the tendon"
NOT_CHECKED = (
    "The concrete's stresses, strength, punching, deflection and anchorage zones, and the tendons' cover: "
    "a tendon schedule checks only the stress of the steel."
)
MAKERS_LIMIT = "The greatest jacking force that the makers of the steel and the anchorages allow: it is not given."
LOADS_IN_SERVICE = "The rise of the steel's stress under loads in service: none is given."

#: In mm. A deeper member is seldom a slab.
_DEEPEST_SLAB = 450.0
_MAX_NAMED = 30
_FIGURE = re.compile(r"\d+(\.\d+)?")


class Remarks:
    """Sentences, each with its code and the marks of which it is said. Those that differ only in figures are one."""

    def __init__(self, mark_count: int) -> None:
        self._mark_count = mark_count
        self._found: dict[tuple[str, str], dict[str, str]] = {}

    def add(self, mark: str, sentences: Mapping[str, str | None]) -> None:
        """`sentences` gives the code of each."""
        places: dict[str, int] = {}
        for sentence, code in sentences.items():
            plain = capitalised(sentence.removeprefix(f"Tendon {ANY_MARK}: ").removeprefix("Member: "))
            pattern = _FIGURE.sub("#", plain)
            places[pattern] = places.get(pattern, 0) + 1
            self._found.setdefault((code or "", f"{pattern}{places[pattern]}"), {})[mark] = plain

    @property
    def warnings(self) -> list[ResultWarning]:
        return [{"code": code, "message": self._said(marks)} for (code, _), marks in self._found.items()]

    @property
    def sentences(self) -> list[str]:
        return [self._said(marks) for marks in self._found.values()]

    def _said(self, marks: dict[str, str]) -> str:
        first, sentence = next(iter(marks.items()))
        whose = named("Mark", list(marks), _MAX_NAMED)
        if len(set(marks.values())) > 1:
            return f"{whose}, with the figures of {first}: {sentence}"
        return sentence if len(marks) == self._mark_count else f"{whose}: {sentence}"


def warnings_of(schedule: Schedule, mark: Mark) -> Iterator[tuple[str, str]]:
    """The message and the code of each warning that a mark's member cannot give."""
    depth = strip.depth_of(schedule, mark)
    passed = strip.supports_passed(mark)
    heights = [*strip.each(mark.low, 1), *strip.each(mark.high, passed), *strip.end_heights(schedule, mark)]
    cover = min(min(heights), depth - max(heights)) - (schedule.size or 0.0) / 2
    if cover < LEAST_COVER * (1 - 1e-9):
        shown = LENGTH.show(max(cover, 0.0), schedule.units, 3)
        yield f"The steel has only {shown} of cover. Check the heights and the depth.", "little-cover"
    if not passed and mark.high is not None:
        yield "The high point is ignored, since the tendon passes over no support.", "ignored-input"
    if schedule.volume_to_surface is None and schedule.depth > _DEEPEST_SLAB and schedule.method.name != "lump-sum":
        cure = "A beam dries faster and loses more. Give its volume / surface."
        yield f"The concrete is taken to dry as a slab of this depth does. {cure}", "unlikely-value"


def shared_defaults(schedule: Schedule, marks: Sequence[Mark]) -> Iterator[str]:
    """Those that these marks take."""
    system = schedule.units
    if schedule.method.name != "lump-sum":
        if schedule.precompression is None and any(mark.precompression is None for mark in marks):
            taken = STRENGTH.show(strip.DEFAULT_PRECOMPRESSION, system, 3)
            yield f"The mean precompression is not given, and is taken as {taken}. It moves no elongation."
        if schedule.volume_to_surface is None:
            yield "Volume / surface is not given, and is taken as half the slab's depth."
    if any(mark.ends is None for mark in marks):
        yield "An anchorage whose height is not given lies at mid-depth."
    if not schedule.gives("inflection") and any(map(strip.supports_passed, marks)):
        yield f"The curve reverses at {schedule.inflection:g} of the span from a support."
    if any(not mark.gives("jacking") for mark in marks):
        yield "A mark whose stressing ends are not given is jacked from the left."
    if any(not (mark.gives("quantity") and mark.gives("strands")) for mark in marks):
        yield "A quantity or a number of strands that is not given is 1."
    if schedule.datum is None:
        yield "No datum is given, so elongations count from zero force."
    if not schedule.gives("tolerance_percent"):
        yield f"The accepted range is not given, and is taken as ±{schedule.tolerance_percent:g} %."


def assumptions(schedule: Schedule) -> list[str]:
    found = [
        "Tendons are straight in plan, and parabolic in elevation. A low point lies at midspan, or at 0.4 of an end "
        "span from the anchorage."
    ]
    if schedule.method.name != "lump-sum":
        found += [
            f"Losses are those of one tendon in a strip on simple supports, so wide that {strip.NOMINAL_SHARE:g} of "
            "the jack force gives the mean precompression. The strip carries only its own weight.",
            "The tendons are stressed in turn, so each loses half of the concrete's elastic shortening.",
        ]
    return found


def width_of_strip(schedule: Schedule, mark: Mark) -> str:
    system = schedule.units
    force = FORCE.show(strip.jack_force(schedule, mark), system)
    stress = STRENGTH.show(strip.precompression_of(schedule, mark), system)
    depth = LENGTH.show(strip.depth_of(schedule, mark), system)
    width = LENGTH.show(strip.strip_width(schedule, mark), system)
    return f"This tendon's strip is {strip.NOMINAL_SHARE:g} × {force} / ({stress} × {depth}) = {width} wide."
