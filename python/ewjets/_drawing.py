"""Draws the figures that src/io/plot describes, with matplotlib.

The `ewjets` command carries a copy of this file, and runs it with the output folder as its argument
and a JSON list of figures on standard input. So it imports nothing from its own package.
"""

from __future__ import annotations

import io
import json
import math
import os
import sys
import textwrap
import unicodedata
from pathlib import Path
from typing import TYPE_CHECKING, Literal, NamedTuple, TypedDict

if TYPE_CHECKING:
    from matplotlib.artist import Artist
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure, SubFigure

EXIT_WITHOUT_MATPLOTLIB = 78
# Okabe and Ito's colours, which colour-blind readers can tell apart.
PALETTE = ("#0072b2", "#009e73", "#d55e00", "#e69f00", "#cc79a7", "#56b4e9", "#999999")
DASHES = ("-", "--", ":", "-.")
PANEL_INCHES = (5.4, 5.4)
TITLE_COLUMNS = 56  # for each panel in a row
TITLE_LINES = 6
LEGEND_ENTRIES = 16


class Label(TypedDict):
    plain: str
    tex: str


class Curve(TypedDict):
    label: str
    style: Literal["steps", "line", "band", "level", "points"]
    colour: int
    points: list[list[float | None]]


class Box(TypedDict):
    y_label: Label
    log_y: bool
    curves: list[Curve]
    widest_range: list[float]


class Panel(TypedDict):
    title: str
    x_label: Label
    log_x: bool
    categories: list[str]
    boxes: list[Box]


class FigureDescription(TypedDict):
    file: str
    title: str
    footnote: str
    panels: list[Panel]


class Point(NamedTuple):
    lo: float
    hi: float
    x: float
    y: float
    down: float
    up: float


def points_of(curve: Curve) -> list[Point]:
    """JSON has null for a number that is not finite."""
    return [Point(*(math.nan if value is None else value for value in row)) for row in curve["points"]]


def fitted(text: str, columns: int) -> str:
    """A user's text in lines that fit, without the control characters that fonts and XML lack."""
    lines = ["".join(" " if unicodedata.category(c) == "Cc" else c for c in line) for line in text.splitlines()]
    wrapped = [part for line in lines for part in textwrap.wrap(line, columns)]
    if len(wrapped) > TITLE_LINES:
        wrapped[TITLE_LINES - 1 :] = [wrapped[TITLE_LINES - 1] + " \N{HORIZONTAL ELLIPSIS}"]
    return "\n".join(wrapped)


def label_text(label: Label) -> str:
    return f"${label['tex']}$" if label["tex"] else fitted(label["plain"], TITLE_COLUMNS)


def outline(points: list[Point], heights: list[float]) -> tuple[list[float], list[float]]:
    """The corners of a histogram, broken where two bins are not neighbours. Points are simply joined."""
    xs: list[float] = []
    ys: list[float] = []
    for point, height in zip(points, heights, strict=True):
        if xs and point.hi > point.lo and not math.isclose(xs[-1], point.lo, rel_tol=1e-3, abs_tol=1e-9):
            xs.append(math.nan)
            ys.append(math.nan)
        xs += [point.lo, point.hi]
        ys += [height, height]
    return xs, ys


def draw_curve(axes: Axes, curve: Curve) -> Artist:
    """Returns what stands for the curve in a legend."""
    points = points_of(curve)
    turn, index = divmod(curve["colour"], len(PALETTE))
    colour, dashes = (
        ("black", DASHES[-1 - curve["colour"]]) if turn < 0 else (PALETTE[index], DASHES[turn % len(DASHES)])
    )
    if curve["style"] == "level":
        level = points[0]
        axes.axhspan(level.y - level.down, level.y + level.up, color=colour, alpha=0.15, linewidth=0)
        return axes.axhline(level.y, color=colour, linewidth=1)
    if curve["style"] == "band":
        corners, lower = outline(points, [p.y - p.down for p in points])
        _, upper = outline(points, [p.y + p.up for p in points])
        return axes.fill_between(corners, lower, upper, color=colour, alpha=0.2, linewidth=0)
    logarithmic = axes.get_xscale() == "log"
    xs = [math.sqrt(p.lo * p.hi) if logarithmic else p.x for p in points]
    ys = [p.y for p in points]
    errors = [[p.down for p in points], [p.up for p in points]]
    axes.errorbar(xs, ys, yerr=errors, fmt="none", ecolor=colour, elinewidth=0.8)
    if curve["style"] == "steps":
        return axes.plot(*outline(points, ys), color=colour, linestyle=dashes, linewidth=1.2)[0]
    line = "none" if curve["style"] == "points" else dashes
    return axes.plot(xs, ys, color=colour, linestyle=line, linewidth=1.2, marker="o", markersize=3)[0]


def draw_legend(axes: Axes, entries: list[tuple[Artist, str]]) -> None:
    # The texts are set afterwards, since matplotlib hides a label that starts with an underscore.
    shown = entries[:LEGEND_ENTRIES]
    more = len(entries) - len(shown)
    legend = axes.legend(
        [artist for artist, _ in shown],
        ["entry"] * len(shown),
        title=f"without {more} more curves" if more else None,
        fontsize="small",
        framealpha=0.7,
        edgecolor="none",
        ncols=2 if len(shown) > 3 and all(len(label) < 24 for _, label in shown) else 1,
    )
    for text, (_, label) in zip(legend.get_texts(), shown, strict=True):
        text.set(text=fitted(label, TITLE_COLUMNS), parse_math=False)


def limit_range(axes: Axes, box: Box) -> None:
    """Narrows the y axis, and marks the measured points that fall outside."""
    low, high = axes.get_ylim()
    low, high = max(low, box["widest_range"][0]), min(high, box["widest_range"][1])
    axes.set_ylim(low, high)
    for point in (p for curve in box["curves"] if curve["style"] == "points" for p in points_of(curve)):
        if point.y < low or point.y > high:
            edge, arrow = (low, "v") if point.y < low else (high, "^")
            axes.plot(point.x, edge, marker=arrow, color="black", markersize=4, clip_on=False)


def draw_box(axes: Axes, box: Box) -> None:
    if box["log_y"] and any(p.y > 0 for curve in box["curves"] for p in points_of(curve)):
        axes.set_yscale("log")
    entries = [(draw_curve(axes, curve), curve["label"]) for curve in box["curves"] if curve["points"]]
    if box["widest_range"]:
        limit_range(axes, box)
    labelled = [entry for entry in entries if entry[1]]
    if labelled:
        low, high = axes.get_ylim()
        if axes.get_yscale() == "linear":
            axes.set_ylim(low, high + 0.25 * (high - low))  # room for the legend
        draw_legend(axes, labelled)
    axes.set_ylabel(label_text(box["y_label"]), parse_math=bool(box["y_label"]["tex"]))
    axes.tick_params(which="both", direction="in", top=True, right=True)
    axes.grid(linewidth=0.4, alpha=0.4)


def draw_panel(place: SubFigure, panel: Panel) -> None:
    column = place.subplots(len(panel["boxes"]), 1, sharex=True, squeeze=False)[:, 0]
    if panel["log_x"]:
        column[0].set_xscale("log")
    for axes, box in zip(column, panel["boxes"], strict=True):
        draw_box(axes, box)
    column[0].set_title(fitted(panel["title"], TITLE_COLUMNS), parse_math=False, fontsize="medium")
    column[-1].set_xlabel(label_text(panel["x_label"]), parse_math=bool(panel["x_label"]["tex"]))
    if names := [fitted(name, TITLE_COLUMNS // 2) for name in panel["categories"]]:
        column[-1].set_xticks(range(len(names)), names, parse_math=False, rotation=20, ha="right")
    place.align_ylabels()


def make_figure(description: FigureDescription) -> Figure:
    from matplotlib.figure import Figure

    count = len(description["panels"])
    columns = count if count <= 3 else math.ceil(math.sqrt(count))
    rows = math.ceil(count / columns)
    title = fitted(description["title"], TITLE_COLUMNS * columns)
    footnote = fitted(description["footnote"], 80 * columns)
    height = PANEL_INCHES[1] * rows + 0.2 * len(title.splitlines() + footnote.splitlines())
    figure = Figure(figsize=(PANEL_INCHES[0] * columns, height), layout="constrained")
    places = figure.subfigures(rows, columns, squeeze=False)
    for place, panel in zip(places.flat, description["panels"], strict=False):
        draw_panel(place, panel)
    if title:
        figure.suptitle(title, parse_math=False, fontsize="medium", fontweight="bold")
    if footnote:
        figure.supxlabel(footnote, parse_math=False, fontsize="x-small")
    return figure


def save_whole(figure: Figure, path: Path) -> None:
    """The file appears whole or not at all."""
    picture = io.BytesIO()
    figure.savefig(picture, format=path.suffix[1:], dpi=130)
    temporary = path.with_name(f".{path.name}.{os.getpid()}")
    try:
        temporary.write_bytes(picture.getvalue())
        temporary.replace(path)
    finally:
        temporary.unlink(missing_ok=True)


def main(folder: Path) -> int:
    try:
        import matplotlib
    except ImportError:
        return EXIT_WITHOUT_MATPLOTLIB
    if sys.version_info[:2] < (3, 10) or tuple(map(int, matplotlib.__version__.split(".")[:2])) < (3, 6):
        return EXIT_WITHOUT_MATPLOTLIB
    # TeX would read titles as markup, whatever a user's matplotlibrc says.
    matplotlib.rcParams.update({"text.usetex": False, "svg.fonttype": "none", "axes.formatter.useoffset": False})
    descriptions: list[FigureDescription] = json.load(sys.stdin)
    try:
        folder.mkdir(parents=True, exist_ok=True)
        for description in descriptions:
            save_whole(make_figure(description), folder / description["file"])
    except OSError as error:
        print(error, file=sys.stderr)
        return 1
    return 0


if __name__ == "__main__":
    try:
        sys.exit(main(Path(sys.argv[1])))
    except KeyboardInterrupt:
        sys.exit(1)
