import re
from xml.etree import ElementTree

import numpy as np
import pytest

from reports.common import svg
from reports.drawings.member import elevation_svg
from reports.drawings.strands import STEEL


@pytest.mark.parametrize("slug", ["harped-girder", "eurocode-beam"])
def test_no_tendon_runs_through_a_name_and_every_tendon_is_named(example, slug):
    result = example(slug)[1]
    names = [f"Long tendon name {number}" for number in range(len(result["tendons"]))]
    for tendon, name in zip(result["geometry"]["tendons"], names, strict=True):
        tendon["name"] = name
    drawing = ElementTree.fromstring(elevation_svg(result["geometry"], result["units"]))
    assert all(name in " ".join(drawing.itertext()) for name in names)
    paths = [path.get("d") for path in drawing.iterfind("{*}path") if path.get("stroke") == STEEL]
    lines = [np.array(re.findall(r"[\d.]+", d), dtype=float).reshape(-1, 2).T for d in paths if "L" in d]
    assert len(lines) >= len(names)
    for text in (text for text in drawing.iterfind("{*}text") if text.text in names):
        x, y, half = float(text.get("x")), float(text.get("y")), svg.text_width(text.text) / 2
        for line in lines:
            heights = np.interp(np.linspace(x - half, x + half), *line)
            assert not np.any((heights > y - 9) & (heights < y + 2))
