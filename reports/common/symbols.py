"""The symbols of the member's code. A result names its symbols as the US codes do, and they change only in print."""

import re
from collections.abc import Container, Mapping
from dataclasses import dataclass, field

from losses.result.types import CheckCode, MemberResult, Step

#: A name that ends in this is printed as a function of the age, as in fck(t).
AT_AGE = "__t"
#: This stands for a decimal point in a subscript, as in fp0.1k.
POINT = "point"

_NAMES: dict[CheckCode, dict[str, str]] = {
    "en-1992": {
        "fprime_c": "f_ck",
        "fprime_ci": f"f_ck{AT_AGE}",
        "fprime_ct": "f_ck_j",
        "fprime_cd": "f_ck_d",
        "fprime_cid": f"f_ck_d{AT_AGE}",
        "f_cu": "f_ck_cube",
        "f_cui": f"f_ck_cube{AT_AGE}",
        "f_cud": "f_ck_cube_d",
        "f_r": "f_ct",
        "f_rd": "f_ct_d",
        "E_c": "E_cm",
        "E_ci": f"E_cm{AT_AGE}",
        "E_cd": "E_cm_d",
        "f_pu": "f_pk",
        "f_pum": "f_pk_m",
        "f_py": f"f_p0{POINT}1k",
        "f_cP": "sigma_cP",
        "ES": "Delta_sigma_pES",
        "CR": "Delta_sigma_pCR",
        "SH": "Delta_sigma_pSH",
        "RE": "Delta_sigma_pRE",
        # Beside the code's own Δσpr, this would differ only by a capital.
        "Delta_f_pR": "Delta_sigma_pRE",
    },
    "is-1343": {
        "f_cu": "f_ck",
        "f_cui": "f_ci",
        "f_cut": "f_cj",
        "f_cud": "f_ck_d",
        "f_cuid": "f_ci_d",
        "f_r": "f_cr",
        "f_rd": "f_cr_d",
        "f_pu": "f_p",
        "f_p": "f_ps",
    },
}
_IN_PROSE: dict[CheckCode, dict[str, str]] = {
    "en-1992": {"fpu": "fpk", "fpy": "fp0.1k", "fpj": "σpj", "f'c": "fck", "f'ci": "fck(t)"},
    "is-1343": {"fpu": "fp"},
}
#: The symbols of the inputs as plain words, by the part of the document and the field.
_US_INPUTS = {
    ("concrete", "strength"): "f'c",
    ("concrete", "strength_at_transfer"): "f'ci",
    ("concrete", "modulus"): "Ec",
    ("concrete", "modulus_at_transfer"): "Eci",
    ("steel", "strength"): "fpu",
    ("steel", "yield_strength"): "fpy",
    ("steel", "modulus"): "Ep",
}
_OF_INPUTS: dict[CheckCode, dict[tuple[str, str], str]] = {
    "aci-318": _US_INPUTS,
    "aashto": _US_INPUTS,
    "en-1992": {
        ("concrete", "strength"): "fck",
        ("concrete", "cube_strength"): "fck,cube",
        ("concrete", "strength_at_transfer"): "fck(t)",
        ("concrete", "modulus"): "Ecm",
        ("concrete", "modulus_at_transfer"): "Ecm(t)",
        ("steel", "strength"): "fpk",
        ("steel", "yield_strength"): "fp0.1k",
        ("steel", "modulus"): "Ep",
    },
    "is-1343": {
        ("concrete", "cube_strength"): "fck",
        ("concrete", "strength_at_transfer"): "fci",
        ("concrete", "modulus"): "Ec",
        ("concrete", "modulus_at_transfer"): "Eci",
        ("steel", "strength"): "fp",
        ("steel", "modulus"): "Ep",
    },
}
_WORD = re.compile(r"\w+(?:'\w+)?")
_STRENGTH = re.compile(r"(?!Limit|Loss|Stress)(?!.*\bstress\b).*(strength|rupture)", re.IGNORECASE)
_STRESS_UNITS = ("MPa", "ksi", "psi")


@dataclass(frozen=True)
class Symbols:
    """Without a code, every symbol stays as it is."""

    code: CheckCode | None = None
    renamed: Mapping[str, str] = field(default_factory=dict)

    def name(self, symbol: str) -> str:
        return self.renamed.get(symbol, symbol)

    def formula(self, text: str) -> str:
        return re.sub(r"\w+", lambda word: self.name(word[0]), text)

    def of_input(self, part: str, key: str, values: Container[str]) -> str:
        """The symbol of a field, or nothing. `values` are the keys that were typed in that part of the document."""
        # The strength at transfer is of the same kind, cylinder or cube, as that at 28 days.
        if key == "strength_at_transfer" and ("strength" in values) == (self.code == "is-1343"):
            return ""
        return _OF_INPUTS[self.code].get((part, key), "") if self.code else ""

    def prose(self, text: str) -> str:
        """A sentence of the program's own, in which symbols are written as words, such as fpu."""
        words = _IN_PROSE.get(self.code, {}) if self.code else {}
        return _WORD.sub(lambda word: words.get(word[0], word[0]), text)


def symbols_of(result: MemberResult) -> Symbols:
    """A symbol keeps its name where the code's is already taken. A run of engine 0.1 names no code."""
    if "verdict" not in result:
        return Symbols()
    code = result["verdict"]["check_code"]
    wanted = {step["symbol"]: _in_code(step, code) for step in result["steps"]}
    taken = set(wanted)
    renamed = {}
    # Names that others have now come last, by when those others may have given them up.
    for symbol, name in sorted(wanted.items(), key=lambda pair: pair[1] in wanted):
        if name not in taken:
            renamed[symbol] = name
            taken.remove(symbol)
            taken.add(name)
    return Symbols(code, renamed)


def _in_code(step: Step, code: CheckCode) -> str:
    symbol = step["symbol"]
    if name := _NAMES.get(code, {}).get(symbol):
        return name
    if code != "en-1992" or step["unit"] not in _STRESS_UNITS:
        return symbol
    if symbol.startswith("fprime_c"):
        return f"f_ck_{symbol.removeprefix('fprime_c')}"
    return symbol if _STRENGTH.match(step["title"]) else re.sub(r"^(Delta_)?f_", r"\1sigma_", symbol)
