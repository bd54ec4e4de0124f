"""A picture made fit to print: upright, in sRGB, at no more than 300 dpi, and with no metadata."""

import base64
import io
import math
import struct
import threading
from contextlib import suppress
from typing import NamedTuple

from PIL import Image, ImageCms, ImageFile, ImageOps, JpegImagePlugin, PngImagePlugin

from rfreport.exhibit.typesetting.pango import swapped
from rfreport.station.input_limits import PICTURE_PIXELS
from rfreport.storage.pictures import BadPicture
from rfreport.storage.writing import sha256
from rfreport.text import quoted

Box = tuple[float, float]
"""The most room that a picture may take, as a width and a height in inches."""
_MOST_DPI, _LEAST_DPI = 300, 96
# A PNG that stays larger than this is a photograph, which JPEG serves better.
_LARGEST_PNG = 600_000
_TURNED = (5, 6, 7, 8)  # EXIF orientations that swap width and height
_MOST_REMEMBERED = 64


class Print(NamedTuple):
    url: str
    width_pt: float


_remembered: dict[tuple[str, Box], Print] = {}
_turn = threading.Lock()


def fit_to_print(data: bytes, name: str, box: Box) -> Print:
    """Raises BadPicture. The editor asks again at every change, so the last few are remembered."""
    key = sha256(data), box
    with _turn:
        if key not in _remembered:
            if len(_remembered) >= _MOST_REMEMBERED:
                del _remembered[next(iter(_remembered))]
            _remembered[key] = _print_of(data, name, box)
        return _remembered[key]


def _print_of(data: bytes, name: str, box: Box) -> Print:
    is_png = data.startswith(b"\x89PNG")
    if not (is_png or data.startswith(b"\xff\xd8")):
        raise BadPicture(f"{quoted(name)} is not a PNG or a JPEG; save it as one of those")
    opened = PngImagePlugin.PngImageFile if is_png else JpegImagePlugin.JpegImageFile
    try:
        # WeasyPrint turns this on, and half a photograph would then pass for a whole one.
        with swapped(ImageFile, "LOAD_TRUNCATED_IMAGES", False), opened(io.BytesIO(data)) as image:
            if image.width * image.height > PICTURE_PIXELS:
                cure = "save a smaller copy"
                raise BadPicture(
                    f"{quoted(name)} is over {PICTURE_PIXELS // 10**6} megapixels; {cure}"
                )
            fitted, inches = _fitted(image, box)
    except (OSError, SyntaxError, ValueError, struct.error):
        raise BadPicture(f"{quoted(name)} is damaged; save it again, or use another copy") from None
    kind, encoded = "png", _encoded(fitted, "PNG") if is_png else b""
    if not 0 < len(encoded) <= _LARGEST_PNG:
        kind, encoded = "jpeg", _encoded(fitted, "JPEG")
    url = f"data:image/{kind};base64,{base64.b64encode(encoded).decode()}"
    return Print(url, math.ceil(inches * 7200) / 100)


def _fitted(image: Image.Image, box: Box) -> tuple[Image.Image, float]:
    """The picture as it prints, and its width in inches."""
    is_turned = image.getexif().get(0x0112) in _TURNED
    room = box[::-1] if is_turned else box
    dpi = max(image.width / room[0], image.height / room[1], _LEAST_DPI)
    inches = image.size[is_turned] / dpi
    scale = min(1, _MOST_DPI / dpi)
    size = max(1, int(image.width * scale)), max(1, int(image.height * scale))
    profile = image.info.get("icc_profile")
    image.draft(None, size)
    exif = image.getexif()
    small = _in_a_plain_mode(image).resize(size, Image.Resampling.LANCZOS, reducing_gap=2)
    small.info = {}
    small.getexif()[0x0112] = exif.get(0x0112, 1)
    upright = _in_srgb(_on_white(ImageOps.exif_transpose(small) or small), profile)
    upright.info = {}
    return upright, inches


def _in_a_plain_mode(image: Image.Image) -> Image.Image:
    if image.mode.startswith("I"):  # 16 bits of gray
        return image.convert("I").point(lambda level: level / 256).convert("L")
    if image.has_transparency_data:
        return image.convert("RGBA")
    return image if image.mode in ("RGB", "L", "CMYK") else image.convert("RGB")


def _on_white(image: Image.Image) -> Image.Image:
    if image.mode != "RGBA":
        return image
    return Image.alpha_composite(Image.new("RGBA", image.size, "white"), image).convert("RGB")


def _in_srgb(image: Image.Image, profile: bytes | None) -> Image.Image:
    """A phone's colors are often in a wider space than sRGB."""
    if profile:
        with suppress(ImageCms.PyCMSError):
            srgb = ImageCms.createProfile("sRGB")
            return (
                ImageCms.profileToProfile(image, io.BytesIO(profile), srgb, outputMode="RGB")
                or image
            )
    return image.convert("RGB")


def _encoded(image: Image.Image, kind: str) -> bytes:
    image.save(stream := io.BytesIO(), kind, quality=80)
    return stream.getvalue()
