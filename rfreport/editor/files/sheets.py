"""A blank sheet to start an import from."""

import io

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
