"""What to enter on Schedule B. These keys are JSON's, and a contract."""

from dataclasses import asdict
from functools import partial
from typing import Any

from rfreport.exposure.emitter import Emitter
from rfreport.exposure.study import Study
from rfreport.review.designators import read_designator
from rfreport.review.schedule_b import average_density_dbw_4khz, findings
from rfreport.station.model import Emission


def schedule_b_as_dict(study: Study) -> dict[str, Any]:
    return {
        "id": study.station.id,
        "antennas": [_antenna(each.emitter) for each in study.proposed],
        "findings": [
            {key: getattr(each, key) for key in ("code", "level", "antenna", "message")}
            for each in findings(study)
        ],
    }


def _antenna(emitter: Emitter) -> dict[str, Any]:
    antenna = emitter.antenna
    longer, shorter = antenna.sides_m if antenna.has_aperture else (antenna.extent_m or None, None)
    return {
        "name": emitter.name,
        "quantity": emitter.antenna.quantity,
        "size_m": longer,
        "shorter_size_m": shorter,
        "input_power_w": emitter.flange_power_w if emitter.has_gain else None,
        "total_eirp_dbw": emitter.eirp_dbw,
        "bands": [
            {
                **uplink.band.frequencies._asdict(),
                "gain_dbi": uplink.gain_dbi if uplink.has_gain else None,
                "gain_frequency_mhz": uplink.band.gain_mhz or uplink.frequency_mhz,
                "input_power_w": uplink.flange_power_w if uplink.has_gain else None,
                "total_eirp_dbw": uplink.eirp_dbw,
            }
            for uplink in emitter.uplinks
        ],
        "arc": _arc(emitter),
        "emissions": [_emission(each) for each in emitter.antenna.schedule_b.emissions],
    }


def _arc(emitter: Emitter) -> dict[str, Any] | None:
    antenna, site = emitter.antenna, emitter.site
    if antenna.is_ngso:
        return _anywhere(emitter, None, None)
    if emitter.is_transportable and antenna.slots_deg:
        middle = antenna.slots_deg[0] if site.longitude_deg is None else site.longitude_deg
        slots = sorted(antenna.slots_deg, key=partial(_east_of, middle))
        return _anywhere(emitter, slots[-1], slots[0])
    middle = site.longitude_deg or 0
    angles = sorted(emitter.look_angles, key=lambda each: _east_of(middle, each.longitude_deg))
    return {"east": asdict(angles[-1]), "west": asdict(angles[0])} if angles else None


def _anywhere(emitter: Emitter, east_deg: float | None, west_deg: float | None) -> dict[str, Any]:
    """The arc of an antenna with no fixed look angles, at the sector and elevation studied."""
    sector, lowest = emitter.sector, emitter.min_elevation_deg
    ends = {"east": (east_deg, sector.start_deg), "west": (west_deg, sector.end_deg or 360.0)}
    return {
        side: {"longitude_deg": slot, "azimuth_deg": float(azimuth), "elevation_deg": lowest}
        for side, (slot, azimuth) in ends.items()
    }


def _east_of(origin_deg: float, longitude_deg: float) -> float:
    return (longitude_deg - origin_deg + 180) % 360 - 180


def _emission(emission: Emission) -> dict[str, Any]:
    designator = read_designator(emission.designator)
    return {
        "designator": designator.spelling if designator else emission.designator,
        "eirp_dbw": emission.eirp_dbw,
        "average_density_dbw_4khz": average_density_dbw_4khz(emission),
    }
