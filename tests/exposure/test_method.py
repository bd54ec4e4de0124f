"""The method's rules. Each expected value is worked out here, from the rule and not the code."""

import math

import pytest

from tests.support import DECLARED, MEASURES, antenna, band, results_of, study_of

approx = pytest.approx
WAVELENGTH = 299_792_458 / 14.25e9
AREA = math.pi * 1.2**2
GAIN = 10**4.94
NEAR = 4 * (GAIN * WAVELENGTH**2 / (4 * math.pi * AREA)) * 650 / AREA / 10
EXTENT, START = 2.4**2 / (4 * WAVELENGTH), 0.6 * 2.4**2 / WAVELENGTH
PANEL = {"diameter": None, "type": "panel", "width": "0.8 m", "height": "0.2 m"}


def first(*antennas, **top):
    return results_of(*antennas, **top)["antennas"][0]


def levels(subject):
    return first(subject)["bands"][0]["density_mw_cm2"]


def test_a_small_dish_s_envelope_starts_outside_its_main_lobe():
    angle, start = 100 * WAVELENGTH / 1.2, 0.6 * 1.2**2 / WAVELENGTH
    expected = 650 * 10**3.2 * angle**-2.5 / (4 * math.pi * start**2) / 10
    assert levels(antenna(band(gain=43), diameter="1.2 m"))["far_field_off_axis"] == approx(
        expected
    )


@pytest.mark.parametrize(
    ("shape", "area"),
    [({"major_axis": "0.8 m", "minor_axis": "0.2 m"}, math.pi * 0.04), (PANEL, 0.16)],
)
def test_other_shapes_use_their_true_area_and_largest_dimension(shape, area):
    result = first(
        antenna(band(gain=None, efficiency=0.5, power="4 W"), **shape | {"diameter": None})
    )
    (found,) = result["bands"]
    assert found["density_mw_cm2"]["near_field"] == approx(4 * 0.5 * 4 / area / 10)
    assert found["gain_dbi"] == approx(10 * math.log10(4 * math.pi * 0.5 * area / WAVELENGTH**2))
    assert found["far_field_start_m"] == approx(0.6 * 0.64 / WAVELENGTH)
    assert ("feed" in result["regions"]) == (shape != PANEL)


@pytest.mark.parametrize(
    ("in_band", "in_antenna", "factor", "spared"),
    [
        ({"radome_loss": 3}, {}, 10**-0.3, ("feed", "surface")),
        ({}, {"identical_adjacent": 2}, 3, ("feed", "surface")),
        ({"duty_cycle": "25%"}, {}, 0.25, ()),
        ({"carriers": 2, "line_loss": 1}, {}, 2 * 10**-0.1, ()),
    ],
)
def test_what_scales_which_region(in_band, in_antenna, factor, spared):
    plain = levels(antenna(feed_diameter="10 cm"))
    expected = {key: level * (1 if key in spared else factor) for key, level in plain.items()}
    assert levels(antenna(band(**in_band), feed_diameter="10 cm", **in_antenna)) == approx(expected)


def test_eirp_is_at_full_duty():
    (found,) = first(antenna(band(power="100 W", duty_cycle="10%")))["bands"]
    assert (found["eirp_dbw"], found["feed_power_w"]) == approx((69.4, 10))


def test_a_mismatch_gives_the_level_at_the_implied_efficiency():
    (warning,) = results_of(antenna(band(efficiency=0.5)))["warnings"]
    assert f"{NEAR:.5g} mW/cm²" in warning["message"]


def test_of_two_crossings_the_outer_counts():
    # Equation 17 ends at 0.99 mW/cm², and equation 18 starts 2.8 % higher.
    power = 650 * 0.99 * 2.4 / NEAR
    found = first(antenna(band(power=f"{power} W")))["safe_distance_m"]["public"]
    assert found == approx(math.sqrt(power * GAIN / (4 * math.pi * 10)))
    assert found > START


def test_an_ellipse_s_safe_distance_can_be_the_start_of_the_far_field():
    # S_nf is 3.06 mW/cm², so the transition ends at 1.27; the far field starts at 0.33.
    oval = {"diameter": None, "major_axis": "2 m", "minor_axis": "0.5 m"}
    found = first(antenna(band(gain=None, efficiency=0.6, power="10 W"), **oval))
    assert found["safe_distance_m"] == approx({"public": 0.6 * 4 / WAVELENGTH, "occupational": 0})


@pytest.mark.parametrize(("simultaneous", "total"), [(True, 1000), (False, 650)])
def test_bands_add_or_the_worst_counts(simultaneous, total):
    found = first(antenna(band(), band(power="350 W"), simultaneous=simultaneous))
    assert found["regions"]["near_field"]["percent_of_limit"]["public"] == approx(
        NEAR * total / 6.5
    )
    assert found["safe_distance_m"]["public"] == approx(math.sqrt(total * GAIN / (40 * math.pi)))


def test_each_band_counts_against_its_own_limit():
    uhf = band(frequency="750 MHz", gain=None, efficiency=0.5, power="10 W")
    found = first(antenna(uhf, band(power="10 W")))["regions"]["ground"]["percent_of_limit"]
    assert found["public"] == approx(100 / AREA * (1 / 0.5 + 1 / 1))


def spherical_look_angle(latitude, east_of_site):
    """The textbook formulas for a spherical earth, which hold to about 0.05°."""
    phi, delta = math.radians(latitude), math.radians(east_of_site)
    cosine = math.cos(phi) * math.cos(delta)
    elevation = math.atan2(cosine - 6378.137 / 42_164.17, math.sqrt(1 - cosine**2))
    azimuth = math.atan2(math.sin(delta), -math.sin(phi) * math.cos(delta))
    return math.degrees(azimuth) % 360, math.degrees(elevation)


@pytest.mark.parametrize(
    ("latitude", "longitude", "slot"),
    [
        (40.76, -111.89, -101),
        (61.2, -149.9, -101),
        (-14.3, -170.7, 172),
        (0, -80, -30),
        (30, -90, -90),
    ],
)
def test_look_angles(latitude, longitude, slot):
    site = {"latitude": latitude, "longitude": longitude}
    found = first(antenna(satellites=[f"{slot:+}"]), site=site)
    (angle,) = found["look_angles"]
    expected = spherical_look_angle(latitude, slot - longitude)
    assert (angle["azimuth_deg"], angle["elevation_deg"]) == approx(expected, abs=0.06)
    assert found["min_elevation_deg"] == angle["elevation_deg"]


@pytest.mark.parametrize(
    ("distance", "height", "rule", "level"),
    [
        (20, 4, "off_axis", NEAR / 100),  # 3.47 m from the axis, which is under 1.59 D
        (40, 4, "off_axis", NEAR * (2.4 / (2 * math.pi * 40 * math.sin(math.radians(10)))) ** 2),
        (10, 4, "in_beam", NEAR),  # 10 sin 10° is 1.74 m from the axis
        (60, 86, "in_beam", NEAR * EXTENT / 100),  # above the lowest beam; the feet are 100 m off
        (0, 2, "ground", 650 / AREA / 10),
        (0, 1, "rear", 650 / (4 * math.pi * 3**2) / 10),  # 0 dBi, 3 m below the center
        (200, 4, "far_field", 650 * 10**0.7 / (4 * math.pi * 200**2) / 10),  # 7 dBi at 10°
        (160, 126, "far_field", 650 * GAIN / (4 * math.pi * 200**2) / 10),
    ],
)
def test_the_rule_at_a_place(distance, height, rule, level):
    place = {
        "distance": f"{distance} m",
        "floor": f"{max(height - 2, 0)} m",
        "height": f"{height} m",
    }
    (found,) = results_of(antenna(center_height="4 m", min_elevation=10), places=[place])["places"]
    assert (found["sources"][0]["rule"], found["density_mw_cm2"]) == (rule, approx(level))


def test_an_elongated_aperture_s_main_lobe_is_as_wide_as_its_shorter_side_makes_it():
    # 100λ/0.8 m is 2.6°, but 100λ/0.2 m is 10.5°, so a place 8° off the axis gets the full gain.
    subject = antenna(band(gain=34, power="40 W"), **PANEL, center_height="2 m", min_elevation=8)
    (found,) = results_of(subject, places=[{"distance": "25 m"}])["places"]
    assert found["density_mw_cm2"] == approx(40 * 10**3.4 / (4 * math.pi * 625) / 10)


def test_a_place_sums_all_antennas_unless_it_names_one():
    # 40 m out a head is 3.69 m from the axis, and takes a hundredth of the near field.
    places = [{"distance": "40 m"}, {"distance": "40 m", "antenna": "b"}]
    found = results_of(antenna(name="A"), antenna(name="B"), places=places)["places"]
    assert [each["percent_of_limit"] for each in found] == approx([2 * NEAR, NEAR])


def test_the_keep_out_is_usually_the_clearance():
    clearance = 2.4 / math.sin(math.radians(5)) + (2 - 2.2) / math.tan(math.radians(5))
    assert first()["keep_out_m"] == approx({"public": clearance, "occupational": clearance})


def test_the_keep_out_is_longer_when_even_a_hundredth_exceeds():
    # A hundredth of the near field is 1.5 mW/cm². The edge level falls to 1 at this offset.
    offset = 2.4 / (2 * math.pi) * math.sqrt(NEAR * 2500 / 650)
    found = first(antenna(band(power="2500 W"), center_height="2 m", min_elevation=10))
    assert found["keep_out_m"]["public"] == approx(offset / math.sin(math.radians(10)))


def test_beside_the_beam_the_envelope_counts_where_it_is_above_the_edge_level():
    # At 10 % efficiency the edge level is low. 8° off the axis the envelope is 32 − 25 log 8.
    subject = antenna(band(gain=None, efficiency=0.1), center_height="2 m", min_elevation=8)
    (found,) = results_of(subject, places=[{"distance": "150 m"}])["places"]
    edge = 0.4 * 650 / AREA / 10 * (2.4 / (2 * math.pi * 150 * math.sin(math.radians(8)))) ** 2
    envelope = 650 * 10**3.2 * 8**-2.5 / (40 * math.pi * 150**2)
    assert found["density_mw_cm2"] == approx(envelope) and envelope > edge


def test_the_cures_for_a_place():
    place = {"distance": "10 m", "height": "4 m"}
    (found,) = results_of(antenna(center_height="4 m"), places=[place])["places"]
    assert found["cure"]["powers"][0]["power_w"] == approx(650 / NEAR)
    assert found["cure"]["min_elevation_deg"] == approx(math.degrees(math.asin(2.4 / 10)))


def test_no_elevation_cures_a_place_within_a_diameter():
    assert (
        results_of(places=[{"distance": "2 m"}])["places"][0]["cure"]["min_elevation_deg"] is None
    )


@pytest.mark.parametrize(
    ("watts", "needed"),
    [
        # 4P/A is 2.5 mW/cm² a watt, and the beam is half of that.
        (0.3, ()),
        (0.6, MEASURES[:3]),
        (1.5, (*MEASURES[:3], "clear_beam_path")),
        (3, MEASURES),
    ],
)
def test_the_measures_that_levels_call_for(watts, needed):
    subject = antenna(band(gain=None, efficiency=0.5, power=f"{watts} W"), **PANEL)
    study = study_of(subject)
    assert study.missing_measures == needed
    assert study.status == ("action_required" if needed else "compliant")
    declared = study_of(subject, mitigation=DECLARED).status
    assert declared == ("compliant_with_mitigation" if needed else "compliant")


def test_a_feed_of_unknown_size_exceeds_at_any_power():
    result = results_of(antenna(band(power="1 mW")))
    assert result["antennas"][0]["regions"]["feed"] == {
        "density_mw_cm2": None,
        "percent_of_limit": {"public": None, "occupational": None},
        "verdict": {"public": "exceeds", "occupational": "exceeds"},
        "category": 4,
    }
    assert result["missing_measures"] == list(MEASURES[:4])


def test_no_declaration_outweighs_a_place_over_its_limit():
    result = results_of(mitigation=DECLARED, places=[{"distance": "5 m"}])
    assert (result["status"], result["missing_measures"]) == ("action_required", [])


def test_antennas_within_the_public_limit_can_add_up_to_need_measures():
    quiet = antenna(band(gain=None, efficiency=0.5, power="0.35 W"), **PANEL)  # 0.44 mW/cm² each
    study = study_of(quiet, quiet, quiet, places=[{"distance": "2 m", "access": "occupational"}])
    assert (study.places[0].verdict, study.missing_measures) == (
        "complies",
        (*MEASURES[:3], "clear_beam_path"),
    )
