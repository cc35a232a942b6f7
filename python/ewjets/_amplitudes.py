"""Squared amplitudes at the user's own points."""

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ewjets import _core
from ewjets._settings import errors_about_keywords, overrides_from


def amplitude(
    process: str, momenta: ArrayLike, *, flavour: ArrayLike, electron: ArrayLike, quark: ArrayLike = 0, **model: float
) -> dict[str, NDArray[np.float64]]:
    """The columns of `ewjets amplitude`, such as "tree" and "finite", as arrays over the points.

    process: such as "ew-qqg" or "tree-qqgg".
    momenta: the final state in GeV, of shape (..., particle, E px py pz), with the electron along +z.
    flavour, electron, quark: one value or one for each point. Helicity -1 is left-handed; `quark` = 0 sums both.
    model: keys of the card's [model], such as `higgs_mass=125`.
    """
    points = np.asarray(momenta, dtype=np.float64)
    if points.ndim < 2 or points.shape[-1] != 4:
        raise _core.InputError(f"the momenta have the shape {points.shape}; expected (..., particle, 4)")
    if not (np.isin(electron, (-1, 1)).all() and np.isin(quark, (-1, 0, 1)).all()):
        raise _core.InputError("a helicity is -1 or 1; the quark's may be 0, for the sum")
    shape = np.broadcast_shapes(points.shape[:-2], np.shape(flavour), np.shape(electron), np.shape(quark))
    legs = points.shape[-2]
    with errors_about_keywords():
        columns, rows = _core.amplitudes(
            process,
            np.broadcast_to(points, (*shape, legs, 4)).reshape(-1, legs, 4),
            np.broadcast_to(flavour, shape).astype(str).ravel().tolist(),
            np.broadcast_to(electron, shape).astype(int).ravel().tolist(),
            np.broadcast_to(quark, shape).astype(int).ravel().tolist(),
            overrides_from(model),
        )
    values = np.array(rows).reshape(*shape, len(columns))
    return {column: values[..., index] for index, column in enumerate(columns)}
