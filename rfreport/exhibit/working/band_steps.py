"""The printed working for one band. Formulas take meters and watts, and so give W/m²."""

import math
from collections.abc import Callable
from dataclasses import replace
from functools import cached_property
from typing import NamedTuple

from rfreport.exhibit import names, numbers
from rfreport.exhibit.working.steps import Step, Term, make_step
from rfreport.exposure.points.places import Contribution
from rfreport.exposure.source import BEHIND_DISTANCE_M, Source
from rfreport.physics import bulletin, envelope
from rfreport.physics import citations as cite
from rfreport.physics.bulletin import SPEED_OF_LIGHT_M_S
from rfreport.physics.decibels import decibels
from rfreport.physics.limits import Tier

_SI = bulletin.W_M2_PER_MW_CM2
TYPED = 8  # digits enough to show an input just as it was typed
_EDGE_AT_D = "This study’s edge level, at x = D"


def _in(unit: str, show: Callable[[float], str] = numbers.figure) -> Callable[[float], str]:
    return lambda value: f"{show(value)} {unit}".strip()


def _five(value: float) -> str:
    return numbers.plain(value, 5)


def _decibels(value: float) -> str:
    return numbers.fixed(value, 2)


class Symbols(NamedTuple):
    """Which powers need a symbol of their own. Bands that are set side by side share these."""

    averaged: bool
    in_beam: bool

    @classmethod
    def of(cls, *sources: Source) -> "Symbols":
        return cls(
            any(each.band.duty_cycle < 1 for each in sources),
            any(each.antenna.identical_adjacent or each.band.radome_loss_db for each in sources),
        )


class Working:
    """`steps` holds, by key, only the lines that this band needs."""

    def __init__(self, source: Source, shared: Symbols | None = None) -> None:
        self.source, self._shared = source, shared
        self.symbols = shared or Symbols.of(source)
        self.terms = _terms(source, self.symbols)

    def step(
        self,
        label: str,
        name: str,
        expression: str,
        value: float,
        show: Callable[[float], str],
        citation: str,
        converted: str = "",
        **extra: Term,
    ) -> Step:
        known = self.terms | extra
        return make_step(label, name, expression, known, value, show, citation, converted)

    def level(
        self, label: str, name: str, expression: str, mw_cm2: float, citation: str, **extra: Term
    ) -> Step:
        limit = self.source.limit_mw_cm2

        def show(w_m2: float) -> str:
            value = mw_cm2 if w_m2 == mw_cm2 * _SI else w_m2 / _SI
            return f"{numbers.level(value, limit, scale=1)} W/m²"

        converted = f"{numbers.level(mw_cm2, limit)} mW/cm²"
        return self.step(label, name, expression, mw_cm2 * _SI, show, citation, converted, **extra)

    def distance(
        self, label: str, name: str, expression: str, value_m: float, citation: str, **extra: Term
    ) -> Step:
        """A protective distance, so rounded up."""
        show, feet = _in("m", numbers.meters_up), f"{numbers.feet_up(value_m)} ft"
        return self.step(label, name, expression, value_m, show, citation, feet, **extra)

    @cached_property
    def steps(self) -> dict[str, Step]:
        return self._aperture() | self._power() | self._extents() | self._levels()

    def _aperture(self) -> dict[str, Step]:
        source, band = self.source, self.source.band
        area = {"circle": "pi*D**2/4", "ellipse": "pi*D*B/4", "rectangle": "D*B"}
        rows = [("area", "Aperture area", "A", area[source.antenna.shape], "m²", cite.GEOMETRY)]
        if source.feed_area_m2 is not None:
            rows += [("feed_area", "Area of the feed", "a", "pi*d**2/4", "m²", cite.GEOMETRY)]
        if band.wavelength_m is None:
            rows += [("wavelength", "Wavelength", "wl", "c/f", "m", cite.DEFINITION)]
        if band.gain is None:
            rows += [
                ("gain", "Gain as a ratio", "G", "4*pi*eta*A/wl**2", "", cite.equation(15)),
                ("gain_dbi", "Gain", "GdB", "10*log(G)", "dBi", cite.DEFINITION),
            ]
        else:
            rows += [("gain", "Gain as a ratio", "G", "10**(GdB/10)", "", cite.DEFINITION)]
        if band.efficiency is None:
            formula = "G*wl**2/(4*pi*A)"
            rows += [("efficiency", "Aperture efficiency", "eta", formula, "", cite.equation(14))]
        return self._derived(rows)

    def _power(self) -> dict[str, Step]:
        source, band = self.source, self.source.band
        rows = _flange_rows(source)
        if self.symbols.averaged:
            rows += [("feed_power", "Time-averaged power", "P", "duty*Pf", "W", cite.DUTY_CYCLE)]
        if self.symbols.in_beam:
            formula = ("(1+m)*" if self._shared or source.antenna.identical_adjacent else "") + "P"
            formula += "*10**(-Lr/10)" if self._shared or band.radome_loss_db else ""
            rows += [("radiated_power", "Power in the beam", "Pr", formula, "W", cite.DEFINITION)]
        steps = self._derived(rows)
        steps["eirp"] = self.step(
            "Total EIRP", "EIRP", "10*log(Pf)+GdB", source.eirp_dbw, _in("dBW", _decibels),
            cite.DEFINITION,
        )  # fmt: skip
        if source.is_by_amplifier:
            return steps | self._power_in_decibels()
        if "flange_power" in steps:
            steps["flange_from_dbw"] = steps["flange_power"]
        return steps

    def _power_in_decibels(self) -> dict[str, Step]:
        source, dbw = self.source, _in("dBW", numbers.figure)
        amplifier, flange_dbw = self.terms["PadB"].value, self.terms["PfdB"].value
        return {
            "amplifier_dbw": self.step(
                "Amplifier power", "P_1", "10*log(n*Pa)", amplifier, dbw, cite.DEFINITION
            ),
            "flange_dbw": self.step(
                "Less the line loss", "P_2", "PadB-L", flange_dbw, dbw, cite.DEFINITION
            ),
            "flange_from_dbw": self.step(
                "Total power at the flange", self.terms["Pf"].symbol, "10**(PfdB/10)",
                source.flange_power_w, _in("W", _five), cite.DEFINITION,
            ),
        }  # fmt: skip

    def _derived(self, rows: list[tuple[str, str, str, str, str, str]]) -> dict[str, Step]:
        """Steps whose results are terms of later ones."""
        steps = {}
        for key, label, name, formula, unit, citation in rows:
            term = self.terms[name]
            steps[key] = self.step(
                label, term.symbol, formula, term.value, _in(unit, _five), citation
            )
        return steps

    def _extents(self) -> dict[str, Step]:
        source = self.source
        rows = (
            ("near_field_extent", "R_nf", "D**2/(4*wl)", source.near_field_extent_m, 12),
            ("far_field_start", "R_ff", "0.6*D**2/wl", source.far_field_start_m, 16),
            ("transition_length", "L_t", "Rff-Rnf", source.transition_length_m, 0),
        )
        return {
            key: self.step(
                names.FIGURE.get(key, "Length of the transition region"), name, formula, value,
                _in("m"), cite.equation(number) if number else cite.GEOMETRY,
                f"{numbers.feet(value)} ft",
            )
            for key, name, formula, value, number in rows
        }  # fmt: skip

    def _levels(self) -> dict[str, Step]:
        source, lobe = self.source, self.source.sidelobe_start_deg
        circle = source.antenna.shape == "circle"
        near = "16*eta*Pr/(pi*D**2)" if circle else "4*eta*Pr/A"
        rows = {
            "feed": ("S_feed", "4*P/a", cite.equation(11, "applied to the feed")),
            "surface": ("S_surface", "4*P/A", cite.equation(11)),
            "ground": ("S_ground", "Pr/A", cite.CUSTOM),
            "near_field": ("S_nf", near, cite.equation(13, "" if circle else "by area")),
            "transition": ("S_t", "Snf*Rnf/R", cite.equation(17)),
            "far_field": ("S_ff", "Pr*G/(4*pi*Rff**2)", cite.equation(18)),
            "near_field_off_axis": ("S_nf,off", "Snf/100", cite.OFF_AXIS_RULE),
            "far_field_off_axis": ("S_ff,off", "Pr*10**(Gt/10)/(4*pi*Rff**2)", cite.equation(18)),
            "behind": ("S_behind", "Pr*10**(Gb/10)/(4*pi*Rb**2)", cite.CUSTOM),
        }
        leading_up = {}
        if not source.is_large_dish:
            rows["near_field_off_axis"] = ("S_nf,off", "Snf/(4*pi**2)", _EDGE_AT_D)
            rows["far_field_off_axis"] = ("S_ff,off", "max(Senv,Sedge)", cite.OWN)
            leading_up = self._beside_far_field()
        labels = names.REGION | {
            "transition": "Transition region, at its start",
            "far_field": "Far field, at its start",
        }
        steps = {
            key: self.level(labels[key], rows[key][0], rows[key][1], value, rows[key][2])
            for key, value in source.density_mw_cm2.items()
            if value is not None
        }
        end = bulletin.transition_mw_cm2(
            source.near_field_mw_cm2, source.near_field_extent_m, source.far_field_start_m
        )
        return steps | leading_up | {
            "transition_end": self.level(
                "Transition region, at its end", "S_t", "Snf*Rnf/Rff", end, cite.equation(17)
            ),
            "main_lobe": self.step(
                "Edge of the main lobe", "θ", "max(1,100*wl/D)", lobe,
                lambda value: f"{numbers.plain(value, 4)}°", cite.OWN,
            ),
            "rear_gain": self.step(
                "Gain to the rear", "G_180", f"{self.terms['Gb'].value:g}", self.terms["Gb"].value,
                _in("dBi", _decibels), cite.GAIN_ENVELOPE,
            ),
            "envelope": self.gain_at(lobe, source.envelope_dbi(lobe)),
        }  # fmt: skip

    def _beside_far_field(self) -> dict[str, Step]:
        source, lobe = self.source, self.source.sidelobe_start_deg
        offset = Term("x", source.sidelobe_offset_m, "offset from the axis, m")
        theta = Term("θ", min(lobe, 90), "angle from the axis, degrees", 4)
        return {
            "far_field_envelope": self.level(
                "By the envelope", "S_env", "Pr*10**(Gt/10)/(4*pi*Rff**2)",
                self.terms["Senv"].value / _SI, cite.equation(18),
            ),
            "far_field_offset": self.step(
                "Offset from the axis", "x", "Rff*sin(theta)", offset.value, _in("m", _five),
                cite.GEOMETRY, theta=theta,
            ),
            "far_field_edge": self._edge("S_edge", offset, self.terms["Rff"]),
        }  # fmt: skip

    def _edge(self, name: str, offset: Term, reach: Term) -> Step:
        value = self.source.edge_mw_cm2(offset.value, reach.value)
        if value == self.source.on_axis_mw_cm2(reach.value):
            return replace(
                self.on_axis("Edge level, held to the level on the axis", reach), name=name
            )
        return self.level("Edge level", name, "Snf*D**2/(4*pi**2*x**2)", value, cite.OWN, x=offset)

    def at_point(self, point: Contribution) -> Step:
        """The rule that gives this band's level at a point."""
        reach = Term("R", point.range_m, "range, m")
        if point.rule == "in_beam":
            return replace(self.on_axis("", reach), name="S")
        if point.basis == "edge":
            return self._edge("S", Term("x", point.offset_m, "offset from the axis, m"), reach)
        formula = {
            "ground": "Pr/A",
            "off_axis": "Snf/100",
            "far_field": "Pr*10**(Gt/10)/(4*pi*R**2)",
            "rear": "Pr*10**(Gb/10)/(4*pi*R**2)",
        }[point.basis]
        gain = Term("G_θ", point.gain_dbi, "gain, dBi", 4)
        return self.level("", "S", formula, point.density_mw_cm2, cite.OWN, R=reach, Gt=gain)

    def gain_at(self, angle_deg: float, gain_dbi: float) -> Step:
        segment = envelope.governing(self.source.segments, angle_deg)
        formula, citation = f"{segment.intercept_dbi:g}", cite.GAIN_ENVELOPE
        if gain_dbi == self.source.gain_dbi:
            formula, citation = "GdB", cite.OWN
        elif segment.slope_db:
            formula += f"-{segment.slope_db:g}*log(theta)"
        theta = Term("θ", angle_deg, "angle from the axis, degrees", 4)
        show = _in("dBi", _decibels)
        return self.step(
            "Gain at that angle", "G_θ", formula, gain_dbi, show, citation, theta=theta
        )

    def limit_term(self, tier: Tier) -> Term:
        return Term("S_limit", self.source.limit_mw_cm2[tier] * _SI, f"{tier} limit, W/m²")

    def safe_distance(self, tier: Tier, distance_m: float, limit: Term) -> Step:
        """For a distance above zero that this band alone decides."""
        start = self.source.far_field_start_m
        if math.isclose(distance_m, start, rel_tol=1e-9):
            formula, citation = "Rff", "The level steps below the limit there"
        elif distance_m > start:
            formula, citation = "sqrt(Pr*G/(4*pi*S))", cite.equation(18, "solved for distance")
        else:
            formula, citation = "Snf*Rnf/S", cite.equation(17, "solved for distance")
        label = names.FIGURE[f"safe_distance_{tier}"]
        return self.distance(label, "R", formula, distance_m, citation, S=limit)

    def on_axis(self, label: str, distance: Term) -> Step:
        if distance.value >= self.source.far_field_start_m:
            formula, number = "Pr*G/(4*pi*R**2)", 18
        elif distance.value > self.source.near_field_extent_m:
            formula, number = "Snf*Rnf/R", 17
        else:
            formula, number = "Snf", 13
        value = self.source.on_axis_mw_cm2(distance.value)
        return self.level(label, "S_axis", formula, value, cite.equation(number), R=distance)


def _flange_rows(source: Source) -> list[tuple[str, str, str, str, str, str]]:
    """From whichever powers were given to the total at the flange."""
    ways = {
        "power": ("By the amplifier", "Pamp", "n*Pa*10**(-L/10)"),
        "flange_power": ("", "Pgiven", ""),
        "eirp": ("By the EIRP", "Peirp", "10**((E-GdB)/10)"),
    }
    given = {key: ways[key] for key in source.flange_powers_w}
    rows, formula = [], next(iter(given.values()))[2]
    if len(given) > 1:
        rows = [(f"by_{key}", *way, "W", cite.DEFINITION) for key, way in given.items() if way[0]]
        formula = f"max({','.join(term for _, term, _ in given.values())})"
    total = ("flange_power", "Total power at the flange", "Pf", formula, "W", cite.DEFINITION)
    return [*rows, total] if formula else []


def _terms(source: Source, symbols: Symbols) -> dict[str, Term]:
    antenna, band, lobe = source.antenna, source.band, source.sidelobe_start_deg
    power = Term("P", source.feed_power_w, "power at the feed, W")
    size = "diameter" if antenna.shape == "circle" else "largest dimension"
    amplifier_dbw = decibels(source.power_w * band.carriers)
    powers = source.flange_powers_w
    start = source.far_field_start_m
    by_envelope = source.far_field_mw_cm2(source.envelope_dbi(lobe), start)
    edge = source.edge_mw_cm2(source.sidelobe_offset_m, start)
    return {
        "Senv": Term("S_env", by_envelope * _SI, "level by the envelope, W/m²"),
        "Sedge": Term("S_edge", edge * _SI, "edge level, W/m²"),
        "D": Term("D", source.size_m, f"{size} of the aperture, m", TYPED),
        "B": Term("B", antenna.sides_m[1], "shorter dimension of the aperture, m", TYPED),
        "A": Term("A", antenna.area_m2, "area of the aperture, m²"),
        "d": Term("d", antenna.feed_size_m or 0, "diameter of the feed, m", TYPED),
        "a": Term("a", source.feed_area_m2 or 0, "area of the feed or subreflector, m²"),
        "c": Term("c", SPEED_OF_LIGHT_M_S, "speed of light, m/s", 9),
        "f": Term("f", source.frequency_mhz * 1e6, "frequency, Hz", 11),
        "wl": Term("λ", source.wavelength_m, "wavelength, m"),
        "G": Term("G", source.gain, "gain as a ratio"),
        "GdB": Term("G_dBi", source.gain_dbi, "gain, dBi"),
        "Gt": Term("G_θ", source.envelope_dbi(lobe), "gain at the angle θ, dBi", 4),
        "Gb": Term("G_180", source.envelope_dbi(180), "gain to the rear, dBi"),
        "eta": Term("η", source.efficiency, "aperture efficiency"),
        "n": Term("n", band.carriers, "number of carriers"),
        "m": Term("m", antenna.identical_adjacent, "identical adjacent antennas"),
        "L": Term("L", band.line_loss_db, "line loss, dB", TYPED),
        "Lr": Term("L_r", band.radome_loss_db, "radome loss, dB", TYPED),
        "duty": Term("δ", band.duty_cycle, "duty cycle", TYPED),
        "Pamp": Term("P_amp", powers.get("power", 0), "power at the flange, by the amplifier, W"),
        "Pgiven": Term("P_given", powers.get("flange_power", 0), "the same as given, W", 6),
        "Peirp": Term("P_EIRP", powers.get("eirp", 0), "the same by the EIRP, W"),
        "E": Term("EIRP", band.eirp_dbw or 0, "EIRP as given, dBW", 6),
        "Pa": Term("P_a", band.power_w or 0, "amplifier power of one carrier, W", 6),
        "PadB": Term("P_1", amplifier_dbw, "total amplifier power, dBW"),
        "PfdB": Term("P_2", amplifier_dbw - band.line_loss_db, "power at the flange, dBW"),
        "P": power,
        "Pf": Term("P_f", source.flange_power_w, "peak power at the flange, W")
        if symbols.averaged
        else power,
        "Pr": Term("P_r", source.radiated_power_w, "power in the beam, W")
        if symbols.in_beam
        else power,
        "Rnf": Term("R_nf", source.near_field_extent_m, "end of the near field, m"),
        "Rff": Term("R_ff", source.far_field_start_m, "start of the far field, m"),
        "R": Term("R", source.near_field_extent_m, "distance along the axis, m"),
        "Rb": Term("R", BEHIND_DISTANCE_M, "distance behind the antenna, m"),
        "Snf": Term("S_nf", source.near_field_mw_cm2 * _SI, "near-field level, W/m²"),
    }
