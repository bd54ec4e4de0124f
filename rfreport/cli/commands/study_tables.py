"""A study as tables in the terminal, with the very figures that its exhibit prints."""

from rfreport.cli.terminal import say, say_table
from rfreport.exhibit import names, numbers
from rfreport.exhibit.views.antennas.antenna import AntennaView
from rfreport.exhibit.views.antennas.kinds import antenna_view
from rfreport.exhibit.views.finding.conclusion import Conclusion
from rfreport.exhibit.views.site.beams import BeamsView
from rfreport.exhibit.views.site.place import PlaceView
from rfreport.exhibit.views.site.plan import FenceView
from rfreport.exhibit.wording.headroom import headroom
from rfreport.exposure.study import Study
from rfreport.physics.limits import TIERS

_TIER_HEADINGS = [f">{names.TIER[tier]}" for tier in TIERS]


def say_study(study: Study) -> None:
    station = study.station
    say(f"{station.id}: {', '.join(filter(None, (station.applicant, station.name)))}\n", bold=True)
    for number, result in enumerate(study.antennas, 1):
        _say_antenna(antenna_view(result, number))
        if station.is_terminal:
            height = numbers.distance_up(study.governing(result).least_mounting_height_m)
            say(f"Minimum mounting height: {height}\n")
    conclusion = Conclusion(study)
    if conclusion.combined:
        say(f"{conclusion.combined}\n")
    if study.combined:
        together = BeamsView(study.combined)
        say_table(
            ("All together", *_TIER_HEADINGS),
            [
                ("Safe distance, worst case", *(together.safe_distance[t].text for t in TIERS)),
                ("Keep-out, all on one spot", *(together.keep_out[t].text for t in TIERS)),
            ],
        )
    if at_site := study.site_keep_outs_m:
        say_table(
            ("Site keep-out", *_TIER_HEADINGS),
            [
                (antenna.name, *(numbers.distance_up(meters[tier]) for tier in TIERS))
                for antenna, meters in zip(study.antennas, at_site, strict=True)
            ],
        )
    places = [PlaceView(place, study) for place in study.places]
    if places:
        say_table(
            ("Occupied area", "Limit", ">mW/cm²", ">% of limit", "Assessment", "Rule"),
            [(p.name, p.access, p.level, p.percent, p.verdict, p.sources[0].rule) for p in places],
        )
    if study.fence:
        fence = FenceView(study)
        say(" ".join((fence.finding, *fence.cures)) + "\n", alarm=fence.exceeds)
    say(f"Status: {names.STATUS[study.status]}", alarm=study.is_draft, bold=True)
    say(conclusion.measures)
    for place in places:
        if place.exceeds:
            say(" ".join((place.excess, *place.cures)))
    if sentences := headroom(study):
        say(" ".join(("Headroom:", *sentences)))
    say()


def _say_antenna(antenna: AntennaView) -> None:
    each = f", each of {antenna.quantity:,}" if antenna.quantity > 1 else ""
    each += ", existing" * antenna.is_existing
    say(f"{antenna.name}{each}: {antenna.description}, {antenna.frequencies}", bold=True)
    say(f"Power at the flange {antenna.flange_power}, EIRP {antenna.eirp}\n")
    limits = [f" ({antenna.limit[tier]})" if antenna.limit else "" for tier in TIERS]
    say_table(
        (
            "Region",
            ">mW/cm²",
            *(names.TIER[t] + limit for t, limit in zip(TIERS, limits, strict=True)),
            ">Category",
        ),
        [
            (
                f"{region.name.removesuffix(' region')}, {region.where}"
                if region.where_in_feet
                else region.name,
                region.level if region.known else "unknown",
                *(region.tiers[tier].verdict for tier in TIERS),
                str(region.category),
            )
            for region in antenna.regions.values()
        ],
    )
    rows = [
        (
            "Safe distance on the axis" if antenna.has_aperture else "Safe distance",
            *(antenna.safe_distance[tier].text for tier in TIERS),
        ),
        (
            f"Keep-out at {antenna.min_elevation}" if antenna.has_aperture else "Keep-out",
            *(antenna.keep_out[tier].text for tier in TIERS),
        ),
    ]
    for band in antenna.bands:
        label = "Highest power for the beam" if antenna.has_aperture else "Highest power"
        label = "Highest EIRP" if antenna.power_name == "EIRP" else label
        label = f"{label}, {band.frequency}" if antenna.several_bands else label
        rows.append((label, *(f"{band.highest_power[tier]} W" for tier in TIERS)))
    say_table(("", *_TIER_HEADINGS), rows)
    if antenna.look_angles:
        say_table(
            ("Satellite", ">Azimuth", ">Elevation"),
            [(row.satellite, row.azimuth, row.elevation) for row in antenna.look_angles],
        )
