"""What a checker asks first. The sheet prints it as page one, and a page can show the same."""

from dataclasses import dataclass
from itertools import accumulate

from losses.result.types import ENDS, MemberResult
from reports.common.curves import composite_deflections, deflections, is_nil
from reports.common.headline import summarise
from reports.common.labels import DECK_STAGES
from reports.common.member import camber_stations, camber_text, station_name
from reports.common.notation import counted, quantity, significant, trimmed
from reports.common.remarks import earlier_engine_notice, warnings_of
from reports.common.stages import is_built_in_stages
from reports.common.supports import support_positions, supports_move
from reports.common.temporary_tendons import is_temporary, lasting_area
from reports.common.verdict import ShownVerdict, verdict_of
from reports.tables.checks import CheckRow, rows_by_urgency
from reports.tables.composite import camber_table
from reports.tables.ledger import LedgerRow, ledger_rows
from reports.tables.results import elongations
from reports.tables.table import Table

#: Of the final force.
_NEGLIGIBLE = 1e-4


@dataclass(frozen=True)
class Tile:
    label: str
    value: str
    #: Where the value is found, and anything else that qualifies it.
    detail: str


@dataclass(frozen=True)
class Summary:
    #: The governing station, and why it governs.
    station: str
    reason: str
    #: How to read the leading figures of a real structure, such as one with temporary tendons; else empty.
    basis: str
    #: A sentence on the greatest moment that creep redistributes, where the structure changes under load; else empty.
    redistribution: str
    #: The leading figures of the whole member. A pretensioned member's begin with its camber.
    tiles: list[Tile]
    ledger: list[LedgerRow]
    #: At each jack, for the post-tensioned tendons.
    elongations: Table | None
    #: By stage, for a member with a deck.
    camber: Table | None
    verdict: ShownVerdict
    #: The checks that fail, and then that of each kind which is nearest to its limit.
    governing: list[CheckRow]
    warning_count: int
    #: A sentence on the model and the final age, for a member that was followed through time; else empty.
    model: str
    #: A notice for a run of an earlier engine; else empty.
    earlier_engine: str

    @property
    def warnings(self) -> str:
        return counted(self.warning_count, "warning") if self.warning_count else "No warnings"


def summary_of(result: MemberResult) -> Summary:
    return Summary(
        station=f"x = {trimmed(result['governing']['x'])} {result['units']['position']}",
        reason=result["governing"]["reason"].removesuffix("."),
        basis=summary_basis(result),
        redistribution=_redistribution(result),
        tiles=[*_camber_tiles(result), *_prestress_tiles(result)],
        ledger=ledger_rows(result),
        elongations=elongations(result, narrow=True),
        camber=camber_table(result),
        verdict=verdict_of(result),
        governing=_governing(result),
        warning_count=len(warnings_of(result)),
        model=_model(result),
        earlier_engine=earlier_engine_notice(result),
    )


def summary_basis(result: MemberResult) -> str:
    tendons = result["tendons"]
    sentences = []
    if any(map(is_temporary, tendons)):
        sentences.append("Temporary tendons count in the forces until they are removed.")
        sentences.append("They count in a stress or a loss only where no other tendon reaches.")
    if is_built_in_stages(result) and _stressed_later(result):
        sentences.append("Tendons are stressed at different ages, and each counts at its own “jacking” and “transfer”.")
    if any("earlier_pulls" in tendon for tendon in tendons):
        sentences.append(
            "A restressed tendon’s losses count from its last pull, which is its “jacking” and “transfer”."
        )
    if any("jacking_at_ends" in tendon for tendon in tendons):
        sentences.append("Where two jacks differ, the losses count from the greater stress.")
    if tension := _restraint_tension(result):
        size = quantity(tension, result["units"]["force"])
        sentences.append(f"The force is that of the tendons. In the end, the supports take as much as {size} of it.")
    if _leads_with_camber(result) and supports_move(result):
        sentences.append("Camber is measured from the shape as cast, and not from the supports.")
    return " ".join(sentences)


def _stressed_later(result: MemberResult) -> bool:
    first, *later = result["stages"]
    return any(not set(stage["tendons"]) <= set(first["tendons"]) for stage in later if stage["age"] != first["age"])


def _restraint_tension(result: MemberResult) -> float:
    """The greatest final tension that supports put into the member by holding it against sliding."""
    final = result["stages"][-1] if result.get("stages") else None
    if not final or "horizontal_reactions" not in final:
        return 0.0
    from_the_left = sorted(zip(support_positions(result), final["horizontal_reactions"], strict=True))
    tension = -min(accumulate(force for _, force in from_the_left))
    return tension if tension > _NEGLIGIBLE * max(final["force"]) else 0.0


def _redistribution(result: MemberResult) -> str:
    moments = result.get("redistribution")
    if not moments or is_nil(moments):
        return ""
    at = max(range(len(moments)), key=lambda station: round(abs(moments[station]), 6))
    sense = "sagging" if moments[at] > 0 else "hogging"
    size = quantity(abs(moments[at]), result["units"]["moment"])
    return f"Creep and shrinkage on the changed structure add a {sense} moment of {size} at {station_name(result, at)}."


def _leads_with_camber(result: MemberResult) -> bool:
    return any(tendon["system"] == "pretensioned" for tendon in result["tendons"])


def _governing(result: MemberResult) -> list[CheckRow]:
    """The steel is always near its limits, and must not crowd out the concrete. A run of engine 0.1 has no kinds."""
    rows = []
    kinds: set[object] = {None}
    for row in rows_by_urgency(result):
        check = result["checks"][row.index]
        # A check without a utilisation, such as decompression, cannot be ranked against others of its kind.
        kind = (check["kind"], check["sense"], check["utilisation"] is None) if "kind" in check else None
        if not row.passed or kind not in kinds:
            rows.append(row)
        kinds.add(kind)
    return rows


def _camber_tiles(result: MemberResult) -> list[Tile]:
    """At release, and then at erection if there is a deck, or else at the final age."""
    if not _leads_with_camber(result):
        return []
    stages = {"Camber at release": result["deflection"]["transfer"], "Final camber": deflections(result).get("Final")}
    if (composite := result.get("composite")) and (
        erection := composite_deflections(composite).get(DECK_STAGES["before_deck"])
    ):
        stages = {"Camber at release": result["deflection"]["transfer"], "Camber at erection": erection}
    at = max(camber_stations(result), key=lambda station: abs(result["deflection"]["transfer"][station]))
    unit = result["units"]["length"]
    return [
        Tile(label, camber_text(values[at], unit), f"at {station_name(result, at)}")
        for label, values in stages.items()
        if values
    ]


def _prestress_tiles(result: MemberResult) -> list[Tile]:
    units = result["units"]
    headline = summarise(result)
    governing = f"at {station_name(result, result['governing']['index'])}"
    tiles = [
        Tile("Total loss", quantity(headline["total_loss"], units["stress"]), governing),
        Tile("Final force", quantity(headline["final_force"], units["force"]), governing),
    ]
    area = lasting_area(result)
    losses = {
        at: loss for at, loss in enumerate(result["combined"]["losses"]["total"]) if loss is not None and area[at]
    }
    if losses:
        at = max(losses, key=lambda station: round(losses[station], 6))
        tiles.append(Tile("Greatest loss", quantity(losses[at], units["stress"]), f"at {station_name(result, at)}"))
    if (x := headline["least_force_x"]) is not None:
        where = f"at {station_name(result, result['x'].index(x))}"
        tiles.append(Tile("Least final force", quantity(headline["least_force"], units["force"]), where))
    return tiles


def elongation_tile(result: MemberResult) -> Tile | None:
    """The least and the greatest elongation of a post-tensioned tendon. None if there is no such tendon."""
    jacked = [tendon for tendon in result["tendons"] if tendon["system"] != "pretensioned"]
    totals = [sum(tendon["elongation"][end] or 0 for end in ENDS) for tendon in jacked]
    if not any(totals):
        return None
    figures = " to ".join(dict.fromkeys(significant(total) for total in (min(totals), max(totals))))
    last = ", last pull" if any("earlier_pulls" in tendon for tendon in jacked) else ""
    return Tile("Elongation", f"{figures} {result['units']['length']}", f"both ends, before seating{last}")


def _model(result: MemberResult) -> str:
    history = result.get("history")
    if not history:
        return ""
    model = f"Creep and shrinkage are by {history['model']}. " if "model" in history else ""
    return f"{model}The final age is {trimmed(history['age'][-1])} d."
