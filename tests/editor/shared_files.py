"""Station files that share values in each way that YAML allows."""

from rfreport.editor.showing.drafts import draft_of
from rfreport.editor.showing.form import rows_in

BANDS = """\
applicant: Example LLC
antennas:
  - diameter: 2.4 m
    bands: &b   # for all three
      - frequency: 14.25 GHz
        gain: 49.4 dBi
        power: 100 W
  - diameter: 2.4 m
    bands: *b   # the spare
  - diameter: 2.4 m
    bands: *b
"""
POWERS = """\
applicant: Example LLC
antennas:
  - diameter: 2.4 m
    bands:
      - frequency: 14.25 GHz
        gain: 49.4 dBi
        power: &p 100 W   # rated
  - diameter: 2.4 m
    bands:
      - frequency: 14.25 GHz
        power: *p
        gain: 49.4 dBi
"""
MERGES = """\
applicant: &who Example LLC   # licensee
prepared_by: {company: *who, name: A}
antennas:
- &dish
  diameter: &d 2.4 m
  elevations: &e [10, 20]   # tabled
  bands:
  - &ku {frequency: 14.25 GHz, gain: 49.4 dBi, power: &p 100 W}
  - {<<: *ku, frequency: 14 GHz}
- <<: *dish   # its twin
  name: Two
- *dish
- diameter: *d
  elevations: *e
  bands: [*ku, {frequency: 14 GHz, gain: 49, power: *p}]
mitigation:
  signs: &sign   # posted
    declared: true
    description: Posted.
  training: *sign
  other: &more   # also
    - Cones
    - Tape
notes: *more
"""
LONE = """\
applicant: Example LLC
antennas:
  - diameter: 2.4 m
    bands: &one   # no list
      frequency: 14.25 GHz   # transmit
      gain: &g 49.4 dBi
      power: 100 W
  - diameter: 2.4 m
    bands: [*one, {frequency: 14 GHz, gain: *g, power: 5 W}]
  - diameter: 2.4 m
    bands: *one
"""
FILES = (BANDS, POWERS, MERGES, LONE)
# Clearing the first list would take away an anchor that is still in use.
REFUSING = POWERS.replace("    bands:", "    elevations: [&low 10, 20]\n    bands:", 1) + (
    "    min_elevation: *low\n"
)
TYPED = {
    "applicant": ("", "B & C", "*Star"),
    "company": ("", "Other Inc."),
    "diameter": ("", "2.5 m", "2.4 m"),
    "gain": ("", "49 dBi", "48.5 dBi"),
    "power": ("", "100 W", "400 W", "1,250 W"),
    "line_loss": ("", "1 dB"),
    "elevations": ("", "15", "5, 25, 45"),
    "other": ("", "Rope", "Cones\nFlags\nRope"),
    "signs": ("", "On the gate."),
    "training": ("", "Yearly."),
}


def values_in(text):
    """What each box of the form holds, by its id."""
    rows = [row for row in rows_in(draft_of("s.yaml", text).form) if not row.field.inner]
    ticks = {f"{row.path}.declared": row.is_declared for row in rows if row.field.kind == "measure"}
    return {row.path: row.is_declared if row.field.is_tick else row.value for row in rows} | ticks


def random_entry(rng, paths):
    path = rng.choice([each for each in paths if each.rpartition(".")[2] in TYPED])
    return path, rng.choice(TYPED[path.rpartition(".")[2]])
