"""The defaults and the statements on which a finding depends, each as a phrase.

A default that could not change a verdict or a distance is left out: the parameters list them all.
"""

import re
from collections.abc import Callable

from rfreport.exhibit import numbers
from rfreport.exhibit.views.sentences import assumed_limits
from rfreport.exposure.antennas import AntennaResult
from rfreport.exposure.study import Study
from rfreport.text import series

_NAMED = 3


def statements(study: Study) -> list[str]:
    """What the applicant states, other than a measure, that lowers the result."""

    def duty_cycle(antenna: AntennaResult) -> str:
        cycles = sorted({each.band.duty_cycle for each in antenna.sources} - {1})
        return series(f"{numbers.plain(each * 100)}%" for each in cycles) if cycles else ""

    def elevation(antenna: AntennaResult) -> str:
        is_stated = not antenna.emitter.min_elevation_is_assumed and _has_strong_beam(
            antenna, study
        )
        return numbers.angle(antenna.emitter.min_elevation_deg) * is_stated

    return [
        *_phrase(study, "pointing no lower than {}", elevation),
        *_phrase(study, "a duty cycle of {}", duty_cycle),
    ]


def assumptions(study: Study) -> list[str]:
    def center(antenna: AntennaResult) -> str:
        emitter = antenna.emitter
        if emitter.antenna.center_height_m is not None or emitter.center_height_m is None:
            return ""
        is_lifted = 0 < antenna.group.reach_keep_out_m < emitter.reach_m or (
            emitter.reach_m and not antenna.group.reach_keep_out_m
        )
        matters = is_lifted or _has_strong_beam(antenna, study)
        return f"{numbers.plain(emitter.center_height_m, 4)} m" if matters else ""

    def elevation(antenna: AntennaResult) -> str:
        matters = antenna.emitter.min_elevation_is_assumed and _has_strong_beam(antenna, study)
        return numbers.angle(antenna.emitter.min_elevation_deg) * matters

    def spread(antenna: AntennaResult) -> str:
        emitter, is_used = antenna.emitter, study.fence or any(p.position_m for p in study.places)
        matters = is_used and emitter.spread_m and emitter.antenna.spread_m is None
        return f"{numbers.plain(emitter.spread_m, 4)} m" if matters else ""

    def reflection(antenna: AntennaResult) -> str:
        model = antenna.emitter.antenna
        is_assumed = not (model.has_aperture or model.given("ground_reflection"))
        return numbers.plain(model.ground_reflection) * is_assumed

    def feed(antenna: AntennaResult) -> str:
        return "unknown" * any(each.density_mw_cm2 is None for each in antenna.regions.values())

    found = [
        *_phrase(study, "a center height of {}", center),
        *_phrase(study, "a minimum elevation of {}", elevation),
        *_phrase(study, "a spread of {}", spread),
        *_phrase(study, "a factor of {} for ground reflection", reflection),
        *_phrase(study, "a feed of {} size, taken to exceed both limits", feed),
    ]
    sources = study.everything.sources
    if uncounted := [
        each for each in sources if each.is_by_amplifier and not each.band.given("carriers")
    ]:
        found.append("one carrier" + " where no number is given" * (len(uncounted) < len(sources)))
    if study.category > 1:
        ground = "a flat surface" if study.station.is_terminal else "flat ground"
        is_given = all(each.given("clearance_height_m") for each in study.station.antennas)
        is_given &= all(each.has_height for each in study.station.places)
        found.append(ground if is_given else f"people 2 m tall, on {ground}")
    if assumed_limits(study):
        found.append("that the limits hold above 100 GHz, where the FCC’s table ends")
    has_reflection = not all(each.has_aperture for each in study.station.antennas)
    return [*found, f"no {'further ' * has_reflection}reflections or other transmitters"]


def _has_strong_beam(antenna: AntennaResult, study: Study) -> bool:
    """Only then can its height and its pointing decide anything."""
    beams = study.combined or antenna
    return antenna.emitter.antenna.has_aperture and beams.peak_percent.public > 100


def _phrase(study: Study, pattern: str, value: Callable[[AntennaResult], str]) -> list[str]:
    """`value` is empty for an antenna to which it does not apply."""
    values = {each.name: text for each in study.antennas if (text := value(each))}
    if not values:
        return []
    distinct = list(dict.fromkeys(values.values()))
    text = pattern.format(series(distinct, "or"))
    if len(distinct) > _NAMED:
        low, *_, high = sorted(distinct, key=lambda each: float(re.findall(r"[\d.]+", each)[0]))
        text = pattern.format(f"{low} to {high}, by antenna")
    if len(values) == len(study.antennas):
        return [text]
    return [f"{text} for {series(values) if len(values) <= _NAMED else f'{len(values)} antennas'}"]
