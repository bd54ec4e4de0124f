"""The figures that any of a user's texts may hold, such as `{keep_out_public}`."""

import re
from collections.abc import Callable, Iterable
from functools import cached_property
from itertools import pairwise

from rfreport.exhibit import names, numbers
from rfreport.exhibit.prose.braces import Placeholder, opened_in, parts_of
from rfreport.exhibit.views.document import Document
from rfreport.exhibit.wording import distances
from rfreport.exposure.antennas import AntennaResult, Beams
from rfreport.exposure.study import Study
from rfreport.physics.limits import TIERS, Tier
from rfreport.station.values.words import nearest
from rfreport.text import folded, quoted, series

Of = Callable[[AntennaResult], Iterable[str]]
"""An antenna's values of one figure: none if it lacks that, and several if its bands differ."""

_UNIT = re.compile(
    r" ?(mW/cm[²2]|k?W|watts|m|meters|ft|feet|dB[Wi]?|[GM]Hz|°|deg(?:rees)?|%)(?![\w-])"
)


class NoValue(LookupError):
    """A placeholder has no single value. The message says why, and what to write."""


def _meters(value: float | None) -> list[str]:
    return [f"{numbers.plain(value)} m"] if value else []


def _density(region: str) -> Of:
    def of(antenna: AntennaResult) -> list[str]:
        found = antenna.regions.get(region)
        if found is None or found.density_mw_cm2 is None:
            return []
        return [f"{numbers.level(found.density_mw_cm2, antenna.common_limit_mw_cm2)} mW/cm²"]

    return of


def _limit(tier: Tier) -> Of:
    return lambda a: (f"{numbers.limit(each.limit_mw_cm2[tier])} mW/cm²" for each in a.uplinks)


def _min_elevation(antenna: AntennaResult) -> list[str]:
    emitter = antenna.emitter
    is_known = emitter.antenna.has_aperture and not emitter.min_elevation_is_assumed
    return [numbers.angle(emitter.min_elevation_deg)] * is_known


def _frequencies(antenna: AntennaResult) -> list[str]:
    model = antenna.emitter.antenna
    listed = dict.fromkeys(numbers.frequencies(each.frequencies) for each in model.bands)
    return [series(listed, "and" if model.simultaneous else "or")]


# A height or an elevation that is only assumed has no value, since the user's text would state it.
_OF_AN_ANTENNA: dict[str, Of] = {
    "antenna_description": lambda a: [names.size_and_kind(a.emitter.antenna)],
    "model": lambda a: filter(None, [a.emitter.antenna.model]),
    "diameter": lambda a: _meters(a.emitter.antenna.diameter_m),
    "center_height": lambda a: _meters(a.emitter.antenna.center_m),
    "top_height": lambda a: _meters(a.emitter.antenna.top_height_m),
    "roof_height": lambda a: _meters(a.emitter.antenna.roof_m),
    "min_elevation": _min_elevation,
    "frequency": _frequencies,
    "gain": lambda a: (f"{numbers.plain(u.gain_dbi, 5)} dBi" for u in a.uplinks if u.has_gain),
    "power": lambda a: (f"{numbers.plain(w)} W" for u in a.uplinks if (w := u.band.power_w)),
    "flange_power": lambda a: (
        [f"{numbers.plain(a.emitter.flange_power_w, 5)} W"] * a.emitter.has_gain
    ),
    "eirp": lambda a: [f"{numbers.fixed(a.emitter.eirp_dbw, 2)} dBW"],
    **{f"{key}_density": _density(key) for key in ("surface", "near_field", "far_field")},
    **{f"limit_{tier}": _limit(tier) for tier in TIERS},
}


def _distance(kind: str, tier: Tier) -> Callable[[Beams], float]:
    return lambda beams: float(getattr(beams, f"{kind}_m")[tier])


_DISTANCES = {
    f"{kind}_{tier}": _distance(kind, tier)
    for kind in ("keep_out", "safe_distance")
    for tier in TIERS
} | {"mounting_height": lambda beams: beams.least_mounting_height_m}
_OF_THE_DOCUMENT = (
    *("applicant", "name", "call_sign", "file_number", "exhibit", "date", "contact"),
    *("location", "latitude", "longitude", "altitude"),
)
NAMES = (*_DISTANCES, *_OF_AN_ANTENNA, "area_percent", "fence_percent", *_OF_THE_DOCUMENT)


def unknown(name: str, others: Iterable[str] = ()) -> str:
    """The error for a name that no placeholder has. `others` are those of one sentence."""
    like = nearest(name.strip(), [*others, *NAMES], cutoff=0)
    return f"there is no placeholder {{{name}}}; did you mean {{{like}}}? For a brace, write {{{{"


def refuse_slips(text: str, value_of: Callable[[Placeholder], str]) -> None:
    """Raises NoValue for a placeholder that is not closed, or is followed by its own unit."""
    if name := next((each for each in opened_in(text) if each in NAMES or "_" in each), None):
        raise NoValue(f"{{{name} is not closed; write {{{name}}}, or {{{{ for a brace")
    for part, after in pairwise(parts_of(text)):
        if isinstance(part, Placeholder) and (unit := _UNIT.match(str(after))):
            value = value_of(part)
            if value[:1].isdigit() and _UNIT.search(value):
                raise NoValue(f"{part} prints {value}, with its unit; remove “{unit[1]}” after it")


class Placeholders:
    """The values that they have in one study."""

    def __init__(self, study: Study) -> None:
        self._study = study

    def value(self, placeholder: Placeholder) -> str:
        """Raises NoValue unless it has exactly one."""
        name, of = placeholder
        if name not in NAMES:
            raise NoValue(unknown(name))
        owners = self._owners(name)
        if of and not owners:
            raise NoValue(f"{placeholder} is the whole station's; write {{{name}}}")
        if of and folded(of) not in map(folded, owners):
            like = Placeholder(name, nearest(of, owners, cutoff=0) or owners[0])
            what = "occupied area" if name == "area_percent" else "antenna"
            raise NoValue(f"{placeholder} names no {what}; did you mean {like}?")
        chosen = [i for i, each in enumerate(owners) if not of or folded(each) == folded(of)]
        values = self._values(name, chosen, is_named=bool(of))
        if not any(values):
            why = "this station does not give it; give it, or"
            if name in _DISTANCES:
                why = "the study needs no such distance;"
            raise NoValue(f"{placeholder} has no value, as {why} reword the text without it")
        if len(set(values)) == 1:
            return values[0]
        if len(chosen) > 1:
            has_one = (i for i in chosen if any(self._values(name, [i], is_named=True)))
            example = Placeholder(name, owners[next(has_one)])
            raise NoValue(f"{placeholder} has no single value; say whose it is, as in {example}")
        raise NoValue(f"{placeholder} differs among the bands of {quoted(owners[chosen[0]])}")

    @cached_property
    def listed(self) -> dict[Placeholder, str]:
        """Each that has a value. An antenna or an area is named only where there are several."""
        found = {}
        for name in NAMES:
            owners = [each for each in self._owners(name) if not {*each} & {*"{}"}]
            for each in (Placeholder(name, of) for of in ("", *owners * (len(owners) > 1))):
                try:
                    found[each] = self.value(each)
                except NoValue:
                    continue
        return found

    def _owners(self, name: str) -> list[str]:
        station = self._study.station
        if name == "area_percent":
            return station.place_names
        return station.antenna_names if name in _DISTANCES or name in _OF_AN_ANTENNA else []

    def _values(self, name: str, chosen: list[int], *, is_named: bool) -> list[str]:
        """The value for each of the chosen antennas or areas. One that lacks it gives ""."""
        study = self._study
        if name in _OF_AN_ANTENNA:
            each = ([*_OF_AN_ANTENNA[name](study.antennas[index])] or [""] for index in chosen)
            return [value for values in each for value in values]
        if name in _DISTANCES:
            if name == "mounting_height" and not study.station.is_terminal:
                return []
            own = [study.antennas[index] for index in chosen]
            meters = max(map(_DISTANCES[name], own if is_named else distances.governing(study)))
            if name.startswith("keep_out") and (at_site := study.site_keep_outs_m):
                tier: Tier = "public" if name.endswith("public") else "occupational"
                meters = max(at_site[index][tier] for index in chosen)
            return [numbers.distance_up(meters)] if meters else []
        if name == "area_percent":
            return [f"{numbers.percent(study.places[i].percent_of_limit)}%" for i in chosen]
        if name == "fence_percent":
            return [f"{numbers.percent(study.fence.percent_of_limit)}%"] if study.fence else []
        return [getattr(Document(study), name)]
