"""A line on stderr that shows how far long work has come. Quick work shows none."""

import os
import sys
import time

# Seconds between updates: on a terminal the line is rewritten, but in a log each one stays.
_FIRST, _ON_A_TERMINAL, _IN_A_LOG = 2.0, 0.2, 10.0


class ProgressLine:
    def __init__(self) -> None:
        self._process = os.getpid()
        self._due = 0.0
        self._width = 0

    def __call__(self, what: str, done: int, total: int) -> None:
        now, on_terminal = time.monotonic(), sys.stderr.isatty()
        if os.getpid() != self._process:
            return  # forked workers would write over each other, and the build has its own bar
        if not done:
            self._due = now + (_FIRST if on_terminal else _IN_A_LOG)
        if done == total:
            self._write("")
        elif now >= self._due and on_terminal:
            self._write(f"{what}: {done} of {total}")
            self._due = now + _ON_A_TERMINAL
        elif now >= self._due:
            print(f"{what}: {done} of {total}", file=sys.stderr, flush=True)
            self._due = now + _IN_A_LOG

    def _write(self, text: str) -> None:
        if text or self._width:
            print(f"\r{text:<{self._width}}\r", end="", file=sys.stderr, flush=True)
            self._width = len(text)
