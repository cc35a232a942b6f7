"""Runs the real command: build/ewjets, or the one that the environment variable EWJETS_PROGRAM names."""

import csv
import io
import json
import os
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path

import pytest

PROGRAM = Path(os.environ.get("EWJETS_PROGRAM", Path(__file__).parents[2] / "build" / "ewjets")).resolve()
TITLE = '=SUM(A1) "René\'s" $x_{$ \\frac <b>&\nEND YODA_SCATTER2D_V2\n---\n# BEGIN : \U0001d70e'
NAME = '=1+1, "$C$"/../x'
CARD = f"""
title = {json.dumps(TITLE, ensure_ascii=False)}
[beams]
sqrt_s = "MZ"
[run]
corrections = ["ew", "qcd"]
points = 200000
[[histogram]]
observable = "one_minus_thrust"
title = {json.dumps(TITLE, ensure_ascii=False)}
edges = [0.02, 0.03, 0.04, 0.2, 0.35, 0.6, 0.7]
[[histogram]]
observable = "r3"
y_cuts = [0.00001, 0.01, 0.1]
[[histogram]]
observable = "c_parameter"
name = {json.dumps(NAME)}
edges = [0.2, 0.3, 0.5]
[[histogram]]
observable = "c_parameter"
moments = [1, 2]
"""


@dataclass
class Workspace:
    """A folder in which to run the command."""

    folder: Path
    title: str = TITLE
    name: str = NAME

    def run(
        self, *words: str | Path, expect: int = 0, python: str = sys.executable
    ) -> subprocess.CompletedProcess[str]:
        environment = os.environ | {"EWJETS_PYTHON": python}
        done = subprocess.run(
            [PROGRAM, *words], cwd=self.folder, env=environment, capture_output=True, text=True, check=False
        )
        assert done.returncode == expect, done.stderr
        return done

    def rows(self, *words: str | Path) -> list[dict[str, str]]:
        return list(csv.DictReader(io.StringIO(self.run(*words).stdout)))


@pytest.fixture(scope="session")
def result(tmp_path_factory: pytest.TempPathFactory) -> Path:
    """A short run with awkward titles, empty bins, a jet rate and moments."""
    folder = tmp_path_factory.mktemp("result")
    (folder / "card.toml").write_text(CARD, encoding="utf-8")
    Workspace(folder).run("run", "card.toml", "-o", "result.json")
    return folder / "result.json"


@pytest.fixture
def workspace(tmp_path: Path) -> Workspace:
    return Workspace(tmp_path)
