"""For importing: a blank sheet to start from, and what an import would overwrite."""

import io
from pathlib import Path

from rfreport.changes.inputs import input_changes
from rfreport.changes.results import Change
from rfreport.editor.folder import Folder
from rfreport.errors import UserError
from rfreport.station.files import read_station_bytes
from rfreport.station.loading import parse_station

_HEADERS = (
    *("ID", "Applicant", "Name", "Call sign", "Antenna", "Diameter (m)", "Feed diameter (cm)"),
    *("Center height (m)", "Min elevation (deg)", "Frequency (GHz)", "Gain (dBi)", "Power (W)"),
    *("Line loss (dB)", "Roof height (m)", "Contact", "Signs", "Access control", "Training"),
    *("Shutdown for service", "Clear beam path"),
)


def blank_sheet() -> bytes:
    """A workbook that holds only the usual headers."""
    import openpyxl  # late: it is slow to load
    from openpyxl.styles import Font
    from openpyxl.utils import get_column_letter

    book = openpyxl.Workbook()
    sheet = book.worksheets[0]
    sheet.title, sheet.freeze_panes = "Stations", "B2"
    for column, header in enumerate(_HEADERS, 1):
        sheet.cell(1, column, header).font = Font(bold=True)
        sheet.column_dimensions[get_column_letter(column)].width = max(len(header) + 3, 14)
    book.save(stream := io.BytesIO())
    return stream.getvalue()


def overwritten(folder: Folder, path: Path, data: bytes) -> list[Change] | None:
    """How a station's inputs would change. None if the one that is there cannot be read."""
    try:
        before = parse_station(read_station_bytes(folder.path(path.name)), path.name)
    except UserError:
        return None
    return input_changes(before, parse_station(data, path.name))
