"""Ctrl-C and its kin: say so at once, clear up, and end.

Every file is written beside its place and renamed into it, so there is nothing to finish. Ending
here, and not by an exception, means that no library can swallow the signal or wait on a worker.
"""

import os
import signal
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass

_SIGNALS = [
    getattr(signal, name)
    for name in ("SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT", "SIGBREAK")
    if hasattr(signal, name)
]
_SHOW_CURSOR = "\x1b[?25h"


@dataclass
class _State:
    process: int = 0
    # For a command that runs until it is stopped, that is its proper end.
    is_expected: bool = False


_state = _State()


def expect_to_be_stopped() -> None:
    _state.is_expected = True


@contextmanager
def stopping_cleanly() -> Iterator[None]:
    _state.process, _state.is_expected = os.getpid(), False
    # One that is ignored, as under nohup, stays so.
    caught = [each for each in _SIGNALS if signal.getsignal(each) != signal.SIG_IGN]
    before = {each: signal.signal(each, _stop) for each in caught}
    try:
        yield
    finally:
        for each, handler in before.items():
            signal.signal(each, handler)


def _stop(number: int, _frame: object) -> None:
    for each in _SIGNALS:
        signal.signal(each, signal.SIG_IGN)
    if os.getpid() != _state.process:  # a worker, just forked
        os._exit(1)
    with suppress(OSError):
        cursor = _SHOW_CURSOR if os.isatty(2) and os.name != "nt" else ""
        os.write(2, f"{cursor}\nStopped. Every file is whole.\n".encode())
    try:
        # Only what has been loaded can have left anything behind.
        if "multiprocessing" in sys.modules:
            _end_workers()
        if scratch := sys.modules.get("rfreport.storage.scratch"):
            scratch.remove_pending()
        sys.stdout.flush()
    finally:
        os._exit(0 if _state.is_expected else 128 + number)


def _end_workers() -> None:
    import multiprocessing

    workers = multiprocessing.active_children()
    for worker in workers:
        worker.kill()
    for worker in workers:
        worker.join(0.3)
