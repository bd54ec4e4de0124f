"""The results. Every exhibit, table and JSON document is read from these."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from itertools import zip_longest
from typing import TYPE_CHECKING, Any, Literal

from rfreport.exposure import json_results
from rfreport.exposure.antennas import AntennaResult, Beams
from rfreport.exposure.emitter import Emitter
from rfreport.exposure.points.group import Group
from rfreport.exposure.points.margins import Headroom
from rfreport.exposure.points.places import PlaceResult
from rfreport.exposure.points.site_keep_outs import site_keep_outs_m
from rfreport.exposure.terminals import Safeguard, safeguards
from rfreport.physics.limits import TIERS, ByTier
from rfreport.progress import tracked
from rfreport.station.model import Station
from rfreport.station.problems import Notice

if TYPE_CHECKING:
    from shapely import MultiPolygon

    from rfreport.exposure.ground.fence import FenceResult

Status = Literal["compliant", "compliant_with_mitigation", "action_required"]


@dataclass(frozen=True)
class Study:
    station: Station
    antennas: tuple[AntennaResult, ...]
    # None for one antenna, and for several that do not add.
    combined: Beams | None
    places: tuple[PlaceResult, ...]
    everything: Group
    warnings: tuple[Notice, ...] = ()
    # It calculates other readings of the station, so it is called only when it is wanted.
    find_headroom: "Callable[[Study], Headroom | None] | None" = None

    @cached_property
    def fence(self) -> "FenceResult | None":
        if not self.station.site.fence:
            return None
        from rfreport.exposure.ground.fence import evaluate_fence  # late: it loads shapely

        site = self.station.site
        return evaluate_fence(site.fence_m, self.everything, site.fence_surface_m)

    @cached_property
    def fence_holds(self) -> bool:
        """Whether there is a fence, and its surface outside it is within the public limit."""
        if not self.station.site.fence:
            return False
        from rfreport.exposure.ground.fence import fence_holds

        site = self.station.site
        return fence_holds(site.fence_m, self.everything, site.fence_surface_m)

    @cached_property
    def zones(self) -> "dict[int, MultiPolygon]":
        """By category, the ground on which a body can be in it."""
        from rfreport.exposure.ground.zones import zones  # late: it loads shapely

        return zones(self.everything, self.everything.standing_on(0))

    @cached_property
    def roof_zones(self) -> "dict[float, dict[int, MultiPolygon]]":
        """By the height of each roof that has any, the zones of the antennas that stand on it.

        A roof's extent is not known. Another antenna's beam may reach its height far from it, so
        that is left to the places.
        """
        from rfreport.exposure.ground.zones import zones

        on_roof: dict[float, list[Emitter]] = {}
        for each in self.everything.emitters:
            on_roof.setdefault(each.antenna.roof_m, []).append(each)
        groups = {
            roof_m: Group(on_roof[roof_m], colocated=self.everything.colocated)
            for roof_m in sorted(on_roof.keys() - {0})
        }
        found = (
            (roof_m, zones(each, (roof_m, each.keep_out_height_m)))
            for roof_m, each in groups.items()
        )
        return {roof_m: each for roof_m, each in found if each}

    @property
    def has_site_keep_outs(self) -> bool:
        """Whether the antennas add, and each is one antenna at a position of its own."""
        return bool(self.combined) and all(
            each.has_position and each.number_at_a_site == 1 and not each.spread_m
            for each in self.station.antennas
        )

    @cached_property
    def site_keep_outs_m(self) -> "list[ByTier[float]] | None":
        """For each antenna, the keep-out that allows for the others where they stand."""
        if not self.has_site_keep_outs:
            return None
        found = (
            site_keep_outs_m(self.everything, tier, [a.keep_out_m[tier] for a in self.antennas])
            for tier in TIERS
        )
        return [ByTier(max(each), each[1]) for each in zip(*found, strict=True)]

    @property
    def keep_outs_m(self) -> list[ByTier[float]]:
        """The keep-out that holds around each antenna: at its position, stacked, or alone."""
        return self.site_keep_outs_m or [self.governing(each).keep_out_m for each in self.antennas]

    @cached_property
    def headroom(self) -> Headroom | None:
        return self.find_headroom(self) if self.find_headroom else None

    @property
    def proposed(self) -> list[AntennaResult]:
        """The antennas that the application is for."""
        return [each for each in self.antennas if not each.emitter.antenna.existing]

    @cached_property
    def category(self) -> int:
        """The highest of any region, place or sum of beams."""
        return max([each.category for each in self.beams] + [p.category for p in self.places])

    @cached_property
    def needed_measures(self) -> tuple[str, ...]:
        """This project's reading of 47 CFR 1.1307(b)(4)."""
        needed = []
        if self.category >= 2 and not self.station.is_terminal:
            needed += ["signs", "access_control", "training"]
        elif self.category >= 2:
            needed += ["signs", "qualified_installer"]
            if self.has_controlled_area or {"barrier", None} & {*self.safeguards}:
                needed.append("access_control")
            if self.has_controlled_area:
                needed.append("training")
            if "shutoff" in self.safeguards:
                needed.append("automatic_shutoff")
        if self.category >= 3:
            needed.append("shutdown_for_service")
        if any(each.beam_exceeds for each in self.beams):
            needed.append("clear_beam_path")
        return tuple(needed)

    @property
    def has_controlled_area(self) -> bool:
        """Whether some place is over the public limit, and is held to the occupational one."""
        return any(each.category > 1 and each.place.access != "public" for each in self.places)

    @cached_property
    def safeguards(self) -> list[Safeguard | None]:
        """What keeps the public from each model of terminal. It is empty for a site."""
        if not self.station.is_terminal:
            return []
        return safeguards(self.antennas, self.combined, self.station.mitigation)

    @property
    def missing_measures(self) -> tuple[str, ...]:
        declared = self.station.mitigation
        return tuple(key for key in self.needed_measures if not getattr(declared, key))

    @property
    def open_points(self) -> tuple[Notice, ...]:
        """Input that must be settled before anyone can sign."""
        return tuple(each for each in self.warnings if each.keeps_draft)

    @property
    def exposes_someone(self) -> bool:
        """Whether an occupied area or the fence fails."""
        return any(each and each.verdict == "exceeds" for each in (*self.places, self.fence))

    @cached_property
    def status(self) -> Status:
        if self.exposes_someone or self.missing_measures or self.open_points:
            return "action_required"
        return "compliant_with_mitigation" if self.needed_measures else "compliant"

    @property
    def is_draft(self) -> bool:
        return self.status == "action_required"

    def governing(self, antenna: AntennaResult) -> Beams:
        """Whose distances hold around this antenna: the sum's if antennas add, or else its own."""
        return self.combined or antenna

    def places_reached_by(self, antenna: AntennaResult) -> list[PlaceResult]:
        return [each for each in self.places if each.place.counts(antenna.name)]

    def to_dict(self) -> dict[str, Any]:
        """The results, exactly as `rfreport calc --json` prints them."""
        headroom = self.headroom and json_results.headroom(self.headroom)
        return self.results() | {"headroom": headroom}

    def results(self) -> dict[str, Any]:
        """The same without the headroom, which is slow to find, and which no comparison needs."""
        return {
            "format": json_results.RESULTS_FORMAT,
            "id": self.station.id,
            "status": self.status,
            "missing_measures": list(self.missing_measures),
            "warnings": [{"code": each.code, "message": each.message} for each in self.warnings],
            "antennas": [
                json_results.antenna(each, self.station, site_keep_out_m)
                for each, site_keep_out_m in zip_longest(self.antennas, self.site_keep_outs_m or ())
            ],
            "places": [json_results.place(each) for each in tracked(self.places, "Solving cures")],
            "combined": self.combined and json_results.combined(self.combined, self.station),
            "fence": self.fence and json_results.fence(self.fence),
        }

    @property
    def antenna_count(self) -> int:
        """With each `quantity` at a site."""
        return sum(each.count for each in self.everything.emitters)

    @property
    def beams(self) -> tuple[Beams, ...]:
        return (*self.antennas, self.combined) if self.combined else self.antennas
