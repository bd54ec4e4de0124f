"""Every warning is clerical, or has a second reading that is tried. Each has its case here."""

from typing import get_args

import pytest

from rfreport import evaluate, render_html
from rfreport.station import codes
from tests.support import DECLARED, LEAST, antenna, band, dish, fence, parse, text_of

SITE = {"latitude": "40 N", "longitude": "100 W"}
ROOF = {"roof_height": "12 m", "center_height": "13.5 m"}
WEAK = {"gain": 49.2, "power": "15 W"}  # 86% of the public limit in the near field
PANEL = {"type": "panel", "diameter": None, "width": "0.8 m", "height": "0.8 m"}


def test_a_question_names_the_surface_that_the_antenna_stands_on():
    (doubt,) = parse(text_of(antenna(roof_height="12 m"))).doubts
    assert "with its rim on the roof." in doubt.notice.message


def at(distance, height=None, **more):
    return [{"distance": distance, **({"height": height} if height else {}), **more}]


IN_THE_BEAM = at("10 m")


def case(*antennas, **top):
    return text_of(*antennas or [dish()], **{"mitigation": DECLARED} | top)


CLERICAL = {
    "below_ground": case(
        places=[{"outline": fence(9)["fence"], "floor": "-32 m", "height": "-30 m"}]
    ),
    "fence_off_roof": case(site=fence(40) | {"fence_floor": "0.5 m"}),
    "low_top": case(dish(center_height=None, top_height="1 m")),
    "cut_by_comment": case() + "name: Truck #2\n",
    "low_clearance": case(dish(clearance_height="0.5 m")),
    "low_elevation": case(dish(min_elevation=4)),
    "measure_unsettled": case(
        dish(band(gain=49.2, power="1 W")), mitigation=DECLARED | {"clear_beam_path": "We try"}
    ),
    "no_answer": case(colocated="N/A"),
    "odd_range": case(dish(band(frequency="14.5-14.0 GHz"))),
    "own_building": case(
        dish(band(gain=49.2, power="1 W"), feed_diameter="1 m", **ROOF),
        places=[{"outline": fence(9)["fence"], "floor": "0 m", "height": "9 m"}],
    ),
    "place_at_antenna": case(dish(band(**WEAK)), places=at("0.5 m", access="occupational")),
    "power_or_eirp": case(dish(band(power="45 dBW"))),
    "powers_differ": case(dish(band(flange_power="100 W"))),
    "preparer_unnamed": case(prepared_by={"title": "Engineer"}),
    "public_inside": case(site=fence(40), places=[{"east": "30 m"}]),
    "small_aperture": case(dish(band(frequency="400 MHz", gain=18), type="reflector")),
}
# Each as an input whose other reading is worse, and the same with the line that settles it.
TRIED = {
    "ambiguous_comma": (case(places=at("1,250 m")), ("1,250 m", "1250 m")),
    "center_unclear": (
        case(dish(center_height=None), places=at("14 m")),
        ("diameter:", "center_height: 2.2 m\n  diameter:"),
    ),
    "clearance_unclear": (
        case(dish(**ROOF, clearance_height="3 m")),
        ("clearance_height: 3 m", "clearance_height: 15 m"),
    ),
    "efficiency_mismatch": (
        case(dish(band(gain=49.2, power="20 W", efficiency=0.5)), places=IN_THE_BEAM),
        ("gain: 49.2", "gain: 48.1"),
    ),
    "efficiency_unclear": (
        case(dish(band(gain=None, efficiency="0.65%")), places=IN_THE_BEAM),
        ("650 W", "5 W"),
    ),
    "eirp_and_radome": (
        case(dish(band(gain=49.2, power=None, eirp=62, radome_loss=1)), places=IN_THE_BEAM),
        ("eirp: 62", "flange_power: 19 W"),
    ),
    "elevation_unclear": (
        case(dish(min_elevation=None, elevations=[1]), places=at("40 m")),
        ("diameter:", "min_elevation: 5\n  diameter:"),
    ),
    "fence_unclear": (case(dish(**ROOF), site=fence(4)), ("site:", "site:\n  fence_floor: 0 m")),
    "shape_unclear": (
        case(
            dish(band(gain=49.2), diameter=None, width="2.2 m", height="2.4 m", type="dish"),
            places=at("400 m"),
        ).replace("650 W", "30 W"),
        ("type: dish", "type: rectangular reflector"),
    ),
    "floor_unclear": (
        case(dish(), places=at("40 m", "6 m")),
        ("height: 6 m", "height: 6 m\n  floor: 0 m"),
    ),
    "housing_unclear": (
        case(dish(band(gain=36, power="3 W"), **PANEL), places=at("3 m")),
        ("gain: 36", "gain: 36\n    efficiency: 22%"),
    ),
    "one_azimuth": (
        case(dish(satellites="NGSO", azimuth="0 to 0"), places=[{"north": "-10 m"}]),
        ("0 to 0", "350 to 10"),
    ),
    "position_unclear": (
        case(
            dish(east="200 m", center_height="12 m", roof_height="none"),
            dish(name="New"),
            places=[{"east": "210 m", "north": "0 m", "floor": "0 m"}],
        ),
        ("name: New", "name: New\n  east: 0 m"),
    ),
    "spread_unclear": (
        case(dish(), dish(), site=fence(17)),
        ("applicant:", "colocated: false\napplicant:"),
    ),
    "emission_band": (
        case(
            dish(
                *(band(**WEAK), band(frequency="6 GHz", gain=42, power="1 W")),
                schedule_b={"emissions": [{"eirp": 60}]},
            ),
            places=IN_THE_BEAM,
        ),
        ("- eirp: 60", "- {eirp: 60, frequency: 14.25 GHz}"),
    ),
    "height_unclear": (
        case(dish(**ROOF), places=at("5 m")),
        ("- distance: 5 m", "- {distance: 5 m, floor: 0 m}"),
    ),
    "high_loss": (
        case(dish(band(power="100 W", line_loss=11)), places=IN_THE_BEAM),
        ("line_loss: 11", "line_loss: 11\n    flange_power: 7.94 W"),
    ),
    "longitude_side": (
        case(
            dish(min_elevation=None, satellites="20"),
            site={**SITE, "longitude": "15 E"},
            places=at("3.6 m"),
        ),
        ("'20'", "20 E"),
    ),
    "low_center": (
        case(
            dish(band(gain=49.2, power="1 W"), center_height="0 m"),
            places=at("3 m", "4 m", floor="2 m"),
        ),
        ("distance: 3 m", "distance: 4 m"),
    ),
    "low_efficiency": (
        case(dish(band(gain=35, power="4 W"), **PANEL), places=at("2 m")),
        ("gain: 35", "gain: 35\n    efficiency: 0.175"),
    ),
    "low_height": (case(places=at("12 m", "0 m")), ("distance: 12 m", "distance: 20 m")),
    "occupational_outside": (
        case(
            dish(band(gain=49.2, power="40 W")),
            site=fence(20),
            places=[{"east": "30 m", "height": "9 m", "access": "occupational"}],
        ),
        ("occupational", "restricted"),
    ),
    "receive_band": (
        case(dish(band(frequency="11.95 GHz", gain=47.7))),
        ("11.95 GHz", "11.95 GHz transmit"),
    ),
    "receive_gain": (case(dish(band(gain=47.6))), ("47.6", "47.6 dBi at 14.25 GHz")),
    "roof_unclear": (
        case(dish(center_height="13.5 m")),
        ("diameter:", "roof_height: none\n  diameter:"),
    ),
    "satellite_arc": (
        case(dish(min_elevation=None, satellites="165 55 W"), site=SITE, places=at("13.5 m")),
        ("165 55 W", "165 to 55 W"),
    ),
    "sector_unclear": (
        case(dish(azimuth="90,180"), places=[{"north": "-10 m"}]),
        ("90,180", "90.18"),
    ),
    "size_unclear": (
        case(dish(diameter="2.6 m", major_axis="2.4 m", minor_axis="2.4 m"), places=at("14.5 m")),
        ("diameter: 2.6 m", "diameter: 2.4 m"),
    ),
    "study_below_form": (
        case(dish(band(**WEAK), schedule_b={"total_eirp": 61.8}), places=IN_THE_BEAM),
        ("61.8", "60.96"),
    ),
    "wide_sector": (
        case(dish(azimuth="60 to 300"), places=[{"north": "10 m"}]),
        ("60 to 300", "60 through 180 to 300"),
    ),
}
UNSETTLED = {
    "arc_end": case(dish(min_elevation=None, satellites="101-10 W"), site=SITE),
    "too_near": case({"type": "omni", "bands": [band(gain=0, power="0.1 W")]}, places=at("0.1 m")),
    "type_unclear": case(dish(band(frequency="400 MHz", gain=18))),
    "not_in_place": "# Typed in the form, and NOT YET in the file below:\n" + case(),
    "placeholder": case(applicant="TBD"),
    "satellite_unclear": case(dish(satellites="125,55 W"), site=SITE),
}


def test_every_code_has_a_case():
    kinds = (codes.Clerical, codes.Tried, codes.Unsettled)
    assert [set(get_args(each)) for each in kinds] == [{*CLERICAL}, {*TRIED}, {*UNSETTLED}]


@pytest.mark.parametrize("code", CLERICAL)
def test_a_clerical_warning_makes_no_draft(code):
    study = evaluate(parse(CLERICAL[code]))
    assert code in [each.code for each in study.warnings] and not study.is_draft


@pytest.mark.parametrize("code", TRIED)
@pytest.mark.slow
def test_a_worse_second_reading_makes_a_draft_until_it_is_settled(code):
    text, (old, new) = TRIED[code]
    study = evaluate(parse(text))
    assert code in [each.code for each in study.warnings]
    assert {each.verdict for each in study.places} <= {"complies"} and not study.missing_measures
    (point,) = study.open_points
    assert study.is_draft and point.spot.line and point.for_exhibit in render_html(study)
    assert text.count(old) == 1
    assert not evaluate(parse(text.replace(old, new))).is_draft


@pytest.mark.parametrize("code", UNSETTLED)
def test_input_that_cannot_be_filed_on_any_reading(code):
    assert [each.code for each in evaluate(parse(UNSETTLED[code])).open_points] == [code]


def test_five_facts_and_the_measures_can_be_filed_without_a_word():
    measures = "".join(f"  {key}: true\n" for key in DECLARED)
    study = evaluate(parse(f"{LEAST}mitigation:\n{measures}"))
    assert (study.status, study.warnings) == ("compliant_with_mitigation", ())


def points(text):
    return [each.code for each in evaluate(parse(text)).open_points]


def test_readings_that_matter_only_together():
    # Each adds 57% in its beam, which a head 15 m out is in only if its rim is on the ground.
    each = dish(band(gain=49.2, power="10 W"), center_height=None)
    far = dish(band(gain=49.2, power="1 W"), center_height=None, min_elevation=60)
    assert points(case(each, far, each, places=at("15 m"))) == ["center_unclear"] * 2


def test_a_reading_that_lowers_a_level_hides_no_other():
    subject = dish(band(gain=49.2, power="1,010 W"), center_height=None)
    assert points(case(subject, places=at("18 m"))) == ["center_unclear"]


def test_a_reading_that_cannot_be_is_not_tried():
    # 1.2 cm could not have this gain, and from 100 E no satellite at 101 W is in sight.
    assert points(case(antenna(band(gain=63), diameter="1,200 cm"), places=at("200 m"))) == []
    east = {"latitude": "40 N", "longitude": "100 E"}
    assert (
        points(case(dish(min_elevation=None, satellites="101"), site=east, places=at("6 m"))) == []
    )


def test_many_doubts_are_still_tried():
    row = [dish(center_height=None, name=f"A{number}") for number in range(20)]
    assert set(points(case(*row, colocated=False, places=at("14 m")))) == {"center_unclear"}
