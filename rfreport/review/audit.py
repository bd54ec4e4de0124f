"""An earlier study's figures, held against the calculation."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import cache

from rfreport.exposure.emitter import Emitter
from rfreport.exposure.kinds.aperture import Aperture
from rfreport.exposure.study import Study
from rfreport.exposure.uplink import REGIONS, Uplink
from rfreport.physics import limits
from rfreport.physics.decibels import ratio
from rfreport.physics.limits import TIERS
from rfreport.review.mistakes import IN_DECIBELS, Figures, alone, figures, mistakes
from rfreport.station.model import Filed
from rfreport.station.values.quantities import Printed

TOLERANCE = 0.005
TOLERANCE_DB = 0.05
MISSING = "the figure is missing"
ROUNDED_TO_ZERO = "rounded to zero"
_UNITS = {"area": "m²", "feed_power": "W", "gain": "dBi", "eirp": "dBW", "efficiency": ""}


@dataclass(frozen=True)
class Comparison:
    antenna: str
    uplink: Uplink
    figure: str
    filed: Printed
    # None for a feed of unknown size, or on a panel.
    computed: float | None
    cause: str | None = None
    elevation_deg: float | None = None

    @property
    def unit(self) -> str:
        return "mW/cm²" if self.figure in REGIONS else _UNITS.get(self.figure, "m")

    @property
    def is_protective_distance(self) -> bool:
        return self.figure.startswith(("safe_distance", "keep_out", "clearance"))

    @property
    def is_filed_as_nothing(self) -> bool:
        """Whether the earlier study printed zero or less. Decibels may rightly be so."""
        return not self.filed.value and self.figure not in IN_DECIBELS

    @property
    def agrees(self) -> bool:
        return self.computed is not None and self.matches(self.computed)

    def matches(self, value: float) -> bool:
        """Whether the filed figure is this value, as nearly as a printed figure can be."""
        if self.is_filed_as_nothing:  # it lies within half a digit of any small number
            return not value
        tolerance = TOLERANCE_DB if self.figure in IN_DECIBELS else TOLERANCE * abs(value)
        allowed = max(tolerance, self.filed.last_digit / 2)
        return abs(self.filed.value - value) <= allowed * (1 + 1e-9)

    @property
    def difference_db(self) -> float | None:
        if self.figure not in IN_DECIBELS or self.computed is None:
            return None
        return self.filed.value - self.computed

    @property
    def difference_percent(self) -> float | None:
        """For a figure in decibels, that of the power or the ratio which it stands for."""
        if self.difference_db is not None:
            return (ratio(min(self.difference_db, 300)) - 1) * 100
        if not self.computed:
            return None
        return (self.filed.value - self.computed) / abs(self.computed) * 100

    @property
    def understates(self) -> bool:
        """Whether the filed figure makes the hazard look smaller than it is."""
        if self.agrees or self.computed is None:
            return False
        neutral = ("area", "wavelength", "near_field_extent", "far_field_start")
        return self.figure not in neutral and self.filed.value < self.computed

    @property
    def changed_tiers(self) -> tuple[str, ...]:
        """The tiers for which the filed figure and the calculation reach different verdicts."""
        if self.figure not in REGIONS or self.figure not in self.uplink.density_mw_cm2:
            return ()

        def verdict(level: float | None, limit: float) -> str:
            return limits.verdict(None if level is None else level / limit * 100)

        limit = self.uplink.limit_mw_cm2
        return tuple(
            tier
            for tier in TIERS
            if verdict(self.filed.value, limit[tier]) != verdict(self.computed, limit[tier])
        )

    @property
    def changes_verdict(self) -> bool:
        if self.is_protective_distance and self.computed is not None:
            # A distance of zero says that the limit is nowhere exceeded.
            return not self.agrees and (self.filed.value > 0) != (self.computed > 0)
        return bool(self.changed_tiers)


def audit(study: Study) -> list[Comparison]:
    """Each band is compared alone, as the earlier study's figures for that band were."""
    comparisons: list[Comparison] = []
    for result in study.antennas:
        for uplink in result.uplinks:
            if uplink.band.filed.model_fields_set:
                comparisons += _audit_band(result.name, alone(result.emitter, uplink.band))
    return comparisons


def _audit_band(name: str, emitter: Emitter) -> Iterator[Comparison]:
    (uplink,) = emitter.uplinks
    filed, right = uplink.band.filed, figures(emitter)
    variants = cache(lambda: list(mistakes(emitter, right)))
    for figure in Filed.model_fields:
        if isinstance(printed := getattr(filed, figure), Printed):
            comparison = Comparison(name, uplink, figure, printed, right.get(figure))
            yield _explained(comparison, variants)
    for row in filed.clearances:
        assert row.distance is not None and isinstance(emitter, Aperture)
        clearance = emitter.clearance_m(row.elevation_deg)
        comparison = Comparison(name, uplink, "clearance", row.distance, clearance)
        yield _explained(replace(comparison, elevation_deg=row.elevation_deg), list)


def _explained(
    comparison: Comparison, variants: Callable[[], list[tuple[str, Figures]]]
) -> Comparison:
    """A cause is named only if it reproduces the figure."""
    if comparison.agrees:
        return comparison
    filed, computed = comparison.filed, comparison.computed
    if not filed.value:
        # A bare 0 shows no precision, and is what an empty cell of a worksheet gives.
        is_small = computed is not None and abs(computed) <= filed.last_digit / 2
        cause = ROUNDED_TO_ZERO if filed.has_decimals and is_small else MISSING
        return replace(comparison, cause=cause)
    causes = dict.fromkeys(
        cause
        for cause, each in variants()
        if comparison.figure in each and comparison.matches(each[comparison.figure])
    )
    # Where one mistake is enough, it is not named again together with a second.
    simplest = [each for each in causes if each.rpartition(", and ")[0] not in causes]
    return replace(comparison, cause=", or ".join(simplest) or "unknown")
