"""FCC Radiation Hazard Studies for satellite earth stations.

The names in `__all__` are the whole public API. Each loads on first use, so that a command pays
only for the libraries it needs.
"""

from importlib import import_module
from typing import TYPE_CHECKING

from rfreport.version import VERSION

if TYPE_CHECKING:
    from rfreport.exhibit.render import render_html, render_pdf
    from rfreport.exposure.evaluation import evaluate
    from rfreport.station.loading import load_station
    from rfreport.station.problems import StationError

__version__ = VERSION
__all__ = ["StationError", "evaluate", "load_station", "render_html", "render_pdf"]

_HOMES = {
    "StationError": "station.problems",
    "evaluate": "exposure.evaluation",
    "load_station": "station.loading",
    "render_html": "exhibit.render",
    "render_pdf": "exhibit.render",
}


def __getattr__(name: str) -> object:
    if name not in _HOMES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(f"{__name__}.{_HOMES[name]}"), name)


def __dir__() -> list[str]:
    return sorted({*globals(), *__all__})
