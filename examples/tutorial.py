"""From nothing to the plot of a new observable. Install with `pip install .`, then run this file."""

import matplotlib.pyplot as plt
import numpy as np
from numpy.typing import NDArray

import ewjets


# 1. An observable is a function of a batch of events, whose momenta have the shape (event, particle, E px py pz).
#    This one is F = sum_ij E_i E_j sin^4(theta_ij) / E^2.
#    It is linear in each energy, hence infrared safe, and it vanishes for two jets.
def wide_angle_flow(events: ewjets.Events) -> NDArray[np.float64]:
    energy, momentum = events.momenta[..., 0], events.momenta[..., 1:]
    energies = np.einsum("ni,nj->nij", energy, energy)
    products = np.einsum("nik,njk->nij", momentum, momentum)
    cosine = np.divide(products, energies, out=np.zeros_like(products), where=energies > 0)  # absent particles are 0
    flow: NDArray[np.float64] = (energies * (1 - cosine**2) ** 2).sum(axis=(1, 2)) / energy.sum(axis=1) ** 2
    return flow


# 2. Any key of the card is a keyword. Ctrl-C stops the run.
flow = ewjets.Histogram(wide_angle_flow, bins=7, range=(0.01, 0.36))
result = ewjets.run(sqrt_s=172, precision=1e-2, histograms=[flow])
result.save("wide_angle_flow.json")  # for `ewjets table`, `plot` and `export`

# 3. Each column of the table is a pair of arrays, values and errors, or a `hist` histogram.
distribution = result["wide_angle_flow"]
figure, (top, bottom) = plt.subplots(2, sharex=True)
top.stairs(distribution["qcd_lo"].value / np.diff(distribution.edges), distribution.edges)
top.set(ylabel=r"$1/\sigma\ d\sigma/dF$ at leading order", yscale="log")
for column, label in [("rel_ew", "electroweak"), ("rel_weak", "weak loops only")]:
    value, error = distribution[column]
    bottom.errorbar(distribution.to_hist(column).axes[0].centers, 100 * value, 100 * error, fmt="o", label=label)
bottom.set(xlabel="wide-angle flow $F$", ylabel="correction in %")
bottom.legend()
figure.savefig("wide_angle_flow.png")
