"""What a template receives for an antenna with no aperture, beyond what any antenna has."""

import math
from functools import cached_property

from rfreport.exhibit import names, numbers
from rfreport.exhibit.prose.saying import say
from rfreport.exhibit.views.antennas.antenna import AntennaView
from rfreport.exhibit.views.antennas.band import BandView
from rfreport.exhibit.views.antennas.parameters import Parameter, radiator_parameters
from rfreport.exhibit.working.band_steps import TYPED
from rfreport.exhibit.working.steps import Step, Term
from rfreport.exposure.kinds.radiator import Radiator
from rfreport.physics import citations
from rfreport.physics.limits import TIERS, Tier


class RadiatorBand(BandView):
    @property
    def frequency_note(self) -> str:
        if not self._uplink.band.frequencies.is_range:
            return ""
        return say("appendix.constant_gain", band=self.frequency)


class RadiatorView(AntennaView):
    _emitter: Radiator
    band_view = RadiatorBand
    chapter = "sections/radiator.html"

    @cached_property
    def parameters(self) -> dict[str, Parameter]:
        return {row.key: row for row in radiator_parameters(self._emitter)}

    @property
    def measured_from(self) -> str:
        return names.measured_from(self._emitter.antenna)

    @property
    def is_level(self) -> bool:
        """Whether it is taken to be level with each person."""
        return self._emitter.center_height_m is None

    @cached_property
    def keep_out_steps(self) -> list[Step]:
        """None where it is level with a person, so that each keep-out is a safe distance."""
        center, top = self._emitter.center_height_m or 0, self._emitter.antenna.keep_out_height_m
        heights = {
            "H": Term("H", center, "height of the antenna’s center, m", TYPED),
            "h": Term("h", top, "top of a person, m", TYPED),
        }

        def step(tier: Tier) -> Step:
            safe = self._result.safe_distance_m[tier]
            return self.bands[0].working.distance(
                names.FIGURE[f"keep_out_{tier}"], "x", "sqrt(R**2-(H-h)**2)",
                math.sqrt(safe**2 - (center - top) ** 2), citations.GEOMETRY,
                R=Term("R", safe, "the safe distance, m"), **heights,
            )  # fmt: skip

        reached = (tier for tier in TIERS if self._result.safe_distance_m[tier] > center - top > 0)
        return list(map(step, reached))

    def _where(self, key: str, unit: str) -> str:
        if unit == "ft":
            return ""
        least = {numbers.plain(each.least_m, 3) for each in self._emitter.uplinks}
        return f"{least.pop()} m" if len(least) == 1 else "for each band"
