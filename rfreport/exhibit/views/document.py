"""What a template receives: a Study with every figure already printed, so that it does no sums."""

import re
from itertools import zip_longest

from markupsafe import Markup

from rfreport.exhibit import names, numbers
from rfreport.exhibit.prose.catalog import catalog
from rfreport.exhibit.prose.saying import given, say
from rfreport.exhibit.shared_figures import with_apertures
from rfreport.exhibit.views.antennas.antenna import AntennaView
from rfreport.exhibit.views.antennas.aperture import ApertureView
from rfreport.exhibit.views.antennas.existing import Existing
from rfreport.exhibit.views.antennas.kinds import antenna_view
from rfreport.exhibit.views.antennas.side_by_side import FROM_ANTENNAS, SideBySide
from rfreport.exhibit.views.antennas.summed import SummedDistance
from rfreport.exhibit.views.finding.conclusion import Conclusion
from rfreport.exhibit.views.finding.installation import InstallationView
from rfreport.exhibit.views.finding.opening import Opening
from rfreport.exhibit.views.posted import Posted
from rfreport.exhibit.views.review.comparison import ComparisonRow
from rfreport.exhibit.views.site.beams import BeamsView, distance
from rfreport.exhibit.views.site.place import PlaceView
from rfreport.exhibit.views.site.plan import PlanView
from rfreport.exhibit.views.site.points import PointsView
from rfreport.exhibit.working.band_steps import Symbols
from rfreport.exposure.study import Study
from rfreport.physics import citations
from rfreport.physics.limits import AVERAGING_MINUTES, TIERS, ByTier
from rfreport.review.audit import audit
from rfreport.station.model import Station
from rfreport.station.values.dates import spelled_out
from rfreport.text import shortened
from rfreport.version import VERSION

_LOCATION = {"site": "Site", "transportable": "Location"}
_WITHOUT_CONTENTS = 4  # antennas


class Document:
    """Who, where and when. A fact that the station file does not give is an empty string."""

    def __init__(self, study: Study) -> None:
        station, site = study.station, study.station.site
        title = station.title or names.TITLE
        self.title = given("title", title)
        self.has_own_title = bool(station.title)
        self.applicant = station.applicant
        self.name = station.name
        self.call_sign = station.call_sign
        self.file_number = station.file_number
        self.exhibit = _exhibit_label(station)
        self.date = spelled_out(station.date) if station.date else ""
        self.location = site.location
        self.latitude = _sexagesimal(site.latitude_deg, "NS")
        self.longitude = _sexagesimal(site.longitude_deg, "EW")
        self.altitude = ""
        if site.altitude_m is not None:
            self.altitude = (
                f"{numbers.plain(site.altitude_m)} m ({numbers.feet(site.altitude_m)} ft)"
            )
        # A telephone number stays on one line.
        self.contact = re.sub(r"(?<=[\d)]) (?=[\d(])", "\u00a0", station.contact)
        self.preparer = station.prepared_by if station.prepared_by.name else None
        self.notes = [given("notes", each) for each in paragraphs_of(station.notes, Markup("<br>"))]
        self.recomputed_from = station.recomputed_from
        self.is_draft = study.is_draft
        self.status = study.status
        self.fingerprint = station.fingerprint
        self.version = VERSION
        self.subject = shortened(" · ".join(filter(None, (self.applicant, self.name))), 80)
        self.installation = station.installation
        self.location_label = _LOCATION.get(station.installation, "Area")
        marks = ("Draft" if self.is_draft else "", "Recomputation" if self.recomputed_from else "")
        self.heading = " · ".join(
            filter(None, (*marks, shortened(self.exhibit, 40), shortened(title, 60)))
        )

    @property
    def identity(self) -> list[tuple[str, str]]:
        rows = (
            ("Applicant", self.applicant),
            ("Station", self.name),
            ("Call sign", self.call_sign),
            ("File number", self.file_number),
            (self.location_label, self.location),
            ("Coordinates", self.latitude and f"{self.latitude}, {self.longitude} (WGS\u00a084)"),
            ("Altitude", self.altitude),
            ("Date", self.date),
        )
        return [(label, value) for label, value in rows if value]


def exhibit_context(study: Study, *, sets_existing_apart: bool = True) -> dict[str, object]:
    """`sets_existing_apart` is false for a template that prints no table of existing antennas."""
    has_existing = len(study.proposed) < len(study.antennas)
    in_columns = len(with_apertures(study)) >= FROM_ANTENNAS
    in_columns &= sets_existing_apart or not has_existing
    everyone = _antenna_views(study, in_columns=in_columns)
    antennas = [each for each in everyone if not (each.is_existing and sets_existing_apart)]
    existing = [each for each in everyone if each.is_existing and sets_existing_apart]
    apertures = [each for each in antennas if isinstance(each, ApertureView)]
    all_apertures = [each for each in everyone if isinstance(each, ApertureView)]
    limits: dict[tuple[str, str], list[str]] = {}
    for band in (band for antenna in everyone for band in antenna.bands):
        limits.setdefault((band.limit.public, band.limit.occupational), []).append(band.frequency)
    combined = study.combined and BeamsView(study.combined)
    plan = PlanView(study) if study.station.has_plan else None
    places, conclusion = [PlaceView(place, study) for place in study.places], Conclusion(study)
    # Any other keep-out has a formula of its own.
    searched: list[tuple[str, BeamsView]] = [
        (f"Keep-out of {each.name}" if len(everyone) > 1 else "Keep-out", each)
        for each in all_apertures
        if not each.keep_out_is_clearance
    ]
    searched += [("Keep-out with all on one spot", combined)] if combined else []
    has_sum = combined and not combined.safe_distance.public.is_zero
    is_named = existing and len(antennas) == 1
    return {
        "doc": Document(study),
        "antennas": antennas,
        "apertures": apertures,
        "all_antennas": everyone,
        "existing": Existing(existing) if existing else None,
        "combined": combined,
        # Whose figures they are, in a table that leaves out the antennas that add to them.
        "alone": f"{antennas[0].name if is_named else 'one antenna'} alone",
        "summed_distance": SummedDistance(study, everyone) if has_sum else None,
        "site_keep_outs": [
            ByTier(distance(each.public), distance(each.occupational))
            for each in study.site_keep_outs_m or ()
        ],
        "side_by_side": SideBySide(study, apertures) if in_columns else None,
        "plan": plan,
        "installation": InstallationView(study) if study.station.is_terminal else None,
        "several": len(antennas) > 1,
        "is_long": len(antennas) > 1 or len(antennas[0].bands) > 2,
        "has_contents": len(antennas) > _WITHOUT_CONTENTS,
        # The appendix is of all the antennas.
        "for_appendix": {
            "antennas": everyone,
            "apertures": all_apertures,
            "several": bool(everyone[1:]),
        },
        "places": places,
        "points": PointsView(places, plan, searched),
        "conclusion": conclusion,
        "opening": Opening(
            study, next(each for each in everyone if not each.is_existing).flange_power
        ),
        "posted": Posted(study),
        "limits": [
            {"frequencies": list(dict.fromkeys(frequencies)), **dict(zip(TIERS, pair, strict=True))}
            for pair, frequencies in limits.items()
        ],
        "cautions": [
            each.for_exhibit for each in study.warnings if each.for_exhibit and not each.keeps_draft
        ],
        "comparison": [ComparisonRow(each) for each in audit(study)],
        "tiers": TIERS,
        "tier_name": names.TIER,
        "tier_in_words": names.TIER_IN_WORDS,
        "tier_in_full": names.TIER_IN_FULL,
        "averaging_minutes": AVERAGING_MINUTES,
        "cite": citations,
        "say": say,
        "catalog": catalog(),
    }


def _antenna_views(study: Study, *, in_columns: bool) -> list[AntennaView]:
    """Those that stand side by side share their symbols, and their columns settle their digits."""
    beside = with_apertures(study) if in_columns else []
    symbols = Symbols.of(*(uplink for i in beside for uplink in study.antennas[i].uplinks))
    views = []
    for index, (result, safeguard) in enumerate(zip_longest(study.antennas, study.safeguards)):
        views.append(view := antenna_view(result, index + 1, symbols if index in beside else None))
        if safeguard == "shutoff":
            view.rely_on_shutoff()
        if index not in beside and not view.is_existing:
            view.settle_spellings()
    return views


def _exhibit_label(station: Station) -> str:
    """`exhibit: A` means Exhibit A."""
    return f"Exhibit {station.exhibit}" if 0 < len(station.exhibit) <= 3 else station.exhibit


def paragraphs_of(text: str, line_end: str) -> list[str]:
    """Parted by blank lines where there are any, as after `|`; else by line ends, as after `>`."""
    parts = (part.strip() for part in text.split("\n\n" if "\n\n" in text else "\n"))
    return [line_end.join(part.split("\n")) for part in parts if part]


def _sexagesimal(degrees: float | None, sides: str) -> str:
    if degrees is None:
        return ""
    minutes, tenths = divmod(round(abs(degrees) * 36_000), 600)
    seconds = f"{tenths / 10:04.1f}".removesuffix(".0")
    return f"{minutes // 60}°{minutes % 60:02}′{seconds}″ {sides[degrees < 0]}"
