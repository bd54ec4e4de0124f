"""One band of an antenna."""

from typing import Annotated

import rfreport.station.model.fits as fits
from rfreport.physics import bulletin
from rfreport.physics.decibels import DIPOLE_DBI, decibels
from rfreport.station.model.filed import Filed
from rfreport.station.reading.facts import key
from rfreport.station.reading.field_types import (
    FrequencyRange,
    Loss,
    TotalPower,
    count_field,
    number_of,
    with_unit,
)
from rfreport.station.reading.fields import (
    Part,
    reads,
)
from rfreport.station.values import quantities
from rfreport.station.values.frequencies import (
    NO_GAIN,
    Frequencies,
    Gain,
    read_gain,
)

TOTAL_POWER_NAMES = (
    "input power, total input power, feed power, power at flange, power at the flange, "
    "power into antenna"
)


class Band(Part, under="in a band"):
    # fmt: off
    frequencies: FrequencyRange = key(
        ..., "Transmit frequency, or a range", hidden="read", symbol="f",
        cure="{example:frequency} 14.25 GHz", asked="Transmit, such as 14.25 GHz or 14.0-14.5 GHz",
        also="freq, center frequency, frequency band, frequency bands, frequency of operation, "
        "frequency range, freq range, operating frequency",
        hints="tx freq, tx frequency, transmit frequency",
    )
    wavelength_m: Annotated[float | None, with_unit(quantities.WAVELENGTH)] = key(
        None, "Only to match an older study; within 2 % of c/f", symbol="λ"
    )
    gain: Annotated[Gain | None, reads(read_gain, quantities.GAIN, stand_in=NO_GAIN)] = key(
        None, "Transmit gain, as in 49.4 dBi at 14.25 GHz; give gain, efficiency or both",
        hidden="read", symbol="G_dBi", asked="Transmit, such as 49.4 dBi",
        also="gain of antenna, gain of the antenna, antenna gain, on axis gain",
        hints="tx gain, transmit gain",
        headers="antenna gain and or receive, antenna gain transmint and or recieve",
    )
    efficiency: Annotated[float | None, number_of(quantities.FRACTION)] = key(
        None, "Aperture efficiency", fits=(fits.aperture("give the gain"),), symbol="η",
        also="eff, aperture efficiency, antenna efficiency",
    )
    power_w: Annotated[float | None, with_unit(quantities.POWER)] = key(
        None, "Power of one carrier, at the amplifier", label="Amplifier power", hidden="read",
        fits=(fits.OWN_POWER,), symbol="P_a", asked="Of one carrier, such as 650 W",
        also="pwr, hpa, hpa size, hpa power, buc power, amplifier power, transmitter power, "
        "output power, power per carrier",
        hints="watts, tx power, transmit power",
    )
    flange_power_w: TotalPower = key(
        None, "Or the band's total at the antenna's flange", label="Power at the flange",
        fits=(fits.OWN_POWER,), hidden="read", symbol=None,
        also=TOTAL_POWER_NAMES, hints="total power",
        headers="total input power at antenna flange, input power at antenna flange, "
        "power at antenna flange, total power at the flange, power at feed, "
        "input power to antenna, power to antenna, power into feed, antenna input power",
    )
    eirp_dbw: Annotated[float | None, reads(quantities.read_eirp, quantities.EIRP)] = key(
        None, "Or the band's total EIRP", label="EIRP", fits=(fits.OWN_POWER,), hidden="read",
        symbol=None,
        also="total eirp", hints="max eirp, maximum eirp",
        headers="total eirp for all carriers, total eirp for al carriers",
    )
    erp_dbw: Annotated[float | None, number_of(quantities.ERP)] = key(
        None, "Or its total ERP, as an experimental license gives it: 2.15 dB less than the EIRP",
        label="ERP", fits=(fits.OWN_POWER,), hidden="read",
        also="total erp, effective radiated power", hints="max erp, maximum erp",
    )
    carriers: Annotated[int, count_field(1, 1000)] = key(
        1, "Number of carriers", fits=(fits.OWN_POWER,), hidden="read", symbol="n",
        also="number of carriers, no of carriers, num carriers, carrier count",
        headers="of carriers, no carriers, num of carriers, nbr carriers, nr carriers, "
        "nr of carriers, number carriers, qty carriers, qty of carriers, carriers count, "
        "carrier qty, carriers qty, carriers no",
    )
    line_loss_db: Loss = key(
        0.0, "Loss from the amplifier to the flange", fits=(fits.OWN_POWER,), hidden="left_out",
        symbol="L", also="loss, feed loss, waveguide loss, wg loss, cable loss",
    )
    radome_loss_db: Loss = key(0.0, "Loss through the radome", hidden="left_out", symbol="L_r")
    duty_cycle: Annotated[float, number_of(quantities.FRACTION)] = key(
        1.0, "Counts only if it is inherent in the source", hidden="left_out", symbol="δ",
        also="duty",
    )
    filed: Filed = key(Filed, label="An earlier study’s figures")
    # fmt: on

    @property
    def eirps_dbw(self) -> dict[str, float]:
        """The EIRP by each key that gives one."""
        by_erp = None if self.erp_dbw is None else self.erp_dbw + DIPOLE_DBI
        found = {"eirp": self.eirp_dbw, "erp": by_erp}
        return {name: dbw for name, dbw in found.items() if dbw is not None}

    @property
    def eirp_key(self) -> str:
        """Of `eirp` and `erp`, the one that counts. It is empty if neither is given."""
        return max(self.eirps_dbw, key=self.eirps_dbw.__getitem__, default="")

    @property
    def gain_mhz(self) -> float | None:
        """The frequency that the gain names, if that is in the band or within 5% of it."""
        return self.gain.at_mhz if self.gain and not self.carried_from_mhz else None

    @property
    def carried_from_mhz(self) -> float | None:
        """The frequency that the gain names, if it is farther off. The gain is carried from it."""
        at = self.gain.at_mhz if self.gain else None
        return at if at and self.frequencies.is_far_from(Frequencies(at, at)) else None

    def carried_dbi(self, frequency_mhz: float) -> float:
        """The gain of an aperture at a frequency. One that is carried keeps its efficiency."""
        assert self.gain is not None
        return self.gain.dbi + 2 * decibels(
            frequency_mhz / (self.carried_from_mhz or frequency_mhz)
        )

    @property
    def named_mhz(self) -> float | None:
        """The frequency within a range that the gain or a wavelength is for."""
        if self.gain_mhz or not self.wavelength_m:
            return self.gain_mhz
        low, high = self.frequencies
        return min(max(round(bulletin.SPEED_OF_LIGHT_M_S / self.wavelength_m / 1e6), low), high)

    @property
    def candidates_mhz(self) -> tuple[float, ...]:
        """Where it may be studied: at its one frequency, at its gain's, or at either edge."""
        if not self.frequencies.is_range:
            return (self.frequencies.low_mhz,)
        return (self.gain_mhz,) if self.gain_mhz else tuple(self.frequencies)

    @property
    def longest_wavelength_m(self) -> float:
        return self.wavelength_m or bulletin.wavelength_m(self.candidates_mhz[0])
