"""Figures from studies filed with the FCC. Where a filing errs, the value is its corrected one."""

import pytest

from tests.support import antenna, band, filing, results_of

approx = pytest.approx
FIGURES = (
    *("near_field_extent_m", "far_field_start_m", "surface", "feed", "ground", "near_field"),
    *("far_field", "public", "occupational"),
)
RIGHT = {
    "kpho": (68.45, 164.27, 8.842, None, 2.210, 5.305, 2.289, 248.5, 72.62),
    "wmc": (17.11, 41.07, 15.76, None, 3.940, 11.03, 4.707, 89.10, 37.76),
    "ktuu": (69.648, 167.156, 44.21, None, 11.052, 26.406, 11.311, 562.2, 251.4),
    "pacific": (11.7925, 28.302, 28.602, None, 7.1505, 18.5913, 7.881, 79.45, 35.53),
    "ktvx": (68.246, 163.791, 44.613, 971.33, 11.153, 30.292, 13.035, 591.4, 264.5),
}


def figures(results):
    first = results["antennas"][0]
    return first["bands"][0] | first["bands"][0]["density_mw_cm2"] | first["safe_distance_m"]


@pytest.mark.parametrize("name", RIGHT)
def test_the_five_filings(name):
    found = figures(filing(name).to_dict())
    right = [value and approx(value, rel=3e-4) for value in RIGHT[name]]
    assert [found[key] for key in FIGURES] == right


@pytest.mark.parametrize(
    ("name", "distances"),
    [("wmc", [29.77, 14.85, 9.86, 7.36, 5.84, 4.82, 3.10]), ("ktuu", [25.23, 5.13, 2.71])],
)
def test_clearances(name, distances):
    rows = filing(name).to_dict()["antennas"][0]["clearances"]
    assert [row["distance_m"] for row in rows] == approx(distances, abs=0.005)


def test_ktuu_s_efficiency_and_sidelobe_distances():
    (uplink,) = filing("ktuu").antennas[0].uplinks
    assert uplink.efficiency == approx(0.597, abs=0.0005)
    tiers, angles = ("public", "occupational"), (1, 5, 10)
    found = [uplink.sidelobe_distance_m(angle, tier) for tier in tiers for angle in angles]
    assert found == approx([79.41, 10.62, 4.466, 35.51, 4.750, 1.997], rel=3e-4)


def test_kpho_s_rear_level_under_today_s_envelope():
    assert figures(filing("kpho").to_dict())["behind"] == approx(0.199, abs=0.0005)


@pytest.mark.parametrize(
    ("subject", "right"),
    [
        pytest.param(
            antenna(band(power="5 W", gain=46.6), diameter="1.8 m", feed_diameter="9.1 cm"),
            {"near_field_extent_m": 38.475, "far_field_start_m": 92.34, "near_field": 0.498}
            | {"far_field": 0.213, "feed": 307.509, "surface": 0.786, "ground": 0.196}
            | {"eirp_dbw": 53.59},
            id="SES-AMD-20100407-00406",
        ),
        pytest.param(
            antenna(
                band(power="20 dBW", line_loss=0.6, gain=43.2, efficiency=0.65), diameter="1.2 m"
            ),
            {"feed_power_w": 87.10, "near_field_extent_m": 17.112, "far_field_start_m": 41.068}
            | {"near_field": 20.023, "far_field": 8.586, "ground": 7.701, "surface": 2 * 15.402},
            id="SES-LIC-20180501-00417",
        ),
        pytest.param(
            antenna(band(frequency="14200 MHz", power="2.17 W", gain=49.2)),
            {"surface": 0.192, "near_field": 0.125, "near_field_extent_m": 68.2, "public": 0},
            id="0640-EX-ST-2004",
        ),
        pytest.param(
            antenna(band(power="27.782 dBW", line_loss=0.6, gain=45), diameter="1.5 m"),
            {"far_field": 31.94},
            id="SES-LIC-20150612-00353",
        ),
    ],
)
def test_other_filings(subject, right):
    found = figures(results_of(subject))
    assert {key: found[key] for key in right} == approx(right, rel=0.003)


def test_band_edges_of_ses_lic_20140203_00030():
    edges = [
        band(frequency=frequency, gain=gain, efficiency=0.67, power="125 W")
        for frequency, gain in (("14000 MHz", 53.1), ("14500 MHz", 53.3))
    ]
    bands = results_of(antenna(*edges, diameter="3.8 m", simultaneous=False))["antennas"][0][
        "bands"
    ]
    assert [each["near_field_extent_m"] for each in bands] == approx([168.467, 174.484], rel=0.003)


def test_only_ktvx_states_every_measure():
    drafts = [name for name in RIGHT if filing(name).status == "action_required"]
    assert drafts == ["kpho", "wmc", "ktuu", "pacific"]
