"""What things are called, in an exhibit and in the terminal alike."""

import math
from collections.abc import Iterable, Sequence

from rfreport.exhibit import numbers
from rfreport.exposure.emitter import Emitter
from rfreport.exposure.points.places import PlaceResult
from rfreport.exposure.uplink import Uplink
from rfreport.physics.limits import ByTier, verdict
from rfreport.station.model import Antenna, Station
from rfreport.text import series

TITLE = "Radiation Hazard Study"
# For a narrow column, in a sentence, and in full.
TIER = ByTier(public="Uncontrolled", occupational="Controlled")
TIER_IN_WORDS = ByTier(public="general population", occupational="occupational")
TIER_IN_FULL = ByTier(
    public="General population/uncontrolled", occupational="Occupational/controlled"
)
VERDICT = {"complies": "Within limit", "exceeds": "Exceeds"}
STATUS = {
    "compliant": "compliant",
    "compliant_with_mitigation": "compliant with mitigation",
    "action_required": "action required",
}
ZONE = {
    2: "Above uncontrolled limit",
    3: "Above controlled limit",
    4: "Ten times controlled limit",
}
SIGNAL_WORD = {1: "INFORMATION", 2: "NOTICE", 3: "CAUTION", 4: "WARNING"}
REGION = {
    "feed": "Feed or subreflector",
    "surface": "Antenna surface",
    "ground": "Between reflector and ground",
    "near_field": "Near field",
    "transition": "Transition region",
    "far_field": "Far field",
    "near_field_off_axis": "Near field, off axis",
    "far_field_off_axis": "Far field, off axis",
    "behind": "Behind the antenna",
    "nearest": "At the minimum separation distance",
}
FIGURE = {
    **REGION,
    "area": "Aperture area",
    "wavelength": "Wavelength",
    "feed_power": "Power at the feed",
    "gain": "Gain",
    "efficiency": "Aperture efficiency",
    "eirp": "EIRP",
    "near_field_extent": "End of near field",
    "far_field_start": "Start of far field",
    "safe_distance_public": "Safe distance, general population",
    "safe_distance_occupational": "Safe distance, occupational",
    "keep_out_public": "Keep-out, general population",
    "keep_out_occupational": "Keep-out, occupational",
    "clearance": "Clearance",
}
FIGURE_TEXT = {
    "plot": "Plot of power density against distance, with both limits",
    "plots": "Plot of power density on each beam’s axis against distance, with both limits",
    "side-view": "Side view of the antenna, where it exceeds a limit, and its keep-out distances",
    "plan": "Plan of the site, with its antennas, exposure zones, and any fence and occupied areas",
}
RULE = {
    "far_field": "far-field envelope",
    "off_axis": "20 dB off axis",
    "in_beam": "on-axis power density",
    "ground": "reflector-to-ground estimate",
    "rear": "rear estimate",
    "edge": "sidelobe estimate",
    "full_gain": "full gain",
}
_LETTER_BANDS = (
    *((300, "VHF"), (1000, "UHF"), (2000, "L"), (3400, "S"), (7250, "C"), (10_700, "X")),
    *(
        (18_400, "Ku"),
        (24_000, "K"),
        (40_000, "Ka"),
        (75_000, "V"),
        (110_000, "W"),
        (170_000, "D"),
        (300_001, "G"),
    ),
)


def verdict_of(place: PlaceResult) -> str:
    """A place within an antenna's reach fails, whatever its level."""
    is_reach_alone = place.reached_by and verdict(place.percent_of_limit) == "complies"
    return "Too close" if is_reach_alone else VERDICT[place.verdict]


def reach_of(emitters: Sequence[Emitter]) -> str:
    whose = series(each.name for each in emitters[:3]) + (" and others" if emitters[3:] else "")
    known = all(math.isfinite(each.close_in_percent) for each in emitters)
    over = "is over" if known else "is taken to be over"
    return f"reach of {whose}, whose feed or surface {over} the public limit"


def letter_band(frequency_mhz: float) -> str:
    return next(letter for top, letter in _LETTER_BANDS if frequency_mhz < top)


def region(key: str, antenna: Antenna) -> str:
    return "Between panel and ground" if (key, antenna.type) == ("ground", "panel") else REGION[key]


def measured_from(antenna: Antenna) -> str:
    return "center" if antenna.extent_m else "nearest part"


def description(antenna: Antenna) -> str:
    """As a heading: `2.4 m reflector`, `3 m Yagi`, `Omnidirectional antenna`."""
    text = size_and_kind(antenna) + (" antenna" if antenna.type == "omni" else "")
    return text[0].upper() + text[1:]


def size_and_kind(antenna: Antenna) -> str:
    """As it stands before "antenna" in a sentence: `0.82 × 0.54 m flat panel`, `helix`."""
    if not antenna.has_aperture:
        kind = {"yagi": "Yagi", "omni": "omnidirectional"}.get(antenna.type, antenna.type)
        return f"{numbers.plain(antenna.extent_m, 4)} m {kind}" if antenna.extent_m else kind
    sides = antenna.sides_m[:1] if antenna.is_round else antenna.sides_m
    size = " × ".join(numbers.plain(side, 4) for side in sides)
    shape = {"ellipse": "elliptical ", "rectangle": "rectangular "}.get(antenna.shape, "")
    return f"{size} m " + ("flat panel" if antenna.type == "panel" else f"{shape}reflector")


def power(uplinks: Iterable[Uplink]) -> str:
    """What a permitted power is the power of."""
    uplinks = list(uplinks)
    if not any(uplink.has_gain for uplink in uplinks):
        return "EIRP"
    if not all(uplink.has_gain for uplink in uplinks):
        return "power (as each band gives it: per carrier, at the flange, or as EIRP)"
    kinds = {uplink.is_by_amplifier for uplink in uplinks}
    if len(kinds) > 1:
        return (
            "power (per carrier at the amplifier, or at the flange for a band given by its total)"
        )
    return "amplifier power per carrier" if kinds.pop() else "total power at the flange"


def position(east_m: float, north_m: float) -> str:
    """`20 m W, 15.5 m N`."""
    return ", ".join(
        f"{numbers.plain(round(abs(meters), 2), 8)} m {sides[meters <= -0.005]}"
        for meters, sides in ((east_m, "EW"), (north_m, "NS"))
    )


def fence_surface(station: Station) -> str:
    """What the fence stands on: `the ground`, `the roof at 12 m` or `a surface at 3 m`."""
    if not (height := station.site.fence_surface_m):
        return "the ground"
    what = "the roof" if station.is_fence_on_a_roof else "a surface"
    return f"{what} at {numbers.plain(height)} m"


def corner(index: int) -> str:
    """A fence's corner on the plan, where plain numbers are the antennas'."""
    return f"C{index + 1}"
