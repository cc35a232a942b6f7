"""Tests of the installed package; tests/packages/python runs them."""

import csv
import importlib.metadata
import os
import pickle
import signal
import subprocess
import sys
import threading
import time
from pathlib import Path

import numpy as np
import pytest

import ewjets

pytestmark = pytest.mark.filterwarnings("ignore::UserWarning")

REFERENCE = Path(__file__).parents[1] / "data/reference"
EDGES = [0.1, 0.3, 0.6]
C_PARAMETER = ewjets.Histogram("c_parameter", edges=np.array(EDGES))
BORN = {"sqrt_s": 172, "corrections": [], "precision": 1e-2}


def command(*words):
    return subprocess.run([sys.executable, "-m", "ewjets", *map(str, words)], capture_output=True, text=True)


def my_c(events):
    energy, momentum = events.momenta[..., 0], events.momenta[..., 1:]
    inverse = np.divide(1, energy, out=np.zeros_like(energy), where=energy > 0)
    tensor = np.einsum("ni,nia,nib->nab", inverse, momentum, momentum) / energy.sum(axis=1)[:, None, None]
    return 1.5 * (1 - np.einsum("nab,nba->n", tensor, tensor))


def test_one_version_everywhere():
    assert ewjets.__version__ == importlib.metadata.version("ewjets")
    assert command("--version").stdout == f"ewjets {ewjets.__version__}\n"
    assert f"version: {ewjets.__version__}\n" in (Path(__file__).parents[2] / "CITATION.cff").read_text()


def test_arrays_and_histograms_hold_the_numbers_of_the_table(tmp_path):
    result = ewjets.run(histograms=[C_PARAMETER, ewjets.Histogram("r3", y_cuts=[0.01])], **BORN)
    result.save(tmp_path / "result.json")
    rows = list(csv.DictReader(command("table", tmp_path / "result.json", "--csv").stdout.splitlines()))
    for copy in (result, ewjets.load(tmp_path / "result.json"), pickle.loads(pickle.dumps(result))):
        histogram = copy["c_parameter"].to_hist("A")
        assert histogram.axes[0].edges.tolist() == EDGES
        assert histogram.values() == pytest.approx([float(row["A"]) for row in rows[:2]])
        assert np.sqrt(histogram.variances()) == pytest.approx([float(row["A_err"]) for row in rows[:2]], rel=1e-2)
        assert copy["r3"].to_hist("A")["0.01"].value == pytest.approx(float(rows[2]["A"]))
    assert np.isnan(result[0]["B"].value).all()
    assert result.predict(alpha_s_mz=0.13).alpha_s > result.predict().alpha_s


def test_a_numpy_observable_reproduces_the_built_in_one():
    result = ewjets.run(sqrt_s="MZ", precision=3e-2, histograms=[C_PARAMETER, ewjets.Histogram(my_c, edges=EDGES)])
    for column in ("A", "gamma", "rel_nlo"):
        assert result["my_c"][column].value == pytest.approx(result["c_parameter"][column].value, rel=1e-6)


def test_a_selection_cuts_events():
    def below_edge(events):
        return my_c(events) < EDGES[1]

    value = ewjets.run(histograms=[C_PARAMETER], selections=[below_edge], **BORN)[0]["A"].value
    assert value[0] > 0
    assert value[1] == 0


@pytest.mark.parametrize(("function", "error"), [(lambda _: 1 // 0, ZeroDivisionError), (lambda _: 1.0, ValueError)])
def test_a_fault_in_a_function_reaches_the_caller(function, error):
    with pytest.raises(error):
        ewjets.run(histograms=[ewjets.Histogram(function, edges=EDGES)], **BORN)


def test_bad_keywords_are_named():
    with pytest.raises(ewjets.InputError, match=r"^model.z_width = -1: must be above 0"):
        ewjets.run(sqrt_s=172, z_width=-1)
    with pytest.raises(ewjets.InputError, match=r"did you mean 'run.precision'"):
        ewjets.run(sqrt_s=172, precission=0.1)


def test_a_card_scans_and_its_results_merge(tmp_path):
    (tmp_path / "card.toml").write_text("[beams]\nsqrt_s = 172\n[run]\nseed = [3, 4]")
    results = ewjets.scan(tmp_path / "card.toml", corrections=[])
    assert list(results) == ["3", "4"]
    merged = ewjets.merge(results.values())
    assert merged.seeds == [3, 4]
    with open(REFERENCE / "hadronic.csv") as table:
        born = next(float(row["born"]) for row in csv.DictReader(table) if float(row["sqrt_s"]) == 172)
    assert merged.total["born"].value == pytest.approx(born, rel=3e-3)


def test_other_threads_run_and_ctrl_c_keeps_the_result():
    reports = []

    def interrupt():  # it can only get this far while the run leaves the GIL free
        while not reports:
            time.sleep(0.01)
        os.kill(os.getpid(), signal.SIGINT)

    threading.Thread(target=interrupt, daemon=True).start()
    with pytest.raises(ewjets.Interrupted) as stop:
        ewjets.run(sqrt_s=172, precision=1e-9, max_seconds=60, histograms=[C_PARAMETER], progress=reports.append)
    assert stop.value.result.stop_reason == "interrupted"
    finished = ewjets.run(sqrt_s=172, precision=5e-2, histograms=[C_PARAMETER], resume=stop.value.result)
    assert finished.stop_reason == "precision"


def test_amplitudes_on_arrays_match_the_reference():
    table = np.genfromtxt(REFERENCE / "points/qcd-qqg.csv", delimiter=",", names=True, dtype=None, encoding="utf-8")
    table = table[table["kind"] == "generic"]
    momenta = np.array([[table[f"{part}{leg}"] for part in ("e", "px", "py", "pz")] for leg in (3, 4, 5)])
    ours = ewjets.amplitude(
        "qcd-qqg",
        momenta.transpose(2, 0, 1),
        flavour=table["flavour"],
        electron=table["electron"],
        quark=table["quark"],
    )
    assert ours["tree"] == pytest.approx(table["tree"], rel=1e-8)
    assert ours["finite"] == pytest.approx(table["finite"], abs=1e-6)
