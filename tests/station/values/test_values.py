"""Values as people write them. Expected values follow from the units' definitions."""

import datetime

import pytest

from tests.support import LEAST, codes, errors_of, parse

approx = pytest.approx


def with_band(key, value):
    lines = [line for line in LEAST.splitlines() if not line.strip(" -").startswith(f"{key}:")]
    if key == "frequency":
        return "\n".join([*lines[:4], f"      - frequency: {value}", *lines[4:]])
    return "\n".join([*lines, f"        {key}: {value}"])


@pytest.mark.parametrize(
    ("typed", "meters"),
    [
        *[(each, 2.4) for each in ("2.4m", "2.4 Meters", "2.4 M", "240 cm", "2400 mm", "2,4 m")],
        *[(each, 2.4) for each in ("2.4\u00a0m", "“2.4 m”", "2,400 m", "2,400 mm", "2.4 metres")],
        ("7.874 ft", 7.874 * 0.3048),
        ("8'", 2.4384),
        *[(each, 2.3876) for each in ("7' 10\"", "7’ 10”", "7'-10\"", "7 ft 10 in", "7′10″")],
        ('94.25"', 94.25 * 0.0254),
    ],
)
def test_lengths(typed, meters):
    station = parse(LEAST.replace("2.4 m", typed))
    assert station.antennas[0].diameter_m == approx(meters, rel=1e-12)
    assert codes(station) == []


@pytest.mark.parametrize(
    ("key", "typed", "field", "value"),
    [
        ("frequency", "14.250 Ghz", "frequency_mhz", 14250),
        ("frequency", "1.425e10 Hz", "frequency_mhz", 14250),
        ("frequency", "14,250 MHz", "frequency_mhz", 14250),
        ("frequency", "14,250 GHz", "frequency_mhz", 14250),
        ("frequency", "14 250 MHz", "frequency_mhz", 14250),
        ("frequency", "14,250.0 MHz", "frequency_mhz", 14250),
        ("frequency", "14.250,0 MHz", "frequency_mhz", 14250),
        ("efficiency", ".68", "efficiency", 0.68),
        ("efficiency", "68%", "efficiency", 0.68),
        ("efficiency", "68", "efficiency", 0.68),
        ("efficiency", "0,680", "efficiency", 0.68),
        ("duty_cycle", "1", "duty_cycle", 1),
        ("duty_cycle", "1 %", "duty_cycle", 0.01),
        ("power", "1 KW", "power_w", 1000),
        ("power", "100 watts", "power_w", 100),
        ("power", "500 mW", "power_w", 0.5),
        ("power", "57 dBm", "power_w", 501.18723),
        ("power", "−10 dBW", "power_w", 0.1),
        ("gain", "47.05 dBd", "gain_dbi", 49.2),
        ("gain", "49.4", "gain_dbi", 49.4),
        ("line_loss", "1,100 dB", "line_loss_db", 1.1),
        ("carriers", "010", "carriers", 10),
    ],
)
def test_band_values(key, typed, field, value):
    station = parse(with_band(key, typed))
    (found,) = station.antennas[0].bands
    named = {"frequency_mhz": found.frequencies.low_mhz, "gain_dbi": found.gain.dbi}
    assert (named[field] if field in named else getattr(found, field)) == approx(value)
    assert codes(station) == []


def test_a_comma_with_two_possible_readings_is_thousands_with_a_warning():
    station = parse(with_band("power", "1,250 W"))
    assert station.antennas[0].bands[0].power_w == 1250
    assert codes(station) == ["ambiguous_comma"]


@pytest.mark.parametrize("typed", ["10°", "10º", "10 deg", "10 Degrees", "10"])
def test_angles(typed):
    assert parse(LEAST + f"    min_elevation: {typed}").antennas[0].min_elevation_deg == 10


@pytest.mark.parametrize("typed", ["4.55 mw/cm²", "4.55 mW/cm2", "45.5 W/m^2", "4.55 mW/cm**2"])
def test_a_filed_level_keeps_its_precision(typed):
    filed = parse(with_band("filed", f"{{near_field: {typed}}}")).antennas[0].bands[0].filed
    assert (filed.near_field.value, filed.near_field.last_digit) == approx((4.55, 0.01))


@pytest.mark.parametrize(
    ("key", "typed", "cure"),
    [
        ("power", "650", "needs a unit; write it like 650 W"),
        ("power", "500 MW", "write mW"),
        ("power", "28 dB", "dBW or dBm"),
        ("power", "2 x 250 W", "carriers"),
        ("power", "10² W", "unit"),
        ("power", "0 W", "out of range"),
        ("power", "101 kW", "100 kW"),
        ("power", "1e999 dBW", "out of range"),
        ("power", "1,2,3 W", "not a number"),
        ("frequency", "14250", "needs a unit"),
        ("frequency", "14.0-14.5", "needs a unit"),
        ("frequency", "14.25 MHz", "100 MHz to 300 GHz"),
        ("frequency", "301 GHz", "100 MHz to 300 GHz"),
        ("line_loss", "-1.1 dB", "remove the minus sign"),
        ("radome_loss", "−0.5", "remove the minus sign"),
        ("gain", ".nan", "not a number"),
        ("gain", ".inf", "not a number"),
        ("gain", "87096", "not as a ratio"),
        ("efficiency", "120 %", "out of range"),
        ("carriers", "1.5", "whole number"),
        ("carriers", "0", "whole number"),
    ],
)
def test_a_refusal_quotes_the_value_and_gives_the_cure(key, typed, cure):
    (error,) = errors_of(with_band(key, typed))
    assert f": {key}: “{typed}”" in error
    assert cure in error


def site(latitude, longitude):
    return f"{LEAST}site:\n  latitude: {latitude}\n  longitude: {longitude}\n"


@pytest.mark.parametrize(
    "typed",
    [
        *("40.760833", "40 45 39 N", "40°45'39\"N", "40:45:39 N", "40-45-39.0 N", "40:45:39"),
        *("N 40° 45.65'", "40° 45′ 39″ North", "40,760833"),
    ],
)
def test_latitudes(typed):
    assert parse(site(typed, "111 W")).site.latitude_deg == approx(40 + 45 / 60 + 39 / 3600)


@pytest.mark.parametrize("typed", ["111.89W", "-111.89", "−111.89", "-111.89 W", "248.11 E"])
def test_longitudes(typed):
    station = parse(site("40", typed))
    assert station.site.longitude_deg == approx(-111.89)
    assert codes(station) == []


def test_a_sign_applies_to_the_minutes_of_a_zero_degree():
    assert parse(site("-0 30 0", "10 E")).site.latitude_deg == -0.5


@pytest.mark.parametrize(
    ("latitude", "longitude", "expected"),
    [("40", "111.89", ["longitude_side"]), ("40", "111.89 E", []), ("13.4", "144.8", [])],
)
def test_an_unsigned_longitude_that_lands_in_asia(latitude, longitude, expected):
    assert codes(parse(site(latitude, longitude))) == expected


@pytest.mark.parametrize("typed", ["91", "40 61 0 N", "40 W", "-40 N", "40.5 30", "north"])
def test_bad_latitudes(typed):
    (error,) = errors_of(site(typed, "111 W"))
    assert error.startswith("s.yaml:9: latitude: ")


@pytest.mark.parametrize(
    ("typed", "day"),
    [
        *[(each, (2026, 12, 20)) for each in ("2026-12-20", "December 20, 2026", "12/20/2026")],
        *[(each, (2026, 12, 20)) for each in ("Dec. 20, 2026", "20 December 2026", "20-Dec-2026")],
        ("05-01-2014", (2014, 5, 1)),
    ],
)
def test_dates(typed, day):
    assert parse(f"{LEAST}date: {typed}").date == datetime.date(*day)


@pytest.mark.parametrize("typed", ["20/12/2026", "12/20/26", "01.02.2026", "2026-02-30", "soon"])
def test_unsafe_dates(typed):
    assert "month first" in errors_of(f"{LEAST}date: {typed}")[0]


@pytest.mark.parametrize(
    "typed", ["../x", "/etc/x", "a\\b", "..", "C:x", "NUL", ".hidden", "x" * 101]
)
def test_an_id_cannot_leave_the_output_folder(typed):
    assert "cannot name a file" in errors_of(f"{LEAST}id: '{typed}'")[0]


def test_a_list_on_one_line():
    text = site("40 N", "111 W").replace(
        "2.4 m", "2.4 m\n    elevations: 5,10\n    satellites: 101,5 W, 87W"
    )
    (antenna,) = parse(text).antennas
    assert (antenna.elevations_deg, antenna.satellites_deg) == ((5, 10), (-101.5, -87))
