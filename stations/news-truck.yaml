# A fictional Ku-band news truck. docs/station-file.md explains every key.
applicant: Example Broadcasting LLC
name: News truck 2
call_sign: E000000
file_number: SES-LIC-00000000-00000
exhibit: Exhibit A
date: 2026-12-20
contact: Master control, +1 801 555 0100
installation: transportable
prepared_by:
  name: Preparer's Name
  title: Chief Engineer
  company: Example Broadcasting LLC

site:   # where it is based
  location: Salt Lake City, Utah
  latitude: 40 45 39 N
  longitude: 111 53 28 W
  altitude: 1300 m

antennas:
  - name: Roof dish
    model: Example 2.4 m dual-offset reflector
    diameter: 2.4 m
    subreflector_diameter: 20.25 in
    center_height: 3.96 m
    clearance_height: 2 m
    min_elevation: 10 deg
    satellites: [87 W, 101 W, 125 W]
    bands:
      - frequency: 14.25 GHz
        gain: 49.4 dBi
        power: 650 W
        carriers: 1
        line_loss: 1.1 dB
    schedule_b:   # what the application says; rfreport schedule-b checks it
      input_power: 504.6 W
      total_eirp: 76.43 dBW
      emissions:
        - {designator: 36M0G7W, eirp: 74.9 dBW, eirp_density: 35.4 dBW/4kHz}
        - {designator: 9M00G7W, eirp: 68.9 dBW, eirp_density: 35.4 dBW/4kHz}

places:
  - name: Sidewalk
    distance: 15 m
    floor: 0 m
    access: public
  - name: Camera platform
    distance: 22 m
    floor: 2 m
    access: occupational

mitigation:
  signs:
    declared: true
    description: Signs are fixed to the antenna, to the foot of the ladder and to each barricade.
  access_control:
    declared: true
    description: >
      The roof is reached only by a ladder that is kept locked. Before transmitting, the operator
      sets barricades at the public keep-out distance, and works from beyond them.
  training: true
  shutdown_for_service:
    declared: true
    description: The amplifier is switched off and locked out before anyone goes on the roof.
  clear_beam_path:
    declared: true
    description: >
      At each location the operator confirms that no building or raised area lies within a diameter
      of the beam.
