"""Tries `data =`, `compare` and the YODA exports on published files, which the repository does not hold.

Usage: lep_data.py PROGRAM FOLDER. The folder has Rivet's ALEPH_2004_S5765862.yoda and OPAL_2004_S6132243.yoda,
and may have any other YODA files in formats/. Without the two files the study is skipped.
"""

import csv
import io
import math
import re
import subprocess
import sys
import tempfile
from pathlib import Path

# For each energy, the tables of the six event shapes and of the three-jet rate or the moments.
ALEPH = {
    energy: [f"d{first + i}-x01-y01" for first in (54, 62, 70, 78, 86, 157, 203)]
    for i, energy in enumerate((91.2, 133, 161, 172, 183, 189, 200, 206))
}
OPAL = {
    energy: [f"d{table:02}-x01-y{i + 1:02}" for table in (*range(1, 7), *range(15, 21))]
    for i, energy in enumerate((91.2, 133, 177, 197))
}
ANALYSES = {"ALEPH_2004_S5765862": ALEPH, "OPAL_2004_S6132243": OPAL}
# The median of data over NLO QCD in a table. Hadronisation and higher orders add tens of per cent.
DATA_OVER_NLO = (0.6, 1.8)


def ewjets(*words: str | Path) -> str:
    return subprocess.run([sys.argv[1], *words], check=True, capture_output=True, text=True).stdout


def blocks(text: str) -> dict[str, str]:
    return dict(re.findall(r"^BEGIN YODA_\S+ (\S+)\n(.*?)^END ", text, re.MULTILINE | re.DOTALL))


def scatter_rows(block: str) -> list[list[float]]:
    body = block.split("\n---\n")[1]
    return sorted([float(cell) for cell in line.split()] for line in body.splitlines() if not line.startswith("#"))


def same_bins(ours: list[list[float]], theirs: list[list[float]]) -> bool:
    return len(ours) == len(theirs) and all(
        math.isclose(a[i], b[i], rel_tol=1e-4) for a, b in zip(ours, theirs, strict=True) for i in range(3)
    )


def check_energy(data: Path, energy: float, tables: list[str], result: Path) -> bool:
    card = result.with_suffix(".toml")
    histograms = "".join(f"[[histogram]]\ndata = '{data}'\ndata_path = '{table}'\n" for table in tables)
    card.write_text(f"[beams]\nsqrt_s = {energy}\n[run]\ncorrections = ['qcd']\npoints = 1000000\n{histograms}")
    ewjets("run", card, "-o", result, "--force")
    compared = list(csv.DictReader(io.StringIO(ewjets("compare", result, data, "--csv", "--no-plot"))))
    exported = blocks(ewjets("export", result, "--format", "yoda1"))
    published = blocks(data.read_text())
    faults = []
    ratios = []
    for table in tables:
        path = f"/{data.stem}/{table}"
        rows = [row for row in compared if row["table"].endswith(table)]
        theirs = scatter_rows(published["/REF" + path])
        if len(rows) < len(theirs) - 1:  # one bin may touch the two-jet limit
            faults.append(f"{table}: only {len(rows)} of {len(theirs)} bins are compared")
        if not same_bins(scatter_rows(exported[path]), theirs):
            faults.append(f"{table}: the exported bins differ from Rivet's")
        inner = sorted(float(r["data"]) / float(r["qcd"]) for r in rows if float(r["lo"]) > 0.01 and float(r["qcd"]))
        ratios.append(inner[len(inner) // 2])
        if not DATA_OVER_NLO[0] < ratios[-1] < DATA_OVER_NLO[1]:
            faults.append(f"{table}: the data are {ratios[-1]:.2f} times NLO")
    print(f"{data.stem} at {energy} GeV: {len(compared)} bins; data / NLO from {min(ratios):.2f} to {max(ratios):.2f}")
    print("".join(f"  FAILED {fault}\n" for fault in faults), end="")
    return not faults


def layout(block: str) -> list[str]:
    """The lines between the annotations and the numbers, without their values and repeats."""
    lines = block.split("\n---\n")[1].splitlines()
    words = [word for line in lines if line.startswith(("#", "E")) for word in line.split(":")[0].split()]
    return list(dict.fromkeys(re.sub(r"\(\d+\)", "", word) for word in words))


def check_layout(sample: Path, result: Path) -> bool:
    """Our blocks have the lines and columns of the real ones."""
    good = True
    for kind, version in (("Scatter2D", "yoda1"), ("Estimate1D", "yoda")):
        real = [layout(block) for block in blocks(sample.read_text()).values() if f"Type: {kind}\n" in block]
        if real:
            ours = blocks(ewjets("export", result, "--format", version)).values()
            agrees = all(layout(block) in real for block in ours)
            print(f"{sample.name}: our {kind} has {'the same' if agrees else 'FAILED: another'} layout")
            good = good and agrees
    return good


def main() -> int:
    folder = Path(sys.argv[2]).resolve()
    if not all((folder / f"{name}.yoda").exists() for name in ANALYSES):
        print(f"Skipped: {folder} lacks Rivet's ALEPH and OPAL files")
        return 0
    with tempfile.TemporaryDirectory() as scratch:
        result = Path(scratch) / "result.json"
        verdicts = [
            check_energy(folder / f"{name}.yoda", energy, tables, result)
            for name, energies in ANALYSES.items()
            for energy, tables in energies.items()
        ]
        verdicts += [check_layout(sample, result) for sample in sorted(folder.glob("formats/*.yoda"))]
    return 0 if all(verdicts) else 1


if __name__ == "__main__":
    sys.exit(main())
