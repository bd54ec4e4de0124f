"""Ways to make stations, and to read what was made from them."""

import html
import math
import os
import random
import re
import subprocess
import sys
from functools import cache
from pathlib import Path

import openpyxl
import pypdfium2
import pytest
import yaml

from rfreport import StationError, evaluate, load_station, render_pdf
from rfreport.exhibit.render import Exhibit
from rfreport.exhibit.typesetting.template_files import open_library
from rfreport.station.loading import parse_station

ROOT = Path(__file__).resolve().parents[1]
STATIONS = ROOT / "stations"
EXAMPLES = sorted(STATIONS.rglob("*.yaml"))
TRUCK = STATIONS / "news-truck.yaml"
MEASURES = ("signs", "access_control", "training", "shutdown_for_service", "clear_beam_path")
DECLARED = dict.fromkeys(MEASURES, True)
LEAST = """\
applicant: Example LLC
antennas:
  - diameter: 2.4 m
    bands:
      - frequency: 14.25 GHz
        gain: 49.4 dBi
        power: 650 W
"""
HEADER = "id,applicant,diameter (m),frequency (GHz),gain,power (W)"
ROW = "a,Example LLC,2.4,14.25,49.4,650"
posix_only = pytest.mark.skipif(os.name != "posix", reason="needs POSIX")


def workbook(*rows):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    return book


def _present(values):
    return {key: value for key, value in values.items() if value is not None}


def band(**changes):
    return _present({"frequency": "14.25 GHz", "gain": "49.4 dBi", "power": "650 W"} | changes)


def antenna(*bands, **changes):
    return _present({"diameter": "2.4 m", "bands": list(bands or [band()])} | changes)


def dish(*bands, **changes):
    """With its heights and pointing given. Its near field is at 1145% of the public limit."""
    bands = bands or [band(gain=49.2, power="200 W")]
    return antenna(*bands, **{"center_height": "2 m", "min_elevation": 10} | changes)


def fence(half, south=None):
    corners = [(-half, half), (half, half), (half, -(south or half)), (-half, -(south or half))]
    return {"fence": [{"east": f"{x} m", "north": f"{y} m"} for x, y in corners]}


def text_of(*antennas, **top):
    data = {"applicant": "Example LLC", "antennas": list(antennas or [antenna()])} | top
    return yaml.safe_dump(data, sort_keys=False, allow_unicode=True)


def parse(text):
    return parse_station(text if isinstance(text, bytes) else text.encode(), "s.yaml")


def study_of(*antennas, **top):
    return evaluate(parse(text_of(*antennas, **top)))


def filing(name):
    return evaluate(load_station(STATIONS / "filings" / f"{name}.yaml"))


def results_of(*antennas, **top):
    return study_of(*antennas, **top).to_dict()


def errors_of(text):
    with pytest.raises(StationError) as caught:
        parse(text)
    return str(caught.value).splitlines()


def codes(station):
    return [notice.code for notice in evaluate(station).warnings]


def random_antenna(rng, most_bands=3):
    """A valid antenna of any shape, from a tiny panel to a very large dish."""

    def spread(low, high):
        return math.exp(rng.uniform(math.log(low), math.log(high)))

    size = spread(0.3, 16)
    other = size * rng.uniform(0.3, 1)
    shape = rng.choice(
        [
            {"diameter": f"{size} m", "feed_diameter": rng.choice([None, f"{size / 9} m"])},
            {"diameter": None, "major_axis": f"{size} m", "minor_axis": f"{other} m"},
            {"diameter": None, "width": f"{size} m", "height": f"{other} m", "type": "panel"},
        ]
    )
    frequencies = [f for f in (250, 900, 1640, 6175, 14250, 29500) if 300 / f < other * 0.8]
    bands = [
        band(
            frequency=f"{rng.choice(frequencies)} MHz",
            gain=None,
            efficiency=round(rng.uniform(0.15, 0.95), 3),
            power=f"{spread(0.1, 20_000)} W",
            line_loss=rng.choice([None, 1.3]),
            radome_loss=rng.choice([None, 0.6]),
            duty_cycle=rng.choice([None, None, "25 %"]),
        )
        for _ in range(rng.randint(1, most_bands))
    ]
    return antenna(
        *bands,
        **shape,
        center_height=f"{spread(0.5, 80)} m",
        clearance_height=f"{spread(1, 30)} m",
        min_elevation=round(spread(0.5, 90), 2),
        simultaneous=rng.random() < 0.6,
        identical_adjacent=rng.choice([0, 0, 2]),
    )


def random_radiator(rng):
    """A valid antenna with no aperture, given in any of the ways that one can be."""

    def figures():
        mhz, dbw = rng.choice([137, 148, 402, 450, 1620, 2070, 14250]), rng.uniform(-25, 25)
        powers = [{"eirp": dbw + 10}, {"gain": rng.uniform(-3, 24), "power": f"{dbw} dBW"}]
        return rng.choice(powers) | _present(
            {
                "frequency": rng.choice([f"{mhz} MHz", f"{mhz}-{mhz + 9} MHz"]),
                "duty_cycle": rng.choice([None, "40%"]),
                "radome_loss": rng.choice([None, None, 0.5]),
            }
        )

    length = {"length": f"{rng.uniform(0.1, 5)} m"}
    high = length | {"center_height": f"{rng.uniform(1, 9)} m", "roof_height": "none"}
    return rng.choice([{}, length, high]) | {
        "type": rng.choice(["yagi", "helix", "patch", "omni"]),
        "ground_reflection": rng.choice([1, 2.56, 4]),
        "identical_adjacent": rng.choice([0, 0, 1]),
        "simultaneous": rng.random() < 0.6,
        "bands": [figures() for _ in range(rng.choice([1, 1, 2]))],
    }


def random_site(rng):
    """One to four antennas within 15 m of the origin, each with a sector."""
    specs = []
    for _ in range(rng.randint(1, 4)):
        size, start = rng.uniform(0.5, 4), rng.randrange(360)
        panel = {"diameter": None, "type": "panel", "width": f"{size} m", "height": f"{size / 2} m"}
        figures = {"gain": None, "efficiency": 0.6, "power": f"{rng.uniform(100, 900) * size} W"}
        specs.append(
            antenna(
                band(frequency=rng.choice(["1640 MHz", "6175 MHz", "14250 MHz"]), **figures),
                **rng.choice([{"diameter": f"{size} m"}, panel]),
                **{side: f"{rng.uniform(-15, 15)} m" for side in ("east", "north")},
                center_height=f"{size / 2 + rng.uniform(0.2, 1.5)} m",
                min_elevation=rng.randint(5, 50),
                azimuth=f"{start} to {(start + rng.choice([0, 20, 90, 170])) % 360}",
            )
        )
    return specs


def random_place(rng):
    return {
        "distance": f"{10 ** rng.uniform(-0.5, 3.3)} m",
        "height": f"{10 ** rng.uniform(0, 2.2)} m",
        "access": rng.choice(["public", "occupational"]),
    }


def seeded(count):
    """Runs a test once for each of so many generators, given to it as `rng`."""

    def decorate(test):
        generators = [pytest.param(random.Random(seed), id=f"seed{seed}") for seed in range(count)]
        return pytest.mark.parametrize("rng", generators)(test)

    return decorate


def pages_of(pdf):
    texts = (page.get_textpage().get_text_range() for page in pypdfium2.PdfDocument(pdf))
    # PDFium marks a hyphen at the end of a line with U+FFFE or U+0002.
    return [" ".join(re.sub("[\ufffe\x02]", "-", text).split()) for text in texts]


def words_of(pdf):
    return " ".join(pages_of(pdf))


def exhibit_html(study, style="standard", appendix=False):
    """Without its drawings, fonts and stylesheets, which take most of the time."""
    return Exhibit(study, style, open_library(), appendix).pdf(lambda page, *_: page)


def plain_text(page):
    blocks = re.sub(r"</?(?:p|td|th|li|h\d|small|br)\b[^>]*>", " ", page)
    return " ".join(html.unescape(re.sub("<[^>]*>", "", blocks)).split())


def exhibit_text(study, style="standard", appendix=False):
    return plain_text(exhibit_html(study, style, appendix))


@cache
def example_pdf(path, style=None):
    return render_pdf(evaluate(load_station(path)), style=style)


def command(*arguments):
    return [sys.executable, "-m", "rfreport", *map(str, arguments)]


def run_process(*arguments, **options):
    return subprocess.run(
        command(*arguments),
        capture_output=True,
        encoding="utf-8",
        errors="replace",
        timeout=300,
        **options,
    )
