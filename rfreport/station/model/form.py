"""What the application says on Form 312."""

from typing import Annotated

from rfreport.station import input_limits
from rfreport.station.reading.facts import key
from rfreport.station.reading.field_types import (
    Eirp,
    Line,
    TotalPower,
    number_of,
)
from rfreport.station.reading.fields import (
    Part,
    listed,
    reads,
)
from rfreport.station.values import quantities
from rfreport.station.values.frequencies import (
    Frequencies,
    read_frequencies,
)


class Emission(Part, under="in an entry of emissions"):
    designator: Line = key("", "Such as 36M0G7W")
    frequencies: Annotated[
        Frequencies | None, reads(read_frequencies, stand_in=None, accepts=str | None)
    ] = key(None, "Needed where the antenna has several bands", hints="freq, frequency range")
    eirp_dbw: Eirp = key(None, "Maximum EIRP per carrier", label="EIRP", digits_count=True)
    eirp_density_dbw_4khz: Annotated[float | None, number_of(quantities.EIRP_DENSITY)] = key(
        None, "Maximum EIRP density per carrier", label="EIRP density"
    )


class ScheduleB(Part, under="under an antenna's schedule_b"):
    """What the application says."""

    input_power_w: TotalPower = key(None, "Total input power at the flange", digits_count=True)
    total_eirp_dbw: Eirp = key(
        None, "Total EIRP for all carriers", label="Total EIRP", digits_count=True
    )
    emissions: Annotated[tuple[Emission, ...], listed(input_limits.EMISSIONS)] = ()
