"""An earlier study's figures, held against the calculation."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace

from rfreport.exposure.emitter import Emitter
from rfreport.exposure.group import Group
from rfreport.exposure.source import BEHIND_DISTANCE_M, REGIONS, Source
from rfreport.exposure.study import Study
from rfreport.physics import limits
from rfreport.physics.decibels import ratio
from rfreport.physics.limits import TIERS
from rfreport.station.model import Band, Filed
from rfreport.station.values.quantities import Printed

TOLERANCE = 0.005
TOLERANCE_DB = 0.05
_IN_DECIBELS = ("gain", "eirp")
_UNITS = {"area": "m²", "feed_power": "W", "gain": "dBi", "eirp": "dBW", "efficiency": ""}


@dataclass(frozen=True)
class Comparison:
    antenna: str
    source: Source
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
    def agrees(self) -> bool:
        return self.computed is not None and self.matches(self.computed)

    def matches(self, value: float) -> bool:
        """Whether the filed figure is this value, as nearly as a printed figure can be."""
        tolerance = TOLERANCE_DB if self.figure in _IN_DECIBELS else TOLERANCE * abs(value)
        allowed = max(tolerance, self.filed.last_digit / 2)
        return abs(self.filed.value - value) <= allowed * (1 + 1e-9)

    @property
    def difference_db(self) -> float | None:
        if self.figure not in _IN_DECIBELS or self.computed is None:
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
        if self.figure not in REGIONS or self.figure not in self.source.density_mw_cm2:
            return ()

        def verdict(level: float | None, limit: float) -> str:
            return limits.verdict(None if level is None else level / limit * 100)

        limit = self.source.limit_mw_cm2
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
        for source in result.sources:
            if source.band.filed.model_fields_set:
                comparisons += _audit_band(result.name, _alone(result.emitter, source.band))
    return comparisons


def _alone(emitter: Emitter, band: Band, **changes: float) -> Emitter:
    """The antenna with only this band, altered by `changes`."""
    bands = (band.model_copy(update=changes),)
    return replace(emitter, antenna=emitter.antenna.model_copy(update={"bands": bands}))


def _audit_band(name: str, emitter: Emitter) -> Iterator[Comparison]:
    (source,) = emitter.sources
    filed, right = source.band.filed, _figures(emitter)
    variants = list(_variants(emitter, right))
    for figure in Filed.model_fields:
        if isinstance(printed := getattr(filed, figure), Printed):
            comparison = Comparison(name, source, figure, printed, right.get(figure))
            yield _explained(comparison, [(cause, each.get(figure)) for cause, each in variants])
    for row in filed.clearances:
        assert row.distance is not None
        clearance = emitter.clearance_m(row.elevation_deg)
        comparison = Comparison(name, source, "clearance", row.distance, clearance)
        yield _explained(replace(comparison, elevation_deg=row.elevation_deg), [])


def _explained(comparison: Comparison, candidates: list[tuple[str, float | None]]) -> Comparison:
    if comparison.agrees:
        return comparison
    filed = comparison.filed
    # A printed zero lies within half a digit of any small number, which explains nothing.
    causes = dict.fromkeys(
        cause for cause, value in candidates if value and filed.value and comparison.matches(value)
    )
    return replace(comparison, cause=", or ".join(causes) or "unknown")


def _figures(emitter: Emitter) -> dict[str, float]:
    (source,), group = emitter.sources, Group([emitter])
    return {
        "area": source.antenna.area_m2,
        "wavelength": source.wavelength_m,
        "feed_power": source.feed_power_w,
        "gain": source.gain_dbi,
        "efficiency": source.efficiency,
        "eirp": source.eirp_dbw,
        "near_field_extent": source.near_field_extent_m,
        "far_field_start": source.far_field_start_m,
        **{key: level for key, level in source.density_mw_cm2.items() if level is not None},
        **{f"safe_distance_{tier}": group.safe_distance_m(tier) for tier in TIERS},
        **{f"keep_out_{tier}": group.keep_out_m(tier) for tier in TIERS},
    }


def _variants(emitter: Emitter, right: dict[str, float]) -> Iterator[tuple[str, dict[str, float]]]:
    """Known mistakes, each with the figures that it gives from this band's inputs."""
    (source,) = emitter.sources
    levels = {key: right[key] for key in REGIONS if key in right}

    halved: dict[str, float] = {
        key: levels[key] / 2 for key in ("feed", "surface") if key in levels
    }
    yield "2P/A in place of 4P/A", halved

    for name, factor in (("η", source.efficiency), ("2", 2)):
        start = factor * source.size_m**2 / source.wavelength_m
        thinning = (source.far_field_start_m / start) ** 2
        moved = {key: levels[key] * thinning for key in ("far_field", "far_field_off_axis")}
        yield f"far field begun at {name}D²/λ", {"far_field_start": start, **moved}

    for factor in (10, 0.1):
        mistuned = _alone(emitter, source.band, wavelength_m=source.wavelength_m * factor)
        yield "wavelength out by a factor of ten", _figures(mistuned)

    tenfold = {key: level * 10 for key, level in levels.items()}
    stronger = Group([_alone(emitter, source.band, power_w=source.band.power_w * 10)])
    distances = {f"safe_distance_{tier}": stronger.safe_distance_m(tier) for tier in TIERS}
    yield "W/m² taken for mW/cm²", tenfold | distances

    yield "−10 dBi behind the dish", {"behind": source.far_field_mw_cm2(-10, BEHIND_DISTANCE_M)}

    linear = {key: value for key, value in right.items() if key not in _IN_DECIBELS}
    for factor in (math.pi, 1 / math.pi):
        yield "a stray π", {key: value * factor for key, value in linear.items()}
