"""Whatever is sent, the answer is a reading or a list of problems."""

import copy
import json
import random
from functools import reduce

import pytest

from losses.errors import InputError
from losses.examples import EXAMPLES
from losses.schema import document_schema
from losses.validation import advise, preview, read
from losses.working.record import Working

pytestmark = pytest.mark.filterwarnings("error")

PARTS = [document_schema(), *document_schema()["$defs"].values()]
KEYS = sorted({key for part in PARTS for key in part["properties"]})
CHOICES = sorted({word for part in PARTS for field in part["properties"].values() for word in field.get("enum", [])})
DEEP = reduce(lambda inner, _: [inner], range(5000), [])
JUNK = [None, True, 0, 1, -1, 0.5, 10**5000, float("nan"), float("inf"), "", "\x00", "\ud800", "x" * 5000, DEEP]
JUNK += [
    [],
    {},
    [[]],
    [{}],
    [None, None],
    [{}, {}],
    {"a": DEEP},
    {1: 2},
    {None: 1},
    {"\ud800": 1},
    {10**5000: 1},
    b"1 m",
]
SIZES = ["0", "1e-9", "0.001", "0.5", "1", "7", "100", "1000", "-1", "-100", "1e300"]
UNITS = ["mm", "m", "mm2", "m4", "MPa", "kN", "kN/m", "d", "/m", "%"]


def places(node):
    for key in list(node) if isinstance(node, dict) else range(len(node)):
        yield node, key
        if isinstance(node[key], dict | list) and not any(node[key] is junk for junk in JUNK):
            yield from places(node[key])


def mutate(document, chance):
    known = list(places(document))
    node, key = chance.choice(known)
    if isinstance(node, dict) and chance.random() < 0.3:
        key = chance.choice(KEYS)
    elif chance.random() < 0.15:
        del node[key]
        return
    elif isinstance(node[key], str) and " " in node[key] and chance.random() < 0.6:
        node[key] = f"{chance.choice(SIZES)} {node[key].split()[-1]}"
        return
    quantity = f"{chance.choice(SIZES)} {chance.choice(UNITS)}"
    node[key] = chance.choice([chance.choice(JUNK), chance.choice(CHOICES), quantity])


def is_read(data):
    drawn = preview(data)
    json.dumps(drawn, allow_nan=False, ensure_ascii=False).encode()
    assert all(item["message"] for item in drawn["problems"])
    try:
        advise(read(data), Working("si"))
    except InputError as error:
        assert error.problems and error.problems == drawn["problems"]
        return False
    return True


@pytest.mark.parametrize("name", EXAMPLES)
def test_a_mutated_example_is_read_or_refused(name):
    chance, outcomes = random.Random(name), set()
    original = json.loads(json.dumps(EXAMPLES[name].document))
    del original["tendons"][2:]
    for _ in range(200):
        document = copy.deepcopy(original)
        for _ in range(chance.choice([1, 1, 2, 5])):
            mutate(document, chance)
        outcomes.add(is_read(document))
    assert outcomes == {True, False}


def test_junk_is_refused_as_the_document_and_is_safe_under_each_key(changed):
    for junk in JUNK:
        assert not is_read(junk)
        for key in PARTS[0]["properties"]:
            is_read(changed({key: junk}))
