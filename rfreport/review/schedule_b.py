"""Checks on what an application enters on Schedule B of Form 312."""

import math
from collections.abc import Iterator
from typing import Literal, NamedTuple

from rfreport.exposure.emitter import Emitter
from rfreport.exposure.shortfalls import ERROR_DB, SILENT_DB, shortfalls, uplinks_of
from rfreport.exposure.study import Study
from rfreport.physics.decibels import decibels
from rfreport.review.designators import read_designator
from rfreport.review.routine_limits import Limit, is_never_routine, routine_limit
from rfreport.station.messages import Message
from rfreport.station.model import Emission
from rfreport.station.problems import Spot
from rfreport.text import quoted

_MISMATCH_DB = 0.5
# No routine limit allows more into an antenna, so a lower density may be an input density.
_HIGHEST_INPUT_DBW_4KHZ = 0.5


class Finding(NamedTuple):
    code: str
    level: Literal["error", "warning"]
    antenna: str
    spot: Spot
    text: str

    @property
    def message(self) -> str:
        return f"line {self.spot.line}: {self.spot.key}: {self.text}"


class _Fault(NamedTuple):
    code: str
    spot: Spot
    excess_db: float
    text: str
    may_be_error: bool = True


class _Routine(NamedTuple):
    """A figure of an emission, held against the routine limit on what goes into the antenna."""

    limit: Limit
    entered: float
    gain_dbi: float

    @property
    def into_antenna(self) -> float:
        return self.entered - self.gain_dbi + self.limit.per_4khz_db

    @property
    def most(self) -> float:
        """The highest figure that may be entered."""
        return self.limit.value + self.gain_dbi - self.limit.per_4khz_db

    @property
    def is_a_density(self) -> bool:
        return self.limit.unit != "dBW"


def findings(study: Study) -> list[Finding]:
    found = []
    for antenna in study.proposed:
        for fault in _faults(antenna.emitter, study.station.installation == "in_motion"):
            excess = round(fault.excess_db, 6)
            if excess > SILENT_DB:
                is_error = fault.may_be_error and excess > ERROR_DB
                level: Literal["error", "warning"] = "error" if is_error else "warning"
                found.append(Finding(fault.code, level, antenna.name, fault.spot, fault.text))
    return sorted(found, key=lambda each: each.spot)


def average_density_dbw_4khz(emission: Emission) -> float | None:
    designator = read_designator(emission.designator)
    if designator is None or emission.eirp_dbw is None:
        return None
    return emission.eirp_dbw - decibels(max(designator.bandwidth_hz / 4000, 1))


def _faults(emitter: Emitter, in_motion: bool) -> Iterator[_Fault]:
    form = emitter.antenna.schedule_b
    for each in shortfalls(emitter):
        if each.excess_db > SILENT_DB:
            yield _Fault("study_below_form", each.spot, each.excess_db, each.message)
    if emitter.has_gain:
        yield from _total_eirp(emitter)
        yield from _bands_above_form(emitter)
    for emission in form.emissions:
        gains = [uplink.gain_dbi for uplink in uplinks_of(emission, emitter)]
        yield from _designator(emission)
        routine = None
        if emitter.has_gain and not emitter.antenna.is_ngso:  # those limits protect the arc
            routine = _routine(emission, emitter, in_motion)
        cure = _lower_carrier(emission, routine)
        yield from _density(emission, gains, cure)
        if routine:
            yield _over_routine_limit(emission, routine, cure)
        if not emitter.antenna.is_ngso:
            yield from _analog_class(emission, emitter)
        if emission.eirp_dbw is not None and form.total_eirp_dbw is not None:
            yield _Fault(
                "carrier_above_total",
                emission.spot_of("eirp"),
                emission.eirp_dbw - form.total_eirp_dbw,
                f"one carrier's EIRP (E48), {emission.eirp_dbw:.2f} dBW, cannot be above the total "
                f"for all carriers (E40), {form.total_eirp_dbw:.2f} dBW; enter at most "
                f"{form.total_eirp_dbw:.2f} here, or a total of at least {emission.eirp_dbw:.2f}",
            )


def _total_eirp(emitter: Emitter) -> Iterator[_Fault]:
    form = emitter.antenna.schedule_b
    total, watts = form.total_eirp_dbw, form.input_power_w
    if total is None or watts is None:
        return
    overall = emitter.eirp_dbw - decibels(emitter.flange_power_w)
    gains = [overall, *(uplink.gain_dbi for uplink in emitter.uplinks)]
    gains += [band.gain.dbi for band in emitter.antenna.bands if band.gain]
    # Filers use any one band's gain. The cure is the one total that the entries also give.
    if round(min(abs(decibels(watts) + each - total) for each in gains), 6) > _MISMATCH_DB:
        expected = decibels(watts) + overall
        text = (
            f"the total EIRP (E40) is {total:.2f} dBW, but the input power (E38) plus the gain, "
            f"{watts:.5g} W and {overall:.2f} dBi, make {expected:.2f} dBW; enter that, "
            "or correct the power"
        )
        yield _Fault("total_eirp_mismatch", form.spot_of("total_eirp"), 1, text, False)


def _bands_above_form(emitter: Emitter) -> Iterator[_Fault]:
    form, watts = emitter.antenna.schedule_b, emitter.flange_power_w
    if form.input_power_w and emitter.antenna.bands_add and len(emitter.uplinks) > 1:
        text = Message(
            "the bands' powers add to {studied:.5g} W at the flange, but the application's one "
            "power (E38) is {asked:.5g} W; if they share it, {write:flange_power} {asked:.5g} W on "
            "the antenna and no power on its bands, and otherwise enter {studied:.5g}",
            studied=watts, asked=form.input_power_w,
        )  # fmt: skip
        excess = decibels(watts / form.input_power_w)
        yield _Fault("bands_above_form", form.spot_of("input_power"), excess, text, False)


def _designator(emission: Emission) -> Iterator[_Fault]:
    typed, read = emission.designator, read_designator(emission.designator)
    if typed and (read is None or read.spelling != typed):
        cure = (
            f"enter {read.spelling}"
            if read
            else "until it is like 36M0G7W, its density goes unchecked"
        )
        text = (
            f"{quoted(typed)} does not follow 47 CFR 2.201 and 2.202(b): three digits with H, K, M "
            f"or G for the point, then three symbols; {cure}"
        )
        yield _Fault("designator", emission.spot_of("designator"), 1, text, False)


def _density(emission: Emission, gains: list[float], cure: str) -> Iterator[_Fault]:
    """Holds the density against the carrier's average. A `cure` takes the usual one's place."""
    entered, average = emission.eirp_density_dbw_4khz, average_density_dbw_4khz(emission)
    if entered is None:
        return
    spot = emission.spot_of("eirp_density")

    def as_input(gain: float) -> str:
        return (
            "the input density, into the antenna, seems to have been entered: with the gain of "
            f"{gain:.2f} dBi it is {entered + gain:.2f} dBW/4 kHz"
        )

    if average is None:
        if entered < -2 and min(gains) > 35:
            text = f"{entered:.2f} dBW/4 kHz is very low for an EIRP; {as_input(max(gains))}"
            yield _Fault("density_below_average", spot, 1, text, False)
        return
    assert emission.eirp_dbw is not None
    ceiling = emission.eirp_dbw if entered <= _HIGHEST_INPUT_DBW_4KHZ else average + 3
    fitting = [g for g in gains if average - ERROR_DB <= entered + g <= ceiling + SILENT_DB]
    text = (
        f"the maximum EIRP density (E49), {entered:.2f} dBW/4 kHz, cannot be below the carrier's "
        f"average, which is {average:.2f} dBW/4 kHz for {emission.eirp_dbw:.2f} dBW over "
        f"{emission.designator}; {cure or f'enter at least {average:.2f}'}"
    )
    if fitting:
        text += f". Here {as_input(fitting[0])}"
    yield _Fault("density_below_average", spot, average - entered, text)


def _analog_class(emission: Emission, emitter: Emitter) -> Iterator[_Fault]:
    designator = read_designator(emission.designator)
    bands = (emission.frequencies or s.band.frequencies for s in uplinks_of(emission, emitter))
    if all(is_never_routine(band, designator) for band in bands):
        text = (
            f"{quoted(emission.designator)} is analog and over 200 kHz wide, but is neither a "
            "command carrier of up to 1 MHz (47 CFR 25.212) nor full-transponder video "
            "(25.211(d)), so no routine limit provides for it; correct the designator, or make a "
            "showing under 25.220"
        )
        yield _Fault("analog_not_routine", emission.spot_of("designator"), 1, text, False)


def _routine(emission: Emission, emitter: Emitter, in_motion: bool) -> _Routine | None:
    """Its routine limit, if it has one. Of several bands that may carry it, the most lenient."""
    designator, found = read_designator(emission.designator), []
    density = emission.eirp_density_dbw_4khz
    if density is None:
        density = average_density_dbw_4khz(emission)
    for uplink in uplinks_of(emission, emitter):
        limit = routine_limit(
            emission.frequencies or uplink.band.frequencies, designator, in_motion
        )
        entered = emission.eirp_dbw if limit and limit.unit == "dBW" else density
        if limit is None or entered is None:
            return None
        found.append(_Routine(limit, entered, uplink.gain_dbi))
    return min(found, key=lambda each: each.entered - each.most)


def _lower_carrier(emission: Emission, routine: _Routine | None) -> str:
    """The cure for a carrier whose average density is itself over the routine limit.

    No density is then both above the average and within the limit, so the EIRP has to come down.
    """
    average = average_density_dbw_4khz(emission)
    if not (routine and routine.is_a_density) or average is None or emission.eirp_dbw is None:
        return ""
    if round(average - routine.most, 6) <= SILENT_DB:
        return ""
    entered = emission.eirp_density_dbw_4khz
    density = routine.most if entered is None else min(entered, routine.most)
    eirp = math.floor((emission.eirp_dbw - average + density) * 100 + 1e-6) / 100
    cure = f"lower the carrier's EIRP (E48) to {eirp:.2f} dBW"
    if entered is not None and entered - density > SILENT_DB:
        cure += f" and its density to {density:.2f} dBW/4 kHz"
    return f"{cure}, since at this EIRP no density is within the routine limit"


def _over_routine_limit(emission: Emission, routine: _Routine, cure: str) -> _Fault:
    limit, unit = routine.limit, "dBW/4 kHz" if routine.is_a_density else "dBW"
    cure = cure or f"enter at most {routine.most:.2f} {unit}"
    text = (
        f"{routine.entered:.2f} less the gain of {routine.gain_dbi:.2f} dBi puts "
        f"{routine.into_antenna:+.2f} {limit.unit} into the antenna, against the routine limit of "
        f"{limit.value:g} {limit.unit} in 47 CFR {limit.section}{limit.proviso}; {cure}, or make a "
        f"showing under {limit.other_routes}"
    )
    spot = emission.spot_of("eirp_density" if routine.is_a_density else "eirp")
    return _Fault("over_routine_limit", spot, routine.entered - routine.most, text, False)
