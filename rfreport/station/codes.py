"""The code of every error and warning. A new warning must be one of these kinds."""

from typing import Literal

# The station cannot be used.
ErrorCode = Literal[
    "bad_cell", "bad_fence", "bad_file", "bad_outline", "bad_sheet", "bad_value", "conflict",
    "does_not_fit", "missing", "no_unit", "out_of_range", "outside_fence", "syntax", "too_large",
    "unconfirmed", "unknown_key",
]  # fmt: skip
# The input is read in its worse sense, or no reading of it changes a result.
Clerical = Literal[
    "below_ground",
    "cut_by_comment",
    "fence_off_roof",
    "low_clearance",
    "low_elevation",
    "low_top",
    "measure_unsettled",
    "no_answer",
    "odd_range",
    "own_building",
    "place_at_antenna",
    "power_or_eirp",
    "powers_differ",
    "preparer_unnamed",
    "public_inside",
    "small_aperture",
]
# A second reading is tried, and the study is a draft if it would be worse on that reading.
Tried = Literal[
    "ambiguous_comma",
    "center_unclear",
    "clearance_unclear",
    "efficiency_mismatch",
    "efficiency_unclear",
    "eirp_and_radome",
    "elevation_unclear",
    "emission_band",
    "fence_unclear",
    "floor_unclear",
    "height_unclear",
    "high_loss",
    "housing_unclear",
    "longitude_side",
    "low_center",
    "low_efficiency",
    "low_height",
    "occupational_outside",
    "one_azimuth",
    "position_unclear",
    "receive_band",
    "receive_gain",
    "roof_unclear",
    "satellite_arc",
    "sector_unclear",
    "shape_unclear",
    "size_unclear",
    "spread_unclear",
    "study_below_form",
    "wide_sector",
]
# No reading of it can be filed, so the study is a draft without trying any.
Unsettled = Literal[
    "arc_end", "not_in_place", "placeholder", "satellite_unclear", "too_near", "type_unclear"
]
# Of how a sheet was read. They are shown on import, and belong to no study.
OfASheet = Literal[
    "bare_fraction",
    "column_hidden",
    "columns_unused",
    "figure_in_remark",
    "height_is_top",
    "not_in_sheet",
    "plan_apart",
    "power_repeated",
    "receive_only",
    "row_continues",
    "row_hidden",
    "row_skipped",
    "station_split",
    "worksheets_unused",
]
Code = Clerical | Tried | Unsettled | OfASheet
