"""Figures as filings and data sheets give them. Expected values follow from the units."""

import math

import pytest

from tests.support import LEAST, antenna, band, codes, errors_of, parse, results_of, text_of

approx = pytest.approx
SITE = {"latitude": "40.76 N", "longitude": "111.89 W"}


def first_band(*bands, **more):
    return results_of(antenna(*bands, **more))["antennas"][0]["bands"][0]


@pytest.mark.parametrize(
    "typed",
    ["2.4-meter", "2.4 m dish", "2.4 (m)", "2.4 m (7.9 ft)", "2.4 meters / 7.874 Feet", "240-cm"],
)
def test_sizes(typed):
    assert parse(text_of(antenna(diameter=typed))).antennas[0].diameter_m == 2.4


@pytest.mark.parametrize(
    ("key", "typed", "field", "value"),
    [
        *[("power", each, "flange_power_w", 400) for each in ("400W TWTA", "400-watt SSPA, max")],
        ("power", "400 W (26 dBW)", "flange_power_w", 400),
        ("power", "400 W ± 10%", "flange_power_w", 440),
        ("power", "4 x 10^2 W", "flange_power_w", 400),
        *[("gain", each, "gain_dbi", 49.4) for each in ("49.2 ± 0.2 dBi", "49.2 dBi +/- .2 dB")],
        ("gain", "49.4 dBi (2 port antenna gain)", "gain_dbi", 49.4),
        ("gain", "49.4 dBi typical", "gain_dbi", 49.4),
        ("line_loss", "3.2 ± 0.2 dB", "flange_power_w", 650 / 10**0.3),  # the worse is the lower
        *[(key, "N/A", "flange_power_w", 650) for key in ("line_loss", "carriers", "eirp")],
    ],
)
def test_band_values(key, typed, field, value):
    assert first_band(band(**{key: typed}))[field] == approx(value)


@pytest.mark.parametrize(
    ("key", "typed", "value"),
    [
        *[("area", each, 1.2) for each in ("1.2 sq. meters", "1.2 square metres", "1.2 m squared")],
        *[("surface", f"14.762 {u}", 14.762) for u in ("mW/cm sq", "mW/sq. cm", "mW per cm2")],
        ("surface", "147.62 watts/square meter", 14.762),
        ("gain", "22387.2114", 43.5),
        ("efficiency", "0.653 Units", 0.653),
        ("transition", "< 1.89 mw/cm2", 1.89),
    ],
)
def test_filed_figures(key, typed, value):
    filed = parse(text_of(antenna(band(filed={key: typed})))).antennas[0].bands[0].filed
    assert getattr(filed, key).value == approx(value)


@pytest.mark.parametrize("typed", ["0", "0.0000 centimeters", "N/A (no subreflector)", "none"])
def test_no_subreflector(typed):
    assert parse(text_of(antenna(subreflector_diameter=typed))).antennas == parse(LEAST).antennas


@pytest.mark.parametrize(
    "typed",
    [
        *("5,925 – 6,425 MHz", "5.925-6.425 GHz", "5925 MHz to 6.425 GHz", "6425-5925 MHz"),
        *("5925/6425 MHz", "C-band (5925-6425 MHz)", "5925.0 6425.0 MHz"),
    ],
)
def test_a_range(typed):
    found = first_band(band(frequency=typed, gain=42))
    assert found["frequency_range_mhz"] == [5925, 6425]


@pytest.mark.parametrize(
    "gain", ["49.4 dBi @ 14.25 GHz", "49.4 at 14250", "49.4 dBi (14.25 GHz)", "49.4dBi@14.25"]
)
def test_a_range_is_studied_where_its_gain_is_given(gain):
    found = first_band(band(frequency="13.75-14.5 GHz", gain=gain))
    assert found | {"frequency_range_mhz": 0} == first_band() | {"frequency_range_mhz": 0}


@pytest.mark.parametrize(
    ("figures", "mhz"),
    [
        # With one gain the far field is the same, and η, so the near field, goes as λ².
        ({}, 13_750),
        # With one efficiency the gain, so the safe distance, grows with the frequency.
        ({"gain": None, "efficiency": 0.65}, 14_500),
    ],
)
def test_otherwise_at_its_worse_edge(figures, mhz):
    found = first_band(band(frequency="13.75-14.5 GHz", **figures))
    assert found["frequency_mhz"] == mhz
    assert found["density_mw_cm2"]["behind"] == approx(650 / (160 * math.pi))  # Ku band's 0 dBi


def test_the_lowest_limit_in_a_range_applies():
    found = first_band(band(frequency="900-1200 MHz", gain="26 dBi at 1200 MHz"))
    assert (found["frequency_mhz"], found["limit_mw_cm2"]["public"]) == (1200, approx(0.6))


@pytest.mark.parametrize(
    ("powers", "watts", "warnings"),
    [
        ({"flange_power": "400 W"}, 400, []),
        ({"eirp": "81.5 dBW"}, 10**3.21, []),  # the EIRP of SES-LIC-20180810-02193, less 49.4 dBi
        ({"eirp": "75.4 dBW", "flange_power": "400 W"}, 400, []),
        ({"eirp": "76.4 dBW", "flange_power": "400 W"}, 10**2.7, ["powers_differ"]),
        ({"power": "1 kW", "line_loss": 3, "flange_power": "400 W"}, 10**2.7, ["powers_differ"]),
        ({"power": "45.4 dBW"}, 10**4.54, ["power_or_eirp"]),
    ],
)
def test_powers(powers, watts, warnings):
    subject = antenna(band(**{"power": None} | powers))
    assert results_of(subject)["antennas"][0]["bands"][0]["flange_power_w"] == approx(watts)
    assert codes(parse(text_of(subject))) == warnings


@pytest.mark.parametrize(
    ("typed", "longitudes"),
    [
        *[(each, [-97]) for each in ("Galaxy 19 (97 W)", "97 W (Galaxy 19)", "Galaxy 19 97W")],
        *[(each, [-101]) for each in ("SES-1 @ 101° W", "SES 1 at 101 W.L.", "SES-1 101 W")],
        ("Galaxy 3C (95.05 W), Eutelsat 117 West B (116.8 W)", [-95.05, -116.8]),
        ("87 W and Galaxy 19 (97 W)", [-87, -97]),
        ("Galaxy 19 (97 W) to AMC-11 (131 W)", [-97, -131]),
        *[(each, [-55, -125]) for each in ("ALSAT (55 to 125 W)", "ALSAT 55 - 125 W")],
        ("N/A", []),
    ],
)
def test_names_beside_longitudes(typed, longitudes):
    station = parse(text_of(antenna(satellites=typed), site=SITE))
    assert list(station.antennas[0].satellites_deg) == longitudes


SMALL = {"diameter": None, "type": "panel", "width": "0.21 m", "height": "0.18 m"}


@pytest.mark.parametrize(
    ("subject", "expected"),
    [
        (antenna(satellites="ALSAT"), "satellites: 60 to 143 W"),
        *[(antenna(satellites=f"101 W ({x} 55 W)"), "neither") for x in ("and", "backup", "also")],
        (antenna(satellites="Galaxy 19 and SES-1 (101 W)"), "a name alone"),
        (antenna(satellites="101 W (ALSAT)"), "any permitted satellite"),
        (antenna(band(gain="47.5 dBi (Rx)")), "write the transmit"),
        (antenna(band(frequency="14.25 GHz (Ku) / 30 GHz")), "“14.25 GHz (Ku) / 30 GHz”"),
        (antenna(satellites="Galaxy 19"), "a name alone does not place a satellite"),
        (antenna(satellites="Intelsat 35e"), "a name alone does not place a satellite"),
        (antenna(band(frequency="Ku Band")), "frequency: 14.0-14.5 GHz"),
        (antenna(band(power="19.031 dB")), "write 19.031 dBW if it is 80 W"),
        (antenna(band(power="75.4 dBW")), "write eirp: 75.4 dBW"),
        (antenna(band(power="200 W linear")), "has “linear” after its unit"),
        (antenna(band(power="2.4 m")), "is a length"),
        (antenna(band(power="400 W (20 dBW)")), "two figures that differ"),
        (antenna(band(gain=22387.2)), "gain: 43.5 dBi"),
        (antenna(band(gain="47.6 dBi at 11.95 GHz")), "may be the receive gain"),
        (antenna(band(frequency="13.75-14.5 GHz", gain=51)), "gain: 51 dBi at 14.5 GHz"),
        (antenna(diameter="96 cm x 74 cm"), "major_axis: 96 cm and minor_axis: 74 cm"),
        (antenna(diameter="2.4 ± 0.1 m"), "which end is the worse"),
        (antenna(band(backoff="3 dB")), "the most that the amplifier can be set to give"),
        (antenna(type="lens"), "write reflector, panel, yagi, helix, patch or omni"),
        (antenna(band(frequency="1626.5 MHz", gain=8.5), **SMALL), "method does not apply"),
        (antenna(band(power=None, eirp=75, line_loss=1)), "past the line loss; remove line_loss"),
        (antenna(band(power=None, flange_power="9 W", carriers=2)), "remove carriers"),
        (antenna(band(power=None, input_power="9 W")), "did you mean flange_power?"),
    ],
)
def test_what_stays_refused_gets_its_cause_and_its_cure(subject, expected):
    (error,) = errors_of(text_of(subject, site=SITE))
    assert expected in error


FIGURES = "diameter: 2.4 m\nfrequency: 14,250 MHz\ngain: 49.4 dBi\npower: 650 W\n"


@pytest.mark.parametrize("opening", ["", "antenna:\n", "antennas:\n"])
def test_one_antenna_with_no_lists_gets_a_line_that_works(opening):
    indented = "".join(f"  {line}\n" for line in FIGURES.splitlines()) if opening else FIGURES
    (error,) = errors_of(f"applicant: A\n{opening}{indented}")
    line = error.partition("write ")[2]
    if opening == "antennas:\n":
        line = f"antennas:\n  diameter: 2.4 m\n  {line}"
    assert parse(f"applicant: A\n{line}").antennas == parse(LEAST).antennas


@pytest.mark.parametrize(
    ("typed", "degrees"),
    [("18°-09’-05.0”N", 18 + 9 / 60 + 5 / 3600), ("38o 54’ 15.12” N. Latitude", 38.9042)],
)
def test_a_latitude_as_a_filing_types_it(typed, degrees):
    site = parse(text_of(site={"latitude": typed, "longitude": "77o 2’ W. Long."})).site
    assert (site.latitude_deg, site.longitude_deg) == pytest.approx((degrees, -77 - 2 / 60))
    assert errors_of(text_of(site={"latitude": "77 N Longitude", "longitude": "77 W"}))


def test_a_dish_as_a_filing_describes_it():
    spec = antenna(type="offset dish", subreflector_diameter="N/A (prime focus offset)")
    (found,) = parse(text_of(spec)).antennas
    assert (found.type, found.feed_size_m) == ("reflector", None)


def test_a_vsat_may_be_one_station_or_many():
    (error,) = errors_of(text_of(installation="VSAT"))
    assert "installation: site" in error and "installation: subscriber" in error
