"""Mistakes that filings make, each with the figures that it gives from a band's own inputs."""

import math
from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from typing import TypeVar

from rfreport.exposure.emitter import Emitter
from rfreport.exposure.kinds.aperture import BEHIND_DISTANCE_M, Aperture, ApertureUplink
from rfreport.exposure.points.group import Group
from rfreport.exposure.uplink import REGIONS
from rfreport.physics.bulletin import GROUND_REFLECTION, OFF_AXIS_FACTOR, far_field_distance_m
from rfreport.physics.decibels import ratio
from rfreport.physics.limits import TIERS
from rfreport.station.model import Antenna, Band

E = TypeVar("E", bound=Emitter)
Figures = dict[str, float]
IN_DECIBELS = ("gain", "eirp")


def alone(emitter: E, band: Band, **changes: float) -> E:
    """The antenna with only this band, altered by `changes`."""
    bands = (band.model_copy(update=changes),)
    antenna = emitter.antenna.model_copy(update={"bands": bands})
    return replace(emitter, antenna=antenna, is_as_filed=True)


def figures(emitter: Emitter) -> Figures:
    (uplink,), group = emitter.uplinks, Group([emitter])
    return {
        **(_of_an_aperture(emitter) if isinstance(emitter, Aperture) else {}),
        "wavelength": uplink.wavelength_m,
        **({"feed_power": uplink.feed_power_w, "gain": uplink.gain_dbi} if uplink.has_gain else {}),
        "eirp": uplink.eirp_dbw,
        **{key: level for key, level in uplink.density_mw_cm2.items() if level is not None},
        **{f"safe_distance_{tier}": group.safe_distance_m(tier) for tier in TIERS},
        **{f"keep_out_{tier}": group.keep_out_m(tier) for tier in TIERS},
    }


def _of_an_aperture(emitter: Aperture) -> Figures:
    (uplink,) = emitter.uplinks
    return {
        "area": uplink.antenna.area_m2,
        "efficiency": uplink.efficiency,
        "near_field_extent": uplink.near_field_extent_m,
        "far_field_start": uplink.far_field_start_m,
    }


def _scaled(right: Figures, factor: float, *keys: str) -> Figures:
    """The named regions' power densities, or all of them, multiplied by a factor."""
    return {key: right[key] * factor for key in keys or REGIONS if key in right}


def mistakes(emitter: Emitter, right: Figures) -> Iterator[tuple[str, Figures]]:
    if isinstance(emitter, Aperture):
        yield from _with_an_aperture(emitter, right)
    else:
        yield from _with_no_aperture(emitter)
    yield from _with_any_antenna(emitter, right)


def _with_an_aperture(emitter: Aperture, right: Figures) -> Iterator[tuple[str, Figures]]:
    (uplink,), scaled = emitter.uplinks, partial(_scaled, right)
    band, levels = uplink.band, scaled(1)
    yield "2P/A in place of 4P/A", scaled(1 / 2, "feed", "surface")
    yield "P/A in place of 4P/A", scaled(1 / 4, "feed", "surface")
    yield "P/A over 100, as if 20 dB off the axis", scaled(1 / OFF_AXIS_FACTOR, "ground")
    yield "the efficiency left out", scaled(1 / uplink.efficiency, "near_field", "transition")
    # At Ku band a rear level ten times low has the cause that follows.
    yield "a decimal point ten times too low", scaled(0.1, *(levels.keys() - {"behind"}))
    yield "the dish taken as a point", {"behind": uplink.rear_estimate_mw_cm2}
    yield from _by_the_far_field_formula(uplink, right)
    yield "−10 dBi behind the dish", {"behind": uplink.far_field_mw_cm2(-10, BEHIND_DISTANCE_M)}
    far_off = {"far_field_off_axis": levels["far_field"] / OFF_AXIS_FACTOR}
    yield "the on-axis level over 100, though the 20 dB rule ends at the far field", far_off
    if not uplink.is_large_dish:
        near_off = {"near_field_off_axis": levels["near_field"] / OFF_AXIS_FACTOR}
        yield "the 20 dB rule, which fits only a large dish", near_off

    for name, factor in (("η", uplink.efficiency), ("2", 2)):
        start = factor * uplink.size_m**2 / uplink.wavelength_m
        moved = scaled((uplink.far_field_start_m / start) ** 2, "far_field", "far_field_off_axis")
        yield f"far field begun at {name}D²/λ", {"far_field_start": start, **moved}

    for factor in (10, 0.1):
        mistuned = alone(emitter, band, wavelength_m=uplink.wavelength_m * factor)
        wrong = figures(mistuned)
        if mistuned.uplinks[0].is_large_dish != uplink.is_large_dish:
            del wrong["near_field_off_axis"]  # it would differ only through this project's rule
        yield "wavelength out by a factor of ten", wrong
    roundings = {
        f"λ rounded to {rounded * 100:g} cm": figures(alone(emitter, band, wavelength_m=rounded))
        for rounded in dict.fromkeys(float(f"{uplink.wavelength_m:.{n}g}") for n in (1, 2))
    }
    yield from roundings.items()

    if uplink.antenna.shape == "rectangle":
        diagonal = "the diagonal taken as D"
        yield diagonal, _on_the_diagonal(uplink.antenna, right)
        for cause, rounded in roundings.items():
            yield f"{diagonal}, and {cause}", _on_the_diagonal(uplink.antenna, rounded)
        start = 2 * math.hypot(*uplink.antenna.sides_m) ** 2 / uplink.wavelength_m
        yield f"{diagonal}, and far field begun at 2D²/λ", {"far_field_start": start}


def _by_the_far_field_formula(
    uplink: ApertureUplink, right: Figures
) -> Iterator[tuple[str, Figures]]:
    """Safe distances that are solved from equation 18 alone, with and without a reflection."""
    solved = {
        f"safe_distance_{tier}": far_field_distance_m(
            uplink.radiated_power_w, uplink.gain, uplink.limit_mw_cm2[tier]
        )
        for tier in TIERS
    }
    yield "the far-field formula used short of the far field", solved
    reflected = {key: meters * math.sqrt(GROUND_REFLECTION) for key, meters in solved.items()}
    yield (
        f"a reflection factor of {GROUND_REFLECTION}",
        reflected | _scaled(right, GROUND_REFLECTION),
    )


def _on_the_diagonal(antenna: Antenna, right: Figures) -> Figures:
    """The figures that follow from D, for a rectangle that is taken as the circle around it."""
    diagonal = math.hypot(*antenna.sides_m)
    farther = (diagonal / antenna.sides_m[0]) ** 2
    larger = math.pi * diagonal**2 / 4 / antenna.area_m2
    return {
        **_scaled(right, farther, "near_field_extent", "far_field_start"),
        **_scaled(right, 1 / farther**2, "far_field", "far_field_off_axis"),
        **_scaled(right, larger, "area"),
        **_scaled(right, 1 / larger, "surface", "ground", "near_field", "transition"),
    }


def _with_no_aperture(emitter: Emitter) -> Iterator[tuple[str, Figures]]:
    antenna, (band,) = emitter.antenna, emitter.antenna.bands

    def if_it_had(**changes: float | None) -> Figures:
        return figures(replace(emitter, antenna=antenna.model_copy(update=changes)))

    causes = {1.0: "no reflection", 2.56: "a reflection of 2.56", 4.0: "a full reflection, 4"}
    for factor, cause in causes.items():
        yield cause, if_it_had(ground_reflection=factor)
        if antenna.extent_m:
            no_length = dict.fromkeys(("length_m", "diameter_m", "center_height_m", "top_height_m"))
            cause = "" if factor == antenna.ground_reflection else f"{cause}, and "
            yield f"{cause}the length left out", if_it_had(ground_reflection=factor, **no_length)
    yield "ERP in place of EIRP", figures(alone(emitter, band, duty_cycle=band.duty_cycle / 1.64))


def _with_any_antenna(emitter: Emitter, right: Figures) -> Iterator[tuple[str, Figures]]:
    band, scaled = emitter.uplinks[0].band, partial(_scaled, right)
    stronger = figures(alone(emitter, band, duty_cycle=band.duty_cycle * 10))
    distances = {f"safe_distance_{tier}": stronger[f"safe_distance_{tier}"] for tier in TIERS}
    yield "W/m² taken for mW/cm²", scaled(10) | distances
    if band.line_loss_db:
        yield "the line loss left out", scaled(ratio(band.line_loss_db))
    if band.carriers > 1:
        yield "one carrier in place of all", figures(alone(emitter, band, carriers=1))

    linear = {key: value for key, value in right.items() if key not in IN_DECIBELS}
    for factor in (math.pi, 1 / math.pi):
        yield "a stray π", {key: value * factor for key, value in linear.items()}
