"""Stresses against their limits: the concrete at each checked stage, and the steel of a tendon.

A run of engine 0.1 has no `checked_stages` and no kinds of check, so its charts have no limits.
"""

import re
from collections.abc import Sequence
from dataclasses import replace

from losses.result.types import Along, CheckedStage, CheckResult, Fibre, MemberResult, Sense, TendonResult
from losses.words import capitalised
from reports.charts.chart import HEAVY, PENS, Axis, Chart, Limit, Pen, Series
from reports.charts.elevation import along_member
from reports.common.checks import failed_checks, signed, signed_sense
from reports.common.curves import coincide
from reports.common.labels import FIBRES
from reports.common.notation import significant

#: The stage's limits are those of the member's own concrete, so a deck's fibres do not stand beside them.
_FIBRE_PENS: dict[Fibre, Pen] = {"top": PENS[3], "bottom": replace(HEAVY, width=2.0)}
#: How the name of a check of the member's top or bottom fibre starts.
_OF_A_FIBRE = "Concrete "
_AT_THE_JACK = "stress at the jack"
#: Of the member's length: how far the stroke of a local limit reaches to each side.
_STROKE = 0.05


def stage_charts(result: MemberResult) -> list[Chart]:
    """One chart with a panel for each stage that has its stresses along the member, or no chart if none has."""
    panels = [stage_panel(result, stage) for stage in result.get("checked_stages", []) if "along" in stage]
    return [replace(panels[0], below=panels[1:])] if panels else []


def with_tendon_limits(chart: Chart, result: MemberResult, tendon: TendonResult) -> Chart:
    """Add the limit at the jack, and each limit that this tendon breaks, with a mark where it does."""
    limits = []
    failures = []
    for check in result["checks"]:
        name, _, what = check["name"].rpartition(": ")
        if check.get("kind") != "tendon" or name != tendon["name"]:
            continue
        where = re.sub(r", (pull \d+)$", r" (\1)", what.removeprefix("stress "))
        label = f"{where} {significant(check['limit'])}"
        if what == _AT_THE_JACK:
            limits.append(Limit(label, result["x"], [check["limit"]] * len(result["x"]), "max"))
        elif not check["passed"]:
            limits.append(_local_limit(result, check, label))
        if not check["passed"]:
            failures.append((check["x"], check["value"]))
    return replace(chart, limits=limits, failures=failures)


def stage_panel(result: MemberResult, stage: CheckedStage) -> Chart:
    x = result["x"]
    along = stage["along"]
    series = []
    for fibre, pen in _FIBRE_PENS.items():
        least = along["least"][fibre]
        greatest = along["greatest"][fibre]
        series.append(
            Series(FIBRES[fibre].capitalize(), x, least, pen, None if coincide(least, greatest) else greatest)
        )
    limits = [
        *_limit("compression", x, along["compression_limit"], "max"),
        *_limit("tension", x, along["tension_limit"], "min"),
    ]
    failed = _failed_at(result, stage)
    # The checks of the deck, of decompression and at the centroid have limits of their own.
    elsewhere = {_subject(check): check for check in failed if not check["name"].startswith(_OF_A_FIBRE)}
    for subject, check in elsewhere.items():
        limits.append(_local_limit(result, check, f"{subject} {significant(signed(check, check['limit']))}"))
    axis = Axis("Compression +", result["units"]["stress"], holds_zero=True)
    chart = along_member(result, "concrete-stages", "Concrete stresses against their limits", axis, series)
    return replace(chart, limits=limits, failures=_marks(stage, failed), heading=_heading(stage))


def _failed_at(result: MemberResult, stage: CheckedStage) -> list[CheckResult]:
    return [
        check
        for check in failed_checks(result)
        if check["stage"] == stage["name"] and check["kind"] in ("compression", "tension")
    ]


def _marks(stage: CheckedStage, failed: Sequence[CheckResult]) -> list[tuple[float, float]]:
    failures = [(check["x"], signed(check, check["value"])) for check in failed]
    # A fibre may be beyond its limit here although its check is listed at a worse stage.
    for kind, extreme in (("compression", stage["compression"]), ("tension", stage["tension"])):
        is_listed = any(check["name"].startswith(f"{_OF_A_FIBRE}{kind}") for check in failed)
        if extreme and not extreme["passed"] and not is_listed:
            failures.append((extreme["x"], extreme["stress"]))
    return failures


def _limit(kind: str, x: Sequence[float], values: Along | None, sense: Sense) -> list[Limit]:
    if values is None:
        return []
    figures = dict.fromkeys(significant(value) for value in sorted((min(values), max(values)), key=abs))
    return [Limit(f"{kind} {' to '.join(figures)}", x, values, sense)]


def _local_limit(result: MemberResult, check: CheckResult, name: str) -> Limit:
    length = result["x"][-1]
    ends = [max(check["x"] - _STROKE * length, 0.0), min(check["x"] + _STROKE * length, length)]
    return Limit(name, ends, [signed(check, check["limit"])] * 2, signed_sense(check), is_local=True)


def _subject(check: CheckResult) -> str:
    """The check's name up to its stage or its load, such as "deck compression"."""
    return re.split(rf" (?:{re.escape(check['stage'])}|under|after)", check["name"])[0].lower()


def _heading(stage: CheckedStage) -> str:
    name = stage["name"] if stage["compression"] or stage["tension"] else f"{stage['name']}: not checked"
    return capitalised(name)
