import json
import re
from dataclasses import replace

import pytest

from losses.examples import EXAMPLES
from losses.methods.registry import METHODS


@pytest.fixture
def changed():
    """An example with values set at paths, in which "T" is short for the first tendon. None leaves a field out."""

    def change(changes, example="post-tensioned-beam"):
        document = json.loads(json.dumps(EXAMPLES[example].document))
        for path, value in changes.items():
            steps = re.findall(r"\w+", path.replace("T.", "tendons[0]."))
            *parents, last = (int(step) if step.isdigit() else step for step in steps)
            node = document
            for step in parents:
                node = node.setdefault(step, {}) if isinstance(node, dict) else node[step]
            node[last] = value
        return document

    return change


@pytest.fixture
def method(monkeypatch):
    """Register a method that declares what the test says, and return the document's entry for it."""

    def register(**declared):
        monkeypatch.setitem(METHODS, "trial", replace(METHODS["immediate"], name="trial", title="Trial", **declared))
        return {"name": "trial"}

    return register
