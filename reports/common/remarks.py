"""What a result says in words: its warnings, its defaults, and whether an earlier engine made it."""

from losses.result.types import MemberResult
from losses.version import __version__, is_earlier_engine


def warnings_of(result: MemberResult) -> list[str]:
    """Those that need the engineer's action. A run of engine 0.1 lists its defaults among its warnings."""
    return [warning["message"] for warning in result["warnings"] if warning["code"] != "default"]


def defaults_of(result: MemberResult) -> list[str]:
    among_warnings = [warning["message"] for warning in result["warnings"] if warning["code"] == "default"]
    return [*result.get("defaults", []), *among_warnings]


def earlier_engine_notice(result: MemberResult) -> str:
    """Empty for a run of this engine."""
    version = result["engine_version"]
    if not is_earlier_engine(version):
        return ""
    return (
        f"This run was made by an earlier engine, {version}, and keeps its figures. "
        f"Calculate the member again to have those of engine {__version__}."
    )
