"""Writing files so that a failure loses nothing."""

import errno
import hashlib
import os
from contextlib import suppress
from pathlib import Path

from rfreport.errors import UserError, is_full_disk, reason
from rfreport.station.files import is_revision
from rfreport.storage import scratch


class WriteFailure(UserError):
    @classmethod
    def of(cls, path: Path, error: OSError) -> "WriteFailure":
        cure = "check that the folder exists and that you may write to it"
        if is_full_disk(error):
            cure = "free some space on the disk and try again"
        elif isinstance(error, FileExistsError | NotADirectoryError | IsADirectoryError):
            cure = "a file and a folder have the same name; move one, or write elsewhere"
        return cls(f"{path}: cannot be written ({reason(error)}); {cure}")


def sha256(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()


def file_sha256(path: Path) -> str | None:
    """A file's hash, or None if it cannot be read."""
    try:
        with path.open("rb") as stream:
            return hashlib.file_digest(stream, "sha256").hexdigest()
    except OSError:
        return None


def replace_file(path: Path, data: bytes, *, durably: bool = False) -> None:
    """Whatever happens, `path` holds either its old contents or the new."""
    _make_folder_for(path)
    try:
        with scratch.temporary(path.with_name(f".{path.name}.{os.getpid()}.partial")) as partial:
            if durably:
                write_durably(partial, data)
            else:
                partial.write_bytes(data)
            try:
                scratch.patiently(lambda: partial.replace(path), path)
            except PermissionError:
                if path.is_dir():  # which is how Windows reports it
                    raise IsADirectoryError(errno.EISDIR, "Is a directory") from None
                raise WriteFailure(
                    f"{path}: is locked, most likely because it is open in a viewer; close it and "
                    "try again (the previous file is untouched)"
                ) from None
    except OSError as error:
        raise WriteFailure.of(path, error) from None


def create_file(path: Path, data: bytes) -> None:
    """Writes a new file, and never overwrites one."""
    _make_folder_for(path)
    try:
        path.touch(exist_ok=False)
    except OSError as error:
        if os.path.lexists(path):
            message = "already exists, and is left as it is; use another name"
            raise WriteFailure(f"{path}: {message}") from None
        raise WriteFailure.of(path, error) from None
    with scratch.temporary(path):
        replace_file(path, data, durably=True)
        scratch.keep(path)


def write_durably(path: Path, data: bytes) -> None:
    with path.open("wb") as stream:
        stream.write(data)
        stream.flush()
        os.fsync(stream.fileno())


def sync_folder(folder: Path) -> None:
    """Makes the folder's entries survive a power cut, where the system allows it."""
    with suppress(OSError):
        descriptor = os.open(folder, os.O_RDONLY)
        try:
            os.fsync(descriptor)
        finally:
            os.close(descriptor)


def refuse_inside_revision(path: Path) -> None:
    if any(map(is_revision, Path(os.path.realpath(path)).parents)):
        raise WriteFailure(
            f"{path}: lies in an archived revision, which never changes; write elsewhere"
        )


def _make_folder_for(path: Path) -> None:
    refuse_inside_revision(path)
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise WriteFailure.of(path.parent, error) from None
