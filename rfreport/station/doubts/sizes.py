"""Second readings of an antenna's size."""

import math

from rfreport.station.doubts.bands import MISMATCH, SUSPECT_BELOW, USUAL
from rfreport.station.messages import Message, about
from rfreport.station.model import Antenna, Band
from rfreport.station.problems import Answer, Question, answer
from rfreport.station.reading.problem_log import ProblemLog

_SIDES = ("diameter", "major_axis", "minor_axis", "width", "height")


def doubt_size(antenna: Antenna, name: str, log: ProblemLog) -> None:
    _two_sizes(antenna, name, log)
    _housing(antenna, name, log)


def low_efficiencies(antenna: Antenna, *, are_confirmed: bool) -> list[float]:
    """What a panel's gains imply, where that is too little for its whole face to transmit.

    Only an efficiency that agrees confirms it. The gain's frequency says nothing of the size.
    """

    def is_confirmed(band: Band, implied: float) -> bool:
        both = (implied, band.efficiency or math.inf)
        return max(both) <= min(both) * (1 + MISMATCH)

    return [
        implied
        for band in antenna.bands
        if antenna.type == "panel" and (implied := antenna.implied_efficiency(band))
        if implied < SUSPECT_BELOW and is_confirmed(band, implied) == are_confirmed
    ]


def _housing(antenna: Antenna, name: str, log: ProblemLog) -> None:
    if not (implied := low_efficiencies(antenna, are_confirmed=False)):
        return
    scale = math.sqrt(min(implied) / USUAL)
    sides = {key: size * scale for key in _SIDES if (size := getattr(antenna, f"{key}_m"))}
    typed = {key: f"{size:.3g} m" for key, size in sides.items()}
    smaller = " × ".join(f"{each * scale:.3g}" for each in dict.fromkeys(antenna.sides_m))
    lines = " and ".join(f"{{line:{key}}} {text}" for key, text in typed.items())
    log.doubt(
        antenna, next(iter(sides)), "housing_unclear",
        about(name, "its gain is low for a panel of this size, which may be that of its housing"),
        f"from an aperture of {smaller} m",
        Message(
            f"Give the size of the transmitting aperture. For the usual efficiency, that is "
            f"{lines}. If the whole face transmits, give the maker’s {{key:efficiency}} as well."
        ),
        {f"{key}_m": size for key, size in sides.items()} | {"center_height_m": antenna.center_m},
        by_distance=True,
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
