"""Bytes as editors save them, turned into plain text."""

import codecs
import re

from rfreport.station.problems import refusal

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
    (codecs.BOM_UTF8, "utf-8"),
)
# Four accented letters in a row are another alphabet's code page, which would be read as nonsense.
_FOREIGN_WORD = re.compile(rb"([\xa1-\xff])(?!\1)[\xa1-\xff]{3}")
_SPACES = re.compile("[\u00a0\u2000-\u200a\u2028\u2029\u202f\u205f\u3000\x85]")
_INVISIBLE = re.compile("[\u00ad\u200b\u200e\u200f\u2060\ufeff]")
# Word keeps a character of the Symbol font as U+F000 plus its place in that font. Each row starts
# at the place given. The pieces of tall brackets, marked ¤, are no text and stay as they are.
_SYMBOL_ROWS = {
    0x20: " !∀#∃%&∋()∗+,−./0123456789:;<=>?",
    0x40: "≅ΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ[∴]⊥_",
    0x60: "‾αβχδεφγηιϕκλμνοπθρστυϖωξψζ{|}~",
    0xA0: "€ϒ′≤⁄∞ƒ♣♦♥♠↔←↑→↓°±″≥×∝∂•÷≠≡≈…¤¤↵",
    0xC0: "ℵℑℜ℘⊗⊕∅∩∪⊃⊇⊄⊂⊆∈∉∠∇®©™∏√⋅¬∧∨⇔⇐⇑⇒⇓",
    0xE0: "◊⟨®©™∑¤¤¤¤¤¤¤¤¤¤¤⟩∫",
}
_SYMBOL_FONT = {
    0xF000 + place: shown
    for start, row in _SYMBOL_ROWS.items()
    for place, shown in enumerate(row, start)
    if shown != "¤"
}
# Wingdings is kept in the same range, and Word's other bullets come from it.
_WINGDINGS_BULLET = re.compile(r"(?<!\S)[\uf076\uf0a7\uf0d8\uf0fc](?=[ \t]+\S)")


def decode(data: bytes, file: str) -> str:
    """UTF-8, UTF-16, UTF-32 or Windows-1252, with every line ending in LF."""
    # DOS editors end a file with Ctrl-Z.
    return re.sub("\r\r?\n|\r", "\n", decode_as_saved(data, file)[0].rstrip("\x1a"))


def decode_as_saved(data: bytes, file: str) -> tuple[str, bytes, str]:
    """The text with its own line ends, its byte-order mark if any, and its encoding."""
    mark, marked = next((each for each in _MARKS if data.startswith(each[0])), (b"", ""))
    data = data[len(mark) :]
    for encoding in (marked,) if mark else _likely_encodings(data):
        try:
            text = _mixed(data) if encoding == "mixed" else data.decode(encoding)
        except UnicodeDecodeError:
            continue
        if encoding == "cp1252" and (word := _FOREIGN_WORD.search(data)):
            message = "this text is neither UTF-8 nor Western European; save the file as UTF-8"
            raise refusal(file, data.count(b"\n", 0, word.start()) + 1, "bad_file", message)
        if "\0" not in text:
            return text, mark, "utf-8" if encoding == "mixed" else encoding
    raise refusal(file, 1, "bad_file", "this is not a text file; save it as plain text in UTF-8")


def plain_spaces(text: str) -> str:
    """Undo what pasting from a data sheet, a web page or Word brings along."""
    if text.isascii():
        return str(text)
    text = _INVISIBLE.sub("", _SPACES.sub(" ", text))
    return _WINGDINGS_BULLET.sub("•", text).translate(_SYMBOL_FONT)


def _likely_encodings(data: bytes) -> tuple[str, ...]:
    # Unmarked UTF-16 shows as a zero in every other byte of its ASCII characters.
    head = data[:200]
    for zeros, encoding in ((head[1::2], "utf-16-le"), (head[::2], "utf-16-be")):
        if zeros.count(0) * 2 > len(zeros):
            return (encoding,)
    # UTF-8's commonest sequences, which are nonsense in Windows-1252.
    mixed = re.search(rb"[\xc2\xc3][\x80-\xbf]|\xe2\x80[\x80-\xbf]", data)
    return ("utf-8", "mixed" if mixed else "cp1252")


def _mixed(data: bytes) -> str:
    """UTF-8 into which something was pasted from Windows-1252."""
    return re.sub(
        "[\udc80-\udcff]+",
        lambda match: match[0].encode(errors="surrogateescape").decode("cp1252"),
        data.decode(errors="surrogateescape"),
    )
