"""Says how far the shower has got: in place on a terminal, and now and then in a log."""

import sys
import time

_TERMINAL_SECONDS, _LOG_SECONDS = 0.2, 10


class Progress:
    def __init__(self) -> None:
        self._start = self._last = time.monotonic()
        self._on_terminal = sys.stderr.isatty()

    def seconds(self) -> float:
        return time.monotonic() - self._start

    def show(self, events: int) -> None:
        now = time.monotonic()
        if now - self._last < (_TERMINAL_SECONDS if self._on_terminal else _LOG_SECONDS):
            return
        self._last = now
        text = f"showered {events} events, {events / self.seconds():.0f} a second"
        print(text, end="\x1b[K\r" if self._on_terminal else "\n", file=sys.stderr, flush=True)

    def clear(self) -> None:
        if self._on_terminal:
            print("\x1b[K", end="", file=sys.stderr, flush=True)
