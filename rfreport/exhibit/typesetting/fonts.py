"""The fonts that matplotlib installs, so that an exhibit looks the same on every machine."""

import base64
import io
from collections.abc import Callable, Iterable
from functools import cache, lru_cache
from importlib.util import find_spec
from pathlib import Path

SERIF, FALLBACK, SANS, MONO = "RF Serif", "RF Fallback", "RF Sans", "RF Mono"
# The names are ours, so that no installed font of the same name is taken instead.
_FACES = (
    (SERIF, "normal", "normal", "STIXGeneral.ttf"),
    (SERIF, "bold", "normal", "STIXGeneralBol.ttf"),
    (SERIF, "normal", "italic", "STIXGeneralItalic.ttf"),
    (FALLBACK, "normal", "normal", "DejaVuSerif.ttf"),
    (SANS, "normal", "normal", "DejaVuSans.ttf"),
    (SANS, "bold", "normal", "DejaVuSans-Bold.ttf"),
    (SANS, "normal", "italic", "DejaVuSans-Oblique.ttf"),
    (MONO, "normal", "normal", "DejaVuSansMono.ttf"),
    (MONO, "bold", "normal", "DejaVuSansMono-Bold.ttf"),
)
FILES = frozenset(face[3] for face in _FACES)


@cache
def font_folder() -> Path:
    spec = find_spec("matplotlib")  # without importing it
    assert spec is not None and spec.origin is not None
    return Path(spec.origin).parent / "mpl-data" / "fonts" / "ttf"


def font_file(family: str, weight: str = "normal") -> Path:
    return next(font_folder() / face[3] for face in _FACES if face[:2] == (family, weight))


def families_in(css: str) -> list[str]:
    return [family for family in (SERIF, FALLBACK, SANS, MONO) if family in css]


def font_faces(families: Iterable[str], url: Callable[[str], str]) -> str:
    return "".join(
        f'@font-face {{ font-family: "{family}"; font-weight: {weight}; font-style: {style}; '
        f'src: url("{url(file)}") }}\n'
        for wanted in families
        for family, weight, style, file in _FACES
        if family == wanted
    )


def embedded(file: str, text: str) -> str:
    """A data URL of the font, cut down to the characters of `text`."""
    rare = "".join(each for each in set(text) if each > "~")
    return _cut_down(file, frozenset(rare + rare.upper()))


@lru_cache(maxsize=32)
def _cut_down(file: str, characters: frozenset[str]) -> str:
    from fontTools import subset, ttLib

    font = ttLib.TTFont(font_folder() / file, recalcTimestamp=False)
    options = subset.Options(hinting=False, layout_features=["kern"])
    options.drop_tables += ["FFTM", "MATH"]
    subsetter = subset.Subsetter(options)
    subsetter.populate(unicodes={*map(ord, characters), *range(32, 127), *map(ord, "·•")})
    subsetter.subset(font)
    font.flavor = "woff"
    font.save(stream := io.BytesIO())
    return f"data:font/woff;base64,{base64.b64encode(stream.getvalue()).decode()}"


def missing_characters(text: str, families: Iterable[str]) -> list[str]:
    # Every family has Latin-1 and the common punctuation, so most text needs no font opened.
    rare = {each for each in text if each > "\xff" and each not in "‘’“”–—…"}
    for family in families:
        if rare:
            rare -= _characters(family)
    return sorted(rare)


@cache
def _characters(family: str) -> frozenset[str]:
    from fontTools import ttLib

    with ttLib.TTFont(font_file(family), lazy=True) as font:
        return frozenset(map(chr, font.getBestCmap()))
