"""One antenna or several, taken together: their levels summed, and the distances that follow."""

from collections.abc import Sequence
from functools import reduce

import numpy as np

from rfreport.exposure.emitter import Emitter
from rfreport.exposure.points import sightlines
from rfreport.exposure.points.point_rules import SourceTable, levels_by_rule
from rfreport.exposure.points.search import end_of_excess
from rfreport.exposure.points.sightlines import Sight
from rfreport.physics.arrays import Array, Span
from rfreport.physics.limits import Tier, by_tier

_AT_ONCE = 20_000  # levels in one array


class Group:
    """In its arrays, the last axis runs over the antennas or over all of their sources."""

    def __init__(self, emitters: Sequence[Emitter], *, colocated: bool = True) -> None:
        self.emitters = tuple(emitters)
        self.colocated = colocated
        self.sources = tuple(source for emitter in emitters for source in emitter.sources)
        self.table = SourceTable(self.sources)
        self.limit_mw_cm2 = by_tier(lambda t: np.array([s.limit_mw_cm2[t] for s in self.sources]))
        self.center_height_m = np.array([each.center_height_m for each in emitters])
        self.min_elevation_deg = np.array([each.min_elevation_deg for each in emitters])
        self.position_m = np.array([each.position_m for each in emitters])
        self._facing_deg = np.array([each.sector.middle_deg for each in emitters])
        self._half_sector_deg = np.array([each.sector.width_deg / 2 for each in emitters])
        self.simultaneous = np.array([each.antenna.simultaneous for each in emitters])
        bands = [len(each.sources) for each in emitters]
        # For each source its antenna, and for each antenna its first source.
        self.owner = np.repeat(np.arange(len(bands)), bands)
        self._first = np.cumsum([0, *bands[:-1]])
        # A search's cost is in its rounds for a few sources, and in its points for many.
        self.pieces = min(32, max(2, 256 // len(self.sources)))

    @property
    def clearance_height_m(self) -> float:
        return max(each.antenna.clearance_height_m for each in self.emitters)

    def sight(self, distance_m: Span, height_m: Span, elevation_deg: Span | None = None) -> Sight:
        """From each antenna, by default at its minimum elevation."""
        return sightlines.sight(
            Span(*(each[..., None] for each in distance_m)),
            Span(*(each[..., None] - self.center_height_m for each in height_m)),
            elevation_deg or Span.at(self.min_elevation_deg),
            None,
        )

    def sight_in_plan(
        self,
        points_m: Array,
        radius_m: Array | float,
        height_m: Span,
        elevation_deg: Span | None = None,
    ) -> Sight:
        """The same, of everything within a radius of points that are given as east and north."""
        east, north = np.moveaxis(points_m[..., None, :] - self.position_m, -1, 0)
        distance, radius = np.hypot(east, north), np.asarray(radius_m)[..., None]
        askew = np.abs((np.degrees(np.arctan2(east, north)) - self._facing_deg + 180) % 360 - 180)
        subtended = np.degrees(np.arcsin(np.minimum(radius / np.maximum(distance, 1e-12), 1)))
        spread = np.where(radius < distance, subtended, 180)
        turn = askew - self._half_sector_deg
        return sightlines.sight(
            Span(np.maximum(distance - radius, 0), distance + radius),
            Span(*(each[..., None] - self.center_height_m for each in height_m)),
            elevation_deg or Span.at(self.min_elevation_deg),
            Span(np.maximum(turn - spread, 0), np.clip(turn + spread, 0, 180)),
        )

    def highest_in_plan(self, points_m: Array, radius_m: Array | float, height_m: Span) -> Array:
        """The total round each point, in percent of the public limit."""
        radius, low, high = (np.broadcast_to(each, len(points_m)) for each in (radius_m, *height_m))
        step = max(1, _AT_ONCE // len(self.sources))
        sights = (
            self.sight_in_plan(points_m[part], radius[part], Span(low[part], high[part]))
            for part in (slice(start, start + step) for start in range(0, len(points_m), step))
        )
        return np.concatenate([self.total(self.percents("public", each)) for each in sights])

    def for_sources(self, sight: Sight) -> Sight:
        if len(self.emitters) in (1, len(self.sources)):
            return sight
        return Sight(*(Span(*(end.take(self.owner, axis=-1) for end in span)) for span in sight))

    def levels_mw_cm2(self, sight: Sight) -> Array:
        """Of each source."""
        by_rule = levels_by_rule(self.table, self.for_sources(sight))
        return np.asarray(reduce(np.maximum, by_rule.values()))

    def percents(self, tier: Tier, sight: Sight) -> Array:
        """Of each source, against its own limit."""
        return np.asarray(self.levels_mw_cm2(sight) / self.limit_mw_cm2[tier] * 100)

    def by_antenna(self, percents: Array) -> Array:
        """Bands on the air together add; of alternatives, the worst counts."""
        summed = np.add.reduceat(percents, self._first, axis=-1)
        if self.simultaneous.all():
            return summed
        worst = np.maximum.reduceat(percents, self._first, axis=-1)
        return np.where(self.simultaneous, summed, worst)

    def total(self, percents: Array) -> Array:
        """Antennas at one site add; of others, the worst counts."""
        shares = self.by_antenna(percents)
        total: Array = shares.sum(axis=-1) if self.colocated else shares.max(axis=-1)
        return total

    def heights_m(self, bottom_m: float, top_m: float) -> Array:
        """A span to search, cut level with the antennas, where they are nearest."""
        inside = {each for each in self.center_height_m.tolist() if bottom_m < each < top_m}
        return np.array([bottom_m, *sorted(inside)[: self.pieces], top_m])

    def safe_distance_m(self, tier: Tier, times_limit: float = 1) -> float:
        """On the axis: the least distance beyond which the limit is never exceeded."""

        def highest_percent(distance_m: Span, height_m: Span) -> Array:
            zero = Span.at(np.zeros((len(height_m.low), len(self.emitters))))
            reach = Span(*(each[..., None] + zero.low for each in distance_m))
            return self.total(self.percents(tier, Sight(reach, zero, zero))) / times_limit

        return end_of_excess(highest_percent, self.beyond_m, np.zeros(2), self.pieces)

    def keep_out_m(
        self, tier: Tier, elevation_deg: float | None = None, times_limit: float = 1
    ) -> float:
        """The same over flat ground, at every height up to the clearance height."""
        elevation = None if elevation_deg is None else Span.at(elevation_deg)

        def highest_percent(distance_m: Span, height_m: Span) -> Array:
            sight = self.sight(distance_m, height_m, elevation)
            return self.total(self.percents(tier, sight)) / times_limit

        heights = self.heights_m(0, self.clearance_height_m)
        return end_of_excess(highest_percent, self.beyond_m, heights, self.pieces)

    @property
    def beyond_m(self) -> float:
        """Past every far field's start, and where all sources at full gain are within the limit."""
        table = self.table
        spread = (table.power_w * table.gain / self.limit_mw_cm2.public).sum()
        return float(table.far_field_start_m.max() + np.sqrt(spread / 100))
