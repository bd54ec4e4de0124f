"""Time whole rfreport processes against the floor: a fresh Python writing a one-line PDF.

Each round runs every job once, with the floor between them, so that a machine's changing speed
affects both alike. A ratio is a job's time over the mean of the floors on either side of it, and
the median over the rounds is reported. Peak memory is the largest process's resident set. A cold
build and a batch also alternate with the last release's code, and their medians are compared.
"""

import argparse
import io
import os
import platform
import shutil
import statistics
import subprocess
import sys
import tarfile
import tempfile
import time
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass, field
from functools import partial
from importlib.metadata import version
from pathlib import Path

import pypdfium2
from editor import Bench, editor_bench
from PIL import Image
from sites import gateway, outlines, site, teleport_with_outlines

ROOT = Path(__file__).resolve().parents[1]
TRUCK_FILE = ROOT / "stations" / "news-truck.yaml"
TRUCK = TRUCK_FILE.read_text(encoding="utf-8")
LAST_RELEASE = "293deaf"
RFREPORT = [sys.executable, "-m", "rfreport"]
FLOOR = "import weasyprint; weasyprint.HTML(string='<p>Floor</p>').write_pdf('floor.pdf')"
# Gives the large fleet an output folder to be unchanged against. To save a quarter of an hour of
# page layout, every station gets a copy of one real PDF; hashing them is the same work.
PREBUILD = """
import sys
from pathlib import Path
from rfreport.exhibit.typesetting.template_files import open_library
from rfreport.builds.building import build_one
from rfreport.builds.planning import Options, plan_build

options, pdf = Options(Path("thousand"), open_library()), Path("output/news-truck.pdf").read_bytes()
for job in plan_build([Path(sys.argv[1])], options).make_jobs():
    assert not build_one(job, options, lambda *_: pdf).error
"""
# As on a user's machine, bytecode is cached.
ENVIRONMENT = {key: value for key, value in os.environ.items() if key != "PYTHONDONTWRITEBYTECODE"}

Sample = tuple[float, float]  # seconds, peak megabytes


@dataclass
class Job:
    name: str
    measure: Callable[[], Sample]
    rounds: int = 1000
    samples: list[tuple[float, float, float]] = field(default_factory=list)

    def median(self, column: int) -> float:
        return statistics.median(sample[column] for sample in self.samples)


def run(*command: str, each_of: int = 1, **environment: str) -> Sample:
    start = time.perf_counter()
    process = subprocess.Popen(command, env=ENVIRONMENT | environment, stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    seconds = time.perf_counter() - start
    if status:
        sys.exit(f"failed: {' '.join(command)}")
    return seconds / each_of, usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3)


def station(number: int) -> str:
    """The truck at another power, as a fixed site so that the last release can read it."""
    return TRUCK.replace("installation: transportable\n", "").replace(
        "650 W", f"{650 + number / 4} W"
    )


def fleet(count: int) -> str:
    folder = Path(f"fleet-{count}")
    folder.mkdir()
    for number in range(count):
        (folder / f"truck-{number}.yaml").write_text(station(number), encoding="utf-8")
    return str(folder)


def with_photographs() -> str:
    """The truck with four photographs of 12 megapixels, as grainy and as heavy as a phone's."""
    (folder := Path("photographs")).mkdir()
    for number in range(4):
        coarse = [Image.effect_noise((400, 300), 60 + number).resize((4000, 3000)) for _ in "RGB"]
        grain = Image.effect_noise((4000, 3000), 40).convert("RGB")
        Image.blend(Image.merge("RGB", coarse), grain, 0.2).save(
            folder / f"{number}.jpg", quality=92
        )
    pictures = ", ".join(f"{{file: {number}.jpg}}" for number in range(4))
    section = f"sections: [{{heading: Photographs, pictures: [{pictures}]}}]\n"
    (folder / "photographs.yaml").write_text(TRUCK + section, encoding="utf-8")
    return str(folder)


def sheet(rows: int) -> str:
    lines = [f"s{n},Example,2.4,14.25,49.4,{100 + n}" for n in range(rows)]
    path = Path(f"sheet-{rows}.csv")
    header = "id,applicant,diameter (m),frequency (GHz),gain,power (W)"
    path.write_text("\n".join([header, *lines]), encoding="utf-8")
    return str(path)


def imported(path: str) -> Sample:
    shutil.rmtree("imported", ignore_errors=True)
    return run(*RFREPORT, "import", path, "-o", "imported")


class Watcher:
    def __init__(self) -> None:
        self.source, self.saves = Path(fleet(1), "truck-0.yaml"), 0
        command = [*RFREPORT, "build", str(self.source), "-o", "watched", "--watch"]
        self.process = subprocess.Popen(
            command, env=ENVIRONMENT, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE
        )
        self.process.stderr.readline()  # "Watching for changes"

    def save(self) -> Sample:
        pdf = Path("watched/truck-0.pdf")
        before, start = pdf.stat().st_ino, time.perf_counter()
        self.saves += 1
        self.source.write_text(station(self.saves), encoding="utf-8")
        while pdf.stat().st_ino == before and time.perf_counter() - start < 60:
            time.sleep(0.005)
        seconds = time.perf_counter() - start
        self.process.stderr.readline()
        return seconds, 0


def last_release() -> Callable[..., Sample]:
    """Runs the last release's code, from git, on today's libraries."""
    archive = subprocess.run(
        ["git", "archive", LAST_RELEASE], cwd=ROOT, capture_output=True, check=True
    )
    with tarfile.open(fileobj=io.BytesIO(archive.stdout)) as files:
        files.extractall("released", filter="data")
    return partial(run, *RFREPORT, PYTHONPATH=str(Path("released").resolve()))


def against_the_last_release(large: bool) -> list[tuple[Job, Job]]:
    """Each pair is one job with today's code and with that release's, to be run in turn."""
    now, then = partial(run, *RFREPORT), last_release()
    cold = (
        "build",
        shutil.copy("released/stations/news-truck.yaml", "as-released.yaml"),
        "--force",
    )
    batch = ("build", fleet(20), "--force", "--jobs", "2", "-o", "few")
    then(*cold, "-o", "then")
    pairs = [
        (
            Job("Cold build of one exhibit", partial(now, *cold)),
            Job(f"The same at {LAST_RELEASE}", partial(then, *cold, "-o", "then")),
        ),
        (
            Job("20 stations, each", partial(now, *batch, each_of=20)),
            Job(f"The same at {LAST_RELEASE}", partial(then, *batch, each_of=20)),
        ),
    ]
    if large:
        Path("placed.yaml").write_text(site(200, in_plan=True), encoding="utf-8")
        placed = ("build", "placed.yaml", "--force", "-o", "sites")
        pairs.append(
            (
                Job("200 antennas with positions", partial(now, *placed), rounds=1),
                Job(f"The same at {LAST_RELEASE}", partial(then, *placed), rounds=1),
            )
        )
    return pairs


def site_jobs() -> list[Job]:
    def written(antennas: int, in_plan: bool = False) -> str:
        path = Path(f"site-{antennas}{'-plan' if in_plan else ''}.yaml")
        path.write_text(site(antennas, in_plan=in_plan), encoding="utf-8")
        return str(path)

    now = partial(run, *RFREPORT)
    forced = ("build", "--force", "-o", "sites")
    twelve, planned = written(12), written(12, True)
    jobs = [
        Job(
            "The teleport",
            partial(now, *forced, str(ROOT / "stations" / "teleport.yaml")),
            rounds=3,
        ),
        Job("12 antennas", partial(now, *forced, twelve), rounds=3),
        Job("12 antennas, plan and fence", partial(now, *forced, planned), rounds=3),
        Job("check of the same", partial(now, "check", planned)),
    ]
    built_up = Path("built-up.yaml")
    built_up.write_text(
        f"{site(12, in_plan=True)}places:\n{outlines(10, -130, -90)}", encoding="utf-8"
    )
    jobs.append(Job("check of the same with ten outlines", partial(now, "check", str(built_up))))
    for count in (1, 40):
        Path(f"gateway-{count}.yaml").write_text(gateway(count), encoding="utf-8")
        name = "A gateway of 40 dishes" if count > 1 else "A gateway of one dish"
        jobs.append(Job(name, partial(now, *forced, f"gateway-{count}.yaml"), rounds=3))
    jobs.append(Job("check of the 40", partial(now, "check", "gateway-40.yaml")))
    return [*jobs, Job("20 antennas", partial(now, *forced, written(20)), rounds=1)]


def office_jobs() -> list[Job]:
    """LibreOffice makes a PDF of the truck's exhibit, first saved in its own format."""
    if not (office := shutil.which("soffice") or shutil.which("libreoffice")):
        return []
    run(*RFREPORT, "build", str(TRUCK_FILE), "--format", "html", "-o", "like")
    profile = f"-env:UserInstallation={Path('office').resolve().as_uri()}"
    convert = partial(run, office, profile, "--headless", "--convert-to")
    convert("odt:writer8", "--infilter=HTML (StarWriter)", "like/news-truck.html")
    copies = [shutil.copy("news-truck.odt", f"like/{number}.odt") for number in range(20)]
    return [
        Job("LibreOffice, a like document", partial(convert, "pdf", "news-truck.odt")),
        Job(
            "LibreOffice, 20 of them, each", partial(convert, "pdf", *copies, each_of=20), rounds=1
        ),
    ]


def make_jobs(watcher: Watcher, editor: Bench, fleets: bool) -> list[Job]:
    truck = str(TRUCK_FILE)
    build = [*RFREPORT, "build"]
    run(*build, truck)
    with ProcessPoolExecutor(1) as apart:  # or each job would inherit this process's peak memory
        photographs = apart.submit(with_photographs).result()
    jobs = [
        Job("calc", lambda: run(*RFREPORT, "calc", truck)),
        Job("build, nothing changed", lambda: run(*build, truck)),
        Job("The truck as a Word copy", partial(run, *build, truck, "--force", "--format", "docx")),
        Job("The truck with four photographs", partial(run, *build, photographs, "--force")),
        Job("Editor, a reworded sentence to the preview", partial(editor.reword, TRUCK_FILE)),
        Job("Save to new PDF under --watch", watcher.save),
        Job("Editor, a key to new figures and drawings", partial(editor.key, TRUCK_FILE)),
    ]
    for name in ("teleport", "gateway"):
        drop = partial(editor.drop, ROOT / "stations" / f"{name}.yaml")
        jobs.append(Job(f"Editor, a drop to the {name}'s status and zones", drop))
    (built_up := Path("outlines.yaml")).write_text(teleport_with_outlines(), encoding="utf-8")
    drop = partial(editor.drop, built_up.resolve())
    jobs.append(Job("Editor, the same for the teleport with three outlines", drop))
    most = fleet(1000)
    jobs.append(
        Job("Editor, a list of 1,000 stations", partial(editor.listing, Path(most)), rounds=3)
    )
    jobs += site_jobs()
    jobs += office_jobs()
    for rows in (100, 1000):
        path = sheet(rows)
        jobs.append(Job(f"import, {rows:,} rows", lambda path=path: imported(path), rounds=3))
    if fleets:
        many = fleet(200)
        run(sys.executable, "-c", PREBUILD, most)
        forced = ["--force", "--jobs", "2", "-o"]
        jobs += [
            Job(
                "200 stations, each",
                lambda: run(*build, many, *forced, "many", each_of=200),
                rounds=1,
            ),
            Job("1,000 stations, nothing changed", lambda: run(*build, most, "-o", "thousand")),
        ]
    return jobs


def report(jobs: list[Job], floors: list[Sample]) -> None:
    print(f"Python {platform.python_version()}, WeasyPrint {version('weasyprint')}, ", end="")
    print(f"{os.cpu_count()} cores, {platform.system()} {platform.machine()}\n")
    print("| Job | Seconds | × floor | Peak MB |\n|---|---|---|---|")
    seconds, megabytes = (statistics.median(column) for column in zip(*floors, strict=True))
    print(f"| Floor | {seconds:.2f} | 1 | {megabytes:.0f} |")
    for job in jobs:
        seconds, ratio, megabytes = map(job.median, range(3))
        memory = f"{megabytes:.0f}" if megabytes else ""
        print(f"| {job.name} | {seconds:.2f} | {ratio:.2f} | {memory} |")
    pages = len(pypdfium2.PdfDocument(Path("sites/site-12.pdf").read_bytes()))
    print(f"\n12 antennas take {pages} pages")
    pages = len(pypdfium2.PdfDocument(Path("sites/gateway-40.pdf").read_bytes()))
    print(f"40 dishes take {pages} pages")
    print(
        f"The PDF with photographs has {Path('output/photographs.pdf').stat().st_size / 1e6:.1f} MB"
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rounds", type=int, default=7)
    parser.add_argument("--quick", action="store_true", help="skip what takes minutes")
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch, editor_bench(RFREPORT) as editor:
        os.chdir(scratch)
        watcher = Watcher()
        try:
            pairs = against_the_last_release(not arguments.quick)
            jobs = [job for pair in pairs for job in pair]
            jobs += make_jobs(watcher, editor, not arguments.quick)
            floors = [run(sys.executable, "-c", FLOOR)]
            for number in range(arguments.rounds):
                for job in (job for job in jobs if number < job.rounds):
                    seconds, megabytes = job.measure()
                    floors.append(run(sys.executable, "-c", FLOOR))
                    floor = (floors[-2][0] + floors[-1][0]) / 2
                    job.samples.append((seconds, seconds / floor, megabytes))
            report(jobs, floors)
            for now, then in pairs:
                print(f"{now.name}: {now.median(0) / then.median(0):.2f} of {LAST_RELEASE}'s time")
        finally:
            watcher.process.terminate()
            watcher.process.wait()
            os.chdir(ROOT)


if __name__ == "__main__":
    main()
