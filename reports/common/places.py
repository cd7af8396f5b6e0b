"""The keys of a document in the words of the form. Programs are given keys; people are shown these."""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping
from functools import cache
from typing import Any

import losses
from losses.errors import Problem
from losses.tendon_schedule import schedule_schema
from losses.words import capitalised

Schema = Mapping[str, Any]

_STEP = re.compile(r"\[(\d+)\]|([^.\[\]]+)")
#: A path such as `tendons[0].system`, `ages.transfer` or `level_face`.
_KEY = re.compile(r"(?<![\w.-])[a-z][a-z0-9]*(?:[._][a-z0-9]+|\[\d+\])+(?![\w-])")
_QUOTED_CHOICE = re.compile(r'"([a-z0-9]+(?:-[a-z0-9]+)+)"')
_JSON_TOKEN = re.compile(r'"((?:[^"\\]|\\.)*)(?:"(: )?|$)|[{}\[\]]')


def place_of(path: str) -> str:
    """`tendons[0].anchor_set` as "Tendon 1 › Anchor set". A key that no schema has is spelt out."""
    return _followed(path)[0]


def problem_text(problem: Problem) -> str:
    if problem["path"].startswith("marks["):  # the message names the mark and its column
        return in_words(problem["message"])
    return ": ".join(filter(None, (place_of(problem["path"]), in_words(problem["message"]))))


def in_words(text: str) -> str:
    """A sentence of the engine, of this release or an earlier one, with a label for each key that it names."""

    def label(found: re.Match[str]) -> str:
        place, fields = _followed(found[0])
        title = place if fields else _titles().get(found[0])
        return f"“{title}”" if title else found[0]

    def choice(found: re.Match[str]) -> str:
        return f"“{_choices()[found[1]]}”" if found[1] in _choices() else found[0]

    return _QUOTED_CHOICE.sub(choice, _KEY.sub(label, text))


def value_words(text: str, path: str) -> str:
    """A value as the audit trail keeps it: text, or JSON that may have been cut short."""
    fields = _followed(path)[1]
    for field in fields:
        if text in field.get("x-labels", {}):
            return str(field["x-labels"][text])
    if not text.startswith(('{"', "[")) or any(field.get("type") == "string" for field in fields):
        return text

    def token(found: re.Match[str]) -> str:
        if found[1] is None:
            return "(" if found[0] in "{[" else ")"
        if found[2]:
            return f"{_titles().get(found[1]) or _spelt(found[1])}: "
        is_cut_short = not found[0].endswith('"')
        return found[1].replace("_", " ") if is_cut_short else _choices().get(found[1], found[1])

    return _JSON_TOKEN.sub(token, text[1:].removesuffix("}" if text[0] == "{" else "]"))


def _followed(path: str) -> tuple[str, list[Schema]]:
    """The place in words, and each schema that may describe it: none if the path leads nowhere."""
    fields = list(_roots())
    parts: list[str] = []
    for index, key in _STEP.findall(path):
        if key:
            fields = [each for field in fields for each in _forms(field.get("properties", {}).get(key), field)]
            title = next((field["title"] for field in fields if field.get("title")), None) or _spelt(key)
            if parts[-1:] != [title]:
                parts.append(title)
        elif cells := [each for field in fields for each in _cell(field, int(index))]:
            fields = cells
            parts.append(cells[0].get("title") or f"Value {int(index) + 1}")
        else:
            fields = [each for field in fields for each in _forms(field.get("items"), field)]
            parts.append(_row(parts.pop() if parts else "", int(index) + 1))
    return " › ".join(parts), fields


def _row(table: str, number: int) -> str:
    """People count rows from one."""
    if re.fullmatch(r"\w+[^s]s", table):
        return f"{table[:-1]} {number}"
    return f"{table}, row {number}" if table else f"Row {number}"


def _cell(row: Schema, index: int) -> Iterator[Schema]:
    for cell in row.get("prefixItems", [])[index : index + 1]:
        yield from _forms(cell, row)


def _forms(field: Any, parent: Schema) -> Iterator[Schema]:
    """The field with its reference followed, and then each of its alternatives. All carry their definitions along."""
    if not isinstance(field, dict):
        return
    definitions = parent["$defs"]
    target = definitions[field["$ref"].rpartition("/")[2]] if "$ref" in field else {}
    whole = {**target, **field, "$defs": definitions}
    yield whole
    for alternative in (*whole.get("anyOf", ()), *whole.get("oneOf", ())):
        yield from _forms(alternative, whole)


def _spelt(key: str) -> str:
    return capitalised(key.replace("_", " "))


@cache
def _roots() -> tuple[Schema, ...]:
    return losses.document_schema(), schedule_schema()


def _objects(node: Any) -> Iterator[Schema]:
    if isinstance(node, dict):
        yield node
    for child in node.values() if isinstance(node, dict) else node if isinstance(node, list | tuple) else ():
        yield from _objects(child)


@cache
def _titles() -> dict[str, str]:
    """The label of each key, wherever it stands. One that has several labels is spelt out."""
    found = defaultdict(set)
    for part in _objects(_roots()):
        if part.get("type") != "object":
            continue
        for key, field in part.get("properties", {}).items():
            found[key].add(field.get("title") or _spelt(key))
    return {key: titles.pop() if len(titles) == 1 else _spelt(key) for key, titles in found.items()}


@cache
def _choices() -> dict[str, str]:
    """The labels of those choices that are written with a hyphen, and so do not read as words."""
    labels = (item for field in _objects(_roots()) for item in field.get("x-labels", {}).items())
    return {value: label for value, label in labels if "-" in value}
