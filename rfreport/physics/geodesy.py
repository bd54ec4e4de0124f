"""Between coordinates on WGS 84 and meters east and north of an origin."""

import math
from collections.abc import Sequence
from typing import NamedTuple

Pair = tuple[float, float]


class Origin(NamedTuple):
    latitude_deg: float
    longitude_deg: float
    altitude_m: float

    def offset_m(self, latitude_deg: float, longitude_deg: float) -> Pair:
        east, north, _ = self._local_m(latitude_deg, longitude_deg)
        return east, north

    def range_m(self, latitude_deg: float, longitude_deg: float) -> float:
        return math.hypot(*self._local_m(latitude_deg, longitude_deg))

    def coordinates_deg(self, offsets_m: Sequence[Pair]) -> list[Pair]:
        """The latitude and longitude of each point that is given east and north of here."""
        import numpy as np
        import pymap3d

        east, north = np.array(offsets_m).T
        latitudes, longitudes, _ = pymap3d.enu2geodetic(east, north, 0 * east, *self)
        return list(zip(np.ravel(latitudes).tolist(), np.ravel(longitudes).tolist(), strict=True))

    def _local_m(self, latitude_deg: float, longitude_deg: float) -> tuple[float, float, float]:
        import pymap3d  # late: it loads numpy

        east, north, up = pymap3d.geodetic2enu(latitude_deg, longitude_deg, self.altitude_m, *self)
        return float(east), float(north), float(up)
