"""The results. Every exhibit, table and JSON document is read from these."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any, Literal

from rfreport.exposure.emitter import Emitter
from rfreport.exposure.group import Group
from rfreport.exposure.places import PlaceResult
from rfreport.exposure.source import Source, common_limit_mw_cm2
from rfreport.physics import limits
from rfreport.physics.limits import ByTier, Verdict, by_tier
from rfreport.station.model import Station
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
class Beams:
    """The beam of one antenna, or the beams of several where they may meet."""

    group: Group

    @cached_property
    def peak_percent(self) -> ByTier[float]:
        emitters = self.group.emitters
        return by_tier(lambda tier: sum(each.beam_peak_percent(tier) for each in emitters))

    @property
    def category(self) -> int:
        return limits.category(self.peak_percent.public, self.peak_percent.occupational)

    @cached_property
    def safe_distance_m(self) -> ByTier[float]:
        return by_tier(self.group.safe_distance_m)

    @cached_property
    def keep_out_m(self) -> ByTier[float]:
        return by_tier(self.group.keep_out_m)


@dataclass(frozen=True)
class AntennaResult(Beams):
    regions: dict[str, Region]

    @property
    def emitter(self) -> Emitter:
        return self.group.emitters[0]

    @property
    def name(self) -> str:
        return self.emitter.name

    @property
    def sources(self) -> tuple[Source, ...]:
        return self.emitter.sources

    @property
    def category(self) -> int:
        return max(super().category, *(region.category for region in self.regions.values()))

    @cached_property
    def highest_power_w(self) -> ByTier[tuple[float, ...]]:
        return by_tier(self.emitter.highest_beam_powers_w)

    @property
    def common_limit_mw_cm2(self) -> ByTier[float] | None:
        return common_limit_mw_cm2(self.sources)


@dataclass(frozen=True)
class Study:
    station: Station
    antennas: tuple[AntennaResult, ...]
    # None for one antenna, and for several that are not at one site.
    combined: Beams | None
    places: tuple[PlaceResult, ...]
    warnings: tuple[Notice, ...] = ()

    @cached_property
    def category(self) -> int:
        """The highest of any region, place or sum of beams."""
        return max([each.category for each in self._beams] + [p.category for p in self.places])

    @cached_property
    def needed_measures(self) -> tuple[str, ...]:
        """This project's reading of 47 CFR 1.1307(b)(4)."""
        needed = []
        if self.category >= 2:
            needed += ["signs", "access_control", "training"]
        if self.category >= 3:
            needed.append("shutdown_for_service")
        if any(limits.verdict(each.peak_percent.public) == "exceeds" for each in self._beams):
            needed.append("clear_beam_path")
        return tuple(needed)

    @property
    def missing_measures(self) -> tuple[str, ...]:
        declared = self.station.mitigation
        return tuple(key for key in self.needed_measures if not getattr(declared, key))

    @property
    def open_points(self) -> tuple[Notice, ...]:
        """Input that must be settled before anyone can sign."""
        return tuple(each for each in self.warnings if each.keeps_draft)

    @cached_property
    def status(self) -> Status:
        exceeds = any(place.verdict == "exceeds" for place in self.places)
        if exceeds or self.missing_measures or self.open_points:
            return "action_required"
        return "compliant_with_mitigation" if self.needed_measures else "compliant"

    @property
    def is_draft(self) -> bool:
        return self.status == "action_required"

    def places_reached_by(self, antenna: AntennaResult) -> list[PlaceResult]:
        name = antenna.name.casefold()
        return [each for each in self.places if each.place.antenna.casefold() in ("", name)]

    def to_dict(self) -> dict[str, Any]:
        """The results, exactly as `rfreport calc --json` prints them."""
        from rfreport.exposure.json_results import study_as_dict  # it imports this module

        return study_as_dict(self)

    @property
    def _beams(self) -> tuple[Beams, ...]:
        return (*self.antennas, self.combined) if self.combined else self.antennas
