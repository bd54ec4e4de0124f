"""Second readings of how high the people in an occupied area are."""

from rfreport.station.messages import Message, about
from rfreport.station.model import PERSON_HEIGHT_M, Antenna, Place, Station
from rfreport.station.problems import Answer, Question, answer
from rfreport.station.reading.problem_log import ProblemLog

# The top of a head lies between these, above whatever the person stands on.
_LOWEST_HEAD_M, TALLEST_M = 1.0, 2.5


def doubt_places(station: Station, log: ProblemLog) -> None:
    named = list(zip(station.antenna_names, station.antennas, strict=True))
    for name, place in zip(station.place_names, station.places, strict=True):
        antennas = [antenna for own, antenna in named if place.counts(own)]
        roofs = list(map(_stands_on_m, antennas))
        if not place.has_height:
            _not_given(place, name, max(each.keep_out_height_m for each in antennas), log)
            continue
        is_low = _is_low(place, roofs)
        if is_low:
            _too_low(place, name, log)
        may_be_stood_on = may_be_a_floor(place) and place.access == "public" and not is_low
        if may_be_stood_on:
            _head_or_floor(place, name, log)
        roof = max(roofs)
        if place.floor_m is None and roof and (place.top_m <= TALLEST_M or place.top_m < roof):
            _on_the_roof(place, name, roof, log, is_low=is_low, may_be_stood_on=may_be_stood_on)


def may_be_a_floor(place: Place) -> bool:
    """Whether its height may be that of a deck or a story, and not of the heads there."""
    return place.floor_m is None and place.top_m > TALLEST_M


def _stands_on_m(antenna: Antenna) -> float:
    """With no roof given, a person to clear beside a high antenna shows where one is."""
    under_a_head = antenna.clearance_height_m - PERSON_HEIGHT_M
    is_roof = TALLEST_M < under_a_head <= (antenna.center_m or 0)
    return under_a_head if antenna.roof_height_m is None and is_roof else antenna.roof_m


def _is_low(place: Place, roofs: list[float]) -> bool:
    """A floor of 1 m with a height of 2 m is more likely a person 2 m tall."""
    if place.floor_m is not None:
        return place.top_m - place.floor_m < 1.5 * _LOWEST_HEAD_M
    return any(0 <= place.top_m - each < _LOWEST_HEAD_M for each in (0, *roofs))


def _people(label: str, place: Place, floor_m: float, head_m: float) -> Answer:
    """An answer gives the floor as well as the height, and so leaves no other doubt."""
    return answer(label, place, floor=f"{floor_m:.9g} m", height=f"{head_m:.9g} m")


def _not_given(place: Place, name: str, tallest: float, log: ProblemLog) -> None:
    if tallest > (top := place.top_m):
        surface = tallest - PERSON_HEIGHT_M
        log.doubt(
            place, "height", "height_unclear",
            about(name, f"the height is assumed to be {top:g} m"), f"at {tallest:g} m",
            Message(
                "Give the surface that people stand on: {line:floor} {surface:g} m, or "
                "{line:floor} 0 m for the ground.", surface=surface,
            ),
            {"height_m": tallest},
            ask=Question(
                "What do people stand on?",
                _people("The ground", place, 0, top),
                _people(f"A surface at {surface:g} m", place, 0, tallest),
            ),
        )  # fmt: skip


def _too_low(place: Place, name: str, log: ProblemLog) -> None:
    top, floor = place.top_m, place.floor_m
    surface = top if floor is None else floor
    head, may_be_a_head = surface + PERSON_HEIGHT_M, floor is None and top > 1.5
    cure = "For the top of a head, {write:height} {head:g} m."
    if floor is None:
        cure = "If people stand at that height, {write:floor} {top:g} m in its place."
    if may_be_a_head:
        cure += " If it is the top of a head, {add:floor} 0 m."
    log.doubt(
        place, "height", "low_height",
        about(name, f"a height of {top:g} m may not be the top of a person who stands there"),
        f"at {head:g} m", Message(cure, head=head, top=top),
        {"height_m": head}, warns=top - place.bottom_m < _LOWEST_HEAD_M,
        ask=Question(
            "Is it the top of a head?",
            _people("Yes", place, 0, top) if may_be_a_head else Answer("Type another height"),
            _people(f"No, that is at {head:g} m", place, place.bottom_m, head),
        ),
    )  # fmt: skip


def _on_the_roof(
    place: Place, name: str, roof: float, log: ProblemLog, *, is_low: bool, may_be_stood_on: bool
) -> None:
    """Doubts a height that may be measured from an antenna's roof.

    If the height may also be that of a floor, both second readings are tried at once.
    """
    top, bottom = place.top_m, place.bottom_m
    head = top + PERSON_HEIGHT_M * is_low
    lowest_on_roof = roof + bottom
    if 0 <= top <= TALLEST_M:
        cause = f"a height of {top:g} m is that of a person on the ground"
        labels = ("On the ground", f"On the roof, at {roof:g} m")
        on_the_roof = "{write:floor} {lowest:g} m in its place"
    else:
        cause = f"a height of {top:g} m is read as from the ground, and so below the roof"
        labels = (
            f"Their heads are {head:g} m from the ground",
            f"Their heads are {head:g} m from the roof",
        )
        on_the_roof = "{write:floor} {lowest:g} m and {line:height} {head:g} m"
    log.doubt(
        place, "height", "height_unclear", about(name, cause), "on the antenna’s roof",
        Message(
            "Every height is from the ground. For the ground, {add:floor} {bottom:g} m; for the "
            f"roof, {on_the_roof}.", bottom=bottom, lowest=lowest_on_roof, head=roof + head,
        ),
        {"height_m": roof + head + PERSON_HEIGHT_M * may_be_stood_on},
        ask=Question(
            "Where do they stand?",
            _people(labels[0], place, bottom, head),
            _people(labels[1], place, lowest_on_roof, roof + head),
            _people(f"On a surface {top:g} m from the ground", place, 0, top + PERSON_HEIGHT_M)
            if may_be_stood_on else None,
        ),
    )  # fmt: skip


def _head_or_floor(place: Place, name: str, log: ProblemLog) -> None:
    top, head = place.top_m, place.top_m + PERSON_HEIGHT_M
    log.doubt(
        place, "height", "floor_unclear",
        about(name, f"{top:g} m is read as the top of a head"), "if people stand at that height",
        Message(
            "If it is the top of a head, {add:floor} 0 m. If people stand there, {write:floor} "
            "{top:g} m in its place or, where there are stories below, {line:floor} 0 m and "
            "{line:height} {head:g} m.", top=top, head=head,
        ),
        {"height_m": head},
        ask=Question(
            f"What is at {top:g} m?",
            _people("The surface that people stand on", place, 0, head),
            _people("The top of their heads", place, 0, top),
        ),
    )  # fmt: skip
