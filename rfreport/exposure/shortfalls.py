"""The study's power, held against what the application asks for."""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from rfreport.exposure.emitter import Emitter
from rfreport.exposure.uplink import Uplink
from rfreport.physics.decibels import decibels, ratio
from rfreport.physics.rounding import rounded_up
from rfreport.station.messages import Message
from rfreport.station.model import Band, Emission
from rfreport.station.problems import (
    Answer,
    Change,
    Doubt,
    Notice,
    Question,
    Setting,
    Spot,
    answer,
    no_warning,
)
from rfreport.station.reading.fields import Part
from rfreport.station.values.quantities import EIRP, TOTAL_POWER
from rfreport.text import series

# This project's tolerances: silent to the first, a warning to the second, and an error beyond.
SILENT_DB, ERROR_DB = 0.15, 1.0


class Shortfall(NamedTuple):
    spot: Spot
    excess_db: float
    # Half of the last digit of the application's figure.
    rounding_db: float
    emitter: Emitter
    uplinks: Sequence[Uplink]
    # The application's figure, the study's, and the most that the study lets it apply for.
    asked: str
    studied: str
    lowered: Setting

    @property
    def raised(self) -> list[Setting]:
        """The powers, by the keys that the file uses, at which the study would cover it."""
        found = (s for each in self.uplinks for s in _settings_raised(each, self.excess_db))
        return list({(id(each.part), each.key): each for each in found}.values())

    @property
    def message(self) -> str:
        def line(setting: Setting) -> str:
            band = setting.part if len(self.emitter.uplinks) > 1 else None
            where = f" at {band.frequencies}" if isinstance(band, Band) else ""
            return f"{{line:{setting.key}}} {setting.text}{where}"

        return Message(
            "the application asks for {asked}, but the study is made at {studied}; it must cover "
            f"the application, so study {series(map(line, self.raised))}, or apply for at most "
            "{most}",
            asked=self.asked, studied=self.studied, most=self.lowered.text,
        )  # fmt: skip

    @property
    def question(self) -> Question:
        return Question(
            f"Schedule B asks for {self.asked}, which is {self.excess_db:.2f} dB "
            "more than is studied. The study must cover the application. Which should change?",
            Answer(f"Study {self.asked}", self.raised),
            Answer(f"Apply for {self.lowered.text}", [self.lowered]),
        )

    @property
    def is_error(self) -> bool:
        return round(self.excess_db, 6) > ERROR_DB


def uplinks_of(emission: Emission, emitter: Emitter) -> list[Uplink]:
    """The bands that may carry it: those that hold its frequency, or else those close to it."""
    wanted = emission.frequencies
    if wanted is None:
        return list(emitter.uplinks)
    near = [each for each in emitter.uplinks if not each.band.frequencies.is_far_from(wanted)]
    holding = [each for each in near if each.band.frequencies.overlaps(*wanted)]
    return holding or near or list(emitter.uplinks)


def shortfalls(emitter: Emitter) -> Iterator[Shortfall]:
    form, watts = emitter.antenna.schedule_b, emitter.flange_power_w
    if form.input_power_w is not None and emitter.has_gain:
        step = TOTAL_POWER.read_printed(form.text_of("input_power"), no_warning).last_digit
        yield Shortfall(
            form.spot_of("input_power"),
            decibels(form.input_power_w / watts),
            decibels(1 + step / 2 / form.input_power_w),
            emitter,
            emitter.uplinks,
            f"{form.input_power_w:.5g} W at the flange",
            f"{watts:.5g} W",
            Setting(form, "input_power", f"{watts:.5g} W"),
        )
    if form.total_eirp_dbw is not None:
        yield _of_eirp(emitter, form, "total_eirp", form.total_eirp_dbw, emitter.uplinks)
    for each in form.emissions:
        if each.eirp_dbw is not None:
            yield _of_eirp(emitter, each, "eirp", each.eirp_dbw, uplinks_of(each, emitter))


def _of_eirp(
    emitter: Emitter, part: Part, key: str, eirp: float, uplinks: Sequence[Uplink]
) -> Shortfall:
    studied = decibels(emitter.combine(s.flange_power_w * s.gain for s in uplinks))
    return Shortfall(
        part.spot_of(key),
        eirp - studied,
        EIRP.read_printed(part.text_of(key), no_warning).last_digit / 2,
        emitter,
        uplinks,
        f"an EIRP of {eirp:.2f} dBW",
        f"{studied:.2f} dBW",
        Setting(part, key, f"{studied:.2f} dBW"),
    )


def doubts_of_power(emitter: Emitter) -> Iterator[Doubt]:
    """The application's power is a second reading of the study's."""
    for each in shortfalls(emitter):
        if each.excess_db > min(each.rounding_db, SILENT_DB) and not each.is_error:
            fact = (
                f"{emitter.name} is studied at less power than the application asks for, and the "
                "result would be worse at that power."
            )
            notice = Notice(each.spot, "study_below_form", each.message, fact, True, each.question)
            yield Doubt(notice, [_raised(uplink, each.excess_db) for uplink in each.uplinks])
    antenna = emitter.antenna
    for emission in filter(antenna.may_be_on_any_band, antenna.schedule_b.emissions):
        eirp = -math.inf if emission.eirp_dbw is None else emission.eirp_dbw
        if short := [each for each in emitter.uplinks if each.eirp_dbw + SILENT_DB < eirp]:
            fact = (
                f"{emitter.name}: an emission names no band, and the result would be worse if it "
                f"is at {short[0].band.frequencies}."
            )
            spot, message = emission.spot_of("frequency"), f"{fact} Add its frequency."
            strongest = max(emitter.uplinks, key=lambda uplink: uplink.eirp_dbw)
            spans = (str(uplink.band.frequencies) for uplink in (strongest, short[0]))
            question = Question(
                "An emission names no band. Which carries it?",
                *(answer(span, emission, frequency=span) for span in spans),
            )
            notice = Notice(spot, "emission_band", message, fact, True, question)
            yield Doubt(notice, [_raised(uplink, eirp - uplink.eirp_dbw) for uplink in short])


def _settings_raised(uplink: Uplink, by_db: float) -> Iterator[Setting]:
    """Each power that the file gives for the band, raised and rounded up."""
    band = uplink.band
    powers: list[tuple[object, str, float | None]] = [
        (uplink.antenna, "flange_power", uplink.antenna.flange_power_w)
    ]
    if not uplink.antenna.shares_power:
        powers = [(band, "power", band.power_w), (band, "flange_power", band.flange_power_w)]
    for part, key, watts in powers:
        if watts:
            step = 10 ** (math.floor(math.log10(raised := watts * ratio(by_db))) - 4)
            yield Setting(part, key, f"{math.ceil(round(raised / step, 6)) * step:.6g} W")
    for key in band.eirps_dbw:
        dbw = rounded_up(getattr(band, f"{key}_dbw") + by_db, 2)
        yield Setting(band, key, f"{dbw:.2f} dBW")


def _raised(uplink: Uplink, by_db: float) -> Change:
    return uplink.band, {"flange_power_w": uplink.flange_power_w * ratio(by_db)}
