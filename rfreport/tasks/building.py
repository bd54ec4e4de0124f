"""Building every exhibit that has changed."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager, nullcontext
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from rfreport.builds.planning import Options, Plan, plan_build
from rfreport.builds.processes import cores, is_warm
from rfreport.builds.typesetter import typesetter
from rfreport.exhibit.typesetting.pdf import write_pdf
from rfreport.station.styles import STYLES

if TYPE_CHECKING:
    from rfreport.builds.building import Outcome


class Build(NamedTuple):
    plan: Plan
    # How many exhibits are to be built. Each is built as its outcome is asked for.
    total: int
    outcomes: Iterator["Outcome"]


@contextmanager
def build(paths: Sequence[Path], options: Options, processes: int | None = None) -> Iterator[Build]:
    plan, count = plan_build(paths, options), processes or cores()
    helps = len(plan.stale) == 1 and count > 1 and options.format == "pdf" and not is_warm()
    style = options.style or STYLES[0]
    # The typesetter starts before the station is parsed, so that it has a head start.
    with typesetter(options.library, style) if helps else nullcontext(write_pdf) as write:
        outcomes: Iterator[Outcome] = iter(())
        if jobs := plan.make_jobs():
            from rfreport.builds.pool import run_jobs  # late: it loads the whole exhibit

            outcomes = run_jobs(jobs, options, count, write)
        yield Build(plan, len(jobs), outcomes)
