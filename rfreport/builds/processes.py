"""Starting the processes that share a build."""

import gc
import multiprocessing
import os
import signal
import sys
import tempfile
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from rfreport.errors import UserError
from rfreport.storage import scratch

WorkerSettings = tuple[str, tuple[int, int, int]]


class WorkerKilled(UserError):
    stops_everything = True

    def __str__(self) -> str:
        return "a build process was killed, perhaps for lack of memory; try again with --jobs 1"


def is_warm() -> bool:
    """Whether this process has the slow libraries loaded already, as under --watch."""
    return "matplotlib" in sys.modules


def cores() -> int:
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return min(os.cpu_count() or 1, 32)


@contextmanager
def worker_context() -> Iterator[tuple[Any, WorkerSettings]]:
    """A multiprocessing context, and what to hand to `start_worker` in each of its processes."""
    # Forking is quickest, but is safe only before Pango or a file watcher has started threads.
    method = "fork" if sys.platform == "linux" and not is_warm() else "spawn"
    # Workers exit without clearing up, so their font folders go in one that is cleared here.
    with scratch.temporary(scratch.new_folder()) as folder:
        # Python's own helper process would complain of a build that Ctrl-C has ended.
        os.environ.setdefault("PYTHONWARNINGS", "ignore:resource_tracker")
        yield multiprocessing.get_context(method), (str(folder), gc.get_threshold())


def start_worker(folder: str, gc_threshold: tuple[int, int, int]) -> None:
    def leave_with_parent() -> None:
        parent = multiprocessing.parent_process()
        assert parent is not None
        parent.join()
        scratch.remove(Path(folder), waits=False)  # the parent was killed, and could not
        os._exit(1)

    tempfile.tempdir = folder
    gc.set_threshold(*gc_threshold)
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    threading.Thread(target=leave_with_parent, daemon=True).start()
