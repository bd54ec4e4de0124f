"""What an earlier study printed."""

from typing import Annotated

from rfreport.station import input_limits
from rfreport.station.reading.field_types import (
    Elevation,
    FiledLength,
    FiledLevel,
    printed_figure,
    required,
)
from rfreport.station.reading.fields import (
    Part,
    listed,
)
from rfreport.station.values import units
from rfreport.station.values.quantities import Printed


class FiledClearance(Part, under="in an entry of filed clearances"):
    elevation_deg: Elevation = required("elevation", "Elevation angle", "elevation: 10 deg")
    distance: FiledLength = required("distance", "The clearance printed", "distance: 14.9 m")


class Filed(Part, under="under filed"):
    """What an earlier study printed."""

    area: Annotated[Printed | None, printed_figure(units.AREA, "4.524 m2")] = None
    wavelength: FiledLength = None
    feed_power: Annotated[Printed | None, printed_figure(units.POWER, "504.561 W")] = None
    gain: Annotated[Printed | None, printed_figure(units.FILED_GAIN, "49.4 dBi")] = None
    efficiency: Annotated[Printed | None, printed_figure(units.FRACTION, "0.597 or 59.7 %")] = None
    eirp: Annotated[Printed | None, printed_figure(units.DBW, "76.43 dBW")] = None
    near_field_extent: FiledLength = None
    far_field_start: FiledLength = None
    feed: FiledLevel = None
    surface: FiledLevel = None
    ground: FiledLevel = None
    near_field: FiledLevel = None
    transition: FiledLevel = None
    far_field: FiledLevel = None
    near_field_off_axis: FiledLevel = None
    far_field_off_axis: FiledLevel = None
    behind: FiledLevel = None
    nearest: FiledLevel = None
    safe_distance_public: FiledLength = None
    safe_distance_occupational: FiledLength = None
    keep_out_public: FiledLength = None
    keep_out_occupational: FiledLength = None
    clearances: Annotated[tuple[FiledClearance, ...], listed(input_limits.ELEVATIONS)] = ()
