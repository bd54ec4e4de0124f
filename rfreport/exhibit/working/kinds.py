"""The working that fits a band's kind of antenna."""

from rfreport.exhibit.working.aperture_steps import ApertureWorking
from rfreport.exhibit.working.band_steps import Symbols, Working
from rfreport.exhibit.working.radiator_steps import RadiatorWorking
from rfreport.exposure.kinds.aperture import ApertureUplink
from rfreport.exposure.kinds.radiator import RadiatorUplink
from rfreport.exposure.uplink import Uplink


def working_of(uplink: Uplink, shared: Symbols | None = None) -> Working:
    if isinstance(uplink, RadiatorUplink):
        return RadiatorWorking(uplink)
    assert isinstance(uplink, ApertureUplink)
    return ApertureWorking(uplink, shared)
