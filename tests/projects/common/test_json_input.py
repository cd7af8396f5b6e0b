import pytest

from projects.common.json_input import read_json
from projects.errors import Refusal


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"])
def test_every_unicode_encoding_reads_alike(encoding):
    assert read_json('{\r\n"name": "Träger Δ 🏗"}'.encode(encoding)) == {"name": "Träger Δ 🏗"}


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (b" \n", "nothing to read"),
        (b'{\n"a": 1\n"b": 2}', "line 3, column 1"),
        (b'{"a": 1,\n"b": {"a": "} \\" {"},\n"\\u0061": 2}', "'a' at line 3 was already given at line 1"),
        ('{\n"name": "Träger"}'.encode("cp1252"), "line 2 is not UTF-8"),
        (b"[" * 40 + b"]" * 40, "nested more than 32"),
        (b"[" * 100_000, "nested more than 32"),
        (b"[1e999]", "finite number"),
        (b"9" * 5000, "thousands of digits"),
        (b'{"\\u0000": 1}', "U\\+0000"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_unreadable_json_is_refused_with_its_cause(data, message):
    with pytest.raises(Refusal, match=message):
        read_json(data)
