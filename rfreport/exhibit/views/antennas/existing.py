"""What a template receives for the existing antennas: one table of their inputs and results."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import islice

from markupsafe import Markup

from rfreport.exhibit import names
from rfreport.exhibit.prose.saying import given
from rfreport.exhibit.views.antennas import side_by_side as columns
from rfreport.exhibit.views.antennas.antenna import AntennaView
from rfreport.exhibit.working.columns import Cell, Row
from rfreport.physics.limits import TIERS

# The path under which the table counts as printed.
EXISTING = "existing"
_REGIONS = ("feed", "surface", "near_field", "far_field", "nearest")


class Existing:
    def __init__(self, antennas: Sequence[AntennaView]) -> None:
        self.antennas = antennas

    @property
    def mark(self) -> str:
        """Prints nothing, but shows that a template has printed the table."""
        return given(EXISTING, "")

    @property
    def tables(self) -> list[columns.Table]:
        antennas = self.antennas
        results = [
            Row("Total EIRP", Markup(), "", [Cell(each.eirp) for each in antennas]),
            *columns.levels(antennas, _REGIONS),
            *self._distances(),
        ]
        sections = [
            ("Specified", list(self._inputs())),
            ("Results for each antenna alone", results),
        ]
        return columns.split(columns.headings(antennas), sections)

    def _inputs(self) -> Iterator[Row]:
        antennas = self.antennas
        for row in columns.inputs([(each, band) for each in antennas for band in each.bands]):
            cells = iter(row.cells)
            yield replace(
                row, cells=[_of_bands(list(islice(cells, len(a.bands)))) for a in antennas]
            )
        for key in (*columns.HEIGHTS, "min_elevation", "satellites"):
            if any(found := [each.parameters.get(key) for each in antennas]):
                yield columns.parameter_row(found)

    def _distances(self) -> Iterator[Row]:
        for label, kind in (("Safe distance", "safe_distance"), ("Keep-out", "keep_out")):
            for tier in TIERS:
                cells = [columns.meters(getattr(each, kind)[tier]) for each in self.antennas]
                yield Row(f"{label}, {names.TIER[tier].lower()}", Markup(), "m", cells)


def _of_bands(cells: list[Cell]) -> Cell:
    """One cell for all of an antenna's bands, which lists their values in order if they differ."""
    return cells[0] if len(set(cells)) == 1 else Cell("; ".join(each.text for each in cells))
