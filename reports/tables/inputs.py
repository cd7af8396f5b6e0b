"""The document as it was typed, laid out for print. Labels and order come from the schema alone."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache
from typing import Any

import losses
from losses.document import presets
from reports.common.notation import listed, words
from reports.tables.results import Table

Schema = Mapping[str, Any]
Pair = tuple[str, str]

PAIRS_ACROSS, MOST_ACROSS = 3, 9


@dataclass
class Block:
    """A heading, its single values and its tables."""

    title: str
    pairs: list[Pair] = field(default_factory=list)
    tables: list[Table] = field(default_factory=list)

    @property
    def rows(self) -> list[list[Pair]]:
        return [self.pairs[start : start + PAIRS_ACROSS] for start in range(0, len(self.pairs), PAIRS_ACROSS)]


def input_blocks(document: Mapping[str, Any]) -> list[Block]:
    return _Reader(losses.document_schema()).blocks({k: v for k, v in document.items() if k != "format"})


def resolved(schema: Schema | None, value: Any) -> Schema:
    """The part of the schema that describes `value`, with references followed. None stands for a whole document."""
    reader = _document_reader()
    return reader.schema if schema is None else reader._resolve(schema, value)


def as_typed(value: Any, schema: Schema) -> str:
    return str(schema.get("x-labels", {}).get(value, value)) if "const" in schema else _text(value, schema)


@cache
def _document_reader() -> "_Reader":
    return _Reader(losses.document_schema())


def _holds(value: Any, kind: type) -> bool:
    return isinstance(value, list) and any(isinstance(item, kind) for item in value)


def _is_plain(value: Any) -> bool:
    return not (isinstance(value, dict) or _holds(value, dict) or _holds(value, list))


class _Reader:
    def __init__(self, schema: Schema) -> None:
        self.schema = schema

    def blocks(self, document: Mapping[str, Any]) -> list[Block]:
        member = Block("Member")
        blocks = [member]
        for label, value, schema in self._fields(document, self.schema):
            if _is_plain(value):
                self._add(member, label, value, schema)
            elif _holds(value, dict) and not all(_is_plain(v) for item in value for v in item.values()):
                blocks += self._items(label, value, schema.get("items", {}))
            else:
                blocks.append(Block(label))
                self._add(blocks[-1], "", value, schema)
        return [block for block in blocks if block.pairs or block.tables]

    def _resolve(self, schema: Schema, value: Any) -> Schema:
        if "$ref" in schema:
            schema = {**self.schema["$defs"][schema["$ref"].rpartition("/")[2]], **schema}
        for option in schema.get("oneOf", []) if isinstance(value, dict) else []:
            properties = self._resolve(option, None).get("properties", {})
            if properties.get("name", {}).get("const") == value.get("name"):
                return {**schema, "properties": properties}
        return schema

    def _fields(self, values: Mapping[str, Any], schema: Schema) -> Iterator[tuple[str, Any, Schema]]:
        """Fields in the schema's order, then any that it does not know: nothing typed is left out."""
        properties = self._resolve(schema, values).get("properties", {})
        for key in {**properties, **values}:
            if values.get(key) not in (None, "", [], {}):
                own = self._resolve(properties.get(key, {}), values[key])
                yield own.get("title") or words(key), values[key], own

    def _add(self, block: Block, label: str, value: Any, schema: Schema) -> None:
        if _is_plain(value):
            block.pairs.append((label, _text(value, schema)))
        elif isinstance(value, dict):
            if "preset" in value:
                preset = presets.in_force(value)
                value = value | {"preset": preset and f"{preset.title} ({preset.source})"}
            for name, inner, own in self._fields(value, schema):
                self._add(block, _within(label, name), inner, own)
        elif _holds(value, dict):
            block.tables.append(self._table(label, value, schema.get("items", {})))
        elif all(map(_is_plain, value)):
            columns = schema.get("x-table", schema).get("items", {}).get("prefixItems", [])
            titles = [column.get("title", "") for column in columns] or [""] * len(value[0])
            block.tables.append(Table(label, titles, [[_text(cell, {}) for cell in row] for row in value]))
        else:
            for number, inner in enumerate(value, 1):
                self._add(block, f"{label} {number}", inner, schema.get("items", {}))

    def _table(self, label: str, items: Sequence[Mapping[str, Any]], schema: Schema) -> Table:
        every = {key: value for item in items for key, value in item.items() if value not in (None, "")}
        rows = []
        for item in items:
            rows.append({name: _text(value, own) for name, value, own in self._fields(item, schema)})
        columns = [name for name, _, _ in self._fields(every, schema)]
        columns += [name for name in dict.fromkeys(name for row in rows for name in row) if name not in columns]
        return Table(label, columns, [[row.get(name, "") for name in columns] for row in rows])

    def _items(self, label: str, items: Sequence[Mapping[str, Any]], schema: Schema) -> list[Block]:
        """A block for each item, after one for the values that all of them share."""
        noun = self._resolve(schema, None).get("title", label)
        blocks = []
        for number, item in enumerate(items, 1):
            blocks.append(Block(f"{noun} {number}: {item['name']}" if item.get("name") else f"{noun} {number}"))
            self._add(blocks[-1], "", {key: value for key, value in item.items() if key != "name"}, schema)
        if len(blocks) == 1:
            return blocks
        shared = [pair for pair in blocks[0].pairs if all(pair in block.pairs for block in blocks)]
        for block in blocks:
            block.pairs = [pair for pair in block.pairs if pair not in shared]
        common = Block(f"{label}: common to all {len(blocks)}", shared)
        names = [item.get("name") or f"{noun} {number}" for number, item in enumerate(items, 1)]
        if all(len(block.tables) == 1 for block in blocks):
            common.tables = _side_by_side([block.tables[0] for block in blocks], names)
            for block in blocks if common.tables else []:
                block.tables = []
        return [common, *blocks]


def _side_by_side(tables: Sequence[Table], names: Sequence[str]) -> list[Table]:
    """Tables of one shape as the columns that they share, then a row of each name for each column that differs.

    Empty unless they share their first column, and it is short enough to head the second table.
    """
    first = tables[0]
    if any((t.title, t.columns, len(t.rows)) != (first.title, first.columns, len(first.rows)) for t in tables):
        return []
    columns = [list(zip(*table.rows, strict=True)) for table in tables]
    same = [index for index in range(len(first.columns)) if all(own[index] == columns[0][index] for own in columns)]
    if 0 not in same or len(first.rows) > MOST_ACROSS:
        return []
    shared = Table(first.title, [first.columns[i] for i in same], [[row[i] for i in same] for row in first.rows])
    merged = [shared] if len(same) > 1 or len(same) == len(first.columns) else []
    for index, label in enumerate(first.columns):
        if index not in same:
            owners: dict[tuple[str, ...], list[str]] = {}
            for name, own in zip(names, columns, strict=True):
                owners.setdefault(own[index], []).append(name)
            rows = [[listed(whose), *values] for values, whose in owners.items()]
            merged.append(Table(f"{first.title}: {label}", [f"At {first.columns[0]} =", *columns[0][0]], rows))
    return merged


def _within(outer: str, label: str) -> str:
    if not outer or label.startswith(outer):
        return label
    if outer.endswith(f" {label.lower()}"):
        return outer
    return f"{outer}: {label[0].lower()}{label[1:]}" if label[1:2].islower() else f"{outer}: {label}"


def _text(value: Any, schema: Schema) -> str:
    if isinstance(value, bool):
        return "Yes" if value else "No"
    if isinstance(value, list):
        return "; ".join(_text(item, schema.get("items", {})) for item in value)
    if isinstance(value, dict):
        return ", ".join(f"{words(key)}: {_text(item, {})}" for key, item in value.items())
    if value in schema.get("enum", ()):
        return str(schema.get("x-labels", {}).get(value) or words(str(value)))
    return str(value)
