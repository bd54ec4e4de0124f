"""Refusing a copy that was made before a kind of station existed, and would print it wrongly."""

import zlib
from collections.abc import Iterable
from functools import cache
from typing import NoReturn

from rfreport.exhibit.typesetting.template_files import (
    BUILTIN_PREFIX,
    Library,
    TemplateFault,
    builtin_folder,
)
from rfreport.station.model import Station

EVERY_KIND = "{# For every kind of station. #}"
# So many of an early release's lines show that a template was copied from it.
_TELLING_LINES = 3


def refuse_older_kinds(library: Library, page: str, station: Station) -> None:
    """Raises TemplateFault if the template `page`, or a part of it, cannot print this station."""
    if not (kind := _newer_kind(station)):
        return
    shared = [] if page == "signs.html" else list(_early_lines())
    for name in (each for each in (page, *shared) if each in library.own):
        text = library.text(name) or ""
        if EVERY_KIND in text or f"{BUILTIN_PREFIX}{name}" in text:
            continue
        if name == page:
            raise TemplateFault(
                f"{library.path(name)}: does not say that it can print this station. If it is a "
                f"copy from before rfreport studied {kind}, make your changes again in a fresh "
                f"copy of ours; otherwise add the line {EVERY_KIND}"
            )
        early = _early_lines()[name]
        if len(early & _line_hashes(text.splitlines())) >= min(len(early), _TELLING_LINES):
            raise TemplateFault(
                f"{library.path(name)}: was written before rfreport studied {kind}, so it cannot "
                "print this station; build it without this template, or make your changes again "
                "in a fresh copy of ours"
            )


def refuse_for_existing(library: Library, page: str) -> NoReturn:
    file = library.path(page) if page in library.own else library.folder
    raise TemplateFault(
        f"{file}: would present the existing antennas as applied for; build this station without "
        "the copy, or make your changes again in a fresh copy of ours"
    )


def _line_hashes(lines: Iterable[str]) -> set[str]:
    """The CRC-32 of each line that is long enough to tell one template from another."""
    return {f"{zlib.crc32(each.encode()):08x}" for each in map(str.strip, lines) if each[40:]}


def _newer_kind(station: Station) -> str:
    if station.is_terminal:
        return "terminals"
    has_apertures = all(each.has_aperture for each in station.antennas)
    return "" if has_apertures else "antennas with no aperture"


@cache
def _early_lines() -> dict[str, set[str]]:
    """The shared templates that depend on the kind, each with its lines in releases 0.1 and 0.2."""
    lines = (builtin_folder() / "older" / "lines.txt").read_text("utf-8").splitlines()
    return {name: set(hashes) for name, *hashes in (each.split() for each in lines[1:])}
