"""The line between a fault that the user can cure and a bug."""

import errno


class UserError(Exception):
    """Its message names the cause and the cure. Commands print it without a traceback."""

    # True where every other station would fail in the same way.
    stops_everything = False


def reason(error: OSError) -> str:
    """The operating system's words for a failure, without its number."""
    return (error.strerror or str(error)).rstrip(".").lower()


def is_full_disk(error: OSError) -> bool:
    return error.errno in (errno.ENOSPC, errno.EDQUOT, errno.EFBIG)


def shortage(error: BaseException) -> str:
    """The message for running out of memory or disk, or none for any other failure."""
    if isinstance(error, MemoryError) or getattr(error, "errno", None) == errno.ENOMEM:
        return "ran out of memory; close other programs, build with --jobs 1, or split the station"
    # With no room, tempfile finds no folder that it can use.
    if isinstance(error, OSError) and (is_full_disk(error) or "usable temporary" in str(error)):
        return "ran out of disk space; free some, on the temporary folder's disk too, and try again"
    cause = error.__cause__ or error.__context__
    return shortage(cause) if cause else ""
