import re

import pytest

from losses.methods.registry import METHODS
from reports.common.symbols import symbols_of
from reports.sheet import sheet_html
from reports.working.formulas import symbol_html
from tests.losses.generated import generated
from tests.losses.members import calculate


def plain(html):
    return re.sub("<[^>]+>", "", html)


def printed(code, *steps):
    steps = [{"symbol": symbol, "title": title, "unit": "MPa"} for symbol, title in steps]
    symbols = symbols_of({"verdict": {"check_code": code}, "steps": steps})
    return [plain(symbol_html(symbols.name(step["symbol"]))) for step in steps]


@pytest.mark.parametrize(
    ("code", "symbol", "title", "expected"),
    [
        ("en-1992", "fprime_c", "Cylinder strength at 28 days", "fck"),
        ("en-1992", "fprime_ci", "Cylinder strength at transfer", "fck(t)"),
        ("en-1992", "E_c", "Concrete modulus at 28 days", "Ecm"),
        ("en-1992", "f_pu", "Tensile strength of the steel", "fpk"),
        ("en-1992", "f_py", "Yield strength", "fp0.1k"),
        ("en-1992", "f_ctm", "Mean tensile strength", "fctm"),
        ("en-1992", "f_pe", "Effective stress after all losses", "σpe"),
        ("en-1992", "Delta_f_pF", "Loss by friction", "ΔσpF"),
        ("is-1343", "f_cu", "Cube strength at 28 days", "fck"),
        ("is-1343", "f_cui", "Cube strength at transfer", "fci"),
        ("is-1343", "fprime_c", "Cylinder strength at 28 days", "f′c"),
        ("is-1343", "f_pu", "Tensile strength of the steel", "fp"),
        ("aashto", "fprime_c", "Cylinder strength at 28 days", "f′c"),
        ("aci-318", "f_pu", "Tensile strength of the steel", "fpu"),
    ],
)
def test_a_symbol_is_printed_as_its_code_writes_it(code, symbol, title, expected):
    assert printed(code, (symbol, title)) == [expected]


def test_a_symbol_may_take_a_name_that_another_gives_up():
    assert printed("is-1343", ("f_pu", "Tensile strength"), ("f_p", "Stress at the jack")) == ["fp", "fps"]


def test_a_symbol_keeps_its_name_where_the_codes_is_taken():
    assert printed("is-1343", ("f_cui", "Cube strength"), ("f_ci", "Concrete stress")) == ["fcui", "fci"]


@pytest.mark.parametrize("code", ["en-1992", "is-1343"])
@pytest.mark.parametrize("seed", [0, 1, 6])
@pytest.mark.parametrize("method", METHODS)
def test_no_two_symbols_of_a_sheet_become_one(method, seed, code):
    declared = METHODS[method]
    document = generated(seed, method, tuple(declared.systems), deck=seed == 6 and "deck" in declared.uses)
    result = calculate(document | {"check_code": code})
    symbols = symbols_of(result)
    names = {step["symbol"] for step in result["steps"]}
    assert len({symbol_html(symbols.name(name)) for name in names}) == len({symbol_html(name) for name in names})
    assert symbols.renamed


def test_a_eurocode_sheet_has_no_american_symbol(example):
    text = plain(sheet_html(*example("eurocode-beam"), appendix=True).partition("<body>")[2])
    assert not re.findall(r"f′c|f&#x27;c|fpu|fpy|Δf", text)
    assert "Cylinder strength, fck" in text
