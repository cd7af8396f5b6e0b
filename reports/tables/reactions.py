"""What the supports carry. A run of engine 0.1 has no reactions, and so none of these tables."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Literal

from losses.result.types import ConstructionStage, MemberResult, Quantity
from reports.common.curves import Values
from reports.common.notation import decimals_for, fixed, trimmed, unit_text
from reports.common.stages import is_built_in_stages
from reports.common.supports import support_names, support_positions
from reports.tables.stages import numbered_titles
from reports.tables.table import Table

LOADS_NOTE = "Under prestress and permanent loads, without live loads or any load typed as a moment."


@dataclass(frozen=True)
class Component:
    """One of the three things that a support can put on the member."""

    key: Literal["reactions", "support_moments", "horizontal_reactions"]
    #: It says which sense is positive.
    label: str
    quantity: Quantity


UPWARD = Component("reactions", "Upward reaction", "force")
COMPONENTS = (
    UPWARD,
    Component("support_moments", "Clockwise moment on the member", "moment"),
    Component("horizontal_reactions", "Force on the member, to the right", "force"),
)


def components_of(result: MemberResult) -> list[Component]:
    return [each for each in COMPONENTS if any(each.key in stage for stage in result.get("stages", []))]


def carried(stage: ConstructionStage, component: Component) -> list[float | None]:
    """A value for each support of the document, which is None while the support is absent."""
    values = stage.get(component.key) or [0.0] * len(stage["reactions"])
    return [value if index in stage["supports"] else None for index, value in enumerate(values)]


def reaction_tables(result: MemberResult, max_across: int = 9) -> list[Table]:
    """By stage, for a member that is built in stages or restrained; for any other, at transfer and in the end."""
    if "reactions" not in result:
        return []
    components = components_of(result)
    if not is_built_in_stages(result) and len(components) <= 1:
        rows = [result["reactions"]["transfer"], result["reactions"]["final"]]
        return list(_tables(result, UPWARD, ["Transfer", "Final"], rows, max_across))
    titles = numbered_titles(result)
    return [
        table
        for component in components
        for table in _tables(
            result, component, titles, [carried(stage, component) for stage in result["stages"]], max_across
        )
    ]


def _tables(
    result: MemberResult, component: Component, titles: Sequence[str], rows: Sequence[Values], max_across: int
) -> Iterator[Table]:
    """As many tables as the supports need to fit across a page."""
    names = support_names(result)
    positions = support_positions(result)
    order = sorted(range(len(names)), key=positions.__getitem__)
    columns = [(names[index], [row[index] for row in rows]) for index in order]
    notes = []
    if component is UPWARD:
        notes = _notes(rows)
        if len(columns) > 1:
            columns.append(("Sum", [sum(filter(None, row)) for row in rows]))
    decimals = decimals_for(value for row in rows for value in row)
    title = f"{component.label} ({unit_text(result['units'][component.quantity])})"
    count = -(-len(columns) // max_across)
    across = -(-len(columns) // count)
    for start in range(0, len(columns), across):
        chosen = columns[start : start + across]
        cells = [[fixed(value, decimals) for value in values] for _, values in chosen]
        yield Table(
            f"{title}, continued" if start else title,
            ["Stage", *(name for name, _ in chosen)],
            list(zip(titles, *cells, strict=True)),
            " ".join(notes) if start + across >= len(columns) else "",
        )


def _notes(rows: Sequence[Values]) -> list[str]:
    values = [value for row in rows for value in row]
    decimals = decimals_for(values)
    notes = [LOADS_NOTE]
    if None in values:
        notes.append("A dash is a support that is absent.")
    if any(round(value, decimals) < 0 for value in values if value is not None):
        notes.append("A support with a negative reaction holds the member down.")
    return notes


def reactions_of_stage(result: MemberResult, index: int) -> Table:
    """A row for each support, present or not, so that the rows keep their places from stage to stage."""
    stages = result["stages"]
    positions = support_positions(result)
    units = result["units"]
    columns = {f"Support at x ({units['position']})": [trimmed(x) for x in positions]}
    for component in components_of(result):
        decimals = decimals_for(value for stage in stages for value in carried(stage, component))
        label = f"{component.label} ({unit_text(units[component.quantity])})"
        values = carried(stages[index], component)
        columns[label] = ["Absent" if value is None else fixed(value, decimals) for value in values]
    rows = list(zip(*columns.values(), strict=True))
    order = sorted(range(len(rows)), key=positions.__getitem__)
    return Table("Reactions", list(columns), [rows[support] for support in order], LOADS_NOTE)
