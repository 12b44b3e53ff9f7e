"""The progress bar of a long call."""

import multiprocessing
import sys
import time
from typing import Any

DELAY_SECONDS = 1.0


class Progress:
    """Appears on stderr once a call has taken a second, and leaves no trace."""

    def __init__(self, shown: bool | None, total: int = 0) -> None:
        self.shown = _is_watched() if shown is None else bool(shown)
        # A list of `total` polytopes may take several calls, of which some are done.
        self.total = total
        self.done = 0
        self._started = time.monotonic()
        self._bar: Any = None

    def update(self, examined: int, share: float | None) -> None:
        if time.monotonic() - self._started < DELAY_SECONDS:
            return
        examined += self.done
        if self.total or self.done:
            share = examined / self.total if self.total else None
        text = f"{examined:,} polytopes"
        if self._bar is None:
            self._bar = _new_bar(text, share)
        self._bar.set_description_str(text, refresh=False)
        step = min(share or 0, 1) - self._bar.n
        if step < -0.5:  # The next of several dimensions has begun.
            self._bar.initial = 0
            self._bar.reset()
        else:
            self._bar.update(max(0, step))

    def close(self) -> None:
        if self._bar is not None:
            self._bar.close()


def _is_watched() -> bool:
    if multiprocessing.parent_process():
        return False
    shell = sys.modules["IPython"].get_ipython() if "IPython" in sys.modules else None
    return hasattr(shell, "kernel") or bool(sys.stderr and sys.stderr.isatty())


def _new_bar(text: str, share: float | None) -> Any:
    from tqdm import tqdm

    bar = "{percentage:3.0f}% |{bar:20}| {desc}, {remaining} left"
    return tqdm(
        desc=text,
        total=1,
        initial=share or 0,
        bar_format="{desc}" if share is None else bar,
        leave=False,
        miniters=0,
        smoothing=0,
    )
