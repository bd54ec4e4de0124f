"""Why nobody is exposed, though a limit is exceeded.

The argument uses only the measures that the file declares, and gives the study's distances as
conditions of the finding, not as promises. A draft makes no argument.
"""

import math
from collections.abc import Iterable

from rfreport.exhibit import numbers
from rfreport.exhibit.prose.saying import say
from rfreport.exhibit.wording import distances
from rfreport.exhibit.wording.grammar import in_a_sentence, joined
from rfreport.exposure.study import Study
from rfreport.physics.limits import TIERS, Tier
from rfreport.station.model.measures import wordings
from rfreport.station.model.site import is_one_surface
from rfreport.text import series

# The three places in which a limit may be exceeded, with the regions that lie in each.
_REGIONS = {
    "antenna": ("feed", "surface", "nearest"),
    "around": ("ground", "behind", "nearest", "near_field_off_axis", "far_field_off_axis"),
    "beam": ("near_field", "transition", "far_field"),
}
_PROTECTED_BY = {
    "antenna": ("shutdown_for_service", "training", "qualified_installer"),
    "around": ("access_control", "signs", "training"),
    "beam": ("clear_beam_path",),
}


def _is_needed(study: Study) -> bool:
    return study.status == "compliant_with_mitigation"


def where_people_are(study: Study) -> str:
    """That the beam rises, and from where the limits are met for a person on foot."""
    return joined(_beam_rises(study), distances.keep_outs(study)) if _is_needed(study) else ""


def conditions(study: Study) -> str:
    if not _is_needed(study):
        return ""
    anywhere = say("condition.anywhere") if study.station.is_transportable else ""
    return joined(_access(study), _beam_and_service(study), anywhere)


def safeguards(study: Study) -> dict[str, str]:
    """For each place where a limit is exceeded, who could be there and what protects them."""
    if not _is_needed(study):
        return {}
    exceeded = {k for a in study.antennas for k, region in a.regions.items() if region.category > 1}
    is_exceeded = {
        "antenna": not exceeded.isdisjoint(_REGIONS["antenna"]),
        "around": not distances.relies_on_no_distance(study)
        or not exceeded.isdisjoint(_REGIONS["around"]),
        "beam": "clear_beam_path" in study.needed_measures,
    }
    people = "the public and station personnel"
    if study.station.is_terminal:
        people = (
            "subscribers and visitors" if study.station.installation == "subscriber" else people
        )
    found = {
        place: say(f"safeguard.{place}", people=people, measures=series(measures))
        for place in _REGIONS
        if is_exceeded[place] and (measures := _measures_at(place, study))
    }
    if "shutoff" in study.safeguards:
        found["antenna"] = joined(say("safeguard.shutoff", people=people), found.get("antenna", ""))
    return found


def places_of(regions: Iterable[str]) -> list[str]:
    wanted = {*regions}
    return [place for place, its_own in _REGIONS.items() if wanted.intersection(its_own)]


def _measures_at(place: str, study: Study) -> list[str]:
    known, declared = wordings(study.station.is_terminal), study.station.mitigation
    keys = [key for key in _PROTECTED_BY[place] if getattr(declared, key)]
    if place == "around" and "shutoff" in study.safeguards:
        keys.insert(0, "automatic_shutoff")
    by_height = place == "around" and "height" in study.safeguards
    return ["the mounting height"] * by_height + [known[key].in_a_list for key in keys]


def _beam_rises(study: Study) -> str:
    station = study.station
    apertures = [each for each in study.antennas if each.emitter.antenna.has_aperture]
    strong = [each for each in apertures if study.governing(each).beam_exceeds]
    if not strong:
        return ""
    safe_m = distances.safe_m(distances.governing(study)).public
    heights_m = (
        safe_m * math.sin(math.radians(each.emitter.min_elevation_deg))
        + (0 if station.is_terminal else each.emitter.center_height_m or 0)
        for each in strong
    )
    lowest_m = min(heights_m)
    height = numbers.plain(math.floor(lowest_m) or math.floor(lowest_m * 10) / 10)
    beam = "The beam" if study.antenna_count == 1 else "Each beam"
    if len(strong) < len(study.antennas):
        beam = f"The beam of {in_a_sentence(strong[0].name)}"
        if strong[1:]:
            beam = (
                "Each reflector’s or panel’s beam"
                if study.combined
                else "Each beam that exceeds a limit"
            )
    is_assumed = any(each.emitter.min_elevation_is_assumed for each in strong)
    elevation = min(each.emitter.min_elevation_deg for each in strong)
    in_motion = station.installation == "in_motion"
    return say(
        "beam.assumed_to_rise" if is_assumed else "beam.rises",
        beam=beam,
        distance=f"{numbers.meters_up(safe_m)} m",
        min_elevation=numbers.angle(math.floor(elevation * 100 + 1e-9) / 100),
        horizon="the deck or the vehicle’s roof" if in_motion else "the horizon",
        height=f"{height} m above the {'antenna' if station.is_terminal else 'ground'}",
    )


def _access(study: Study) -> str:
    """The distances that access control must cover."""
    if study.station.is_terminal and "barrier" not in study.safeguards:
        return ""
    meters = distances.keep_out_m(study)
    public, workers = (_beyond_keep_out(study, tier) for tier in TIERS)
    if not meters.public:
        public = "away from the antenna" if study.antenna_count == 1 else "away from the antennas"
    elif _fence_serves(study):
        public = "out of the zones that the fence encloses"
    elif study.has_site_keep_outs and public != workers:
        workers = f"beyond their own (up to {numbers.meters_up(meters.occupational)} m)"
    case = "_public" if not meters.occupational else "_same" * (public == workers)
    return say(f"condition.access{case}", public_place=public, personnel_place=workers)


def _beyond_keep_out(study: Study, tier: Tier) -> str:
    distance = f"{numbers.meters_up(distances.keep_out_m(study)[tier])} m"
    if study.has_site_keep_outs:
        return f"beyond each antenna’s keep-out distance (up to {distance})"
    return f"at least {distance} from {distances.origin(study)}"


def _fence_serves(study: Study) -> bool:
    """Whether a fence can stand for the public's distance, as it does only on its own surface."""
    surface_m = study.station.site.fence_surface_m
    if not (
        study.fence and all(is_one_surface(surface_m, a.roof_m) for a in study.station.antennas)
    ):
        return False
    return not (surface_m and study.zones)


def _beam_and_service(study: Study) -> str:
    has_beam, has_service = (
        key in study.needed_measures for key in ("clear_beam_path", "shutdown_for_service")
    )
    if not (has_beam or has_service):
        return ""
    safe_m = distances.safe_m(distances.governing(study))
    public, workers = (f"{numbers.meters_up(safe_m[tier])} m" for tier in TIERS)
    people = f"the public for {public}"
    if safe_m.occupational:
        people = (
            f"everyone for {public}"
            if public == workers
            else f"{people} and personnel for {workers}"
        )
    is_one = study.antenna_count == 1
    return say(
        "condition." + "_and_".join(["beam"] * has_beam + ["service"] * has_service),
        beam="the beam" if is_one else "each beam",
        people_and_distances=people + " in the worst case" * distances.is_stacked(study),
        antenna="the antenna" if is_one else "an antenna",
    )
