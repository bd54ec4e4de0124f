"""Starting the processes that share a build."""

import gc
import multiprocessing
import os
import signal
import sys
import tempfile
import threading
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, nullcontext, suppress
from functools import cache
from multiprocessing.connection import Connection
from typing import TYPE_CHECKING, Any

from rfreport.builds.planning import Job, Options
from rfreport.errors import UserError
from rfreport.exhibit.typesetting import pdf
from rfreport.exhibit.typesetting.template_files import Library, stylesheets_of
from rfreport.station.styles import STYLES

if TYPE_CHECKING:
    from rfreport.builds.building import Outcome

WorkerSettings = tuple[str, tuple[int, int, int]]


class WorkerKilled(UserError):
    stops_everything = True

    def __str__(self) -> str:
        return "a build process was killed, perhaps for lack of memory; try again with --jobs 1"


def is_warm() -> bool:
    """Whether this process has the slow libraries loaded already, as under --watch."""
    return "matplotlib" in sys.modules


def _cores() -> int:
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return min(os.cpu_count() or 1, 32)


@contextmanager
def worker_context() -> Iterator[tuple[Any, WorkerSettings]]:
    """A multiprocessing context, and what to hand to `start_worker` in each of its processes."""
    # Forking is quickest, but is safe only before Pango or a file watcher has started threads.
    method = "fork" if sys.platform == "linux" and not is_warm() else "spawn"
    # Workers exit without clearing up, so their font folders go in one that is cleared here.
    with tempfile.TemporaryDirectory(prefix="rfreport-", ignore_cleanup_errors=True) as scratch:
        yield multiprocessing.get_context(method), (scratch, gc.get_threshold())


def start_worker(scratch: str, gc_threshold: tuple[int, int, int]) -> None:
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


@contextmanager
def runner(
    stale: int, options: Options, processes: int | None
) -> Iterator[Callable[[list[Job]], Iterator["Outcome"]]]:
    """What builds the jobs. Enter it before parsing them, so that a typesetter has a head start."""
    count = processes or _cores()
    helps = stale == 1 and count > 1 and options.format == "pdf" and not is_warm()
    style = options.style or STYLES[0]
    with _typesetter(options.library, style) if helps else nullcontext(pdf.write_pdf) as write:

        def run(jobs: list[Job]) -> Iterator["Outcome"]:
            from rfreport.builds.pool import run_jobs

            return run_jobs(jobs, options, count, write)

        yield run


@contextmanager
def _typesetter(library: Library, likely_style: str) -> Iterator[pdf.PdfWriter]:
    """A second process, good for one PDF.

    It loads WeasyPrint while this one reads the station, fills the template and draws the figures,
    which takes about as long.
    """
    with worker_context() as (context, settings):
        ours, theirs = context.Pipe()
        process = context.Process(target=_typeset, args=(theirs, settings, library, likely_style))
        process.start()
        theirs.close()

        def write(
            html: str, library: Library, stylesheets: Sequence[str], figures: pdf.Figures
        ) -> bytes:
            try:
                ours.send((html, library, stylesheets))
                ours.send(figures())
                reply: bytes | Exception = ours.recv()
            except (EOFError, OSError):
                raise WorkerKilled from None
            if isinstance(reply, Exception):
                raise reply
            return reply

        try:
            yield write
        finally:
            process.kill()
            process.join()
            ours.close()


def _typeset(pipe: Connection, settings: WorkerSettings, library: Library, style: str) -> None:
    start_worker(*settings)
    with suppress(UserError):  # it will be raised again below, where it can be reported
        pdf.prepare(library, stylesheets_of(style))
    with suppress(EOFError):
        html, library, stylesheets = pipe.recv()
        figures = cache(pipe.recv)
        reply: bytes | Exception
        try:
            reply = pdf.write_pdf(html, library, stylesheets, figures)
        except Exception as error:
            reply = error
        figures()  # the sender waits until they are taken, wanted or not
        pipe.send(reply)
