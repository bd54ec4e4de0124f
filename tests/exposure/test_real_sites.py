"""Sites on which a verdict could go wrong either way.

Expected figures are from a separate implementation of the method, which scans, so its distances
may be 0.2% short; or they are worked out beside the test.
"""

import math

import numpy as np
import pytest
import shapely

from rfreport import render_html
from tests.support import (
    DECLARED,
    antenna,
    band,
    dish,
    errors_of,
    fence,
    random_site,
    results_of,
    seeded,
    study_of,
    text_of,
)

approx = pytest.approx
AT_40_N = {"latitude": "40 N", "longitude": "100 W"}


def declared(*antennas, **top):
    return results_of(*antennas, **{"mitigation": DECLARED} | top)


def keep_out(result):
    return result["antennas"][0]["keep_out_m"]["public"]


def percent(result):
    return result["places"][0]["percent_of_limit"]


def unsettled(*antennas, **top):
    study = study_of(*antennas, **{"mitigation": DECLARED} | top)
    assert study.is_draft == bool(study.open_points)
    return [each.code for each in study.open_points]


VSAT = antenna(
    band(gain=43.2, power="4 W"),
    diameter="1.2 m",
    feed_diameter="7 cm",
    center_height="1.2 m",
    min_elevation=20,
)


def test_a_fence_and_a_footpath_within_reach_of_the_feed():
    places = [{"distance": "0.9 m"}, {"distance": "2.05 m"}]
    places.append({"distance": "0.9 m", "access": "occupational"})
    study = study_of(VSAT, site=fence(0.7), places=places, mitigation=DECLARED)
    result = study.to_dict()
    feed = result["antennas"][0]["regions"]["feed"]["percent_of_limit"]["public"]
    assert (feed, keep_out(result)) == approx((41_575, 2.05), rel=1e-4)
    assert (result["fence"]["within_reach"], result["fence"]["verdict"]) == (True, "exceeds")
    assert result["fence"]["percent_of_limit"] < 100
    assert [(each["within_reach"], each["verdict"]) for each in result["places"]] == [
        *[(True, "exceeds")],
        *[(False, "complies")] * 2,
    ]
    assert study.is_draft and study.zones[2].contains(shapely.Point(0, 0).buffer(2.05))
    page = render_html(study)
    assert "met at ground level" not in page and "within arm’s reach of the public" in page
    assert declared(VSAT, site=fence(2.05))["status"] == "compliant_with_mitigation"


def test_a_surface_within_the_limit_has_no_reach():
    panel = antenna(band(gain=38, power="0.5 W"), diameter=None, width="0.6 m", height="0.6 m")
    result = results_of(panel | {"type": "panel"}, places=[{"distance": "0.4 m"}], site=fence(0.5))
    assert (keep_out(result), result["status"]) == (0, "compliant")


def test_a_dish_on_a_roof():
    high, terrace = dish(center_height="13.5 m", min_elevation=20), [{"distance": "5 m"}]
    assert unsettled(high, places=terrace) == unsettled(high) == ["roof_unclear"]
    assert unsettled(high | {"roof_height": "none"}, places=terrace) == []
    on_roof = high | {"roof_height": "12 m"}
    assert keep_out(declared(on_roof)) == approx(8.39, abs=0.005)
    assert unsettled(on_roof, places=terrace) == ["height_unclear"]
    assert unsettled(on_roof, places=[{"distance": "5 m", "height": "12 m"}]) == ["low_height"]
    assert percent(declared(on_roof, places=[{"distance": "5 m", "floor": "12 m"}])) > 1000


def test_a_place_on_the_roof_whose_height_is_from_the_roof_or_is_its_floor():
    on_roof = dish(roof_height="12 m", center_height="14 m")
    terrace = {"name": "Roof terrace", "distance": "6 m", "height": "2 m"}
    assert unsettled(on_roof, places=[terrace]) == ["height_unclear"]
    assert unsettled(on_roof, places=[terrace | {"name": "Street"}]) == ["height_unclear"]
    assert unsettled(on_roof, places=[terrace | {"floor": "0 m"}]) == []
    by_clearance = dish(center_height="14 m", clearance_height="14 m")
    assert unsettled(by_clearance, places=[terrace | {"height": "12 m"}]) == ["low_height"]


@pytest.mark.parametrize("clearance", [None, "2 m", "14 m"])
@pytest.mark.slow
def test_the_fence_stays_on_the_ground_and_the_keep_out_on_the_roof(clearance):
    on_roof = dish(center_height=None, roof_height="12 m", clearance_height=clearance)
    study = study_of(on_roof, site=fence(4) | {"fence_floor": "0 m"}, mitigation=DECLARED)
    (found,) = study.to_dict()["antennas"]
    on_ground = results_of(dish(center_height=None))["antennas"][0]
    assert found["center_height_m"] == approx(14.2)
    assert found["keep_out_m"] == approx(on_ground["keep_out_m"])
    assert found["clearances"][0] == approx(on_ground["clearances"][0])
    assert study.roof_zones and not (study.zones or study.is_draft)
    assert "are on a roof, and both limits are met at ground level" in render_html(study)


@pytest.mark.parametrize(
    ("text", "cure"),
    [
        (text_of(dish(roof_height="12 m", center_height="1.5 m")), "center_height: 13.5 m"),
        (text_of(places=[{"distance": "5 m", "floor": "38 m", "height": "2 m"}]), "height: 40 m"),
    ],
)
def test_a_height_from_the_wrong_datum_is_refused_with_the_sum(text, cure):
    (error,) = errors_of(text)
    assert error.endswith(cure)


def test_a_low_clearance_height_changes_only_the_clearances():
    low, usual = (declared(dish(clearance_height=h), site=fence(9)) for h in ("1 m", None))
    assert low["fence"]["percent_of_limit"] == approx(1145, abs=1)
    assert (keep_out(low), low["status"]) == (keep_out(usual), "action_required")
    assert low["antennas"][0]["clearances"] != usual["antennas"][0]["clearances"]


def test_a_fence_that_holds_only_at_the_assumed_center_height():
    assert unsettled(dish(center_height=None), site=fence(13)) == ["center_unclear"]
    assert declared(dish(center_height="1.4 m"), site=fence(13))["fence"]["verdict"] == "exceeds"
    assert unsettled(dish(center_height=None), site=fence(19)) == []


def test_the_storeys_below_a_balcony_count():
    subject = antenna(
        band(gain=43.2, power="8 W"), diameter="1.2 m", center_height="2 m", satellites="55 W"
    )
    flats = {"distance": "15 m", "height": "40 m"}
    assert percent(declared(subject, site=AT_40_N, places=[flats])) == approx(184, abs=1)
    top = declared(subject, site=AT_40_N, places=[flats | {"floor": "38 m"}])
    assert percent(top) == approx(81, abs=1)


SOUTH = [{"north": "-40 m", "height": "12 m"}]


@pytest.mark.parametrize(
    ("typed", "code"), [("220 to 140", "wide_sector"), ("140,220", "sector_unclear")]
)
def test_a_sector_that_can_be_read_two_ways(typed, code):
    assert unsettled(dish(azimuth=typed), site=AT_40_N, places=SOUTH) == [code]


@pytest.mark.parametrize(
    ("typed", "exceeds"),
    [
        *(("140 to 220", True), ("220 through 180 to 140", True), ("60 via 180 to 300", True)),
        *(("220 through 0 to 140", False), ("140 through 0 to 220", False), ("140.22", False)),
    ],
)
def test_a_sector_that_is_settled(typed, exceeds):
    study = study_of(dish(azimuth=typed), site=AT_40_N, places=SOUTH, mitigation=DECLARED)
    assert (study.is_draft, study.warnings) == (exceeds, ())
    assert (study.places[0].percent_of_limit == approx(1145, abs=1)) is exceeds


def test_satellites_settle_a_wide_sector():
    north = [{"north": "40 m", "height": "12 m"}]
    assert unsettled(dish(azimuth="80 to 280"), site=AT_40_N, places=north) == ["wide_sector"]
    assert (
        unsettled(dish(azimuth="80 to 280", satellites="101 W"), site=AT_40_N, places=north) == []
    )


def test_longitudes_with_no_side():
    def site(side):
        balcony = {"latitude": "39.9998", "longitude": f"99.9996{side}", "height": "12 m"}
        return {"site": {"latitude": "40", "longitude": f"100{side}"}, "places": [balcony]}

    subject = dish(azimuth="110 to 140")
    assert unsettled(subject, **site("")) == ["longitude_side"]
    assert unsettled(subject, **site(" E")) == []
    assert percent(declared(subject, **site(" W"))) == approx(1145, abs=1)


def test_a_twin_needs_room_inside_the_fence():
    site = fence(5, south=15)
    assert declared(dish(azimuth=180), site=site)["fence"]["verdict"] == "complies"
    twins = dish(azimuth=180, identical_adjacent=1)
    assert declared(twins, site=site)["fence"]["verdict"] == "exceeds"
    assert declared(twins | {"spread": "1 m"}, site=site)["fence"]["verdict"] == "complies"


@seeded(25)
def test_no_arrangement_within_the_spread_gives_more(rng):
    spec, spread = random_site(rng)[0], rng.uniform(0.5, 12)
    places = [
        {"east": f"{rng.uniform(-45, 45)} m", "north": f"{rng.uniform(-45, 45)} m"}
        | {"height": f"{rng.uniform(2, 12)} m"}
        for _ in range(6)
    ]
    bound = results_of(spec | {"identical_adjacent": 1, "spread": f"{spread} m"}, places=places)
    for _ in range(3):
        moves = spread * np.exp([2j * math.pi * rng.random() for _ in range(2)]) * [1, rng.random()]
        at = complex(float(spec["east"][:-2]), float(spec["north"][:-2])) + moves
        pair = [spec | {"east": f"{each.real} m", "north": f"{each.imag} m"} for each in at]
        for real, most in zip(
            results_of(*pair, places=places)["places"], bound["places"], strict=True
        ):
            assert real["percent_of_limit"] <= most["percent_of_limit"] * (1 + 1e-6)
            assert real["within_reach"] <= most["within_reach"]


def test_each_figure_of_a_range_takes_its_own_worse_edge():
    subject = antenna(
        band(frequency="5.85-6.725 GHz", gain=39.5, power="60 W"),
        diameter=None,
        major_axis="2.4 m",
        minor_axis="1.8 m",
    )
    (found,) = results_of(subject)["antennas"]
    assert found["regions"]["near_field"]["density_mw_cm2"] == approx(3.88, abs=0.005)
    assert found["bands"][0]["highest_power_w"]["public"] == approx(15.45, abs=0.05)
    assert found["safe_distance_m"]["public"] == approx(77.5, abs=0.05)
    assert "Safe distance, general population, at 6.725 GHz" in render_html(study_of(subject))


def test_a_gain_is_carried_to_the_edges():
    figures = band(frequency="5.85-6.725 GHz", gain="46.3 dBi at 6.175 GHz", power="400 W")
    ridge = [{"distance": "375 m", "height": "40 m"}]
    result = declared(antenna(figures, diameter="3.8 m"), places=ridge)
    assert percent(result) == approx(114, abs=0.5)
    assert result["places"][0]["sources"][0]["frequency_mhz"] == 6725
    (own,) = result["antennas"][0]["bands"]
    assert (own["frequency_mhz"], own["eirp_dbw"]) == (6175, approx(46.3 + 10 * math.log10(400)))


@seeded(30)
def test_a_range_is_never_under_either_edge(rng):
    low, size = rng.uniform(1600, 28_000), rng.uniform(0.6, 5)
    high, efficiency = low * rng.uniform(1.01, 1.15), rng.uniform(0.5, 0.7)
    gain = 10 * math.log10(efficiency * (math.pi * size * low / 299.792458) ** 2)
    figures = rng.choice([{"gain": gain}, {"gain": None, "efficiency": efficiency}])
    figures |= rng.choice([{"power": f"{10 ** rng.uniform(0, 3)} W"}, {"power": None, "eirp": 60}])
    places = [{"distance": f"{10 ** rng.uniform(0, 3)} m", "height": "30 m"} for _ in range(4)]

    def hazards(frequency):
        subject = antenna(band(frequency=f"{frequency} MHz", **figures), diameter=f"{size} m")
        result = results_of(subject, places=places)
        (found,) = result["antennas"]
        return [
            *(each["density_mw_cm2"] or 0 for each in found["regions"].values()),
            *(*found["safe_distance_m"].values(), *found["keep_out_m"].values()),
            *(each["percent_of_limit"] for each in result["places"]),
            -found["bands"][0]["highest_power_w"]["public"],
        ]

    for both, *edges in zip(*map(hazards, (f"{low}-{high}", low, high)), strict=True):
        assert both >= max(edges) - 1e-6 * abs(both)


def test_a_receive_gain_that_decides_a_place():
    def subject(**figures):
        return dish(band(frequency="6.175 GHz", power="40 W", **figures), min_elevation=None)

    sidewalk = [{"distance": "10 m"}]
    assert percent(declared(subject(gain=38), places=sidewalk)) == approx(92, abs=1)
    assert unsettled(subject(gain=38), places=sidewalk) == ["receive_gain"]
    usual = declared(subject(gain=None, efficiency=0.65), places=sidewalk)
    assert percent(usual) == approx(230, abs=1)


@pytest.mark.parametrize(
    ("figures", "codes"),
    [
        ({"gain": 47.6}, ["receive_gain"]),
        ({"gain": 47.6, "efficiency": 0.65, "power": "200 W"}, ["efficiency_unclear"]),
        ({"gain": "47.6 dBi at 14.25 GHz"}, []),
        ({"gain": 47.6, "efficiency": 0.45}, []),
    ],
)
def test_a_receive_gain_that_only_shortens_the_safe_distance(figures, codes):
    assert unsettled(dish(band(**{"power": "20 W"} | figures))) == codes


def test_a_study_a_little_under_its_application():
    def subject(watts, asked="2 W"):
        return antenna(
            band(gain=41.5, power=None, flange_power=watts),
            type="panel",
            diameter=None,
            width="0.8 m",
            height="0.8 m",
            schedule_b={"input_power": asked},
        )

    assert unsettled(subject("1.6 W"), mitigation={}) == ["study_below_form"]
    assert len(results_of(subject("2 W"))["missing_measures"]) == 3
    assert unsettled(subject("1.6 W")) == []
    # At 1.6 W the surface is exactly at the limit, and 1.599 W rounds to that.
    assert unsettled(subject("1.5996 W", "1.6 W"), mitigation={}) == []


def test_a_public_place_inside_the_fence():
    study = study_of(dish(), site=fence(40), places=[{"east": "30 m"}], mitigation=DECLARED)
    assert [each.code for each in study.warnings] == ["public_inside"] and not study.is_draft


def test_five_trucks_do_not_fail_a_place_far_behind_them():
    row = [
        dish(band(gain=49.2, power="400 W"), center_height="3.5 m", min_elevation=30)
        | {"azimuth": 180, "east": f"{east} m"}
        for east in range(-20, 21, 10)
    ]
    result = declared(*row, places=[{"north": "150 m"}])
    assert percent(result) == approx(0.074, abs=0.0005)
    assert result["combined"]["keep_out_m"]["public"] == approx(5.57, rel=0.003)
    assert result["status"] == "compliant_with_mitigation"


@pytest.mark.parametrize("datum", ["WGS 84", "(WGS84)", "NAD83", "NAD 83 (2011)"])
def test_a_datum_beside_a_coordinate(datum):
    site = study_of(
        site={"latitude": f"40 45 N {datum}", "longitude": f"{datum} 100 W"}
    ).station.site
    assert (site.latitude_deg, site.longitude_deg) == (40.75, -100)


def test_nad27_is_refused_with_advice():
    (error,) = errors_of(text_of(site=AT_40_N | {"latitude": "40 45 N (NAD-27)"}))
    assert "convert it" in error
