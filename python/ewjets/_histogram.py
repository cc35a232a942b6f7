"""What to measure: built-in observables, and the user's own functions of events."""

from collections.abc import Callable, Iterable
from dataclasses import KW_ONLY, dataclass, fields
from os import PathLike
from typing import NamedTuple, TypeAlias

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ewjets import _core
from ewjets._settings import toml_value


class Events(NamedTuple):
    """A batch of events that passed the card's selection. Absent and unobserved particles have zero momentum.

    Events are summed over flavours and over quark <-> antiquark, so the order of the partons carries no meaning.
    """

    momenta: NDArray[np.float64]
    """Shape (event, 4 particles, E px py pz), in GeV, in the rest frame of the observed particles."""
    lab_momenta: NDArray[np.float64]
    """The same in the rest frame of the beams, with the electron along +z."""
    photon: NDArray[np.intc]
    """For each event the photon's index, or -1."""


EventFunction: TypeAlias = Callable[[Events], ArrayLike]


def name_of(function: EventFunction) -> str:
    return getattr(function, "__name__", type(function).__name__)


def on_arrays(function: EventFunction) -> Callable[..., ArrayLike]:
    def call(momenta: NDArray[np.float64], lab_momenta: NDArray[np.float64], photon: NDArray[np.intc]) -> ArrayLike:
        values = np.asarray(function(Events(momenta, lab_momenta, photon)))
        if values.shape != photon.shape or values.dtype.kind not in "biuf":
            raise ValueError(
                f"{name_of(function)} must return one real number for each of the {len(photon)} events, "
                f"but gave {values.dtype} of shape {values.shape}"
            )
        return values

    return call


@dataclass(frozen=True)
class Histogram:
    """The keys of a card's [[histogram]] section.

    `observable` is a name such as "one_minus_thrust", or an infrared-safe function from Events to one number each.
    """

    observable: str | EventFunction | None = None
    _: KW_ONLY
    edges: Iterable[float] | None = None
    y_cuts: Iterable[float] | None = None
    moments: Iterable[float] | None = None
    bins: int | None = None
    range: tuple[float, float] | None = None
    spacing: str | None = None
    data: str | PathLike[str] | None = None
    data_path: str | None = None
    data_axis: str | None = None
    algorithm: str | None = None
    recombination: str | None = None
    name: str | None = None
    title: str | None = None


def book(histogram: Histogram, setup: _core.Setup) -> list[str]:
    """Adds the histogram to the set-up, and returns the notices."""
    keys = {field.name: getattr(histogram, field.name) for field in fields(histogram)}
    function = None
    if callable(histogram.observable):
        function = on_arrays(histogram.observable)
        keys |= {"observable": "custom", "name": histogram.name or name_of(histogram.observable)}
    section = "\n".join(f"{key} = {toml_value(value)}" for key, value in keys.items() if value is not None)
    return setup.add_histogram(section, function)
