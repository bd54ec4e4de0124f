"""Maximum permissible exposure (47 CFR 1.1310, Table 1) and categories (47 CFR 1.1307(b)(2))."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Generic, Literal, TypeVar

T = TypeVar("T")
Tier = Literal["public", "occupational"]
Verdict = Literal["complies", "exceeds"]
TIERS: tuple[Tier, ...] = ("public", "occupational")


@dataclass(frozen=True)
class ByTier(Generic[T]):
    public: T
    occupational: T

    def __getitem__(self, tier: Tier) -> T:
        return {"public": self.public, "occupational": self.occupational}[tier]


def by_tier(value: Callable[[Tier], T]) -> ByTier[T]:
    return ByTier(value("public"), value("occupational"))


AVERAGING_MINUTES = ByTier(public=30, occupational=6)
RESPONSIBLE_OVER_PERCENT = 5  # of its limit, a source shares responsibility: 1.1307(b)(5)
SLOPING_FROM_MHZ = 300
SLOPING_TO_MHZ = 1_500
TABLE_ENDS_MHZ = 100_000
# Where each category begins, in percent of the public limit, which is a fifth of the occupational.
CATEGORY_STARTS = {2: 100, 3: 500, 4: 5000}


def limit_mw_cm2(frequency_mhz: float) -> ByTier[float]:
    """Both MPE limits at a frequency. Above the table, its last limits are assumed."""
    if not 30 <= frequency_mhz <= 300_000:
        raise ValueError(f"{frequency_mhz} MHz is outside the table of limits")
    if frequency_mhz <= SLOPING_FROM_MHZ:
        return ByTier(public=0.2, occupational=1.0)
    if frequency_mhz < SLOPING_TO_MHZ:
        return ByTier(public=frequency_mhz / 1500, occupational=frequency_mhz / 300)
    return ByTier(public=1.0, occupational=5.0)


def verdict(percent_of_limit: float | None) -> Verdict:
    """A level equal to the limit complies. An unknown one, NaN included, does not."""
    return "complies" if percent_of_limit is not None and percent_of_limit <= 100 else "exceeds"


def category(public_percent: float | None, occupational_percent: float | None) -> int:
    if verdict(public_percent) == "complies":
        return 1
    if verdict(occupational_percent) == "complies":
        return 2
    return 3 if occupational_percent is not None and occupational_percent <= 1000 else 4
