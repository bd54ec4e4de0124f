"""The kinds of antenna. Each is one module, with a Source, its Rules and an Emitter."""

from rfreport.exposure.emitter import Emitter
from rfreport.exposure.kinds.aperture import Aperture
from rfreport.exposure.kinds.radiator import Radiator
from rfreport.station.model import Antenna, Site


def emitter_of(name: str, antenna: Antenna, site: Site) -> Emitter:
    return (Aperture if antenna.has_aperture else Radiator)(name, antenna, site)
