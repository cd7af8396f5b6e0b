"""How to read the compared figures of a member whose tendons are not all pulled once and kept."""

from collections.abc import Callable, Iterator

from losses.document.tendon import Tendon
from losses.geometry.tendons import jacking_stress, second_jacking_stress
from losses.validation.advice.wording import named
from losses.validation.reader import Reading

_NOTES: dict[str, Callable[[Tendon], bool]] = {
    "the losses count from the last pull, which makes up for those before it.": lambda tendon: bool(tendon.restressing),
    "the losses count from the greater of the two jacks, and friction includes their difference.": lambda tendon: (
        not tendon.restressing and second_jacking_stress(tendon) != jacking_stress(tendon)
    ),
    "temporary, and so left out of the means and of the final force.": lambda tendon: tendon.removed_age is not None,
}


def notes(reading: Reading) -> Iterator[str]:
    for note, applies in _NOTES.items():
        if names := [layout.name for layout in reading.layouts if applies(layout.tendon)]:
            yield f"{named('Tendon', names)}: {note}"
    if reading.options.transformed_section:
        yield "Every method takes the transformed section, as the member asks."
