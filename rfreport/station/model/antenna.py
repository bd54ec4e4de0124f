"""One antenna."""

import math
from typing import Annotated, Any, Literal, Self

from pydantic import AfterValidator, model_validator

import rfreport.station.model.fits as fits
from rfreport.physics.bulletin import GROUND_REFLECTION, efficiency_from_gain
from rfreport.physics.decibels import ratio
from rfreport.station import input_limits
from rfreport.station.messages import Message
from rfreport.station.model.band import TOTAL_POWER_NAMES, Band
from rfreport.station.model.form import Emission, ScheduleB
from rfreport.station.model.site import NO_PLAN, PERSON_HEIGHT_M, Positioned
from rfreport.station.reading.facts import key
from rfreport.station.reading.field_types import (
    Adds,
    Axis,
    Elevation,
    FeedSize,
    Line,
    Size,
    TotalPower,
    choice_field,
    count_field,
    number_of,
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
from rfreport.station.values.words import read_existing, spelling_of

DEFAULT_MIN_ELEVATION_DEG = 5.0
RECTANGULAR = "rectangular reflector"
# Each with its everyday names.
_WHICH_RECTANGLE = f"is not a type; write {RECTANGULAR} or panel"
_TYPES = {
    "reflector": "dish parabolic parabolic_reflector parabolic_dish rectangular_reflector "
    + " ".join(
        feed + noun
        for feed in ("offset", "dual_offset", "prime_focus", "cassegrain", "gregorian")
        for noun in ("", "_dish", "_reflector")
    ),
    "panel": "flat_panel phased_array planar_array",
    "yagi": "yagi_uda crossed_yagi cross_yagi x_yagi yagi_array log_periodic",
    "helix": "helical helicoidal quadrifilar quadrifilar_helix quad_helix qfh",
    "patch": "microstrip microstrip_patch",
    "omni": "omnidirectional omni_directional whip dipole monopole collinear turnstile eggbeater",
}
_A_SIDE: dict[str, Any] = {"fits": (fits.SIDES,), "hidden": "read", "symbol": None}
_A_FEED: dict[str, Any] = {
    "fits": (fits.aperture(), fits.FEED),
    "hidden": "left_out",
    "symbol": None,
}


class Antenna(Positioned, under="in an antenna"):
    # fmt: off
    name: Line = key(
        "", "What occupied areas and the exhibit call it",
        headers="antenna, antenna name, antenna id",
        heads_a_column=False, hidden="read", symbol=None,
    )
    model: Line = key(
        "", "Maker and model", also="make and model, make model", hidden="read", symbol=None
    )
    existing: Annotated[
        bool, reads(read_existing, stand_in=False, accepts=bool | str | None)
    ] = key(
        False, "It is on the air already, and is no part of this application. It still counts",
        label="Existing antenna", symbol=None, hidden="left_out",
        fits=(fits.site("none is an existing antenna; remove this"), fits.USEFUL_WITH_ANTENNAS),
        also="existing antenna, already licensed", hints="proposed, licensed",
    )
    type: Annotated[
        Literal["reflector", "panel", "yagi", "helix", "patch", "omni"],
        choice_field(
            *_TYPES,
            unclear=dict.fromkeys(("rectangular", "rectangular dish"), _WHICH_RECTANGLE),
            **{name: kind for kind, names in _TYPES.items() for name in names.split()}
        ),
    ] = key(
        "reflector", "A reflector or a panel has an aperture; the others do not", symbol=None,
        absence_counts=True,
    )
    diameter_m: Size = key(
        None, "Of a circular aperture", fits=(fits.USEFUL_WITH_APERTURE,), hidden="read",
        symbol=None,
        asked="Such as 2.4 m or 8 ft", hints="aperture, dia, diam, antenna diameter",
        also="size, dish, dish size, dish diameter, diameter of antenna, antenna size, "
        "reflector diameter, main reflector diameter",
    )
    major_axis_m: Axis = key(None, "Of an elliptical aperture", **_A_SIDE)
    minor_axis_m: Axis = key(None, "Of an elliptical aperture", **_A_SIDE)
    width_m: Size = key(None, "Of a rectangular aperture", also="panel width", **_A_SIDE)
    height_m: Size = key(
        None, "Of a rectangular aperture; not its height above the ground", also="panel height",
        headers="height", heads_a_column=False, **_A_SIDE,
    )
    length_m: Size = key(
        None, "Of an antenna with no aperture; needed with its height", symbol="ℓ",
        fits=(fits.no_aperture(),), also="boom length", hints="boom, antenna length",
    )
    ground_reflection: Annotated[
        float, reads(quantities.read_reflection, accepts=bool | float | str | None)
    ] = key(
        GROUND_REFLECTION, "With no aperture: 2.56, 1 for free space, or 4", symbol="k",
        label="Ground reflection factor", fits=(fits.no_aperture(),), also="reflection factor",
        hints="reflection, k",
    )
    subreflector_diameter_m: FeedSize = key(
        None, "Sets the power density at the feed", also="subreflector, subreflector size",
        **_A_FEED,
    )
    feed_diameter_m: FeedSize = key(
        None, "Of the feed flange; sets the power density at the feed",
        also="feed, feed size, feed flange diameter", **_A_FEED,
    )
    roof_height_m: Annotated[
        float | None,
        reads(quantities.read_roof, quantities.HEIGHT, accepts=str | None,
        absent=r"n ?/ ?a|[-–—]+"),
    ] = key(
        None,
        "Of the roof or deck that it stands on; none for a mast or a vehicle that nobody stands on",
        also="roof, deck height, rooftop height", hints="building height",
        headers="building height, building height above ground level, building height agl, "
        "building height above ground, height of building, height of the building, bldg height, "
        "height of roof, height of the roof, roof height agl, roof agl",
    )
    center_height_m: Annotated[float | None, with_unit(quantities.HEIGHT)] = key(
        None, "Of its center above the ground; default D/2 + 1 m above ground or roof", symbol="H",
        also="centerline", hints="centre height",
        headers="centerline height, centerline agl, center height agl, center agl, "
        "antenna centerline, antenna centerline height, height to center, height of center",
    )
    top_height_m: Annotated[float | None, with_unit(quantities.HEIGHT)] = key(
        None, "Of its top above the ground, as Form 312 gives it; in place of the center height",
        headers="overall height, total height, tip height, max height, maximum height, "
        "antenna height, height agl, agl, above ground level, height above ground, "
        "height above ground level",
    )
    clearance_height_m: Annotated[float, with_unit(quantities.HEIGHT)] = key(
        PERSON_HEIGHT_M, "The top of the tallest person or object to clear, above the ground",
        label="Obstacle height", symbol="h", also="height to clear, obstacle height",
        absence_counts=True,
    )
    min_elevation_deg: Annotated[float | None, number_of(quantities.ELEVATION)] = key(
        None, "Default: the lowest look angle to the satellites, else 5 deg",
        label="Minimum elevation", symbol="α", fits=(fits.USEFUL_WITH_APERTURE,),
        also="min elevation angle, elevation angle", hints="elevation, minimum elevation, min el",
    )
    azimuth: Annotated[Sector | None, reads(read_sector, stand_in=NO_SECTOR)] = key(
        None, "True and clockwise, as 140 to 220. Default: between the satellites, else 360°",
        fits=(fits.USEFUL_WITH_APERTURE, fits.site("they may face any way; remove this")),
        symbol=None,
        also="az, azimuth range, azimuth deg, true azimuth", hints="azimuths",
    )
    satellites_deg: Annotated[
        tuple[Annotated[float, reads(read_satellites, stand_in=(math.nan,))], ...],
        listed(input_limits.SATELLITES, split=SEPARATORS["satellites"]),
        AfterValidator(flattened),
    ] = key(
        (), "Longitudes or arcs, such as 101 W or 55 to 125 W; or NGSO", symbol=None,
        also="satellite, satellite arc, arc",
        headers="range of satellite arc, range of satellite arc eastern western limit",
    )
    elevations_deg: Annotated[
        tuple[Elevation, ...], listed(input_limits.ELEVATIONS, split=SEPARATORS["elevations"])
    ] = key(
        (5.0, 10.0, 15.0, 20.0, 25.0, 30.0, 45.0), "Columns of the clearance table",
        label="Elevations to table", fits=(fits.aperture(),), hidden="read", symbol=None,
    )
    quantity: Annotated[int, reads(quantities.read_quantity, quantities.COUNT, stand_in=1)] = key(
        1, "How many there are of it. They add, and it is printed once", hidden="read", symbol="N",
        also="number of antennas, no of antennas, antenna qty", hints="qty, count, number, units",
    )
    identical_adjacent: Annotated[int, count_field(0, 100)] = key(
        0, "Other antennas like this one that may illuminate the same area", symbol="m",
        label="Identical adjacent antennas", also="adjacent antennas", hidden="read",
    )
    spread_m: Annotated[float | None, with_unit(quantities.SPREAD)] = key(
        None, "It and any like it stand within this of its position; default 2D for each other",
        fits=(NO_PLAN,), symbol=None,
    )
    flange_power_w: TotalPower = key(
        None, "One total at the flange, shared by the bands, which then give none",
        label="Power at the flange", fits=(fits.USEFUL_WITH_BANDS,), hidden="read", symbol=None,
        also="shared power, shared flange power", hints=TOTAL_POWER_NAMES, heads_a_column=False,
    )
    simultaneous: Adds = key(
        True, "Whether the bands transmit together. If not, they are alternatives",
        label="Bands on together", fits=(fits.USEFUL_WITH_BANDS,), hidden="left_out", symbol=None,
    )
    bands: Annotated[tuple[Band, ...], listed(input_limits.BANDS, required=True)] = key(
        ..., "What it transmits",
        cure=Message("add bands: and under it a frequency, a gain and a power", "add a band"),
    )
    schedule_b: ScheduleB = key(ScheduleB, label="Schedule B", fits=(fits.PROPOSED,))
    # fmt: on

    @model_validator(mode="after")
    def _without_a_roof_of_zero(self) -> Self:
        if self.roof_height_m is None:
            self.model_fields_set.discard("roof_height_m")
        return self

    @property
    def has_aperture(self) -> bool:
        return self.type in fits.WITH_AN_APERTURE

    @property
    def extent_m(self) -> float:
        """Its largest dimension. With no aperture a diameter is the length, and 0 is none given."""
        return self.sides_m[0] if self.has_aperture else self.length_m or self.diameter_m or 0.0

    @property
    def shape(self) -> Literal["circle", "ellipse", "rectangle"]:
        """Given a diameter and two axes, the smaller aperture counts, being the worse case."""
        by_axes = (self.major_axis_m or math.inf) * (self.minor_axis_m or math.inf)
        if self.diameter_m is not None and not by_axes < self.diameter_m**2:
            return "circle"
        return "ellipse" if self.major_axis_m is not None else "rectangle"

    @property
    def sides_m(self) -> tuple[float, float]:
        """The aperture's longer and shorter extent. A diameter never shortens a major axis."""
        if self.shape == "circle" and self.diameter_m:
            return max(self.diameter_m, self.major_axis_m or 0), self.diameter_m
        first = self.major_axis_m or self.width_m or math.nan
        second = self.minor_axis_m or self.height_m or math.nan
        return (second, first) if second > first else (first, second)

    @property
    def area_m2(self) -> float:
        longer, shorter = self.sides_m
        across = shorter if self.shape == "circle" else longer
        return across * shorter * (1 if self.shape == "rectangle" else math.pi / 4)

    @property
    def is_round(self) -> bool:
        """Whether one diameter gives both its area and its longest side."""
        return self.shape == "circle" and self.sides_m[0] == self.sides_m[1]

    @property
    def is_said_to_be_rectangular(self) -> bool:
        return spelling_of(self.text_of("type")) == RECTANGULAR

    def implied_efficiency(self, band: Band) -> float | None:
        """What a band's gain implies of the aperture, at the longest wavelength that it is for."""
        if band.gain is None:
            return None
        gain = ratio(band.carried_dbi(band.candidates_mhz[0]))
        return efficiency_from_gain(gain, band.longest_wavelength_m, self.area_m2)

    @property
    def number_at_a_site(self) -> int:
        """How many stand within its spread, with the adjacent ones."""
        return self.quantity * (1 + self.identical_adjacent)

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
        """Whether its bands' power densities add. A shared power is worst all in one band."""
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

    @property
    def center_m(self) -> float | None:
        """The height of its center, if the file gives that or its top.

        A tilted dish's top can be lower than its diameter, but its rim is never under the surface.
        """
        if self.center_height_m is not None or self.top_height_m is None:
            return self.center_height_m
        lowest = self.roof_m + (self.sides_m[1] / 2 if self.has_aperture else 0)
        return round(max(self.top_height_m - self.extent_m / 2, lowest), 9)

    @property
    def height_key(self) -> str:
        return "center_height" if self.top_height_m is None else "top_height"

    def from_its_roof(self) -> "Antenna":
        """The same, with its heights from the surface that it stands on."""
        if not (roof := self.roof_m):
            return self
        heights: dict[str, float | None] = {"roof_height_m": None}
        for name in ("center_height_m", "top_height_m"):
            if (height := getattr(self, name)) is not None:
                heights[name] = round(height - roof, 9)
        if self.clears_something_on_its_roof:
            heights["clearance_height_m"] = round(self.clearance_height_m - roof, 9)
        return self.model_copy(update=heights)

    @property
    def clears_something_on_its_roof(self) -> bool:
        return self.given("clearance_height_m") and self.clearance_height_m > self.roof_m > 0

    @property
    def height_to_clear_m(self) -> float:
        """The obstacle height that the clearance table uses."""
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
        """The smaller of feed and subreflector, where the power density is higher."""
        return min(filter(None, (self.subreflector_diameter_m, self.feed_diameter_m)), default=None)
