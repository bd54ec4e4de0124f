"""The printed working for one band of a reflector or a panel."""

import math
from dataclasses import replace
from functools import cached_property

from rfreport.exhibit import names, numbers
from rfreport.exhibit.working.band_steps import (
    SI,
    TYPED,
    Symbols,
    Working,
    five,
    hundredths,
    in_unit,
)
from rfreport.exhibit.working.steps import Step, Term
from rfreport.exposure.kinds.aperture import BEHIND_DISTANCE_M, ApertureUplink
from rfreport.exposure.points.bodies import Contribution
from rfreport.exposure.uplink import Rule
from rfreport.physics import bulletin, envelope
from rfreport.physics import citations as cite
from rfreport.physics.limits import Tier

_SIDELOBE_ESTIMATE = "This study’s sidelobe estimate"


class ApertureWorking(Working):
    uplink: ApertureUplink

    def __init__(self, uplink: ApertureUplink, shared: Symbols | None = None) -> None:
        super().__init__(uplink, shared)
        self.terms |= _terms(uplink)
        if (gain := uplink.band.gain) and (named := uplink.band.carried_from_mhz):
            self.terms["Gs"] = Term("G_s", gain.dbi, "gain as specified, dBi", TYPED)
            self.terms["fs"] = Term("f_s", named * 1e6, "frequency of that gain, Hz", 11)

    @cached_property
    def steps(self) -> dict[str, Step]:
        return self._aperture() | self._power() | self._extents() | self._levels()

    def _aperture(self) -> dict[str, Step]:
        uplink, band = self.uplink, self.uplink.band
        area = {"circle": "pi*B**2/4", "ellipse": "pi*D*B/4", "rectangle": "D*B"}
        formula = "pi*D**2/4" if uplink.antenna.is_round else area[uplink.antenna.shape]
        rows = [("area", "Aperture area", "A", formula, "m²", cite.GEOMETRY)]
        if uplink.feed_area_m2 is not None:
            rows += [
                (
                    "feed_area",
                    "Feed or subreflector area",
                    "a",
                    "pi*d**2/4",
                    "m²",
                    cite.GEOMETRY,
                )
            ]
        if band.wavelength_m is None:
            rows += [("wavelength", "Wavelength", "wl", "c/f", "m", cite.DEFINITION)]
        if band.gain is None:
            rows += [
                ("gain", "Numeric gain", "G", "4*pi*eta*A/wl**2", "", cite.equation(15)),
                ("gain_dbi", "Gain", "GdB", "10*log(G)", "dBi", cite.DEFINITION),
            ]
        else:
            if band.carried_from_mhz:
                rows += [("gain_dbi", "Gain", "GdB", "Gs+20*log(f/fs)", "dBi", cite.OWN)]
            rows += [("gain", "Numeric gain", "G", "10**(GdB/10)", "", cite.DEFINITION)]
        if band.efficiency is None:
            formula = "G*wl**2/(4*pi*A)"
            rows += [("efficiency", "Aperture efficiency", "eta", formula, "", cite.equation(14))]
        return self._derived(rows)

    def _extents(self) -> dict[str, Step]:
        uplink = self.uplink
        rows = (
            ("near_field_extent", "R_nf", "D**2/(4*wl)", "Rnf", 12),
            ("far_field_start", "R_ff", "0.6*D**2/wl", "Rff", 16),
        )
        steps = {
            key: self.step(
                names.FIGURE[key], name, formula, self.terms[term].value, self._like(term, "m"),
                cite.equation(number), f"{numbers.feet(self.terms[term].value)} ft",
            )
            for key, name, formula, term, number in rows
        }  # fmt: skip
        steps["transition_length"] = self.step(
            "Length of transition region", "L_t", "Rff-Rnf", uplink.transition_length_m,
            in_unit("m"), cite.GEOMETRY,
            f"{numbers.feet(uplink.transition_length_m)} ft",
        )  # fmt: skip
        return steps

    def _levels(self) -> dict[str, Step]:
        uplink, lobe = self.uplink, self.uplink.sidelobe_start_deg
        circle = uplink.antenna.is_round
        near = "16*eta*Pr/(pi*D**2)" if circle else "4*eta*Pr/A"
        rows = {
            "feed": ("S_feed", "4*P/a", cite.equation(11, "adapted")),
            "surface": ("S_surface", "4*P/A", cite.equation(11)),
            "ground": ("S_ground", "Pr/A", cite.CUSTOM),
            "near_field": ("S_nf", near, cite.equation(13, "" if circle else "by area")),
            "transition": ("S_t", "Snf*Rnf/R", cite.equation(17)),
            "far_field": ("S_ff", "Pr*G/(4*pi*Rff**2)", cite.equation(18)),
            "near_field_off_axis": ("S_nf,off", "Snf/100", cite.OFF_AXIS_RULE),
            "far_field_off_axis": ("S_ff,off", "Pr*10**(Gt/10)/(4*pi*Rff**2)", cite.equation(18)),
            "behind": ("S_behind", "Pr*10**(Gb/10)/(4*pi*Rb**2)", cite.CUSTOM),
        }
        if uplink.rear_estimate_mw_cm2 > uplink.ground_mw_cm2:
            rows["behind"] = ("S_behind", "Pr/A", cite.OWN)
        leading_up = {}
        if not uplink.is_large_dish:
            rows["near_field_off_axis"] = ("S_nf,off", "Snf/(4*pi**2)", _SIDELOBE_ESTIMATE)
            rows["far_field_off_axis"] = ("S_ff,off", "max(Senv,Sedge)", cite.OWN)
            leading_up = self._beside_far_field()
        steps = {
            key: self.level(names.region(key, uplink.antenna), *rows[key][:2], value, rows[key][2])
            for key, value in uplink.density_mw_cm2.items()
            if value is not None
        }
        end = bulletin.transition_mw_cm2(
            uplink.near_field_mw_cm2, uplink.near_field_extent_m, uplink.far_field_start_m
        )
        return steps | leading_up | {
            "transition_end": self.level(
                "End of transition region", "S_t", "Snf*Rnf/Rff", end, cite.equation(17)
            ),
            "main_lobe": self.step(
                "Main lobe half-width", "θ", "max(1,100*wl/D)", lobe,
                lambda value: f"{numbers.plain(value, 4)}°", cite.OWN,
            ),
            "rear_gain": self.step(
                "Rear gain", "G_180", f"{self.terms['Gb'].value:g}", self.terms["Gb"].value,
                in_unit("dBi", hundredths), cite.GAIN_ENVELOPE,
            ),
            "envelope": self.gain_at(lobe, uplink.envelope_dbi(lobe)),
        }  # fmt: skip

    def _beside_far_field(self) -> dict[str, Step]:
        uplink, lobe = self.uplink, self.uplink.sidelobe_start_deg
        offset = Term("x", uplink.sidelobe_offset_m, "offset from the axis, m")
        theta = Term("θ", min(lobe, 90), "angle from the axis, degrees", 4)
        estimate = self._sidelobe_estimate("S_edge", offset, self.terms["Rff"])
        estimate = replace(estimate, label=f"{estimate.label}, at {theta.value:.3g}°")
        return {
            "far_field_envelope": self.level(
                "By the envelope", "S_env", "Pr*10**(Gt/10)/(4*pi*Rff**2)",
                self.terms["Senv"].value / SI, cite.equation(18),
            ),
            "far_field_offset": self.step(
                "Offset from the axis", "x", "Rff*sin(theta)", offset.value, in_unit("m", five),
                cite.GEOMETRY, theta=theta,
            ),
            "far_field_sidelobe": estimate,
        }  # fmt: skip

    def _sidelobe_estimate(self, name: str, offset: Term, distance: Term) -> Step:
        value = self.uplink.sidelobe_mw_cm2(offset.value, distance.value)
        if value == self.uplink.on_axis_mw_cm2(distance.value):
            return replace(
                self.on_axis("Sidelobe estimate, capped at the on-axis value", distance), name=name
            )
        return self.level(
            "Sidelobe estimate", name, "Snf*D**2/(4*pi**2*x**2)", value, cite.OWN, x=offset
        )

    def at_point(self, point: Contribution) -> Step:
        distance = Term("R", point.range_m, "range, m")
        if point.rule == "in_beam":
            return replace(self.on_axis("", distance), name="S")
        if self.basis_of(point) == "edge":
            return self._sidelobe_estimate(
                "S", Term("x", point.offset_m, "offset from the axis, m"), distance
            )
        formula = {
            "ground": "Pr/A",
            "off_axis": "Snf/100",
            "far_field": "Pr*10**(Gt/10)/(4*pi*R**2)",
            "rear": "Pr*10**(Gb/10)/(4*pi*R**2)",
        }[self.basis_of(point)]
        gain = Term("G_θ", point.gain_dbi, "gain, dBi", 4)
        return self.level("", "S", formula, point.density_mw_cm2, cite.OWN, R=distance, Gt=gain)

    def gain_at(self, angle_deg: float, gain_dbi: float) -> Step:
        segment = envelope.governing(self.uplink.segments, angle_deg)
        formula, citation = f"{segment.intercept_dbi:g}", cite.GAIN_ENVELOPE
        if gain_dbi == self.uplink.gain_dbi:
            formula, citation = "GdB", cite.OWN
        elif segment.slope_db:
            formula += f"-{segment.slope_db:g}*log(theta)"
        theta = Term("θ", angle_deg, "angle from the axis, degrees", 4)
        show = in_unit("dBi", hundredths)
        return self.step("Off-axis gain", "G_θ", formula, gain_dbi, show, citation, theta=theta)

    def safe_distance(self, tier: Tier, distance_m: float, limit: Term) -> Step:
        start = self.uplink.far_field_start_m
        if math.isclose(distance_m, start, rel_tol=1e-9):
            formula, citation = "Rff", "Limit met from the start of the far field"
        elif distance_m > start:
            formula, citation = "sqrt(Pr*G/(4*pi*S))", f"From {cite.equation(18)}"
        else:
            formula, citation = "Snf*Rnf/S", f"From {cite.equation(17)}"
        label = names.FIGURE[f"safe_distance_{tier}"]
        return self.distance(label, "R", formula, distance_m, citation, S=limit)

    def on_axis(self, label: str, distance: Term) -> Step:
        if distance.value >= self.uplink.far_field_start_m:
            formula, number = "Pr*G/(4*pi*R**2)", 18
        elif distance.value > self.uplink.near_field_extent_m:
            formula, number = "Snf*Rnf/R", 17
        else:
            formula, number = "Snf", 13
        value = self.uplink.on_axis_mw_cm2(distance.value)
        return self.level(label, "S_axis", formula, value, cite.equation(number), R=distance)

    def basis_of(self, point: Contribution) -> Rule:
        """The rule whose formula gives the level. Beside the beam, that may be one of three."""
        near, size = self.uplink.near_field_mw_cm2, self.uplink.size_m
        if point.rule != "off_axis" or point.density_mw_cm2 >= near / bulletin.OFF_AXIS_FACTOR:
            return point.rule
        sidelobe = bulletin.sidelobe_mw_cm2(near, size, point.offset_m)
        return "edge" if math.isclose(sidelobe, point.density_mw_cm2) else "far_field"

    def describe(self, point: Contribution) -> tuple[str, str]:
        basis = self.basis_of(point)
        where = f"range {five(point.range_m)} m, {numbers.angle(point.angle_deg)} off axis"
        if basis != "far_field":
            return names.RULE[basis], f"{where}, offset {numbers.plain(point.offset_m, 4)} m"
        rule = "main lobe" if point.angle_deg < self.uplink.main_lobe_deg else names.RULE[basis]
        return rule, f"{where}, gain {hundredths(point.gain_dbi)} dBi"


def _terms(uplink: ApertureUplink) -> dict[str, Term]:
    antenna, lobe, start = uplink.antenna, uplink.sidelobe_start_deg, uplink.far_field_start_m
    size = "diameter" if antenna.is_round else "largest dimension"
    by_envelope = uplink.far_field_mw_cm2(uplink.envelope_dbi(lobe), start)
    sidelobe = uplink.sidelobe_mw_cm2(uplink.sidelobe_offset_m, start)
    return {
        "Senv": Term("S_env", by_envelope * SI, "power density by the envelope, W/m²"),
        "Sedge": Term("S_edge", sidelobe * SI, "sidelobe estimate, W/m²"),
        "D": Term("D", uplink.size_m, f"{size} of the aperture, m", TYPED),
        "B": Term("B", antenna.sides_m[1], "shorter dimension of the aperture, m", TYPED),
        "A": Term("A", antenna.area_m2, "area of the aperture, m²"),
        "d": Term("d", antenna.feed_size_m or 0, "diameter of the feed, m", TYPED),
        "a": Term("a", uplink.feed_area_m2 or 0, "area of the feed or subreflector, m²"),
        "Gt": Term("G_θ", uplink.envelope_dbi(lobe), "off-axis gain, dBi", 4),
        "Gb": Term("G_180", uplink.envelope_dbi(180), "rear gain, dBi"),
        "eta": Term("η", uplink.efficiency, "aperture efficiency"),
        "Rnf": Term("R_nf", uplink.near_field_extent_m, "end of the near field, m"),
        "Rff": Term("R_ff", uplink.far_field_start_m, "start of the far field, m"),
        "R": Term("R", uplink.near_field_extent_m, "distance along the axis, m"),
        "Rb": Term("R", BEHIND_DISTANCE_M, "distance behind the antenna, m"),
        "Snf": Term("S_nf", uplink.near_field_mw_cm2 * SI, "near-field power density, W/m²"),
    }
