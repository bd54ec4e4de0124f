"""What an earlier study printed."""

from typing import Annotated, Any

import rfreport.station.model.fits as fits
from rfreport.station import input_limits
from rfreport.station.reading.facts import key
from rfreport.station.reading.field_types import (
    Elevation,
    FiledLength,
    FiledLevel,
    printed_figure,
)
from rfreport.station.reading.fields import (
    Part,
    listed,
)
from rfreport.station.values import units
from rfreport.station.values.quantities import Printed


def _of_an_aperture() -> Any:
    """Each key needs its own, since an older pydantic writes a key's reader into it."""
    return key(fits=(fits.aperture(),))


class FiledClearance(Part, under="in an entry of filed clearances"):
    elevation_deg: Elevation = key(..., "Elevation angle", cure="{example:elevation} 10 deg")
    distance: FiledLength = key(..., "The clearance printed", cure="{example:distance} 14.9 m")


class Filed(Part, under="under filed"):
    """What an earlier study printed."""

    area: Annotated[Printed | None, printed_figure(units.AREA, "4.524 m2")] = _of_an_aperture()
    wavelength: FiledLength = None
    feed_power: Annotated[Printed | None, printed_figure(units.POWER, "504.561 W")] = None
    gain: Annotated[Printed | None, printed_figure(units.FILED_GAIN, "49.4 dBi")] = None
    efficiency: Annotated[Printed | None, printed_figure(units.FRACTION, "0.597 or 59.7 %")] = (
        _of_an_aperture()
    )
    eirp: Annotated[Printed | None, printed_figure(units.DBW, "76.43 dBW")] = None
    near_field_extent: FiledLength = _of_an_aperture()
    far_field_start: FiledLength = _of_an_aperture()
    feed: FiledLevel = _of_an_aperture()
    surface: FiledLevel = _of_an_aperture()
    ground: FiledLevel = _of_an_aperture()
    near_field: FiledLevel = _of_an_aperture()
    transition: FiledLevel = _of_an_aperture()
    far_field: FiledLevel = _of_an_aperture()
    near_field_off_axis: FiledLevel = _of_an_aperture()
    far_field_off_axis: FiledLevel = _of_an_aperture()
    behind: FiledLevel = _of_an_aperture()
    nearest: FiledLevel = key(fits=(fits.no_aperture("name the figure's region"),))
    safe_distance_public: FiledLength = None
    safe_distance_occupational: FiledLength = None
    keep_out_public: FiledLength = None
    keep_out_occupational: FiledLength = None
    clearances: Annotated[tuple[FiledClearance, ...], listed(input_limits.ELEVATIONS)] = key(
        (), fits=(fits.aperture(),)
    )
