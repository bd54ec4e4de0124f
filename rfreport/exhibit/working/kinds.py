"""The working that fits a band's kind of antenna."""

from rfreport.exhibit.working.aperture_steps import ApertureWorking
from rfreport.exhibit.working.band_steps import Symbols, Working
from rfreport.exhibit.working.radiator_steps import RadiatorWorking
from rfreport.exposure.kinds.aperture import ApertureSource
from rfreport.exposure.kinds.radiator import RadiatorSource
from rfreport.exposure.source import Source


def working_of(source: Source, shared: Symbols | None = None) -> Working:
    if isinstance(source, RadiatorSource):
        return RadiatorWorking(source)
    assert isinstance(source, ApertureSource)
    return ApertureWorking(source, shared)
