"""Where a geostationary satellite stands in the sky."""

from dataclasses import dataclass

GEOSTATIONARY_RADIUS_M = 42_164_170
WGS84_EQUATORIAL_RADIUS_M = 6_378_137


@dataclass(frozen=True)
class LookAngle:
    longitude_deg: float
    azimuth_deg: float
    elevation_deg: float


def look_angle(
    latitude_deg: float, longitude_deg: float, altitude_m: float, satellite_longitude_deg: float
) -> LookAngle:
    """True azimuth and geometric elevation of a geostationary satellite, from WGS 84."""
    import pymap3d  # late: it loads numpy

    azimuth, elevation, _ = pymap3d.geodetic2aer(
        0,
        satellite_longitude_deg,
        GEOSTATIONARY_RADIUS_M - WGS84_EQUATORIAL_RADIUS_M,
        latitude_deg,
        longitude_deg,
        altitude_m,
    )
    return LookAngle(satellite_longitude_deg, float(azimuth), float(elevation))
