"""Seeded members that the reader accepts but nobody would build: any field may lie anywhere in its allowed range."""

import copy
import random
import re
from functools import cache

import losses
from losses.document.fields import Measure, Number
from losses.errors import InputError
from losses.methods.registry import METHODS
from losses.units.quantities import parse
from losses.validation import read
from tests.losses.generated import generated
from tests.losses.random_stages import random_member
from tests.losses.staged_document import document_of

AGES = [f"{days} d" for days in (0, 0.001, 0.5, 1, 3, 7, 14, 28, 30, 60, 90, 365, 18249.999, 18250, 10_000_000)]
SECTIONS = [
    {"shape": "standard", "name": "AASHTO-VI"},
    {"shape": "properties", "depth": "1600 mm", "area": "0.5 m2", "inertia": "0.12 m4", "centroid": "0.8 m"}
    | {"volume_to_surface": "90 mm"},
    {"shape": "polygon", "points": [["-900 mm", "0 mm"], ["900 mm", "0 mm"], ["0 mm", "1700 mm"]]},
]
BARS = {"area": "1500 mm2", "modulus": "200 GPa"}
MOST = {"samples": 20, "steps": 40, "number": 5}  # these only take time


def unusual(seed, method):
    """An ordinary member after a number of changes. A change that the reader refuses is left out."""
    pick = random.Random(f"{method} {seed}")
    document = generated(seed, method, deck="deck" in METHODS[method].uses and pick.random() < 0.4)
    if "steps" in METHODS[method].options.model_fields:
        document["method"] |= {"steps": 12, "model": {}}
    return _changed(document, pick, pick.choice([3, 8, 16, 30]), [*[_set_a_field] * 3, _rearrange])


def unusual_staged(seed, method):
    """The same from a staged member, whose supports, joints, shape and pulls change too."""
    pick = random.Random(f"staged {method} {seed}")
    options = {"steps": 12, "model": {}} if "steps" in METHODS[method].options.model_fields else {}
    document = document_of(random_member(seed, method), method, **options)
    document["supports"] = [each if isinstance(each, dict) else {"at": each} for each in document["supports"]]
    return _changed(document, pick, pick.choice([3, 8, 16]), [*[_set_a_field] * 3, *[_restage] * 3, _rearrange])


def _changed(document, pick, count, changes):
    for _ in range(count):
        changed = copy.deepcopy(document)
        try:
            pick.choice(changes)(changed, pick)
        except InputError:
            continue
        if not losses.validate(changed):
            document = changed
    return document


def _set_a_field(document, pick):
    reading = read(document)
    parts = [*reading.document.parts(), *list(reading.options.parts("method.")) * 4]
    path, part = pick.choice([(path, part) for path, part in parts if path.count("profile") < pick.randint(1, 2)])
    name, field = pick.choice(list(type(part).model_fields.items()))
    node = document
    for step in re.findall(r"\w+", path):
        if step == "profile" and step not in node:
            return  # the points of a drape are not typed
        node = node[int(step)] if step.isdigit() else node.setdefault(step, {})
    if isinstance(node, str):
        return  # a support that is only a position
    key, schema = field.alias or name, _fields(type(part))
    readers = [getattr(getattr(item, "func", None), "__self__", None) for item in field.metadata]
    if reader := next((item for item in readers if isinstance(item, Measure | Number)), None):
        value = _within(reader, node.get(key), pick)
        node[key] = min(value, MOST[key]) if key in MOST else value
    elif choices := [item for one in [schema[key], *schema[key].get("anyOf", [])] for item in one.get("enum", [])]:
        node[key] = pick.choice(choices)
    elif field.annotation is bool:
        node[key] = not node.get(key, field.default)
    elif key != "steps":
        node.pop(key, None)


@cache
def _fields(part):
    return part.model_json_schema()["properties"]


def _within(reader, present, pick):
    """An end of the range, just inside one, far from the present value, or anywhere on a logarithmic scale."""
    if isinstance(reader, Measure) and reader.kind.name == "time" and pick.random() < 0.7:
        return pick.choice(AGES)
    least, most = reader.least, reader.most
    if isinstance(reader, Measure):
        if pick.random() < 0.3:
            return pick.choice([least, most])
        if reader.kind.name == "temperature":
            return f"{pick.randint(-40, 100)} C"
        least, most = parse(least), parse(most)
    now = parse(present) if isinstance(present, str) else present
    some = [least + (most - least) * share for share in (0, 1, 1e-12, pick.random(), 10 ** pick.uniform(-6, 0))]
    value = pick.choice([*some, *(now * factor for factor in (0.01, 0.3, 3, 100) if now)])
    if isinstance(reader, Number):
        return round(value) if reader.whole else value
    return f"{value / reader.kind.size('si'):.12g} {reader.kind.si}"


def _place(length, pick):
    return f"{length * pick.choice([0, 1e-9, 1e-4, 0.25, 0.5, pick.random(), 1 - 1e-9, 1]):.15g} mm"


def _restage(document, pick):
    length = parse(document["length"])
    typed = document.get("supports", ["0 m", document["length"]])
    supports = [each if isinstance(each, dict) else {"at": each} for each in typed]
    document |= {"joints": [], "section_changes": []} | document | {"supports": supports}
    support, tendon = pick.choice(supports), pick.choice(document["tendons"])
    early, late = sorted(pick.choices(AGES, k=2), key=parse)
    # At something else that is there, a hair beside it, or anywhere.
    taken = [each["at"] for each in (*supports, *document["joints"])] + [
        each["x"] for each in document["section_changes"]
    ]
    beside = f"{parse(pick.choice(taken)) + pick.choice([0, 0, 1e-6, -0.01, 1, -30]):.15g} mm"
    x = pick.choice([beside, _place(length, pick)])

    def insert(key, position, entry):
        document[key] = sorted([*document[key], entry | {position: x}], key=lambda each: parse(each[position]))

    def spring(key, unit):
        support[key] = pick.choice(["fixed", *(f"{size} {unit}" for size in (0, 1e-6, 1, 1e5, 1e12))])

    section = pick.choice([*SECTIONS, {}, *({"depth": f"{depth} m"} for depth in (0.7, 2, 15))])
    curve = pick.choice(["step", "straight", "parabola-flat-end"])
    radius = f"{pick.choice([length / 6.2832, -length / 3, 700, 1e8]):.9g} mm"
    pick.choice(
        [
            lambda: insert("supports", "at", {"from_age": early, "until_age": late}),
            lambda: insert("supports", "at", {pick.choice(["from_age", "until_age"]): late}),
            lambda: insert("joints", "at", pick.choice([{}, {"until_age": early}])),
            lambda: insert("section_changes", "x", {"section": copy.deepcopy(section), "curve": curve}),
            lambda: supports.remove(support),
            lambda: support.update(settlement=f"{pick.choice([-1000, 0, 20])} mm", settlement_age=late),
            lambda: spring("rotational_stiffness", "kN*m"),
            lambda: spring("horizontal_stiffness", "kN/m"),
            lambda: spring("vertical_stiffness", "kN/m"),
            lambda: [each.update(horizontal_stiffness="fixed", rotational_stiffness="fixed") for each in supports],
            lambda: document.update(
                plan=[{"from": "0 m", "to": pick.choice([x, document["length"]]), "radius": radius}]
            ),
            lambda: tendon.update(removed_age=late),
            lambda: tendon.update(restressing=[{"age": late, "jacking_stress": pick.choice([0.01, 0.7, 0.9])}]),
            lambda: tendon.update(jacking="right-then-left", second_jacking_stress=pick.choice([0.01, 0.9])),
            lambda: tendon.update(system=pick.choice(["bonded", "unbonded", "external"])),
        ]
    )()


def _rearrange(document, pick):
    length = parse(document["length"])
    tendon, method = pick.choice(document["tendons"]), document["method"]

    def place():
        return _place(length, pick)

    def stretch():
        return sorted([place(), place()], key=parse)

    def part_of_the_length():
        tendon["profile"] = [{"x": x, "y": f"{pick.choice([1, 100, 350, 690])} mm"} for x in stretch()]

    def another_system():
        other = generated(pick.randrange(99), method["name"])["tendons"][0]
        document["tendons"].append(other | {"profile": [{"x": x, "y": "200 mm"} for x in ("0 m", document["length"])]})

    def measured():
        days = sorted(pick.sample(AGES[:-1], 6), key=parse)
        creep = [[pick.choice(AGES[2:12]), day, pick.choice([1e-6, 0.5, 1.5, 10])] for day in days]
        shrinkage = [[day, pick.choice([0, 1e-4, 4e-4, 0.01])] for day in days]
        method["model"] = {"name": "measured", "creep_tests": creep, "shrinkage_tests": shrinkage}

    load = {"kind": pick.choice(["permanent", "live"])}
    pick.choice(
        [
            part_of_the_length,
            part_of_the_length,
            another_system,
            measured,
            lambda: tendon.update(age=pick.choice(AGES)),
            lambda: tendon.update(duct_diameter=f"{pick.choice([20, 90, 280])} mm") or method.update(net_section=True),
            lambda: tendon.update(measured_elongation={"left": "100 mm"}),
            lambda: tendon.update(debond={"left": place(), "right": place()}),
            lambda: document.update(supports=sorted({place() for _ in range(pick.randint(2, 4))}, key=parse)),
            lambda: document.update(report_at=stretch()),
            lambda: document.update(section=copy.deepcopy(pick.choice(SECTIONS))),
            lambda: document.update(loads=[], self_weight="0 kN/m"),
            lambda: document.setdefault("rebar", []).append(BARS | {"y": f"{pick.randint(1, 699)} mm"}),
            lambda: document.setdefault("loads", []).append(load | {"axial": f"{pick.randint(-900, 900)} kN"}),
            lambda: document.setdefault("loads", []).append(load | {"point": "90 kN", "at": place()}),
            lambda: document.setdefault("loads", []).append(
                load | {"moments": [["0 m", "0 kN*m"], [place(), "300 kN*m"], [document["length"], "-50 kN*m"]]}
            ),
            lambda: document.setdefault("given", {}).update(
                relaxation=pick.choice([0, 0.03, 1, "2000 MPa", [["0 m", "0 MPa"], [document["length"], "90 MPa"]]])
            ),
            lambda: method.update(uncertainty={"samples": 20}),
            lambda: method.update(heat_curing=[[pick.choice(AGES), f"{pick.randint(-40, 100)} C"]]),
        ]
    )()
