"""Electroweak and QCD corrections to event shapes and jet rates in e+e- -> 3 jets (arXiv:1003.0986).

result = ewjets.run(sqrt_s=172, histograms=[ewjets.Histogram("one_minus_thrust", edges=[0.02, 0.1, 0.3])])
value, error = result["one_minus_thrust"]["rel_ew"]
"""

from ewjets import _core
from ewjets._amplitudes import amplitude
from ewjets._core import InputError
from ewjets._histogram import Events, Histogram
from ewjets._prediction import Column, Distribution, Estimate, Prediction
from ewjets._progress import Progress
from ewjets._result import Result, load, merge
from ewjets._run import Interrupted, run, scan

__version__ = _core.version
__all__ = [
    "Column",
    "Distribution",
    "Estimate",
    "Events",
    "Histogram",
    "InputError",
    "Interrupted",
    "Prediction",
    "Progress",
    "Result",
    "amplitude",
    "load",
    "merge",
    "run",
    "scan",
]
