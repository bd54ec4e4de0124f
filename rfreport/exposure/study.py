"""The results. Every exhibit, table and JSON document is read from these."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any, Literal

from rfreport.exposure import limits
from rfreport.exposure.emitter import Emitter
from rfreport.exposure.limits import ByTier, Verdict, by_tier
from rfreport.exposure.sightlines import Rule, Sightline
from rfreport.exposure.source import Source
from rfreport.station.model import Place, Station
from rfreport.station.problems import Notice

Status = Literal["compliant", "compliant_with_mitigation", "action_required"]


@dataclass(frozen=True)
class Region:
    """All of an antenna's bands together. The figures are None for a feed of unknown size."""

    density_mw_cm2: float | None
    percent_of_limit: ByTier[float | None]

    @property
    def verdict(self) -> ByTier[Verdict]:
        return by_tier(lambda tier: limits.verdict(self.percent_of_limit[tier]))

    @property
    def category(self) -> int:
        return limits.category(self.percent_of_limit.public, self.percent_of_limit.occupational)


@dataclass(frozen=True)
class AntennaResult:
    name: str
    emitter: Emitter
    regions: dict[str, Region]
    safe_distance_m: ByTier[float]
    keep_out_m: ByTier[float]
    highest_power_w: ByTier[tuple[float, ...]]
    category: int

    @property
    def sources(self) -> tuple[Source, ...]:
        return self.emitter.sources

    @property
    def common_limit_mw_cm2(self) -> ByTier[float] | None:
        """None where the bands' limits differ, so that only percentages can be compared."""
        return _common_limit_mw_cm2(self.sources)

    def reaches(self, place: Place) -> bool:
        return not place.antenna or place.antenna.casefold() == self.name.casefold()


@dataclass(frozen=True)
class Contribution:
    """What one band of one antenna puts at a place."""

    antenna: str
    source: Source
    sight: Sightline
    rule: Rule
    density_mw_cm2: float
    percent_of_limit: float

    @property
    def shares_responsibility(self) -> bool:
        return self.percent_of_limit > limits.RESPONSIBLE_OVER_PERCENT


@dataclass(frozen=True)
class PowerCure:
    antenna: str
    source: Source
    power_w: float


@dataclass(frozen=True)
class Cure:
    """Two ways, each enough alone, to bring a place within its limit."""

    antennas: tuple[str, ...]
    powers: tuple[PowerCure, ...]
    min_elevation_deg: float | None


@dataclass(frozen=True)
class PlaceResult:
    name: str
    place: Place
    contributions: tuple[Contribution, ...]
    percent_of_limit: float
    category: int
    cure: Cure | None

    @property
    def density_mw_cm2(self) -> float:
        return sum(each.density_mw_cm2 for each in self.contributions)

    @property
    def common_limit_mw_cm2(self) -> ByTier[float] | None:
        return _common_limit_mw_cm2(each.source for each in self.contributions)

    @property
    def verdict(self) -> Verdict:
        return limits.verdict(self.percent_of_limit)


@dataclass(frozen=True)
class Study:
    station: Station
    antennas: tuple[AntennaResult, ...]
    places: tuple[PlaceResult, ...]
    needed_measures: tuple[str, ...]
    missing_measures: tuple[str, ...]
    status: Status
    warnings: tuple[Notice, ...]

    @property
    def is_draft(self) -> bool:
        return self.status == "action_required"

    def places_reached_by(self, antenna: AntennaResult) -> list[PlaceResult]:
        return [each for each in self.places if antenna.reaches(each.place)]

    def to_dict(self) -> dict[str, Any]:
        """The results, exactly as `rfreport calc --json` prints them."""
        from rfreport.exposure.results import study_as_dict  # it imports this module

        return study_as_dict(self)


def _common_limit_mw_cm2(sources: Iterable[Source]) -> ByTier[float] | None:
    first, *others = {source.limit_mw_cm2 for source in sources}
    return None if others else first
