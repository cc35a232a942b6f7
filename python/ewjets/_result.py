"""The raw sums of a run, and the predictions that follow from them."""

import os
from collections.abc import Iterable
from functools import cached_property

import numpy as np

from ewjets import _core
from ewjets._prediction import Column, Distribution, Estimate, Prediction


def _distribution(
    name: str, title: str, bins: list[tuple[float, float, dict[str, tuple[float, float]]]]
) -> Distribution:
    lo, hi, rows = zip(*bins, strict=True)
    columns = {column: Column(*np.array([row[column] for row in rows]).T) for column in rows[0]}
    return Distribution(name, title, np.array(lo), np.array(hi), columns)


class Result:
    """What `run`, `load` and `merge` return. `result[name]` and `result.total` are those of `result.predict()`."""

    def __init__(self, sums: _core.Result) -> None:
        self._sums = sums

    def predict(
        self, *, alpha_s_mz: float | None = None, scale: float = 1, band: float = 2, weak_only: bool = False
    ) -> Prediction:
        """Any alpha_s(M_Z) and renormalisation scale (over sqrt(s)), without a new run.

        The scale band spans scale / band to scale * band. With `weak_only`, the columns that combine QCD with the
        electroweak correction take only its weak loops.
        """
        sqrt_s, alpha_s, total, histograms, notes = self._sums.predict(alpha_s_mz, scale, band, weak_only)
        estimates = {column: Estimate(*cell) for column, cell in total.items()}
        return Prediction(sqrt_s, alpha_s, estimates, [_distribution(*histogram) for histogram in histograms], notes)

    @cached_property
    def _default(self) -> Prediction:
        return self.predict()

    def __getitem__(self, key: str | int) -> Distribution:
        return self._default[key]

    @property
    def histograms(self) -> list[Distribution]:
        return self._default.histograms

    @property
    def total(self) -> dict[str, Estimate]:
        return self._default.total

    @property
    def card(self) -> str:
        """Every effective setting, in TOML."""
        return self._sums.card()

    @property
    def stop_reason(self) -> str:
        return self._sums.stop_reason()

    @property
    def precision_reached(self) -> float:
        return self._sums.precision_reached()

    @property
    def seeds(self) -> list[int]:
        return self._sums.seeds()

    @property
    def warnings(self) -> list[str]:
        return self._sums.warnings()

    def save(self, path: str | os.PathLike[str]) -> None:
        """Writes the file that the `ewjets` command reads, whole or not at all, replacing any of that name."""
        self._sums.save(os.fsencode(path))

    def __getstate__(self) -> str:
        return self._sums.to_json()

    def __setstate__(self, text: str) -> None:
        self._sums = _core.from_json(text)

    def __repr__(self) -> str:
        names = [histogram.name for histogram in self.histograms]
        return f"<ewjets.Result at {self._default.sqrt_s:g} GeV, precision {self.precision_reached:.1e}, with {names}>"


def load(path: str | os.PathLike[str]) -> Result:
    return Result(_core.load(os.fsencode(path)))


def merge(results: Iterable[Result]) -> Result:
    """Adds runs that differ only in their seeds and lengths."""
    return Result(_core.merge([result._sums for result in results]))
