"""The base of every part of the document, and the reading of one with all its faults listed."""

import difflib
from collections.abc import Iterator
from functools import cache
from typing import TYPE_CHECKING, Any, ClassVar, Self

from pydantic import (
    BaseModel,
    ConfigDict,
    ValidationError,
    ValidationInfo,
    ValidatorFunctionWrapHandler,
    field_validator,
    model_validator,
)
from pydantic.fields import FieldInfo
from pydantic_core import ErrorDetails

from losses.errors import Problem, problem

MAX_KEYS = 100
_BROKEN = object()


class Unreadable(AttributeError):
    """Raised on touching a field that already has a problem, so that a check which needs it is skipped."""


class Part(BaseModel):
    model_config = ConfigDict(extra="forbid", defer_build=True)

    #: Whether a field that does not apply is an error. Otherwise it is ignored, with a warning.
    refuses_stray_fields: ClassVar[bool] = True

    @model_validator(mode="before")
    @classmethod
    def _prepare(cls, data: Any, info: ValidationInfo) -> Any:
        """A null stands for a field that is left out. An unknown key is given the nearest known one."""
        if not isinstance(data, dict):
            return data
        if len(data) > MAX_KEYS:
            raise ValueError("There are far more keys here than this part has fields.")
        known = _keys(cls)
        if info.context:
            missing = {name: _BROKEN for name, field in known.items() if field.is_required()}
            return missing | {key: value for key, value in data.items() if key in known and value is not None}
        return {
            key: value if key in known else nearest(str(key), list(known))
            for key, value in data.items()
            if value is not None or key not in known
        }

    @field_validator("*", mode="wrap")
    @classmethod
    def _salvage(cls, value: Any, read: ValidatorFunctionWrapHandler, info: ValidationInfo) -> Any:
        if not info.context:
            return read(value)
        try:
            return value if value is _BROKEN else read(value)
        except ValidationError:
            return _BROKEN

    @model_validator(mode="after")
    def _drop_broken(self, info: ValidationInfo) -> Self:
        if info.context:
            for name in [name for name, value in self.__dict__.items() if value is _BROKEN]:
                del self.__dict__[name]
        return self

    if not TYPE_CHECKING:

        def __getattr__(self, name):
            if name.startswith("_"):
                return super().__getattr__(name)
            raise Unreadable(name)

    @classmethod
    def read(cls, data: Any, path: str = "") -> tuple[Self, list[Problem]]:
        """The part and its problems. Where there are any, the fields that have them are `Unreadable`."""
        try:
            return cls.model_validate(data), []
        except ValidationError as error:
            problems = [problem(_path(path, item), _message(item)) for item in error.errors(include_url=False)]
        usable = isinstance(data, dict) and len(data) <= MAX_KEYS
        return cls.model_validate(data if usable else {}, context={"salvage": True}), problems

    def parts(self, path: str = "") -> Iterator[tuple[str, "Part"]]:
        """This part and every readable one inside it, each with the start of its fields' paths."""
        yield path, self
        for name, value in self.__dict__.items():
            if isinstance(value, Part):
                yield from value.parts(f"{path}{name}.")
            elif isinstance(value, list) and value and isinstance(value[0], Part):
                for index, item in enumerate(value):
                    yield from item.parts(f"{path}{name}[{index}].")

    def gives(self, name: str) -> bool:
        """Whether the document has this field, readable or not."""
        return name in self.model_fields_set

    def discard(self, name: str) -> None:
        """Make a field `Unreadable`, once its problem has been reported."""
        self.__dict__.pop(name, None)


@cache
def _keys(part: type[Part]) -> dict[str, FieldInfo]:
    return {field.alias or name: field for name, field in part.model_fields.items()}


def nearest(word: str, known: list[str]) -> str:
    """A sentence that points from a word that is not known to those that are."""
    close = difflib.get_close_matches(word[:100].lower(), known, n=1, cutoff=0.5)
    return f'Did you mean "{close[0]}"?' if close else f"Use one of: {', '.join(known)}."


def _path(start: str, error: ErrorDetails) -> str:
    steps = (f"[{step}]" if isinstance(step, int) else f".{step[:100]}" for step in error["loc"])
    return (start + "".join(steps)).lstrip(".").replace("\x00", "?")


def _message(error: ErrorDetails) -> str:
    context = error.get("ctx", {})
    match error["type"]:
        case "value_error":
            return str(context["error"]).encode(errors="replace").decode().replace("\x00", "?")
        case "missing":
            return "This is missing. Give a value."
        case "extra_forbidden":
            return f"This key is not known. {error['input']}"
        case "literal_error":
            return f"Choose one of {context['expected']}."
        case "too_long":
            return f"There are too many entries. Give at most {context['max_length']}."
        case "too_short":
            return f"There are too few entries. Give at least {context['min_length']}."
        case "model_type" | "dict_type":
            return "Give an object with named fields here."
        case "list_type" | "tuple_type":
            return "Give a list here."
        case "bool_type":
            return "Give true or false."
        case _:
            return f"{error['msg']}."
