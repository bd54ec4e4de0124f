"""A second process that loads WeasyPrint while the first prepares one exhibit."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from functools import cache
from multiprocessing.connection import Connection

from rfreport.builds.processes import WorkerKilled, WorkerSettings, start_worker, worker_context
from rfreport.exhibit.typesetting import pdf
from rfreport.exhibit.typesetting.template_files import Library, stylesheets_of


@contextmanager
def typesetter(library: Library, likely_style: str) -> Iterator[pdf.PdfWriter]:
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
    with suppress(Exception):  # it will be raised again below, where it can be reported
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
