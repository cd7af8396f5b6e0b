from copy import deepcopy

import pytest

from losses.examples import EXAMPLES


@pytest.fixture
def girder():
    """Makes a time-step document, with so many samples."""

    def make(samples=None, **options):
        document = deepcopy(EXAMPLES["composite-girder"].document)
        document["method"] |= {"steps": 10, "uncertainty": samples and {"samples": samples, "seed": 7}} | options
        return document

    return make
