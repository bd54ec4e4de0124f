"""The station file, format 1. A field's name carries its unit; its alias is the key in the file."""

import datetime
import math
from collections.abc import Iterable
from functools import partial
from typing import Annotated, Any, Literal

from pydantic import AfterValidator, Field, PrivateAttr

from rfreport.physics import bulletin
from rfreport.physics.geodesy import Origin
from rfreport.physics.limits import Tier
from rfreport.physics.look_angles import LookAngle, look_angle
from rfreport.station import input_limits
from rfreport.station.problems import Doubt, Notice
from rfreport.station.reading.field_types import (
    Adds,
    Description,
    Eirp,
    Elevation,
    FeedSize,
    FiledLength,
    FiledLevel,
    FrequencyRange,
    Line,
    Loss,
    Offset,
    Size,
    TotalPower,
    choice_field,
    count_field,
    optional,
    printed_figure,
    required,
    text_field,
    with_unit,
)
from rfreport.station.reading.fields import (
    SEPARATORS,
    Located,
    Part,
    flattened,
    listed,
    reads,
    text_or_section,
)
from rfreport.station.styles import STYLES
from rfreport.station.values import coordinates, quantities, units, words
from rfreport.station.values.dates import read_date
from rfreport.station.values.declarations import read_declaration
from rfreport.station.values.frequencies import (
    NO_GAIN,
    Frequencies,
    Gain,
    read_frequencies,
    read_gain,
)
from rfreport.station.values.quantities import Printed
from rfreport.station.values.satellites import read_satellites
from rfreport.station.values.sectors import NO_SECTOR, Sector, read_sector

DEFAULT_MIN_ELEVATION_DEG = 5.0
PERSON_HEIGHT_M = 2.0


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
    safe_distance_public: FiledLength = None
    safe_distance_occupational: FiledLength = None
    keep_out_public: FiledLength = None
    keep_out_occupational: FiledLength = None
    clearances: Annotated[tuple[FiledClearance, ...], listed(input_limits.ELEVATIONS)] = ()


class Band(Part, under="in a band"):
    frequencies: FrequencyRange = required(
        "frequency", "Transmit frequency, or a range", "frequency: 14.25 GHz"
    )
    wavelength_m: Annotated[float | None, with_unit(quantities.WAVELENGTH)] = optional(
        "wavelength", "Only to match an older study; within 2 % of c/f"
    )
    gain: Annotated[Gain | None, reads(read_gain, stand_in=NO_GAIN)] = optional(
        "gain", "Transmit gain, as in 49.4 dBi at 14.25 GHz; give gain, efficiency or both"
    )
    efficiency: Annotated[float | None, reads(quantities.FRACTION.read)] = optional(
        "efficiency", "Aperture efficiency"
    )
    power_w: Annotated[float | None, with_unit(quantities.POWER)] = optional(
        "power", "Power of one carrier, at the amplifier"
    )
    flange_power_w: TotalPower = optional(
        "flange_power", "Or the band's total at the antenna's flange"
    )
    eirp_dbw: Eirp = optional("eirp", "Or the band's total EIRP")
    carriers: Annotated[int, count_field(1, 1000)] = optional("carriers", "Number of carriers", 1)
    line_loss_db: Loss = optional("line_loss", "Loss from the amplifier to the flange", 0.0)
    radome_loss_db: Loss = optional("radome_loss", "Loss through the radome", 0.0)
    duty_cycle: Annotated[float, reads(quantities.FRACTION.read)] = optional(
        "duty_cycle", "Counts only if it is inherent in the source", 1.0
    )
    filed: Filed = Field(default_factory=lambda: Filed.model_construct())

    @property
    def gain_mhz(self) -> float | None:
        """The frequency that the gain names."""
        return self.gain.at_mhz if self.gain else None

    @property
    def named_mhz(self) -> float | None:
        """The frequency within a range that the gain or a wavelength is for."""
        if self.gain_mhz or not self.wavelength_m:
            return self.gain_mhz
        low, high = self.frequencies
        return min(max(round(bulletin.SPEED_OF_LIGHT_M_S / self.wavelength_m / 1e6), low), high)

    @property
    def candidates_mhz(self) -> tuple[float, ...]:
        """Where it may be studied: at its one frequency, at its gain's, or at either edge."""
        if not self.frequencies.is_range:
            return (self.frequencies.low_mhz,)
        return (self.gain_mhz,) if self.gain_mhz else tuple(self.frequencies)

    @property
    def longest_wavelength_m(self) -> float:
        return self.wavelength_m or bulletin.wavelength_m(self.candidates_mhz[0])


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


class Antenna(Positioned, under="in an antenna"):
    name: Line = optional("name", "What places and the exhibit call it", "")
    model: Line = optional("model", "Maker and model", "")
    type: Annotated[
        Literal["reflector", "panel"],
        choice_field(
            "reflector",
            "panel",
            otherwise="the bulletin's aperture method covers only dishes and flat panels, not a "
            "Yagi, a whip or a helix",
            **dict.fromkeys(("dish", "parabolic", "offset", "prime_focus"), "reflector"),
            **dict.fromkeys(("cassegrain", "gregorian", "parabolic_reflector"), "reflector"),
            **dict.fromkeys(("flat_panel", "phased_array", "planar_array"), "panel"),
        ),
    ] = optional("type", "A panel has no feed region", "reflector")
    diameter_m: Size = optional("diameter", "Of a circular aperture")
    major_axis_m: Size = optional("major_axis", "Of an elliptical aperture")
    minor_axis_m: Size = optional("minor_axis", "Of an elliptical aperture")
    width_m: Size = optional("width", "Of a rectangular aperture")
    height_m: Size = optional(
        "height", "Of a rectangular aperture; not its height above the ground"
    )
    subreflector_diameter_m: FeedSize = optional(
        "subreflector_diameter", "Sets the level at the feed"
    )
    feed_diameter_m: FeedSize = optional(
        "feed_diameter", "Of the feed flange; sets the level at the feed"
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
        "True and clockwise, as 140 to 220. Default: between the satellites, else all round",
    )
    satellites_deg: Annotated[
        tuple[Annotated[float, reads(read_satellites, stand_in=(math.nan,))], ...],
        listed(input_limits.SATELLITES, split=SEPARATORS["satellites"]),
        AfterValidator(flattened),
    ] = optional("satellites", "Geostationary longitudes or arcs, such as 101 W or 55 to 125 W", ())
    elevations_deg: Annotated[
        tuple[Elevation, ...], listed(input_limits.ELEVATIONS, split=SEPARATORS["elevations"])
    ] = optional(
        "elevations", "Rows of the clearance table", (5.0, 10.0, 15.0, 20.0, 25.0, 30.0, 45.0)
    )
    identical_adjacent: Annotated[int, count_field(0, 100)] = optional(
        "identical_adjacent", "Other antennas like this one that may light the same area", 0
    )
    spread_m: Annotated[float | None, with_unit(quantities.SPREAD)] = optional(
        "spread", "It and any like it stand within this of its position; default 2D for each other"
    )
    simultaneous: Adds = optional("simultaneous", "False where the bands are alternatives", True)
    bands: Annotated[tuple[Band, ...], listed(input_limits.BANDS, required=True)] = required(
        "bands", "What it transmits", "bands: and under it a frequency, a gain and a power"
    )
    schedule_b: ScheduleB = Field(default_factory=lambda: ScheduleB.model_construct())

    @property
    def shape(self) -> Literal["circle", "ellipse", "rectangle"]:
        if self.diameter_m is not None:
            return "circle"
        return "ellipse" if self.major_axis_m is not None else "rectangle"

    @property
    def sides_m(self) -> tuple[float, float]:
        """The aperture's longer and shorter extent."""
        first = self.diameter_m or self.major_axis_m or self.width_m or math.nan
        second = self.diameter_m or self.minor_axis_m or self.height_m or math.nan
        return (second, first) if second > first else (first, second)

    @property
    def area_m2(self) -> float:
        longer, shorter = self.sides_m
        return longer * shorter * (1 if self.shape == "rectangle" else math.pi / 4)

    def may_be_on_any_band(self, emission: Emission) -> bool:
        """Whether it names no frequency, though the bands are far apart."""
        spans = [band.frequencies for band in self.bands]
        return not emission.frequencies and any(span.is_far_from(spans[0]) for span in spans)

    @property
    def roof_m(self) -> float:
        return self.roof_height_m or 0.0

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
        "floor", "The lowest that people stand there; default: the ground, so every storey counts"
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


class Measure(Part, under="under a measure, such as signs"):
    """The explicit form of a measure. Its description is never second-guessed."""

    declared: Annotated[
        bool, reads(words.read_yes_or_no, stand_in=False, accepts=bool | str, absent="")
    ] = required("declared", "Whether it is in place", "declared: true or declared: false")
    description: Description = optional("description", "Printed in the exhibit, if declared", "")


def _measure(key: str) -> Any:
    text = reads(partial(read_declaration, measure=key), stand_in=False, accepts=bool | str | None)
    return text_or_section(text, Measure, lambda each: each.declared and (each.description or True))


class Mitigation(Part, under="under mitigation"):
    """Each measure is false, true, or the filer's own description of a declared one."""

    signs: Annotated[bool | str, _measure("signs")] = False
    access_control: Annotated[bool | str, _measure("access_control")] = False
    training: Annotated[bool | str, _measure("training")] = False
    shutdown_for_service: Annotated[bool | str, _measure("shutdown_for_service")] = False
    clear_beam_path: Annotated[bool | str, _measure("clear_beam_path")] = False
    other: Annotated[tuple[Description, ...], listed(input_limits.OTHER_MEASURES)] = ()


class Preparer(Part, under="under prepared_by"):
    name: Line = ""
    title: Line = ""
    company: Line = ""


class Station(Part, under="at the top level, with no indentation"):
    """An earth station, as rfreport reads it."""

    format: Annotated[int, count_field(1, input_limits.FORMAT)] = optional(
        "format", "Absent means 1", 1
    )
    id: Annotated[str, reads(words.read_id, stand_in="", absent="")] = optional(
        "id", "Names the output and the archive folder; default: the file's name", ""
    )
    applicant: Line = required("applicant", "Who files", "applicant: and the licensee's name")
    name: Line = optional("name", "Of the station", "")
    call_sign: Line = ""
    file_number: Line = ""
    exhibit: Line = optional("exhibit", "Its label in the application, such as Exhibit A", "")
    date: Annotated[datetime.date | None, reads(read_date, stand_in=None)] = optional(
        "date", "Printed if given"
    )
    style: Annotated[str, choice_field(*STYLES)] = optional(
        "style", "The exhibit's layout", STYLES[0]
    )
    contact: Line = optional("contact", "Whom the warning signs tell people to call", "")
    recomputed_from: Line = optional(
        "recomputed_from", "Marks the exhibit as a recomputation of another party's filing", ""
    )
    prepared_by: Preparer = Field(default_factory=lambda: Preparer.model_construct())
    notes: Annotated[str, text_field(input_limits.NOTES_CHARACTERS, keep_lines=True)] = optional(
        "notes", "The filer's own paragraphs, printed as plain text", ""
    )
    site: Site = Field(default_factory=lambda: Site.model_construct())
    antennas: Annotated[tuple[Antenna, ...], listed(input_limits.ANTENNAS, required=True)] = (
        required("antennas", "What transmits", "antennas: and under it a diameter and bands")
    )
    colocated: Adds = optional(
        "colocated",
        "False if the antennas are at different sites, or never on the air together",
        True,
    )
    places: Annotated[tuple[Place, ...], listed(input_limits.PLACES)] = ()
    mitigation: Mitigation = Field(default_factory=lambda: Mitigation.model_construct())

    _notices: tuple[Notice, ...] = PrivateAttr(())
    _doubts: tuple[Doubt, ...] = PrivateAttr(())
    _fingerprint: str = PrivateAttr("")

    @property
    def notices(self) -> tuple[Notice, ...]:
        return self._notices

    @property
    def doubts(self) -> tuple[Doubt, ...]:
        return self._doubts

    def read_otherwise(self, doubts: Iterable[Doubt]) -> "Station":
        changes: dict[int, dict[str, object]] = {}
        for part, values in (change for each in doubts for change in each.changes):
            changes.setdefault(id(part), {}).update(values)
        return self.changed(changes)

    @property
    def fingerprint(self) -> str:
        """The start of the SHA-256 of the file's text, as UTF-8 with LF line ends."""
        return self._fingerprint

    @property
    def has_schedule_b(self) -> bool:
        return any(each.schedule_b.model_fields_set for each in self.antennas)

    @property
    def has_plan(self) -> bool:
        placed = any(each.has_position for each in (*self.antennas, *self.places))
        return placed or bool(self.site.fence) or any(each.azimuth for each in self.antennas)

    @property
    def antenna_names(self) -> list[str]:
        return [each.name or f"Antenna {number}" for number, each in enumerate(self.antennas, 1)]

    @property
    def place_names(self) -> list[str]:
        return [each.name or f"Place {number}" for number, each in enumerate(self.places, 1)]

    def completed(
        self, name: str, fingerprint: str, notices: Iterable[Notice], doubts: Iterable[Doubt]
    ) -> "Station":
        """With what only its file can supply."""
        station = self.model_copy(update={"id": self.id or name})
        station._fingerprint = fingerprint
        station._notices = tuple(notices)
        station._doubts = tuple(doubts)
        return station
