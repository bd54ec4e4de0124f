"""Refusals for an antenna's size, and for keys that do not fit its kind.

A value that could not be read is NaN here, so each test is written to be false for NaN.
"""

from functools import partial

from rfreport.station.model import Antenna, Filed
from rfreport.station.reading.fields import keys_of, refuse_given
from rfreport.station.reading.problem_log import Findings

_SHAPES = (("diameter",), ("major_axis", "minor_axis"), ("width", "height"))
_WAYS = "diameter, or major_axis and minor_axis, or width and height"
# Form 312 gives a size and two axes, which may differ by this much.
_NEARLY = 0.1
_FILED_OF_ANY = (
    *("wavelength", "feed_power", "gain", "eirp", "safe_distance_public", "keep_out_public"),
    *("safe_distance_occupational", "keep_out_occupational"),
)
NO_APERTURE = "if it is a Yagi, helix, patch or omni, say so, as in type: yagi"


def check_size(antenna: Antenna, findings: Findings) -> bool:
    """Returns whether the antenna has one whole aperture."""
    _check_kind(antenna, findings)
    if antenna.has_aperture:
        return _check_aperture(antenna, findings)
    if antenna.length_m is not None and antenna.diameter_m is not None:
        message = "counts as the length of an antenna with no aperture; keep only its longest size"
        findings.refuse(antenna, "diameter", message)
    if antenna.center_height_m is not None and not antenna.extent_m:
        message = (
            "is missing, and a center_height needs it to find the nearest part; add length: 3 m, "
            "or remove center_height to take the antenna as level with each person"
        )
        findings.refuse(antenna, "length", message)
    return False


def _check_kind(antenna: Antenna, findings: Findings) -> None:
    refuse = partial(refuse_given, findings=findings)
    if antenna.has_aperture:
        message = f"is for an antenna with no aperture, not a {antenna.type}; {NO_APERTURE}"
        refuse(antenna, ("length", "ground_reflection"), f"{message}, and otherwise remove this")
        for band in antenna.bands:
            refuse(band.filed, ["nearest"], f"{message}, and otherwise name the level's region")
        return
    message = f"does not fit type: {antenna.type}, which has no aperture; remove it"
    refuse(antenna, _SHAPES[1] + _SHAPES[2], f"{message}, and give its longest size as length")
    refuse(antenna, ("subreflector_diameter", "feed_diameter", "elevations"), message)
    for band in antenna.bands:
        refuse(band, ["efficiency"], f"{message}, and give the gain")
        refuse(band.filed, keys_of(Filed).keys() - {*_FILED_OF_ANY, "nearest"}, message)


def _check_aperture(antenna: Antenna, findings: Findings) -> bool:
    if not _check_shape(antenna, findings):
        return False
    if (antenna.minor_axis_m or 0) > (antenna.major_axis_m or 0):
        findings.refuse(antenna, "minor_axis", "is longer than major_axis; swap the two")
    shorter = antenna.sides_m[1]
    for key in ("subreflector_diameter", "feed_diameter"):
        size = getattr(antenna, f"{key}_m")
        if size is not None and antenna.type == "panel":
            findings.refuse(
                antenna, key, "a panel has no feed; write type: reflector if it is a dish"
            )
        elif size is not None and size > shorter:
            message = f"{size:g} m is larger than the {shorter:g} m dish; check the unit"
            findings.refuse(antenna, key, message)
    return True


def _check_shape(antenna: Antenna, findings: Findings) -> bool:
    given = [[key for key in each if getattr(antenna, f"{key}_m") is not None] for each in _SHAPES]
    used = [(shape, keys) for shape, keys in zip(_SHAPES, given, strict=True) if keys]
    if not used:
        message = f"is missing; add {_WAYS}, as in diameter: 2.4 m"
        if not antenna.given("length_m"):  # which has its own error
            findings.refuse(antenna, "diameter", f"{message}, or, {NO_APERTURE}")
        return False
    if (size := antenna.diameter_m) and len(given[1]) == 2 and not given[2]:
        axes = (antenna.major_axis_m or size, antenna.minor_axis_m or size)
        if any(max(each, size) >= min(each, size) * (1 + _NEARLY) for each in axes):
            message = (
                f"{size:g} m differs by 10% or more from the axes, {axes[0]:g} m and {axes[1]:g} "
                "m; keep the diameter if it is round, and otherwise the two axes"
            )
            findings.refuse(antenna, "diameter", message)
            return False
        return True
    shape, keys = used[0]
    if len(used) > 1:
        extra = used[1][1][0]
        hint = "; the height above the ground is center_height, to its center" * (extra == "height")
        findings.refuse(antenna, extra, f"cannot go with {keys[0]}; give only {_WAYS}{hint}")
        return False
    if len(keys) < len(shape):
        missing = next(key for key in shape if key not in keys)
        findings.refuse(antenna, missing, f"is missing; add it to go with {keys[0]}")
        return False
    return True
