# A fictional flat-panel terminal on a roof, with a radome and a duty cycle.
applicant: Example Field Services LLC
name: Rooftop terminal
exhibit: Exhibit C
date: 2026-12-20
contact: Facilities desk, +1 303 555 0177
notes: The terminal's TDMA modem limits transmission to 30% of each frame.

site:
  location: Denver, Colorado
  latitude: 39.7392 N
  longitude: 104.9903 W

antennas:
  - name: Roof panel
    model: Example Ku-band flat panel
    type: panel
    width: 82 cm
    height: 54 cm
    roof_height: 9.5 m
    center_height: 10.5 m      # like every height, from the ground
    min_elevation: 25 deg
    satellites: [101 W, 123 W]
    bands:
      - frequency: 14.25 GHz
        gain: 38.5 dBi
        power: 25 W
        line_loss: 0.5 dB
        radome_loss: 0.4 dB
        duty_cycle: 30%

places:
  - {name: Air handler, distance: 6 m, floor: 9.5 m, access: occupational}
  - {name: Neighbor's balcony, distance: 24 m, floor: 0 m, height: 14 m, access: public}
  - {name: Street, distance: 12 m, floor: 0 m, access: public}

mitigation:
  signs: true
  access_control:
    declared: true
    description: The roof hatch is kept locked.
  training: true
  shutdown_for_service: true
  clear_beam_path: true
