"""The view that fits an antenna's kind."""

from rfreport.exhibit.views.antennas.antenna import AntennaView
from rfreport.exhibit.views.antennas.aperture import ApertureView
from rfreport.exhibit.views.antennas.radiator import RadiatorView
from rfreport.exhibit.working.band_steps import Symbols
from rfreport.exposure.antennas import AntennaResult


def antenna_view(result: AntennaResult, number: int, symbols: Symbols | None = None) -> AntennaView:
    view = ApertureView if result.emitter.antenna.has_aperture else RadiatorView
    return view(result, number, symbols)
