"""The physics that validation needs in order to refuse an impossible station."""

import math
from dataclasses import dataclass

from rfreport.station.model import Band, Site

SPEED_OF_LIGHT_M_S = 299_792_458
GEOSTATIONARY_RADIUS_M = 42_164_170
WGS84_EQUATORIAL_RADIUS_M = 6_378_137


@dataclass(frozen=True)
class LookAngle:
    longitude_deg: float
    azimuth_deg: float
    elevation_deg: float


def free_space_wavelength_m(frequency_mhz: float) -> float:
    return SPEED_OF_LIGHT_M_S / (frequency_mhz * 1e6)


def wavelength_m(band: Band) -> float:
    return band.wavelength_m or free_space_wavelength_m(band.frequency_mhz)


def ratio(decibels: float) -> float:
    return math.pow(10, decibels / 10)


def decibels(ratio: float) -> float:
    return 10 * math.log10(ratio)


def efficiency_from_gain(gain: float, wavelength_m: float, area_m2: float) -> float:
    """OET Bulletin 65, equation 14."""
    return gain * wavelength_m**2 / (4 * math.pi * area_m2)


def gain_from_efficiency(efficiency: float, wavelength_m: float, area_m2: float) -> float:
    """OET Bulletin 65, equation 15."""
    return 4 * math.pi * efficiency * area_m2 / wavelength_m**2


def look_angle(site: Site, satellite_longitude_deg: float) -> LookAngle:
    """True azimuth and geometric elevation of a geostationary satellite, from WGS 84."""
    import pymap3d  # late: it loads numpy

    azimuth, elevation, _ = pymap3d.geodetic2aer(
        0,
        satellite_longitude_deg,
        GEOSTATIONARY_RADIUS_M - WGS84_EQUATORIAL_RADIUS_M,
        site.latitude_deg,
        site.longitude_deg,
        site.altitude_m or 0,
    )
    return LookAngle(satellite_longitude_deg, float(azimuth), float(elevation))
