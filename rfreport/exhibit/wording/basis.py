"""The basis of the finding: everything without which it would differ.

That is the measures, each stated input that lowers the result, what is calculated from the
satellites, and what is assumed. A value that could change nothing is left out.
"""

from collections.abc import Callable, Iterable, Iterator
from functools import partial

from rfreport.exhibit import names, numbers
from rfreport.exhibit.prose.saying import given, say
from rfreport.exhibit.wording import measures
from rfreport.exhibit.wording.grammar import in_a_sentence, in_words, joined
from rfreport.exposure.antennas import AntennaResult
from rfreport.exposure.points.places import PlaceResult
from rfreport.exposure.roofs import shielding_needed_db
from rfreport.exposure.study import Study
from rfreport.physics import citations
from rfreport.physics.bulletin import GROUND_REFLECTION
from rfreport.physics.limits import TABLE_ENDS_MHZ
from rfreport.physics.rounding import rounded_up
from rfreport.station.doubts.sizes import low_efficiencies
from rfreport.station.model import PERSON_HEIGHT_M, Band
from rfreport.station.model.fits import WITH_AN_APERTURE
from rfreport.text import series

_NAMED = 2
# The path under which it counts as printed.
WHOLE_BASIS = "basis"
Figures = Callable[[AntennaResult], Iterable[float]]
"""An antenna's values of one input; none if it does not count for that antenna."""


class Basis:
    """Each list holds phrases, but `defended` holds whole sentences. `lines` joins them all."""

    def __init__(self, study: Study) -> None:
        self._study = study
        self.measures = measures.depended_on(study)
        # With many antennas, the names of the inputs that are left to the tables.
        self.in_tables: list[str] = []
        self.stated = list(filter(None, self._stated()))
        self.calculated = list(filter(None, self._calculated()))
        self.assumed = list(filter(None, self._assumed()))
        self.defended = list(filter(None, self._to_be_defended()))

    @property
    def lines(self) -> list[str]:
        topic = "recomputation" if self._study.station.recomputed_from else "basis"

        def said(name: str, key: str, phrases: list[str]) -> str:
            return say(name, **{key: _listed(phrases)}) if phrases else ""

        tabled = [f"the {series(self.in_tables)}"] if self.in_tables else []
        lines = (
            said("basis.measures", "measures", self.measures),
            said(f"{topic}.in_tables", "inputs", tabled),
            said(f"{topic}.specified", "inputs", self.stated),
            said("basis.from_satellites", "angles", self.calculated),
            said("basis.assumed", "assumptions", self.assumed),
            joined(*self.defended),
            given(WHOLE_BASIS, "") + self.predictions,
        )
        return list(filter(None, lines))

    @property
    def sentences(self) -> str:
        return joined(*self.lines)

    @property
    def predictions(self) -> str:
        has_reflection = not all(each.has_aperture for each in self._study.station.antennas)
        return say("basis.predictions_with_reflection" if has_reflection else "basis.predictions")

    def _stated(self) -> Iterator[str]:
        study = self._study
        yield self._elevation("stated")
        yield self._sector(lambda each: each.emitter.antenna.azimuth is not None)
        yield self._center("center_height")
        yield self._center("top_height")
        if study.category > 1:
            words = ("an obstacle height of {}", "obstacle heights of {}")
            yield self._phrase(*words, " m", _obstacles, is_tabled=True)
        yield self._of_bands("a line loss of {}", "line losses of {}", " dB", _line_loss)
        yield self._of_bands("a radome loss of {}", "radome losses of {}", " dB", _radome_loss)
        yield self._of_bands("a duty cycle of {}", "duty cycles of {}", "%", _duty_cycle)
        yield self._reflection(is_given=True)
        yield self._spread(is_given=True)
        if study.station.site.fence and study.category > 1:
            site = study.station.site
            if site.fence_surface_m or (study.station.roofs_m and site.fence_floor_m == 0):
                yield f"a fence on {names.fence_surface(study.station)}"
        yield self._where("transmission in one band at a time", _has_alternatives)
        yield self._where("one total power shared among the bands", _shares_power)
        for kind in WITH_AN_APERTURE:
            text = f"a {kind} whose whole face transmits"
            yield self._where(text, partial(_transmits_from_its_whole_face, kind))
        if study.category > 1:
            no_roof = "a support with no roof or deck on which people can stand"
            yield self._where(no_roof, lambda each: each.emitter.antenna.roof_height_m == 0)
        if study.combined or study.antenna_count == 1:
            return
        if study.station.is_terminal:
            yield "terminals that are each installed alone"
        else:
            yield "antennas that are at different sites or never transmit together"

    def _to_be_defended(self) -> Iterator[str]:
        """The assumptions that each get a sentence of their own."""
        study = self._study
        if needed := shielding_needed_db(study):
            db = numbers.plain(rounded_up(max(needed.values()), 1))
            yield say("basis.shielding", shielding=f"{db} dB")
        if study.category > 1 and (high := list(filter(_has_no_known_roof, study.antennas))):
            yield say("basis.nobody_on_support", antenna=self._which(high))
        is_summed = bool(study.combined) and len(study.antennas) > 1
        for name, places in (
            ("basis.workers_only", list(filter(_needs_control, study.places))),
            ("basis.floors", [each for each in study.places if each.place.floor_m]),
            (
                "basis.one_source",
                [each for each in study.places if each.place.antenna and is_summed],
            ),
        ):
            if places:
                yield say(name, areas=_counted(places))
        if any(
            each.band.frequencies.high_mhz > TABLE_ENDS_MHZ for each in study.everything.uplinks
        ):
            yield say("basis.above_100_ghz")

    def _calculated(self) -> Iterator[str]:
        found = {"the minimum elevations marked ‡": self._elevation("calculated")}
        if self._study.station.depends_on_positions:
            sector = self._sector(lambda each: each.emitter.antenna.azimuth is None)
            found["the azimuth sectors marked ‡"] = sector
        is_tabled = len(self._study.antennas) > _NAMED
        return (name if is_tabled else phrase for name, phrase in found.items() if phrase)

    def _assumed(self) -> Iterator[str]:
        study, station = self._study, self._study.station
        yield self._elevation("assumed")
        if not station.is_terminal or study.places:  # a terminal's keep-out is for any height
            yield self._center("")
        yield self._reflection(is_given=False)
        yield self._spread(is_given=False)
        if station.is_terminal and len(study.antennas) == 1 and study.category > 1:
            yield "no other terminal nearby"
        uplinks = study.everything.uplinks
        uncounted = [s for s in uplinks if s.is_by_amplifier and not s.band.given("carriers")]
        if uncounted:
            is_every_band = len(uncounted) == len(uplinks)
            yield "a single carrier" if is_every_band else "a single carrier unless more are listed"
        if study.category > 1:
            yield "a level surface" if station.is_terminal else "level ground"
            is_given = all(each.given("clearance_height_m") for each in station.antennas)
            if not (is_given and all(each.has_height for each in station.places)):
                yield "a body height of 2 m"
        if any(each.has_aperture for each in station.antennas):
            yield f"off-axis gain within the envelope of {citations.ENVELOPE}"

    def _elevation(self, wanted: str) -> str:
        in_motion = self._study.station.installation == "in_motion"

        def degrees(antenna: AntennaResult) -> list[float]:
            emitter = antenna.emitter
            origin = "assumed" if emitter.min_elevation_is_assumed else "calculated"
            if emitter.antenna.min_elevation_deg == emitter.min_elevation_deg:
                origin = "stated"
            counts = origin == wanted and emitter.antenna.has_aperture
            return [round(emitter.min_elevation_deg, 2)] if counts else []

        if not (
            in_motion
            or any(degrees(a) for a in filter(self._has_strong_beam, self._study.antennas))
        ):
            return ""
        if in_motion:
            above = "at least {} above the deck or the vehicle’s roof"
            return self._phrase(
                f"a beam that stays {above}", f"beams that stay {above}", "°", degrees
            )
        words = ("a minimum elevation of {}", "minimum elevations of {}")
        return self._phrase(*words, "°", degrees, is_tabled=wanted == "stated")

    def _sector(self, counts: Callable[[AntennaResult], bool]) -> str:
        limited = [
            each
            for each in self._study.antennas
            if each.emitter.antenna.has_aperture and each.emitter.sector.width_deg < 360
            if counts(each)
        ]
        if not limited:
            return ""
        if len({each.emitter.sector for each in limited}) > 1:
            return self._of("the azimuth sectors listed with the site plan", limited)
        sector = limited[0].emitter.sector
        start, end = (numbers.plain(round(each, 1)) for each in (sector.start_deg, sector.end_deg))
        text = f"an azimuth of {start}°" if start == end else f"azimuths from {start}° to {end}°"
        return self._of(text, limited)

    def _center(self, key: str) -> str:
        """The heights that `key` gives or, with no key, those that are assumed."""

        def meters(antenna: AntennaResult) -> list[float]:
            emitter, model = antenna.emitter, antenna.emitter.antenna
            given_by = "" if model.center_m is None else model.height_key
            if emitter.center_height_m is None or given_by != key:
                return []
            return [model.top_height_m or emitter.center_height_m]

        def matters(antenna: AntennaResult) -> bool:
            is_lifted = antenna.group.reach_keep_out_m < antenna.emitter.reach_m
            return is_lifted or self._has_strong_beam(antenna) or bool(antenna.emitter.least_m)

        if not any(meters(each) and matters(each) for each in self._study.antennas):
            return ""
        words = ("an antenna center height of {}", "antenna center heights of {}")
        if key == "top_height":
            words = ("a height of {} to the antenna’s top", "overall antenna heights of {}")
        return self._phrase(*words, " m", meters, is_tabled=bool(key))

    def _reflection(self, *, is_given: bool) -> str:
        def factors(antenna: AntennaResult) -> list[float]:
            model = antenna.emitter.antenna
            counts = not model.has_aperture and model.given("ground_reflection") == is_given
            return (
                [model.ground_reflection]
                if counts and model.ground_reflection <= GROUND_REFLECTION
                else []
            )

        return self._phrase(
            "a ground reflection factor of {}", "ground reflection factors of {}", "", factors
        )

    def _spread(self, *, is_given: bool) -> str:
        study = self._study
        is_in_plan = study.station.depends_on_positions

        def meters(antenna: AntennaResult) -> list[float]:
            emitter = antenna.emitter
            has_twins = emitter.count > 1 or emitter.antenna.identical_adjacent
            counts = is_in_plan and is_given == (emitter.antenna.spread_m is not None)
            return [emitter.spread_m] if counts and (has_twins or emitter.spread_m) else []

        has_twins = any(each.number_at_a_site > 1 for each in study.station.antennas)
        which = "identical antennas" if has_twins else "antennas"
        text = f"{which} within {{}} of the position on the site plan"
        return self._phrase(text, text, " m", meters)

    def _has_strong_beam(self, antenna: AntennaResult) -> bool:
        """Whether the beam exceeds a limit. Only then can its pointing decide anything."""
        peak = self._study.governing(antenna).peak_percent.public
        return antenna.emitter.antenna.has_aperture and peak > 100

    def _of_bands(
        self, of_one: str, of_several: str, unit: str, figure: Callable[[Band], float]
    ) -> str:
        """The phrase for an input of a band, which names the bands unless all have it."""
        bands = [
            band
            for each in self._study.station.antennas
            if any(map(figure, each.bands))
            for band in each.bands
        ]
        if not all(map(figure, bands)):
            spans = (numbers.frequencies(each.frequencies) for each in filter(figure, bands))
            at = f" at {series(dict.fromkeys(spans))}"
            of_one, of_several = of_one + at, of_several + at

        def figures(antenna: AntennaResult) -> Iterable[float]:
            return filter(None, map(figure, antenna.emitter.antenna.bands))

        return self._phrase(of_one, of_several, unit, figures, is_tabled=True)

    def _phrase(
        self, of_one: str, of_several: str, unit: str, figures: Figures, *, is_tabled: bool = False
    ) -> str:
        """The phrase for one input. Two values are in the antennas' order, and more are a range.

        With many antennas, an input that `is_tabled` is only named, in `in_tables`.
        """
        own = [(each, list(figures(each))) for each in self._study.antennas]
        if not (values := [*dict.fromkeys(value for _, found in own for value in found)]):
            return ""
        if is_tabled and len(own) > _NAMED:
            self.in_tables.append(of_several.partition(" of {}")[0])
            return ""
        ends, joint = (values, "and") if len(values) == 2 else ((min(values), max(values)), "to")
        low, high = (f"{numbers.plain(each)}{unit}" for each in ends)
        text = of_one.format(low) if low == high else of_several.format(f"{low} {joint} {high}")
        return self._of(text, [each for each, found in own if found])

    def _where(self, text: str, counts: Callable[[AntennaResult], bool]) -> str:
        found = list(filter(counts, self._study.antennas))
        return self._of(text, found) if found else ""

    def _which(self, antennas: list[AntennaResult]) -> str:
        if len(antennas) == len(self._study.antennas):
            return "the antenna" if self._study.antenna_count == 1 else "any antenna"
        if len(antennas) > _NAMED:
            return f"{in_words(len(antennas))} of the antennas"
        return series((in_a_sentence(each.name) for each in antennas), "or")

    def _of(self, text: str, antennas: list[AntennaResult]) -> str:
        """Says which antennas it is true of, unless that is all of them."""
        if len(antennas) == len(self._study.antennas):
            return text
        if len(antennas) > _NAMED:
            return f"{text} ({in_words(len(antennas))} antennas)"
        return f"{text} ({series(each.name for each in antennas)})"


def _listed(phrases: list[str]) -> str:
    """A long list takes semicolons, since its phrases have commas and `and` of their own."""
    if len(phrases) > 2 and any(" and " in each or "," in each for each in phrases):
        return f"{'; '.join(phrases[:-1])}; and {phrases[-1]}"
    return series(phrases)


def _counted(places: list[PlaceResult]) -> str:
    """How many occupied areas they are and, if they are few, their names."""
    count = f"{in_words(len(places))} occupied area{'s' * (len(places) > 1)}"
    return count if len(places) > _NAMED else f"{count} ({series(each.name for each in places)})"


def _needs_control(place: PlaceResult) -> bool:
    """Whether it is occupational, and would fail if it were open to the public."""
    is_hazardous = place.category > 1 or bool(place.body.within_reach)
    return place.place.access != "public" and is_hazardous


def _obstacles(antenna: AntennaResult) -> list[float]:
    model = antenna.emitter.antenna
    return [model.clearance_height_m] if model.given("clearance_height_m") else []


def _line_loss(band: Band) -> float:
    return band.line_loss_db


def _radome_loss(band: Band) -> float:
    return band.radome_loss_db


def _duty_cycle(band: Band) -> float:
    """In percent, or 0 for a band that transmits all the time."""
    return band.duty_cycle * 100 if band.duty_cycle < 1 else 0


def _transmits_from_its_whole_face(kind: str, antenna: AntennaResult) -> bool:
    model, is_terminal = antenna.emitter.antenna, antenna.emitter.is_terminal
    low = low_efficiencies(model, is_terminal=is_terminal, are_confirmed=True)
    return model.type == kind and bool(low)


def _has_no_known_roof(antenna: AntennaResult) -> bool:
    """Whether its rim is over a person's head, though the file does not say what carries it."""
    model = antenna.emitter.antenna
    rim = round((model.center_m or 0) - model.extent_m / 2, 9)
    return not model.given("roof_height_m") and rim > PERSON_HEIGHT_M


def _has_alternatives(antenna: AntennaResult) -> bool:
    return len(antenna.uplinks) > 1 and not antenna.emitter.antenna.simultaneous


def _shares_power(antenna: AntennaResult) -> bool:
    return len(antenna.uplinks) > 1 and antenna.emitter.antenna.shares_power
