"""Second readings of an antenna's size."""

import math

from rfreport.station.doubts.bands import MISMATCH, SUSPECT_BELOW, USUAL, may_have_no_aperture
from rfreport.station.messages import Message, about
from rfreport.station.model import Antenna, Band
from rfreport.station.model.antenna import RECTANGULAR
from rfreport.station.problems import Answer, Question, answer
from rfreport.station.reading.problem_log import ProblemLog

_SIDES = ("diameter", "major_axis", "minor_axis", "width", "height")
_SUSPECT_IN_A_DISH = 0.4
# A smaller aperture is never so small that any band's efficiency would be above this.
_BEST = 0.95


def doubt_size(antenna: Antenna, name: str, log: ProblemLog, *, is_terminal: bool) -> None:
    _two_sizes(antenna, name, log)
    if antenna.has_aperture and not any(may_have_no_aperture(antenna, b) for b in antenna.bands):
        _oval(antenna, name, log)
        _housing(antenna, name, log, is_terminal=is_terminal)


def low_efficiencies(antenna: Antenna, *, is_terminal: bool, are_confirmed: bool) -> list[float]:
    """The efficiencies that its gains imply, where they are too low for its whole face to transmit.

    Any one band of a panel counts. A reflector may be fed poorly in one band, so all of its bands
    must be low. Only an efficiency that agrees confirms one: a gain's frequency says nothing of
    the size.
    """

    def is_confirmed(band: Band, implied: float) -> bool:
        both = (implied, band.efficiency or math.inf)
        return max(both) <= min(both) * (1 + MISMATCH)

    if not antenna.has_aperture:
        return []
    as_a_panel = antenna.type == "panel" or _may_be_a_panel(antenna)
    least = SUSPECT_BELOW if as_a_panel or is_terminal else _SUSPECT_IN_A_DISH
    low = [
        (implied, is_confirmed(band, implied))
        for band in antenna.bands
        if (implied := antenna.implied_efficiency(band)) and implied < least
    ]
    if as_a_panel:
        return [implied for implied, confirmed in low if confirmed == are_confirmed]
    counts = len(low) == len(antenna.bands) and any(each for _, each in low) == are_confirmed
    return [implied for implied, _ in low] if counts else []


def _may_be_a_panel(antenna: Antenna) -> bool:
    return antenna.shape == "rectangle" and not antenna.given("type") and not antenna.feed_size_m


def _oval(antenna: Antenna, name: str, log: ProblemLog) -> None:
    """Doubts a reflector's width and height, which a data sheet gives for an oval dish too."""
    is_rectangle = antenna.type == "reflector" and antenna.shape == "rectangle"
    if not is_rectangle or antenna.is_said_to_be_rectangular:
        return
    longer, shorter = antenna.sides_m
    keys = ("width", "height") if antenna.width_m == longer else ("height", "width")
    major, minor = map(antenna.text_of, keys)
    cure = (
        "If it is oval, {write:major_axis} {major} and {line:minor_axis} {minor} in their place. "
        "Otherwise {write:type} {rectangular}"
    )
    log.doubt(
        antenna, "width", "shape_unclear",
        about(name, "its width and height are read as those of a rectangular reflector"),
        "if it is oval",
        Message(
            cure + (" or {line:type} panel." if _may_be_a_panel(antenna) else "."),
            major=major, minor=minor, rectangular=RECTANGULAR,
        ),
        {"width_m": None, "height_m": None, "major_axis_m": longer, "minor_axis_m": shorter},
        by_distance=True, either_way=True,
        ask=Question(
            "What is it?",
            answer(
                "An oval dish", antenna, type="reflector", major_axis=major, minor_axis=minor,
                width="", height="",
            ),
            answer("A rectangular reflector", antenna, type=RECTANGULAR),
            answer("A flat panel", antenna, type="panel") if _may_be_a_panel(antenna) else None,
        ),
    )  # fmt: skip


def _housing(antenna: Antenna, name: str, log: ProblemLog, *, is_terminal: bool) -> None:
    """Doubts a size that is too large for the gain. It is tried at the size that gives 65%."""
    if not (implied := low_efficiencies(antenna, is_terminal=is_terminal, are_confirmed=False)):
        return
    scale = math.sqrt(max(min(implied) / USUAL, max(implied) / _BEST))
    sides = {key: size * scale for key in _SIDES if (size := getattr(antenna, f"{key}_m"))}
    typed = {key: f"{size:.3g} m" for key, size in sides.items()}
    smaller = " × ".join(f"{each * scale:.3g}" for each in dict.fromkeys(antenna.sides_m))
    lines = " and ".join(f"{{line:{key}}} {text}" for key, text in typed.items())
    cause = "its gain is low for an antenna of this size, which may be that of a radome or housing"
    if antenna.type == "panel":
        cause = "its gain is low for a panel of this size, which may be that of its housing"
    log.doubt(
        antenna, next(iter(sides)), "housing_unclear", about(name, cause),
        f"from an aperture of {smaller} m",
        Message(
            f"Give the size of the transmitting aperture. For the usual efficiency, that is "
            f"{lines}. If the whole face transmits, give the maker’s {{key:efficiency}} as well."
        ),
        {f"{key}_m": size for key, size in sides.items()} | {"center_height_m": antenna.center_m},
        by_distance=True, comes_after=antenna.bands if antenna.type == "reflector" else (),
        ask=Question(
            "How large is the part that transmits? If it is the whole face, give the maker’s "
            "efficiency as well.",
            Answer("Type its size"),
            answer(f"Study {smaller} m", antenna, **typed),
        ),
    )  # fmt: skip


def _two_sizes(antenna: Antenna, name: str, log: ProblemLog) -> None:
    size, axes = antenna.diameter_m, (antenna.major_axis_m, antenna.minor_axis_m)
    if size and all(axes) and axes != (size, size):
        is_round = antenna.shape == "circle"
        log.doubt(
            antenna, "diameter", "size_unclear", about(name, "the diameter and the axes differ"),
            "by the axes" if is_round else "by the diameter",
            "Keep the diameter or the two axes, whichever is right.",
            {"diameter_m": None} if is_round else {"major_axis_m": None, "minor_axis_m": None},
            either_way=True,
            ask=Question(
                "Which is right?",
                answer("The diameter", antenna, major_axis="", minor_axis=""),
                answer("The two axes", antenna, diameter=""),
            ),
        )  # fmt: skip
