"""A calculator confirms every line: each is read back from its HTML and keyed in afresh."""

import html
import math
import re
from decimal import Decimal

import pytest

from rfreport import evaluate, load_station, render_html
from rfreport.exhibit.working.steps import Term, make_step
from rfreport.station.styles import STYLES
from tests.support import (
    EXAMPLES,
    antenna,
    band,
    exhibit_html,
    random_antenna,
    random_place,
    random_radiator,
    seeded,
    study_of,
)

KEYS = {
    "pi": math.pi,
    "sqrt": math.sqrt,
    "log": math.log10,
    "sin": lambda degrees: math.sin(math.radians(degrees)),
    "tan": lambda degrees: math.tan(math.radians(degrees)),
}
SMALL = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789")


def as_keyed(markup):
    text = re.sub(
        r'<span class="frac[^>]*><span>(.*?)</span><span>(.*?)</span></span>',
        r"((\1)/(\2))",
        markup,
    )
    text = html.unescape(re.sub(r"<[^>]*>", "", text.replace("<sup>", "**")))
    text = re.sub(
        r"×10([⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+?)(?=²?(?![⁰¹²³⁴⁵⁶⁷⁸⁹]))", lambda m: f"e{m[1].translate(SMALL)}", text
    )
    text = re.sub(r"(?<=\d),(?=\d{3})", "", text)
    text = re.sub(r"(log|sin|tan) ([\d.e-]+)°?", r"\1(\2)", text)
    text = re.sub(r"(?<=\d) ?(?=π|log|sin)", "*", text)
    for printed, key in {"π": "pi", "×": "*", "−": "-", "²": "**2", "√": "sqrt"}.items():
        text = text.replace(printed, key)
    return text


def check_the_points(page):
    """Each row's figures, put into the formula that it names, give its level."""
    formulas = dict(re.findall(r'"formula-line">\((\w+)\)&emsp;<i>S</i> = (.*?)&emsp;', page))
    rows = re.findall(r'<tr class="worked">(.*?)</tr>', page, re.DOTALL)
    for row in rows:
        *_, reach, _, offset, letter, terms, level, _ = re.findall(r"<td[^>]*>(.*?)</td>", row)
        known = {"<i>R</i>": reach, "<i>x</i>": offset}
        known |= dict(each.split("&nbsp;=&nbsp;") for each in re.split(r"(?<!nbsp); ", terms))
        formula = re.sub(
            r"<i>(\w)(\w+)</i>",
            lambda m: "".join(f"<i>{c}</i>" for c in m[1] + m[2]),
            formulas[letter.strip("()")],
        )
        formula = re.sub(r"<i>\w</i>(<sub>.*?</sub>)?", lambda m, k=known: f"({k[m[0]]})", formula)
        keyed = (
            re.sub(r"(?<=[\d)i])(?=\()", "*", as_keyed(formula))
            .replace("**(", "^(")
            .replace("^*(", "^(")
            .replace("^", "**")
        )
        printed = Decimal(as_keyed(level))
        error = abs(eval(keyed, dict(KEYS)) / 10 - float(printed))
        assert error <= 1.0001 * 10.0 ** printed.as_tuple().exponent, row
    return len(rows)


def check_every_line(study, style):
    page = exhibit_html(study, style, appendix=True)
    checked = 0
    for line in re.findall(r'class="math[^>]*>(.*?)</(?:p|td)>', page, re.DOTALL):
        parts = [part.strip() for part in re.split(r":?=", as_keyed(line))]
        sums = [
            i
            for i, part in enumerate(parts)
            if re.fullmatch(r"([\d\W]|e|max|min|pi|sqrt|log|sin|tan)+", part)
        ]
        for index in (i for i in sums if i + 1 < len(parts) and re.match(r"-?\d", parts[i + 1])):
            answer = eval(parts[index], dict(KEYS))
            printed = Decimal(re.match(r"[\d.e-]+", parts[index + 1])[0])
            last_digit = 10.0 ** printed.as_tuple().exponent
            # Half a digit either way, or a whole one upwards for a distance that is rounded up.
            assert -0.5001 <= (float(printed) - answer) / last_digit <= 1.0001, line
            if "W/m" in parts[index + 1]:
                converted = Decimal(parts[index + 2].split()[0])
                assert (
                    abs(converted * 10 - printed)
                    <= 5 * Decimal(10) ** converted.as_tuple().exponent
                )
            checked += 1
    checked += check_the_points(page)
    dishes = sum(each.has_aperture for each in study.station.antennas)
    assert checked >= (15 if dishes in (1, 2) else 1)  # columns have their own test


@pytest.mark.parametrize("style", STYLES)
@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)
@pytest.mark.slow
def test_the_examples(path, style):
    check_every_line(evaluate(load_station(path)), style)


@seeded(60)
def test_any_station(rng):
    antennas = [random_antenna(rng) for _ in range(rng.choice([1, 1, 2]))]
    check_every_line(study_of(*antennas, places=[random_place(rng)]), rng.choice(STYLES))


@seeded(60)
def test_any_station_with_no_aperture(rng):
    dishes = [random_antenna(rng) for _ in range(rng.choice([0, 0, 0, 1, 3]))]
    antennas = [random_radiator(rng) | {"quantity": rng.choice([1, 3])}, *dishes]
    check_every_line(study_of(*antennas, places=[random_place(rng)]), rng.choice(STYLES))


def test_working_that_drifts_from_the_study_cannot_be_printed():
    terms = {"P": Term("P", 100, "power"), "A": Term("A", 4, "area")}
    with pytest.raises(AssertionError, match="the working gives 50"):
        make_step("Surface", "S", "2*P/A", terms, 100, str, "")


@pytest.mark.parametrize("style", STYLES)
@pytest.mark.parametrize(
    "powers",
    [
        {"flange_power": "400 W"},
        {"eirp": "75.4 dBW", "duty_cycle": 0.5},
        {"power": "500 W", "line_loss": 1, "flange_power": "390 W", "eirp": 75.2},
    ],
)
@pytest.mark.slow
def test_a_range_and_a_total_power(powers, style):
    figures = band(frequency="14.0-14.5 GHz", **{"power": None} | powers)
    study = study_of(antenna(figures), places=[{"distance": "5 m"}])
    check_every_line(study, style)
    assert "at the reference frequency unless another" in render_html(study, style=style)
    assert "band is calculated at 14 GHz and" in render_html(study, style=style, appendix=True)
