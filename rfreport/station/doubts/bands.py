"""Second readings of a band's figures."""

import re

from rfreport.physics import bulletin
from rfreport.physics.decibels import decibels, ratio
from rfreport.station.messages import Message, sentences
from rfreport.station.model import Antenna, Band
from rfreport.station.problems import Answer, Question, answer
from rfreport.station.reading.problem_log import ProblemLog
from rfreport.station.values.frequencies import Frequencies
from rfreport.station.values.quantities import FREQUENCY

MISMATCH = 0.05
USUAL, SUSPECT_BELOW, _LOW, _UNBELIEVABLE = 0.65, 0.5, 0.25, 0.1
_HIGH_LOSS_DB = 10
# Each downlink with its uplink.
_UPLINKS = {
    Frequencies(3_700, 4_200): Frequencies(5_925, 6_425),
    Frequencies(10_700, 12_700): Frequencies(14_000, 14_500),
    Frequencies(18_300, 20_200): Frequencies(27_500, 30_000),
}


def doubt_band(band: Band, antenna: Antenna, subject: str, log: ProblemLog) -> None:
    _losses(band, subject, log)
    if not antenna.has_aperture:
        _receive_band(band, {}, subject, log)
        return
    implied = antenna.implied_efficiency(band)
    if may_have_no_aperture(antenna, band):
        across = antenna.sides_m[1] / band.longest_wavelength_m
        fact = (
            f"{subject}: it is only {across:.2g} wavelengths across, so it may be a Yagi or "
            "another antenna with no aperture, whose power densities are higher."
        )
        cure = Message(
            "Say which it is: {line:type} yagi, helix, patch or omni; or reflector or panel."
        )
        log.warn(antenna, "type", "type_unclear", sentences(fact, cure), fact, keeps_draft=True)
        return
    _efficiency(band, implied, antenna, subject, log)
    _receive_band(band, _at(max(filter(None, (implied, band.efficiency)))), subject, log)


def may_have_no_aperture(antenna: Antenna, band: Band) -> bool:
    """Whether an antenna with no type is so few wavelengths across that it may be a Yagi.

    A Yagi of length L implies an efficiency of about λ/L, so a short one looks like a good dish.
    """
    is_poor = (antenna.implied_efficiency(band) or 1) < SUSPECT_BELOW
    across = antenna.sides_m[1] / band.longest_wavelength_m
    return not antenna.given("type") and across < (10 if is_poor else 4)


def _at(efficiency: float) -> dict[str, object]:
    return {"efficiency": efficiency, "gain": None}


def _efficiency(
    band: Band, implied: float | None, antenna: Antenna, subject: str, log: ProblemLog
) -> None:
    usual = answer("Study it at 65%", band, efficiency="65%", gain="")
    is_reflector = antenna.type == "reflector"
    both = list(filter(None, (band.efficiency, implied)))
    key = "efficiency" if band.efficiency else "gain"
    disagree = max(both) > min(both) * (1 + MISMATCH)
    names_its_frequency = bool(band.gain and band.gain.at_mhz)
    is_confirmed = not disagree and (len(both) == 2 or names_its_frequency)
    low = f"{subject}: an aperture efficiency of {both[0] * 100:.3g}% is unusually low"
    if both[0] < _LOW:
        fact = f"{low}, and lowers the near-field power density."
        log.warn(band, key, "low_efficiency", f"{fact} Check the {key}.")
    may_be_receive = is_reflector and (implied or 1) < SUSPECT_BELOW and not names_its_frequency
    if max(both) < _UNBELIEVABLE:
        cause = f"{subject}: an efficiency of {max(both) * 100:.3g}% is too low to be believed"
        log.doubt(
            band, key, "efficiency_unclear", cause, "at 65%", f"Check the {key} and the size.",
            _at(USUAL), by_distance=may_be_receive,
            ask=Question("What should be studied?", Answer(f"Correct the {key}"), usual),
        )  # fmt: skip
    elif disagree:
        other = max(*both, USUAL * may_be_receive)
        log.doubt(
            band, key, "efficiency_unclear", f"{subject}: the gain and the efficiency disagree",
            f"at {other * 100:.3g}%", "Correct the one that is wrong, or remove the lower.",
            _at(other), by_distance=may_be_receive,
            ask=Question(
                "Which is right?",
                answer("The gain", band, efficiency=""),
                answer("The efficiency", band, gain=""),
            ),
        )  # fmt: skip
    elif may_be_receive and not is_confirmed and band.gain:
        named = f"{band.gain.dbi:g} dBi at {band.frequencies.low_mhz / 1000:g} GHz"
        log.doubt(
            band, "gain", "low_efficiency" if both[0] < _LOW else "receive_gain",
            f"{subject}: {band.gain.dbi:g} dBi is an efficiency of only {both[0]:.0%}, so it may "
            "be the receive gain",
            "at 65%",
            f"Write the transmit gain or, if this is it, name its frequency, as in gain: {named}.",
            _at(USUAL), by_distance=True,
            ask=Question(
                "Is it the transmit gain?", answer(f"Yes: {named}", band, gain=named), usual
            ),
        )  # fmt: skip
    elif both[0] < _LOW and not is_confirmed and (is_reflector or not band.gain):
        # A panel's low gain is a doubt about its size instead.
        cure = "Check it; if it is right, give both gain and efficiency."
        ask = Question("Is it right?", _confirmed(band, antenna, both[0]), usual)
        log.doubt(band, key, "low_efficiency", low, "at 65%", cure, _at(USUAL), ask=ask)


def _confirmed(band: Band, antenna: Antenna, efficiency: float) -> Answer:
    """A gain and an efficiency that agree vouch for each other."""
    if band.gain:
        return answer("Yes", band, efficiency=f"{efficiency * 100:.4g}%")
    of_unit_gain = bulletin.efficiency_from_gain(1, band.longest_wavelength_m, antenna.area_m2)
    return answer("Yes", band, gain=f"{decibels(efficiency / of_unit_gain):.2f} dBi")


def _receive_band(band: Band, gain: dict[str, object], subject: str, log: ProblemLog) -> None:
    middle = sum(band.frequencies) / 2
    if re.search(rf"\b({FREQUENCY.remarks})\b", band.text_of("frequency").lower()):
        return
    for (low, high), uplink in _UPLINKS.items():
        if low <= middle <= high:
            moved = {"frequency": str(uplink), "wavelength": ""}
            if gain:
                moved |= {"efficiency": f"{gain['efficiency']:.2%}", "gain": ""}
            log.doubt(
                band, "frequency", "receive_band",
                f"{subject}: {low / 1000:g} to {high / 1000:g} GHz is a receive band",
                f"at {uplink}",
                Message(
                    "Give the transmit frequency and the transmit gain or, if it does transmit "
                    "there, {write:frequency} {span} transmit.", span=band.frequencies,
                ),
                gain | {"frequencies": uplink, "wavelength_m": None},
                warns=True, by_distance=True,
                ask=Question(
                    "Does it transmit there?",
                    answer("Yes", band, frequency=f"{band.frequencies} transmit"),
                    answer(f"No, at {uplink}", band, **moved),
                ),
            )  # fmt: skip


def _losses(band: Band, subject: str, log: ProblemLog) -> None:
    losses = {"radome_loss": "Check it. A study may take less: {write:radome_loss} 10 dB."}
    if band.flange_power_w is None and not band.eirp_key:
        losses["line_loss"] = (
            "Check it. If it is right, write the power that is left as {key:flange_power}."
        )
    for key, cure in losses.items():
        if (loss := getattr(band, f"{key}_db")) > _HIGH_LOSS_DB:
            log.doubt(
                band, key, "high_loss", f"{subject}: a loss of {loss:g} dB is unusually high",
                f"at {loss / 10:g} dB", Message(cure), {f"{key}_db": loss / 10}, warns=True,
                ask=Question(
                    "Is it right?",
                    _loss_kept(band, key),
                    answer(f"No, {loss / 10:g} dB", band, **{key: f"{loss / 10:g} dB"}),
                ),
            )  # fmt: skip
    if (key := band.eirp_key) and band.radome_loss_db > 0:
        outside = band.eirps_dbw[key] + band.radome_loss_db
        log.doubt(
            band, key, "eirp_and_radome",
            f"{subject}: the {key.upper()} is taken to be inside the radome", "if it is outside",
            Message(
                "Give {key:flange_power} in its place or, if it is outside, keep the {what} and "
                "remove {key:radome_loss}.", what=key.upper(),
            ),
            {"eirp_dbw": outside}, warns=True,
            ask=Question(
                "Where is it?",
                Answer("Inside: give the power at the flange instead"),
                answer("Outside", band, radome_loss=""),
            ),
        )  # fmt: skip


def _loss_kept(band: Band, key: str) -> Answer:
    if key == "radome_loss" or band.power_w is None:
        return answer("Yes, but study only 10 dB", band, **{key: "10 dB"})
    left = f"{band.power_w * band.carriers / ratio(band.line_loss_db):.6g} W"
    cleared = dict.fromkeys(("power", "carriers", "line_loss"), "")
    return answer(f"Yes: {left} at the flange", band, flange_power=left, **cleared)
