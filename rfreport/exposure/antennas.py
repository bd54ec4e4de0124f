"""The results for one antenna, and for several whose beams add."""

from dataclasses import dataclass
from functools import cached_property

from rfreport.exposure.emitter import Emitter
from rfreport.exposure.points.extents import least_mounting_height_m
from rfreport.exposure.points.group import Group
from rfreport.exposure.uplink import Uplink, common_limit_mw_cm2
from rfreport.physics import limits
from rfreport.physics.limits import ByTier, Verdict, by_tier

_SEARCHED = ("safe_distance_m", "keep_out_m", "least_mounting_height_m", "_keep_outs_by_elevation")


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
        counted = self.group.counted
        return by_tier(lambda tier: sum(n * each.beam_peak_percent(tier) for each, n in counted))

    @cached_property
    def beam_exceeds(self) -> bool:
        """Whether there is a path to keep clear of the public."""
        beams = [(each, count) for each, count in self.group.counted if each.has_beam]
        percent = sum(count * each.beam_peak_percent("public") for each, count in beams)
        return limits.verdict(percent) == "exceeds"

    @property
    def category(self) -> int:
        return limits.category(self.peak_percent.public, self.peak_percent.occupational)

    @cached_property
    def safe_distance_m(self) -> ByTier[float]:
        return by_tier(self.group.safe_distance_m)

    @cached_property
    def keep_out_m(self) -> ByTier[float]:
        return by_tier(self.group.keep_out_m)

    @cached_property
    def least_mounting_height_m(self) -> float:
        return least_mounting_height_m(self.group)

    def take_distances_from(self, same: "Beams") -> None:
        """Spares the searches that another study of the very same input has made already."""
        vars(self).update((name, vars(same)[name]) for name in _SEARCHED if name in vars(same))

    @property
    def keep_out_is_reach(self) -> bool:
        return 0 < self.keep_out_m.public == self.group.reach_keep_out_m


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
    def uplinks(self) -> tuple[Uplink, ...]:
        return self.emitter.uplinks

    @property
    def category(self) -> int:
        return max(super().category, *(region.category for region in self.regions.values()))

    def keep_out_at(self, elevation_deg: float) -> ByTier[float]:
        if elevation_deg not in (known := self._keep_outs_by_elevation):
            public = self.group.keep_out_m("public", elevation_deg)
            occupational = public and self.group.keep_out_m("occupational", elevation_deg)
            known[elevation_deg] = ByTier(public, occupational)
        return known[elevation_deg]

    @cached_property
    def _keep_outs_by_elevation(self) -> dict[float, ByTier[float]]:
        return {self.emitter.min_elevation_deg: self.keep_out_m}

    @cached_property
    def highest_power_w(self) -> ByTier[tuple[float, ...]]:
        return by_tier(self.emitter.highest_beam_powers_w)

    @property
    def common_limit_mw_cm2(self) -> ByTier[float] | None:
        return common_limit_mw_cm2(self.uplinks)
