"""The document as it was typed, laid out for print. Labels and order come from the schema alone."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from losses.document import concrete_classes, presets
from reports.common.notation import listed, words
from reports.common.symbols import Symbols
from reports.tables.fields import Schema, as_typed, resolved, value_text
from reports.tables.structure_inputs import joint_tables, section_change_tables, support_tables
from reports.tables.table import Table

Pair = tuple[str, str]

PAIRS_ACROSS = 3
MAX_ACROSS = 9
MAX_IN_LINE = 4  # rows
LONG_VALUE = 36  # characters
_OWN_TABLES = {"supports": support_tables, "joints": joint_tables, "section_changes": section_change_tables}


@dataclass
class Block:
    """A heading, its single values and its tables."""

    title: str
    pairs: list[Pair] = field(default_factory=list)
    tables: list[Table] = field(default_factory=list)

    @property
    def rows(self) -> list[list[Pair]]:
        """A long value has a row to itself, after the others."""
        short = [pair for pair in self.pairs if len(pair[1]) <= LONG_VALUE]
        long = [[pair] for pair in self.pairs if pair not in short]
        return [short[start : start + PAIRS_ACROSS] for start in range(0, len(short), PAIRS_ACROSS)] + long

    @property
    def across(self) -> int:
        """The number of pairs for which the block needs the width."""
        is_wide = any(len(value) > LONG_VALUE for _, value in self.pairs)
        return PAIRS_ACROSS if is_wide else min(len(self.pairs), PAIRS_ACROSS)


def input_blocks(document: Mapping[str, Any], symbols: Symbols | None = None) -> list[Block]:
    """With `symbols`, the strengths and moduli are labelled with those of the member's code."""
    symbols = symbols or Symbols()
    member = Block("Member")
    blocks = [member]
    typed = {key: value for key, value in document.items() if key != "format"}
    if typed.get("section_changes") and not typed.get("level_face"):
        typed["level_face"] = _default_of(resolved(None, None), "level_face")
    for key, label, value, schema in _fields(typed, None):
        if _is_plain(value):
            _add(member, label, value, schema, symbols)
        elif key in _OWN_TABLES:
            blocks.append(Block(label, tables=_OWN_TABLES[key](value, schema)))
        elif _holds(value, dict) and not all(_is_plain(v) for item in value for v in item.values()):
            blocks += _items(label, value, schema.get("items", {}), symbols)
        else:
            blocks.append(Block(label))
            _add(blocks[-1], "", value, schema, symbols, key)
    return [block for block in blocks if block.pairs or block.tables]


def _default_of(part: Schema, key: str) -> str:
    """For an input that was left out, and without which the geometry cannot be checked."""
    own = part["properties"][key]
    return f"{value_text(own['default'], own)} (default)"


def _holds(value: Any, kind: type) -> bool:
    return isinstance(value, list) and any(isinstance(item, kind) for item in value)


def _is_plain(value: Any) -> bool:
    return not (isinstance(value, dict) or _holds(value, dict) or _holds(value, list))


def _fields(values: Mapping[str, Any], schema: Schema | None) -> Iterator[tuple[str, str, Any, Schema]]:
    """Each field's key, label, value and schema.

    They are in the schema's order, then any that it does not know: nothing typed is left out.
    """
    properties = resolved(schema, values).get("properties", {})
    for key in {**properties, **values}:
        if values.get(key) not in (None, "", [], {}):
            own = resolved(properties.get(key, {}), values[key])
            yield key, own.get("title") or words(key), values[key], own


def _add(block: Block, label: str, value: Any, schema: Schema, symbols: Symbols, part: str = "") -> None:
    if _is_plain(value):
        block.pairs.append((label, as_typed(value, schema)))
    elif isinstance(value, dict):
        if "preset" in value:
            preset = presets.in_force(value)
            value = value | {"preset": preset and f"{preset.title} ({preset.source})"}
        if isinstance(value.get("strength_class"), str):
            value = _with_strengths_of_class(value)
        if part == "drape" and value.get("high") and not value.get("inflection"):
            value = value | {"inflection": _default_of(schema, "inflection")}
        typed = {key for key in value if value[key] is not None}
        for key, name, inner, own in _fields(value, schema):
            symbol = symbols.of_input(part, key, typed)
            name = f"{name}, {symbol}" if symbol else symbols.prose(name)
            _add(block, _within(label, name), inner, own, symbols, key)
    elif _holds(value, dict):
        block.tables.append(_table(label, value, schema.get("items", {})))
    elif all(map(_is_plain, value)):
        columns = schema.get("x-table", schema).get("items", {}).get("prefixItems", [])
        titles = [column.get("title", "") for column in columns] or [""] * len(value[0])
        block.tables.append(Table(label, titles, [[value_text(cell, {}) for cell in row] for row in value]))
    else:
        for number, inner in enumerate(value, 1):
            _add(block, f"{label} {number}", inner, schema.get("items", {}), symbols)


def _with_strengths_of_class(concrete: Mapping[str, Any]) -> dict[str, Any]:
    """The class in its standard spelling, and each strength that it sets."""
    try:
        named = concrete_classes.find(concrete["strength_class"])
    except ValueError:
        return dict(concrete)
    strengths = {key: concrete.get(key) or f"{mpa:g} MPa (by class)" for key, mpa in named.strengths.items()}
    return {**concrete, "strength_class": named.name, **strengths}


def _table(label: str, items: Sequence[Mapping[str, Any]], schema: Schema) -> Table:
    every = {key: value for item in items for key, value in item.items() if value not in (None, "")}
    rows = []
    for item in items:
        rows.append({name: value_text(value, own) for _, name, value, own in _fields(item, schema)})
    columns = [name for _, name, _, _ in _fields(every, schema)]
    columns += [name for name in dict.fromkeys(name for row in rows for name in row) if name not in columns]
    return Table(label, columns, [[row.get(name, "") for name in columns] for row in rows])


def _items(label: str, items: Sequence[Mapping[str, Any]], schema: Schema, symbols: Symbols) -> list[Block]:
    """A block for each item, after one for the values that all of them share."""
    noun = resolved(schema, None).get("title", label)
    blocks = []
    for number, item in enumerate(items, 1):
        blocks.append(Block(f"{noun} {number}: {item['name']}" if item.get("name") else f"{noun} {number}"))
        _add(blocks[-1], "", {key: value for key, value in item.items() if key != "name"}, schema, symbols)
    if len(blocks) == 1:
        return blocks
    shared = [pair for pair in blocks[0].pairs if all(pair in block.pairs for block in blocks)]
    for block in blocks:
        block.pairs = [pair for pair in block.pairs if pair not in shared]
    common = Block(f"{label}: common to {'both' if len(blocks) == 2 else f'all {len(blocks)}'}", shared)
    names = [item.get("name") or f"{noun} {number}" for number, item in enumerate(items, 1)]
    if all(len(block.tables) == 1 for block in blocks):
        common.tables = _side_by_side([block.tables[0] for block in blocks], names)
        for block in blocks if common.tables else []:
            block.tables = []
    for block in blocks:
        _short_tables_as_pairs(block)
    return [common, *blocks]


def _short_tables_as_pairs(block: Block) -> None:
    """A straight or harped profile reads as well in a line, as in "46 in at 0 ft; 9 in at 36 ft"."""
    for table in [table for table in block.tables if len(table.columns) == 2 and len(table.rows) <= MAX_IN_LINE]:
        place, quantity = table.columns
        text = "; ".join(f"{value} at {at}" for at, value in table.rows)
        block.pairs.append((f"{table.title}: {quantity} at {place}", text))
        block.tables.remove(table)


def _side_by_side(tables: Sequence[Table], names: Sequence[str]) -> list[Table]:
    """Tables of one shape as the columns that they share, then a row of each name for each column that differs.

    Empty unless they share their first column, and it is short enough to head the second table.
    """
    first = tables[0]
    if any((t.title, t.columns, len(t.rows)) != (first.title, first.columns, len(first.rows)) for t in tables):
        return []
    columns = [list(zip(*table.rows, strict=True)) for table in tables]
    same = [index for index in range(len(first.columns)) if all(own[index] == columns[0][index] for own in columns)]
    if 0 not in same or len(first.rows) > MAX_ACROSS:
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
