"""The printed working for one band. Formulas take meters and watts, and so give W/m²."""

from abc import ABC, abstractmethod
from collections.abc import Callable
from typing import NamedTuple

from rfreport.exhibit import names, numbers
from rfreport.exhibit.working import formulas
from rfreport.exhibit.working.steps import Digits, Step, Term, make_step
from rfreport.exposure.points.bodies import Contribution
from rfreport.exposure.uplink import Uplink
from rfreport.physics import bulletin
from rfreport.physics import citations as cite
from rfreport.physics.bulletin import SPEED_OF_LIGHT_M_S
from rfreport.physics.decibels import DIPOLE_DBI, decibels
from rfreport.physics.limits import Tier

SI = bulletin.W_M2_PER_MW_CM2
TYPED = 8  # digits enough to show an input just as it was typed
Row = tuple[str, str, str, str, str, str]
"""A derived figure's key, label, term, formula, unit and citation."""


def in_unit(unit: str, show: Callable[[float], str] = numbers.figure) -> Callable[[float], str]:
    return lambda value: f"{show(value)} {unit}".strip()


def five(value: float) -> str:
    return numbers.plain(value, 5)


def hundredths(value: float) -> str:
    return numbers.fixed(value, 2)


class Symbols(NamedTuple):
    """Which powers need a symbol of their own. Bands that are set side by side share these."""

    averaged: bool
    in_beam: bool

    @classmethod
    def of(cls, *uplinks: Uplink) -> "Symbols":
        return cls(
            any(each.band.duty_cycle < 1 for each in uplinks),
            any(each.antenna.identical_adjacent or each.band.radome_loss_db for each in uplinks),
        )


class Working(ABC):
    """What every kind shares: how a step is made, and the steps from the inputs to the power."""

    def __init__(self, uplink: Uplink, shared: Symbols | None = None) -> None:
        self.uplink, self._shared = uplink, shared
        self.symbols = shared or Symbols.of(uplink)
        self.terms = _terms(uplink, self.symbols)
        self.digits = Digits()

    @property
    @abstractmethod
    def steps(self) -> dict[str, Step]:
        """By key, only the lines that this band needs."""

    @abstractmethod
    def on_axis(self, label: str, distance: Term) -> Step: ...

    @abstractmethod
    def safe_distance(self, tier: Tier, distance_m: float, limit: Term) -> Step:
        """The step for a safe distance that is above zero, and that this band alone sets."""

    @abstractmethod
    def at_point(self, point: Contribution) -> Step:
        """The rule that gives this band's level at a point."""

    @abstractmethod
    def describe(self, point: Contribution) -> tuple[str, str]:
        """The name of the rule that applies at a point, and where the point lies."""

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
        terms = {key: self.digits.widened(known[key]) for key in formulas.names_in(expression)}
        return make_step(label, name, expression, terms, value, show, citation, converted)

    def spelled(self, key: str) -> str:
        """A term's figure, as every step prints it."""
        return self.digits.spelled(self.terms[key].value, self.terms[key].digits)

    def _like(self, key: str, unit: str) -> Callable[[float], str]:
        """Shows a step's result as later steps will print it, where it is their term `key`."""
        digits = self.digits.widened(self.terms[key]).digits
        return in_unit(unit, lambda value: numbers.plain(value, digits))

    def level(
        self, label: str, name: str, expression: str, mw_cm2: float, citation: str, **extra: Term
    ) -> Step:
        limit = self.uplink.limit_mw_cm2

        def show(w_m2: float) -> str:
            if name == "S_nf":  # later steps use it
                return self._like("Snf", "W/m²")(w_m2)
            value = mw_cm2 if w_m2 == mw_cm2 * SI else w_m2 / SI
            return f"{numbers.level(value, limit, scale=1)} W/m²"

        converted = f"{numbers.level(mw_cm2, limit)} mW/cm²"
        return self.step(label, name, expression, mw_cm2 * SI, show, citation, converted, **extra)

    def distance(
        self, label: str, name: str, expression: str, value_m: float, citation: str, **extra: Term
    ) -> Step:
        """A step whose result is a protective distance, and so is rounded up."""
        show, feet = in_unit("m", numbers.meters_up), f"{numbers.feet_up(value_m)} ft"
        return self.step(label, name, expression, value_m, show, citation, feet, **extra)

    def _averaging_rows(self, what: str = "power") -> list[Row]:
        uplink, rows = self.uplink, []
        if self.symbols.averaged:
            rows += [("feed_power", f"Time-averaged {what}", "P", "duty*Pf", "W", cite.DUTY_CYCLE)]
        if self.symbols.in_beam:
            formula = ("(1+m)*" if self._shared or uplink.antenna.identical_adjacent else "") + "P"
            formula += "*10**(-Lr/10)" if self._shared or uplink.band.radome_loss_db else ""
            rows += [("radiated_power", f"Radiated {what}", "Pr", formula, "W", cite.DEFINITION)]
        return rows

    def _power(self) -> dict[str, Step]:
        uplink = self.uplink
        steps = self._derived([*_flange_rows(uplink, bool(self._shared)), *self._averaging_rows()])
        steps["eirp"] = self.step(
            "Total EIRP", "EIRP", "10*log(Pf)+GdB", uplink.eirp_dbw, in_unit("dBW", hundredths),
            cite.DEFINITION,
        )  # fmt: skip
        if uplink.is_by_amplifier and uplink.band.line_loss_db:
            return steps | self._power_in_decibels()
        if "flange_power" in steps:
            steps["flange_from_dbw"] = steps["flange_power"]
        return steps

    def _power_in_decibels(self) -> dict[str, Step]:
        uplink, dbw = self.uplink, in_unit("dBW", numbers.figure)
        amplifier, flange_dbw = self.terms["PadB"].value, self.terms["PfdB"].value
        total = "n*Pa" if uplink.band.carriers > 1 else "Pa"
        return {
            "amplifier_dbw": self.step(
                "Amplifier power", "P_1", f"10*log({total})", amplifier, dbw, cite.DEFINITION
            ),
            "flange_dbw": self.step(
                "Power after line loss", "P_2", "PadB-L", flange_dbw, dbw, cite.DEFINITION
            ),
            "flange_from_dbw": self.step(
                "Total power at the flange", self.terms["Pf"].symbol, "10**(PfdB/10)",
                uplink.flange_power_w, self._like("Pf", "W"), cite.DEFINITION,
            ),
        }  # fmt: skip

    def _derived(self, rows: list[Row]) -> dict[str, Step]:
        """Steps whose results are terms of later ones."""
        steps = {}
        for key, label, name, formula, unit, citation in rows:
            term = self.terms[name]
            steps[key] = self.step(
                label, term.symbol, formula, term.value, self._like(name, unit), citation
            )
        return steps

    def limit_term(self, tier: Tier) -> Term:
        return Term(
            "S_limit",
            self.uplink.limit_mw_cm2[tier] * SI,
            f"{names.TIER_IN_WORDS[tier]} limit, W/m²",
        )


def _flange_rows(uplink: Uplink, in_full: bool) -> list[Row]:
    """From the given powers to the total at the flange. A factor of 1 is shown only `in_full`."""
    factors = ["n"] if in_full or uplink.band.carriers > 1 else []
    factors += ["Pa", "10**(-L/10)"] if in_full or uplink.band.line_loss_db else ["Pa"]
    ways = {
        "power": ("By the amplifier", "Pamp", "*".join(factors)),
        "flange_power": ("", "Pgiven", ""),
        "eirp": ("By the EIRP", "Peirp", "10**((E-GE)/10)"),
        "erp": ("By the ERP", "Perp", f"10**((ERP+{DIPOLE_DBI}-GE)/10)"),
    }
    given = {key: ways[key] for key in uplink.flange_powers_w}
    rows, formula = [], next(iter(given.values()))[2]
    if len(given) > 1:
        rows = [(f"by_{key}", *way, "W", cite.DEFINITION) for key, way in given.items() if way[0]]
        formula = f"max({','.join(term for _, term, _ in given.values())})"
    total = ("flange_power", "Total power at the flange", "Pf", formula, "W", cite.DEFINITION)
    return [*rows, total] if formula else []


def _terms(uplink: Uplink, symbols: Symbols) -> dict[str, Term]:
    antenna, band, powers = uplink.antenna, uplink.band, uplink.flange_powers_w
    power = Term("P", uplink.feed_power_w, "power into the antenna, W")
    gain = Term("G_dBi", uplink.gain_dbi, "gain, dBi")
    amplifier_dbw = decibels(uplink.power_w * band.carriers)
    return {
        "c": Term("c", SPEED_OF_LIGHT_M_S, "speed of light, m/s", 9),
        "f": Term("f", uplink.frequency_mhz * 1e6, "frequency, Hz", 11),
        "wl": Term("λ", uplink.wavelength_m, "wavelength, m"),
        "G": Term("G", uplink.gain, "numeric gain"),
        "GdB": gain,
        "n": Term("n", band.carriers, "number of carriers"),
        "m": Term("m", antenna.identical_adjacent, "identical adjacent antennas"),
        "L": Term("L", band.line_loss_db, "line loss, dB", TYPED),
        "Lr": Term("L_r", band.radome_loss_db, "radome loss, dB", TYPED),
        "duty": Term("δ", band.duty_cycle, "duty cycle", TYPED),
        "Pamp": Term("P_amp", powers.get("power", 0), "power at the flange, by the amplifier, W"),
        "Pgiven": Term(
            "P_given", powers.get("flange_power", 0), "power at the flange, as specified, W", 6
        ),
        "Peirp": Term("P_EIRP", powers.get("eirp", 0), "power at the flange, by the EIRP, W"),
        "E": Term("EIRP", band.eirp_dbw or 0, "EIRP as specified, dBW", 6),
        "Perp": Term("P_ERP", powers.get("erp", 0), "power at the flange, by the ERP, W"),
        "ERP": Term("ERP", band.erp_dbw or 0, "ERP as specified, dBW", 6),
        "GE": gain
        if uplink.gain_for_eirp_dbi == uplink.gain_dbi
        else Term(
            "G_low", uplink.gain_for_eirp_dbi, "lower of the specified and lowest gains, dBi"
        ),
        "Pa": Term("P_a", band.power_w or 0, "amplifier power of one carrier, W", 6),
        "PadB": Term("P_1", amplifier_dbw, "total amplifier power, dBW"),
        "PfdB": Term("P_2", amplifier_dbw - band.line_loss_db, "power at the flange, dBW"),
        "P": power,
        "Pf": Term("P_f", uplink.flange_power_w, "peak power at the flange, W")
        if symbols.averaged
        else power,
        "Pr": Term("P_r", uplink.radiated_power_w, "radiated power, W")
        if symbols.in_beam
        else power,
    }
