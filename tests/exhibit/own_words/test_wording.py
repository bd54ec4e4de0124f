"""Three layers of wording: ours, a firm's and a station's."""

import json
import re
from pathlib import Path

import pytest
import yaml

from rfreport import StationError, evaluate, load_station, render_html
from rfreport.exhibit.own_words.layers import own_placeholders
from rfreport.exhibit.prose.braces import placeholders_in
from rfreport.exhibit.prose.catalog import catalog
from rfreport.exhibit.render import Exhibit
from rfreport.exhibit.typesetting.template_files import open_library
from rfreport.station.styles import STYLES
from tests.support import (
    DECLARED,
    ROOT,
    TRUCK,
    antenna,
    band,
    dish,
    exhibit_html,
    exhibit_text,
    parse,
    plain_text,
    random_antenna,
    random_place,
    random_radiator,
    seeded,
    study_of,
)

OPENING, FINDING = "measures.opening", "finding.station_with_measures"


def sentences_of(study, style="standard"):
    return Exhibit(study, style, open_library(), appendix=True).outline.sentences


def firm(text):
    Path("firm").mkdir(exist_ok=True)
    Path("firm/wording.yaml").write_text(text, encoding="utf-8")
    return "--templates", "firm"


def append(path, text):
    """Gives the number of the first line that is added."""
    before = path.read_text("utf-8")
    path.write_text(before + text, encoding="utf-8")
    return before.count("\n") + 1


def test_each_entry_is_named_in_the_code_and_its_voices_are_styles():
    sources = [*ROOT.glob("rfreport/**/*.py"), *ROOT.glob("templates/**/*.html")]
    code = "".join(each.read_text("utf-8") for each in sources)
    for name, entry in catalog().items():
        topic, _, case = name.partition(".")
        assert name in code or (topic in code and case.split("_")[0] in code), name
        assert set(entry.voices) <= set(STYLES)
        if entry.may == "reword":
            assert own_placeholders(entry) == [each.name for each in placeholders_in(entry.text)]


def test_nothing_that_tells_of_an_excess_or_gives_a_distance_can_be_struck():
    telling = r"exceed|compl(y|iance)|\{(keep_out|safe_distance|distance|height)"
    struck = (each for each in catalog().values() if each.may == "strike")
    assert [each.name for each in struck if re.search(telling, each.text)] == []


@pytest.mark.parametrize("style", STYLES)
def test_every_entry_that_may_change_prints_in_the_user_s_words(style):
    plain = study_of(dish(), mitigation=DECLARED, prepared_by={"name": "N"})
    listed = sentences_of(plain, style)
    wording = {each.name: f"Z{index}z {each.text}" for index, each in enumerate(listed)}
    study = study_of(dish(), mitigation=DECLARED, prepared_by={"name": "N"}, wording=wording)
    text = exhibit_text(study, style, appendix=True)
    assert all(f"Z{index}z {each.printed}" in text for index, each in enumerate(listed))


@seeded(24)
def test_no_wording_removes_a_draft_mark_or_changes_a_result(rng):
    antennas = [
        rng.choice([random_antenna, random_radiator])(rng) for _ in range(rng.randint(1, 3))
    ]
    top = {"places": [random_place(rng)], "prepared_by": {"name": "N"}}
    top |= rng.choice([{}, {"mitigation": DECLARED}]) | rng.choice([{}, {"recomputed_from": "F"}])
    plain, style = study_of(*antennas, **top), rng.choice(STYLES)
    wording = {
        name: {"strike": True}
        if entry.may == "strike" and rng.random() < 0.7
        else " ".join(["Zz", *(f"{{{each}}}" for each in own_placeholders(entry))])
        for name, entry in catalog().items()
        if entry.may != "keep"
    }
    study = study_of(*antennas, **top, wording=wording, title="Final " * 30, purpose="Complies.")
    assert study.to_dict() == plain.to_dict()
    page = exhibit_html(study, style, appendix=True)
    text, heading = plain_text(page), re.search('data-heading="(.*?)"', page)[1]
    assert heading.startswith("Draft") == plain.is_draft and "<p></p>" not in page
    assert ("Recomputation" in heading) == ("recomputed_from" in top)
    ours = sentences_of(plain, style)
    assert ("draft.headline" in [each.name for each in ours]) == plain.is_draft
    for each in ours:
        if each.may == "keep":
            assert each.printed in text
        elif each.may == "reword":
            assert " ".join(" ".join(["Zz", *each.values.values()]).split()) in text
    if plain.is_draft:
        assert all(each.may == "keep" for each in ours if each.name.startswith("excess."))


def test_a_figure_in_a_reworded_sentence_follows_the_power():
    """KTVX's safe distance is 591.4 m. In the far field, four times the power doubles it."""
    wording = {OPENING: "Beyond {safe_distance_public}, with {power}:"}
    for power, distance in (("650 W", "591.4 m"), ("2600 W", "1,182.8 m")):
        station = antenna(band(power=power, line_loss=1.1))
        text = exhibit_text(study_of(station, mitigation=DECLARED, wording=wording))
        assert re.search(rf"Beyond {distance} \(.*? ft\), with {power.replace('26', '2,6')}:", text)


def test_a_user_s_words_stay_text():
    words = "<b>x</b> & {{ 7*7 }} {% if a %} {0} {{power}} \x1b"
    study = study_of(dish(), mitigation=DECLARED, wording={OPENING: words}, purpose=words)
    page = exhibit_html(study)
    assert page.count("&lt;b&gt;x&lt;/b&gt; &amp; { 7*7 } {% if a %} {0} {power} \\x1b") == 2


def test_the_later_layer_wins(run, truck):
    options = firm(
        f"{OPENING}: The firm says.\nmethod.units: {{strike: true}}\n"
        "limits.occupational: {strike: true}\nheading.summary: Overview\n"
        "reliance.shutoff: Not for {fence_percent} a truck.\n"
    )
    append(truck, "wording:\n  heading.summary: In brief\n  method.units: {strike: false}\n")
    result = run("build", "--format", "html", *options)
    text = plain_text(Path("output/truck.html").read_text("utf-8"))
    assert (result.code, result.err) == (0, "")
    assert "The firm says." in text and "1 In brief" in text and "The formulas use meters" in text
    assert "trained persons" not in text and "Overview" not in text
    advice = run("check", *options).out
    assert "Your firm’s wording “The firm says.” stands in place of “The applicant will" in advice


@pytest.mark.parametrize(
    ("line", "error"),
    [
        ("measures.openin: X", "did you mean measures.opening?"),
        (f"{OPENING}: At {{keepout_public}}", "did you mean {keep_out_public}?"),
        (f"{OPENING}: At {{roof_height}}", "{roof_height} has no value"),
        (f"{OPENING}: At {{center_height:Roof}}", "did you mean {center_height:Roof dish}?"),
        (f"{OPENING}: {{keep_out_public}}", "put the whole value in quotes"),
        (f"{OPENING}: [a, b]", "cannot be read"),
        (f"{OPENING}: Truck #2 does", "read as a comment"),
        (f"{FINDING}: {{strike: true}}", "cannot be struck"),
        (f"{FINDING}: ' '", "says nothing"),
        (f"{FINDING}: .", "says nothing"),
        ("method.units: strike", "would print in place of the sentence"),
        ("method.units: false", "{strike: true} to leave it out"),
        (f"{OPENING}: At {{power}} W", "prints 650 W, with its unit; remove “W”"),
        (
            "keep_out.station_same: Stay back.",
            "{keep_out_public} and {origin}, which the study fills in",
        ),
        ("draft.headline: Final.", "cannot be changed"),
    ],
)
@pytest.mark.parametrize("layer", ["station", "firm"])
def test_a_mistake_stops_the_exhibit_and_never_the_calculation(run, truck, line, error, layer):
    options, where = firm(f"\n{line}\n"), f"{Path('firm/wording.yaml')}:2: "
    if layer == "station":
        options, where = (), f"truck.yaml:{append(truck, f'wording:{chr(10)}  {line}') + 1}: "
    for command in ("check", "build", "archive"):
        result = run(command, *options)
        assert result.code == 2 and where in result.err and error in result.err
    assert run("calc").code == 0 and not Path("output/truck.pdf").exists()
    with pytest.raises(ValueError, match=re.escape(error)):
        render_html(evaluate(load_station(truck)), templates=options[1] if options else None)


def test_a_sentence_that_starts_with_a_placeholder_is_told_to_take_quotes():
    with pytest.raises(StationError, match=rf"s.yaml:2: {OPENING}: .* in quotes"):
        parse(f"wording:\n  {OPENING}: {{applicant}} says {{name}}\n")


def test_wording_that_a_release_has_retired_warns_while_ours_prints(run, truck, monkeypatch):
    monkeypatch.setitem(catalog(), "old.one", catalog()[OPENING]._replace(may="retired"))
    append(truck, "wording:\n  old.one: Gone {whatever}.\n")
    result = run("build", "--format", "html")
    assert result.code == 0 and "warning: old.one: this release has no such" in result.err


def test_check_says_when_wording_no_longer_prints(run, truck, edit):
    append(truck, f"wording:\n  {FINDING}: It complies.\n  excess.both_limits: Over {{where}}.\n")
    assert run("check").err == ""
    edit(truck, "training: true", "training: false")
    errors = run("check").err
    assert f"{FINDING}: “It complies.” does not print while the study is a draft" in errors
    assert "excess.both_limits: “Over {where}.” does not print while the study is a draft" in errors
    edit(truck, "training: false", "training: true")
    append(truck, "  sum.antennas_add: They add.\n")
    assert "sum.antennas_add: “They add.” no longer prints" in run("check").err


@pytest.mark.parametrize(
    "figure", ["20.25 in", "12 V/m", "200 µW/cm²", "36 kHz", "49.4 dbi", "5 Meters", "8’", "2.4M"]
)
def test_a_figure_is_listed_however_its_unit_is_typed(run, truck, figure):
    append(truck, f"purpose: It is {figure} wide, with 2 in the shelter.\n")
    advice = run("check").out
    assert f"{figure} is typed" in advice and "2 in" not in advice


@pytest.mark.parametrize(
    "line",
    [
        "purpose: At {keep_out_public) or so",
        "purpose: At {center_height;K3}",
        "title: For {call_sign}",
        f"wording: {{{OPENING}: 'At {{power, W}}'}}",
    ],
)
def test_a_placeholder_that_cannot_be_filled_never_prints_its_braces(run, truck, line):
    number = append(truck, f"{line}\n")
    result = run("check")
    assert result.code == 2 and f"truck.yaml:{number}: " in result.err


def test_a_typed_figure_is_listed_with_the_placeholder_that_has_its_value(run, truck):
    append(
        truck,
        "purpose: It has 650 watts and a 7 ft ladder, since 2020.\n"
        "wording:\n  method.near_field_off_axis: It falls 20 dB within 2.71 m.\n",
    )
    advice = run("check").out
    assert re.search(r"650 watts is typed into the purpose.* \{power\} has that value", advice)
    assert re.search(r"2.71 m is typed into .* \{keep_out_public\}", advice)
    assert "7 ft is typed" in advice and "20 dB is" not in advice and "2020" not in advice


def test_the_command_lists_what_prints_in_order(run, truck):
    append(truck, f"wording:\n  {OPENING}: We will.\n  method.units: {{strike: true}}\n")
    listed = json.loads(run("wording", truck, "--json", "--style", "table", "--appendix").out)
    text, start = exhibit_text(evaluate(load_station(truck)), "table", appendix=True), 0
    for each in listed["entries"]:
        assert set(each) == {"name", "text", "printed", "may"} and each["name"] != "method.units"
        start = text.index(each["printed"], start)
    assert listed["placeholders"]["center_height"] == "3.96 m"
    lines = run("wording", truck).out.partition("\n")[2].partition("Your wording,")[0]
    assert yaml.safe_load(lines)[OPENING] == "We will."


def test_a_placeholder_with_no_single_value_names_whose_it_may_be():
    two = dish(name="K3"), dish(name="K4", center_height="3 m")
    assert "At 3 m." in exhibit_text(study_of(*two, purpose="At {center_height:k4}."))
    with pytest.raises(StationError, match=r"no single value.*\{center_height:K3\}"):
        exhibit_html(study_of(*two, purpose="At {center_height}."))
    with pytest.raises(StationError, match="differs among the bands"):
        exhibit_html(study_of(dish(band(), band(power="9 W")), purpose="At {power}."))


def test_a_firm_s_wording_is_no_station_but_a_station_may_have_its_name(run, truck):
    (inner := truck.parent / "firm").mkdir()
    (inner / "wording.yaml").write_text(f"{OPENING}: We will.\n")
    (truck.parent / "wording.yaml").write_bytes(TRUCK.read_bytes())
    assert [each["id"] for each in json.loads(run("calc", "--json").out)] == ["truck", "wording"]
    assert "firm's wording" in run("calc", inner / "wording.yaml").err
