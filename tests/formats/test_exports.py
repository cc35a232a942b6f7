"""The exports, opened with the readers of the field and set beside `ewjets table`."""

import json
import re
import subprocess
import sys
from pathlib import Path

import hist
import pytest
import uhi.io.json
import yaml
from conftest import Workspace


def densities(rows: list[dict[str, str]], column: str) -> list[float]:
    thrust = [row for row in rows if row["observable"] == "one_minus_thrust"]
    return [float(row[column]) / (float(row["hi"]) - float(row["lo"])) for row in thrust]


def test_uhi_opens_in_hist(workspace: Workspace, result: Path) -> None:
    workspace.run("export", result, "--format", "uhi", "-o", "out.json")
    subprocess.run([sys.executable, "-m", "uhi.schema", workspace.folder / "out.json"], check=True)
    data = json.loads((workspace.folder / "out.json").read_bytes(), object_hook=uhi.io.json.object_hook)
    histograms = {name: hist.Hist(one) for name, one in data.items()}
    rows = workspace.rows("table", result, "--csv")

    thrust = histograms["one_minus_thrust"]
    assert list(thrust.axes[0].edges) == [0.02, 0.03, 0.04, 0.2, 0.35, 0.6, 0.7]
    assert list(thrust.values()) == pytest.approx([float(row["additive"]) for row in rows[:6]])
    assert histograms["r3_A"].variances() == pytest.approx([float(row["A_err"]) ** 2 for row in rows[6:9]], rel=1e-2)
    assert data["one_minus_thrust"]["metadata"]["title"] == workspace.title
    assert data["one_minus_thrust_rel_ew"]["metadata"]["undefined_bins"] == "4,5"


def test_hepdata_submission_is_valid(workspace: Workspace, result: Path) -> None:
    workspace.run("export", result, "--format", "hepdata", "-o", "out")
    folder = workspace.folder / "out"
    subprocess.run([Path(sys.executable).with_name("hepdata-validate"), "-d", folder], check=True)
    thrust = list(yaml.safe_load_all((folder / "submission.yaml").read_bytes()))[1]
    assert thrust["description"] == workspace.title
    values = yaml.safe_load((folder / thrust["data_file"]).read_bytes())["dependent_variables"][0]["values"]
    expected = densities(workspace.rows("table", result, "--csv"), "additive")
    assert [entry["value"] for entry in values] == pytest.approx(expected)


def test_a_folder_with_other_files_is_left_alone(workspace: Workspace, result: Path) -> None:
    (workspace.folder / "notes.txt").write_text("mine")
    assert "notes.txt" in workspace.run("export", result, "--format", "hepdata", "-o", ".", expect=2).stderr
    assert [path.name for path in workspace.folder.iterdir()] == ["notes.txt"]


@pytest.mark.parametrize(("version", "value_column", "flow_rows"), [("yoda1", 3, 0), ("yoda", 0, 1)])
def test_yoda_has_the_layout_that_yoda_reads(
    workspace: Workspace, result: Path, version: str, value_column: int, flow_rows: int
) -> None:
    text = workspace.run("export", result, "--format", version).stdout
    blocks = dict(re.findall(r"^BEGIN YODA_\w+ (\S+)\n(.*?)^END ", text, re.MULTILINE | re.DOTALL))
    assert text.count("BEGIN ") == text.count("END ") == len(blocks)
    assert {"/ALEPH_2004_S5765862/d54-x01-y01", "/OPAL_2004_S6132243/d01-x01-y01"} <= blocks.keys()
    header, body = blocks["/EWJETS/one_minus_thrust"].split("\n---\n")
    assert yaml.safe_load(header)["Title"] == workspace.title
    rows = [line.split("\t") for line in body.splitlines() if line[0] not in "#E"]
    values = [float(row[value_column]) for row in rows[flow_rows : len(rows) - flow_rows]]
    assert values == pytest.approx(densities(workspace.rows("table", result, "--csv"), "additive"))


def test_csv_holds_no_formula(workspace: Workspace, result: Path) -> None:
    rows = workspace.rows("export", result, "--format", "csv")
    assert rows == workspace.rows("table", result, "--csv")
    assert rows[9]["observable"] == "'" + workspace.name


@pytest.mark.parametrize("form", ["yoda", "yoda1", "hepdata"])
def test_an_export_compares_equal_to_its_result(workspace: Workspace, result: Path, form: str) -> None:
    workspace.run("export", result, "--format", form, "-o", "out")
    rows = workspace.rows("compare", result, "out", "--csv", "--no-plot")
    assert {row["observable"] for row in rows} == {"one_minus_thrust", "r3", "c_parameter", "'" + workspace.name}
    assert [float(row["data"]) for row in rows] == pytest.approx([float(row["prediction"]) for row in rows])


def test_bad_requests_write_nothing(workspace: Workspace, result: Path) -> None:
    assert "yoda" in workspace.run("export", result, "--format", "yoad", "-o", "out", expect=2).stderr
    workspace.run("export", result, "--format", "uhi", "-o", "missing/out", expect=2)
    workspace.run("export", result, "--format", "uhi", "-o", result, expect=2)
    assert not list(workspace.folder.iterdir())
