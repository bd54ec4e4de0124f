"""Building many exhibits, in as many processes as will help."""

import gc
from collections.abc import Iterator, Sequence
from concurrent.futures import FIRST_COMPLETED, ProcessPoolExecutor, wait
from concurrent.futures.process import BrokenProcessPool
from functools import cache

from rfreport.builds.building import Made, Outcome, build_one, make, store
from rfreport.builds.planning import Job, Options
from rfreport.builds.processes import WorkerKilled, is_warm, start_worker, worker_context
from rfreport.exhibit.typesetting.pdf import PdfWriter

# With the libraries already loaded here, so few are built sooner than new processes would start.
_FEW = 3


def run_jobs(
    jobs: Sequence[Job], options: Options, processes: int, write: PdfWriter
) -> Iterator[Outcome]:
    if processes == 1 or len(jobs) <= (_FEW if is_warm() else 1):
        was_warm = is_warm()
        for job in jobs:
            yield build_one(job, options, write)
            if was_warm or len(jobs) > 1:
                _tidy_up()
        return
    with worker_context() as (context, settings):
        pool = ProcessPoolExecutor(min(processes, len(jobs)), context, start_worker, settings)
        try:
            waiting = {pool.submit(_make, job, options) for job in jobs}
            while waiting:
                # On Windows, Ctrl-C cannot interrupt a wait.
                done, waiting = wait(waiting, timeout=0.2, return_when=FIRST_COMPLETED)
                yield from (store(future.result()) for future in done)
        except BrokenProcessPool:
            raise WorkerKilled from None
        finally:
            pool.shutdown(cancel_futures=True)


def _make(job: Job, options: Options) -> Made | Outcome:
    made = make(job, options)
    _tidy_up()
    return made


def _tidy_up() -> None:
    """The collector is all but off during a layout (see cli.app), so it runs between them."""
    gc.collect()
    _freeze_once()


@cache
def _freeze_once() -> None:
    """The libraries are never garbage, so later collections can skip them.

    The freeze count cannot tell whether this was done, since Python 3.12 starts with one above 0.
    """
    gc.freeze()
