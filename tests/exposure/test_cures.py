"""Each cure and permitted power, read from the words that are printed and put into the file."""

import copy
import re

import pytest
import shapely

from rfreport.exhibit.views.antennas.kinds import antenna_view
from rfreport.exhibit.views.site.place import PlaceView
from rfreport.exhibit.views.site.plan import FenceView
from tests.support import (
    band,
    dish,
    fence,
    random_antenna,
    random_place,
    random_site,
    seeded,
    study_of,
)

FIGURE = r"([\d.,]+(?:×10[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+)?)"
DIGITS = str.maketrans("−⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "--0123456789", ",")


def number(text):
    return float(text.replace("×10", "e").translate(DIGITS))


def varied(rng, specs):
    """With names, and some with a roof, twins, a known feed, a range or a total power."""
    specs = copy.deepcopy(specs)
    for index, spec in enumerate(specs):
        spec["name"] = f"A{index}"
        if rng.random() < 0.2:
            spec["roof_height"] = f"{float(spec['center_height'][:-2]) * 0.7} m"
        if rng.random() < 0.3:
            spec |= {"identical_adjacent": 1, "spread": f"{rng.uniform(0, 3)} m"}
        if "diameter" in spec and rng.random() < 0.6:
            spec["feed_diameter"] = f"{float(spec['diameter'][:-2]) / 4} m"
        # One band at each frequency, so that a cure's words say which is meant.
        spec["bands"] = list({each["frequency"]: each for each in spec["bands"]}.values())
        for each in spec["bands"]:
            if rng.random() < 0.5:
                mhz = float(each["frequency"][:-4])
                each["frequency"] = f"{mhz}-{mhz * rng.uniform(1.02, 1.15):.0f} MHz"
            if rng.random() < 0.3:
                each.pop("line_loss", None)
                each["flange_power"] = each.pop("power")
            elif rng.random() < 0.2:
                each.pop("line_loss", None)
                each["eirp"] = each.pop("power")
    return specs


def set_power(band, watts):
    band["power" if "power" in band else "flange_power"] = f"{watts} W"
    band.pop("eirp", None)


def lowered(specs, cure):
    """None if a power is under the least that a file may hold."""
    specs = copy.deepcopy(specs)
    each = rf"{FIGURE} W(?: per carrier| at the flange| EIRP)?(?: on A(\d) at ([\d.]+)\S* ([GM]))?"
    for watts, antenna, frequency, prefix in re.findall(each, cure):
        mhz = float(frequency or 0) * (1000 if prefix == "G" else 1)
        bands = specs[int(antenna or 0)]["bands"]
        band = min(bands, key=lambda b: abs(float(re.match(r"[\d.]+", b["frequency"])[0]) - mhz))
        band[next(key for key in ("power", "flange_power", "eirp") if key in band)] = (
            f"{number(watts)} W"
        )
        if number(watts) < 1e-3:
            return None
    return specs


def raised(rng, specs, cure):
    if found := re.search(rf"elevation(.*) to at least {FIGURE}°", cure):
        for angle in (number(found[2]), rng.uniform(number(found[2]), 90)):
            chosen = [not found[1] or spec["name"] in found[1] for spec in specs]
            yield [
                s | {"min_elevation": angle} if c else s for s, c in zip(specs, chosen, strict=True)
            ]


def cured_places(rng, specs, place, cure):
    if "ower the" in cure and (weaker := lowered(specs, cure)):
        yield weaker, place
    yield from ((each, place) for each in raised(rng, specs, cure))
    if found := re.search(rf"distance of at least {FIGURE} m", cure):
        yield specs, place | {"distance": f"{number(found[1])} m"}


@seeded(80)
def test_each_cure_for_a_place_cures_it(rng):
    tried = []
    while not tried:
        if rng.random() < 0.5:
            specs, place = (
                [random_antenna(rng) for _ in range(rng.randint(1, 3))],
                random_place(rng),
            )
        else:
            specs = random_site(rng)
            near = {
                key: f"{float(specs[0][key][:-2]) + rng.gauss(0, 6)} m" for key in ("east", "north")
            }
            place = near | {"height": f"{rng.uniform(2, 12)} m"}
        specs = varied(rng, specs)
        study = study_of(*specs, places=[place])
        cures = PlaceView(study.places[0], study).cures
        tried = [each for cure in cures for each in cured_places(rng, specs, place, cure)]
    for antennas, moved in tried:
        assert study_of(*antennas, places=[moved]).places[0].verdict == "complies"


@seeded(12)
def test_each_cure_for_a_fence_makes_it_hold(rng):
    while True:
        specs, site = varied(rng, random_site(rng)), fence(rng.uniform(15.1, 20))
        if not (study := study_of(*specs, site=site)).fence_holds:
            break
    move, *others = FenceView(study).cures
    beyond = number(re.search(rf"reaches {FIGURE} m", move)[1])
    corners = study.fence.area.buffer(beyond, join_style="mitre").exterior
    moved = [{"east": f"{x} m", "north": f"{y} m"} for x, y in shapely.get_coordinates(corners)]
    assert study_of(*specs, site={"fence": moved}).fence.verdict == "complies"
    for cure in others:
        if "lower the" in cure and (weaker := lowered(specs, cure)):
            assert study_of(*weaker, site=site).fence.verdict == "complies"
        for higher in raised(rng, specs, cure):
            assert study_of(*higher, site=site).fence.verdict == "complies"


def test_a_fence_is_cured_at_the_one_antenna_that_is_near_it():
    near = dish(band(gain=49.2, power="40 W"), name="Near", east="0 m")
    far = dish(
        band(gain=49.2, power="400 W"), name="Far", min_elevation=30, east="200 m", north="-40 m"
    )
    corners = [(-10, 20), (300, 20), (300, -100), (-10, -100)]
    site = {"fence": [{"east": f"{x} m", "north": f"{y} m"} for x, y in corners]}
    _, power, elevation = FenceView(study_of(near, far, site=site)).cures
    assert (
        "on Near" in power and "elevation of Near" in elevation and "Far" not in power + elevation
    )


BALCONY = {"distance": "30 m", "floor": "0 m", "height": "40 m"}


def test_no_cure_loses_every_satellite():
    """From Denver 101 W is at 43.8°, and the balcony's top is at 51.7°."""
    spec, site = (
        dish(min_elevation=None, satellites="101 W"),
        {"latitude": "39.74 N", "longitude": "104.99 W"},
    )
    study = study_of(spec, site=site, places=[BALCONY])
    assert study.to_dict()["places"][0]["cure"]["min_elevation_deg"] is None
    assert "every satellite" in PlaceView(study.places[0], study).cures[1]


@pytest.mark.parametrize(
    ("power", "cure"),
    [
        ({"power": "0.2 kW"}, "amplifier power per carrier to at most 0.0174 kW"),
        ({"power": "53 dBm"}, "amplifier power per carrier to at most 42.42 dBm"),
        ({"flange_power": "23 dBW"}, "total power at the flange to at most 12.42 dBW"),
        ({"eirp": 72.2}, "EIRP to at most 61.62 dBW"),
        ({"erp": 70}, "ERP to at most 59.47 dBW"),
    ],
)
def test_a_cure_is_in_the_file_s_own_quantity_and_unit(power, cure):
    """The near field is 11.45 mW/cm² at 200 W, so it is at the limit at 17.47 W."""
    study = study_of(dish(band(**{"gain": 49.2, "power": None} | power)), places=[BALCONY])
    assert PlaceView(study.places[0], study).cures[0] == f"Lower the {cure}."


@seeded(40)
def test_at_its_permitted_power_the_whole_beam_is_within_the_limit(rng):
    (spec,), tier = varied(rng, [random_antenna(rng)]), rng.choice(["public", "occupational"])
    view = antenna_view(study_of(spec).antennas[0], 1)
    for each, printed in zip(spec["bands"], view.bands, strict=True):
        set_power(each, max(number(printed.highest_power[tier]), 1e-6))
    assert study_of(spec).antennas[0].safe_distance_m[tier] == 0
