"""Writing a station file for each station of a sheet."""

from collections.abc import Collection
from dataclasses import dataclass, field
from pathlib import Path

from rfreport.errors import UserError
from rfreport.station.problems import Notice, StationError
from rfreport.station.sheets.importing import import_sheet
from rfreport.storage.writing import create_file, file_sha256, replace_file, sha256


@dataclass
class ImportReport:
    notices: list[Notice]
    # The sheet's own errors, whose stations are left out.
    refusal: StationError | None
    written: list[Path] = field(default_factory=list)
    unchanged: list[Path] = field(default_factory=list)
    failures: list[UserError] = field(default_factory=list)


def import_stations(
    sheet: Path,
    folder: Path,
    *,
    force: bool = False,
    ignore: Collection[str] = (),
    data: bytes | None = None,
) -> ImportReport:
    """With `data`, `sheet` only names it."""
    imported = import_sheet(sheet, ignore, data)
    refusal = StationError(str(sheet), imported.problems) if imported.problems else None
    report = ImportReport(imported.notices, refusal)
    for station_id, text in imported.files.items():
        path, data = folder / f"{station_id}.yaml", text.encode()
        existing = file_sha256(path)
        try:
            if existing == sha256(data):
                report.unchanged.append(path)
            elif existing and not force:
                raise UserError(f"{path}: exists and differs, so it is kept; --force overwrites it")
            else:
                (replace_file if force else create_file)(path, data)
                report.written.append(path)
        except UserError as error:
            report.failures.append(error)
    return report
