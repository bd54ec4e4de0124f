"""Every authority that an exhibit or its advice cites."""

BULLETIN = "OET Bulletin 65, edition 97-01"
BULLETIN_IN_FULL = (
    "OET Bulletin 65, “Evaluating Compliance with FCC Guidelines for Human Exposure to "
    "Radiofrequency Electromagnetic Fields” (edition 97-01)"
)
LIMITS = "47 CFR 1.1310, Table 1"
MPE = "47 CFR 1.1310"
CONSUMERS = "47 CFR 1.1310(e)(3)"
OCCUPATIONAL = "47 CFR 1.1310(e)(2)"
STATEMENT = "47 CFR 1.1307(b)(1)"
CATEGORIES = "47 CFR 1.1307(b)(2)"
DUTY_CYCLE = "47 CFR 1.1307(b)(2)"
INHERENT_DUTY_CYCLE = "47 CFR 1.1307(b)(2) and 2.1091(d)(2)(ii)"
# For fixed sources only, which a terminal in motion is not.
SIGNS = "47 CFR 1.1307(b)(4)"
SHARED_RESPONSIBILITY = "47 CFR 1.1307(b)(5)"
SEVERAL_ANTENNAS = "47 CFR 25.115(p) and 1.1307(b)(5)"
ENVELOPE = "47 CFR 25.209(a)"
ENVELOPE_IN_BRIEF = ENVELOPE  # for copies of released templates
RECODIFICATION = "Order FCC 26-47 moves Part 25 to Part 100, where 25.209 becomes 100.278"
MIN_ELEVATION = "47 CFR 25.205 (100.271 under FCC 26-47)"
MITIGATION_PLAN = "47 CFR 25.271(g)"
IN_MOTION = "47 CFR 25.228(d)"
LEAST_DISTANCE = "47 CFR 1.1307(b)(3), 2.1091 and 2.1093"
LOCKOUT = "29 CFR 1910.147"
SCHEDULE_B = "Form 312, Schedule B"

SECTION_2 = OFF_AXIS_RULE = "OET 65, section 2"
GAIN_ENVELOPE = "OET 65 and 47 CFR 25.209(a)"
CUSTOM = "Customary estimate"
OWN = "This study’s assumption"
GEOMETRY = "Geometry"
DEFINITION = "Definition"


def equation(number: int, remark: str = "") -> str:
    return f"OET 65, eq. {number}" + (f", {remark}" if remark else "")


def any_antenna(reflection: float) -> str:
    """The bulletin's formula for any antenna, by its factor for a reflection."""
    return {1.0: equation(3), 4.0: equation(6)}.get(reflection, SECTION_2)
