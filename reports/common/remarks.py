"""What a result says in words: its warnings, its defaults, and whether an earlier engine made it."""

from losses.result.types import MemberResult
from losses.version import __version__, is_earlier_engine
from reports.common.places import in_words


def warnings_of(result: MemberResult, keep_keys: bool = False) -> list[str]:
    """Those that need the engineer's action. A run of engine 0.1 lists its defaults among its warnings.

    `keep_keys` is for a reader who wrote the document as JSON. Others are shown the form's labels.
    """
    texts = [warning["message"] for warning in result["warnings"] if warning["code"] != "default"]
    return texts if keep_keys else [in_words(text) for text in texts]


def defaults_of(result: MemberResult, keep_keys: bool = False) -> list[str]:
    among_warnings = [warning["message"] for warning in result["warnings"] if warning["code"] == "default"]
    texts = [*result.get("defaults", []), *among_warnings]
    return texts if keep_keys else [in_words(text) for text in texts]


def earlier_engine_notice(result: MemberResult) -> str:
    """Empty for a run of this engine."""
    version = result["engine_version"]
    if not is_earlier_engine(version):
        return ""
    return (
        f"This run was made by an earlier engine, {version}, and keeps its figures. "
        f"Calculate the member again to have those of engine {__version__}."
    )
