"""One antenna."""

import math
from typing import Annotated, Literal

from pydantic import AfterValidator, Field

from rfreport.physics.bulletin import GROUND_REFLECTION
from rfreport.station import input_limits
from rfreport.station.model.band import Band
from rfreport.station.model.form import Emission, ScheduleB
from rfreport.station.model.site import PERSON_HEIGHT_M, Positioned
from rfreport.station.reading.field_types import (
    Adds,
    Elevation,
    FeedSize,
    Line,
    Size,
    TotalPower,
    choice_field,
    count_field,
    optional,
    required,
    with_unit,
)
from rfreport.station.reading.fields import (
    SEPARATORS,
    flattened,
    listed,
    reads,
)
from rfreport.station.values import quantities
from rfreport.station.values.satellites import NGSO, read_satellites
from rfreport.station.values.sectors import NO_SECTOR, Sector, read_sector

DEFAULT_MIN_ELEVATION_DEG = 5.0
# Each with its everyday names.
_TYPES = {
    "reflector": "dish parabolic offset prime_focus cassegrain gregorian parabolic_reflector",
    "panel": "flat_panel phased_array planar_array",
    "yagi": "yagi_uda crossed_yagi cross_yagi x_yagi yagi_array log_periodic",
    "helix": "helical helicoidal quadrifilar quadrifilar_helix quad_helix qfh",
    "patch": "microstrip microstrip_patch",
    "omni": "omnidirectional omni_directional whip dipole monopole collinear turnstile eggbeater",
}


class Antenna(Positioned, under="in an antenna"):
    name: Line = optional("name", "What places and the exhibit call it", "")
    model: Line = optional("model", "Maker and model", "")
    type: Annotated[
        Literal["reflector", "panel", "yagi", "helix", "patch", "omni"],
        choice_field(
            *_TYPES, **{name: kind for kind, names in _TYPES.items() for name in names.split()}
        ),
    ] = optional("type", "A reflector or a panel has an aperture; the others do not", "reflector")
    diameter_m: Size = optional("diameter", "Of a circular aperture")
    major_axis_m: Size = optional("major_axis", "Of an elliptical aperture")
    minor_axis_m: Size = optional("minor_axis", "Of an elliptical aperture")
    width_m: Size = optional("width", "Of a rectangular aperture")
    height_m: Size = optional(
        "height", "Of a rectangular aperture; not its height above the ground"
    )
    length_m: Size = optional(
        "length", "Of an antenna with no aperture; needed with a center_height"
    )
    ground_reflection: Annotated[
        float, reads(quantities.read_reflection, accepts=bool | float | str | None)
    ] = optional(
        "ground_reflection", "With no aperture: 2.56, 1 for free space, or 4", GROUND_REFLECTION
    )
    subreflector_diameter_m: FeedSize = optional(
        "subreflector_diameter", "Sets the power density at the feed"
    )
    feed_diameter_m: FeedSize = optional(
        "feed_diameter", "Of the feed flange; sets the power density at the feed"
    )
    roof_height_m: Annotated[
        float | None, reads(quantities.read_roof, accepts=str | None, absent=r"n ?/ ?a|[-–—]+")
    ] = optional(
        "roof_height",
        "Of the roof or deck that it stands on; none for a mast or a vehicle that nobody stands on",
    )
    center_height_m: Annotated[float | None, with_unit(quantities.HEIGHT)] = optional(
        "center_height", "Of its center above the ground; default D/2 + 1 m above ground or roof"
    )
    clearance_height_m: Annotated[float, with_unit(quantities.HEIGHT)] = optional(
        "clearance_height",
        "The top of the tallest person or object to clear, above the ground",
        PERSON_HEIGHT_M,
    )
    min_elevation_deg: Annotated[float | None, reads(quantities.ELEVATION.read)] = optional(
        "min_elevation", "Default: the lowest look angle to the satellites, else 5 deg"
    )
    azimuth: Annotated[Sector | None, reads(read_sector, stand_in=NO_SECTOR)] = optional(
        "azimuth",
        "True and clockwise, as 140 to 220. Default: between the satellites, else 360°",
    )
    satellites_deg: Annotated[
        tuple[Annotated[float, reads(read_satellites, stand_in=(math.nan,))], ...],
        listed(input_limits.SATELLITES, split=SEPARATORS["satellites"]),
        AfterValidator(flattened),
    ] = optional("satellites", "Longitudes or arcs, such as 101 W or 55 to 125 W; or NGSO", ())
    elevations_deg: Annotated[
        tuple[Elevation, ...], listed(input_limits.ELEVATIONS, split=SEPARATORS["elevations"])
    ] = optional(
        "elevations", "Rows of the clearance table", (5.0, 10.0, 15.0, 20.0, 25.0, 30.0, 45.0)
    )
    quantity: Annotated[int, reads(quantities.read_quantity, stand_in=1)] = optional(
        "quantity", "How many there are of it. They add, and it is printed once", 1
    )
    identical_adjacent: Annotated[int, count_field(0, 100)] = optional(
        "identical_adjacent", "Other antennas like this one that may light the same area", 0
    )
    spread_m: Annotated[float | None, with_unit(quantities.SPREAD)] = optional(
        "spread", "It and any like it stand within this of its position; default 2D for each other"
    )
    flange_power_w: TotalPower = optional(
        "flange_power", "One total at the flange, shared by the bands, which then give none"
    )
    simultaneous: Adds = optional("simultaneous", "False where the bands are alternatives", True)
    bands: Annotated[tuple[Band, ...], listed(input_limits.BANDS, required=True)] = required(
        "bands", "What it transmits", "bands: and under it a frequency, a gain and a power"
    )
    schedule_b: ScheduleB = Field(default_factory=lambda: ScheduleB.model_construct())

    @property
    def has_aperture(self) -> bool:
        return self.type in ("reflector", "panel")

    @property
    def extent_m(self) -> float:
        """Its largest dimension. With no aperture a diameter is the length, and 0 is none given."""
        return self.sides_m[0] if self.has_aperture else self.length_m or self.diameter_m or 0.0

    @property
    def shape(self) -> Literal["circle", "ellipse", "rectangle"]:
        """Of a diameter beside two axes, the smaller aperture counts: its levels are higher."""
        by_axes = (self.major_axis_m or math.inf) * (self.minor_axis_m or math.inf)
        if self.diameter_m is not None and not by_axes < self.diameter_m**2:
            return "circle"
        return "ellipse" if self.major_axis_m is not None else "rectangle"

    @property
    def sides_m(self) -> tuple[float, float]:
        """The aperture's longer and shorter extent."""
        diameter = self.diameter_m if self.shape == "circle" else None
        first = diameter or self.major_axis_m or self.width_m or math.nan
        second = diameter or self.minor_axis_m or self.height_m or math.nan
        return (second, first) if second > first else (first, second)

    @property
    def area_m2(self) -> float:
        longer, shorter = self.sides_m
        return longer * shorter * (1 if self.shape == "rectangle" else math.pi / 4)

    @property
    def is_ngso(self) -> bool:
        return NGSO in self.satellites_deg

    @property
    def slots_deg(self) -> tuple[float, ...]:
        """Its geostationary satellites."""
        return tuple(each for each in self.satellites_deg if each != NGSO)

    @property
    def shares_power(self) -> bool:
        return self.flange_power_w is not None

    @property
    def bands_add(self) -> bool:
        """The worst split of a shared power puts all of it in one band."""
        return self.simultaneous and not self.shares_power

    @property
    def bands_scale_together(self) -> bool:
        """Whether a permitted power lowers all of its bands alike."""
        return self.simultaneous or self.shares_power

    def may_be_on_any_band(self, emission: Emission) -> bool:
        """Whether it names no frequency, though the bands are far apart."""
        spans = [band.frequencies for band in self.bands]
        return not emission.frequencies and any(span.is_far_from(spans[0]) for span in spans)

    @property
    def roof_m(self) -> float:
        return self.roof_height_m or 0.0

    def from_its_roof(self) -> "Antenna":
        """The same, with its heights from the surface that it stands on."""
        if not (roof := self.roof_m):
            return self
        heights: dict[str, float | None] = {"roof_height_m": None}
        if self.center_height_m is not None:
            heights["center_height_m"] = round(self.center_height_m - roof, 9)
        if self.clears_something_on_its_roof:
            heights["clearance_height_m"] = round(self.clearance_height_m - roof, 9)
        return self.model_copy(update=heights)

    @property
    def clears_something_on_its_roof(self) -> bool:
        return self.given("clearance_height_m") and self.clearance_height_m > self.roof_m > 0

    @property
    def height_to_clear_m(self) -> float:
        """For the clearance table."""
        if self.roof_m and not self.clears_something_on_its_roof:
            return self.roof_m + PERSON_HEIGHT_M
        return self.clearance_height_m

    @property
    def keep_out_height_m(self) -> float:
        """Keep-outs and signs cover at least a person who stands beside the antenna."""
        return max(self.clearance_height_m, self.roof_m + PERSON_HEIGHT_M)

    @property
    def ground_height_m(self) -> float:
        """The fence and the zones cover whatever is to be cleared, as it stands on the ground."""
        lowered = self.roof_m if self.clears_something_on_its_roof else 0
        return max(self.clearance_height_m - lowered, PERSON_HEIGHT_M)

    @property
    def feed_size_m(self) -> float | None:
        """The smaller of feed and subreflector, where the level is higher."""
        return min(filter(None, (self.subreflector_diameter_m, self.feed_diameter_m)), default=None)
