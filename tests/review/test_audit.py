"""The audit. Filed figures are model-transcribed from the filing that each case names."""

import pytest

from rfreport.review.audit import audit
from tests.support import antenna, band, filing, study_of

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
        ("unknown", True),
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
        ("surface", "0 mW/cm2", {"power": "12 W"}, "unknown"),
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
