"""Writing a station file for each station of a sheet."""

from collections.abc import Callable, Collection
from dataclasses import dataclass, field
from pathlib import Path

from rfreport.errors import UserError
from rfreport.station.problems import Notice, StationError
from rfreport.station.sheets.importing import import_sheet
from rfreport.storage.writing import create_file, file_sha256, replace_file, sha256


class Differs(UserError):
    """A station's file is not what the sheet gives, and was not to be overwritten."""


@dataclass
class ImportReport:
    notices: list[Notice]
    # The sheet's own errors, whose stations are left out.
    refusal: StationError | None
    written: list[Path] = field(default_factory=list)
    unchanged: list[Path] = field(default_factory=list)
    failures: list[UserError] = field(default_factory=list)
    # Those that exist and differ, and were left as they are, each with what the sheet gives.
    differing: dict[Path, bytes] = field(default_factory=dict)

    @property
    def other_failures(self) -> list[UserError]:
        return [each for each in self.failures if not isinstance(each, Differs)]


def import_stations(
    sheet: Path,
    folder: Path,
    *,
    force: bool | Collection[str] = False,
    ignore: Collection[str] = (),
    data: bytes | None = None,
    only_looks: bool = False,
    before_overwriting: Callable[[Path], object] = lambda path: None,
) -> ImportReport:
    """With `data`, `sheet` only names it. `force` may name the only files to overwrite.

    If it `only_looks`, the report says what would be written, and nothing is.
    """
    imported = import_sheet(sheet, ignore, data)
    refusal = StationError(str(sheet), imported.problems) if imported.problems else None
    report = ImportReport(imported.notices, refusal)
    for station_id, text in imported.files.items():
        path, data = folder / f"{station_id}.yaml", text.encode()
        existing = file_sha256(path)
        may_overwrite = force if isinstance(force, bool) else path.name in force
        try:
            if existing == sha256(data):
                report.unchanged.append(path)
            elif existing and not may_overwrite:
                report.differing[path] = data
                raise Differs(f"{path}: exists and differs, so it is kept; --force overwrites it")
            elif only_looks:
                report.written.append(path)
            else:
                if existing:
                    before_overwriting(path)
                (replace_file if may_overwrite else create_file)(path, data)
                report.written.append(path)
        except UserError as error:
            report.failures.append(error)
    return report
