"""The member that a search ends on, as its answer describes it."""

from collections.abc import Iterator, Sequence
from copy import deepcopy

from losses.geometry.tendons import Layout, jacking_stress, second_jacking_stress, steel_area
from losses.studies.design.trials import Trial, Trials
from losses.studies.design.types import FoundMember, TendonChange, TendonSize
from losses.studies.design.unknowns import RATIO_STEPS, JackingRatio, SteelCount, Unknown, edited, has_second_jack
from losses.units import kinds
from losses.validation import read
from losses.validation.advice.life import greatest_jacking_stress

LOW_RATIO = 0.5


def found_member(trials: Trials, unknown: Unknown, value: int, found: Trial) -> FoundMember:
    """`found` is the calculation of that value. Raises an InputError if it was refused."""
    figures = found.require_figures()
    assert found.least and found.verdict, "A trial with figures has these too."
    system = trials.system
    document = deepcopy(edited(trials.document, unknown.edits(value)))
    after = read(document).layouts
    indexes = [layout.index for layout in unknown.chosen]
    tendons: list[TendonChange] = [
        {"name": new.name, "chosen": new.index in indexes, "before": _sizes(old, system), "after": _sizes(new, system)}
        for old, new in zip(trials.reading.layouts, after, strict=True)
    ]
    return {
        **trials.heading(),
        "notes": [
            *_cautions(unknown, value),
            *_other_pulls(unknown, [after[index] for index in indexes], system),
            *_temporary_note(after),
        ],
        "before": trials.own.require_figures(),
        "after": figures,
        "least": found.least,
        "tendons": tendons,
        "loss_names": found.loss_names,
        "checks": found.checks,
        "warnings": found.warnings,
        "member_verdict": found.verdict,
        "defaults": found.defaults,
        "sources": found.sources,
        "document": document,
    }


def in_which(trials: Trials, unknown: Unknown) -> str:
    """The words that follow an amount which leaves some tendons out."""
    return " in the chosen tendons" if len(unknown.chosen) < len(trials.reading.layouts) else ""


def _sizes(layout: Layout, system: kinds.System) -> TendonSize:
    tendon = layout.tendon
    stress = greatest_jacking_stress(tendon)
    return {
        "count": tendon.count,
        "number": tendon.number,
        "share": round(stress / tendon.steel.strength, 9),
        "jacking_stress": round(stress / kinds.STRESS.size(system), 9),
        "jacking_force": round(stress * steel_area(tendon) / kinds.FORCE.size(system), 9),
    }


def _cautions(unknown: Unknown, value: int) -> Iterator[str]:
    if isinstance(unknown, JackingRatio) and value < LOW_RATIO * RATIO_STEPS:
        yield "The jacking stress is far below the usual 0.70 to 0.80 of the strength. Consider less steel."
    if isinstance(unknown, SteelCount):
        yield "Profiles and duct sizes are kept. Check that the steel fits the ducts, anchorages and strand pattern."
    if any(layout.tendon.measured_elongation for layout in unknown.chosen):
        yield "The measured elongations are kept, and were read under the former design."


def _other_pulls(unknown: Unknown, found: Sequence[Layout], system: kinds.System) -> Iterator[str]:
    """What became of the second jacks and the further pulls. `found` are the chosen tendons of the answer."""
    several = [layout for layout in found if layout.tendon.restressing or has_second_jack(layout.tendon)]
    if not several:
        return
    if isinstance(unknown, SteelCount):
        yield "Every pull keeps its stress at each end, so a jacking force that is given follows the steel's area."
        return
    yield "The share of the strength is that of a tendon's hardest pull. Its other pulls keep their proportions to it."
    alike: dict[str, list[str]] = {}
    for layout in several:
        alike.setdefault(_pulls(layout, system), []).append(layout.name)
    for pulls, names in alike.items():
        yield f"{', '.join(names)}: {pulls}."


def _pulls(layout: Layout, system: kinds.System) -> str:
    tendon = layout.tendon
    first = kinds.STRESS.show(jacking_stress(tendon), system)
    if has_second_jack(tendon):
        second = kinds.STRESS.show(second_jacking_stress(tendon), system)
        first += f" at the {layout.jacks[0]} end and {second} at the {layout.jacks[1]}"
    later = (
        f"{kinds.STRESS.show(jacking_stress(tendon, pull), system)} at {kinds.AGE.show(pull.age, system)}"
        for pull in tendon.restressing
    )
    return ", then ".join([f"jacked to {first}", *later])


def _temporary_note(layouts: Sequence[Layout]) -> Iterator[str]:
    if names := [layout.name for layout in layouts if layout.tendon.removed_age is not None]:
        yield f"Temporary tendons are kept as they are, and add nothing to the effective force: {', '.join(names)}."
