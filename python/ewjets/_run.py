"""From a card or keywords to results."""

import os
import warnings
from collections.abc import Callable, Iterable, Mapping
from typing import TypeAlias

from ewjets import _core
from ewjets._histogram import EventFunction, Histogram, book, name_of, on_arrays
from ewjets._progress import Progress, ProgressDisplay
from ewjets._result import Result
from ewjets._settings import errors_about_keywords, overrides_from

CardPath: TypeAlias = str | os.PathLike[str] | None
ProgressChoice: TypeAlias = bool | Callable[[Progress], None]


class Interrupted(KeyboardInterrupt):
    """Ctrl-C stopped a run. `result` is valid, and `run(..., resume=result)` goes on from it."""

    def __init__(self, result: Result) -> None:
        super().__init__()
        self.result = result


def run(
    card: CardPath = None,
    *,
    histograms: Iterable[Histogram] = (),
    selections: Iterable[EventFunction] = (),
    progress: ProgressChoice = True,
    resume: Result | None = None,
    **settings: object,
) -> Result:
    """Integrates on all cores until the precision is reached. Other Python threads go on meanwhile.

    card: the path of a card; without one, `sqrt_s` must be among the settings.
    histograms: booked after those of the card.
    selections: further cuts; each says for a batch of Events which of them stay.
    progress: whether to show it on standard error, or a function that receives it.
    resume: an earlier result of the same set-up and seed, to finish or to refine.
    settings: any key of the card without its section, such as `sqrt_s=172` or `corrections=["ew", "qcd"]`.
    """
    setups, scanned_key = _read_setups(card, settings, list(histograms), list(selections))
    if len(setups) > 1:
        raise _core.InputError(f"{scanned_key} has {len(setups)} values; give it one, or call ewjets.scan")
    return _integrate(setups.popitem()[1], progress, resume)


def scan(
    card: CardPath = None,
    *,
    histograms: Iterable[Histogram] = (),
    selections: Iterable[EventFunction] = (),
    progress: ProgressChoice = True,
    **settings: object,
) -> dict[str, Result]:
    """Like `run`, where one key has a list of values: `scan(sqrt_s=[133, 172])` has the keys "133" and "172"."""
    setups, scanned_key = _read_setups(card, settings, list(histograms), list(selections))
    if not scanned_key:
        raise _core.InputError("no key has a list of values to scan; call ewjets.run")
    return {label: _integrate(setup, progress, None) for label, setup in setups.items()}


def _read_setups(
    card: CardPath, settings: Mapping[str, object], histograms: list[Histogram], selections: list[EventFunction]
) -> tuple[dict[str, _core.Setup], str]:
    if card is None and settings.get("sqrt_s") is None:
        raise _core.InputError('give a card, or sqrt_s in GeV or as "MZ"')
    with errors_about_keywords():
        path = None if card is None else os.fsencode(card)
        setups, scanned_key, notices = _core.load_card(path, overrides_from(settings))
    for setup in setups.values():
        for histogram in histograms:
            notices += book(histogram, setup)
        for selection in selections:
            setup.add_selection(name_of(selection), on_arrays(selection))
    for notice in dict.fromkeys(notices):
        warnings.warn(notice, stacklevel=3)
    return setups, scanned_key


def _integrate(setup: _core.Setup, progress: ProgressChoice, resume: Result | None) -> Result:
    display = ProgressDisplay()
    watcher = display if progress is True else progress

    def report(adapting: bool, precision: float, fraction: float, points: int, seconds: float, left: float) -> None:
        if watcher:
            watcher(Progress(adapting, precision, fraction, points, seconds, left))

    try:
        sums, raised = _core.run(setup, report, None if resume is None else resume._sums)
    finally:
        display.close()
    result = Result(sums)
    if raised is not None:
        raise Interrupted(result) if isinstance(raised, KeyboardInterrupt) else raised
    if result.stop_reason == "time_limit":
        warnings.warn(f"max_seconds ran out at a precision of {result.precision_reached:.1e}", stacklevel=3)
    for warning in result.warnings:
        warnings.warn(warning, stacklevel=3)
    return result
