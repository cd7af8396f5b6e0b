from reports.common.member import camber_stations


def test_camber_is_followed_in_each_span_and_at_an_overhang_but_not_past_a_bearing():
    result = {"x": list(range(31)), "geometry": {"length": 30, "supports": [0.3, 10, 24]}}
    assert camber_stations(result) == [5, 17, 30]


def test_a_cantilever_is_followed_at_its_tips():
    for support, tips in ((0, [30]), (30, [0]), (12, [0, 30])):
        assert camber_stations({"x": list(range(31)), "geometry": {"length": 30, "supports": [support]}}) == tips
