"""A hint for an unknown key must never lead to a lower result."""

import pytest

from tests.support import antenna, band, errors_of, text_of


def advice(subject):
    return next(error for error in errors_of(text_of(subject)) if "unknown key" in error)


@pytest.mark.parametrize(
    "key",
    [
        *("rain_loss", "pointing_loss", "link_loss", "wind_loss", "path_loss", "return_loss"),
        *("power_2", "power2", "average_power", "idle_power", "rx_gain", "min_gain", "area"),
    ],
)
def test_in_a_band(key):
    assert not any(each in advice(antenna(band(**{key: 1}))) for each in ("mean", "filed;"))


@pytest.mark.parametrize(
    "key", ["overall_height", "tower_height", "mean_elevation", "max_elevation", "area"]
)
def test_in_an_antenna(key):
    text = advice(antenna(**{key: 1}))
    assert "filed" not in text and "did you mean" not in text


@pytest.mark.parametrize(
    ("typed", "key"),
    [
        *(("reflector_diameter", "diameter"), ("centre_height", "center_height")),
        *(("min_elevaton", "min_elevation"), ("satelites", "satellites"), ("tpye", "type")),
    ],
)
def test_a_misspelling_or_a_synonym_is_offered_its_key(typed, key):
    assert advice(antenna(**{typed: 1})).endswith(f"did you mean {key}?")
