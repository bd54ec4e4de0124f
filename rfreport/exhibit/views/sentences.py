"""A study's levels, distances and places, each in a sentence or two. Empty where there is none."""

from rfreport.exhibit import numbers
from rfreport.exposure.antennas import AntennaResult
from rfreport.exposure.study import Study
from rfreport.physics import citations
from rfreport.physics.limits import TABLE_ENDS_MHZ, TIERS, ByTier
from rfreport.text import counted, series

_WHERE = {
    "feed": "at the feed",
    "surface": "at the antenna’s surface",
    "ground": "between the rim and the ground",
    "near_field": "in the near field",
    "transition": "in the transition region",
    "far_field": "in the far field",
    "near_field_off_axis": "beside the beam in the near field",
    "far_field_off_axis": "beside the beam in the far field",
    "behind": "behind the antenna",
    "nearest": "near the antenna",
}


def joined(*sentences: str) -> str:
    return " ".join(filter(None, sentences))


def levels(study: Study) -> str:
    return _levels_of_one(study.antennas[0]) if len(study.antennas) == 1 else _levels_of_many(study)


def at_the_antenna(study: Study) -> str:
    close_in = ("feed", "surface", "ground", "behind")
    regions = (a.regions[key] for a in study.antennas for key in close_in if key in a.regions)
    if all(each.category == 1 for each in regions):
        return ""
    text = (
        "The regions at and behind the antenna need control of their own where they exceed a limit."
    )
    reaches = [each.emitter.reach_m for each in study.antennas if each.group.reach_keep_out_m]
    if not reaches:
        return text
    whose = f"the antenna’s reach, {numbers.meters_up(reaches[0])} m from its center"
    return (
        f"{text} The public keep-out includes "
        f"{whose if len(study.antennas) == 1 else 'each antenna’s reach'}, within which the feed "
        "or the surface can be touched."
    )


def combined(study: Study) -> str:
    count = sum(each.emitter.count for each in study.antennas)
    if count == 1:
        return ""
    if not study.combined and study.station.is_terminal:
        return "Each is a model of terminal that is installed alone, so their levels are not added."
    if not study.combined:
        return (
            "The applicant states that the antennas are at different sites or never transmit "
            "together, so their levels are not added."
        )
    peak, distances = study.combined.peak_percent, study.combined.keep_out_m
    beams = "beams" if count == len(study.antennas) else f"beams of all {count:,} antennas"
    where = f"Where the {beams} meet"
    if not all(each.has_aperture for each in study.station.antennas):
        where = "With every antenna’s highest level taken at one spot"
    reach = (
        f"{where}, together they reach {numbers.percent(peak.public)}% of the "
        f"public limit and {numbers.percent(peak.occupational)}% of the occupational limit"
    )
    if not distances.public:
        return f"{reach}."
    return f"{reach}, and the combined keep-out is {_for_both(distances)}."


def _for_both(distance_m: ByTier[float]) -> str:
    public, occupational = (numbers.distance_up(distance_m[tier]) for tier in TIERS)
    if public == occupational:
        return f"{public} for the public and for workers alike"
    return f"{public} for the public and {occupational} for workers"


def _levels_of_one(antenna: AntennaResult) -> str:
    known = {key: r for key, r in antenna.regions.items() if r.density_mw_cm2 is not None}
    both = [key for key, region in known.items() if region.category > 2]
    public = [key for key, region in known.items() if region.category == 2]
    text = "Every predicted level is within both the public and the occupational limit."
    if both:
        text = f"Predicted levels exceed both limits {_wheres(both)}."
        if public:
            text += f" {_wheres(public).capitalize()}, only the public limit is exceeded."
    elif public:
        text = f"Predicted levels exceed only the public limit, {_wheres(public)}."
    if len(known) < len(antenna.regions):
        text += " The feed’s size is not given, so the region at the feed is taken to exceed both."
    return text


def _wheres(keys: list[str]) -> str:
    phrases = [_WHERE[key] for key in keys]
    if {"near_field", "transition", "far_field"} <= set(keys):
        start = keys.index("near_field")
        phrases[start : start + 3] = ["along the beam"]
    if keys[:3] == ["feed", "surface", "ground"]:
        phrases[:3] = ["at the feed and the surface", "under the rim"]
    return series(phrases)


def _levels_of_many(study: Study) -> str:
    total = len(study.antennas)

    every = "both antennas" if total == 2 else f"all {total} antennas"

    def exceeded(subject: str, public: int, occupational: int) -> str:
        def of(count: int) -> str:
            return every if count == total else f"{count} of the {total} antennas"

        if not public:
            return "Each beam alone is within both limits."
        if public == occupational:
            return f"{subject} exceeds both limits for {of(public)}."
        ending = f"and the occupational limit for {occupational or 'none'}"
        return f"{subject} exceeds the public limit for {of(public)}, {ending}."

    over = [sum(each.category > category for each in study.antennas) for category in (1, 2)]
    if not over[0]:
        return "For each antenna alone, every predicted level is within both limits."
    if not all(each.has_aperture for each in study.station.antennas):
        return exceeded("At least one region", *over)
    beams = [sum(each.safe_distance_m[tier] > 0 for each in study.antennas) for tier in TIERS]
    return f"{exceeded('At least one region', *over)} {exceeded('The beam alone', *beams)}"


def from_where(study: Study) -> str:
    plain = [each.emitter for each in study.antennas if not each.emitter.antenna.has_aperture]
    if not (bare := [each.name for each in plain if not each.antenna.extent_m]):
        return ""
    if len(study.antennas) == 1:
        return "Distances are from the antenna’s nearest part."
    whose = series(bare) if len(bare) < 4 else "an antenna with no length"
    return f"Distances from {whose} are from the nearest part."


def twins(study: Study) -> str:
    if not any(e.antenna.identical_adjacent or e.count > 1 for e in study.everything.emitters):
        return ""
    return "Measure from the nearest of identical antennas; all are taken to stand at that spot."


def assumed_limits(study: Study) -> str:
    if all(s.band.frequencies.high_mhz <= TABLE_ENDS_MHZ for s in study.everything.sources):
        return ""
    return (
        f"To apply the last limits of {citations.LIMITS} above 100 GHz is this study’s own "
        "assumption."
    )


def roofs(study: Study) -> str:
    high = [each for each in study.antennas if each.emitter.antenna.roof_m]
    if not high:
        return ""
    if len(study.antennas) == 1:
        roof = numbers.plain(high[0].emitter.antenna.roof_m)
        covered = f"The keep-outs cover a person on the roof, which is {roof} m up."
    else:
        covered = "The keep-outs of an antenna on a roof cover a person on that roof."
    if not study.station.has_plan:
        return covered
    what = "The fence and the zones" if study.fence else "The plan’s zones"
    return f"{covered} {what} are on the ground, and do not cover the roof."


def duty_cycles(study: Study) -> str:
    cycles = {source.band.duty_cycle for each in study.antennas for source in each.sources}
    if cycles == {1}:
        return ""
    if len(cycles) > 1:
        return "Levels are averaged over each band’s duty cycle."
    return f"Levels are averaged over a duty cycle of {numbers.plain(cycles.pop() * 100)}%."


def beam(antenna: AntennaResult) -> str:
    public, occupational = (antenna.safe_distance_m[tier] for tier in TIERS)
    if not antenna.emitter.antenna.has_aperture:
        return (
            f"In every direction, the level is within the public limit from "
            f"{numbers.distance_up(public)}, and within the occupational limit from "
            f"{numbers.distance_up(occupational)}."
        )
    if not public:
        return "On the axis of the beam, the level is within both limits at every distance."
    reach = f"beyond {numbers.distance_up(occupational)}" if occupational else "at every distance"
    return (
        "On the axis of the beam, the level is within the public limit beyond "
        f"{numbers.distance_up(public)}, and within the occupational limit {reach}."
    )


def keep_out(result: AntennaResult) -> str:
    emitter, antenna = result.emitter, result.emitter.antenna
    alone = ", from one antenna alone" * (emitter.count > 1)
    distances = f"{_for_both(result.keep_out_m)}{alone}"
    if emitter.center_height_m is None:
        return f"With the antenna taken as level with each person, the keep-out is {distances}."
    assumed = "assumed " * emitter.min_elevation_is_assumed
    center = "an assumed " * (antenna.center_height_m is None)
    lowest = numbers.angle(emitter.min_elevation_deg)
    beam = f" and the beam at its {assumed}minimum elevation of {lowest}"
    return (
        f"Over flat ground, with the antenna’s center at {center}"
        f"{numbers.plain(emitter.center_height_m)} m{beam * antenna.has_aperture}, the keep-out "
        f"for heights up to {numbers.plain(antenna.keep_out_height_m)} m is {distances}."
    )


def keep_out_means(study: Study) -> str:
    if not any(each.keep_out_m.public for each in study.beams):
        return ""
    text = "Beyond a keep-out, measured horizontally, a standing person is within the limit"
    if any(each.group.reach_keep_out_m for each in study.antennas):
        text += ", and the public cannot touch the feed or the surface"
    has_beam = any(each.beam_exceeds for each in study.beams)
    return f"{text}." + " Out to the safe distance, the beam must be clear of people." * has_beam


def counted_alone(study: Study) -> str:
    alone = sum(bool(each.place.antenna) for each in study.places)
    if not (alone and study.combined and len(study.antennas) > 1):
        return ""
    which = "the place" if len(study.places) == 1 else f"{alone} of the places"
    return f"For {which}, only one antenna is counted."


def verdicts_of_places(study: Study) -> str:
    total = len(study.places)
    over = sum(place.verdict == "exceeds" for place in study.places)
    if not total:
        return ""
    if close := sum(bool(place.reached_by) for place in study.places):
        which = f"Of the {total} places studied, {close} {'is' if close == 1 else 'are'}"
        which = "The one place studied is" if total == 1 else which
        others = f", and {over - close} more over the limit that applies" if over > close else ""
        return f"{which} open to the public within an antenna’s reach{others}."
    if total == 1:
        return f"The one place studied is {'over' if over else 'within'} the limit that applies."
    if over:
        verb = "is" if over == 1 else "are"
        return (
            f"Of the {counted(total, 'place')} studied, {over} {verb} over the limit that applies."
        )
    every = "Both" if total == 2 else f"All {total}"
    return f"{every} places studied are within the limit that applies."
