"""Refusals for an antenna's size.

A value that could not be read is NaN here, so each test is written to be false for NaN.
"""

from rfreport.station.messages import Message
from rfreport.station.model import Antenna
from rfreport.station.model.fits import NAME_THE_TYPE
from rfreport.station.reading.problem_log import ProblemLog

_SHAPES = (("diameter",), ("major_axis", "minor_axis"), ("width", "height"))
_WAYS = Message("diameter, or {key:major_axis} and {key:minor_axis}, or width and height")
# Form 312 gives a size and two axes, which may differ by this much.
_NEARLY = 0.1


def check_size(antenna: Antenna, log: ProblemLog) -> bool:
    """Returns whether the antenna has one whole aperture."""
    if antenna.has_aperture:
        return _check_aperture(antenna, log)
    if (antenna.length_m or 0) > 0 and (antenna.diameter_m or 0) > 0:
        message = "counts as the length of an antenna with no aperture; keep only its longest size"
        log.refuse(antenna, "diameter", "conflict", message)
    if antenna.center_m is not None and not antenna.extent_m:
        cure = (
            "a {key:{height}} needs it to find the nearest part, so {example:length} 3 m, or "
            "remove {key:{height}} to take the antenna as level with each person"
        )
        log.lacks(antenna, "length", cure, height=antenna.height_key)
    return False


def _check_aperture(antenna: Antenna, log: ProblemLog) -> bool:
    if not _check_shape(antenna, log):
        return False
    if antenna.is_said_to_be_rectangular and antenna.shape != "rectangle":
        message = (
            "a rectangular reflector has a {key:width} and a {key:height}; give those or, if it is "
            "round or oval, {write:type} reflector"
        )
        log.refuse(antenna, "type", "conflict", message)
    if (antenna.minor_axis_m or 0) > (antenna.major_axis_m or 0):
        log.refuse(
            antenna, "minor_axis", "conflict", "this is longer than {key:major_axis}; swap the two"
        )
    shorter = antenna.sides_m[1]
    for key in ("subreflector_diameter", "feed_diameter"):
        if antenna.type == "reflector" and (size := getattr(antenna, f"{key}_m") or 0) > shorter:
            message = "{size:g} m is larger than the {dish:g} m dish; check the unit"
            log.refuse(antenna, key, "conflict", message, size=size, dish=shorter)
    return True


def _check_shape(antenna: Antenna, log: ProblemLog) -> bool:
    given = [[key for key in each if getattr(antenna, f"{key}_m") is not None] for each in _SHAPES]
    used = [(shape, keys) for shape, keys in zip(_SHAPES, given, strict=True) if keys]
    if not used:
        if not antenna.given("length_m"):  # which has its own error
            cure = "add {ways}, as in {line:diameter} 2.4 m, or, " + NAME_THE_TYPE
            log.lacks(antenna, "diameter", cure, ways=_WAYS)
        return False
    if (size := antenna.diameter_m) and len(given[1]) == 2 and not given[2]:
        axes = (antenna.major_axis_m or size, antenna.minor_axis_m or size)
        if any(max(each, size) >= min(each, size) * (1 + _NEARLY) for each in axes):
            message = (
                "{size:g} m differs by 10% or more from the axes, {axes[0]:g} m and {axes[1]:g} "
                "m; keep the diameter if it is round, and otherwise the two axes"
            )
            log.refuse(antenna, "diameter", "conflict", message, size=size, axes=axes)
            return False
        return True
    shape, keys = used[0]
    if len(used) > 1:
        extra, message = used[1][1][0], "cannot go with {key:{other}}; give only {ways}"
        if extra == "height":
            message += "; the height above the ground is {key:center_height}, or {key:top_height}"
        log.refuse(antenna, extra, "conflict", message, other=keys[0], ways=_WAYS)
        return False
    if len(keys) < len(shape):
        absent = next(key for key in shape if key not in keys)
        log.lacks(antenna, absent, "add it to go with {key:{other}}", other=keys[0])
        return False
    return True
