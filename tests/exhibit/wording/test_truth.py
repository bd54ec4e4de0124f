"""What page 1, the conclusion and the signs say is read back, and held against the JSON."""

import math
import re

import pytest

from rfreport.exhibit.signs import render_signs
from rfreport.exhibit.typesetting import pdf
from rfreport.exhibit.typesetting.template_files import open_library
from rfreport.station.styles import STYLES
from tests import plain_method
from tests.support import (
    DECLARED,
    antenna,
    band,
    exhibit_html,
    exhibit_text,
    plain_text,
    random_antenna,
    random_place,
    random_radiator,
    seeded,
    study_of,
)

TIERS = ("public", "occupational")
NUMBERS = ("no", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine")
METERS = r"([\d,.]+) m \([\d,.]+ ft\)"
PARTS = {
    "in the main beam": ("near_field", "transition", "far_field"),
    "beside the beam": ("near_field_off_axis", "far_field_off_axis"),
    "near": ("ground", "behind", "nearest"),
    "at the feed": ("feed",),
    "at the antenna surface|at the surface": ("surface",),
    "at": ("feed", "surface"),
}


def random_study(rng):
    def one(number):
        made = random_radiator(rng) if rng.random() < 0.25 else random_antenna(rng, 2)
        return made | {"name": f"A{number}", "quantity": rng.choice([1, 1, 1, 6])}

    return study_of(
        *map(one, range(rng.choice([1, 1, 2, 3]))),
        colocated=rng.random() < 0.7,
        places=[random_place(rng) for _ in range(rng.randrange(3))],
        mitigation=DECLARED,
        contact="Desk",
    )


def is_rounded_up(printed, exact):
    return (
        exact - 1e-6
        <= float(printed.replace(",", ""))
        < exact + (0.1 if exact > 99 else 0.01) + 1e-6
    )


def longest(results, key, tier, alone=False):
    owners = results["antennas"] if alone or not results["combined"] else [results["combined"]]
    return max(each[key][tier] for each in owners)


def limits_exceeded(found, keys):
    regions = [found["regions"][key] for key in keys if key in found["regions"]]
    known = [each for each in regions if each["density_mw_cm2"] is not None]
    return max((sum(each["verdict"][t] == "exceeds" for t in TIERS) for each in known), default=0)


def spoken_of(phrase, antennas, part, count):
    """Antennas that are counted and not named must be just as many as exceed that many limits."""
    if not (some := re.search(r"(\w+) of the (\w+) antennas", phrase)):
        return re.findall(r"A\d", phrase) or antennas
    found = [n for n, each in antennas.items() if limits_exceeded(each, PARTS[part]) == count]
    said = [NUMBERS.index(word) if word in NUMBERS else int(word) for word in some.groups()]
    assert said == [sum(antennas[n]["quantity"] for n in names) for names in (found, antennas)]
    return found


def claims_in(text, antennas):
    """For each antenna and part of the space around it, how many limits are said to be exceeded."""
    whose = r"the antenna|each antenna|antenna A\d|\w+ of the \w+ antennas"
    claims, text = {}, re.sub(rf"at and near ({whose})\b", r"at \1, near \1", text)
    sentences = re.findall(
        r"exceeds (both limits|the general population limit) (.*?)\.(?: |$)", text
    )
    for limits, listed in sentences:
        starts = "|".join(PARTS)
        for phrase in re.split(rf"(?:,| and) (?=(?:{starts}|where)\b)", listed):
            part = next((key for key in PARTS if re.match(rf"({key})\b", phrase)), "together")
            part = "around" if phrase == "near the antennas" else part
            count = 2 if limits == "both limits" else 1
            for name in spoken_of(phrase, antennas, part, count):
                claims[name, part] = count
    return claims


@seeded(80)
def test_each_statement_of_what_exceeds_which_limit(rng):
    study = random_study(rng)
    results, page = study.to_dict(), exhibit_html(study, rng.choice(STYLES))
    antennas = {each["name"]: each for each in results["antennas"]}
    text = plain_text(re.search('class="headline".*?<p>(.*?)</p>', page, re.DOTALL)[1])
    claims = claims_in(text, antennas)
    for (name, part), count in claims.items():
        if part == "together":
            assert count == sum(
                each > 100 for each in results["combined"]["percent_of_limit"].values()
            )
        elif part == "around":
            by_region = max(limits_exceeded(each, PARTS["near"]) for each in antennas.values())
            assert (
                by_region
                <= count
                <= max(by_region, sum(longest(results, "keep_out_m", t) > 0 for t in TIERS))
            )
        else:
            assert count == limits_exceeded(antennas[name], PARTS[part]), (text, name, part)
    # And no excess goes unsaid.
    for name, found in antennas.items():
        for key in found["regions"]:
            said = [
                n
                for (whose, part), n in claims.items()
                if whose == name and key in PARTS.get(part.replace("around", "near"), ())
            ]
            assert max(said, default=0) >= limits_exceeded(found, [key]), (text, name, key)
        if found["regions"].get("feed", {}).get("density_mw_cm2", 0) is None:
            assert "assumed to be exceeded" in text or 2 in (
                claims.get((name, key)) for key in PARTS if "surface" in PARTS[key]
            )
    if "within both limits in every region" in text:
        assert results["status"] == "compliant" or study.open_points


@seeded(80)
def test_each_distance_on_page_1_and_in_the_conclusion(rng):
    study = random_study(rng)
    results, page = study.to_dict(), exhibit_html(study)
    table = re.search("station-distances.*?</thead>(.*?)</table>", page, re.DOTALL)
    rows = re.findall("<tr>(.*?)</tr>", table[1], re.DOTALL) if table else []
    assert len(rows) >= 2 or results["status"] == "compliant" or study.category == 1
    for row in rows:
        label, *cells = map(plain_text, re.findall("<td.*?</td>", row, re.DOTALL))
        key = "keep_out_m" if label.startswith("Keep-out") else "safe_distance_m"
        for tier, cell in zip(TIERS, cells, strict=True):
            exact, printed = longest(results, key, tier, "alone" in label), re.match(METERS, cell)
            assert is_rounded_up(printed[1], exact) if printed else exact == 0, (label, cell)

    conclusion = plain_text(re.search('class="conclusion.*?<p.*?>(.*?)</p>', page, re.DOTALL)[1])
    for sentence in re.split(r"(?<=[a-z)])\. ", conclusion):
        key = "keep_out_m" if sentence.startswith("On level") else "safe_distance_m"
        exact = [longest(results, key, tier, "alone" in sentence) for tier in TIERS]
        printed = re.findall(METERS, sentence)
        if "both limits are met beyond" in sentence and exact[1]:
            printed *= 2
        if printed or "at every distance" in sentence:
            exact = list(filter(None, exact))
            assert len(printed) == len(exact) and all(map(is_rounded_up, printed, exact)), sentence


def signs_of(study, monkeypatch):
    monkeypatch.setattr(pdf, "write_pdf", lambda page, *_: page)
    return list(map(plain_text, render_signs(study, "s", open_library()).split("</section>")[:-1]))


def on_axis_percent(results, study, distance):
    """Of the occupational limit, summed over the station's dishes and panels."""
    total = 0
    for found, model in zip(results["antennas"], study.station.antennas, strict=True):
        shares = [
            plain_method.on_axis(each, distance) / each["limit_mw_cm2"]["occupational"] * 100
            for each in found["bands"]
        ]
        total += found["quantity"] * (sum(shares) if model.simultaneous else max(shares))
    return total


@seeded(60)
def test_each_distance_on_a_sign(rng, monkeypatch):
    antennas = [random_antenna(rng, 2) for _ in range(rng.choice([1, 1, 2]))]
    study = study_of(*antennas, contact="Desk")
    results, appendix = study.to_dict(), exhibit_text(study, appendix=True)
    for sign in signs_of(study, monkeypatch):
        around = re.search(rf"{METERS} from (?:the|any) antenna", sign)
        along = re.search(rf"the first {METERS}", sign) or re.search(rf"{METERS} along", sign)
        assert len(re.findall(METERS, sign)) == bool(around) + bool(along)
        assert all(each[0] in appendix for each in re.finditer(METERS, sign))
        if "WARNING" in sign:
            beyond = float(along[1].replace(",", "")) if along else 0
            farther = (beyond + 1.05**step - 1 for step in range(200))
            assert all(on_axis_percent(results, study, each) <= 1000.001 for each in farther)
            inside = max(beyond - 0.11, 0)
            assert not along or on_axis_percent(results, study, inside) > 1000
        elif "INFORMATION" not in sign:
            tier = "public" if "NOTICE" in sign else "occupational"
            for printed, key in ((around, "keep_out_m"), (along, "safe_distance_m")):
                exact = longest(results, key, tier)
                assert is_rounded_up(printed[1], exact) if printed else exact == 0, sign


@seeded(20)
def test_the_one_radius_on_the_sign_of_an_antenna_with_no_aperture(rng, monkeypatch):
    study = study_of(random_radiator(rng), contact="Desk")
    (found,), signs = study.to_dict()["antennas"], signs_of(study, monkeypatch)
    assert signs
    for sign, tier in zip(signs, TIERS, strict=False):
        if "INFORMATION" not in sign:
            (radius,) = re.findall(METERS, sign)
            assert is_rounded_up(radius, found["safe_distance_m"][tier])


def test_a_hub_s_beam_exceeds_only_the_general_population_limit():
    # 16ηP/πD² is 2.17 mW/cm², or 43.5% of the occupational limit.
    hub = antenna(band(frequency="6.175 GHz", gain=53.7, power="500 W"), diameter="9 m")
    text = exhibit_text(study_of(hub))
    assert (
        "exceeds the general population limit at the antenna surface and in the main beam." in text
    )
    assert "exceeds both limits" not in text


def test_a_vsat_s_zeros_read_neither_as_danger_nor_as_permission():
    figures = band(frequency="14.0-14.5 GHz", gain="43.2 dBi at 14.25 GHz", power="4 W")
    text = exhibit_text(study_of(antenna(figures, diameter="1.2 m"), mitigation=DECLARED))
    assert "Safe distance Limit met throughout the beam" in text
    assert "2.05 m (6.8 ft) Limit met except at the feed" in text  # 0.6 + 0.6 + 0.85 m
    assert "None" not in text and "behind" not in text.partition("Keep-out distance")[0]


@pytest.mark.parametrize("style", STYLES)
def test_eight_dishes_give_the_sum_s_distance_and_call_it_the_worst_case(style):
    figures = band(frequency="27.5-30 GHz", gain="52.6 dBi at 29 GHz", power="8 W")
    eight = antenna(figures, diameter="1.85 m", quantity=8, center_height="1.7 m", min_elevation=25)
    study = study_of(eight, mitigation=DECLARED)
    # √(8PG/4πS), with the gain carried to 30 GHz.
    exact = math.sqrt(8 * 8 * 10**5.26 * (30 / 29) ** 2 / (4 * math.pi * 10))
    assert study.to_dict()["combined"]["safe_distance_m"]["public"] == pytest.approx(exact)
    text = exhibit_text(study, style)
    assert "Worst case, with every beam on one point 315.0 m" in text
    assert "The main beam is within both limits" not in text.rpartition("Basis.")[0]
