import pytest

import losses
from reports.charts.moments import moment_chart
from reports.charts.plotly_figures import figure


def curves(result):
    return {series.name.partition(",")[0]: series for series in moment_chart(result).series}


def test_a_simple_span_has_w_l_squared_over_8_and_no_secondary_moment(example):
    document = example("aci-318-double-tee")[0]
    document["loads"] = [
        {"kind": "permanent", "line": "0.1 kip/ft", "age": "60 d"},
        {"kind": "live", "line": "0.5 kip/ft"},
    ]
    found = curves(losses.calculate(document).to_dict())
    assert list(found) == ["Service envelope", "Self weight", "Permanent"]
    permanent = max(found["Permanent"].y)
    assert permanent - max(found["Self weight"].y) == pytest.approx(0.1 * 48**2 / 8)
    assert max(found["Service envelope"].y) == pytest.approx(permanent)
    assert max(found["Service envelope"].greatest) - permanent == pytest.approx(0.5 * 48**2 / 8)


def test_a_member_without_loads_has_one_curve(example):
    document = example("aci-318-double-tee")[0] | {"loads": []}
    assert list(curves(losses.calculate(document).to_dict())) == ["Self weight = permanent"]


def test_a_continuous_member_hogs_upward_over_its_pier_and_has_its_secondary_moment(example):
    result = example("three-span-box")[1]
    pier = result["x"].index(result["geometry"]["supports"][1])
    found = curves(result)
    assert found["Service envelope"].y[pier] < found["Permanent"].y[pier] < 0 < found["Secondary"].y[pier]
    axis = figure(moment_chart(result))["layout"]["yaxis"]
    assert (axis["title"]["text"], axis["autorange"]) == ("Sagging + (kN·m)", "reversed")
