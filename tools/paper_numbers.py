"""Prints the numbers that sections 6.2 to 6.4 of arXiv:1003.0986 quote beside ours, as Markdown.

Usage: paper_numbers.py PROGRAM RESULTS_FOLDER, after tools/paper.sh has run the cards.
"""

import csv
import io
import math
import subprocess
import sys
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from functools import cache
from pathlib import Path

SHAPES = ("one_minus_thrust", "heavy_jet_mass", "wide_broadening", "total_broadening", "c_parameter", "y23")
SYMBOLS = dict(zip(SHAPES, ("1-T", "rho", "B_W", "B_T", "C", "Y3"), strict=True))
THRUST, RHO, WIDE, TOTAL, C_PARAMETER, Y23 = SHAPES
PHOTON_Y_CUT = 0.002

Row = tuple[str, str, str]  # quantity, the paper, ours


@dataclass(frozen=True)
class Bin:
    """Corrections in per cent of the Born term, over sigma_had unless the name says otherwise."""

    lo: float
    hi: float
    born: float
    full: float
    weak: float
    photon: float
    higher_isr: float
    four_quark: float
    full_over_born: float


def table(result: str, *options: str) -> list[dict[str, str]]:
    command = [sys.argv[1], "table", str(Path(sys.argv[2]) / f"{result}.json"), "--csv", *options]
    return list(csv.DictReader(io.StringIO(subprocess.run(command, check=True, capture_output=True, text=True).stdout)))


def to_bin(row: dict[str, str], total: dict[str, str]) -> Bin:
    def percent(column: str, cells: dict[str, str] = row) -> float:
        return 100 * float(cells[column])

    full_over_born = percent("rel_ew") + percent("rel_nlo", total)
    return Bin(
        lo=float(row["lo"]),
        hi=float(row["hi"]),
        born=float(row["qcd_lo"]),
        full=percent("rel_ew"),
        weak=percent("rel_weak") - percent("rel_weak", total),
        photon=full_over_born - percent("rel_nlo") if float(row["gamma"]) else 0,
        higher_isr=percent("rel_ew_ll"),
        four_quark=percent("rel_four_quark"),
        full_over_born=full_over_born,
    )


@cache
def all_bins(result: str) -> list[tuple[str, Bin]]:
    total = table(result, "--total")[0]
    return [(row["observable"], to_bin(row, total)) for row in table(result) if row["rel_ew"]]


def bins(result: str, observable: str = THRUST, lo: float = 0, hi: float = math.inf) -> list[Bin]:
    return [b for name, b in all_bins(result) if name == observable and b.lo >= lo and b.hi <= hi]


def span(values: Iterable[float], digits: int = 1) -> str:
    ordered = sorted(round(value, digits) + 0.0 for value in values)  # + 0.0 turns -0 into 0
    return f"{ordered[0]:.{digits}f} to {ordered[-1]:.{digits}f}%"


def place(one: Bin) -> str:
    return f"{one.lo:g}-{one.hi:g}"


def highest(candidates: list[Bin], value: Callable[[Bin], float] = lambda b: b.full) -> str:
    peak = max(candidates, key=value)
    return f"{value(peak):.1f}% in {place(peak)}"


def with_photons(result: str, observable: str) -> list[Bin]:
    """The two-jet region, where q qbar gamma events pass the veto."""
    return [b for b in bins(result, observable) if b.photon > 0.01]


def beyond_photons(result: str, observable: str) -> list[Bin]:
    return bins(result, observable, lo=with_photons(result, observable)[-1].hi)


def median(values: Iterable[float]) -> float:
    ordered = sorted(values)
    return ordered[len(ordered) // 2]


def common_rows(result: str, photon: str, flat: str, onset: str, first: str) -> Iterator[Row]:
    yield (
        "q qbar gamma, its largest value in each shape",
        photon,
        span(max(b.photon for b in bins(result, shape)) for shape in SHAPES),
    )
    yield (
        "Full, median beyond the two-jet region",
        flat,
        span(median(b.full for b in beyond_photons(result, shape)) for shape in SHAPES),
    )
    yield (
        "Full, maximum in the two-jet region",
        onset,
        span(max(b.full for b in with_photons(result, shape)) for shape in SHAPES),
    )
    yield "Full, first bin", first, span(bins(result, shape)[0].full for shape in SHAPES)


def z_pole_rows() -> Iterator[Row]:
    result = "distributions-MZ"
    every = [b for shape in SHAPES for b in bins(result, shape)]
    yield "Weak, all bins", "below 0.1%", span((b.weak for b in every), 2)
    yield "Higher-order ISR, all bins", "very small", span((b.higher_isr for b in every), 3)
    yield "Thrust: q qbar gamma sets in below", "0.04", f"{max(b.hi for b in bins(result) if b.photon):g}"
    yield "Thrust: q qbar gamma, maximum", "2.6%", highest(bins(result), lambda b: b.photon)
    yield "Thrust: full, maximum", "2.5% at 0.02", highest(with_photons(result, THRUST))
    yield "Thrust: full, first bin", "1.8%", f"{bins(result)[0].full:.1f}%"
    for shape, lo in ((THRUST, 0.05), (RHO, 0.05), (WIDE, 0.05), (C_PARAMETER, 0.1), (Y23, 0.002), (TOTAL, 0.05)):
        quoted = "about 1%" if shape == TOTAL else "about 0.5%"
        yield f"Full, {SYMBOLS[shape]} > {lo}", quoted, span(b.full for b in bins(result, shape, lo))
    yield "B_T: full, last bin", "4%", highest(bins("broadening-edge", TOTAL))
    yield from common_rows(result, "up to 4%", "0.5 to 1%", "1 to 3%", "-4.1 to 1.8%")
    yield "Y3: q qbar gamma sets in below", "0.002", f"{with_photons(result, Y23)[-1].hi:g}"


def lep2_rows() -> Iterator[Row]:
    result = "distributions-172"
    yield from common_rows(result, "3 to 8%", "about 5%", "4 to 10%", "-10 to 1.5%")
    for shape, quoted in zip(SHAPES, ("0.2", "0.2", "0.2", "0.25", "0.65", "0.1"), strict=True):
        yield f"Return peak in {SYMBOLS[shape]}", f"near {quoted}", highest(beyond_photons(result, shape)[:-1])


def high_energy_rows() -> Iterator[Row]:
    result = "distributions-500"
    yield from common_rows(result, "2 to 8%", "2 to 3%", "2 to 9%", "-6 to 2%")
    yield (
        "Weak, its largest value in each shape",
        "up to 1%",
        span(max(b.weak for b in bins(result, shape)) for shape in SHAPES),
    )


def jet_rate_rows() -> Iterator[Row]:
    rates = {energy: bins(f"distributions-{energy}", "r3") for energy in ("MZ", "172", "206", "500")}
    for (energy, rate), quoted in zip(rates.items(), ("0.5", "4", "2", "2"), strict=True):
        yield f"{energy}: full, y_cut >= 0.002", f"about {quoted}%", span(b.full for b in rate if b.lo >= PHOTON_Y_CUT)
    pole = rates.pop("MZ")
    yield "MZ: q qbar gamma, maximum", "1%", f"{max(b.photon for b in pole):.1f}%"
    yield "MZ: full, y_cut = 5e-5 and 1e-4", "-1.5% in the first bin", f"{pole[0].full:.1f} and {pole[1].full:.1f}%"
    yield "MZ: the Born rate exceeds 1 up to y_cut", "0.0005", f"{max(b.lo for b in pole if b.born > 1):g}"
    for i, y_cut in enumerate(("5e-5", "1e-4")):
        yield f"Above MZ: full, y_cut = {y_cut}", "down to -5%", span(rate[i].full for rate in rates.values())


def return_peak(result: str, lo: float = 0.06) -> str:
    return highest(bins(result, lo=lo), lambda b: b.full_over_born)


def shifts(one: str, other: str, lo: float = 0) -> str:
    pairs = zip(bins(one, lo=lo), bins(other, lo=lo), strict=True)
    return span(a.full_over_born - b.full_over_born for a, b in pairs)


def cut_rows() -> Iterator[Row]:
    for energy, quoted in (("133", "0.27 expected, 0.25 seen; almost 100%"), ("172", "0.28"), ("206", "0.19")):
        result = "cut-photon-fraction" if energy == "172" else f"photon-fraction-{energy}"
        yield f"Peak at {energy} GeV, photon fraction 0.99", quoted, return_peak(f"{result}-0.99")
    yield "Peak at 500 GeV, photon fraction 0.99", "0.03", return_peak("photon-fraction-500-0.99", lo=0)
    yield "Peak at 133 GeV, photon fraction 0.9", "0.28", return_peak("photon-fraction-133-0.9")
    yield "Peak at 172 GeV, default cuts", "0.2", return_peak("cut-photon-fraction-0.9")
    for value, quoted in (("0.9", "higher"), ("0.995", "lower")):
        yield f"Peak at 172 GeV, cos_theta_max {value}", quoted, return_peak(f"cut-cos-theta-{value}")
    for value, quoted in (("0.0005", "lower"), ("0.008", "higher, at larger 1-T")):
        yield f"Peak at 172 GeV, photon_y_cut {value}", quoted, return_peak(f"cut-photon-y-{value}")
    yield (
        "172 GeV: s_fraction_min 0.5 minus 0.95",
        "about 25%, flat",
        shifts("cut-s-fraction-0.5", "cut-s-fraction-0.95"),
    )
    yield (
        "MZ: photon fraction 0.99 minus 0.5, 1-T > 0.05",
        "unchanged",
        shifts("photon-fraction-MZ-0.99", "photon-fraction-MZ-0.5", lo=0.05),
    )


def four_quark_rows() -> Iterator[Row]:
    for energy in ("MZ", "172", "206", "500"):
        thrust = bins(f"four-quark-{energy}")
        ratio = median(abs(b.four_quark / b.full) for b in thrust)
        yield f"{energy}: 1000 times its size over the full correction, median", "about 1", f"{1000 * ratio:.0f}"


def main() -> None:
    sections = {
        "Event shapes at the Z pole": z_pole_rows(),
        "Event shapes at 172 GeV": lep2_rows(),
        "Event shapes at 206 GeV": common_rows("distributions-206", "4 to 9%", "0.1 to 2%", "5 to 9%", "-8 to 2%"),
        "Event shapes at 500 GeV": high_energy_rows(),
        "The three-jet rate": jet_rate_rows(),
        "Thrust under other cuts, over sigma_0": cut_rows(),
        "The four-quark term in thrust": four_quark_rows(),
    }
    for heading, rows in sections.items():
        print(f"### {heading}\n\n| | Paper | Ours |\n|---|---|---|")
        print("".join(f"| {' | '.join(row)} |\n" for row in rows))


if __name__ == "__main__":
    main()
