"""The published tables, at figures read from the rules themselves."""

import pytest

from rfreport.physics import envelope, limits

approx = pytest.approx


@pytest.mark.parametrize(
    ("mhz", "public", "occupational"),
    [(100, 0.2, 1), (300, 0.2, 1), (900, 0.6, 3), (1500, 1, 5), (100_000, 1, 5)],
)
def test_table_1_of_47_cfr_1_1310(mhz, public, occupational):
    assert limits.limit_mw_cm2(mhz) == limits.ByTier(public, occupational)


@pytest.mark.parametrize(
    ("level", "category"), [(1, 1), (1.0001, 2), (5, 2), (5.0001, 3), (50, 3), (50.001, 4)]
)
def test_a_level_equal_to_a_limit_is_within_it(level, category):
    assert limits.category(level * 100, level * 20) == category


@pytest.mark.parametrize(
    ("mhz", "angle", "dbi"),
    [
        *[(6175, 1, 32), (6175, 10, 7), (6175, 9.2, 8), (6175, 60, -10), (14_250, 20, 0)],
        *[(13_900, 180, -10), (29_500, 8, 10.9), (29_500, 10, 10), (25_000, 90, 3)],
    ],
)
def test_the_envelope(mhz, angle, dbi):
    assert envelope.governing(envelope.segments(mhz, mhz), angle).gain_dbi(angle) == approx(dbi)
