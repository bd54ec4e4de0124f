"""The line between a fault that the user can cure and a bug."""


class UserError(Exception):
    """Its message names the cause and the cure. Commands print it without a traceback."""

    # True where every other station would fail in the same way.
    stops_everything = False


def reason(error: OSError) -> str:
    """The operating system's words for a failure, without its number."""
    return (error.strerror or str(error)).rstrip(".").lower()
