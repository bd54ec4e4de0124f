"""The audit. Filed figures are model-transcribed from the filing that each case names."""

from pathlib import Path

import pytest

from rfreport.review.audit import audit
from tests.support import antenna, band, filing, study_of, text_of

approx = pytest.approx
HALF, EARLY = "2P/A in place of 4P/A", "far field begun at ηD²/λ"
# Each figure that differs, with its cause and whether a verdict changes.
WRONG = {
    "kpho": {
        "near_field": ("unknown", True),
        "far_field": ("unknown", False),
        "near_field_off_axis": ("unknown", False),
        "behind": ("unknown", False),
    },
    "wmc": dict.fromkeys(
        ("near_field", "far_field", "safe_distance_public", "safe_distance_occupational"),
        ("the figure is missing", True),
    ),
    "ktuu": {},
    "pacific": {
        "far_field_start": (EARLY, False),
        "surface": (HALF, False),
        "far_field": (EARLY, False),
    },
    "ktvx": {"feed": (HALF, False), "surface": (HALF, False)},
}


@pytest.mark.parametrize("name", WRONG)
def test_the_audit_reports_every_wrong_figure_and_no_other(name):
    wrong = [each for each in audit(filing(name)) if not each.agrees]
    assert {each.figure: (each.cause, each.changes_verdict) for each in wrong} == WRONG[name]
    assert all(each.understates for each in wrong if each.figure != "far_field_start")


def audited(key, printed, diameter="2.4 m", **inputs):
    (comparison,) = audit(
        study_of(antenna(band(**inputs, filed={key: printed}), diameter=diameter))
    )
    return comparison


# SES-LIC-20120917-00825, with its inputs inferred.
SHORT = {"diameter": "1.8 m", "wavelength": "0.021 m", "power": "200 W", "gain": 46.6}
SHORT |= {"efficiency": 0.6}
EXPERIMENTAL = {"frequency": "14200 MHz", "power": "2.17 W", "gain": 49.2}  # 0640-EX-ST-2004


@pytest.mark.parametrize(
    ("key", "printed", "inputs", "cause"),
    [
        ("near_field_extent", "21.70 m", EXPERIMENTAL, "a stray π"),
        ("surface", "1.92 mW/cm2", EXPERIMENTAL, "W/m² taken for mW/cm²"),
        # SES-LIC-20150612-00353
        (
            "far_field",
            "3193.637 mW/cm2",
            {"diameter": "1.5 m", "power": "27.782 dBW", "line_loss": 0.6, "gain": 45},
            "wavelength out by a factor of ten",
        ),
        # 2 × 2.4² / 0.021038
        ("far_field_start", "547.6 m", {}, "far field begun at 2D²/λ"),
        # 0.1 × 100 W / 4π(2 m)²
        ("behind", "0.0199 mW/cm2", {"power": "100 W"}, "−10 dBi behind the dish"),
        # Over π it would round to 0, but a zero explains nothing.
        ("surface", "0 mW/cm2", {"power": "12 W"}, "the figure is missing"),
        ("near_field_off_axis", "0 mW/cm2", {}, "the figure is missing"),
        ("surface", "7.859 mW/cm2", SHORT, "P/A in place of 4P/A"),
        ("near_field", "1.89 mW/cm2", SHORT, "a decimal point ten times too low"),
        ("ground", "0.0786 mW/cm2", SHORT, "P/A over 100, as if 20 dB off the axis"),
        # SES-LIC-20180501-00417
        (
            "far_field_off_axis",
            "0.086 mW/cm2",
            {"diameter": "1.2 m", "power": "20 dBW", "line_loss": 0.6, "gain": 43.2},
            "the on-axis level over 100, though the 20 dB rule ends at the far field",
        ),
        ("far_field_start", "17280 cm", {}, "λ rounded to 2 cm"),  # SES-MOD-20000630-01066
        # 16 × 0.6 × 10 W / π(0.3 m)² is 33.95 mW/cm².
        (
            "near_field_off_axis",
            "0.3395 mW/cm2",
            {"diameter": "0.3 m", "power": "10 W", "gain": None, "efficiency": 0.6},
            "the 20 dB rule, which fits only a large dish",
        ),
        ("surface", "-3.2 mW/cm2", {}, "unknown"),
        ("feed", "500 mW/cm2", {}, "unknown"),
        # With ten times the wavelength, 100λ/D is 312°. 2 × 650 W / 4.5239 m² is 28.74 mW/cm².
        ("surface", "28.74 mW/cm2", {"frequency": "400 MHz", "gain": 18}, HALF),
    ],
)
def test_causes(key, printed, inputs, cause):
    comparison = audited(key, printed, **inputs)
    assert (comparison.agrees, comparison.cause) == (False, cause)


@pytest.mark.parametrize(
    ("printed", "agrees"),
    [("57.75", True), ("57.77", False), ("57", True), ("57.0", False), ("58", False)],
)
def test_agreement_is_within_half_a_percent_or_half_a_digit(printed, agrees):
    # 4 × 650 W / 4.5239 m² is 57.473 mW/cm², and 0.5 % of that is 0.287.
    assert audited("surface", f"{printed} mW/cm2").agrees is agrees


@pytest.mark.parametrize(
    ("printed", "agrees"),
    [("88.90", False), ("89.26", True), ("89.24", False), ("89", True), ("89.0", False)],
)
def test_decibels_agree_within_a_twentieth_of_one(printed, agrees):
    # 10 log 447 + 62.8 is 89.303 dBW.
    filed = band(frequency="28 GHz", gain=62.8, power="447 W", filed={"eirp": f"{printed} dBW"})
    (found,) = audit(study_of(antenna(filed, diameter="6.3 m")))
    assert (found.agrees, found.difference_db) == (
        agrees,
        approx(float(printed) - 89.303, abs=1e-3),
    )
    assert found.difference_percent == approx((10 ** (found.difference_db / 10) - 1) * 100)


def test_p_over_a_at_the_feed_of_ses_lic_20120917_00825():
    figures = band(power="200 W", gain=46.6, filed={"feed": "4386 mW/cm2"})
    (found,) = audit(study_of(antenna(figures, diameter="1.8 m", feed_diameter="3 in")))
    assert found.cause == "P/A in place of 4P/A"


TYPED_AS_PRINTED = {
    "SES-LIC-INTR2009-07567": (
        {"diameter": "4.6 meters / 15.093 Feet", "subreflector_diameter": "22 centimeters"},
        {"wavelength": "0.0211 meters", "power": "28.189 dBW", "line_loss": "0.6 dB"}
        | {"gain": "54.4 dBi (2 port antenna gain)", "efficiency": "0.698"},
        {"near_field": "9.645 mW/cm sq", "feed_power": "573.97 Watts", "gain": "2.773E+05"},
    ),
    "SES-MOD-20110214-00152": (
        {"diameter": "1.5 meters / 4.9215 Feet", "subreflector_diameter": "0.0000 centimeters"},
        {"wavelength": "0.0211 meters", "power": "25.563 dBW", "line_loss": "3 dB"}
        | {"gain": "45.90 dBi", "efficiency": "0.650"},
        {"near_field": "26.546 mW/cm sq", "far_field": "13.646 mW/cm sq", "feed": "N/A"},
    ),
    "SES-MOD-20091124-01493": (
        {"diameter": "1.2 meters"},
        {"wavelength": "0.021 meters", "flange_power": "125 watts", "gain": "43.5dBi"},
        {"area": "1.13097 m^2", "far_field_start": "41.04 meters", "gain": "22387.2114"},
    ),
    "0640-EX-ST-2004": (
        {"diameter": "2.4 Meters"},
        {"frequency": "14200 MHz", "gain": "49.2 dBi", "flange_power": "2.17 Watts"},
        {"surface": "0.19 mW/cm2", "near_field": "1.25 W/m2"},
    ),
    "0123-EX-PL-2005": (
        {"diameter": "2.40 Meters"},
        {"frequency": "14200 MHz", "gain": "49.2 dBi", "flange_power": "3.4 dBW"},
        {"eirp": "52.60 dBW", "near_field_extent": "68.16 Meters"},
    ),
}


@pytest.mark.parametrize("filing_number", TYPED_AS_PRINTED)
def test_a_filing_s_sound_figures_agree_when_typed_as_printed(filing_number):
    sizes, inputs, filed = TYPED_AS_PRINTED[filing_number]
    found = audit(study_of(antenna(band(**{"power": None} | inputs, filed=filed), **sizes)))
    assert len(found) >= 2 and all(each.agrees for each in found)


@pytest.mark.parametrize(
    ("filed", "cause"),
    [
        ("128.6 m", "the far-field formula used short of the far field, or wavelength out by"),
        ("205.8 m", "a reflection factor of 2.56"),
    ],
)
def test_a_safe_distance_from_the_far_field_formula_alone(filed, cause):
    """√(25 W × 10^4.92 / (4π × 10 W/m²)) is 128.6 m, and √2.56 times that is 205.8 m."""
    figures = band(gain=49.2, power="25 W", filed={"safe_distance_public": filed})
    (comparison,) = audit(study_of(antenna(figures)))
    assert comparison.cause.startswith(cause)


def test_rounding_that_changes_a_verdict_is_marked(run):
    """18 W gives a near field of 1.03 mW/cm², which a filed 1 would pass."""
    figures = band(gain=49.2, power="18 W", filed={"near_field": "1 mW/cm2"})
    Path("s.yaml").write_text(text_of(antenna(figures)))
    result = run("audit", "s.yaml")
    assert result.code == 0 and "Rounding changes a verdict in 1 figure." in result.out
