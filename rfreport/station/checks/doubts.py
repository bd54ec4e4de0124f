"""Input that is valid, but may well not say what was meant.

A placeholder always keeps the study a draft. The others name a second reading, and keep it a draft
only if the finding would be worse on that reading.
"""

from rfreport.physics import bulletin
from rfreport.physics.decibels import ratio
from rfreport.station.model import DEFAULT_MIN_ELEVATION_DEG, PERSON_HEIGHT_M, Station
from rfreport.station.reading.problem_log import Findings
from rfreport.station.values.units import plain_marks
from rfreport.text import quoted

# As the starter file has them.
_PLACEHOLDERS = ("applicant's legal name", "your name", "your title", "your company", "tbd")
_LOWEST_HEAD_M = 1.0
_LOWEST_EFFICIENCY, _USUAL_EFFICIENCY = 0.1, 0.65
MISMATCH = 0.05


def find_doubts(station: Station, findings: Findings) -> None:
    _placeholders(station, findings)
    _efficiencies(station, findings)
    _antenna_defaults(station, findings)
    _place_heights(station, findings)


def _placeholders(station: Station, findings: Findings) -> None:
    for part, key, what in (
        (station, "applicant", "The applicant’s name"),
        *((station.prepared_by, k, f"The preparer’s {k}") for k in ("name", "title", "company")),
    ):
        text = getattr(part, key)
        if plain_marks(text).lower().strip("[]<>. ") in _PLACEHOLDERS:
            fact = f"{what} is still a placeholder."
            message = f"{quoted(text)} is a placeholder, so the study is a draft; replace it"
            findings.warn(part, key, "placeholder", message, fact, keeps_draft=True)


def _efficiencies(station: Station, findings: Findings) -> None:
    for index, antenna in enumerate(station.antennas):
        for number, band in enumerate(antenna.bands):
            subject = f"{station.antenna_names[index]} at {band.frequencies}"
            both = [band.efficiency] if band.efficiency else []
            if band.gain is not None:
                gain, wavelength = ratio(band.gain.dbi), band.longest_wavelength_m
                both.append(bulletin.efficiency_from_gain(gain, wavelength, antenna.area_m2))
            key = "efficiency" if band.efficiency else "gain"
            if max(both) < _LOWEST_EFFICIENCY:
                other = _USUAL_EFFICIENCY
                cause = f"an efficiency of {max(both) * 100:.3g}% is too low to be believed"
                cure = f"Check the {key} and the size."
            elif max(both) > min(both) * (1 + MISMATCH):
                other = max(both)
                cause = "the gain and the efficiency disagree"
                cure = "Correct the one that is wrong, or remove the lower."
            else:
                continue
            fact = f"{subject}: {cause}, and the finding would be worse at {other * 100:.3g}%."
            path = ("antennas", index, "bands", number)
            changes = {"efficiency": other, "gain": None}
            findings.doubt(band, key, "efficiency_unclear", fact, cure, path, changes)


def _antenna_defaults(station: Station, findings: Findings) -> None:
    for index, antenna in enumerate(station.antennas):
        name, lowest = station.antenna_names[index], min(antenna.elevations_deg, default=90)
        if antenna.clearance_height_m < _LOWEST_HEAD_M:
            fact = (
                f"{name}: the keep-outs cover only the lowest {antenna.clearance_height_m:g} m, "
                "and not a person who stands."
            )
            cure = "Give the top of the tallest person, as in clearance_height: 2 m."
            findings.warn(antenna, "clearance_height", "low_height", f"{fact} {cure}", fact)
        assumed = not (antenna.min_elevation_deg or antenna.satellites_deg)
        if assumed and lowest < DEFAULT_MIN_ELEVATION_DEG:
            fact = (
                f"{name}: the minimum elevation is assumed to be {DEFAULT_MIN_ELEVATION_DEG:g}°, "
                f"and the finding would be worse at the {lowest:g}° that is listed."
            )
            cure = f"Write the true one, as in min_elevation: {lowest:g} deg."
            path, changes = ("antennas", index), {"min_elevation_deg": lowest}
            findings.doubt(antenna, "elevations", "elevation_unclear", fact, cure, path, changes)


def _place_heights(station: Station, findings: Findings) -> None:
    tallest = {
        name.casefold(): antenna.clearance_height_m
        for name, antenna in zip(station.antenna_names, station.antennas, strict=True)
    }
    tallest[""] = max(tallest.values())
    for index, (name, place) in enumerate(zip(station.place_names, station.places, strict=True)):
        if 0 <= place.height_m < _LOWEST_HEAD_M:
            other = place.height_m + PERSON_HEIGHT_M
            fact = f"{name}: a height of {place.height_m:g} m is not the top of a standing person"
            cure = f"If it is that of the floor, write height: {other:g} m."
            findings.warn(place, "height", "low_height", f"{fact}. {cure}", f"{fact}.")
            code = "low_height"
        elif not place.given("height_m") and tallest[place.antenna.casefold()] > place.height_m:
            other = tallest[place.antenna.casefold()]
            fact = f"{name}: the height is assumed to be {place.height_m:g} m"
            cure = f"Give the top of a person there: height: {other:g} m or height: 2 m."
            code = "height_unclear"
        else:
            continue
        fact = f"{fact}, and the finding would be worse at {other:g} m."
        findings.doubt(place, "height", code, fact, cure, ("places", index), {"height_m": other})
