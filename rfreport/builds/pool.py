"""Building many exhibits, in as many processes as will help."""

import gc
from collections.abc import Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor, as_completed
from concurrent.futures.process import BrokenProcessPool

from rfreport.builds.building import Outcome, build_one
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
            for future in as_completed([pool.submit(_build, job, options) for job in jobs]):
                yield future.result()
        except BrokenProcessPool:
            raise WorkerKilled from None
        finally:
            pool.shutdown(cancel_futures=True)


def _build(job: Job, options: Options) -> Outcome:
    outcome = build_one(job, options)
    _tidy_up()
    return outcome


def _tidy_up() -> None:
    """The collector is all but off during a layout (see cli.app), so it runs between them."""
    gc.collect()
    if not gc.get_freeze_count():
        gc.freeze()  # the libraries are never garbage, so later collections can skip them
