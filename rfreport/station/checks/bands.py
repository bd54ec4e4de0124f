"""Refusals and warnings for a band, alone and on its antenna.

A value that could not be read is NaN here, so each test is written to be false for NaN.
"""

import math
import re

from rfreport.physics import bulletin
from rfreport.physics.decibels import decibels, ratio
from rfreport.station import input_limits
from rfreport.station.checks.sizes import NO_APERTURE
from rfreport.station.model import Antenna, Band
from rfreport.station.reading.fields import refuse_given
from rfreport.station.reading.problem_log import Findings
from rfreport.station.values.frequencies import Frequencies

# Few amplifiers give more, and a figure in decibels is the more likely to be an EIRP.
_LARGE_POWER_W, _LARGE_IN_DECIBELS_W = 10_000, 4_000


def check_band(
    band: Band, antenna: Antenna, name: str, findings: Findings, *, is_sized: bool
) -> None:
    subject = f"{name} at {band.frequencies}"
    if not antenna.has_aperture:
        _check_gain_or_eirp(band, findings)
    elif band.gain is None and band.efficiency is None:
        findings.refuse(band, "gain", "is missing; add gain: 49.4 dBi, efficiency: 65 %, or both")
    if antenna.shares_power:
        _check_shared_power(band, findings)
    else:
        _check_powers(band, findings)
    if _check_frequencies(band, findings) and is_sized:
        _check_on_aperture(band, antenna, subject, findings)


def _check_gain_or_eirp(band: Band, findings: Findings) -> None:
    is_eirp_alone = band.eirp_dbw is not None and not (band.power_w or band.flange_power_w)
    if band.gain is None and band.efficiency is None and not is_eirp_alone:
        message = "is missing; add gain: 16 dBi, or give eirp alone in place of any power"
        findings.refuse(band, "gain", message)


def _check_shared_power(band: Band, findings: Findings) -> None:
    message = (
        "cannot go with the antenna's flange_power, which its bands share; remove this, "
        "or remove that and give each band its own power"
    )
    refuse_given(
        band, ("power", "flange_power", "eirp", "carriers", "line_loss"), message, findings
    )


def _check_powers(band: Band, findings: Findings) -> None:
    if band.power_w is None:
        total = "flange_power" if band.flange_power_w is not None else "eirp"
        if band.flange_power_w is None and band.eirp_dbw is None:
            message = "is missing; add power: 650 W, or flange_power or eirp for the band's total"
            findings.refuse(band, "power", message)
            return
        for key, field in (("line_loss", "line_loss_db"), ("carriers", "carriers")):
            if band.given(field):
                message = f"{total} is the total for all carriers, past the line loss; remove {key}"
                findings.refuse(band, key, message)
    elif band.power_w * band.carriers > input_limits.POWER_W:
        message = f"{band.carriers} × {band.power_w:g} W is over 100 kW; power is for one carrier"
        findings.refuse(band, "carriers", message)
    for key, watts in (("power", band.power_w), ("flange_power", band.flange_power_w)):
        in_decibels = "db" in str(findings.typed(band, key)).lower()
        if watts and watts > (_LARGE_IN_DECIBELS_W if in_decibels else _LARGE_POWER_W):
            message = (
                f"{watts / 1000:.2g} kW is more than most amplifiers give, and may be the EIRP; "
                f"only if it is, write eirp: {decibels(watts):.4g} dBW instead"
            )
            findings.warn(band, key, "power_or_eirp", message)


def _check_frequencies(band: Band, findings: Findings) -> bool:
    """Returns whether the wavelength can be trusted."""
    span = band.frequencies
    named = band.gain and band.gain.at_mhz
    if named and span.is_far_from(Frequencies(named, named)):
        message = (
            f"is at {named / 1000:g} GHz, outside the band ({span}), so it may be the receive "
            "gain; write the transmit gain from the data sheet"
        )
        findings.refuse(band, "gain", message)
        return False
    if band.wavelength_m is None:
        return True
    implied = bulletin.SPEED_OF_LIGHT_M_S / band.wavelength_m / 1e6
    nearest = min(max(implied, min(band.candidates_mhz)), max(band.candidates_mhz))
    expected = bulletin.wavelength_m(nearest)
    if abs(band.wavelength_m / expected - 1) > 0.02 and not math.isnan(span.low_mhz):
        findings.refuse(
            band,
            "wavelength",
            f"{band.wavelength_m:g} m is the wavelength of {implied / 1000:.3g} GHz, but "
            f"{nearest / 1000:g} GHz has {expected:.4g} m; "
            "correct the frequency, or remove the wavelength",
        )
        return False
    return True


def _check_on_aperture(band: Band, antenna: Antenna, subject: str, findings: Findings) -> None:
    wavelength = band.longest_wavelength_m
    across = antenna.sides_m[1] / wavelength
    if across < 1:
        message = (
            f"the aperture ({antenna.sides_m[1]:g} m) is smaller than one wavelength "
            f"({wavelength:.3g} m), so the bulletin's aperture method does not apply; "
            f"{NO_APERTURE}"
        )
        if re.search(r"\d{3},\d{3}", str(findings.typed(band, "frequency"))):
            message = f"is read as {band.frequencies}; if the comma marks thousands, leave it out"
        findings.refuse(band, "frequency", message)
        return
    if band.gain is not None and band.gain.dbi < 0:
        findings.refuse(
            band, "gain", f"is out of range for an aperture; check it or, {NO_APERTURE}"
        )
    if across < 4 and antenna.given("type"):
        fact = (
            f"{subject}: the aperture is only {across:.2g} wavelengths across, "
            "and the formulas for apertures are rough below four."
        )
        findings.warn(band, "frequency", "small_aperture", f"{fact} Check the size.", fact)
    if band.gain is None:
        efficiency = band.efficiency or math.nan
        gain = bulletin.gain_from_efficiency(efficiency, wavelength, antenna.area_m2)
    else:
        gain = ratio(band.gain.dbi)
        implied = bulletin.efficiency_from_gain(gain, wavelength, antenna.area_m2)
        hint = f"; {NO_APERTURE}" * (across < 10)
        if implied > 1:
            findings.refuse(band, "gain", _too_much_gain(band, band.gain.dbi, implied) + hint)
    if band.eirp_dbw is not None and ratio(band.eirp_dbw) / gain > input_limits.POWER_W:
        findings.refuse(band, "eirp", "needs over 100 kW at this gain; check both")


def _too_much_gain(band: Band, dbi: float, implied: float) -> str:
    most = math.floor((dbi - decibels(implied)) * 10) / 10
    cause = f"{dbi:g} dBi needs an efficiency of {implied:.1%}; this aperture gives at most {most}"
    if len(band.candidates_mhz) == 1:
        return f"{cause} dBi at this frequency, so check the gain, size and frequency"
    return (
        f"{cause} dBi at the band's lower edge, so name the gain's own frequency, as in "
        f"gain: {dbi:g} dBi at {band.frequencies.high_mhz / 1000:g} GHz"
    )
