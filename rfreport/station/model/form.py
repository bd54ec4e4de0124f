"""What the application says on Form 312."""

from typing import Annotated

from rfreport.station import input_limits
from rfreport.station.reading.field_types import (
    Eirp,
    Line,
    TotalPower,
    optional,
)
from rfreport.station.reading.fields import (
    Located,
    listed,
    reads,
)
from rfreport.station.values import quantities
from rfreport.station.values.frequencies import (
    Frequencies,
    read_frequencies,
)


class Emission(Located, under="in an entry of emissions"):
    designator: Line = optional("designator", "Such as 36M0G7W", "")
    frequencies: Annotated[
        Frequencies | None, reads(read_frequencies, stand_in=None, accepts=str | None)
    ] = optional("frequency", "Needed where the antenna has several bands")
    eirp_dbw: Eirp = optional("eirp", "Maximum EIRP per carrier")
    eirp_density_dbw_4khz: Annotated[float | None, reads(quantities.EIRP_DENSITY.read)] = optional(
        "eirp_density", "Maximum EIRP density per carrier"
    )


class ScheduleB(Located, under="under an antenna's schedule_b"):
    """What the application says."""

    input_power_w: TotalPower = optional("input_power", "Total input power at the flange")
    total_eirp_dbw: Eirp = optional("total_eirp", "Total EIRP for all carriers")
    emissions: Annotated[tuple[Emission, ...], listed(input_limits.EMISSIONS)] = ()
