"""The finding and the conclusion, in words. Every style prints these same sentences.

They assert a measure only when the station file declares it, and a draft never says "complies".
"""

from dataclasses import dataclass

from rfreport.exhibit import names, numbers
from rfreport.exhibit.views.plan import FenceView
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
}
_DECLARED = {
    "signs": "Signs warn of radio-frequency energy where a limit is exceeded.",
    "access_control": "Access is actively controlled where the public limit is exceeded.",
    "training": "Those who work near the antenna are trained in radio-frequency safety.",
    "shutdown_for_service": "The transmitter is shut down before the antenna is serviced.",
    "clear_beam_path": "The beam is kept clear of people wherever it exceeds their limit.",
}
_NEEDED = {
    "signs": "needed wherever the public limit is exceeded",
    "access_control": "an active barrier is needed wherever the public limit is exceeded",
    "training": "needed for anyone who may enter where the public limit is exceeded",
    "shutdown_for_service": "needed because the occupational limit is exceeded",
    "clear_beam_path": "needed because the beam exceeds the public limit",
}
_HEADLINE = {
    "compliant": "The station complies with the FCC’s exposure limits.",
    "compliant_with_mitigation": (
        "With the declared measures in place, the station complies with the FCC’s exposure limits."
    ),
    "action_required": "Draft: action is required before this study can be filed.",
}


@dataclass(frozen=True)
class Measure:
    key: str
    name: str
    text: str


class Conclusion:
    def __init__(self, study: Study) -> None:
        self._study = study
        self.headline = _HEADLINE[study.status]
        only = study.antennas[0] if len(study.antennas) == 1 else None
        self.levels = _levels_of_one(only) if only else _levels_of_many(study)
        self.combined = _combined(study)
        self.levels = " ".join(
            filter(
                None,
                (
                    self.levels,
                    self.combined,
                    _twins(study),
                    _duty_cycles(study),
                    _assumed_limits(study),
                ),
            )
        )
        self.conditions = _conditions(study)
        self.open_points = list(dict.fromkeys(each.for_exhibit for each in study.open_points))
        self.beam = _beam(only) if only else ""
        self.keep_out = _keep_out(only) if only else ""
        self.fence = FenceView(study).finding if study.fence else ""
        self.places = " ".join(filter(None, (_places(study), self.fence, _roofs(study))))
        close_in = [
            antenna.regions[key].category
            for antenna in study.antennas
            for key in ("feed", "surface", "ground", "behind")
            if key in antenna.regions
        ]
        self.at_the_antenna = ""
        if max(close_in) > 1:
            self.at_the_antenna = (
                "The regions at and behind the antenna need control of their own "
                "where they exceed a limit."
            )
        reaches = [each.emitter.reach_m for each in study.antennas if each.group.reach_keep_out_m]
        if reaches:
            whose = f"the antenna’s reach, {numbers.meters_up(reaches[0])} m from its center"
            self.at_the_antenna += (
                f" The public keep-out includes {whose if only else 'each antenna’s reach'}, "
                "within which the feed or the surface can be touched."
            )

    @property
    def declared(self) -> list[Measure]:
        mitigation = self._study.station.mitigation
        measures = [
            Measure(key, name, _DECLARED[key] if value is True else value)
            for key, name in names.MEASURE.items()
            if (value := getattr(mitigation, key))
        ]
        return measures + [Measure("other", "Further measure", text) for text in mitigation.other]

    @property
    def missing(self) -> list[Measure]:
        reasons = dict(_NEEDED)
        if self._study.category == 4:
            reasons["shutdown_for_service"] += f", as a lockout under {citations.LOCKOUT}"
        return [Measure(k, names.MEASURE[k], reasons[k]) for k in self._study.missing_measures]

    @property
    def measures(self) -> str:
        """What is needed and what is declared, and what else the finding waits for or rests on."""
        study = self._study
        if study.missing_measures:
            listed = series(names.MEASURE[key].lower() for key in study.missing_measures)
            text = f"Needed but not declared: {listed}."
        elif study.needed_measures:
            text = "Every measure that these levels call for is declared."
        else:
            text = "These levels call for no protective measure."
        return " ".join(filter(None, (text, *self.open_points[:3], self.conditions)))

    @property
    def statement(self) -> str:
        complies = (
            "As predicted by the method of OET Bulletin 65, without reflections or any transmitter "
            f"that is not listed here, the station complies with {citations.LIMITS}"
        )
        return {
            "compliant": f"{complies}.",
            "compliant_with_mitigation": (
                f"{complies}, provided that those conditions are met and that the declared "
                "measures keep people out of every area that exceeds their limit while it "
                "transmits."
            ),
            "action_required": (
                "This study is a draft. It reaches no final finding until these are resolved:"
            ),
        }[self._study.status]


def _conditions(study: Study) -> str:
    """What the rule asks beyond the measures that a station file declares."""
    if study.category == 1:
        return ""
    asked = ["an RF safety plan as needed", "supervision of untrained visitors"]
    if study.category == 4:
        asked.append(f"category 4 work only under lockout ({citations.LOCKOUT})")
    return f"Further conditions, from {citations.SIGNS}, are {series(asked)}."


def _combined(study: Study) -> str:
    count = sum(each.quantity for each in study.station.antennas)
    if count == 1:
        return ""
    if not study.combined:
        return (
            "The applicant states that the antennas are at different sites or never transmit "
            "together, so their levels are not added."
        )
    peak, keep_out = study.combined.peak_percent, study.combined.keep_out_m
    beams = "beams" if count == len(study.antennas) else f"beams of all {count:,} antennas"
    reach = (
        f"Where the {beams} meet, together they reach {numbers.percent(peak.public)}% of the "
        f"public limit and {numbers.percent(peak.occupational)}% of the occupational limit"
    )
    if not keep_out.public:
        return f"{reach}."
    return f"{reach}, and the combined keep-out is {_for_both(keep_out)}."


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
    beams = [sum(each.safe_distance_m[tier] > 0 for each in study.antennas) for tier in TIERS]
    return f"{exceeded('At least one region', *over)} {exceeded('The beam itself', *beams)}"


def _twins(study: Study) -> str:
    if not any(each.identical_adjacent or each.quantity > 1 for each in study.station.antennas):
        return ""
    return "A distance from identical antennas is from the nearest, with all taken at that spot."


def _assumed_limits(study: Study) -> str:
    if all(s.band.frequencies.high_mhz <= TABLE_ENDS_MHZ for s in study.everything.sources):
        return ""
    return (
        f"The limits of {citations.LIMITS} end at 100 GHz. That the last of them hold above it "
        "is this study’s own assumption."
    )


def _roofs(study: Study) -> str:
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


def _duty_cycles(study: Study) -> str:
    cycles = {source.band.duty_cycle for each in study.antennas for source in each.sources}
    if cycles == {1}:
        return ""
    if len(cycles) > 1:
        return "Levels are averaged over each band’s duty cycle."
    return f"Levels are averaged over a duty cycle of {numbers.plain(cycles.pop() * 100)}%."


def _beam(antenna: AntennaResult) -> str:
    public, occupational = (antenna.safe_distance_m[tier] for tier in TIERS)
    if not public:
        return "On the axis of the beam, the level is within both limits at every distance."
    reach = f"beyond {numbers.distance_up(occupational)}" if occupational else "at every distance"
    return (
        "On the axis of the beam, the level is within the public limit beyond "
        f"{numbers.distance_up(public)}, and within the occupational limit {reach}."
    )


def _keep_out(result: AntennaResult) -> str:
    emitter, antenna = result.emitter, result.emitter.antenna
    is_known = antenna.min_elevation_deg or (antenna.slots_deg and not antenna.is_ngso)
    assumed = "" if is_known else "assumed "
    center = "an assumed " * (antenna.center_height_m is None)
    setting = (
        f"Over flat ground, with the antenna’s center at {center}"
        f"{numbers.plain(emitter.center_height_m)} m and the beam at its {assumed}minimum "
        f"elevation of {numbers.angle(emitter.min_elevation_deg)}, the keep-out for heights up to "
        f"{numbers.plain(antenna.keep_out_height_m)} m is"
    )
    alone = ", from one antenna alone" * (antenna.quantity > 1)
    return f"{setting} {_for_both(result.keep_out_m)}{alone}."


def _places(study: Study) -> str:
    alone = sum(bool(each.place.antenna) for each in study.places) if study.combined else 0
    if not alone:
        return _verdicts_of_places(study)
    which = "it" if len(study.places) == 1 else f"{alone} of them"
    return f"{_verdicts_of_places(study)} For {which}, only one antenna is counted."


def _verdicts_of_places(study: Study) -> str:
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
