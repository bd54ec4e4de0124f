"""Which limits are exceeded, and where."""

from collections.abc import Iterator
from typing import NamedTuple

from rfreport.exhibit.prose.saying import say
from rfreport.exhibit.wording.grammar import in_a_sentence, in_words, joined
from rfreport.exposure.antennas import AntennaResult, Beams
from rfreport.exposure.study import Study
from rfreport.physics.limits import TIERS, verdict
from rfreport.text import series

# How many of the two limits a power density exceeds.
_PUBLIC, _BOTH = 1, 2
# With more antennas than this, the feed and the surface are spoken of as one.
_FEW = 2


class _Part(NamedTuple):
    """A part of the space around an antenna: its regions, and its name for one or for some."""

    regions: tuple[str, ...]
    of_one: str
    of_some: str


_AT_THE_FEED = _Part(("feed",), "at the feed", "at the feed of {}")
_AT_THE_SURFACE = _Part(("surface",), "at the antenna surface", "at the surface of {}")
_AT_THE_ANTENNA = _Part(("feed", "surface"), "at the antenna", "at {}")
_NEAR = _Part(("ground", "behind", "nearest"), "near the antenna", "near {}")
_IN_THE_BEAM = _Part(
    ("near_field", "transition", "far_field"), "in the main beam", "in the main beam of {}"
)
_BESIDE_THE_BEAM = _Part(
    ("near_field_off_axis", "far_field_off_axis"), "beside the beam", "beside the beam of {}"
)


def excess(study: Study) -> str:
    if study.category == 1:
        return say("excess.none")
    both, public = (list(_places(study, limits)) for limits in (_BOTH, _PUBLIC))
    for places in (both, public):
        if places[1:] and places[0].removeprefix("at ") == places[1].removeprefix("near "):
            places[:2] = [f"at and {places[1]}"]
    unknown = _unknown_feeds(study)
    if both:
        also = say("excess.public_limit_too", where=series(public)) if public else ""
        return joined(say("excess.both_limits", where=series(both)), also, unknown)
    if public:
        return joined(say("excess.public_limit", where=series(public)), unknown)
    if unknown:
        return joined(unknown, say("excess.nowhere_else"))
    return say("excess.only_together")  # a sum of weak antennas, at one of the listed places


def summed(study: Study) -> str:
    """The sentence that says whether the antennas' power densities are added."""
    if study.antenna_count == 1:
        return ""
    if study.combined:
        return say("sum.antennas_add")
    return say("sum.models_alone" if study.station.is_terminal else "sum.antennas_apart")


def _places(study: Study, limits: int) -> Iterator[str]:
    """Each phrase for where just so many limits are exceeded."""
    close = [_AT_THE_FEED, _AT_THE_SURFACE]
    if len(study.antennas) > _FEW or all(map(_is_alike_at_feed_and_surface, study.antennas)):
        close = [_AT_THE_ANTENNA]
    for part in (*close, _NEAR, _IN_THE_BEAM, _BESIDE_THE_BEAM):
        if part is _NEAR and study.combined and all(a.has_aperture for a in study.station.antennas):
            yield from ["near the antennas"] * (_near_any(study) == limits)
        elif found := [each for each in study.antennas if _exceeded(each, part) == limits]:
            yield _name(part, found, study)
    if study.combined and _of_peak(study.combined) == limits > max(map(_of_peak, study.antennas)):
        has_beams = all(each.has_aperture for each in study.station.antennas)
        yield "where beams may overlap" if has_beams else "where the antennas’ fields overlap"


def _exceeded(antenna: AntennaResult, part: _Part) -> int:
    regions = (antenna.regions[key] for key in part.regions if key in antenna.regions)
    known = (each.category for each in regions if each.density_mw_cm2 is not None)
    return min(max(known, default=1) - 1, _BOTH)


def _near_any(study: Study) -> int:
    """How many limits the sum exceeds near the antennas, which a keep-out may show alone."""
    by_level = (
        _BOTH
        if meters.occupational
        else meters.public > study.governing(each).group.reach_keep_out_m
        for each, meters in zip(study.antennas, study.keep_outs_m, strict=True)
    )
    return max(*by_level, *(_exceeded(each, _NEAR) for each in study.antennas))


def _of_peak(beams: Beams) -> int:
    return sum(verdict(beams.peak_percent[tier]) == "exceeds" for tier in TIERS)


def _is_alike_at_feed_and_surface(antenna: AntennaResult) -> bool:
    """Whether both exceed the same limits. A feed of unknown size exceeds both."""
    return (
        len(
            {
                min(antenna.regions[key].category, 3)
                for key in _AT_THE_ANTENNA.regions
                if key in antenna.regions
            }
        )
        < 2
    )


def _name(part: _Part, found: list[AntennaResult], study: Study) -> str:
    count, total = (sum(a.emitter.count for a in each) for each in (found, study.antennas))
    if total == 1:
        return part.of_one
    if count == total:
        return part.of_some.format("each antenna")
    some = f"{in_words(count)} of the {in_words(total)} antennas"
    return part.of_some.format(in_a_sentence(found[0].name) if len(found) == 1 else some)


def _unknown_feeds(study: Study) -> str:
    """Nothing needs assuming where both limits are known to be exceeded at the antenna."""
    feeds = [each for each in study.antennas if "feed" in each.regions]
    unknown = [each for each in feeds if each.regions["feed"].density_mw_cm2 is None]
    if all(_exceeded(each, _AT_THE_ANTENNA) == _BOTH for each in unknown):
        return ""
    return say("excess.assumed", where=_name(_AT_THE_FEED, unknown, study))
