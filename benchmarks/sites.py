"""Station files for sites of many antennas."""

import math
from pathlib import Path

# Diameter, center height, minimum elevation, and each band's frequency and power.
_KINDS = (
    (9, 5.8, 15, ((6.175, 700), (14.25, 400))),
    (3.8, 2.9, 20, ((14.25, 125),)),
    (5.6, 4.5, 12, ((29.25, 250),)),
)
_MEASURES = ("signs", "access_control", "training", "shutdown_for_service", "clear_beam_path")
_SPACING_M = 32


def site(antennas: int, *, in_plan: bool = False) -> str:
    """Every third antenna has two bands, so twelve have sixteen."""
    across = math.ceil(math.sqrt(antennas))
    lines = ["applicant: Example Teleport Inc.", "antennas:"]
    for number in range(antennas):
        size, center, elevation, bands = _KINDS[number % 3]
        lines += [f"  - name: Dish {number + 1}", f"    diameter: {size} m"]
        lines += [f"    subreflector_diameter: {size / 8} m", f"    center_height: {center} m"]
        lines += [f"    min_elevation: {elevation + number % 5}", "    bands:"]
        lines += [
            f"      - {{frequency: {ghz} GHz, efficiency: 0.65, power: {watts + number} W}}"
            for ghz, watts in bands
        ]
        if in_plan:
            row, column = divmod(number, across)
            lines += [f"    east: {column * _SPACING_M} m", f"    north: {row * _SPACING_M} m"]
            lines.append(f"    azimuth: {125 + 3 * (number % 7)} to {215 + 4 * (number % 5)}")
    lines += ["mitigation:", *(f"  {key}: true" for key in _MEASURES)]
    if in_plan:
        east, north = across * _SPACING_M, math.ceil(antennas / across) * _SPACING_M
        corners = ((-30, -35), (east, -35), (east, north - 10), (-30, north - 10))
        lines += ["site:", "  latitude: 41 N", "  longitude: 104 W", "  fence:"]
        lines += [f"    - {{east: {x} m, north: {y} m}}" for x, y in corners]
    return "\n".join(lines) + "\n"


def outlines(count: int, east_m: float, north_m: float) -> str:
    """Buildings of 20 by 14 m and of three heights, in a row that runs east from a point."""
    lines = []
    for number in range(count):
        west = east_m + 26 * number
        corners = ((west, 0), (west + 20, 3), (west + 20, -11), (west, -14))
        listed = ", ".join(f"{{east: {x} m, north: {north_m + y} m}}" for x, y in corners)
        lines += [f"  - {{floor: 0 m, height: {4 + 2 * (number % 3)} m, outline: [{listed}]}}"]
    return "\n".join(lines) + "\n"


def teleport_with_outlines() -> str:
    text = (Path(__file__).resolve().parents[1] / "stations" / "teleport.yaml").read_text("utf-8")
    return text.replace("places:\n", f"places:\n{outlines(3, -50, -70)}")


def gateway(dishes: int) -> str:
    """The example, whose dishes have three bands and a fence."""
    example = Path(__file__).resolve().parents[1] / "stations" / "gateway.yaml"
    text = example.read_text(encoding="utf-8").replace("quantity: 40", f"quantity: {dishes}")
    return text if dishes > 1 else text.replace("spread: 28 m", "spread: 0 m")
