"""The view that fits an antenna's kind."""

from rfreport.exhibit.views.antenna import AntennaView
from rfreport.exhibit.views.aperture import ApertureView
from rfreport.exhibit.working.band_steps import Symbols
from rfreport.exposure.antennas import AntennaResult


def antenna_view(result: AntennaResult, number: int, symbols: Symbols | None = None) -> AntennaView:
    return ApertureView(result, number, symbols)
