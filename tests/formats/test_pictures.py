"""The pictures of `plot` and `compare`, read back as SVG."""

from pathlib import Path
from xml.etree import ElementTree

from conftest import Workspace

DATA = "THRUST LOW,THRUST HIGH,value,stat +,stat -\n0.8,0.96,2.5,0.1,-0.1\n0.96,0.97,10,1,-1\n0.97,1,20,1,-1\n"


def texts(picture: Path) -> list[str]:
    return [node.text or "" for node in ElementTree.parse(picture).iter("{http://www.w3.org/2000/svg}text")]


def test_every_histogram_is_drawn_and_titles_stay_text(workspace: Workspace, result: Path) -> None:
    (workspace.folder / "json.py").write_text("raise SystemExit(9)")  # a user's file must not hide a module
    workspace.run("plot", result, "-o", "plots", "--format", "svg")
    names = {path.stem for path in (workspace.folder / "plots").iterdir()}
    assert names == {"one_minus_thrust", "r3", "1_1_C_x", "c_parameter_moments", "sigma_had", "overview"}
    shown = texts(workspace.folder / "plots" / "one_minus_thrust.svg")
    assert {*workspace.title.splitlines(), "weak", "full O(\u03b1)", "NLO QCD + EW", "scale band"} <= set(shown)


def test_a_scan_is_labelled_by_its_key(workspace: Workspace) -> None:
    (workspace.folder / "scan.toml").write_text(
        "[beams]\nsqrt_s = 172\n[selection]\ncos_theta_max = [0.9, 0.5]\n[run]\ncorrections = []\npoints = 20000\n"
        '[[histogram]]\nobservable = "y23"\nedges = [0.01, 0.1, 0.2]\n'
    )
    workspace.run("run", "scan.toml", "-o", "scan.json")
    results = sorted(workspace.folder.glob("scan-*.json"))
    workspace.run("plot", *results, "-o", ".", "--format", "svg")
    assert {"cos_theta_max = 0.5", "cos_theta_max = 0.9"} <= set(texts(workspace.folder / "y23.svg"))
    assert "selection.cos_theta_max" in texts(workspace.folder / "sigma_had.svg")
    assert "beams.sqrt_s" in workspace.run("plot", *results, "--panels", "beams.sqrts", expect=2).stderr


def test_compare_prints_and_draws(workspace: Workspace, result: Path) -> None:
    (workspace.folder / "data.csv").write_text(DATA)
    done = workspace.run("compare", result, "data.csv", "--format", "svg")
    assert "for 2 bins" in done.stdout
    assert "dropped the bin T from 0.97 to 1" in done.stderr
    assert {"data", "scale band", "ratio to prediction"} <= set(
        texts(workspace.folder / "result-compare" / "one_minus_thrust.svg")
    )


def test_nnlo_coefficients_reach_the_comparison(workspace: Workspace, result: Path) -> None:
    (workspace.folder / "data.csv").write_text("YCUT,R3,stat +,stat -\n0.01,0.3,0.01,-0.01\n")
    (workspace.folder / "c.csv").write_text("observable,lo,hi,C\nr3,1e-5,1e-5,0\nr3,0.01,0.01,-900\nr3,0.1,0.1,0\n")
    assert "(NNLO QCD + EW)" in workspace.run("compare", result, "data.csv", "--no-plot", "--nnlo", "c.csv").stdout
    assert "(NLO QCD + weak)" in workspace.run("compare", result, "data.csv", "--no-plot", "--weak-only").stdout


def test_without_matplotlib_only_pictures_that_were_asked_for_fail(workspace: Workspace, result: Path) -> None:
    (workspace.folder / "data.csv").write_text(DATA)
    assert "matplotlib" in workspace.run("plot", result, "-o", "plots", python="no-such-python", expect=1).stderr
    assert "nothing was drawn" in workspace.run("compare", result, "data.csv", python="no-such-python").stderr
    assert [path.name for path in workspace.folder.iterdir()] == ["data.csv"]
