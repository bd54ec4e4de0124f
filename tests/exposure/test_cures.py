"""Each cure and permitted power, read from the words that are printed and put into the file."""

import copy
import re

import shapely

from rfreport.exhibit.views.antennas.kinds import antenna_view
from rfreport.exhibit.views.site.place import PlaceView
from rfreport.exhibit.views.site.plan import FenceView
from tests.support import fence, random_antenna, random_place, random_site, seeded, study_of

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
        for band in spec["bands"]:
            if rng.random() < 0.5:
                mhz = float(band["frequency"][:-4])
                band["frequency"] = f"{mhz}-{mhz * rng.uniform(1.02, 1.15):.0f} MHz"
            if rng.random() < 0.3:
                band.pop("line_loss", None)
                band["flange_power"] = band.pop("power")
            elif rng.random() < 0.2:
                band.pop("line_loss", None)
                band["eirp"] = band.pop("power")
    return specs


def set_power(band, watts, eirp=None):
    if eirp is not None:
        band["eirp"] = eirp
    else:
        band["power" if "power" in band else "flange_power"] = f"{watts} W"
        band.pop("eirp", None)


def lowered(rng, specs, cure):
    """None if a power is under the least that a file may hold."""
    specs = copy.deepcopy(specs)
    share = re.search(rf"{FIGURE}% of what it is", cure)
    for band in (band for spec in specs for band in spec["bands"] if share):
        key = next(key for key in ("power", "flange_power", "eirp") if key in band)
        band[key] = f"{float(band[key][:-2]) * number(share[1]) / 100} W"
    each = rf"{FIGURE} W(?: \(EIRP (\S+) dBW\))?(?: on A(\d) at ([\d.]+)\S* ([GM]))?"
    for watts, eirp, antenna, frequency, prefix in re.findall(each, cure):
        mhz = float(frequency or 0) * (1000 if prefix == "G" else 1)
        bands = specs[int(antenna or 0)]["bands"]
        band = min(bands, key=lambda b: abs(float(re.match(r"[\d.]+", b["frequency"])[0]) - mhz))
        set_power(band, number(watts), number(eirp) if eirp and rng.random() < 0.5 else None)
        if number(watts) < 1e-6:
            return None
    return specs


def cured_places(rng, specs, place, cure):
    if "ower the" in cure and (weaker := lowered(rng, specs, cure)):
        yield weaker, place
    if found := re.search(rf"elevation(.*) to at least {FIGURE}°", cure):
        for angle in (number(found[2]), rng.uniform(number(found[2]), 90)):
            chosen = [not found[1] or spec["name"] in found[1] for spec in specs]
            yield (
                [
                    s | {"min_elevation": angle} if c else s
                    for s, c in zip(specs, chosen, strict=True)
                ],
                place,
            )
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
        if "lower the" in cure and (weaker := lowered(rng, specs, cure)):
            assert study_of(*weaker, site=site).fence.verdict == "complies"


@seeded(40)
def test_at_its_permitted_power_the_whole_beam_is_within_the_limit(rng):
    (spec,), tier = varied(rng, [random_antenna(rng)]), rng.choice(["public", "occupational"])
    view = antenna_view(study_of(spec).antennas[0], 1)
    for band, printed in zip(spec["bands"], view.bands, strict=True):
        set_power(band, max(number(printed.highest_power[tier]), 1e-6))
    assert study_of(spec).antennas[0].safe_distance_m[tier] == 0
