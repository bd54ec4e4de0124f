"""The rows of the parameter table, each marked as given, derived or assumed."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any, Literal

from markupsafe import Markup

from rfreport.exhibit import numbers
from rfreport.exhibit.numbers import plain
from rfreport.exhibit.values import value_text
from rfreport.exhibit.working import formulas
from rfreport.exhibit.working.band_steps import Working
from rfreport.exhibit.working.steps import Digits
from rfreport.exposure.emitter import Emitter
from rfreport.exposure.kinds.aperture import Aperture, ApertureUplink
from rfreport.exposure.uplink import Uplink
from rfreport.physics.decibels import decibels, ratio
from rfreport.station.model import Antenna
from rfreport.station.reading.facts import Situation
from rfreport.station.reading.fields import Part, keys_of
from rfreport.station.values.coordinates import longitude_name

Basis = Literal["Given", "Derived", "Assumed"]
# When these are assumed, they are a factor of one.
_NEUTRAL = ("identical_adjacent", "carriers", "line_loss", "radome_loss", "duty_cycle")
_LISTED_SATELLITES = 3
# For a row whose bands label it differently.
_COMMON_LABELS = {
    "gain": "Gain",
    "frequency": "Frequency",
    "flange_power": "Peak power at the flange",
    "eirp": "Total EIRP",
}


@dataclass(frozen=True)
class Parameter:
    key: str
    label: str
    name: str
    value: str
    # The same in US units or decibels.
    also: str
    basis: Basis

    @property
    def symbol(self) -> Markup:
        return formulas.symbol(self.name)

    @property
    def matters(self) -> bool:
        return self.basis != "Assumed" or self.key not in _NEUTRAL

    @property
    def mark(self) -> str:
        return {"Given": "", "Assumed": "†", "Derived": "‡"}[self.basis]


def side_by_side(bands: Sequence[dict[str, Parameter]]) -> list[list[Parameter | None]]:
    """A row for each parameter that matters in any band."""
    keys: list[str] = []
    for band in bands:
        own = [key for key, row in band.items() if row.matters]
        for index, key in enumerate(own):
            if key not in keys:
                keys.insert(keys.index(own[index - 1]) + 1 if index else 0, key)
    rows = [[band.get(key) for band in bands] for key in keys]
    return [[each and _under_one_label(each, row) for each in row] for row in rows]


def _under_one_label(parameter: Parameter, row: Sequence[Parameter | None]) -> Parameter:
    if len({each.label for each in row if each}) == 1:
        return parameter
    return replace(parameter, label=_COMMON_LABELS.get(parameter.key, parameter.label))


def aperture_parameters(emitter: Aperture, digits: Digits) -> list[Parameter]:
    antenna, (longer, shorter) = emitter.antenna, emitter.antenna.sides_m
    labels = {
        "circle": ["Diameter"] if antenna.is_round else ["Major axis", "Diameter"],
        "ellipse": ["Major axis", "Minor axis"],
        "rectangle": ["Longer side", "Shorter side"],
    }[antenna.shape]
    sizes = zip(("size", "shorter_size"), labels, "DB", (longer, shorter), strict=False)
    rows = [
        Parameter(key, label, name, f"{plain(size)} m", f"{numbers.feet(size)} ft", "Given")
        for key, label, name, size in sizes
    ]
    square_feet = f"{plain(antenna.area_m2 / numbers.FOOT_M**2, 4)} ft²"
    area = f"{digits.spelled(antenna.area_m2)} m²"
    rows.append(Parameter("area", "Aperture area", "A", area, square_feet, "Derived"))
    for key in ("subreflector", "feed"):
        if (size := getattr(antenna, f"{key}_diameter_m")) is not None:
            name = "d" if size == antenna.feed_size_m else ""
            inches = f"{plain(size / numbers.INCH_M, 4)} in"
            rows.append(replace(_row(antenna, f"{key}_diameter"), key=key, name=name, also=inches))
    if feed_area := emitter.uplinks[0].feed_area_m2:
        whose = "Feed" if antenna.feed_size_m == antenna.feed_diameter_m else "Subreflector"
        area = f"{digits.spelled(feed_area)} m²"
        rows.append(Parameter("feed_area", f"{whose} area", "a", area, "", "Derived"))
    otherwise: Basis = "Assumed" if emitter.min_elevation_is_assumed else "Derived"
    elevation = _row(antenna, "min_elevation", emitter.min_elevation_deg, otherwise)
    rows += [
        *_heights(emitter),
        _row(antenna, "clearance_height", antenna.height_to_clear_m),
        replace(elevation, value=numbers.angle(emitter.min_elevation_deg)),
        *_satellites(emitter),
        _row(antenna, "identical_adjacent"),
    ]
    return [*rows, *_others(antenna, rows)]


def radiator_parameters(emitter: Emitter) -> list[Parameter]:
    antenna, rows = emitter.antenna, []
    if antenna.extent_m:
        rows.append(_row(antenna, "length", antenna.extent_m, "Given"))
    rows += _heights(emitter)
    if emitter.center_height_m is not None:
        rows.append(_row(antenna, "clearance_height", antenna.keep_out_height_m))
    rows += [_row(antenna, "ground_reflection"), _row(antenna, "identical_adjacent")]
    return [*rows, *_others(antenna, rows)]


def _row(
    part: Part, name: str, used: float | None = None, otherwise: Basis = "Assumed"
) -> Parameter:
    """A key's row, from its facts. `used` is the study's value, if it may not be the file's."""
    key = keys_of(type(part))[name]
    typed = getattr(part, key.attribute)
    value = typed if used is None else used
    basis = "Given" if part.given(key.attribute) and value == typed else otherwise
    feet = f"{numbers.feet(value)} ft" if key.unit == "m" and value else ""
    return Parameter(name, key.label, key.symbol or "", value_text(key, value, 6), feet, basis)


def _others(part: Part, rows: Sequence[Parameter]) -> Iterator[Parameter]:
    """Every key that the file changes from its default gets a row, if it has none yet."""
    listed = {row.key for row in rows}
    kind = Situation(False, 1, part.type if isinstance(part, Antenna) else "reflector")
    for name, key in keys_of(type(part)).items():
        value, default = (
            getattr(part, key.attribute),
            type(part).model_fields[key.attribute].default,
        )
        is_wanted = key.symbol is not None and not key.inner and not key.misfits(kind)
        if is_wanted and name not in listed and value != default and (value or default):
            yield _row(part, name)


def _heights(emitter: Emitter) -> Iterator[Parameter]:
    antenna, center = emitter.antenna, emitter.center_height_m
    if antenna.roof_m:
        yield _row(antenna, "roof_height")
    if antenna.top_height_m is not None:
        yield replace(_row(antenna, "top_height"), label="Height to top of antenna")
    if center is not None and not emitter.is_at_any_height:
        otherwise: Basis = "Assumed" if antenna.center_m is None else "Derived"
        row = _row(antenna, "center_height", center, otherwise)
        yield replace(row, label="Antenna center height")


def _satellites(emitter: Emitter) -> Iterator[Parameter]:
    listed = [each.longitude_deg for each in emitter.pointing_angles] or emitter.antenna.slots_deg
    eastward = sorted(listed, key=lambda each: _eastward(emitter, each))
    slots = [longitude_name(each) for each in reversed(eastward)]
    if len(slots) > _LISTED_SATELLITES:
        slots = [f"{len(slots)}, from {slots[0]} to {slots[-1]}"]
    elif len({each[-1] for each in slots}) == 1:
        slots[:-1] = [each[:-2] for each in slots[:-1]]  # the side is said once
    if emitter.antenna.is_ngso:
        slots.append("NGSO")
    if slots:
        yield Parameter("satellites", "Satellites", "", ", ".join(slots), "", "Given")


def _eastward(emitter: Emitter, longitude_deg: float) -> float:
    """From the site, so that an arc across the date line keeps its order."""
    return (longitude_deg - (emitter.site.longitude_deg or 0) + 180) % 360


def band_parameters(working: Working) -> list[Parameter]:
    uplink, band = working.uplink, working.uplink.band

    def power(key: str, label: str, term: str, basis: Basis) -> Parameter:
        symbol, watts, _, _ = working.terms[term]
        dbw = f"{numbers.fixed(decibels(watts), 2)} dBW"
        return Parameter(key, label, symbol, f"{working.spelled(term)} W", dbw, basis)

    def used(name: str, value: str, also: str = "", **changes: Any) -> Parameter:
        """A figure that is derived unless the file gives it."""
        row = _row(band, name, otherwise="Derived")
        return replace(row, value=value, also=also, **changes)

    inches = f"{plain(uplink.wavelength_m / numbers.INCH_M, 4)} in"
    rows = [
        *_frequency_rows(uplink),
        used("wavelength", f"{working.spelled('wl')} m", inches),
    ]
    if uplink.has_gain:
        label = f"Gain at {numbers.frequency(band.gain_mhz)}" if band.gain_mhz else "Gain"
        gain = used("gain", f"{working.spelled('GdB')} dBi", label=label)
        if band.gain and uplink.gain_dbi != band.gain.dbi:
            rows.append(
                replace(_row(band, "gain"), key="given_gain", label="Gain, as specified", name="")
            )
            gain = replace(gain, basis="Derived")
        rows.append(gain)
        rows.append(
            Parameter("gain_ratio", "Numeric gain", "G", working.spelled("G"), "", "Derived")
        )
    if isinstance(uplink, ApertureUplink):
        share, percent = working.spelled("eta"), f"{plain(uplink.efficiency * 100, 3)}%"
        rows.append(used("efficiency", share, percent, label="Aperture efficiency"))
    if band.power_w is not None:
        rows.append(power("power", "Amplifier power per carrier", "Pa", "Given"))
        rows += [_row(band, "carriers"), _row(band, "line_loss")]
    given = list(uplink.flange_powers_w)
    if len(given) > 1 and "flange_power" in given:
        rows.append(power("given_flange_power", "Flange power, as specified", "Pgiven", "Given"))
    is_its_eirp = given == ["eirp"] and uplink.gain_for_eirp_dbi == uplink.gain_dbi
    if band.erp_dbw is not None:
        rows.append(replace(_row(band, "erp"), also=f"{plain(ratio(band.erp_dbw), 4)} W"))
    if band.eirp_dbw is not None and not is_its_eirp:
        rows.append(replace(_row(band, "eirp"), key="given_eirp", label="EIRP, as specified"))
    rows += [_row(band, "radome_loss"), _row(band, "duty_cycle")]
    rows += _others(band, rows)
    peak = " (peak)" if band.duty_cycle < 1 else ""
    of_eirp: Basis = "Given" if is_its_eirp else "Derived"
    if not uplink.has_gain:
        eirp = f"{plain(uplink.eirp_dbw, 6 if is_its_eirp else 4)} dBW"
        return [*rows, Parameter("eirp", f"Total EIRP{peak}", "", eirp, "", of_eirp)]
    whose = "Shared" if uplink.antenna.shares_power else "Total"
    basis: Basis = "Given" if given == ["flange_power"] else "Derived"
    rows.append(power("flange_power", f"{whose} power at the flange{peak}", "Pf", basis))
    if peak:
        rows.append(power("feed_power", "Time-averaged power", "P", "Derived"))
    if uplink.radiated_power_w != uplink.feed_power_w:
        rows.append(power("radiated_power", "Radiated power", "Pr", "Derived"))
    return [*rows, Parameter("eirp", "Total EIRP", "", working.steps["eirp"].result, "", of_eirp)]


def _frequency_rows(uplink: Uplink) -> list[Parameter]:
    span, used = uplink.band.frequencies, numbers.frequency(uplink.frequency_mhz)
    if not span.is_range:
        return [Parameter("frequency", "Frequency", "f", used, "", "Given")]
    basis: Basis = "Given" if uplink.band.gain_mhz else "Derived"
    return [
        Parameter("frequencies", "Frequency range", "", numbers.frequencies(span), "", "Given"),
        Parameter("frequency", "Reference frequency", "f", used, "", basis),
    ]
