"""Impossible and doubtful stations."""

import pytest

from tests.support import antenna, band, codes, errors_of, parse, text_of

SITE = {"latitude": "40 N", "longitude": "111 W"}
PANEL = {"diameter": None, "type": "panel", "width": "2.4 m", "height": "2 m"}


@pytest.mark.parametrize(
    ("subject", "expected"),
    [
        # SES-LIC-20150612-00353: a wavelength ten times c/f.
        (
            antenna(band(wavelength="0.21038 m", power="27.782 dBW", gain=45), diameter="1.5 m"),
            "wavelength: 0.21038 m is the wavelength of 1.43 GHz",
        ),
        # SES-LIC-20170928-01071: a C-band wavelength at 30 GHz.
        (antenna(band(frequency="30 GHz", wavelength="0.0467 m")), "wavelength of 6.42 GHz"),
        # SES-LIC-20130530-00459: a spectral density, entered as watts.
        (
            antenna(band(frequency="6200 MHz", power="-15.5 W", gain=46.2), diameter="4.5 m"),
            "negative",
        ),
        (antenna(band(power="-15.5 dBW/4kHz")), "spectral density"),
        # (π × 2.4 / 0.021038)² is 51.09 dBi.
        (antenna(band(gain=51.2)), "at most 51.0 dBi"),
        (antenna(band(gain=51.2, efficiency=0.6)), "at most 51.0 dBi"),
        (antenna(band(frequency="120 MHz", gain=3)), "smaller than one wavelength"),
        (antenna(band(gain=None)), "gain: is missing"),
        (antenna(feed_diameter="9.1 m"), "larger than the 2.4 m dish"),
        (antenna(diameter=None), "diameter: is missing"),
        (antenna(height="3 m"), "the height above the ground is center_height"),
        (antenna(diameter=None, major_axis="3 m"), "minor_axis: is missing"),
        (antenna(diameter=None, major_axis="2 m", minor_axis="3 m"), "swap"),
        (antenna(**PANEL, feed_diameter="5 cm"), "a panel has no feed"),
        (antenna(satellites=["101 W"]), "add latitude and longitude"),
        (antenna(min_elevation=0), "out of range"),
    ],
)
def test_refusals(subject, expected):
    (error,) = errors_of(text_of(subject))
    assert expected in error


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (text_of(antenna(satellites=["101 E"]), site=SITE), "below the horizon"),
        (text_of(antenna(satellites=["50 W"], min_elevation=20), site=SITE), "below min_elevation"),
        (text_of(site={"latitude": "40 N"}), "longitude: is missing"),
        (text_of(antenna(name="A"), antenna(name="a")), "two antennas"),
        (
            text_of(antenna(name="Roof dish"), places=[{"distance": "5 m", "antenna": "Roof"}]),
            "no antenna is called “Roof”; did you mean “Roof dish”?",
        ),
    ],
)
def test_impossible_geometry(text, expected):
    (error,) = errors_of(text)
    assert expected in error


@pytest.mark.parametrize(
    ("subject", "expected"),
    [
        (antenna(band(wavelength="0.0214 m", gain=49)), []),
        (antenna(band(gain=44)), ["low_efficiency"]),
        (antenna(band(frequency="400 MHz", gain=18), type="dish"), ["small_aperture"]),
        (antenna(band(frequency="3.95 GHz", gain=38)), ["receive_band"]),
        (antenna(band(frequency="11.95 GHz", gain=47.5)), ["receive_band"]),
        (antenna(band(frequency="19.7 GHz", gain=52)), ["receive_band"]),
        (antenna(band(line_loss=11)), ["high_loss"]),
        (antenna(band(efficiency=0.66)), []),
        (antenna(band(efficiency=0.6)), ["efficiency_mismatch"]),
        (antenna(min_elevation=5), []),
        (antenna(min_elevation=4.9), ["low_elevation"]),
        (antenna(center_height="1 m"), ["low_center"]),
    ],
)
def test_warnings(subject, expected):
    assert codes(parse(text_of(subject))) == expected
