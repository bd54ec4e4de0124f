"""One band of an antenna."""

from typing import Annotated

from pydantic import Field

from rfreport.physics import bulletin
from rfreport.station.model.filed import Filed
from rfreport.station.reading.field_types import (
    Eirp,
    FrequencyRange,
    Loss,
    TotalPower,
    count_field,
    optional,
    required,
    with_unit,
)
from rfreport.station.reading.fields import (
    Part,
    reads,
)
from rfreport.station.values import quantities
from rfreport.station.values.frequencies import (
    NO_GAIN,
    Gain,
    read_gain,
)


class Band(Part, under="in a band"):
    frequencies: FrequencyRange = required(
        "frequency", "Transmit frequency, or a range", "frequency: 14.25 GHz"
    )
    wavelength_m: Annotated[float | None, with_unit(quantities.WAVELENGTH)] = optional(
        "wavelength", "Only to match an older study; within 2 % of c/f"
    )
    gain: Annotated[Gain | None, reads(read_gain, stand_in=NO_GAIN)] = optional(
        "gain", "Transmit gain, as in 49.4 dBi at 14.25 GHz; give gain, efficiency or both"
    )
    efficiency: Annotated[float | None, reads(quantities.FRACTION.read)] = optional(
        "efficiency", "Aperture efficiency"
    )
    power_w: Annotated[float | None, with_unit(quantities.POWER)] = optional(
        "power", "Power of one carrier, at the amplifier"
    )
    flange_power_w: TotalPower = optional(
        "flange_power", "Or the band's total at the antenna's flange"
    )
    eirp_dbw: Eirp = optional("eirp", "Or the band's total EIRP")
    carriers: Annotated[int, count_field(1, 1000)] = optional("carriers", "Number of carriers", 1)
    line_loss_db: Loss = optional("line_loss", "Loss from the amplifier to the flange", 0.0)
    radome_loss_db: Loss = optional("radome_loss", "Loss through the radome", 0.0)
    duty_cycle: Annotated[float, reads(quantities.FRACTION.read)] = optional(
        "duty_cycle", "Counts only if it is inherent in the source", 1.0
    )
    filed: Filed = Field(default_factory=lambda: Filed.model_construct())

    @property
    def gain_mhz(self) -> float | None:
        """The frequency that the gain names."""
        return self.gain.at_mhz if self.gain else None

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
