"""Real kills, a really full disk and real rivals, each in processes of their own."""

import os
import shutil
import signal
import subprocess
import sys
from pathlib import Path

import pytest

from tests.support import LEAST

pytestmark = pytest.mark.slow

pytestmark = pytest.mark.skipif(os.name == "nt", reason="needs fork and signals")

# An archiver that skips page layout, so that many can be run.
ARCHIVER = """
import os, resource, signal, sys
from pathlib import Path
from rfreport import evaluate
from rfreport.errors import UserError
from rfreport.exhibit.typesetting.template_files import open_library
from rfreport.exhibit.render import Exhibit
from rfreport.archive.adding import add_revision
from rfreport.archive.revisions import revisions_in, station_folders
from rfreport.archive.verification import station_faults
from rfreport.station.loading import parse_station

Exhibit.pdf = lambda self: b"%PDF" + bytes(50_000)

def archive(folder, watts):
    data = Path("s.yaml").read_bytes().replace(b"650", b"%d" % watts)
    exhibit = Exhibit(evaluate(parse_station(data, "s.yaml")), "standard", open_library())
    return add_revision(Path(folder), Path("s.yaml"), data, exhibit, "")

def whole_revisions(folder):
    stations = station_folders(Path(folder))
    assert not [fault for each in stations for fault in station_faults(each)]
    return sum(len(revisions_in(each)) for each in stations)

def in_a_child(work):
    if (pid := os.fork()) == 0:
        code = 1
        try:
            work()
            code = 0
        finally:
            os._exit(code)
    return pid

def wait(pid):
    return os.waitstatus_to_exitcode(os.waitpid(pid, 0)[1])
"""


@pytest.fixture
def script(tmp_path):
    (tmp_path / "s.yaml").write_text(LEAST)

    def script(body, prefix=()):
        arguments = [*prefix, sys.executable, "-c", ARCHIVER + body]
        done = subprocess.run(arguments, cwd=tmp_path, capture_output=True, text=True, timeout=300)
        assert done.returncode == 0, done.stderr
        return done.stdout

    return script


@pytest.mark.parametrize("earlier", [0, 1])
def test_a_kill_at_any_line_leaves_the_revision_whole_or_absent(script, earlier):
    out = script(f"""
def die_at(count, folder):
    lines = iter(range(count))
    def trace(frame, event, _):
        if frame.f_code.co_name not in ("_store", "write_durably"):
            return None
        if next(lines, None) is None:
            os.kill(os.getpid(), signal.SIGKILL)
        return trace
    sys.settrace(trace)
    archive(folder, 200)

archive("warm", 1)
for count in range(1000):
    folder = f"archive-{{count}}"
    if {earlier}:
        archive(folder, 100)
    code = wait(in_a_child(lambda: die_at(count, folder)))
    print(code, whole_revisions(folder) - {earlier})
    archive(folder, 200)
    archive(folder, 300)
    assert whole_revisions(folder) == {earlier} + 2 and not list(Path(folder).glob(".staging*"))
    if code == 0:
        break
""")
    outcomes = out.splitlines()
    assert set(outcomes) == {f"{-signal.SIGKILL} 0", f"{-signal.SIGKILL} 1", "0 1"}
    assert len(outcomes) > 50


def test_archivers_at_once_lose_and_repeat_nothing(script):
    out = script("""
archive("warm", 1)
for folder, powers in (("different", range(101, 109)), ("same", [100] * 8)):
    reading, writing = os.pipe()
    children = [in_a_child(lambda: (os.read(reading, 1), archive(folder, w))) for w in powers]
    os.write(writing, bytes(8))  # the starting gun
    print(set(map(wait, children)), whole_revisions(folder))
    print(len({path.read_bytes() for path in Path(folder).glob("s/*/station.yaml")}))
""")
    assert out.split() == ["{0}", "8", "8", "{0}", "1", "1"]


FILL = """
for watts in range(1, 20):
    try:
        archive("disk/archive", watts)
    except UserError as error:
        print(error)
        break
    {then}
assert whole_revisions("disk/archive") == watts - 1 > 0
assert not list(Path("disk/archive").glob(".staging*"))
"""


def test_a_full_disk_leaves_earlier_revisions_whole(script, tmp_path):
    (tmp_path / "disk").mkdir()
    mount = 'mount -t tmpfs -o size=200k tmpfs disk && exec "$@"'
    prefix = ["unshare", "--map-root-user", "--mount", "sh", "-c", mount, "sh"]
    if not shutil.which("unshare") or subprocess.run([*prefix, "true"], cwd=tmp_path).returncode:
        pytest.skip("cannot mount a small disk here; the next test covers a failed write")
    assert "no space left on device" in script(FILL.format(then="pass"), prefix)


def test_a_write_cut_short_leaves_earlier_revisions_whole(script):
    out = script(FILL.format(then="resource.setrlimit(resource.RLIMIT_FSIZE, (20_000, 20_000))"))
    assert "free some space" in out


def test_make_clean_spares_the_archive(tmp_path):
    kept = tmp_path / "output" / "archive" / "s" / "0001" / "exhibit.pdf"
    kept.parent.mkdir(parents=True)
    built = tmp_path / "output" / "s.pdf"
    for path in (kept, built):
        path.touch()
    makefile = Path(__file__).parents[2] / "Makefile"
    subprocess.run(["make", "-s", "-f", makefile, "clean"], cwd=tmp_path, check=True)
    assert (kept.exists(), built.exists()) == (True, False)
