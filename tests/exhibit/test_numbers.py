"""Rounding never makes a hazard look smaller."""

import pytest

from rfreport.exhibit import numbers
from rfreport.physics.limits import ByTier
from tests.support import seeded

LIMIT = ByTier(1.0, 5.0)


def value(text):
    return float(numbers.for_machines(text))


@pytest.mark.parametrize(
    ("level", "text"),
    [
        *[(971.328, "971.33"), (30.2924, "30.292"), (0.0531, "0.0531"), (123456.7, "123,457")],
        *[(1.0, "1.000"), (1.00004, "1.00004"), (5 + 1e-12, "5.001"), (1.234e-9, "1.23×10⁻⁹")],
    ],
)
def test_levels(level, text):
    assert numbers.level(level, LIMIT) == text


def test_distances_round_up_and_powers_down():
    assert numbers.distance_up(591.301) == "591.4 m (1,940 ft)"
    assert (numbers.meters_up(12 * (1 + 1e-12)), numbers.meters_up(0.001)) == ("12.00", "0.01")
    assert (numbers.power_down(21.499), numbers.power_down(1234.9)) == ("21.4", "1234")


def test_a_margin_shows_the_smallest_excess():
    assert (numbers.margin(5, 5.00001), numbers.margin(5, 0.186)) == ("−0.00001", "+4.814")
    assert numbers.margin(5, 2828.942) == "−2,823.9"


@seeded(5)
def test_rounding_is_always_on_the_safe_side(rng):
    for _ in range(400):
        anything = 10 ** rng.uniform(-15, 9)
        assert value(numbers.level(anything, LIMIT)) == pytest.approx(anything, rel=0.005)
        assert value(numbers.meters_up(anything)) >= anything * (1 - 1e-10)
        assert value(numbers.feet_up(anything)) * 0.3048 >= anything * (1 - 1e-10)
        assert 0 < value(numbers.power_down(anything)) <= anything

        limit, just_over = rng.uniform(300, 1500) / 1500, 1 + 10 ** rng.uniform(-14, -2)
        printed = value(numbers.level(limit * just_over, ByTier(limit, 5 * limit)))
        assert printed > value(numbers.limit(limit))
        assert value(numbers.percent(100 * just_over)) > 100


def test_thousands_are_grouped_alike_unless_the_figure_is_to_be_typed():
    assert (numbers.percent(4461), numbers.percent(97_133)) == ("4,461", "97,133")
    assert numbers.power_down(1250.7) == "1250"
    assert (
        numbers.ungrouped("4,167.7 m (13,674 ft) of 1,000,000")
        == "4167.7 m (13,674 ft) of 1,000,000"
    )
