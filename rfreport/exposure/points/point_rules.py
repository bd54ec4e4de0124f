"""The level at any point. These rules are this project's, built on the bulletin's equations.

Places, keep-outs and safe distances all come from `levels_by_rule`. It works on arrays, with a
column for each source, and on spans: over a patch of space it gives a level that no point of the
patch exceeds, and at a single point the level itself.
"""

from collections.abc import Sequence
from typing import Literal, NamedTuple

import numpy as np

from rfreport.exposure.points.sightlines import Sight
from rfreport.exposure.source import Source
from rfreport.physics import bulletin
from rfreport.physics.arrays import Array
from rfreport.physics.envelope import Envelopes

Rule = Literal["in_beam", "ground", "far_field", "off_axis", "rear", "edge"]


class SourceTable:
    """What the rules need to know of each source."""

    def __init__(self, sources: Sequence[Source]) -> None:
        self.size_m = np.array([s.size_m for s in sources])
        self.power_w = np.array([s.radiated_power_w for s in sources])
        self.gain = np.array([s.gain for s in sources])
        self.rear_gain = np.array([s.rear_gain for s in sources])
        self.main_lobe_deg = np.array([s.main_lobe_deg for s in sources])
        self.near_field_extent_m = np.array([s.near_field_extent_m for s in sources])
        self.far_field_start_m = np.array([s.far_field_start_m for s in sources])
        self.near_field_mw_cm2 = np.array([s.near_field_mw_cm2 for s in sources])
        self.ground_mw_cm2 = np.array([s.ground_mw_cm2 for s in sources])
        self.is_large_dish = np.array([s.is_large_dish for s in sources])
        self.envelopes = Envelopes([s.segments for s in sources])


class Level(NamedTuple):
    """One rule's level, or 0 where it does not apply; and the range and gain it is taken at."""

    mw_cm2: Array
    range_m: Array
    gain: Array


def levels_by_rule(s: SourceTable, sight: Sight) -> dict[Rule, Level]:
    """The highest counts."""
    reach, angle, offset = sight

    # Over a span, a condition and its opposite can both hold.
    near = reach.low < s.far_field_start_m
    far = ~near | (reach.high >= s.far_field_start_m)
    close = near & (offset.low < s.size_m)
    beside = near & (~close | (offset.high >= s.size_m))
    in_front = angle.low < 90
    behind = ~in_front | (angle.high >= 90)

    near_range = np.maximum(reach.low, s.near_field_extent_m)
    near_axis = bulletin.transition_mw_cm2(s.near_field_mw_cm2, s.near_field_extent_m, near_range)
    far_range = np.maximum(reach.low, s.far_field_start_m)
    side_range = np.maximum(reach.low, np.minimum(s.size_m, s.far_field_start_m))
    envelope = np.minimum(10 ** (s.envelopes.highest_dbi(angle.low, angle.high) / 10), s.gain)
    gain = np.where(angle.low < s.main_lobe_deg, s.gain, envelope)

    edge = bulletin.edge_mw_cm2(s.near_field_mw_cm2, s.size_m, np.maximum(offset.low, 1e-9))
    falling = np.maximum(edge, bulletin.far_field_mw_cm2(s.power_w, gain, side_range))
    off_axis = np.minimum(s.near_field_mw_cm2 / bulletin.OFF_AXIS_FACTOR, falling)
    far_field = bulletin.far_field_mw_cm2(s.power_w, gain, far_range)
    rear = bulletin.far_field_mw_cm2(s.power_w, s.rear_gain, side_range)

    levels: dict[Rule, Level] = {
        "in_beam": Level(np.where(close & in_front, near_axis, 0), reach.low, gain),
        "ground": Level(np.where(close & behind, s.ground_mw_cm2, 0), reach.low, gain),
        "off_axis": Level(np.where(beside, off_axis, 0), side_range, gain),
        "far_field": Level(np.where(far, far_field, 0), far_range, gain),
        "rear": Level(np.where(beside | far, rear, 0), side_range, gain),
    }
    if not s.is_large_dish.all():
        near_axis = np.where(near, near_axis, 0)
        far_axis = np.where(far, bulletin.far_field_mw_cm2(s.power_w, s.gain, far_range), 0)
        has_edge = (beside | far) & in_front & ~s.is_large_dish
        level = np.where(has_edge, np.minimum(edge, np.maximum(near_axis, far_axis)), 0)
        levels["edge"] = Level(level, np.where(far_axis > near_axis, far_range, reach.low), gain)
    return levels
