"""An exhibit promises what the file declares. Our advice goes to the engineer."""

from pathlib import Path

import pytest

from rfreport.exhibit.wording.advice import advice
from rfreport.station.model.measures import wordings
from rfreport.station.styles import STYLES
from tests.support import DECLARED, TRUCK, antenna, band, dish, exhibit_text, study_of, text_of

FOR_TERMINALS = {"qualified_installer": True, "automatic_shutoff": True}
PANEL = {"type": "panel", "diameter": None, "width": "0.5 m", "height": "0.5 m"}


@pytest.mark.parametrize("installation", ["site", "subscriber"])
@pytest.mark.parametrize("key", wordings(False))
@pytest.mark.slow
def test_a_measure_s_sentence_prints_only_if_it_is_declared(key, installation):
    text = exhibit_text(study_of(installation=installation, mitigation={key: True}))
    known = wordings(installation != "site")
    assert [each for each, wording in known.items() if wording.promise in text] == [key]
    assert installation != "site" or "terminal" not in text


@pytest.mark.parametrize("style", STYLES)
@pytest.mark.parametrize("installation", ["site", "subscriber", "in_motion"])
@pytest.mark.slow
def test_no_final_exhibit_has_our_advice(style, installation):
    study = study_of(dish(), installation=installation, mitigation=DECLARED | FOR_TERMINALS)
    text = exhibit_text(study, style, appendix=True)
    assert not study.is_draft and "Pursuant to 47 CFR 1.1307(b)(1)" in text
    for words in ("safety plan", "lockout", "untrained", "3 to 6 dB", "1.1307(b)(4)", "Commission"):
        assert words not in text
    assert ("25.271(g)" in text) is (installation != "site")
    assert ("25.228(d)" in text) is (installation == "in_motion")


def test_a_compliant_terminal_is_not_called_a_station():
    quiet = antenna(band(gain=34, power="0.1 W"), **PANEL)
    text = exhibit_text(study_of(quiet, installation="subscriber"))
    assert "The terminals will comply" in text and "the station" not in text.lower()


def test_the_lockout_is_advised_when_only_a_sum_reaches_category_4():
    panel = antenna(band(gain=None, efficiency=0.5, power="30 W"), **PANEL)  # 4P/A is 48 mW/cm²
    assert "lockout" in " ".join(advice(study_of(*[panel] * 3)))
    assert "lockout" not in " ".join(advice(study_of(panel)))


def test_check_gives_the_advice_and_its_exit_code_stays(run):
    result = run("check", TRUCK)
    assert result.code == 0 and "RF safety plan" in result.out.partition("Before you sign")[2]
    home = antenna(band(gain=None, efficiency=0.65, power="1 W"), diameter="0.98 m")
    measures = {"signs": True, "shutdown_for_service": True} | FOR_TERMINALS
    Path("home.yaml").write_text(text_of(home, installation="subscriber", mitigation=measures))
    result = run("check", "home.yaml")
    assert result.code == 0 and "does not provide for a mounting height" in result.out


@pytest.mark.parametrize("style", STYLES)
def test_a_draft_says_which_input_is_unsettled(style):
    text = exhibit_text(study_of(applicant="Your name", mitigation=DECLARED), style)
    assert text.count("The applicant’s name is still a placeholder.") == 2
