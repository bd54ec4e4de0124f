"""A second, plain reading of docs/method.md, one point at a time. It shares no code with ours."""

import math


def on_axis(band, distance):
    if distance >= band["far_field_start_m"]:
        return band["density_mw_cm2"]["far_field"] * (band["far_field_start_m"] / distance) ** 2
    near = band["density_mw_cm2"]["near_field"]
    return near * band["near_field_extent_m"] / max(distance, band["near_field_extent_m"])


def envelope(mhz, angle):
    gains = [32 - 25 * math.log10(angle) if angle <= 48 else -10]
    gains += [8] * (7 < angle <= 9.2) + [0] * (mhz == 14_250 and angle > 19.1)
    if mhz == 29_500 and angle > 7:
        gains.append(10.9 if angle <= 9.2 else 35 - 25 * math.log10(angle) if angle <= 19.1 else 3)
    return max(gains)


def at_point(band, model, reach, angle):
    """`band` is an entry of the JSON results, and `model` its antenna."""
    longer, shorter = model.sides_m
    levels, start = band["density_mw_cm2"], band["far_field_start_m"]
    offset = reach if angle >= 90 else reach * math.sin(math.radians(angle))
    if reach < start and offset < longer:
        return on_axis(band, reach) if angle < 90 else levels["ground"]
    found = [levels["behind"] * (2 / reach) ** 2]
    inside = angle < max(1, 100 * band["wavelength_m"] / shorter)
    drop = 0 if inside else min(0, envelope(band["frequency_mhz"], angle) - band["gain_dbi"])
    sidelobe = levels["far_field"] * (start / reach) ** 2 * 10 ** (drop / 10)
    edge = levels["near_field"] * (longer / (2 * math.pi * offset)) ** 2 if offset else math.inf
    found.append(
        min(levels["near_field"] / 100, max(edge, sidelobe)) if reach < start else sidelobe
    )
    round_dish = model.type == "reflector" and model.width_m is None
    large = round_dish and shorter >= max(20 * band["wavelength_m"], longer * 2 / 3)
    if 0 < angle < 90 and not large:
        found.append(min(edge, on_axis(band, reach)))
    return max(found)


def at_place(band, model, distance, rise, elevation):
    angle = max(0, elevation - math.degrees(math.atan2(rise, distance)))
    return at_point(band, model, math.hypot(distance, rise), angle)


def over_body(level, bottom, top, steps=400):
    """The highest on a grid, and on a finer one round its best point."""
    step = (top - bottom) / steps
    best = max((bottom + step * index for index in range(steps + 1)), key=level)
    near = (best + step * index / 50 for index in range(-50, 51))
    return max(level(height) for height in near if bottom <= height <= top + 1e-12)


def reach_of(model, result, top):
    """Horizontally, up to a height. `result` is the antenna's entry of the JSON results."""
    close_in = (result["regions"].get(key) for key in ("feed", "surface"))
    if all(each["verdict"]["public"] == "complies" for each in close_in if each):
        return 0
    longer, shorter = model.sides_m
    radius = (
        math.hypot(longer, shorter) / 2 if model.type == "panel" else min(longer, longer / 2 + 1.5)
    )
    above = max(0, result["center_height_m"] - top)
    return math.sqrt(max(0, (radius + 0.85) ** 2 - above**2))
