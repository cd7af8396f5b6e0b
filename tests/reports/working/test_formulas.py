import re

import pytest

from losses.examples import EXAMPLES
from reports.working.formulas import formula_html, printed_width, symbol_html


def flat(text):
    """A formula set on one line, without markup or spaces."""
    html = formula_html(text, stacked=False).replace("<sup>", "^{").replace("</sup>", "}")
    return re.sub(r"<[^>]+>|\s", "", html)


@pytest.mark.parametrize(
    ("name", "html"),
    [
        ("Delta_f_pES", "Δ<i>f</i><sub>pES</sub>"),
        ("fprime_ci", "<i>f′</i><sub>ci</sub>"),
        ("epsilon_sh_u", "<i>ε</i><sub>sh,u</sub>"),
        ("f_pi", "<i>f</i><sub>pi</sub>"),
        ("f_limci", "<i>f</i><sub>lim,ci</sub>"),
        ("M_ltmin", "<i>M</i><sub>lt,min</sub>"),
        ("lamda", "<i>λ</i>"),
        ("psi_2", "<i>ψ</i><sub>2</sub>"),
    ],
)
def test_a_symbol_gets_its_greek_prime_and_subscript(name, html):
    assert symbol_html(name) == html


@pytest.mark.parametrize(
    ("text", "printed"),
    [
        ("a - (b - c)", "a−(b−c)"),
        ("(a + b) * c", "(a+b)c"),
        ("a / (b * c)", "a/(bc)"),
        ("a / b * c", "(a/b)c"),
        ("a / (b / c)", "a/(b/c)"),
        ("-(a + b)", "−(a+b)"),
        ("(-a)**2", "(−a)²"),
        ("-a**2", "−a²"),
        ("(a**2)**3", "(a²)³"),
        ("a**(b / 2)", "a^{b/2}"),
        ("a * (b / c) * d", "a(b/c)d"),
        ("2 * 3", "2×3"),
        ("(9.77 in)**2", "(9.77in)²"),
        ("(-2 in)**2", "(−2in)²"),
        ("(5 ksi) - (-2 ksi)", "5ksi−(−2ksi)"),
        ("(3 kip) / (2 kip/ft)", "3kip/(2kip/ft)"),
        ("(1.406e11 mm**4) * 8.2e-06", "1.406×10¹¹mm⁴×8.2×10⁻⁶"),
        ("1 / 2e3", "1/(2×10³)"),
        ("(0.0015 /m) * 1.50", "0.0015/m×1.50"),
        ("max(0, abs(a))", "max(0,|a|)"),
    ],
)
def test_typesetting_keeps_the_meaning_and_the_digits(text, printed):
    assert flat(text) == printed


def test_a_fraction_is_stacked_and_a_root_has_its_bar():
    html = formula_html("sqrt(a) / 2")
    assert html.startswith('<span class="frac"><span class="over"><span class="root">')
    assert html.endswith("</span>2</span>")


def test_a_fraction_is_not_set_on_top_of_another():
    assert formula_html("a / b * c * d / e") == formula_html("(a / b) * (c * d / e)")


def test_a_fraction_is_as_wide_as_its_longer_half():
    assert [printed_width(text) for text in ("123 + 4", "12345 / 67 + 1 / 8", "1 / sqrt(234)")] == [7, 9, 3]


def test_what_cannot_be_typeset_is_printed_as_written():
    assert formula_html("a <b> ?") == "a &lt;b&gt; ?"


@pytest.mark.parametrize("slug", EXAMPLES)
def test_every_formula_of_every_example_is_typeset(example, slug):
    texts = [step[key] for step in example(slug)[1]["steps"] for key in ("formula", "substituted") if step.get(key)]
    assert texts
    assert [text for text in texts if re.search(r"[*_]", formula_html(text))] == []


def test_a_tall_bracket_counts_as_one_piece_as_wide_as_its_fractions():
    assert printed_width("2 * (12345 / 6 + 7 / 890)") == len("2 × 12345 + 890")


def test_an_added_constant_is_printed_with_its_unit():
    assert formula_html("(f + 8 * (1 MPa)) / g") == formula_html("(f + (8 MPa)) / g")
