"""One band on one antenna, of whatever kind."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Literal, NamedTuple, Protocol, Self

from rfreport.physics import bulletin
from rfreport.physics.arrays import Array
from rfreport.physics.decibels import decibels, ratio
from rfreport.physics.limits import ByTier, limit_mw_cm2
from rfreport.physics.sightlines import Sight
from rfreport.station.model import Antenna, Band

OUTSIDE_THE_BEAM = ("near_field_off_axis", "far_field_off_axis", "behind")
OF_AN_APERTURE = (
    "feed",
    "surface",
    "ground",
    "near_field",
    "transition",
    "far_field",
    *OUTSIDE_THE_BEAM,
)
REGIONS = (*OF_AN_APERTURE, "nearest")
# "edge" is the sidelobe estimate, as the JSON names it. Everywhere else an edge is a band's.
Rule = Literal["in_beam", "ground", "far_field", "off_axis", "rear", "edge", "full_gain"]


class Level(NamedTuple):
    """One rule's level, or 0 where it does not apply; and the range and gain it is taken at."""

    mw_cm2: Array
    range_m: Array
    gain: Array


class Rules(Protocol):
    """The level at any point, for several uplinks of one kind.

    It works on arrays, with a column for each uplink, and on spans: over a patch of space it gives
    a level that no point of the patch exceeds, and at a single point the level itself.
    """

    def levels(self, sight: Sight) -> dict[Rule, Level]:
        """The power density that each rule gives at some points. The highest one counts."""


@dataclass(frozen=True)
class Uplink(ABC):
    antenna: Antenna
    band: Band
    frequency_mhz: float
    # The same band at the other frequencies that may be the worse for some figure.
    others: tuple[Self, ...] = ()

    @classmethod
    @abstractmethod
    def rules(cls, uplinks: Sequence[Self]) -> Rules: ...

    @property
    @abstractmethod
    def density_mw_cm2(self) -> dict[str, float | None]:
        """The highest level in each region to print. None where it is not known."""

    @abstractmethod
    def on_axis_mw_cm2(self, distance_m: float) -> float: ...

    @property
    @abstractmethod
    def inverse_square_from_m(self) -> float:
        """From here the level only falls, and at least as the square of the distance."""

    @property
    @abstractmethod
    def gain(self) -> float: ...

    @property
    @abstractmethod
    def gain_dbi(self) -> float: ...

    @property
    def has_gain(self) -> bool:
        """False where only the EIRP is known."""
        return True

    @property
    def edges(self) -> tuple[Self, ...]:
        return (self, *self.others)

    def worse_edge(self, figure: Callable[[Self], float]) -> Self:
        """The edge of the band at which a figure is highest. A tie goes to this uplink."""
        most = max(map(figure, self.edges))
        return next(each for each in self.edges if figure(each) >= most * (1 - 1e-9))

    def worse_edge_in(self, region: str) -> Self:
        return self.worse_edge(lambda each: each.density_mw_cm2[region] or 0)

    @cached_property
    def wavelength_m(self) -> float:
        return self.band.wavelength_m or bulletin.wavelength_m(self.frequency_mhz)

    @cached_property
    def limit_mw_cm2(self) -> ByTier[float]:
        """The lowest in the band. No limit falls as the frequency rises."""
        return limit_mw_cm2(self.lowest_mhz)

    @property
    def lowest_mhz(self) -> float:
        return min(self.band.frequencies.low_mhz, self.frequency_mhz)

    @cached_property
    def flange_powers_w(self) -> dict[str, float]:
        """The total at the flange, by each key that gives it."""
        band, powers = self.band, {}
        if band.power_w is not None:
            powers["power"] = band.power_w * band.carriers / ratio(band.line_loss_db)
        if total := band.flange_power_w or self.antenna.flange_power_w:
            powers["flange_power"] = total
        return powers | {
            k: ratio(dbw - self.gain_for_eirp_dbi) for k, dbw in band.eirps_dbw.items()
        }

    @property
    def gain_for_eirp_dbi(self) -> float:
        """The gain by which a given EIRP becomes a power."""
        return self.gain_dbi

    @cached_property
    def flange_power_w(self) -> float:
        """The total at the flange while transmitting, as on Schedule B."""
        return max(self.flange_powers_w.values())

    @property
    def is_by_amplifier(self) -> bool:
        return list(self.flange_powers_w) == ["power"]

    @property
    def power_w(self) -> float:
        """The power as it is given: of one carrier at the amplifier, or else at the flange."""
        return (
            self.band.power_w if self.band.power_w and self.is_by_amplifier else self.flange_power_w
        )

    @property
    def rated_power_w(self) -> float:
        """What a permitted power is a share of. A given EIRP takes less power at the upper edge."""
        return self.power_w if self.is_by_amplifier else min(e.power_w for e in self.edges)

    @property
    def feed_power_w(self) -> float:
        """P, averaged over the duty cycle."""
        return self.flange_power_w * self.band.duty_cycle

    @cached_property
    def radiated_power_w(self) -> float:
        """P as every region but the feed and the surface sees it."""
        antennas = 1 + self.antenna.identical_adjacent
        return self.feed_power_w * antennas / ratio(self.band.radome_loss_db)

    @property
    def effective_eirp_w(self) -> float:
        """What the far-field formula spreads over a sphere."""
        return self.radiated_power_w * self.gain

    @property
    def eirp_dbw(self) -> float:
        return decibels(self.flange_power_w) + self.gain_dbi


def common_limit_mw_cm2(uplinks: Iterable[Uplink]) -> ByTier[float] | None:
    """None where the uplinks' limits differ, so that only percentages can be compared."""
    first, *others = {uplink.limit_mw_cm2 for uplink in uplinks}
    return None if others else first
