applicant: KTVX(TV)
exhibit: Exhibit A
style: table
recomputed_from: KTVX's radiation hazard analysis in the FCC's public files
notes: >
  The filing puts the antenna on a truck's roof, at least 10 ft above the ground, and gives no other
  height. 10 ft is used for the antenna's center, which is in fact higher, so the keep-out errs long.

site:
  location: Salt Lake City, Utah

antennas:
  - diameter: 2.4 m
    subreflector_diameter: 20.25 in
    center_height: 10 ft
    bands:
      - frequency: 14.250 GHz
        wavelength: 0.0211 m
        gain: 49.4 dBi
        efficiency: 0.679
        power: 650 W
        line_loss: 1.1 dB
        filed:
          area: 4.523893 m2
          feed_power: 504.561 W
          near_field_extent: 68.246 m
          far_field_start: 163.791 m
          feed: 485.664 mW/cm2
          surface: 22.306 mW/cm2
          ground: 11.153 mW/cm2
          near_field: 30.292 mW/cm2
          transition: 30.292 mW/cm2
          far_field: 13.035 mW/cm2

mitigation:
  signs:
    declared: true
    description: >
      The truck and the antenna carry signs that warn people away from the reflector and its front.
  access_control:
    declared: true
    description: >
      A stowed ladder is the one way onto the roof, and is put up only with the transmitter off.
  training:
    declared: true
    description: Operators are trained to keep the antenna's path clear.
  shutdown_for_service:
    declared: true
    description: For work in a hazardous area, the transmitter is switched off and tagged.
  clear_beam_path:
    declared: true
    description: Operators keep the path clear for as long as the station transmits.
