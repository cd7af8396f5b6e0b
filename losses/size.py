"""What sets the work of a member, counted in a document that has not been read.

A draft, or anything else, has a size too: what cannot be read counts as absent. Positions and ages are told apart by
how they are typed, so a count may be too high.
"""

from collections.abc import Hashable, Iterable, Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from losses.methods.method import Method
from losses.methods.registry import METHODS
from losses.methods.time_step.options import TimeStepOptions, Uncertainty
from losses.staging.stations import PANELS_A_TAPER
from losses.validation.limits import MAX_VALUES, count_values

_PANELS_A_SPAN = 10
#: No count of a document that can be calculated comes near this.
_GREATEST = 10**6


@dataclass(frozen=True)
class Size:
    method: Method | None = None
    values: int = 0
    #: Of the grid, before it is refined.
    panels: int = 0
    #: Whether the section changes, or the structure has joints or temporary supports.
    intricate: bool = False
    supports: int = 0
    #: The entries in `tendons`; and the pulls of them all, counting each one's `number`.
    tendons: int = 0
    pulls: int = 0
    #: Each live load is put on each span by itself.
    live_cases: int = 0
    #: The different ages at which something happens, and those at which supports or joints change.
    ages: int = 0
    changes: int = 0
    #: Of time-step analysis. `tests` are the readings to which creep and shrinkage are fitted.
    steps: int = 0
    samples: int = 0
    tests: int = 0

    @property
    def stations(self) -> int:
        return 2 * self.panels * max(self.method.refinement if self.method else 1, 1 + self.intricate)


def size_of(document: Any) -> Size:
    """It takes milliseconds, and never raises."""
    values = count_values(document)
    if not isinstance(document, dict) or values > MAX_VALUES:
        return Size()  # it is refused at once
    options = _part(document, "method")
    name = options.get("name")
    method = METHODS.get(name) if isinstance(name, str) else None
    in_steps = method is not None and method.options is TimeStepOptions
    model = _part(options, "model")
    tendons = _parts(document, "tendons")
    loads = _parts(document, "loads")
    changes = _given([*_parts(document, "supports"), *_parts(document, "joints")], "from_age", "until_age")
    ages = changes | _given(_parts(document, "supports"), "settlement_age") | _given(loads, "age")
    ages |= _given([*tendons, *_all(tendons, "restressing")], "age", "removed_age")
    ages |= _given([_part(document, "deck")], "age", "composite_age")
    return Size(
        method=method,
        values=values,
        panels=_panels(document),
        intricate=bool(changes or _list(document, "joints") or _list(document, "section_changes")),
        supports=len(_list(document, "supports")),
        tendons=len(tendons),
        pulls=sum(_count(tendon.get("number"), 1) * (1 + len(_list(tendon, "restressing"))) for tendon in tendons),
        live_cases=sum(load.get("kind") == "live" for load in loads) * _spans(document),
        ages=1 + len(ages),
        changes=len(changes),
        steps=_count(options.get("steps"), TimeStepOptions.model_fields["steps"].default) if in_steps else 0,
        samples=_samples(options) if in_steps else 0,
        tests=len(_list(model, "creep_tests")) + len(_list(model, "shrinkage_tests")),
    )


def _panels(document: Mapping[str, Any]) -> int:
    """As `staging.stations` lays them out: at the tenth points, and wherever something has a corner."""
    tendons = _parts(document, "tendons")
    loads = _parts(document, "loads")
    spans = _spans(document)
    tables = [*(_list(load, "moments") for load in loads), _list(_part(document, "given"), "relaxation")]
    positions = _given(_all(tendons, "profile"), "x") | _given(loads, "from", "to", "at")
    positions |= _given([*_parts(document, "joints"), *_parts(document, "plan")], "at", "from", "to")
    positions |= _typed(row[0] for table in tables for row in table if isinstance(row, list | tuple) and row)
    positions |= _typed(_list(document, "report_at"))
    inflections = _given([_part(tendon, "drape") for tendon in tendons], "inflection")
    curves = [change.get("curve") for change in _parts(document, "section_changes")]
    of_sections = sum(1 if curve in (None, "step") else PANELS_A_TAPER for curve in curves)
    # The set of each pull, or a transfer length, may end at a place of its own.
    of_tendons = sum(1 + len(_list(tendon, "restressing")) for tendon in tendons)
    return spans * (_PANELS_A_SPAN + 2 * len(inflections)) + len(positions) + of_sections + of_tendons


def _spans(document: Mapping[str, Any]) -> int:
    return max(len(_list(document, "supports")) - 1, 1)


def _samples(options: Mapping[str, Any]) -> int:
    if options.get("uncertainty") is None:
        return 0
    return _count(_part(options, "uncertainty").get("samples"), Uncertainty.model_fields["samples"].default)


def _count(given: Any, default: int) -> int:
    """A number may be typed as text. One that would be refused counts as the default."""
    try:
        number = float(given)
    except (TypeError, ValueError, OverflowError):
        return default
    return int(number) if 1 <= number <= _GREATEST else default


def _part(parent: Mapping[str, Any], key: str) -> Mapping[str, Any]:
    found = parent.get(key)
    return found if isinstance(found, dict) else {}


def _list(parent: Mapping[str, Any], key: str) -> list[Any] | tuple[Any, ...]:
    found = parent.get(key)
    return found if isinstance(found, list | tuple) else []


def _parts(parent: Mapping[str, Any], key: str) -> list[Mapping[str, Any]]:
    return [item for item in _list(parent, key) if isinstance(item, dict)]


def _all(parents: Iterable[Mapping[str, Any]], key: str) -> Iterator[Mapping[str, Any]]:
    return (item for parent in parents for item in _parts(parent, key))


def _given(parts: Iterable[Mapping[str, Any]], *keys: str) -> set[Hashable]:
    """The different values that the parts give for these keys."""
    return _typed(part.get(key) for part in parts for key in keys)


def _typed(values: Iterable[Any]) -> set[Hashable]:
    return {value for value in values if isinstance(value, str | int | float)}
