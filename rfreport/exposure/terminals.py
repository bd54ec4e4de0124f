"""What a blanket license's terminals rely on to keep the public from a level over its limit."""

from collections.abc import Sequence
from typing import Literal

from rfreport.exposure.antennas import AntennaResult, Beams
from rfreport.exposure.points.group import TOUCHING_M
from rfreport.station.model import Mitigation

Safeguard = Literal["not_needed", "barrier", "height", "shutoff"]


def safeguards(
    antennas: Sequence[AntennaResult], combined: Beams | None, declared: Mitigation
) -> list[Safeguard | None]:
    """For each model, the first that serves. None where nothing does."""

    def of(antenna: AntennaResult) -> Safeguard | None:
        if max(antenna.category, combined.category if combined else 1) == 1:
            return "not_needed"
        if declared.access_control:
            return "barrier"
        # Only the roof's height says what people can stand on beneath it.
        if is_high_enough(antenna, combined) and antenna.emitter.antenna.given("roof_height_m"):
            return "height"
        return "shutoff" if declared.automatic_shutoff and may_shut_off(antenna, combined) else None

    return list(map(of, antennas))


def is_high_enough(antenna: AntennaResult, combined: Beams | None) -> bool:
    """Whether a given height protects the public. An assumed height binds no installer."""
    center = antenna.emitter.antenna.center_m
    if center is None or center + TOUCHING_M < antenna.least_mounting_height_m:
        return False
    return not (combined and combined.keep_out_m.public)


def may_shut_off(antenna: AntennaResult, combined: Beams | None) -> bool:
    """A body in a beam need not block it, so a shut-off cannot guard a beam."""
    return antenna.emitter.antenna.has_aperture and (combined or antenna).peak_percent.public <= 100
