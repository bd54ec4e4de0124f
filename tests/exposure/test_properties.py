"""What must hold for any station. The levels come from a second, plain reading of the method."""

import pytest

from rfreport import evaluate
from tests.plain_method import at_place, on_axis, over_body, reach_of
from tests.support import random_antenna, random_place, results_of, seeded, study_of

TIERS = ("public", "occupational")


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


def percent_at(study, results, distance, height, tier):
    """All antennas at one spot, summed."""
    total = 0
    for model, result in zip(study.station.antennas, results["antennas"], strict=True):
        rise, elevation = height - model.center_height_m, model.min_elevation_deg
        total += (sum if model.simultaneous else max)(
            at_place(band, model, distance, rise, elevation) / band["limit_mw_cm2"][tier] * 100
            for band in result["bands"]
        )
    return total


@seeded(60)
def test_no_height_beyond_a_keep_out_exceeds_and_some_height_just_inside_does(rng):
    study = study_of(*(random_antenna(rng) for _ in range(rng.choice([1, 1, 2, 3]))))
    results, tier = study.to_dict(), rng.choice(TIERS)
    boundary = (results["combined"] or results["antennas"][0])["keep_out_m"][tier]
    top = max(2, *(each.clearance_height_m for each in study.station.antennas))
    for _ in range(300):
        height = rng.choice([0, top, rng.uniform(0, top), rng.uniform(0, top)])
        distance = boundary + 10 ** rng.uniform(-6, 4)
        assert percent_at(study, results, distance, height, tier) <= 100 + 1e-7
    reach = max(
        reach_of(*each, top)
        for each in zip(study.station.antennas, results["antennas"], strict=True)
    )
    assert tier != "public" or boundary >= reach - 1e-9
    if boundary > (reach + 1e-6 if tier == "public" else 1e-6):
        inside = over_body(lambda z: percent_at(study, results, boundary * 0.99, z, tier), 0, top)
        at_it = over_body(lambda z: percent_at(study, results, boundary * 0.9999, z, tier), 0, top)
        assert max(inside, at_it) > 100


@seeded(50)
def test_a_place_takes_the_worst_point_of_the_body(rng):
    specs = [random_antenna(rng) for _ in range(rng.randint(1, 3))]
    center = float(specs[0]["center_height"][:-2])
    top = max(1, center + rng.choice([rng.uniform(-3, 3), rng.uniform(0, 150)]))
    place = random_place(rng) | {"height": f"{top} m", "distance": f"{10 ** rng.uniform(-1, 2)} m"}
    study = study_of(*specs, places=[place])
    results, distance = study.to_dict(), study.station.places[0].distance_m
    (found,) = results["places"]

    def percent(height):
        return percent_at(study, results, distance, height, place["access"])

    assert found["percent_of_limit"] >= over_body(percent, 0, top) * (1 - 1e-7)
    beside = [percent(found["worst_height_m"] + shift) for shift in (-1e-9, 0, 1e-9)]
    assert pytest.approx(found["percent_of_limit"]) in beside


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
def test_adding_an_uplink_never_lowers_a_level(rng):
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
