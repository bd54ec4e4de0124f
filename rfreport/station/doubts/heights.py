"""Second readings of how high an antenna stands, and of how low its beam may be."""

from rfreport.station.messages import Message, about, sentences
from rfreport.station.model import (
    DEFAULT_MIN_ELEVATION_DEG,
    PERSON_HEIGHT_M,
    Antenna,
    Place,
    Station,
)
from rfreport.station.problems import Answer, Question, answer
from rfreport.station.reading.problem_log import ProblemLog

_LOWEST_HEAD_M = 1.0
# A rim higher than this may have a roof under it, by the usual gap.
_HIGH_RIM_M, _UNDER_THE_RIM_M = 3.0, 1.0


def doubt_heights(station: Station, log: ProblemLog) -> None:
    for name, antenna in zip(station.antenna_names, station.antennas, strict=True):
        _center(antenna, name, log)
        if not station.is_terminal:  # whose heights are from the surface that it stands on
            _roof(antenna, name, [each for each in station.places if each.counts(name)], log)
        _clearance(antenna, name, log)
        _elevation(antenna, name, station, log)


def _at(label: str, part: object, key: str, meters: float) -> Answer:
    """An answer that sets a height. The label has {} where that height goes."""
    text = f"{meters:.9g} m"
    return answer(label.format(text), part, **{key: text})


def _center(antenna: Antenna, name: str, log: ProblemLog) -> None:
    center, roof, (longer, shorter) = antenna.center_m, antenna.roof_m, antenna.sides_m
    surface = "roof" if roof else "ground"
    if center is None and antenna.has_aperture:
        log.doubt(
            antenna, "center_height", "center_unclear",
            about(name, "the height of its center is assumed"), f"with its rim on the {surface}",
            Message(
                "Give the true one, above the ground, as in {line:center_height} {center:g} m; or "
                "that of its top, as {key:top_height}.",
                center=roof + longer / 2 + _UNDER_THE_RIM_M,
            ),
            {"center_height_m": roof + longer / 2},
            ask=Question(
                "How high is it? If neither, type the true height.",
                _at("{}, as assumed", antenna, "center_height",
                    roof + longer / 2 + _UNDER_THE_RIM_M),
                _at(f"{{}}, rim on the {surface}", antenna, "center_height", roof + longer / 2),
            ),
        )  # fmt: skip
    elif antenna.type == "reflector" and center is not None and center - roof < shorter / 2 - 1e-9:
        other = center + max(shorter / 2, roof)
        log.doubt(
            antenna, "center_height", "low_center",
            about(
                name, f"a center at {center:g} m is less than the dish’s radius above the {surface}"
            ),
            f"at {other:g} m",
            Message(
                "Give the height of its center above the ground, not of its base: at least "
                "{line:center_height} {least:g} m.", least=roof + shorter / 2,
            ),
            {"center_height_m": other}, warns=True, either_way=True,
            ask=Question(
                "How high is its center? If neither, type the true height.",
                _at(f"{{}}, rim on the {surface}", antenna, "center_height", roof + shorter / 2),
                _at("{}", antenna, "center_height", other),
            ),
        )  # fmt: skip


def _roof(antenna: Antenna, name: str, places: list[Place], log: ProblemLog) -> None:
    if (center := antenna.center_m) is None or antenna.roof_height_m is not None:
        return
    rim = round(center - antenna.extent_m / 2, 9)
    if rim > _HIGH_RIM_M and antenna.clearance_height_m < rim:
        roof = round(rim - _UNDER_THE_RIM_M, 9)
        lowest = "lower rim" if antenna.has_aperture else "lowest part"
        on_it = {"height_m": roof + PERSON_HEIGHT_M}
        cure = (
            "Give the roof’s height, as in {line:roof_height} {roof:g} m; or, for a mast or a "
            "vehicle that nobody stands on, {write:roof_height} none."
        )
        its_top = None
        if antenna.top_height_m is None:
            cure += " If {center:g} m is its top, as on Form 312, make it {key:top_height}."
            typed = {"center_height": "", "top_height": antenna.text_of("center_height")}
            its_top = answer(f"{center:g} m is its top, not its center", antenna, **typed)
        log.doubt(
            antenna, "roof_height", "roof_unclear",
            about(name, f"its {lowest} is {rim:g} m up, so it may stand on a roof"),
            "for a person there",
            Message(cure, roof=roof, center=center),
            {"roof_height_m": roof}, by_distance=True,
            also=[(each, on_it) for each in places if not each.has_height],
            ask=Question(
                "What does it stand on?",
                _at("A roof at {}", antenna, "roof_height", roof),
                answer("A mast or vehicle that nobody stands on", antenna, roof_height="none"),
                its_top,
            ),
        )  # fmt: skip


def _clearance(antenna: Antenna, name: str, log: ProblemLog) -> None:
    height, roof = antenna.clearance_height_m, antenna.roof_m
    if PERSON_HEIGHT_M < height <= roof:
        log.doubt(
            antenna, "clearance_height", "clearance_unclear",
            about(name, f"the obstacle height, {height:g} m, is not above its roof"),
            "if that is from the roof",
            Message(
                "Every height is from the ground: {write:clearance_height} {both:g} m, or "
                "remove it.",
                both=roof + height,
            ),
            {"clearance_height_m": roof + height}, by_distance=True,
            ask=Question(
                "Is it measured from the roof?",
                _at("Yes: {} above the ground", antenna, "clearance_height", roof + height),
                answer("No: clear a person on the roof", antenna, clearance_height=""),
            ),
        )  # fmt: skip
    elif antenna.has_aperture and antenna.height_to_clear_m - roof < _LOWEST_HEAD_M:
        fact = (
            f"{name}: the clearances cover only the lowest {height:g} m, and not a person who "
            "stands. The keep-outs do."
        )
        cure = Message(
            "For a person, {write:clearance_height} {head:g} m.", head=roof + PERSON_HEIGHT_M
        )
        log.warn(antenna, "clearance_height", "low_clearance", sentences(fact, cure))


def _elevation(antenna: Antenna, name: str, station: Station, log: ProblemLog) -> None:
    lowest = min(antenna.elevations_deg, default=90)
    has_slots = station.slots_that_point(antenna) and not antenna.is_ngso
    is_assumed = not (antenna.min_elevation_deg or has_slots)
    if is_assumed and lowest < DEFAULT_MIN_ELEVATION_DEG:
        log.doubt(
            antenna, "elevations", "elevation_unclear",
            about(name, f"the minimum elevation is assumed to be {DEFAULT_MIN_ELEVATION_DEG:g}°"),
            f"at the {lowest:g}° that is listed",
            Message("Write the true one, as in {line:min_elevation} {angle:g} deg.", angle=lowest),
            {"min_elevation_deg": lowest},
            ask=Question(
                "How low may it point?",
                *(
                    answer(f"{each:g}°", antenna, min_elevation=f"{each:g} deg")
                    for each in (DEFAULT_MIN_ELEVATION_DEG, lowest)
                ),
            ),
        )  # fmt: skip
