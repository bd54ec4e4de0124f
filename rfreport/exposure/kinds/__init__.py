"""The kinds of antenna. Each is one module, with a Uplink, its Rules and an Emitter."""

from rfreport.exposure.emitter import Emitter
from rfreport.exposure.kinds.aperture import Aperture
from rfreport.exposure.kinds.radiator import Radiator
from rfreport.station.model import Antenna, Station


def emitter_of(name: str, antenna: Antenna, station: Station) -> Emitter:
    kind = Aperture if antenna.has_aperture else Radiator
    if station.is_terminal:
        return kind(name, antenna.from_its_roof(), station.site, is_terminal=True)
    return kind(
        name, antenna, station.site, antenna.quantity, is_transportable=station.is_transportable
    )
