"""The printed working for the distances that geometry alone gives: the clearance and the reach."""

from rfreport.exhibit import numbers
from rfreport.exhibit.working.band_steps import TYPED, Working
from rfreport.exhibit.working.steps import Step, Term
from rfreport.exposure.kinds.aperture import ARM_M, FEED_ARM_M, Aperture
from rfreport.physics import citations as cite


def _center(emitter: Aperture) -> Term:
    return Term("H", emitter.center_height_m, "height of the antenna’s center, m", TYPED)


def clearance_step(working: Working, emitter: Aperture) -> Step:
    elevation = emitter.min_elevation_deg
    value, formula = emitter.clearance_m(elevation), "D/sin(alpha)+(h-H)/tan(alpha)"
    return working.distance(
        f"Clearance at {numbers.angle(elevation)}",
        "x",
        formula if value else f"max(0,{formula})",
        value,
        cite.GEOMETRY,
        alpha=Term("α", elevation, "elevation of the beam", 4),
        h=Term("h", emitter.antenna.height_to_clear_m, "obstacle height, m", TYPED),
        H=_center(emitter),
    )


def reach_steps(working: Working, emitter: Aperture, keep_out_m: float) -> list[Step]:
    """Its radius; then, if it comes down to where people are, how far out it does."""
    antenna = emitter.antenna
    if not emitter.reach_m:
        return []
    radii = ["sqrt(D**2+B**2)/2"] if antenna.shape == "rectangle" else []
    if antenna.type == "reflector":
        radii.append(f"D/2+min(D/2,{FEED_ARM_M})")
    radius = f"max({','.join(radii)})" if len(radii) > 1 else next(iter(radii), "D/2")
    steps = [working.distance("Arm’s reach", "r", f"{radius}+{ARM_M}", emitter.reach_m, cite.OWN)]
    if keep_out_m:
        is_above = emitter.center_height_m > antenna.keep_out_height_m
        steps.append(
            working.distance(
                "Horizontal extent",
                "x",
                "sqrt(r**2-(H-h)**2)" if is_above else "r",
                keep_out_m,
                cite.GEOMETRY,
                r=Term("r", emitter.reach_m, "arm’s reach, m"),
                h=Term("h", antenna.keep_out_height_m, "top of a person, m", TYPED),
                H=_center(emitter),
            )
        )
    return steps
