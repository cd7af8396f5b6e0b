import math
import operator
import random

import numpy as np
import pytest
from pytest import approx

from losses.units.kinds import FORCE, NUMBER, PER_LENGTH, STRENGTH, STRESS
from losses.working.curves import Curve
from losses.working.record import Working
from losses.working.sources import Sources
from losses.working.steps import steps
from losses.working.terms import ZERO, Choice, Symbol, Unit, View, exp, greatest, least, sqrt, term, total

VALUES = {"a": 2.0, "b": -3.0, "c": 0.5}
A, B, C = (Symbol(name, value, NUMBER) for name, value in VALUES.items())
NAMES, NUMBERS = View("si", 0), View("si", 0, 4)


@pytest.mark.parametrize(
    ("made", "text"),
    [
        (A - (B - C), "a - (b - c)"),
        (A - B - C, "a - b - c"),
        (A / (B * C), "a / (b * c)"),
        ((A + B) * C, "(a + b) * c"),
        ((A**B) ** C, "(a**b)**c"),
        ((-A) ** 2, "(-a)**2"),
        (A - -B, "a - (-b)"),
        (-(A + B), "-(a + b)"),
        (np.float64(2) * A**-1, "2 * a**(-1)"),
        (total([ZERO * A, B, ZERO / C]) - ZERO, "b"),
        (ZERO - A, "-a"),
        (A * (1 / (B + C)), "a / (b + c)"),
    ],
)
def test_a_formula_has_the_brackets_that_it_needs(made, text):
    assert made.write(NAMES)[0] == text


def any_term(choose, depth):
    if not depth:
        return choose([A, B, C, term(-1.5), term(4)])
    left, right = any_term(choose, depth - 1), any_term(choose, choose(range(depth)))
    of_two = [operator.add, operator.sub, operator.mul, least, greatest, lambda p, q: p / (q * q + 1)]
    of_one = [lambda p, _: -p, lambda p, _: p**2, lambda p, _: sqrt(p * p), lambda p, _: A ** least(p, 2)]
    return choose([*of_two, *of_one, lambda p, q: p / exp(least(q * q, 1))])(left, right)


def test_python_reads_any_printed_term_as_its_value():
    choose, known = random.Random(1).choice, VALUES | {"sqrt": math.sqrt, "exp": math.exp}
    for _ in range(500):
        made = any_term(choose, 4)
        assert [eval(made.write(view)[0], known) for view in (NAMES, NUMBERS)] == approx([made.value] * 2)


def test_a_symbol_is_printed_in_the_units_of_the_result():
    assert Symbol("P", 4448.2216, FORCE).write(View("us", 0, 4))[0] == "(1 kip)"
    assert Symbol("K", 2e-6, PER_LENGTH).write(NUMBERS)[0] == "(0.002 /m)"
    assert Symbol("f", -1e-12, STRESS).write(NUMBERS)[0] == "(0 MPa)"


def test_an_empirical_formula_has_bare_numbers_and_names_its_unit():
    work = Working("us")
    strength = work.given("f_c", "Strength", 25.0, STRENGTH)
    work.formula("E_c", "Modulus", 4700 * sqrt(strength.bare("MPa")) * Unit("MPa"), STRESS, "")
    step = steps(work, np.zeros(1), [0], Sources())[-1]
    assert (step["substituted"], step["note"]) == ("4700 * sqrt(25) * (1 MPa)", "Bare numbers are in MPa.")
    assert step["value"] == approx(23500 / 6.894757)


def test_a_choice_prints_the_branch_of_its_station():
    choice = 2 * Choice(np.array([True, False]), A + B, C)
    assert [choice.write(View("si", station))[0] for station in (0, 1)] == ["2 * (a + b)", "2 * c"]
    assert choice.value == approx([-2, 1])


def test_a_small_difference_is_substituted_with_the_figures_that_it_needs():
    work = Working("si")
    work.formula("d", "Difference", work.given("p", "", 1400.12345678) - work.given("q", "", 1400), NUMBER, "")
    step = steps(work, np.zeros(1), [0], Sources())[-1]
    assert (step["substituted"], step["text"]) == ("1400.1235 - 1400", "0.1235")


@pytest.mark.parametrize(
    ("entered", "options", "value", "warns"),
    [
        (1, {}, 10, False),
        (3, {}, 25, False),
        (4, {}, 30, False),
        (0, {"extend": True}, 10, True),
        (0, {"open_below": True}, 10, False),
        (6, {}, 30, True),
        (6, {"extend": True}, 40, True),
        (6, {"open_above": True}, 30, False),
    ],
)
def test_a_table_is_interpolated_and_warns_beyond_its_ends(entered, options, value, warns):
    work = Working("si")
    read = Curve("Table 1", "t", {1: 10, 2: 20, 4: 30}, **options).read(work, "k", "Factor", term(entered))
    assert (read.value, bool(work.warnings)) == (approx(value), warns)


def test_a_table_names_its_rows_and_ignores_stations_that_the_tendon_does_not_reach():
    work = Working("si")
    work.heading("T1", np.array([False, True]))
    Curve("Table 1", "t", {1: 10, 2: 20, 4: 30}).read(work, "k", "Factor", Symbol("t", np.array([0, 3.0]), NUMBER))
    assert [step["note"] for step in steps(work, np.arange(2.0), [0, 1], Sources())] == [
        "Entered with t = 3: between 2 → 20 and 4 → 30."
    ]
    assert not work.warnings
