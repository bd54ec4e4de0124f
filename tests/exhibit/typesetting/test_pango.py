"""Where Pango comes from, and what happens when it takes the wrong fonts."""

import os
import subprocess
import sys

import pytest

from tests.support import TRUCK

LOAD = "from rfreport.exhibit.typesetting.pango import weasyprint; print(weasyprint().SOURCE)"
# Stands in for WeasyPrint: it opens one library, by the name that WeasyPrint tries first.
STAND_IN = """
import cffi
SOURCE = cffi.FFI().dlopen("libpango-1.0-0", 0)
"""
CFFI = """
import os
class FFI:
    def dlopen(self, name, flags=0):
        source = "wheel" if "gstreamer_libs" in name else "system"
        if source not in os.environ["WORKING"]:
            raise OSError(name)
        return source
"""


@pytest.mark.parametrize(
    ("working", "expected"), [("system wheel", "system"), ("wheel", "wheel"), ("-", "")]
)
def test_the_system_s_is_kept_and_the_wheel_s_is_next(tmp_path, working, expected):
    (tmp_path / "gstreamer_libs").mkdir()
    files = {"weasyprint.py": STAND_IN, "cffi.py": CFFI, "gstreamer_libs/__init__.py": "1 / 0"}
    for name, text in files.items():
        (tmp_path / name).write_text(text)
    done = subprocess.run(
        [sys.executable, "-c", f"import sys; sys.path.insert(0, '.'); {LOAD}"],
        cwd=tmp_path,
        env=os.environ | {"WORKING": working},
        capture_output=True,
        text=True,
    )
    assert done.stdout.strip() == expected and ("needs the Pango" in done.stderr) is (not expected)


@pytest.mark.parametrize("loads", ["None", "load('RF Mono')"])
@pytest.mark.slow
def test_a_pdf_in_the_wrong_fonts_is_an_error(tmp_path, loads):
    script = (
        "from rfreport.cli.entry import main; from rfreport.exhibit.typesetting import pdf; "
        f"load = pdf._load_family; pdf._load_family = lambda family: {loads}; main()"
    )
    arguments = [sys.executable, "-c", script, "signs", TRUCK]
    done = subprocess.run(arguments, cwd=tmp_path, capture_output=True, text=True)
    assert done.returncode == 2 and "could not load the exhibit's fonts" in done.stderr
    assert not list(tmp_path.rglob("*.pdf"))
