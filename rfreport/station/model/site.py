"""The site, what has a position on it, and where people can be."""

import math
from typing import Annotated

from rfreport.physics.geodesy import Origin
from rfreport.physics.limits import Tier
from rfreport.physics.look_angles import LookAngle, look_angle
from rfreport.station import input_limits
from rfreport.station.reading.field_types import (
    Line,
    Offset,
    choice_field,
    optional,
    with_unit,
)
from rfreport.station.reading.fields import (
    Part,
    listed,
    reads,
)
from rfreport.station.values import coordinates, quantities

PERSON_HEIGHT_M = 2.0


class Positioned(Part, under="in an antenna, a place or a corner of the fence"):
    """Something that may have a position in plan."""

    east_m: Offset = optional("east", "From the site's coordinates; negative for west")
    north_m: Offset = optional("north", "From the site's coordinates; negative for south")
    latitude_deg: Annotated[float | None, reads(coordinates.read_latitude)] = optional(
        "latitude", "WGS 84 or NAD83, as 40.7608 or 40 45 39 N"
    )
    longitude_deg: Annotated[float | None, reads(coordinates.read_longitude)] = optional(
        "longitude", "WGS 84 or NAD83, as 111.8911 W or 111 53 28 W"
    )

    @property
    def has_position(self) -> bool:
        keys = (self.east_m, self.north_m, self.latitude_deg, self.longitude_deg)
        return any(each is not None for each in keys)


class Site(Part, under="under site"):
    location: Line = ""
    latitude_deg: Annotated[float | None, reads(coordinates.read_latitude)] = optional(
        "latitude", "WGS 84 or NAD83, as 40.7608 or 40 45 39 N"
    )
    longitude_deg: Annotated[float | None, reads(coordinates.read_longitude)] = optional(
        "longitude", "WGS 84 or NAD83, as 111.8911 W or 111 53 28 W"
    )
    altitude_m: Annotated[float | None, with_unit(quantities.ALTITUDE)] = optional(
        "altitude", "Above sea level"
    )
    fence: Annotated[tuple[Positioned, ...], listed(input_limits.FENCE_CORNERS)] = optional(
        "fence", "Its corners, in order; the public stays outside", ()
    )

    @property
    def has_coordinates(self) -> bool:
        known = (self.latitude_deg, self.longitude_deg, self.altitude_m or 0)
        return not any(each is None or math.isnan(each) for each in known)

    @property
    def origin(self) -> Origin:
        assert self.latitude_deg is not None and self.longitude_deg is not None
        return Origin(self.latitude_deg, self.longitude_deg, self.altitude_m or 0)

    @property
    def fence_m(self) -> list[tuple[float, float]]:
        return [self.offset_m(corner) for corner in self.fence]

    def look_angle(self, satellite_deg: float) -> LookAngle:
        return look_angle(*self.origin, satellite_deg)

    def offset_m(self, part: Positioned) -> tuple[float, float]:
        """East and north. What has no position stands at the site's own."""
        if part.latitude_deg is not None and part.longitude_deg is not None:
            return self.origin.offset_m(part.latitude_deg, part.longitude_deg)
        return part.east_m or 0.0, part.north_m or 0.0


class Place(Positioned, under="in a place"):
    """Where people can be: at a position, or at a distance in the direction of the beam."""

    name: Line = ""
    antenna: Line = optional(
        "antenna", "Default: the sum of all antennas, each at this distance", ""
    )
    distance_m: Annotated[float | None, with_unit(quantities.DISTANCE)] = optional(
        "distance", "Horizontal, from the antenna's center"
    )
    floor_m: Annotated[float | None, with_unit(quantities.PLACE_HEIGHT)] = optional(
        "floor", "The lowest that people stand there; default: the ground, so every story counts"
    )
    height_m: Annotated[float, with_unit(quantities.PLACE_HEIGHT)] = optional(
        "height", "Of the top of a person's head there, above the ground", PERSON_HEIGHT_M
    )
    access: Annotated[
        Tier,
        choice_field(
            "public",
            "occupational",
            general_population="public",
            uncontrolled="public",
            controlled="occupational",
            restricted="occupational",
        ),
    ] = optional("access", "Which limit applies", "public")

    def counts(self, antenna_name: str) -> bool:
        return self.antenna.casefold() in ("", antenna_name.casefold())

    @property
    def has_height(self) -> bool:
        return self.given("height_m") or self.floor_m is not None

    @property
    def top_m(self) -> float:
        return self.height_m if self.given("height_m") else (self.floor_m or 0) + PERSON_HEIGHT_M

    @property
    def bottom_m(self) -> float:
        """Below the datum there is no ground to stop at, as for a street seen from a roof."""
        if self.floor_m is not None:
            return self.floor_m
        return self.top_m - PERSON_HEIGHT_M if self.top_m < 0 else 0.0
