"""One antenna or several, taken together: their levels summed, and the distances that follow."""

from collections.abc import Sequence
from functools import cached_property, reduce

import numpy as np

from rfreport.exposure.emitter import Emitter
from rfreport.exposure.points.search import end_of_excess
from rfreport.exposure.uplink import Level, Rule, Uplink
from rfreport.physics import sightlines
from rfreport.physics.arrays import Array, Span
from rfreport.physics.limits import Tier, by_tier
from rfreport.physics.sightlines import Sight

_AT_ONCE = 20_000  # levels in one array
# What stands on the very edge of a reach is outside it, despite binary rounding.
TOUCHING_M = 1e-9


class Group:
    """Antennas whose power densities are calculated together.

    In its arrays, the last axis runs over the antennas, their bands, or those bands' edges.
    """

    def __init__(self, emitters: Sequence[Emitter], *, colocated: bool = False) -> None:
        """Antennas that are `colocated` add, each as many times as its quantity."""
        self.emitters = tuple(emitters)
        self.colocated = colocated
        self.uplinks = tuple(uplink for emitter in emitters for uplink in emitter.uplinks)
        self.edges = tuple(edge for emitter in emitters for edge in emitter.edges)
        kinds: dict[type[Uplink], list[int]] = {}
        for index, edge in enumerate(self.edges):
            kinds.setdefault(type(edge), []).append(index)
        # For each kind, its columns among the edges and its rules.
        self._kinds = [
            (own, kind.rules([self.edges[i] for i in own])) for kind, own in kinds.items()
        ]
        self.limit_mw_cm2 = by_tier(lambda t: np.array([s.limit_mw_cm2[t] for s in self.uplinks]))
        self.center_height_m = np.array([each.center_height_m or 0.0 for each in emitters])
        self._has_height = np.array([each.center_height_m is not None for each in emitters])
        self._least_m = np.array([each.least_m for each in emitters])
        self.min_elevation_deg = np.array([each.min_elevation_deg for each in emitters])
        self.position_m = np.array([each.position_m for each in emitters])
        self.spread_m = np.array([each.spread_m for each in emitters])
        self._reach_m = np.array([each.reach_m for each in emitters])
        self._facing_deg = np.array([each.sector.middle_deg for each in emitters])
        self._half_sector_deg = np.array([each.sector.width_deg / 2 for each in emitters])
        self.simultaneous = np.array([each.antenna.bands_add for each in emitters])
        self.counts = np.array([each.count if colocated else 1 for each in emitters])
        bands = [len(each.uplinks) for each in emitters]
        # For each uplink its antenna, and for each antenna its first uplink.
        self.owner = np.repeat(np.arange(len(bands)), bands)
        self._first = np.cumsum([0, *bands[:-1]])
        self._edge_owner = np.repeat(np.arange(len(bands)), [len(e.edges) for e in emitters])
        self.first_edge = np.cumsum([0, *(len(each.edges) for each in self.uplinks[:-1])])
        # A search's cost is in its rounds for a few uplinks, and in its points for many.
        self.pieces = min(32, max(2, 256 // len(self.edges)))

    @property
    def counted(self) -> list[tuple[Emitter, int]]:
        return list(zip(self.emitters, self.counts.tolist(), strict=True))

    @property
    def keep_out_height_m(self) -> float:
        return max(each.antenna.keep_out_height_m for each in self.emitters)

    @property
    def ground_height_m(self) -> float:
        return max(each.antenna.ground_height_m for each in self.emitters)

    def standing_on(self, surface_m: float) -> tuple[float, float]:
        """The bottom and the top of whatever is to be cleared, as it stands on a surface."""
        return surface_m, surface_m + self.ground_height_m

    def reach_m(self, bottom_m: float, top_m: float) -> Array:
        """How far each antenna's reach extends horizontally, between two heights."""
        return self._across_m(self._reach_m, bottom_m, top_m)

    def arms_reach_m(self, bottom_m: float, top_m: float) -> Array:
        """The same for every antenna, even one whose feed and surface are within the limit."""
        return self._across_m(np.array([e.arms_reach_m for e in self.emitters]), bottom_m, top_m)

    def least_m(self, bottom_m: float, top_m: float) -> Array:
        """How far each antenna's least distance extends horizontally, between two heights."""
        return self._across_m(self._least_m, bottom_m, top_m)

    def _across_m(self, radius_m: Array, bottom_m: float, top_m: float) -> Array:
        """How far a sphere around each antenna extends horizontally, between two heights."""
        gap = np.abs(np.clip(self.center_height_m, bottom_m, top_m) - self.center_height_m)
        gap = np.where(gap + TOUCHING_M < radius_m, gap, radius_m) * self._has_height
        return np.asarray(np.sqrt(radius_m**2 - gap**2))

    def rise_m(self, height_m: Span) -> Span:
        """How far heights lie above each antenna's center."""
        return Span(*((e[..., None] - self.center_height_m) * self._has_height for e in height_m))

    def reach_in_plan_m(self, bottom_m: float, top_m: float) -> Array:
        """How far each reach extends from the position, wherever in its spread the antenna is."""
        return self.in_plan_m(self.reach_m(bottom_m, top_m))

    def in_plan_m(self, radius_m: Array) -> Array:
        """Each radius that is not zero, with its antenna's spread added."""
        return np.where(radius_m > 0, radius_m + self.spread_m, 0)

    def sight(self, distance_m: Span, height_m: Span, elevation_deg: Span | None = None) -> Sight:
        """The range, angle and offset of points from each antenna, by default at its lowest."""
        return sightlines.sight(
            Span(*(each[..., None] for each in distance_m)),
            self.rise_m(height_m),
            elevation_deg or Span.at(self.min_elevation_deg),
            None,
        )

    def turn_deg(self, bearing_deg: Array, swing_deg: Array | float = 0) -> Span:
        """How far outside each antenna's sector the bearings lie that are within a swing of one."""
        turn = np.abs((bearing_deg - self._facing_deg + 180) % 360 - 180) - self._half_sector_deg
        return Span(np.maximum(turn - swing_deg, 0), np.clip(turn + swing_deg, 0, 180))

    def sight_in_plan(
        self,
        points_m: Array,
        radius_m: Array | float,
        height_m: Span,
        elevation_deg: Span | None = None,
    ) -> Sight:
        """The range, angle and offset of circles in plan, whose centers are east and north."""
        east, north = np.moveaxis(points_m[..., None, :] - self.position_m, -1, 0)
        # To move an antenna within its spread is to move the point as far the other way.
        distance, radius = np.hypot(east, north), np.asarray(radius_m)[..., None] + self.spread_m
        bearing = np.degrees(np.arctan2(east, north))
        subtended = np.degrees(np.arcsin(np.minimum(radius / np.maximum(distance, 1e-12), 1)))
        swing = np.where(radius < distance, subtended, 180)
        rise = self.rise_m(height_m)
        elevation = elevation_deg or Span.at(self.min_elevation_deg)
        sight = sightlines.sight(
            Span(np.maximum(distance - radius, 0), distance + radius),
            rise,
            elevation,
            self.turn_deg(bearing, swing),
        )
        if not self.spread_m.any():
            return sight
        # Across a wide circle this is the closer bound: no offset changes by more than the move.
        central = sightlines.offset(distance, rise.high, elevation.low, self.turn_deg(bearing).low)
        least = np.maximum(sight.offset_m.low, central - radius)
        return sight._replace(offset_m=Span(least, np.maximum(least, sight.offset_m.high)))

    def highest_in_plan(
        self,
        points_m: Array,
        radius_m: Array | float,
        height_m: Span,
        tier: Tier = "public",
        scale: Array | float = 1,
        elevation_deg: Span | None = None,
    ) -> Array:
        """The most that the sum is within a radius of each point, in percent of a limit.

        `scale` multiplies each uplink's power.
        """
        radius, low, high = (np.broadcast_to(each, len(points_m)) for each in (radius_m, *height_m))
        step = max(1, _AT_ONCE // len(self.edges))
        sights = (
            self.sight_in_plan(
                points_m[part], radius[part], Span(low[part], high[part]), elevation_deg
            )
            for part in (slice(start, start + step) for start in range(0, len(points_m), step))
        )
        return np.concatenate([self.total(self.percents(tier, each) * scale) for each in sights])

    def levels_by_rule(self, sight: Sight) -> dict[Rule, Level]:
        """The power density that each rule gives, for each edge of each band."""
        if len(self._kinds) == 1:
            is_aligned = len(self.emitters) in (1, len(self.edges))
            return self._kinds[0][1].levels(sight if is_aligned else sight.take(self._edge_owner))
        levels = {}
        for own, rules in self._kinds:
            for rule, level in rules.levels(sight.take(self._edge_owner[own])).items():
                wide = np.zeros((len(level), *level.mw_cm2.shape[:-1], len(self.edges)))
                wide[..., own] = np.broadcast_arrays(*level)
                levels[rule] = Level(*wide)
        return levels

    def levels_mw_cm2(self, sight: Sight) -> Array:
        """The power density of each uplink, at the worse edge of its band."""
        levels = reduce(np.maximum, (each.mw_cm2 for each in self.levels_by_rule(sight).values()))
        if len(self.edges) == len(self.uplinks):
            return levels
        return np.maximum.reduceat(levels, self.first_edge, axis=-1)

    def percents(self, tier: Tier, sight: Sight) -> Array:
        """Each uplink's power density in percent of its limit, times its antenna's quantity."""
        levels = self.levels_mw_cm2(sight) * self.counts[self.owner]
        return np.asarray(levels / self.limit_mw_cm2[tier] * 100)

    def by_antenna(self, percents: Array) -> Array:
        """Each antenna's percentage: the sum of its bands, or the worst if they alternate."""
        summed = np.add.reduceat(percents, self._first, axis=-1)
        if self.simultaneous.all():
            return summed
        worst = np.maximum.reduceat(percents, self._first, axis=-1)
        return np.where(self.simultaneous, summed, worst)

    def total(self, percents: Array) -> Array:
        """The sum over antennas that add. Where they do not add, it is the worst of them."""
        shares = self.by_antenna(percents)
        total: Array = shares.sum(axis=-1) if self.colocated else shares.max(axis=-1)
        return total

    def heights_m(self, bottom_m: float, top_m: float) -> Array:
        """The heights that first divide a search: its ends, and each antenna's center between."""
        inside = {each for each in self.center_height_m.tolist() if bottom_m < each < top_m}
        return np.array([bottom_m, *sorted(inside)[: self.pieces], top_m])

    def safe_distance_m(self, tier: Tier, times_limit: float = 1) -> float:
        """The distance along the axis beyond which the limit is met, with all beams as one."""

        def highest_percent(distance_m: Span, height_m: Span) -> Array:
            zero = Span.at(np.zeros((len(height_m.low), len(self.emitters))))
            ranges = Span(*(each[..., None] + zero.low for each in distance_m))
            return self.total(self.percents(tier, Sight(ranges, zero, zero))) / times_limit

        by_level = end_of_excess(highest_percent, self.beyond_m, np.zeros(2), self.pieces)
        return max(by_level, float(self._least_m.max()))

    def keep_out_m(
        self, tier: Tier, elevation_deg: float | None = None, times_limit: float = 1
    ) -> float:
        """The horizontal distance beyond which the limit is met for a person on a level surface.

        All the antennas are taken to stand on one spot. The public is also kept out of arm's reach.
        """
        # To raise an antenna that may be at any height is to lower the person by as much.
        bottom = 0.0 if self.lowest is self else -self.beyond_m
        by_level = max(
            each.clear_from_m(tier, bottom, self.keep_out_height_m, elevation_deg, times_limit)
            for each in self._mountings
        )
        return max(by_level, self.reach_keep_out_m) if tier == "public" else by_level

    @property
    def reach_keep_out_m(self) -> float:
        """The horizontal distance that keeps a standing person out of arm's reach."""
        return float(self.lowest.reach_m(0, self.keep_out_height_m).max())

    @property
    def lowest(self) -> "Group":
        """This group, with each terminal that may be at any height resting on the surface."""
        return self._mountings[0]

    @cached_property
    def _mountings(self) -> list["Group"]:
        """The groups to try, so that a terminal's keep-out holds at any mounting height.

        Each rests on the surface; or, of several, is level with another or with a person's head.
        """
        if all(each.mounted_low() is each for each in self.emitters):
            return [self]
        centers = {0.0}
        if len(self.emitters) > 1:
            top = self.keep_out_height_m
            centers |= {min(top, e.mounted_low().center_height_m or top) for e in self.emitters}
        return [
            Group([each.mounted_low(center) for each in self.emitters], colocated=self.colocated)
            for center in sorted(centers)
        ]

    def clear_from_m(
        self,
        tier: Tier,
        bottom_m: float,
        top_m: float,
        elevation_deg: float | None = None,
        times_limit: float = 1,
    ) -> float:
        """The horizontal distance beyond which no level between two heights is over the limit."""
        elevation = None if elevation_deg is None else Span.at(elevation_deg)

        def highest_percent(distance_m: Span, height_m: Span) -> Array:
            sight = self.sight(distance_m, height_m, elevation)
            return self.total(self.percents(tier, sight)) / times_limit

        heights = self.heights_m(bottom_m, top_m)
        by_level = end_of_excess(highest_percent, self.beyond_m, heights, self.pieces)
        return max(by_level, float(self.least_m(bottom_m, top_m).max()))

    @cached_property
    def beyond_m(self) -> float:
        """Farther than this, the sum of all uplinks is well within the limit in any direction."""
        start = max(edge.inverse_square_from_m for edge in self.edges)
        eirp_w = np.array([max(edge.effective_eirp_w for edge in s.edges) for s in self.uplinks])
        shares = eirp_w * self.counts[self.owner] / self.limit_mw_cm2.public
        return float(start + np.sqrt(shares.sum() / 100))

    @property
    def beyond_in_plan_m(self) -> float:
        return self.beyond_m + float(self.spread_m.max())
