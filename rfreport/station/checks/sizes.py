"""Refusals for an antenna's size, and for keys that do not fit its kind.

A value that could not be read is NaN here, so each test is written to be false for NaN.
"""

from rfreport.station.model import Antenna
from rfreport.station.reading.problem_log import Findings

_SHAPES = (("diameter",), ("major_axis", "minor_axis"), ("width", "height"))
_WAYS = "diameter, or major_axis and minor_axis, or width and height"
# Form 312 gives a size and two axes, which may differ by this much.
_NEARLY = 0.1


def check_aperture(antenna: Antenna, findings: Findings) -> bool:
    """Returns whether the antenna has one whole size."""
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
        findings.refuse(antenna, "diameter", f"is missing; add {_WAYS}, as in diameter: 2.4 m")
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
