"""One row an antenna, as a CSV file that Excel opens properly."""

import csv
import io
from collections.abc import Iterable
from itertools import zip_longest

from rfreport.exhibit import numbers
from rfreport.exposure.antennas import AntennaResult, Beams
from rfreport.exposure.study import Study
from rfreport.exposure.uplink import OF_AN_APERTURE
from rfreport.physics.limits import TIERS

# A contract, like the JSON keys: add columns at the end, and rename none.
HEADERS = (
    *("id", "applicant", "name", "call_sign", "antenna", "status", "frequency_mhz"),
    *("flange_power_w", "eirp_dbw", *(f"{region}_mw_cm2" for region in OF_AN_APERTURE)),
    *(f"{kind}_{tier}_m" for kind in ("safe_distance", "keep_out") for tier in TIERS),
    *("category", "missing_measures"),
    *(f"combined_percent_{tier}" for tier in TIERS),
    *(f"combined_keep_out_{tier}_m" for tier in TIERS),
    *("quantity", "nearest_mw_cm2", "least_mounting_height_m"),
    *(f"combined_safe_distance_{tier}_m" for tier in TIERS),
    "combined_least_mounting_height_m",
    *(f"site_keep_out_{tier}_m" for tier in TIERS),
)


def fleet_csv(studies: Iterable[Study]) -> bytes:
    stream = io.StringIO()
    writer = csv.writer(stream)
    writer.writerow(HEADERS)
    for study in studies:
        for antenna, at_site in zip_longest(study.antennas, study.site_keep_outs_m or ()):
            keep_outs = (numbers.meters_up(at_site[tier]) if at_site else "" for tier in TIERS)
            writer.writerow([*_row(study, antenna), *map(numbers.for_machines, keep_outs)])
    # Without the byte-order mark, Excel reads UTF-8 as the local code page.
    return stream.getvalue().encode("utf-8-sig")


def _row(study: Study, antenna: AntennaResult) -> list[str]:
    station, emitter = study.station, antenna.emitter
    texts = (station.id, station.applicant, station.name, station.call_sign, antenna.name)
    joint = " + " if emitter.antenna.bands_add else " or "
    levels = {
        key: "unknown"
        if region.density_mw_cm2 is None
        else numbers.level(region.density_mw_cm2, antenna.common_limit_mw_cm2)
        for key, region in antenna.regions.items()
    }
    figures = (
        joint.join(numbers.plain(uplink.frequency_mhz, 9) for uplink in antenna.uplinks),
        numbers.plain(emitter.flange_power_w, 5) if emitter.has_gain else "",
        numbers.fixed(emitter.eirp_dbw, 2),
        *(levels.get(key, "") for key in OF_AN_APERTURE),
        *(numbers.meters_up(antenna.safe_distance_m[tier]) for tier in TIERS),
        *(numbers.meters_up(antenna.keep_out_m[tier]) for tier in TIERS),
    )
    return [
        *map(_as_text, texts),
        study.status,
        *map(numbers.for_machines, figures),
        str(antenna.category),
        " ".join(study.missing_measures),
        *map(numbers.for_machines, _combined(study)),
        str(emitter.antenna.quantity),
        numbers.for_machines(levels.get("nearest", "")),
        numbers.for_machines(_least_height(study, antenna)),
        *map(numbers.for_machines, _combined_distances(study)),
    ]


def _least_height(study: Study, beams: Beams) -> str:
    return numbers.meters_up(beams.least_mounting_height_m) if study.station.is_terminal else ""


def _combined(study: Study) -> list[str]:
    if not study.combined:
        return [""] * 4
    return [
        *(numbers.percent(study.combined.peak_percent[tier]) for tier in TIERS),
        *(numbers.meters_up(study.combined.keep_out_m[tier]) for tier in TIERS),
    ]


def _combined_distances(study: Study) -> list[str]:
    if not study.combined:
        return [""] * 3
    safe = (numbers.meters_up(study.combined.safe_distance_m[tier]) for tier in TIERS)
    return [*safe, _least_height(study, study.combined)]


def _as_text(text: str) -> str:
    """Excel runs a cell that starts like a formula. Some locales also split at a semicolon."""
    parts = text.split(";")
    return ";".join(
        f"'{p}" if p.lstrip(' "').startswith(tuple("=+-@＝＋－＠")) else p for p in parts
    )
