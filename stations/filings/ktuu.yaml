applicant: KTUU-TV
name: Mobile satellite earth station
style: worksheet
recomputed_from: KTUU-TV's radiation hazard study in the FCC's public files
notes: >
  The filing holds the public 79.3 m away at 1° elevation, and gives 1.995 m at 10°. Its distances
  come from the far-field sidelobe formula at points short of the far field, where that formula does
  not hold. They are neither safe distances nor keep-outs, so the comparison below leaves them out.

  Its cover page offers the 1.995 m, which it calculated for the occupational limit, as meeting the
  public limit.

  The two carriers stand for its two 250 W amplifiers.

site:
  location: Alaska

antennas:
  - diameter: 2.4 m
    center_height: 3.96 m
    min_elevation: 1 deg
    elevations: [1, 5, 10]
    bands:
      - frequency: 14.50 GHz
        gain: 49.0 dBi
        power: 250 W
        carriers: 2
        filed:
          feed_power: 500 W
          efficiency: 0.597
          near_field_extent: 69.648 m
          far_field_start: 167.156 m
          surface: 44.21 mW/cm2
          near_field: 26.406 mW/cm2

mitigation:
  access_control:
    declared: true
    description: Barricades and markers hold the public back from the antenna.
  clear_beam_path:
    declared: true
    description: The truck is parked with the near field turned away from people, where practical.
