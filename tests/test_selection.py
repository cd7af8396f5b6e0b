from tests.selection import SLOW_PATHS


def test_every_path_that_is_marked_as_slow_exists():
    assert [path for path in SLOW_PATHS if not path.exists()] == []
