"""A KML or KMZ file as a tree of elements. Nothing outside its bytes is ever opened."""

import io
import re
import zipfile
from contextlib import suppress
from xml.etree.ElementTree import Element, TreeBuilder
from xml.parsers import expat

from rfreport.errors import UserError
from rfreport.station import input_limits
from rfreport.station.problems import Unreadable
from rfreport.station.reading.decoding import decode
from rfreport.text import counted, quoted

SAVE_AGAIN = "in Google Earth, right-click the site's folder and choose Save Place As"
SAVE_LESS = "put only the fence and the places in a folder, and save that folder"
_DECLARED = re.compile(rb"""\s*<\?xml[^>]{0,80}?encoding\s*=\s*["']([\w.:-]{1,40})["']""")


def unpack(data: bytes, remarks: list[str]) -> Element:
    """Tags lose their prefixes, as each version of KML and each program has its own namespace."""
    if len(data) > input_limits.EARTH_BYTES:
        raise Unreadable(f"is larger than {input_limits.EARTH_BYTES / 1e6:g} MB; {SAVE_LESS}")
    root = _parsed(_text(_unzipped(data, remarks) if data.startswith(b"PK") else data))
    if root.tag not in ("kml", "Document", "Folder", "Placemark"):
        raise Unreadable(f"is not KML, as it starts with {quoted(root.tag)}; {SAVE_AGAIN}")
    return root


def _unzipped(data: bytes, remarks: list[str]) -> bytes:
    most = input_limits.EARTH_UNPACKED_BYTES
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as packed:
            member = _main_member(packed.infolist(), remarks)
            with packed.open(member) as stream:
                kml = stream.read(most + 1)
    except Unreadable:
        raise
    except Exception:  # a damaged archive raises nearly anything
        raise Unreadable(f"is damaged, and cannot be unpacked; {SAVE_AGAIN}") from None
    if len(kml) > most:
        raise Unreadable(f"unpacks to more than {most / 1e6:g} MB; {SAVE_LESS}")
    return kml


def _main_member(members: list[zipfile.ZipInfo], remarks: list[str]) -> zipfile.ZipInfo:
    found = [
        each
        for each in members
        if each.filename.lower().endswith(".kml") and not each.filename.startswith("__MACOSX/")
    ]
    if not found:
        raise Unreadable(f"is a zip file with no KML in it; {SAVE_AGAIN}")
    main = [each for each in found if each.filename.lower() == "doc.kml"] or found
    if len(main) > 1:
        raise Unreadable(f"holds {len(main)} KML files, and none is the main one; {SAVE_AGAIN}")
    if len(found) > 1:
        remarks.append(f"Left out {counted(len(found) - 1, 'other KML file')} inside the KMZ.")
    if main[0].flag_bits & 1:
        raise Unreadable(f"is locked with a password; {SAVE_AGAIN}")
    # Other methods unpack without a bound on memory, and Google Earth does not read them either.
    if main[0].compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
        raise Unreadable(f"is not packed as a KMZ is; {SAVE_AGAIN}")
    return main[0]


def _text(data: bytes) -> str:
    """In the encoding that it declares, unless an editor has since saved it in another."""
    if declared := _DECLARED.match(data):
        encoding = declared[1].decode()
        with suppress(LookupError, ValueError):
            if declared[0].decode(encoding) == declared[0].decode():
                return data.decode(encoding)
    try:
        return decode(data, "")
    except UserError:
        raise Unreadable(f"is not KML in any encoding that is known; {SAVE_AGAIN}") from None


def _parsed(text: str) -> Element:
    builder, depth, elements = TreeBuilder(), 0, 0

    def start(tag: str, _attributes: dict[str, str]) -> None:
        nonlocal depth, elements
        depth, elements = depth + 1, elements + 1
        if depth > input_limits.EARTH_NESTING:
            raise Unreadable(f"is nested more than {input_limits.EARTH_NESTING} deep; {SAVE_LESS}")
        if elements > input_limits.EARTH_ELEMENTS:
            raise Unreadable(f"has more than {input_limits.EARTH_ELEMENTS:,} elements; {SAVE_LESS}")
        builder.start(tag.rpartition(":")[2], {})

    def end(tag: str) -> None:
        nonlocal depth
        depth -= 1
        builder.end(tag.rpartition(":")[2])

    def doctype(_name: str, system: str | None, _public: str | None, has_subset: int) -> None:
        if system or has_subset:
            raise Unreadable(f"has a DOCTYPE, whose entities are never read; {SAVE_AGAIN}")

    parser = expat.ParserCreate("utf-8")
    parser.buffer_text = True
    parser.StartElementHandler, parser.EndElementHandler = start, end
    parser.CharacterDataHandler, parser.StartDoctypeDeclHandler = builder.data, doctype
    body = text.lstrip()
    if not body:
        raise Unreadable(f"is empty; {SAVE_AGAIN}")
    try:
        parser.Parse(body.rstrip().encode(errors="replace"), True)
    except expat.ExpatError as error:
        line = error.lineno + text.count("\n", 0, len(text) - len(body))
        cause = f"line {line}: {expat.ErrorString(error.code)}"
        raise Unreadable(f"is not KML, or is damaged ({cause}); {SAVE_AGAIN}") from None
    return builder.close()
