"""The exhibit's drawings. Importing this loads matplotlib."""

from collections.abc import Callable, Collection
from functools import partial
from typing import TypeVar

from rfreport.exhibit.figures.canvas import Canvas, house_style
from rfreport.exhibit.figures.density import density_plot, shared_plot
from rfreport.exhibit.figures.side_view import side_view
from rfreport.exhibit.shared_figures import plotted_together
from rfreport.exposure.study import Study
from rfreport.progress import tracked

_Form = TypeVar("_Form")


def draw_figures(study: Study, family: str, wanted: Collection[str]) -> dict[str, str]:
    """Those of the wanted figures that exist, as SVG, by the names that the views give them."""
    return _drawn(study, family, wanted, Canvas.svg)


def draw_png(study: Study, family: str, name: str) -> bytes:
    return _drawn(study, family, [name], Canvas.png)[name]


def _drawn(
    study: Study, family: str, wanted: Collection[str], finish: Callable[[Canvas], _Form]
) -> dict[str, _Form]:
    painters: dict[str, Callable[[str], Canvas]] = {"plan": partial(_plan, study)}
    for name, indexes in plotted_together(study).items():
        painters[name] = partial(shared_plot, [study.antennas[index] for index in indexes])
    is_summed = study.combined is not None
    for number, antenna in enumerate(study.antennas, 1):
        painters[f"plot-{number}"] = partial(density_plot, antenna, is_summed=is_summed)
        if f"side-view-{number}" in wanted:
            painters[f"side-view-{number}"] = partial(
                side_view,
                antenna,
                study.places_reached_by(antenna),
                is_summed=is_summed,
                has_keep_out=study.safeguards[number - 1 : number] != ["shutoff"],
            )
    with house_style():
        known = [name for name in painters if name in wanted]
        return {name: finish(painters[name](family)) for name in tracked(known, "Drawing figures")}


def _plan(study: Study, family: str) -> Canvas:
    from rfreport.exhibit.figures.plan_view import plan_view  # late: it loads shapely

    return plan_view(study, family)
