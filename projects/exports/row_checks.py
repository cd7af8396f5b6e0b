"""What a row of a project file must hold before pages and sheets can rely on it."""

import hashlib
from collections.abc import Callable
from typing import Any

from jsonschema_rs import Draft202012Validator, ValidationError

from losses import InputError
from losses.result.types import MemberResult
from losses.site.calibration import read_calibration
from losses.site.entries import Setup, SiteReading
from losses.tendon_schedule import ScheduleResult
from projects.errors import Refusal
from projects.exports.stored_result import result_validator
from projects.exports.tendon_schedule_checks import fault_of, schedule_validator
from projects.exports.unpacking import Values
from projects.jobs.calculators import calculator_of
from projects.limits import check_size, check_storable
from projects.models import MemberKind, Status
from reports.common.silhouette import supports_of
from reports.drawings.member import elevation_svg, section_svg
from reports.drawings.plan import plan_svg
from reports.drawings.stages import stage_strip
from reports.drawings.strands import strands_svg
from reports.tables.reactions import COMPONENTS
from reports.tables.tendon_schedule import elongation_list, marks_table, shared_inputs


def check(model_name: str, values: Values) -> None:
    """Raises `Refusal`. A run's result is checked apart, since its format depends on its member."""
    for name, value in values.items():
        # A run's document holds the shared section and tendons, one level deeper than they were saved.
        check_storable(value, name, depth=-1 if model_name == "Run" else 0)
    require(bool(values.get("name", "unnamed").strip()), "its name is empty")
    if model_name in _CHECKS:
        _CHECKS[model_name](values)


def require(holds: bool, cause: str) -> None:
    if not holds:
        raise Refusal("", cause)


def _objects(value: Any, **keys: type) -> bool:
    return isinstance(value, list) and all(
        isinstance(item, dict) and all(key in item and isinstance(item[key], kind) for key, kind in keys.items())
        for item in value
    )


def _document(document: Any) -> None:
    require(isinstance(document, dict), "its document is not an object")
    check_size(document)


def _member(values: Values) -> None:
    _member_document(values)
    shares = values["section"] is not None or values["layout"] is not None
    require(values["kind"] == MemberKind.MEMBER or not shares, "a tendon schedule shares no section or layout")


def _member_document(values: Values) -> None:
    require(isinstance(values["document"], dict), "its document is not an object")
    # Saving adds the name after it has counted the values.
    check_size({key: value for key, value in values["document"].items() if key != "name" or not isinstance(value, str)})


def _layout(values: Values) -> None:
    require(_objects(values["tendons"]), "its tendons are not a list")
    check_size({"tendons": values["tendons"]})


def _run(values: Values) -> None:
    document = values["document"]
    require(isinstance(document, dict), "its document is not an object")
    # A run of a draft may have been refused as too large. Each of its parts is no larger than can be saved.
    _member_document(
        values | {"document": {key: value for key, value in document.items() if key not in ("section", "tendons")}}
    )
    check_size({"tendons": document.get("tendons")})
    section = document.get("section")
    check_size(section if isinstance(section, dict) else {"section": section})
    require(isinstance(document.get("name"), str), "its document has no name")
    require(_objects(values["problems"], path=str, message=str), "its problems are not a list")
    has_result = values["result"] is not None
    require((values["status"] == Status.FINISHED) == has_result, "its result does not suit its status")


def check_result(kind: str, document: dict[str, Any], result: Any) -> None:
    """Raises `Refusal`. It does not show that a result is right: only calculating again does."""
    if kind == MemberKind.TENDON_SCHEDULE:
        _schedule_result(document, result)
    else:
        _member_result(result)
    check_storable(calculator_of(kind).summarise(result))


def _member_result(result: MemberResult) -> None:
    _require_schema(result_validator(), result)
    require(_cites_its_own_sources(result), "its result cites a source that it does not list")
    require(_stages_fit(result), "its stages do not fit its supports, joints, tendons or stations")
    for draw in (section_svg, elevation_svg, strands_svg, plan_svg):  # the schema does not look inside the geometry
        draw(result["geometry"], result["units"])
    stage_strip(result)


def _schedule_result(document: dict[str, Any], result: ScheduleResult) -> None:
    _require_schema(schedule_validator(), result)
    fault = fault_of(document, result)
    require(not fault, fault)
    # The list shows the document beside the result, so that must be readable too.
    elongation_list(result)
    shared_inputs(document, result)
    marks_table(document)


def _require_schema(validator: Draft202012Validator, result: Any) -> None:
    try:
        validator.validate(result)
    except ValidationError as fault:
        raise Refusal("", f"its result is wrong at {_json_path(fault.instance_path)}") from None


def _json_path(steps: list[str | int]) -> str:
    return "$" + "".join(f"[{step}]" if isinstance(step, int) else f".{step}" for step in steps)


def _cites_its_own_sources(result: MemberResult) -> bool:
    cited = {check.get("source") for check in result["checks"]} | {step.get("source") for step in result["steps"]}
    return cited <= {None, *range(len(result.get("sources", [])))}


def _stages_fit(result: MemberResult) -> bool:
    if "stages" not in result and "reactions" not in result:
        return True
    geometry = result["geometry"]
    supports = len(supports_of(geometry))
    reactions = result["reactions"]
    fits = [bool(result["stages"]), len(reactions["transfer"]) == len(reactions["final"]) == supports]
    for stage in result["stages"]:
        along = [stage["force"], *stage["concrete"].values(), stage["deflection"] or result["x"]]
        fits += [len(values) == len(result["x"]) for values in along]
        fits += [len(stage[each.key]) == supports for each in COMPONENTS if each.key in stage]
        fits.append(set(stage["supports"]) <= set(range(supports)))
        fits.append(set(stage["open_joints"]) <= set(range(len(geometry.get("joints", [])))))
        fits.append(set(stage["tendons"]) <= set(range(len(geometry["tendons"]))))
    return all(fits)


def _sheet(values: Values) -> None:
    whole = values["pdf"].startswith(b"%PDF") and hashlib.sha256(values["pdf"]).hexdigest() == values["sha256"]
    require(whole, "its PDF does not match its checksum")


def _jack(values: Values) -> None:
    try:
        read_calibration(values["calibration"])
    except InputError as error:
        raise Refusal("", error.problems[0]["message"]) from None


def _entry(kind: type[Setup] | type[SiteReading], values: Values) -> None:
    require(isinstance(values["values"], dict), "its values are not an object")
    if problems := kind.read(values["values"])[1]:
        raise Refusal("", problems[0]["message"])


def _range(values: Values) -> None:
    require(0 < values["tolerance_percent"] < 100, "its range is not a percentage")


def _reading(values: Values) -> None:
    _entry(SiteReading, values)
    if values["tolerance_percent"] is not None:
        _range(values)


_CHECKS: dict[str, Callable[[Values], None]] = {
    "Section": lambda values: _document(values["definition"]),
    "Layout": _layout,
    "Member": _member,
    "Run": _run,
    "IssuedSheet": _sheet,
    "SiteSettings": _range,
    "Jack": _jack,
    "StressingSetup": lambda values: _entry(Setup, values),
    "StressingReading": _reading,
    "AuditEntry": lambda values: require(_objects(values["changes"], path=str), "its changes are not a list"),
}
