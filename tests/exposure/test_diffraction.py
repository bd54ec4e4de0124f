"""The rules for a point, judged by Kirchhoff's integral over the aperture.

The integral shares nothing with the rules. It leaves out spillover, struts and reflections.
"""

import math

import numpy as np
import pytest

from rfreport.physics.arrays import Span
from tests.support import antenna, band, seeded, study_of

MHZ = 14_250
WAVELENGTH = 299.792458 / MHZ


class Aperture:
    """One watt through a flat opening, sampled at a third of a wavelength or finer."""

    def __init__(self, longer, shorter, taper_db, *, is_panel):
        def grid(size):
            count = max(40, math.ceil(3 * size / WAVELENGTH))
            return (np.arange(count) + 0.5) / count * 2 - 1

        u, v = (each.ravel() for each in np.meshgrid(grid(longer), grid(shorter)))
        self.cell = longer * shorter / u.size
        edge = 10 ** (-taper_db / 20)
        if is_panel:
            field = (1 - (1 - edge) * u**2) * (1 - (1 - edge) * v**2)
        else:
            inside = u**2 + v**2 <= 1
            u, v = u[inside], v[inside]
            field = 1 - (1 - edge) * (u**2 + v**2)
        self.x, self.y = u * longer / 2, v * shorter / 2
        self.field = field / math.sqrt((field**2).sum() * self.cell)
        self.efficiency = min(1.0, float(field.mean() ** 2 / (field**2).mean()))

    def mw_cm2(self, reach, angle, plane):
        offset, ahead = reach * math.sin(angle), reach * math.cos(angle)
        across, up = offset * math.cos(plane) - self.x, offset * math.sin(plane) - self.y
        path, k = np.sqrt(across**2 + up**2 + ahead**2), 2 * math.pi / WAVELENGTH
        obliquity = (1 + ahead / path * (1 + 1 / (1j * k * path))) / 2
        total = (self.field * obliquity * np.exp(-1j * k * path) / path).sum() * self.cell
        return abs(total / WAVELENGTH) ** 2 / 10


def test_the_integral_gives_an_aperture_s_textbook_gain():
    aperture, reach = Aperture(0.4, 0.2, 0, is_panel=True), 2000
    gain = 4 * math.pi * 0.08 / WAVELENGTH**2
    assert aperture.mw_cm2(reach, 0, 0) == pytest.approx(gain / (40 * math.pi * reach**2), rel=1e-3)


@seeded(40)
def test_the_rules_bound_the_integral_to_20_diameters_from_the_axis_in_every_plane(rng):
    longer, is_panel = WAVELENGTH * rng.uniform(6, 70), rng.random() < 0.5
    shorter = max(4 * WAVELENGTH, longer * rng.choice([1, rng.uniform(0.2, 1)]))
    taper = rng.choice([0, 6]) if is_panel else rng.uniform(8, 18)
    aperture = Aperture(longer, shorter, taper, is_panel=is_panel)
    keys = ("width", "height") if is_panel else ("major_axis", "minor_axis")
    subject = antenna(
        band(frequency=f"{MHZ} MHz", gain=None, efficiency=aperture.efficiency, power="1 W"),
        **{"diameter": None, keys[0]: f"{longer} m", keys[1]: f"{shorter} m"},
        type="panel" if is_panel else "reflector",
        center_height="0 m",
        min_elevation=90,
    )
    group, start = study_of(subject).antennas[0].group, 0.6 * longer**2 / WAVELENGTH
    for _ in range(60):
        reach = math.exp(rng.uniform(math.log(longer), math.log(max(4 * start, 21 * longer))))
        offset = min(
            0.99 * reach, longer * rng.choice([10 ** rng.uniform(-1, 1), rng.uniform(1, 20)])
        )
        angle = math.asin(offset / reach)
        plane = rng.choice([0, math.pi / 2, rng.uniform(0, math.pi / 2)])
        # The beam points straight up, so the offset is the horizontal distance.
        sight = group.sight(Span.at(offset), Span.at(reach * math.cos(angle)))
        ratio = aperture.mw_cm2(reach, angle, plane) / group.levels_mw_cm2(sight)[0]
        # Past R_ff, the first sidelobe of a dish of some 20 wavelengths stands above the envelope.
        assert ratio <= (1.4 if offset < longer * (1 if reach < start else 2) else 1.05)
