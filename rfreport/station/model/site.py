"""The site, what has a position on it, and where people can be."""

import math
from functools import cache
from typing import Annotated, Any

import rfreport.station.model.fits as fits
from rfreport.physics.geodesy import Origin
from rfreport.physics.limits import Tier
from rfreport.physics.look_angles import LookAngle, look_angle
from rfreport.station import input_limits
from rfreport.station.reading.facts import Key, key
from rfreport.station.reading.field_types import (
    Latitude,
    Line,
    Longitude,
    Offset,
    choice_field,
    with_unit,
)
from rfreport.station.reading.fields import (
    Part,
    keys_of,
    listed,
)
from rfreport.station.values import quantities

PERSON_HEIGHT_M = 2.0
_SAME_SURFACE_M = 0.2
_OR_ONE_SITE = "or, to study one site, remove {key:installation}"
NO_PLAN = fits.site(
    f"there is no plan; remove this, giving an occupied area its distance instead, {_OR_ONE_SITE}"
)
_ONE_SITE = fits.site(
    "this would hold for only one; remove it and name their area as {key:location}, " + _OR_ONE_SITE
)
_LATITUDE = "WGS 84 or NAD83, as 40.7608 or 40 45 39 N"
_LONGITUDE = "WGS 84 or NAD83, as 111.8911 W or 111 53 28 W"
_IN_PLAN: dict[str, Any] = {"fits": (NO_PLAN,), "symbol": None}


class Positioned(Part, under="in an antenna, a place or a corner"):
    """Something that may have a position in plan."""

    # fmt: off
    east_m: Offset = key(None, "From the site's coordinates; negative for west", **_IN_PLAN)
    north_m: Offset = key(None, "From the site's coordinates; negative for south", **_IN_PLAN)
    latitude_deg: Latitude = key(
        None, _LATITUDE, hints="lat", headers="antenna latitude", heads_a_column=False, **_IN_PLAN
    )
    longitude_deg: Longitude = key(
        None, _LONGITUDE, hints="lon, long", headers="antenna longitude", heads_a_column=False,
        **_IN_PLAN,
    )
    # fmt: on

    @property
    def has_position(self) -> bool:
        keys = (self.east_m, self.north_m, self.latitude_deg, self.longitude_deg)
        return any(each is not None for each in keys)


class Site(Part, under="under site"):
    # fmt: off
    location: Line = key("", headers="site, city, address", hidden="read")
    latitude_deg: Latitude = key(None, _LATITUDE, fits=(_ONE_SITE,), also="lat", hidden="read")
    longitude_deg: Longitude = key(
        None, _LONGITUDE, fits=(_ONE_SITE,), also="lon, long, lng", hidden="read"
    )
    altitude_m: Annotated[float | None, with_unit(quantities.ALTITUDE)] = key(
        None, "Above sea level", fits=(_ONE_SITE,), also="site elevation, ground elevation, amsl",
        hints="elevation", hidden="read",
    )
    fence: Annotated[tuple[Positioned, ...], listed(input_limits.FENCE_CORNERS)] = key(
        (), "Its corners, in order; the public stays outside",
        fits=(fits.site(f"no one fence serves them all; remove it {_OR_ONE_SITE}"),),
    )
    fence_floor_m: Annotated[float | None, with_unit(quantities.HEIGHT)] = key(
        None, "The height of the surface that the fence stands on; 0 m for the ground",
        label="Fence stands at", fits=(fits.site(f"they have no fence; remove it {_OR_ONE_SITE}"),),
        hints="fence level, fence elevation, fence base",
    )
    # fmt: on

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

    @property
    def fence_surface_m(self) -> float:
        """The height of what the fence stands on, which is the ground unless the file says."""
        return self.fence_floor_m or 0.0

    def points_m(self, place: "Place") -> list[tuple[float, float]]:
        """The corners of a place's outline, or else its one position."""
        return [self.offset_m(each) for each in place.outline or (place,)]

    def look_angle(self, satellite_deg: float) -> LookAngle:
        return look_angle(*self.origin, satellite_deg)

    def offset_m(self, part: Positioned) -> tuple[float, float]:
        """East and north. What has no position stands at the site's own."""
        if part.latitude_deg is not None and part.longitude_deg is not None:
            return self.origin.offset_m(part.latitude_deg, part.longitude_deg)
        return part.east_m or 0.0, part.north_m or 0.0


class Place(Positioned, under="in a place"):
    """An occupied area: at a position, within an outline, or at a distance toward the beam."""

    name: Line = ""
    antenna: Line = key(
        "",
        "Default: the sum of all antennas, each at this distance",
        fits=(fits.USEFUL_WITH_ANTENNAS,),
    )
    distance_m: Annotated[float | None, with_unit(quantities.DISTANCE)] = key(
        None, "Horizontal, from the antenna's center"
    )
    floor_m: Annotated[float | None, with_unit(quantities.PLACE_HEIGHT)] = key(
        None, "The lowest that people stand there; default: the ground, so every story counts",
        hints="floor height",
    )  # fmt: skip
    height_m: Annotated[float, with_unit(quantities.PLACE_HEIGHT)] = key(
        PERSON_HEIGHT_M,
        "Of the top of a person's head there, above the ground",
        absence_counts=True,
        asked="Give the highest surface on which people stand there",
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
    ] = key("public", "Which limit applies", label="Who may be there")

    outline: Annotated[tuple[Positioned, ...], listed(input_limits.FENCE_CORNERS)] = key(
        (), "Its corners, in order, in place of a position or a distance", fits=(NO_PLAN,),
        hints="corners, footprint, polygon",
    )  # fmt: skip

    @property
    def is_in_plan(self) -> bool:
        return self.has_position or bool(self.outline)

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


def is_one_surface(first_m: float, second_m: float) -> bool:
    """Whether two heights are the same, as nearly as feet and meters can give them."""
    return abs(first_m - second_m) <= _SAME_SURFACE_M


def must_fence_in(fence_surface_m: float, roof_m: float) -> bool:
    """Whether an antenna has to stand inside the fence. One that is off its roof need not."""
    return not fence_surface_m or is_one_surface(roof_m, fence_surface_m)


def keys_in_order(part: type[Part]) -> list[Key]:
    """As a person would list them: a position after the name and the size, and sections last."""
    late = keys_of(Positioned) if issubclass(part, Positioned) else {}
    keys = keys_of(part).values()
    return sorted(keys, key=lambda each: (bool(late and each.inner), each.name in late))


@cache
def keys_before(part: type[Part], name: str) -> list[str]:
    """The keys that a person would list above this one."""
    names = [each.name for each in keys_in_order(part)]
    return names[: names.index(name)]
