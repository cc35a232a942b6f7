"""Numbers with errors. The columns are those of `ewjets table --csv`, and NaN stands for its empty cells."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import TYPE_CHECKING, NamedTuple

import numpy as np
from numpy.typing import NDArray

if TYPE_CHECKING:
    import hist


class Estimate(NamedTuple):
    value: float
    error: float


class Column(NamedTuple):
    """For each bin, the value integrated over the bin, and one standard deviation of the integration."""

    value: NDArray[np.float64]
    error: NDArray[np.float64]


@dataclass(frozen=True, eq=False)
class Distribution:
    """One histogram. A jet rate has lo = hi = y_cut, and a moment lo = hi = its power."""

    name: str
    title: str
    lo: NDArray[np.float64]
    hi: NDArray[np.float64]
    columns: dict[str, Column] = field(repr=False)

    def __getitem__(self, column: str) -> Column:
        if column not in self.columns:
            raise KeyError(f"no column {column!r}; the columns are {', '.join(self.columns)}")
        return self.columns[column]

    @property
    def has_edges(self) -> bool:
        return bool(self.lo[0] < self.hi[0])

    @property
    def edges(self) -> NDArray[np.float64]:
        if not self.has_edges:
            raise ValueError(f"{self.name} is known at points, not in bins; `lo` holds them")
        return np.append(self.lo, self.hi[-1])

    def to_hist(self, column: str) -> hist.Hist[hist.storage.Weight]:
        """The column with its variances. The points of a jet rate or of moments become categories."""
        import hist  # slow to import, and few runs need it

        label = self.title or self.name
        axis = (
            hist.axis.Variable(self.edges.tolist(), label=label, flow=False)
            if self.has_edges
            else hist.axis.StrCategory([repr(point) for point in self.lo.tolist()], label=label, flow=False)
        )
        histogram = hist.Hist(axis, storage=hist.storage.Weight(), label=column)
        value, error = self[column]
        histogram[...] = np.stack([value, error**2], axis=-1)
        return histogram


@dataclass(frozen=True, eq=False)
class Prediction:
    sqrt_s: float
    alpha_s: float
    """Of the QCD series: five flavours, at the chosen scale."""
    total: dict[str, Estimate]
    """The hadronic cross section: born (nb), and the relative corrections."""
    histograms: list[Distribution]
    notes: list[str]

    def __getitem__(self, key: str | int) -> Distribution:
        """A histogram by its position, or by its name, which is its observable's unless it has its own."""
        if not isinstance(key, str):
            return self.histograms[key]
        found = [histogram for histogram in self.histograms if histogram.name == key]
        if len(found) > 1:
            raise KeyError(f"{len(found)} histograms are called {key!r}; use the position, or give each a name")
        if not found:
            raise KeyError(f"no histogram {key!r} among {[histogram.name for histogram in self.histograms]}")
        return found[0]
