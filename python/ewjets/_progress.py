"""Shows how far a run has come."""

import sys
from typing import NamedTuple

BAR_WIDTH = 30
SECONDS_BETWEEN_LOG_LINES = 10


class Progress(NamedTuple):
    adapting: bool
    """The grids are still being trained, so the estimates below are rough."""
    precision: float
    fraction: float
    """Of the expected work, from 0 to 1."""
    points: int
    seconds: float
    seconds_left: float


class ProgressDisplay:
    """A bar on a terminal and in a notebook, and plain lines in a log."""

    def __init__(self) -> None:
        self._redraws = sys.stderr.isatty() or "ipykernel" in sys.modules
        self._last_shown = 0.0

    def __call__(self, now: Progress) -> None:
        state = (
            "adapting the grids" if now.adapting else f"precision {now.precision:.1e}, {now.seconds_left:.0f} s left"
        )
        if self._redraws:
            bar = "#" * round(BAR_WIDTH * now.fraction)
            print(f"\r[{bar:<{BAR_WIDTH}}] {now.fraction:4.0%} {state:<36}", end="", file=sys.stderr, flush=True)
            self._last_shown = now.seconds
        elif now.seconds >= self._last_shown + SECONDS_BETWEEN_LOG_LINES:
            print(f"ewjets: {now.fraction:.0%}, {state}", file=sys.stderr, flush=True)
            self._last_shown = now.seconds

    def close(self) -> None:
        if self._redraws and self._last_shown > 0:
            print(file=sys.stderr)
