"""What to enter on Schedule B, in the form's own words and units."""

from collections.abc import Iterator, Mapping
from typing import Any

from rfreport.exhibit import numbers
from rfreport.exposure.emitter import Emitter
from rfreport.exposure.shortfalls import SILENT_DB, shortfalls
from rfreport.exposure.study import Study
from rfreport.physics.decibels import decibels
from rfreport.station.values.coordinates import longitude_name
from rfreport.text import series

_NO_GAIN = "not known: add gain"


def entry_rows(antenna: Mapping[str, Any]) -> Iterator[tuple[str, str]]:
    """Each item by name, with its number on the older form where that is known."""
    sides = dict.fromkeys(filter(None, (antenna["size_m"], antenna["shorter_size_m"])))
    yield "Quantity", str(antenna["quantity"])
    size = " × ".join(numbers.plain(each, 4) for each in sides)
    yield "Antenna Size, meters (E32)", size or "not known: add length"
    for band in antenna["bands"]:
        low, high = (
            numbers.for_machines(numbers.plain(band[k], 9)) for k in ("low_mhz", "high_mhz")
        )
        limits = (
            f"{low} - {high}"
            if low != high
            else f"{low} (give frequency as a range for its limits)"
        )
        yield "Frequency Bands, MHz (E43/44)", limits
        at = numbers.plain(band["gain_frequency_mhz"] / 1000, 9)
        dbi = band["gain_dbi"]
        gain = _NO_GAIN if dbi is None else f"{numbers.fixed(dbi, 2)} dBi at {at} GHz"
        yield "Antenna Gain, Transmit", gain
    power = antenna["input_power_w"]
    watts = numbers.for_machines(numbers.plain(power, 5)) if power else _NO_GAIN
    yield "Total Input Power at antenna flange, Watts (E38)", watts
    yield "Total EIRP for all carriers, dBW (E40)", numbers.fixed(antenna["total_eirp_dbw"], 2)
    if antenna["arc"] is None:
        yield "Range of Satellite Arc", "not known: add satellites and the site's coordinates"
    for side, end in (antenna["arc"] or {}).items():
        limit = f"{side.capitalize()}ern Limit"
        slot = end["longitude_deg"]
        yield f"Range of Satellite Arc, {limit}", "NGSO" if slot is None else longitude_name(slot)
        yield f"Earth Station Azimuth Angle, {limit}", numbers.fixed(end["azimuth_deg"], 1)
        yield f"Antenna Elevation Angle, {limit}", numbers.fixed(end["elevation_deg"], 1)
    for each in antenna["emissions"]:
        yield "Emission Designator (E47)", each["designator"] or "not given"
        if each["eirp_dbw"] is not None:
            yield "  Maximum EIRP per Carrier, dBW (E48)", numbers.fixed(each["eirp_dbw"], 2)
        if (average := each["average_density_dbw_4khz"]) is not None:
            label = "  Maximum EIRP Density per Carrier, dBW/4kHz (E49)"
            yield label, f"at least the average, {numbers.fixed(average, 2)}"


def no_finding(study: Study) -> str:
    """What can be said of an application in which the checks found nothing.

    They hold the study to be at least the application, which is not to say that the two agree.
    """
    emitters = [each.emitter for each in study.antennas]
    if not any(any(shortfalls(each)) for each in emitters):
        return "No finding, but no power or EIRP is given that the study can be held against."
    if any(each.code in ("study_below_form", "emission_band") for each in study.open_points):
        return "No finding, but the study may not cover the application; see why it is a draft."
    covers = "No finding: the study covers the application"
    if unstated := [each.name for each in emitters if not any(_totals(each))]:
        covers += f" as far as it is given, with no total power or EIRP for {series(unstated)}"
    margins = [
        f"{each.name} is studied at {studied}, and the application asks for {asked}."
        for each in emitters
        for studied, asked in [total[1:] for total in _totals(each) if total[0] > SILENT_DB][:1]
    ]
    return " ".join((f"{covers}.", *margins))


def _totals(emitter: Emitter) -> Iterator[tuple[float, str, str]]:
    """For each total on the form: the study's margin in dB, its figure, and the application's."""
    form = emitter.antenna.schedule_b
    if (asked := form.input_power_w) is not None and emitter.has_gain:
        watts = emitter.flange_power_w
        studied = f"{_watts(watts)} at the flange"
        yield decibels(watts / asked), studied, _watts(asked)
    if (asked := form.total_eirp_dbw) is not None:
        studied = f"an EIRP of {numbers.fixed(emitter.eirp_dbw, 2)} dBW"
        yield emitter.eirp_dbw - asked, studied, f"{numbers.fixed(asked, 2)} dBW"


def _watts(power_w: float) -> str:
    return f"{numbers.ungrouped(numbers.plain(power_w, 5))} W"
