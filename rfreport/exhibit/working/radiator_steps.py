"""The printed working for one band of an antenna with no aperture."""

import math
from functools import cached_property

from rfreport.exhibit import names, numbers
from rfreport.exhibit.working.band_steps import TYPED, Working, five, in_unit
from rfreport.exhibit.working.steps import Step, Term
from rfreport.exposure.kinds.radiator import RadiatorUplink
from rfreport.exposure.points.bodies import Contribution
from rfreport.physics import bulletin
from rfreport.physics import citations as cite
from rfreport.physics.decibels import DIPOLE_DBI
from rfreport.physics.limits import Tier


class RadiatorWorking(Working):
    uplink: RadiatorUplink

    def __init__(self, uplink: RadiatorUplink) -> None:
        super().__init__(uplink)
        self.terms |= {
            "k": Term("k", uplink.antenna.ground_reflection, "ground reflection factor"),
            "len": Term("ℓ", uplink.antenna.extent_m, "length of the antenna, m", TYPED),
            "Rmin": Term("R_min", uplink.least_m, "minimum separation distance, m"),
        }
        if not uplink.has_gain:
            for key in ("P", "Pf", "Pr"):
                symbol = self.terms[key].symbol.replace("P", "E")
                self.terms[key] = Term(symbol, self.terms[key].value, _EIRP_MEANINGS[symbol])
        self._eirp = "k*Pr*G" if uplink.has_gain else "k*Pr"
        self._citation = cite.any_antenna(uplink.antenna.ground_reflection)

    @cached_property
    def steps(self) -> dict[str, Step]:
        uplink, rows = self.uplink, []
        if uplink.band.wavelength_m is None:
            rows += [("wavelength", "Wavelength", "wl", "c/f", "m", cite.DEFINITION)]
        if uplink.has_gain:
            rows += [("gain", "Numeric gain", "G", "10**(GdB/10)", "", cite.DEFINITION)]
            power = self._power()
        else:
            dbw = f"(ERP+{DIPOLE_DBI})" if uplink.band.eirp_key == "erp" else "E"
            in_watts = (
                "flange_power",
                "EIRP in watts",
                "Pf",
                f"10**({dbw}/10)",
                "W",
                cite.DEFINITION,
            )
            power = self._derived([in_watts, *self._averaging_rows("EIRP")])
            power["flange_from_dbw"] = power["flange_power"]
        least = self.step(
            "Minimum separation distance", "R_min", f"max(wl/(2*pi),{bulletin.LEAST_DISTANCE_M})",
            uplink.least_m, in_unit("m", five), cite.OWN,
        )  # fmt: skip
        level = uplink.on_axis_mw_cm2(0)
        formula = f"{self._eirp}/(4*pi*Rmin**2)"
        nearest = self.level(names.REGION["nearest"], "S", formula, level, self._citation)
        return self._derived(rows) | power | {"least_distance": least, "nearest": nearest}

    def on_axis(self, label: str, distance: Term) -> Step:
        below = "(R-len/2)**2" if self.uplink.half_length_m else "R**2"
        if distance.value < self.uplink.inverse_square_from_m:
            below = "Rmin**2"
        level, formula = self.uplink.on_axis_mw_cm2(distance.value), f"{self._eirp}/(4*pi*{below})"
        return self.level(label, "S", formula, level, self._citation, R=distance)

    def safe_distance(self, tier: Tier, distance_m: float, limit: Term) -> Step:
        formula, citation = f"sqrt({self._eirp}/(4*pi*S))", f"From {self._citation}"
        if math.isclose(distance_m, self.uplink.inverse_square_from_m, rel_tol=1e-9):
            formula, citation = "Rmin", "Not less than the minimum separation distance"
        formula += "+len/2" if self.uplink.half_length_m else ""
        label = names.FIGURE[f"safe_distance_{tier}"]
        return self.distance(label, "R", formula, distance_m, citation, S=limit)

    def at_point(self, point: Contribution) -> Step:
        distance = Term("R", point.range_m, "range to the nearest part, m")
        formula = f"{self._eirp}/(4*pi*R**2)"
        return self.level("", "S", formula, point.density_mw_cm2, self._citation, R=distance)

    def describe(self, point: Contribution) -> tuple[str, str]:
        where = f"{five(point.range_m)} m from its nearest part"
        if point.range_m <= self.uplink.least_m:
            where = f"at the minimum separation distance, {numbers.plain(point.range_m, 4)} m"
        return names.RULE[point.rule], where


_EIRP_MEANINGS = {"E": "EIRP, W", "E_f": "peak EIRP, W", "E_r": "radiated EIRP, W"}
