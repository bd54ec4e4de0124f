"""The rows of the parameter table, each marked as given, derived or assumed."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Literal

from markupsafe import Markup

from rfreport.exhibit import numbers
from rfreport.exhibit.numbers import plain
from rfreport.exhibit.working import formulas
from rfreport.exhibit.working.band_steps import Working
from rfreport.exposure.emitter import Emitter
from rfreport.exposure.kinds.aperture import Aperture, ApertureSource
from rfreport.exposure.source import Source
from rfreport.physics.decibels import decibels
from rfreport.station.model import Antenna
from rfreport.station.reading.fields import Part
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


class BandParameters(dict[str, Parameter]):
    """A released template asks for an amplifier's rows, which a band given by its total lacks."""

    def __missing__(self, key: str) -> Parameter:
        if key == "power":
            return self["flange_power"]
        label, value = {"carriers": ("Carriers", "1"), "line_loss": ("Line loss", "0 dB")}[key]
        return Parameter(key, label, "", value, "", "Assumed")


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


def aperture_parameters(emitter: Aperture) -> list[Parameter]:
    antenna, (longer, shorter) = emitter.antenna, emitter.antenna.sides_m
    labels = {
        "circle": ["Diameter"],
        "ellipse": ["Major axis", "Minor axis"],
        "rectangle": ["Longer side", "Shorter side"],
    }[antenna.shape]
    sizes = zip(("size", "shorter_size"), labels, "DB", (longer, shorter), strict=False)
    rows = [_length(key, label, name, size, "Given") for key, label, name, size in sizes]
    square_feet = f"{plain(antenna.area_m2 / numbers.FOOT_M**2, 4)} ft²"
    area = f"{plain(antenna.area_m2, 5)} m²"
    rows.append(Parameter("area", "Aperture area", "A", area, square_feet, "Derived"))
    for key, label, size in (
        ("subreflector", "Subreflector diameter", antenna.subreflector_diameter_m),
        ("feed", "Feed diameter", antenna.feed_diameter_m),
    ):
        if size is not None:
            name = "d" if size == antenna.feed_size_m else ""
            inches = f"{plain(size / numbers.INCH_M, 4)} in"
            rows.append(Parameter(key, label, name, f"{plain(size)} m", inches, "Given"))
    if feed_area := emitter.sources[0].feed_area_m2:
        whose = "Feed" if antenna.feed_size_m == antenna.feed_diameter_m else "Subreflector"
        area = f"{plain(feed_area, 5)} m²"
        rows.append(Parameter("feed_area", f"{whose} area", "a", area, "", "Derived"))
    otherwise: Basis = "Assumed" if emitter.min_elevation_is_assumed else "Derived"
    elevation = _basis(antenna, "min_elevation_deg", otherwise)
    is_as_typed = antenna.height_to_clear_m == antenna.clearance_height_m
    return [
        *rows,
        *_heights(emitter),
        _length(
            "clearance_height", "Obstacle height", "h", antenna.height_to_clear_m,
            _basis(antenna, "clearance_height_m") if is_as_typed else "Assumed",
        ),
        Parameter(
            "min_elevation", "Minimum elevation", "α", numbers.angle(emitter.min_elevation_deg),
            "", elevation,
        ),
        *_satellites(emitter),
        *_counts(antenna),
    ]  # fmt: skip


def radiator_parameters(emitter: Emitter) -> list[Parameter]:
    antenna, rows = emitter.antenna, []
    if antenna.extent_m:
        rows.append(_length("length", "Length", "ℓ", antenna.extent_m, "Given"))
    rows += _heights(emitter)
    if emitter.center_height_m is not None:
        is_given = antenna.given("clearance_height_m")
        is_given &= antenna.keep_out_height_m == antenna.clearance_height_m
        basis: Basis = "Given" if is_given else "Assumed"
        top = antenna.keep_out_height_m
        rows.append(_length("clearance_height", "Obstacle height", "h", top, basis))
    factor, basis = plain(antenna.ground_reflection), _basis(antenna, "ground_reflection")
    reflection = Parameter("ground_reflection", "Ground reflection factor", "k", factor, "", basis)
    return [*rows, reflection, *_counts(antenna)]


def _heights(emitter: Emitter) -> Iterator[Parameter]:
    antenna, center = emitter.antenna, emitter.center_height_m
    if antenna.roof_m:
        yield _length("roof_height", "Roof height", "", antenna.roof_m, "Given")
    if center is not None and not emitter.is_at_any_height:
        basis = _basis(antenna, "center_height_m")
        yield _length("center_height", "Antenna center height", "H", center, basis)


def _satellites(emitter: Emitter) -> Iterator[Parameter]:
    eastward = sorted(emitter.look_angles, key=lambda each: _eastward(emitter, each.longitude_deg))
    slots = [longitude_name(each.longitude_deg) for each in reversed(eastward)]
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


def _counts(antenna: Antenna) -> Iterator[Parameter]:
    twins, basis = str(antenna.identical_adjacent), _basis(antenna, "identical_adjacent")
    yield Parameter("identical_adjacent", "Identical adjacent antennas", "m", twins, "", basis)
    if antenna.quantity > 1:
        yield Parameter("quantity", "Quantity", "N", f"{antenna.quantity:,}", "", "Given")


def band_parameters(working: Working) -> list[Parameter]:
    source, band = working.source, working.source.band

    def row(key: str, label: str, name: str, value: str, basis: Basis, also: str = "") -> Parameter:
        return Parameter(key, label, name, value, also, basis)

    def power(key: str, label: str, term: str, basis: Basis) -> Parameter:
        symbol, watts, _, digits = working.terms[term]
        dbw = f"{numbers.fixed(decibels(watts), 2)} dBW"
        return row(key, label, symbol, f"{plain(watts, digits)} W", basis, dbw)

    gain_label = f"Gain at {numbers.frequency(band.gain_mhz)}" if band.gain_mhz else "Gain"
    rows = [
        *_frequency_rows(source),
        row(
            "wavelength", "Wavelength", "λ", f"{plain(source.wavelength_m, 5)} m",
            _basis(band, "wavelength_m", "Derived"),
            f"{plain(source.wavelength_m / numbers.INCH_M, 4)} in",
        ),
        row(
            "gain", gain_label, "G_dBi", f"{plain(source.gain_dbi, 5)} dBi",
            _basis(band, "gain", "Derived"),
        ),
        row("gain_ratio", "Numeric gain", "G", plain(source.gain, 5), "Derived"),
    ]  # fmt: skip
    if isinstance(source, ApertureSource):
        share, basis = source.efficiency, _basis(band, "efficiency", "Derived")
        percent = f"{plain(share * 100, 3)}%"
        rows.append(row("efficiency", "Aperture efficiency", "η", plain(share, 5), basis, percent))
    if band.power_w is not None:
        loss = f"{plain(band.line_loss_db)} dB"
        rows += [
            power("power", "Amplifier power per carrier", "Pa", "Given"),
            row("carriers", "Carriers", "n", str(band.carriers), _basis(band, "carriers")),
            row("line_loss", "Line loss", "L", loss, _basis(band, "line_loss_db")),
        ]
    given = list(source.flange_powers_w)
    if len(given) > 1 and "flange_power" in given:
        rows.append(power("given_flange_power", "Flange power, as specified", "Pgiven", "Given"))
    if len(given) > 1 and band.eirp_dbw is not None:
        rows.append(
            row("given_eirp", "EIRP, as specified", "", f"{plain(band.eirp_dbw)} dBW", "Given")
        )
    rows += [
        row(
            "radome_loss", "Radome loss", "L_r", f"{plain(band.radome_loss_db)} dB",
            _basis(band, "radome_loss_db"),
        ),
        row(
            "duty_cycle", "Duty cycle", "δ", f"{plain(band.duty_cycle * 100)}%",
            _basis(band, "duty_cycle"),
        ),
    ]  # fmt: skip
    whose = "Shared" if source.antenna.shares_power else "Total"
    peak = " (peak)" if band.duty_cycle < 1 else ""
    if not source.has_gain:
        eirp = row("eirp", f"Total EIRP{peak}", "", f"{plain(source.eirp_dbw)} dBW", "Given")
        return [*(each for each in rows if not each.key.startswith("gain")), eirp]
    basis = "Given" if given == ["flange_power"] else "Derived"
    rows.append(power("flange_power", f"{whose} power at the flange{peak}", "Pf", basis))
    if peak:
        rows.append(power("feed_power", "Time-averaged power", "P", "Derived"))
    if source.radiated_power_w != source.feed_power_w:
        rows.append(power("radiated_power", "Radiated power", "Pr", "Derived"))
    basis = "Given" if given == ["eirp"] else "Derived"
    return [*rows, row("eirp", "Total EIRP", "", working.steps["eirp"].result, basis)]


def _frequency_rows(source: Source) -> list[Parameter]:
    span, used = source.band.frequencies, numbers.frequency(source.frequency_mhz)
    if not span.is_range:
        return [Parameter("frequency", "Frequency", "f", used, "", "Given")]
    basis: Basis = "Given" if source.band.gain_mhz else "Derived"
    return [
        Parameter("frequencies", "Frequency range", "", numbers.frequencies(span), "", "Given"),
        Parameter("frequency", "Reference frequency", "f", used, "", basis),
    ]


def _basis(part: Part, field: str, otherwise: Basis = "Assumed") -> Basis:
    return "Given" if part.given(field) else otherwise


def _length(key: str, label: str, name: str, meters: float, basis: Basis) -> Parameter:
    return Parameter(key, label, name, f"{plain(meters)} m", f"{numbers.feet(meters)} ft", basis)
