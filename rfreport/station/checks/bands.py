"""Refusals and warnings for a band, alone and on its antenna.

A value that could not be read is NaN here, so each test is written to be false for NaN.
"""

import math
import re

from rfreport.physics import bulletin
from rfreport.physics.decibels import decibels, ratio
from rfreport.station import input_limits
from rfreport.station.messages import Message
from rfreport.station.model import Antenna, Band
from rfreport.station.model.fits import NAME_THE_TYPE
from rfreport.station.reading.problem_log import ProblemLog
from rfreport.station.values.frequencies import Frequencies

# Few amplifiers give more, and a figure in decibels is the more likely to be an EIRP.
_LARGE_POWER_W, _LARGE_IN_DECIBELS_W = 10_000, 4_000
# One gain often serves two uplink bands, but never from one of these downlinks.
_CARRIED_UP_TO = 0.15
_RECEIVE_BANDS_MHZ = (
    *((1518, 1559), (2200, 2290), (3400, 4200), (7250, 7750), (10_700, 12_700), (17_800, 20_200)),
)


def check_band(band: Band, antenna: Antenna, name: str, log: ProblemLog, *, is_sized: bool) -> None:
    if band.gain is None and band.efficiency is None:
        if antenna.has_aperture:
            log.lacks(band, "gain", "{example:gain} 49.4 dBi, {line:efficiency} 65 %, or both")
        elif not band.eirp_key or band.power_w or band.flange_power_w:
            cure = (
                "{example:gain} 16 dBi, or give {key:eirp} or {key:erp} alone in place of any power"
            )
            log.lacks(band, "gain", cure)
    if not antenna.shares_power:
        _check_powers(band, log)
    if not antenna.has_aperture:
        _check_eirps(band, ratio(band.gain.dbi) if band.gain else None, log)
    if _check_frequencies(band, log) and is_sized:
        _check_on_aperture(band, antenna, f"{name} at {band.frequencies}", log)


def _check_powers(band: Band, log: ProblemLog) -> None:
    if band.power_w is None:
        if band.flange_power_w is None and not band.eirp_key:
            cure = "{example:power} 650 W, or {key:flange_power} or {key:eirp} for the band's total"
            log.lacks(band, "power", cure)
            return
        total = "flange_power" if band.flange_power_w is not None else band.eirp_key
        message = (
            "{key:{total}} is the total for all carriers, past the line loss; remove {key:{extra}}"
        )
        for key, field in (("line_loss", "line_loss_db"), ("carriers", "carriers")):
            if band.given(field):
                log.refuse(band, key, "conflict", message, total=total, extra=key)
    elif band.power_w * band.carriers > input_limits.POWER_W:
        message = "{count} × {watts:g} W is over 100 kW; power is for one carrier"
        log.refuse(
            band, "carriers", "out_of_range", message, count=band.carriers, watts=band.power_w
        )
    for key, watts in (("power", band.power_w), ("flange_power", band.flange_power_w)):
        in_decibels = "db" in band.text_of(key).lower()
        if watts and watts > (_LARGE_IN_DECIBELS_W if in_decibels else _LARGE_POWER_W):
            message = (
                "{kw:.2g} kW is more than most amplifiers give, and may be the EIRP; only if it "
                "is, {write:eirp} {dbw:.4g} dBW instead"
            )
            log.warn(
                band, key, "power_or_eirp", Message(message, kw=watts / 1000, dbw=decibels(watts))
            )


def _check_frequencies(band: Band, log: ProblemLog) -> bool:
    """Returns whether the wavelength can be trusted."""
    span = band.frequencies
    if named := band.carried_from_mhz:
        is_receive = any(low <= named <= high for low, high in _RECEIVE_BANDS_MHZ)
        if is_receive or span.is_far_from(Frequencies(named, named), _CARRIED_UP_TO):
            cause = "so it may be the receive gain" if is_receive else "and too far to be carried"
            message = (
                "this is at {ghz:g} GHz, outside the band ({span}), {cause}; write the transmit "
                "gain from the data sheet, with its frequency in GHz or MHz"
            )
            log.refuse(band, "gain", "conflict", message, ghz=named / 1000, span=span, cause=cause)
            return False
    if band.wavelength_m is None:
        return True
    implied = bulletin.SPEED_OF_LIGHT_M_S / band.wavelength_m / 1e6
    nearest = min(max(implied, min(band.candidates_mhz)), max(band.candidates_mhz))
    expected = bulletin.wavelength_m(nearest)
    if abs(band.wavelength_m / expected - 1) > 0.02 and not math.isnan(span.low_mhz):
        log.refuse(
            band, "wavelength", "conflict",
            "{typed:g} m is the wavelength of {implied:.3g} GHz, but {ghz:g} GHz has "
            "{expected:.4g} m; correct the frequency, or remove the wavelength",
            typed=band.wavelength_m, implied=implied / 1000, ghz=nearest / 1000, expected=expected,
        )  # fmt: skip
        return False
    return True


def _check_on_aperture(band: Band, antenna: Antenna, subject: str, log: ProblemLog) -> None:
    wavelength, side = band.longest_wavelength_m, antenna.sides_m[1]
    if (across := side / wavelength) < 1:
        message = (
            "the aperture ({side:g} m) is smaller than one wavelength ({wavelength:.3g} m), so the "
            "bulletin's aperture method does not apply; " + NAME_THE_TYPE
        )
        if re.search(r"\d{3},\d{3}", band.text_of("frequency")):
            message = "this is read as {span}; if the comma marks thousands, leave it out"
        log.refuse(
            band,
            "frequency",
            "conflict",
            message,
            side=side,
            wavelength=wavelength,
            span=band.frequencies,
        )
        return
    if band.gain is not None and band.gain.dbi < 0:
        message = "this is out of range for an aperture; check it or, " + NAME_THE_TYPE
        log.refuse(band, "gain", "out_of_range", message)
    if across < 4 and antenna.given("type"):
        fact = (
            f"{subject}: the aperture is only {across:.2g} wavelengths across, "
            "and the formulas for apertures are rough below four."
        )
        log.warn(band, "frequency", "small_aperture", f"{fact} Check the size.", fact)
    if band.frequencies.high_mhz > 2 * band.frequencies.low_mhz:
        message = (
            f"{band.frequencies} spans more than a factor of two, which one aperture seldom does; "
            "check both ends for a digit too many or too few"
        )
        log.warn(band, "frequency", "odd_range", message)
    implied = antenna.implied_efficiency(band) or band.efficiency or math.nan
    if band.gain and implied > 1:
        _refuse_the_gain(band, band.gain.dbi, implied, across, log)
    _check_eirps(band, bulletin.gain_from_efficiency(implied, wavelength, antenna.area_m2), log)


def _check_eirps(band: Band, gain: float | None, log: ProblemLog) -> None:
    """Refuses an EIRP that no transmitter could give. `gain` is None where it is not known."""
    most = input_limits.EIRP_WITHOUT_A_GAIN_DBW
    for key, eirp_dbw in band.eirps_dbw.items():
        if gain is None and eirp_dbw > most:
            message = (
                "an EIRP over {most} dBW is more than an antenna with no aperture can give; check "
                "whether this is in W or dBm, and write its unit"
            )
            log.refuse(band, key, "out_of_range", message, most=most)
        elif gain is not None and ratio(eirp_dbw) / gain > input_limits.POWER_W:
            log.refuse(band, key, "out_of_range", "needs over 100 kW at this gain; check both")


def _refuse_the_gain(
    band: Band, dbi: float, implied: float, across: float, log: ProblemLog
) -> None:
    message = (
        "{dbi:g} dBi needs an efficiency of {implied:.1%}; this aperture gives at most {most} dBi "
    )
    if len(band.candidates_mhz) == 1 or band.carried_from_mhz:
        message += "at this frequency, so check the gain, size and frequency"
    else:
        message += (
            "at the band's lower edge, so name the gain's own frequency, as in {line:gain} "
            "{dbi:g} dBi at {ghz:g} GHz"
        )
    if across < 10:
        message += f"; {NAME_THE_TYPE}"
    most, ghz = math.floor((dbi - decibels(implied)) * 10) / 10, band.frequencies.high_mhz / 1000
    log.refuse(band, "gain", "out_of_range", message, dbi=dbi, implied=implied, most=most, ghz=ghz)
