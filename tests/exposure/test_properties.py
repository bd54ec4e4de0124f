"""What must hold for any station. The levels come from a second, plain reading of the method."""

import copy
import math

import pytest

from rfreport import evaluate
from tests.support import random_antenna, random_place, results_of, seeded, study_of

TIERS = ("public", "occupational")


def on_axis(band, distance):
    if distance >= band["far_field_start_m"]:
        return band["density_mw_cm2"]["far_field"] * (band["far_field_start_m"] / distance) ** 2
    return band["density_mw_cm2"]["near_field"] * min(1, band["near_field_extent_m"] / distance)


def envelope(mhz, angle):
    gains = [32 - 25 * math.log10(angle) if angle <= 48 else -10]
    gains += [8] * (7 < angle <= 9.2) + [0] * (mhz == 14_250 and angle > 19.1)
    if mhz == 29_500 and angle > 7:
        gains.append(10.9 if angle <= 9.2 else 35 - 25 * math.log10(angle) if angle <= 19.1 else 3)
    return max(gains)


def at_place(band, sides, distance, rise, elevation):
    reach = math.hypot(distance, rise)
    angle = max(0, elevation - math.degrees(math.atan2(rise, distance)))
    if reach >= band["far_field_start_m"]:
        inside = angle < max(1, 100 * band["wavelength_m"] / min(sides))
        drop = 0 if inside else min(0, envelope(band["frequency_mhz"], angle) - band["gain_dbi"])
        return on_axis(band, reach) * 10 ** (drop / 10)
    if (reach if angle >= 90 else reach * math.sin(math.radians(angle))) >= max(sides):
        return on_axis(band, reach) / 100
    return on_axis(band, reach) if angle < 90 else band["density_mw_cm2"]["ground"]


def check_boundary(rng, spec, result, key, level):
    """Nothing beyond the distance exceeds, and the distance is no longer than it need be."""
    combine = sum if spec["simultaneous"] else max
    for tier in TIERS:

        def share(x, tier=tier):
            return combine(level(each, x) / each["limit_mw_cm2"][tier] for each in result["bands"])

        boundary = result[key][tier]
        beyond = [boundary + 10 ** rng.uniform(-6, 5) for _ in range(300)]
        beyond += [each["far_field_start_m"] for each in result["bands"]]
        assert all(share(x) <= 1 + 1e-9 for x in beyond if x > boundary)
        assert boundary == 0 or share(boundary * (1 - 1e-9)) > 1


@seeded(60)
def test_nothing_beyond_a_safe_distance_exceeds(rng):
    spec = random_antenna(rng)
    check_boundary(rng, spec, results_of(spec)["antennas"][0], "safe_distance_m", on_axis)


@seeded(150)
def test_nothing_beyond_a_keep_out_exceeds(rng):
    spec = random_antenna(rng)
    study = study_of(spec)
    (model,) = study.station.antennas
    rise = model.clearance_height_m - model.center_height_m

    def level(band, x):
        return at_place(band, model.sides_m, x, rise, model.min_elevation_deg)

    check_boundary(rng, spec, study.to_dict()["antennas"][0], "keep_out_m", level)


def hazards(results):
    first = results["antennas"][0]
    regions = [each["percent_of_limit"]["public"] or 0 for each in first["regions"].values()]
    distances = [first[key][tier] for key in ("safe_distance_m", "keep_out_m") for tier in TIERS]
    return regions + distances + [place["percent_of_limit"] for place in results["places"]]


def assert_no_lower(before, after):
    pairs = zip(hazards(before), hazards(after), strict=True)
    assert all(new >= old * (1 - 1e-9) for old, new in pairs)


@seeded(40)
def test_more_power_never_lowers_a_level(rng):
    spec, places = random_antenna(rng), [random_place(rng) for _ in range(5)]
    before = results_of(spec, places=places)
    band = rng.choice(spec["bands"])
    band["power"] = f"{float(band['power'][:-2]) * rng.uniform(1, 4)} W"
    assert_no_lower(before, results_of(spec, places=places))


@seeded(40)
def test_adding_a_source_never_lowers_a_level(rng):
    spec, places = random_antenna(rng), [random_place(rng) for _ in range(5)]
    fewer = spec | {"bands": spec["bands"][:1]}
    assert_no_lower(results_of(fewer, places=places), results_of(spec, places=places))
    more = results_of(spec, random_antenna(rng), places=places)
    assert_no_lower(results_of(spec, places=places), more)


@seeded(40)
def test_the_highest_power_for_the_beam_complies_and_no_higher_does(rng):
    spec, tier = random_antenna(rng), rng.choice(TIERS)
    study = study_of(spec)
    powers = study.antennas[0].highest_power_w[tier]

    def safe_distance(factor):
        (model,) = study.station.antennas
        bands = [
            band.model_copy(update={"power_w": power * factor})
            for band, power in zip(model.bands, powers, strict=True)
        ]
        antennas = (model.model_copy(update={"bands": tuple(bands)}),)
        changed = evaluate(study.station.model_copy(update={"antennas": antennas}))
        return changed.antennas[0].safe_distance_m[tier]

    assert safe_distance(1) == 0 < safe_distance(1.001)


@seeded(40)
def test_each_cure_for_a_place_really_cures_it(rng):
    while True:
        specs = [random_antenna(rng) | {"name": f"A{n}"} for n in range(rng.randint(1, 3))]
        place = random_place(rng)
        study = study_of(*specs, places=[place])
        if cure := study.places[0].cure:
            break

    weaker = copy.deepcopy(specs)
    for each in cure.powers:
        index = int(each.antenna[1:])
        band = [source is each.source for source in study.antennas[index].sources].index(True)
        weaker[index]["bands"][band]["power"] = f"{each.power_w} W"
    (cured,) = results_of(*weaker, places=[place])["places"]
    assert (cured["verdict"], cured["percent_of_limit"]) == ("complies", pytest.approx(100))

    if lowest := cure.min_elevation_deg:
        for elevation in (lowest, rng.uniform(lowest, 90)):
            raised = [
                spec | {"min_elevation": max(elevation, spec["min_elevation"])}
                if spec["name"] in cure.antennas
                else spec
                for spec in specs
            ]
            assert results_of(*raised, places=[place])["places"][0]["verdict"] == "complies"
