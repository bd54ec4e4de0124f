"""What a template receives for three or more antennas: tables with a column for each."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import chain

from markupsafe import Markup

from rfreport.exhibit import names, numbers
from rfreport.exhibit.shared_figures import even_parts, plotted_together, seen_from_the_side
from rfreport.exhibit.views.antennas.antenna import UNKNOWN, AntennaView, RegionView
from rfreport.exhibit.views.antennas.aperture import ApertureView
from rfreport.exhibit.views.antennas.band import BandView
from rfreport.exhibit.views.antennas.parameters import Parameter
from rfreport.exhibit.views.site.beams import Distance
from rfreport.exhibit.working.columns import Cell, Column, Formula, Formulas, Row
from rfreport.exhibit.working.steps import Step
from rfreport.exposure.study import Study
from rfreport.exposure.uplink import OF_AN_APERTURE
from rfreport.physics.limits import TIERS, Tier
from rfreport.progress import tracked

FROM_ANTENNAS = 3
_MOST_COLUMNS, _MOST_ELEVATIONS = 6, 7
HEIGHTS = ("roof_height", "top_height", "center_height", "clearance_height")
# These stand with the distances that they set, and satellites have a table of their own.
_PRINTED_ELSEWHERE = (*HEIGHTS, "min_elevation", "satellites")
# Any other parameter follows these.
_FIRST = (
    *("size", "shorter_size", "subreflector", "feed", "quantity", "identical_adjacent"),
    "frequencies",
    *("frequency", "wavelength", "given_gain", "gain", "efficiency", "power", "carriers"),
    "line_loss",
    *(
        "given_flange_power",
        "given_eirp",
        "erp",
        "flange_power",
        "eirp",
        "radome_loss",
        "duty_cycle",
    ),
)
# The formulas for these are in the appendix.
_DERIVED = (
    *("area", "feed_area", "wavelength", "gain", "gain_dbi", "efficiency"),
    *("flange_power", "feed_power", "radiated_power", "eirp", "envelope", "rear_gain"),
    *("far_field_envelope", "far_field_sidelobe"),
)
_STEPS = (
    *_DERIVED,
    *("near_field_extent", "far_field_start", "feed", "surface", "ground", "near_field"),
    *("far_field", "near_field_off_axis", "far_field_off_axis", "behind"),
)


@dataclass(frozen=True)
class Table:
    # Each as a name and a line under it.
    headings: list[tuple[str, str]]
    sections: list[tuple[str, list[Row]]]


@dataclass(frozen=True)
class ClearanceTable:
    elevations: list[str]
    # For each antenna, a label and its cells for each kind of distance.
    antennas: list[tuple[str, list[tuple[str, list[str]]]]]


class SideBySide:
    def __init__(self, study: Study, antennas: Sequence[ApertureView]) -> None:
        self._antennas, self._formulas = antennas, Formulas()
        self.plots = [
            (name, f"{study.antennas[group[0]].name} to {study.antennas[group[-1]].name}")
            for name, group in plotted_together(study).items()
        ]
        seen = seen_from_the_side(study)
        self.side_views = [each for each in antennas if each.number - 1 in seen]
        pairs = [(antenna, band) for antenna in antennas for band in antenna.bands]
        self.bands = split(
            [(antenna.name_and_number, band.frequency) for antenna, band in pairs],
            [("Specified", list(inputs(pairs))), ("Calculated", list(self._results(pairs)))],
        )
        self._distances = [("Distances for each antenna alone", list(self._distance_rows()))]
        self.formulas: list[Formula] = list(self._formulas.listed.values())

    def antennas(self, with_margins: bool = False) -> list[Table]:
        margins = [self._margins(tier) for tier in reversed(TIERS) if with_margins]
        return [
            *self._combined_levels(),
            *split(headings(self._antennas), [*margins, *self._distances]),
        ]

    def _combined_levels(self) -> list[Table]:
        """The power densities of each antenna whose maximum is not in one band's column."""
        antennas = [each for each in self._antennas if not _is_its_band(each)]
        title = "Maximum power density over all bands and frequencies, mW/cm²"
        return split(headings(antennas), [(title, list(levels(antennas, OF_AN_APERTURE)))])

    @cached_property
    def clearances(self) -> list[ClearanceTable]:
        """A minimum elevation gets no column of its own: the antenna's results have it."""
        rows = [
            {row.elevation: row for row in each.clearances}
            for each in tracked(self._antennas, "Solving keep-outs")
        ]
        others = {key for each in rows for key, row in each.items() if not row.is_minimum}
        elevations = sorted(others, key=lambda e: float(e[:-1]))
        tables = []
        for chunk in even_parts(len(elevations), _MOST_ELEVATIONS):
            listed = []
            for antenna, own in zip(self._antennas, rows, strict=True):
                found = [own.get(each) for each in elevations[chunk]]
                kinds = {"Clearance": [row.clearance.meters if row else "—" for row in found]}
                for tier in TIERS:
                    cells = [row.keep_out[tier].meters if row else "—" for row in found]
                    kinds[f"Keep-out, {names.TIER[tier].lower()}"] = cells
                if kinds["Keep-out, uncontrolled"] == cells:
                    kinds = {"Clearance": kinds["Clearance"], "Keep-out, both limits": cells}
                if antenna.is_at_any_height:
                    del kinds["Clearance"]
                if needed := [each for each in kinds.items() if {*each[1]} - {"0", "—"}]:
                    listed.append((antenna.name_and_number, needed))
            tables.append(ClearanceTable(elevations[chunk], listed))
        return tables

    def _results(self, pairs: list[tuple[ApertureView, BandView]]) -> Iterator[Row]:
        columns = [
            Column(
                {k: band.steps[k] for k in _STEPS if k in band.steps},
                band.steps_of(antenna.distance_steps),
            )
            for antenna, band in tracked(pairs, "Writing the working")
        ]
        for key in _STEPS:
            steps = [column.steps.get(key) for column in columns]
            if key == "feed" and not any(steps):
                cells = [_result(antenna, key, "") for antenna, _ in pairs]
                yield Row(names.REGION[key], Markup(), "", cells)
            elif first := next(filter(None, steps), None):
                cells = [
                    _result(antenna, key, column.result(step) if step else "")
                    for (antenna, _), column, step in zip(pairs, columns, steps, strict=True)
                ]
                label = "Sidelobe estimate" if key == "far_field_sidelobe" else first.label
                if key in _DERIVED:
                    yield Row(label, first.symbol, _unit(first), cells)
                else:
                    yield self._formulas.row(steps, cells, label, _unit(first))

    def _margins(self, tier: Tier) -> tuple[str, list[Row]]:
        def cell(antenna: ApertureView, key: str) -> Cell:
            if key not in antenna.regions:
                return Cell()
            found = antenna.regions[key].tiers[tier]
            unit = "" if antenna.limit or not antenna.regions[key].known else "%"
            return Cell(found.margin + unit, "", "exceeds" if found.exceeds else "")

        return f"{names.TIER[tier]} safety margin, mW/cm²", [
            Row(names.REGION[key], Markup(), "", [cell(each, key) for each in self._antennas])
            for key in OF_AN_APERTURE
        ]

    def _distance_rows(self) -> Iterator[Row]:
        antennas = self._antennas
        for tier in TIERS:
            solved = (each.safe_distance_step(tier) for each in antennas)
            steps = [step and replace(step, label="Safe distance") for step in solved]
            label = f"Safe distance, {names.TIER[tier].lower()}"
            cells = [meters(each.safe_distance[tier]) for each in antennas]
            yield self._formulas.row(steps, cells, label, "m")
        for key in HEIGHTS:
            if any(heights := [each.parameters.get(key) for each in antennas]):
                yield parameter_row(heights)
        clearances = [replace(each.clearance_step, label="Clearance") for each in antennas]
        # To the digits that the clearance needs.
        angles = [step.terms["alpha"] for step in clearances]
        yield parameter_row(
            [
                replace(
                    each.parameters["min_elevation"], value=f"{numbers.plain(a.value, a.digits)}°"
                )
                for each, a in zip(antennas, angles, strict=True)
            ]
        )
        placed = [
            None if a.is_at_any_height else s for a, s in zip(antennas, clearances, strict=True)
        ]
        found = [Cell(step.result.split()[0]) if step else Cell() for step in placed]
        yield self._formulas.row(placed, found, "Clearance", "m")
        for tier in TIERS:
            keep_outs = [meters(each.keep_out[tier]) for each in antennas]
            yield Row(f"Keep-out, {names.TIER[tier].lower()}", Markup(), "m", keep_outs)


def headings(antennas: Sequence[AntennaView]) -> list[tuple[str, str]]:
    return [(each.name_and_number, each.description) for each in antennas]


def levels(antennas: Sequence[AntennaView], keys: Iterable[str]) -> Iterator[Row]:
    for key in keys:
        regions = [each.regions.get(key) for each in antennas]
        cells = [_assessed(each, each.level) if each else Cell() for each in regions]
        yield Row(names.REGION[key], Markup(), "", cells)


def _is_its_band(antenna: AntennaView) -> bool:
    """Whether it has one band at one frequency, so that the band's results are the antenna's."""
    return not antenna.several_bands and not antenna.bands[0].is_range


def _result(antenna: AntennaView, key: str, text: str) -> Cell:
    if key in antenna.regions and _is_its_band(antenna):
        return _assessed(antenna.regions[key], text or UNKNOWN)
    return Cell(text) if text else Cell()


def inputs(pairs: Sequence[tuple[AntennaView, BandView]]) -> Iterator[Row]:
    if any(antenna.model for antenna, _ in pairs):
        models = [Cell(each.model, "", "words") if each.model else Cell() for each, _ in pairs]
        yield Row("Model", Markup(), "", models)
    known = [{**antenna.parameters, **band.parameters} for antenna, band in pairs]
    for key in dict.fromkeys(chain(_FIRST, *known)):
        given = [p if (p := each.get(key)) and p.basis != "Derived" else None for each in known]
        if key == "frequency":
            given = [each[key] for each in known]
        if key not in _PRINTED_ELSEWHERE and any(each and each.matters for each in given):
            yield parameter_row(given)


def parameter_row(parameters: Sequence[Parameter | None]) -> Row:
    present = [each for each in parameters if each]
    first = next((each for each in present if each.name), present[0])
    label = first.label
    if len({each.label for each in present}) > 1:
        label = {"size": "Diameter or longer side", "shorter_size": "Shorter side"}.get(
            first.key, first.key.capitalize().replace("_", " ")
        )
    cells = [Cell(each.value + each.mark) if each else Cell() for each in parameters]
    return Row(label, first.symbol, "", cells)


def meters(distance: Distance) -> Cell:
    return Cell("Not needed" if distance.is_zero else distance.meters)


def _assessed(region: RegionView, level: str) -> Cell:
    """A region's power density, with an asterisk for each limit that it exceeds."""
    over = sum(region.tiers[tier].exceeds for tier in TIERS)
    return Cell(level + "*" * over, "", "exceeds" if over else "")


def _unit(step: Step) -> str:
    if step.converted.endswith("mW/cm²"):
        return "mW/cm²"
    return "degrees" if step.result.endswith("°") else step.result.partition(" ")[2]


def split(headings: list[tuple[str, str]], sections: list[tuple[str, list[Row]]]) -> list[Table]:
    """Into tables that fit the page, each without the rows that it has nothing in."""

    def part(rows: list[Row], chunk: slice) -> list[Row]:
        cut = (replace(row, cells=row.cells[chunk]) for row in rows)
        return [row for row in cut if any(cell != Cell() for cell in row.cells)]

    return [
        Table(headings[chunk], [(title, part(rows, chunk)) for title, rows in sections])
        for chunk in even_parts(len(headings), _MOST_COLUMNS)
    ]
