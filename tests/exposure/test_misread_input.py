"""Input that gave a false finding of compliance, or too short a distance.

Unless a test says otherwise, its figures are from a separate implementation of the method, which
scans and so may be 0.2% short. Each station declares every measure.
"""

import math

import pytest
from pytest import approx

from rfreport import evaluate
from rfreport.exhibit.signs import stylesheets
from rfreport.exhibit.views.site.place import PlaceView
from rfreport.exhibit.wording.advice import advice
from rfreport.exhibit.wording.basis import Basis
from rfreport.exposure.ground.fitting import fit_fence, surface_for
from tests.support import (
    DECLARED,
    antenna,
    band,
    dish,
    errors_of,
    exhibit_text,
    fence,
    parse,
    random_site,
    seeded,
    study_of,
    text_of,
)

ROOFTOP = dish(roof_height="12 m", center_height="14 m", min_elevation=15)
TERMINAL = dict.fromkeys(
    ("signs", "qualified_installer", "shutdown_for_service", "automatic_shutoff"), True
)


def declared(*antennas, **top):
    return study_of(*antennas, **{"mitigation": DECLARED} | top)


def asked(study):
    return [each.code for each in study.open_points]


def near_field(study):
    return study.antennas[0].regions["near_field"].density_mw_cm2


def keep_out(study, tier="public"):
    return study.antennas[0].keep_out_m[tier]


def test_a_fence_on_a_roof_is_not_judged_in_the_street():
    unsaid, on_it, below = (
        declared(ROOFTOP, site=fence(4) | floor)
        for floor in ({}, {"fence_floor": "12 m"}, {"fence_floor": "0 m"})
    )
    assert asked(unsaid) == ["fence_unclear"]
    assert (on_it.fence.percent_of_limit, on_it.is_draft) == (approx(1145, abs=1), True)
    assert (below.fence.percent_of_limit, below.is_draft) == (approx(1.0, abs=0.05), False)
    assert "fence line on the roof at 12 m" in exhibit_text(on_it)
    assert "fence line, up to 2 m above the ground." in exhibit_text(below)
    assert "a fence on the ground" in Basis(below).stated


def test_a_fence_that_passes_on_either_surface_raises_no_question():
    assert declared(ROOFTOP, site=fence(30)).warnings == ()


@pytest.mark.parametrize("others", [0, 20])
def test_a_fence_is_tried_on_every_roof(others):
    weak = band(gain=49.2, power="0.01 W")
    higher = dish(weak, roof_height="60 m", center_height="62 m", east="1 m")
    doubtful = [{"distance": f"{900 + each} m", "height": "90 m"} for each in range(others)]
    study = declared(ROOFTOP | {"east": "0 m"}, higher, site=fence(4), places=doubtful)
    assert "on the roof at 12 m" in study.open_points[0].message


def test_a_fence_on_a_roof_counts_an_antenna_that_stands_outside_it():
    """The second dish's beam crosses the roof's height at 1,145%, 300 m from the fence."""
    weak = dish(band(gain=49.2, power="1 W"), roof_height="12 m", center_height="14 m", east="0 m")
    study = declared(weak, dish(east="300 m"), site=fence(6) | {"fence_floor": "12 m"})
    assert study.fence.percent_of_limit == approx(1145, abs=2)
    assert "outside the fence" in errors_of(text_of(weak, dish(east="300 m"), site=fence(6)))[0]


@seeded(6)
def test_raising_a_site_and_its_fence_together_changes_nothing(rng):
    specs, roof, corners = random_site(rng), rng.randint(3, 60), fence(rng.uniform(16, 30))
    raised = [
        each | {"roof_height": f"{roof} m", "center_height": f"{height + roof} m"}
        for each in specs
        if (height := float(each["center_height"][:-2]))
    ]
    low = study_of(*specs, site=corners).fence
    high = study_of(*raised, site=corners | {"fence_floor": f"{roof} m"}).fence
    assert (high.percent_of_limit, high.verdict) == (
        approx(low.percent_of_limit, 1e-3),
        low.verdict,
    )


def test_a_fence_is_fitted_on_the_roof():
    study = declared(ROOFTOP)
    corners = [{"east": f"{x} m", "north": f"{y} m"} for x, y in fit_fence(study)]
    assert surface_for(study.station) == 12
    assert not declared(ROOFTOP, site={"fence": corners, "fence_floor": "12 m"}).is_draft
    assert min(math.hypot(*each) for each in fit_fence(study)) > keep_out(study)


def test_a_dish_with_a_width_and_a_height_may_be_oval():
    def subject(**size):
        figures = band(frequency="2410 MHz", gain=27, power="25 W")
        return declared(antenna(figures, diameter=None, **size))

    sides = {"width": "1.05 m", "height": "1.15 m"}
    assert asked(subject(type="dish", **sides)) == asked(subject(**sides)) == ["shape_unclear"]
    rectangle = subject(type="Rectangular reflector", **sides)
    assert (near_field(rectangle), rectangle.is_draft) == (approx(4.233, abs=0.001), False)
    oval = subject(type="dish", major_axis="1.15 m", minor_axis="1.05 m")
    assert near_field(oval) == approx(6.862, abs=0.001) and not oval.is_draft
    assert "has a width and a height" in errors_of(text_of(dish(type="rectangular reflector")))[0]


@pytest.mark.parametrize("gain", [36, 37.5])  # 32% and 46% of the face
def test_a_flat_terminal_with_no_type_may_be_a_panel_in_its_housing(gain):
    figures = {"frequency": "14.0-14.5 GHz", "gain": gain, "eirp": "39 dBW"}
    flat = {"width": "90 cm", "height": "50 cm", "bands": [figures]}
    assert study_of(flat, installation="subscriber", mitigation=TERMINAL).is_draft


def test_a_radome_is_not_taken_for_its_dish():
    def subject(diameter="1.38 m", **more):
        figures = band(gain="41.6 dBi at 14.25 GHz", power="8 W", **more)
        spec = antenna(figures, diameter=diameter, min_elevation=10)
        return study_of(spec, installation="in_motion", mitigation=TERMINAL)

    assert asked(subject()) == ["housing_unclear"]
    assert near_field(subject("0.999 m")) == approx(2.7, abs=0.05)
    confirmed = subject(efficiency="34%")
    assert not confirmed.is_draft
    assert "a reflector whose whole face transmits" in Basis(confirmed).stated


def test_a_dish_at_a_site_is_doubted_only_under_40_percent_in_every_band():
    def at(*efficiencies):
        """(πD/λ)² is 51.09 dB for 2.4 m at 14.25 GHz."""
        gains = (f"{51.09 + 10 * math.log10(each):.2f} dBi at 14.25 GHz" for each in efficiencies)
        return asked(declared(dish(*(band(gain=each, power="20 W") for each in gains))))

    assert (at(0.39), at(0.41), at(0.3, 0.6)) == (["housing_unclear"], [], [])


@pytest.mark.parametrize("zero", ["0 m", "0.0 ft", "0 m AGL", "no", False])
def test_a_roof_of_zero_is_no_statement_that_nobody_stands_there(zero):
    def subject(roof):
        figures = band(gain=49.4, power="200 W")
        return declared(dish(figures, center_height=None, top_height="15 m", roof_height=roof))

    assert asked(subject(zero)) == asked(subject(None)) == ["roof_unclear"]
    assert "no roof or deck" not in exhibit_text(subject(zero))
    assert not subject("none").is_draft
    assert parse(text_of(dish(roof_height=zero))).antennas[0].given("roof_height_m") is False


def test_an_area_lower_than_the_roof_may_be_on_it():
    def subject(**heights):
        spec = dish(band(gain=49.4, power="200 W"), roof_height="12 m", center_height="13.5 m")
        return declared(spec, places=[{"distance": "8 m"} | heights])

    assert asked(subject(height="3 m")) == ["height_unclear"]
    assert asked(subject(height="3 m", access="occupational")) == ["height_unclear"]
    assert subject(floor="12 m", height="15 m").places[0].percent_of_limit == approx(1199, abs=1)
    assert not subject(floor="0 m", height="3 m").is_draft


@pytest.mark.parametrize("north", ["0", "0 to 0", "360 to 360", "0.0 deg"])
def test_an_azimuth_of_due_north_may_be_a_blank(north):
    def subject(azimuth):
        figures = band(frequency="2.07 GHz", gain=36, power="100 W")
        spec = dish(figures, diameter="3.7 m", center_height="2.5 m", min_elevation=5)
        area = {"north": "-25 m", "floor": "0 m", "height": "8 m"}
        return declared(spec | {"azimuth": azimuth}, places=[area])

    assert asked(subject(north)) == ["one_azimuth"]
    assert subject("0 to 360").places[0].percent_of_limit == approx(217, abs=1)


def test_a_diameter_does_not_shorten_the_major_axis():
    """1.95 m over sin 25° is 4.614 m."""
    figures = band(frequency="29 GHz", gain=52.5, power="85 W")
    sizes = {"diameter": "1.8 m", "major_axis": "1.95 m", "minor_axis": "1.8 m"}
    study = declared(dish(figures, min_elevation=25, **sizes))
    assert (keep_out(study), near_field(study)) == approx((4.614, 7.94), abs=0.005)
    assert "Major axis" in exhibit_text(study, appendix=True)


def test_signs_are_drafts_while_an_assumed_height_shortens_them():
    def subject(**height):
        spec = antenna(band(gain=43, power="40 W"), diameter="1.2 m", min_elevation=20)
        return declared(spec | height)

    assumed, given = subject(), subject(center_height="0.9 m")
    assert not assumed.is_draft and "draft.css" in stylesheets(assumed)
    assert any("signs are marked Draft" in each for each in advice(assumed))
    assert keep_out(given) == approx(6.53, abs=0.01) and "draft.css" not in stylesheets(given)


@pytest.mark.parametrize("fails", [{"site": fence(4)}, {"places": [{"distance": "5 m"}]}])
def test_signs_are_drafts_while_someone_is_exposed(fails):
    assert "draft.css" in stylesheets(declared(dish(), **fails))
    assert "draft.css" not in stylesheets(study_of(dish()))  # a missing measure changes no distance


def test_a_center_below_its_roof_gets_both_cures():
    # SES-LIC-20100115-00073, whose roof is at 35 m.
    (error,) = errors_of(text_of(dish(roof_height="39.6 m", center_height="37.5 m")))
    assert "center_height: 77.1 m" in error and "make roof_height that of the lower roof" in error


def test_a_fence_encloses_arms_reach_from_anywhere_in_a_spread():
    """The reach is 0.6 + 0.6 + 0.85 m, which a fence at 3 m holds only with no spread."""

    def subject(spread):
        figures = band(gain=None, efficiency="65%", power="2 W")
        spec = dish(figures, diameter="1.2 m", center_height="1.5 m", min_elevation=40)
        return declared(spec | {"quantity": 2, "spread": spread}, site=fence(3))

    assert subject("3 m").fence.within_reach and not subject("3 m").fence_holds
    assert not subject("0.5 m").fence.within_reach


def test_a_large_dish_has_no_more_behind_it_than_beneath_it():
    """300 W over π × 6.6² m² is 0.219 mW/cm²."""
    study = declared(antenna(band(frequency="29 GHz", gain=69, power="300 W"), diameter="13.2 m"))
    assert study.antennas[0].regions["behind"].density_mw_cm2 == approx(0.219, abs=0.0005)
    assert "0.219" in exhibit_text(study, appendix=True)


def test_the_basis_says_that_nobody_is_taken_to_stand_beneath_a_high_rim():
    phrase = "nobody is on the vehicle or structure that carries the antenna"
    assert phrase in Basis(declared(dish(center_height="3.96 m"))).sentences
    for other in ({"center_height": "3.2 m"}, {"center_height": "3.96 m", "roof_height": "none"}):
        assert phrase not in Basis(declared(dish(**other))).sentences


def test_advice_on_stories_below_a_floor():
    def said(floor):
        study = declared(dish(azimuth="170 to 190"), places=[{"north": "60 m", "floor": floor}])
        above = declared(dish(), places=[{"distance": "3 m", "floor": floor}])
        return [each for s in (study, above) for each in advice(s) if "stories below" in each]

    assert said("900 m") == [
        "Occupied area 1 is studied only from its floor at 900 m. Anyone below that would be at "
        "1,145% of the general population limit. If there are stories below, include them."
    ]


def test_advice_on_a_roof_that_must_shield_by_over_10_db():
    def said(power):
        spec = dish(band(gain=49.2, power=power), roof_height="12 m", center_height="13.5 m")
        return [each for each in advice(declared(spec)) if "shields" in each]

    # 1,145% at the roof's surface is 10.6 dB, and half the power needs 3 dB less.
    assert "by 10.6 dB" in said("200 W")[0] and said("100 W") == []


def yagi(distance="6 m", **power):
    spec = {"type": "yagi", "bands": [{"frequency": "450 MHz"} | power]}
    return text_of(spec, places=[{"distance": distance}])


@pytest.mark.parametrize(
    ("power", "cure"),
    [
        ({"erp": "500 W"}, "ERP to at most 323 W"),
        ({"eirp": "500 W ERP"}, "ERP to at most 323 W"),
        ({"erp": "27 dBW"}, "ERP to at most 25.09 dBW"),
        ({"eirp": "820 W"}, "EIRP to at most 530 W"),
    ],
)
def test_a_cure_is_in_the_quantity_and_unit_of_the_file(power, cure):
    """3 W/m² × 4π × 6² m² / 2.56 is an EIRP of 530.1 W, and an ERP of 323.1 W or 25.09 dBW."""
    study = evaluate(parse(yagi(**power)))
    assert PlaceView(study.places[0], study).cures == [f"Lower the {cure}."]


def test_an_eirp_that_no_yagi_could_give_is_refused():
    assert "over 80 dBW" in errors_of(yagi(erp="110 dBW"))[0]
    assert "over 100 kW" in errors_of(yagi(erp="70 dBW", gain=12))[0]
