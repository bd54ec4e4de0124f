"""Spreading a build over processes."""

import gc
import multiprocessing
import os
import signal
import sys
import tempfile
import threading
from collections.abc import Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor, as_completed
from concurrent.futures.process import BrokenProcessPool
from contextlib import contextmanager
from itertools import repeat

from rfreport.errors import UserError
from rfreport.records.building import Outcome, build_one, exhibit_for
from rfreport.records.planning import Job, Options

# With the libraries already loaded here, as under --watch, so few are quicker than new processes.
_FEW = 3


def run_jobs(jobs: Sequence[Job], options: Options, processes: int | None) -> Iterator[Outcome]:
    processes = processes or _cores()
    if processes == 1 or (_is_warm() and len(jobs) <= _FEW):
        yield from map(_build_and_tidy, jobs, repeat(options))
    elif len(jobs) > 1:
        with _pool(min(processes, len(jobs))) as pool:
            for future in as_completed(
                [pool.submit(_build_and_tidy, job, options) for job in jobs]
            ):
                yield future.result()
    elif options.format == "pdf":
        # matplotlib loads and draws in a second process while WeasyPrint loads in this one.
        with _pool(1) as pool:
            yield build_one(jobs[0], options, pool.submit(_draw, jobs[0], options).result)
    else:
        yield build_one(jobs[0], options)


def _draw(job: Job, options: Options) -> dict[str, str]:
    return exhibit_for(job, options).draw_figures()


def _build_and_tidy(job: Job, options: Options) -> Outcome:
    """The collector is all but off during a layout (see cli.app), so it runs between them."""
    was_warm = _is_warm()
    outcome = build_one(job, options)
    gc.collect()
    if not was_warm:
        gc.freeze()  # the libraries are never garbage, so later collections can skip them
    return outcome


def _is_warm() -> bool:
    return "matplotlib" in sys.modules


def _cores() -> int:
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return min(os.cpu_count() or 1, 32)


@contextmanager
def _pool(processes: int) -> Iterator[ProcessPoolExecutor]:
    # Forking is quickest, but is safe only before Pango or a file watcher has started threads.
    method = "fork" if sys.platform == "linux" and not _is_warm() else "spawn"
    # Workers exit without clearing up, so their font folders go in one that is cleared here.
    with tempfile.TemporaryDirectory(prefix="rfreport-", ignore_cleanup_errors=True) as scratch:
        context = multiprocessing.get_context(method)
        pool = ProcessPoolExecutor(processes, context, _start_worker, (scratch, gc.get_threshold()))
        try:
            yield pool
        except BrokenProcessPool:
            raise UserError(
                "a build process was killed, perhaps for lack of memory; try again with --jobs 1"
            ) from None
        finally:
            pool.shutdown(cancel_futures=True)


def _start_worker(scratch: str, gc_threshold: tuple[int, int, int]) -> None:
    def leave_with_parent() -> None:
        parent = multiprocessing.parent_process()
        assert parent is not None
        parent.join()
        os._exit(1)

    tempfile.tempdir = scratch
    gc.set_threshold(*gc_threshold)
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    threading.Thread(target=leave_with_parent, daemon=True).start()
