"""A study's parts as JSON. These keys are a contract: add to them, and rename none."""

from dataclasses import asdict
from typing import TYPE_CHECKING, Any

from rfreport.exposure.antennas import AntennaResult, Beams
from rfreport.exposure.kinds.aperture import Aperture, ApertureUplink
from rfreport.exposure.points.margins import Headroom
from rfreport.exposure.points.places import PlaceResult
from rfreport.physics.limits import ByTier, by_tier
from rfreport.station.model import Station

if TYPE_CHECKING:
    from rfreport.exposure.ground.fence import FenceResult

RESULTS_FORMAT = 1


def combined(beams: Beams, station: Station) -> dict[str, Any]:
    return {
        "percent_of_limit": asdict(beams.peak_percent),
        "category": beams.category,
        "safe_distance_m": asdict(beams.safe_distance_m),
        "keep_out_m": asdict(beams.keep_out_m),
        "least_mounting_height_m": beams.least_mounting_height_m if station.is_terminal else None,
    }


def fence(result: "FenceResult") -> dict[str, Any]:
    keys = ("percent_of_limit", "verdict", "east_m", "north_m", "height_m", "within_reach")
    return {key: getattr(result, key) for key in keys}


def headroom(found: Headroom) -> dict[str, Any]:
    return {"power_db": found.power_db, "min_elevation_deg": found.min_elevation_deg}


def antenna(
    result: AntennaResult, station: Station, site_keep_out_m: ByTier[float] | None
) -> dict[str, Any]:
    emitter = result.emitter
    aperture = emitter if isinstance(emitter, Aperture) else None
    return {
        "name": result.name,
        "existing": emitter.antenna.existing,
        "quantity": emitter.antenna.quantity,
        "area_m2": aperture and aperture.antenna.area_m2,
        "center_height_m": emitter.center_height_m,
        "min_elevation_deg": emitter.min_elevation_deg,
        "safe_distance_m": asdict(result.safe_distance_m),
        "keep_out_m": asdict(result.keep_out_m),
        "site_keep_out_m": site_keep_out_m and asdict(site_keep_out_m),
        "least_mounting_height_m": result.least_mounting_height_m if station.is_terminal else None,
        "clearances": [
            {"elevation_deg": elevation, "distance_m": aperture.clearance_m(elevation)}
            for elevation in emitter.antenna.elevations_deg
            if aperture
        ],
        "look_angles": [asdict(angle) for angle in emitter.look_angles],
        "regions": {
            key: {
                "density_mw_cm2": region.density_mw_cm2,
                "percent_of_limit": asdict(region.percent_of_limit),
                "verdict": asdict(region.verdict),
                "category": region.category,
            }
            for key, region in result.regions.items()
        },
        "bands": [_band(result, index) for index in range(len(result.uplinks))],
    }


def _band(result: AntennaResult, index: int) -> dict[str, Any]:
    uplink = result.uplinks[index]
    aperture = uplink if isinstance(uplink, ApertureUplink) else None
    return {
        "frequency_mhz": uplink.frequency_mhz,
        "frequency_range_mhz": list(uplink.band.frequencies),
        "wavelength_m": uplink.wavelength_m,
        "flange_power_w": uplink.flange_power_w if uplink.has_gain else None,
        "feed_power_w": uplink.feed_power_w if uplink.has_gain else None,
        "gain_dbi": uplink.gain_dbi if uplink.has_gain else None,
        "efficiency": aperture and aperture.efficiency,
        "eirp_dbw": uplink.eirp_dbw,
        "near_field_extent_m": aperture and aperture.near_field_extent_m,
        "far_field_start_m": aperture and aperture.far_field_start_m,
        "limit_mw_cm2": asdict(uplink.limit_mw_cm2),
        "density_mw_cm2": {
            key: (uplink if uplink.band.named_mhz else uplink.worse_edge_in(key)).density_mw_cm2[
                key
            ]
            for key in uplink.density_mw_cm2
        },
        "highest_power_w": asdict(by_tier(lambda tier: result.highest_power_w[tier][index])),
    }


def place(result: PlaceResult) -> dict[str, Any]:
    cure = result.cure
    return {
        "name": result.name,
        "access": result.place.access,
        "density_mw_cm2": result.density_mw_cm2,
        "percent_of_limit": result.percent_of_limit,
        "verdict": result.verdict,
        "within_reach": bool(result.reached_by),
        "east_m": result.position_m and result.position_m[0],
        "north_m": result.position_m and result.position_m[1],
        "worst_height_m": result.worst_height_m,
        "sources": [
            {
                "antenna": each.antenna,
                "frequency_mhz": each.uplink.frequency_mhz,
                "rule": each.rule,
                "percent_of_limit": each.percent_of_limit,
            }
            for each in result.contributions
        ],
        "cure": cure
        and {
            "antennas": list(cure.antennas),
            "min_elevation_deg": cure.min_elevation_deg,
            "powers": [
                {
                    "antenna": each.antenna,
                    "frequency_mhz": each.uplink.frequency_mhz,
                    "power_w": each.power_w,
                }
                for each in cure.powers
            ],
        },
    }
