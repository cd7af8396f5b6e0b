"""The restraints of a member with many spans, each of which reaches only a few of its stations."""

import numpy as np

from losses.arrays import Array
from losses.structure.fields import apply

#: The number of stations in a band.
WIDTH = 48
#: Of a pattern's greatest value in a row, the share below which it is only rounding.
NOISE = 1e-11


class Bands:
    """The stations in runs of equal length, each with those restraints that reach it.

    So the cost of a step grows with the spans, and not with their cube.
    """

    def __init__(self, patterns: Array) -> None:
        self._count, _, self._stations = patterns.shape
        cut = self._cut(patterns)
        sizes = np.abs(patterns).max(axis=2)[:, None, :, None]
        reaches = (np.abs(cut) > NOISE * sizes).any(axis=(2, 3)).T
        most = int(reaches.sum(axis=1).max())
        #: For each band, its restraints. A band with fewer than the most is filled up with empty patterns.
        self._members = np.argsort(~reaches, axis=1, kind="stable")[:, :most]
        bands = np.arange(len(reaches))[:, None]
        self._patterns: Array = cut[self._members, bands] * reaches[bands, self._members][..., None, None]
        self._flat = self._patterns.reshape(len(reaches), most, -1)
        self._pairs = (self._members[:, :, None] * self._count + self._members[:, None]).ravel()

    @property
    def are_narrow(self) -> bool:
        """Whether they spare enough work to be worth their overhead."""
        return 3 * self._members.shape[1] < self._count

    def relief(self, redundants: Array) -> Array:
        """The section forces of the redundants of each sample."""
        banded = (redundants[:, self._members][:, :, None] @ self._flat).reshape(len(redundants), -1, 2, WIDTH)
        return np.asarray(banded.swapaxes(1, 2).reshape(len(redundants), 2, -1)[..., : self._stations])

    def work(self, fields: Array) -> Array:
        """The sum over all stations of each sample's field times each pattern."""
        banded = self._flat @ self._cut(fields).reshape(len(fields), len(self._flat), -1, 1)
        members = self._members.ravel()
        return np.array([np.bincount(members, sample.ravel(), self._count) for sample in banded])

    def flexibility(self, sections: Array) -> Array:
        """The matrix of the restraints, from the sections' flexibilities times their weights."""
        cases = self._cut(sections.reshape(-1, *sections.shape[-2:]))
        strains = apply(cases[:, :, None], self._patterns).reshape(len(cases), *self._flat.shape)
        matrices = [np.bincount(self._pairs, case.ravel(), self._count**2) for case in strains @ self._flat.mT]
        return np.reshape(matrices, (*sections.shape[:-2], self._count, self._count))

    def _cut(self, fields: Array) -> Array:
        """From the axes case, row and station to case, band, row and station."""
        padded = np.zeros((*fields.shape[:2], -(-self._stations // WIDTH) * WIDTH))
        padded[..., : self._stations] = fields
        return padded.reshape(*fields.shape[:2], -1, WIDTH).swapaxes(1, 2)
