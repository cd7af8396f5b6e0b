"""The document's JSON Schema, read into a tree of fields that the rest of the editor walks."""

import json
from dataclasses import dataclass, field, replace
from functools import cache
from typing import Any, Literal

import losses
from losses.words import capitalised

Schema = dict[str, Any]
Kind = Literal["constant", "text", "number", "quantity", "choice", "group", "pair", "list", "mapping", "either"]


@dataclass(frozen=True)
class FieldChoice:
    value: Any
    label: str
    description: str = ""
    #: Of a method: the code to which it checks a member, by the name of its material model. "" stands for any other.
    check_codes: dict[str, str] = field(default_factory=dict)

    @property
    def text(self) -> str:
        return text_of(self.value)


@dataclass(frozen=True)
class Field:
    """One value of the document.

    A `pair` is a row of fixed length such as [z, y]; a `mapping` is a list of (key, value) pairs that is stored as
    an object; an `either` holds a single value or a table of them.
    """

    kind: Kind
    key: str
    slot: str  # its name in the form: the key, unless two alternatives of a oneOf give the key different meanings
    title: str
    description: str = ""
    required: bool = False
    default: Any = None
    units: dict[str, str] = field(default_factory=dict)
    fraction: bool = False
    typical: dict[str, str] = field(default_factory=dict)
    choices: tuple[FieldChoice, ...] = ()
    suggestions: tuple[str, ...] = ()
    when: dict[str, list[str]] = field(default_factory=dict)  # slot of a sibling: the texts for which this applies
    offered: dict[str, list[str]] = field(default_factory=dict)  # as `when`, but only while it is empty
    methods: tuple[str, ...] = ()
    check_codes: tuple[str, ...] = ()  # it applies only to a member that is checked to one of these
    advanced: bool = False
    least_rows: int = 0  # of a list that is given
    children: tuple["Field", ...] = ()

    @property
    def is_single(self) -> bool:
        """Whether one input holds it."""
        return self.kind in ("text", "number", "quantity", "choice")

    @property
    def is_list(self) -> bool:
        return self.kind in ("list", "mapping")

    @property
    def item(self) -> "Field":
        """The field of each row of a list."""
        return self.children[0]

    def child(self, slot: str) -> "Field":
        return {child.slot: child for child in self.children}[slot]

    def only(self, *keys: str) -> "Field":
        return replace(self, children=tuple(child for child in self.children if child.key in keys))


def text_of(value: Any) -> str:
    """A JSON value as the text of an input."""
    if value is None:
        return ""
    return value if isinstance(value, str) else json.dumps(value)


@cache
def member_fields() -> Field:
    root = fields_of(losses.document_schema())
    children = (replace(child, kind="constant") if child.key == "format" else child for child in root.children)
    return replace(root, children=tuple(children))


def fields_of(schema: Schema) -> Field:
    return _read(schema, "", schema.get("$defs", {}), required=True)


def _resolve(schema: Schema, definitions: Schema) -> Schema:
    if "$ref" not in schema:
        return schema
    own = {key: value for key, value in schema.items() if key != "$ref"}
    return _resolve(definitions[schema["$ref"].rpartition("/")[2]], definitions) | own


def _read(schema: Schema, key: str, definitions: Schema, required: bool = False) -> Field:
    schema = _resolve(schema, definitions)
    typical = schema.get("x-typical", {})
    base = Field(
        kind="text",
        key=key,
        slot=key,
        title=schema.get("title") or key.replace("_", " ").capitalize(),
        description=schema.get("description", ""),
        required=required or schema.get("x-required", False),
        default=schema.get("default"),
        units=schema.get("x-units", {}),
        fraction=schema.get("x-fraction", False),
        typical=typical if isinstance(typical, dict) else {"si": typical, "us": typical},
        suggestions=tuple(schema.get("x-suggestions") or schema.get("x-words", ())),
        when=_texts(schema.get("x-when", {})),
        offered=_texts(schema.get("x-offered", {})),
        methods=tuple(schema.get("x-methods", ())),
        check_codes=tuple(schema.get("x-check-codes", ())),
        advanced=schema.get("x-advanced", False),
        least_rows=schema.get("minItems", 0),
    )
    if "x-table" in schema:
        inner = {"required": False, "when": {}, "methods": (), "check_codes": (), "advanced": False}
        value = replace(_single(base, schema), slot="value", **inner)  # type: ignore[arg-type]
        table = _read(schema["x-table"] | {"title": f"{base.title} as a table"}, "table", definitions)
        return replace(base, kind="either", children=(value, table))
    if "oneOf" in schema:
        return _alternatives(base, [_resolve(option, definitions) for option in schema["oneOf"]], definitions)
    if "properties" in schema:
        return replace(base, kind="group", children=_properties(schema, definitions))
    if isinstance(schema.get("additionalProperties"), dict):
        names = _read({"title": "Name"} | schema.get("propertyNames", {}), "0", definitions, required=True)
        values = _read({"title": "Value"} | schema["additionalProperties"], "1", definitions, required=True)
        return replace(base, kind="mapping", children=(Field("pair", "", "", "Row", children=(names, values)),))
    if "prefixItems" in schema:
        cells = (_read(item, str(i), definitions, required=True) for i, item in enumerate(schema["prefixItems"]))
        return replace(base, kind="pair", children=tuple(cells))
    if "items" in schema:
        item = _read(schema["items"], "", definitions)
        if item.is_single:
            item = replace(item, units=item.units or base.units, description=f"{item.description} {base.description}")
        return replace(base, kind="list", children=(item,))
    return _single(base, schema)


def _texts(condition: dict[str, list[Any]]) -> dict[str, list[str]]:
    return {sibling: [text_of(value) for value in values] for sibling, values in condition.items()}


def _properties(schema: Schema, definitions: Schema) -> tuple[Field, ...]:
    required = schema.get("required", ())
    return tuple(_read(child, key, definitions, key in required) for key, child in schema["properties"].items())


def _single(base: Field, schema: Schema) -> Field:
    if "const" in schema:
        return replace(base, kind="constant", default=schema["const"])
    if "enum" in schema:
        labels = schema.get("x-labels", {})
        choices = tuple(FieldChoice(value, labels.get(text_of(value)) or _label(value)) for value in schema["enum"])
        return replace(base, kind="choice", choices=choices)
    types = {option.get("type") for option in schema.get("anyOf", [schema]) if isinstance(option.get("type"), str)}
    if types == {"boolean"}:
        return replace(base, kind="choice", choices=(FieldChoice(False, "No"), FieldChoice(True, "Yes")))
    if base.units:
        return replace(base, kind="quantity")
    return replace(base, kind="number") if types & {"number", "integer"} else base


def _label(value: Any) -> str:
    words = text_of(value).replace("-", " ")
    return capitalised(words)


def _alternatives(base: Field, options: list[Schema], definitions: Schema) -> Field:
    """A oneOf as one group: a choice of name, and each option's fields applying when that name is chosen.

    A field that is the same in several alternatives is asked once, so its value carries over between them.
    """
    choices = []
    shared: list[tuple[Field, list[str]]] = []
    slots: dict[tuple[str, str], str] = {}
    for option in options:
        name = option["properties"]["name"]["const"]
        codes = {"": option.get("x-check-code", ""), **option.get("x-check-code-by-model", {})}
        choices.append(FieldChoice(name, option.get("title", name), option.get("description", ""), codes))
        for child in _properties(option, definitions):
            if child.key == "name":
                continue
            when, offered = (
                {slots.get((name, sibling), sibling): texts for sibling, texts in condition.items()}
                for condition in (child.when, child.offered)
            )
            child = replace(child, when=when, offered=offered)
            same = next((pair for pair in shared if replace(pair[0], slot=child.key) == child), None)
            if same is None:
                taken = any(other.key == child.key for other, _ in shared)
                same = (replace(child, slot=f"{child.key}-{len(shared)}" if taken else child.key), [])
                shared.append(same)
            same[1].append(name)
            slots[name, child.key] = same[0].slot
    selector = Field("choice", "name", "name", base.title, base.description, base.required, choices=tuple(choices))
    children = (replace(child, when=child.when | {"name": names}) for child, names in shared)
    return replace(base, kind="group", children=(selector, *children))
