"""Each cure of a Schedule B finding or a refusal, read from its words and put in the file."""

import math
import re

import pytest

from rfreport import StationError, evaluate
from rfreport.review.form_entries import schedule_b_as_dict
from rfreport.review.schedule_b import findings
from rfreport.station.model import Antenna, Band, Station
from rfreport.station.reading.fields import keys_of
from tests.support import antenna, band, dish, exhibit_text, parse, seeded, study_of, text_of

FIGURE = r"(-?\d[\d.]*(?<!\.))"


def random_application(rng):
    """An antenna whose power is given in any way, and entries that are up to 4 dB from its own."""
    bands = []
    for ghz in rng.sample([6.175, 14.25, 29.5], rng.randint(1, 3)):
        gain, watts = round(26.3 + 20 * math.log10(ghz), 1), round(rng.uniform(5, 400), 1)
        dbw = round(gain + 10 * math.log10(watts), 1)
        power = rng.choice(
            [
                {"power": f"{watts} W", "carriers": rng.choice([1, 3]), "line_loss": 1.1},
                {"flange_power": f"{watts} W"},
                {"eirp": dbw},
                {"erp": dbw},
            ]
        )
        bands.append({"frequency": f"{ghz} GHz", "gain": gain} | power)
    spec = dish(*bands, simultaneous=rng.random() < 0.7)
    if rng.random() < 0.4:
        spec["bands"] = [{key: each[key] for key in ("frequency", "gain")} for each in bands]
        spec["flange_power"] = f"{rng.uniform(5, 400):.1f} W"
    emitter = study_of(spec).antennas[0].emitter
    carrier = rng.choice(emitter.uplinks)
    eirp = round(carrier.eirp_dbw + rng.uniform(-4, 4), 1)
    emission = {
        "designator": rng.choice(["36M0G7W", "180K5G7W", "1M00G7D", "24M0F8F"]),
        "frequency": str(carrier.band.frequencies),
        "eirp": eirp,
        "eirp_density": round(eirp - rng.uniform(15, 45), 1),
    }
    return spec | {
        "schedule_b": {
            "input_power": f"{emitter.flange_power_w * 10 ** rng.uniform(-0.4, 0.4):.4g} W",
            "total_eirp": round(emitter.eirp_dbw + rng.uniform(-4, 4), 1),
            "emissions": [emission],
        }
    }


def entered(spec, key, value):
    form = spec["schedule_b"]
    if key in ("input_power", "total_eirp"):
        return spec | {"schedule_b": form | {key: value}}
    return spec | {"schedule_b": form | {"emissions": [form["emissions"][0] | {key: value}]}}


def studied(spec, lines):
    spec = spec | {"bands": [dict(each) for each in spec["bands"]]}
    for key, value, at in re.findall(r"(\w+): (\S+ (?:W|dBW))(?: at ([\d.]+ GHz))?", lines):
        own = [each for each in spec["bands"] if at in ("", each["frequency"])]
        (spec if "flange_power" in spec else own[0])[key] = value
    return spec


def cured(spec, finding):
    """The file after each of the cures that the finding names."""
    text, key = finding.text, finding.spot.key
    unit = " W" if key == "input_power" else ""
    if found := re.search("so study (.*), or apply", text):
        yield studied(spec, found[1])
    if found := re.search(rf"(?:apply for at most|enter(?: at most| at least)?) {FIGURE}\b", text):
        yield entered(spec, key, found[1] + unit)
    if found := re.search(rf"EIRP \(E48\) to {FIGURE} dBW(?: and its density to {FIGURE})?", text):
        lower = entered(spec, "eirp", found[1])
        yield entered(lower, "eirp_density", found[2]) if found[2] else lower
    if found := re.search(r"enter (\w{7})$", text):
        yield entered(spec, "designator", found[1])
    if found := re.search(rf"make {FIGURE} dBW; enter that|a total of at least {FIGURE}", text):
        yield entered(spec, "total_eirp", found[1] or found[2])
    if found := re.search(r"write flange_power: (\S+ W) on the antenna", text):
        bare = [{key: each[key] for key in ("frequency", "gain")} for each in spec["bands"]]
        yield spec | {"flange_power": found[1], "bands": bare}


@seeded(60)
def test_each_cure_of_a_finding_is_accepted_and_ends_it(rng):
    spec = random_application(rng)
    for finding in findings(study_of(spec)):
        specs = list(cured(spec, finding))
        assert specs, finding.text
        for each in specs:
            left = [(found.code, found.spot.key) for found in findings(study_of(each))]
            assert (finding.code, finding.spot.key) not in left, finding.text


def test_the_cure_for_a_shared_power_is_that_power():
    """68.2 dBW less 52.4 dBi is 38.019 W."""
    bands = {"frequency": "14.25 GHz", "gain": 52.4}
    spec = antenna(bands, diameter="3.7 m", flange_power="32.4 W", schedule_b={"total_eirp": 68.2})
    (finding,) = findings(study_of(spec))
    assert "study flange_power: 38.019 W" in finding.text


def test_one_total_eirp_is_given_to_enter():
    """200 W and 72.9 dBi make 95.91 dBW."""
    bands = [{"frequency": f"{ghz} GHz", "gain": dbi} for ghz, dbi in ((29, 67.4), (50, 72.9))]
    form = {"input_power": "200 W", "total_eirp": 85.7}
    study = study_of(antenna(*bands, diameter="11 m", flange_power="200 W", schedule_b=form))
    (finding,) = findings(study)
    assert "make 95.91 dBW" in finding.text
    assert schedule_b_as_dict(study)["antennas"][0]["total_eirp_dbw"] == pytest.approx(95.91, 1e-4)


@pytest.mark.parametrize(
    ("frequency", "gain", "has_limit"),
    [
        ("13.75-14.0 GHz", 49, False),
        ("14.0-14.5 GHz", 49, True),
        ("6425-6725 MHz", 42, False),
        ("5925-6425 MHz", 42, True),
    ],
)
def test_a_terminal_in_motion_has_no_routine_limit_in_an_extended_band(frequency, gain, has_limit):
    form = {"emissions": [{"designator": "1M00G7W", "eirp": 68, "eirp_density": 45}]}
    spec = antenna(band(frequency=frequency, gain=gain), schedule_b=form)
    for installation, expected in (("in_motion", has_limit), ("site", True)):
        found = findings(study_of(spec, installation=installation))
        assert ("over_routine_limit" in [each.code for each in found]) == expected


def faults(rng):
    """For an antenna, its band, an occupied area and the station: keys that get it refused."""
    roof, above = round(rng.uniform(5, 40), 1), round(rng.uniform(1.3, 4), 2)
    site = {
        "latitude": f"{rng.uniform(25, 48):.4f} N",
        "longitude": f"{rng.uniform(75, 120):.3f} W",
    }
    return [
        ({"roof_height": f"{roof} m", "center_height": f"{above} m"}, {}, {}, {}),
        ({"roof_height": f"{roof} m", "top_height": f"{above} m"}, {}, {}, {}),
        ({"satellites": "72 to 125 W", "min_elevation": 70}, {}, {}, {"site": site}),
        ({"satellites": "ALSAT"}, {}, {}, {"site": site}),
        ({"diameter": f"2.{rng.randrange(5, 9)} x 2.3 m"}, {}, {}, {}),
        ({"type": "panel", "feed_diameter": "9 cm"}, {}, {}, {}),
        ({"quantity": rng.randrange(1001, 9000)}, {}, {}, {}),
        ({"roof_height": f"{roof} m"}, {}, {}, {"installation": "subscriber"}),
        ({"diameter": None, "type": "yagi", "top_height": f"{roof} m"}, {"gain": 12}, {}, {}),
        ({}, {"gain": rng.randrange(40_000, 90_000)}, {}, {}),
        ({}, {"gain": None}, {}, {}),
        ({}, {"power": None}, {}, {}),
        ({}, {"frequency": None}, {}, {}),
        ({}, {"power": f"{rng.uniform(55, 80):.1f} dBW"}, {}, {}),
        ({}, {"frequency": "Ku-band"}, {}, {}),
        ({}, {"frequency": "12.75-14.5 GHz", "gain": round(rng.uniform(50.2, 51), 1)}, {}, {}),
        ({}, {}, {"floor": f"{roof} m", "height": "2 m"}, {}),
        ({}, {}, {"distance": None}, {}),
    ]


@pytest.mark.parametrize("kind", range(18))
@seeded(4)
@pytest.mark.slow
def test_the_line_that_a_refusal_names_is_accepted(rng, kind):
    of_antenna, of_band, of_place, top = faults(rng)[kind]
    spec = antenna(band(**of_band), **of_antenna)
    place = {key: value for key, value in ({"distance": "50 m"} | of_place).items() if value}
    with pytest.raises(StationError) as refused:
        parse(text_of(spec, places=[place], **top))
    (problem,) = refused.value.problems
    value = r"\d(?:[\d.-]| to )* ?[A-Za-z]+(?: at \S+ GHz)?|[a-z]+"
    first = re.search(
        rf"(?<!as a )\b(\w+): ({value})(?: and (\w+): ({value}))?", problem.message
    ).groups()
    lines = dict(zip(first[::2], first[1::2], strict=True))
    lines.pop(None, None)
    sections = ((spec["bands"][0], Band), (spec, Antenna), (top, Station))
    for key, text in lines.items():
        own = place if of_place else next(s for s, part in sections if key in keys_of(part))
        own[key] = text
    if problem.spot.key not in lines and problem.code not in ("missing", "does_not_fit"):
        for section, _ in sections[:2]:  # the new line stands in its place
            section.pop(problem.spot.key, None)
    assert exhibit_text(evaluate(parse(text_of(spec, places=[place], **top))))


def test_one_cure_clears_both_findings_on_a_carrier_s_density():
    """35.4 dBW/4 kHz is the routine limit at 49.4 dBi, and over 36 MHz it is 74.94 dBW."""
    form = {"emissions": [{"designator": "36M0G7W", "eirp": 76.43, "eirp_density": 35.4}]}
    spec = antenna(band(line_loss=1.1), schedule_b=form)
    for density in (35.4, 36.89):
        (finding,) = findings(study_of(typed := entered(spec, "eirp_density", density)))
        assert "EIRP (E48) to 74.94 dBW" in finding.text
        assert [findings(study_of(each)) for each in cured(typed, finding)] == [[]]
