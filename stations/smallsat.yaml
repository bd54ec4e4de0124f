# A fictional smallsat station: a UHF Yagi for commands and an S-band dish, on a laboratory's roof.
applicant: Example University
name: Smallsat ground station
exhibit: Exhibit D
date: 2026-12-21
contact: Space systems laboratory, +1 406 555 0119
purpose: >
  This application is for a new earth station that will command the university’s satellite in low
  Earth orbit.

site:
  location: Bozeman, Montana
  latitude: 45.6668 N
  longitude: 111.0460 W

antennas:
  - name: UHF Yagi
    model: Example crossed Yagi
    type: yagi
    length: 3 m
    roof_height: 12 m
    center_height: 16 m        # from the ground
    east: -6 m
    satellites: NGSO
    min_elevation: 5 deg
    bands:
      - {frequency: 449.75-450.25 MHz, gain: 16 dBi, power: 25 W, line_loss: 1 dB}

  - name: S-band dish
    model: Example 3 m prime-focus reflector
    diameter: 3 m
    feed_diameter: 15 cm
    roof_height: 12 m
    center_height: 14.5 m
    east: 6 m
    satellites: NGSO
    min_elevation: 10 deg
    bands:
      - {frequency: 2025-2110 MHz, gain: 33.9 dBi at 2070 MHz, power: 40 W, line_loss: 1.2 dB}

places:
  - {name: Roof hatch, east: 0 m, north: -9 m, floor: 12 m, access: occupational}
  - {name: Courtyard, east: -8 m, north: 16 m, floor: 0 m}
  - {name: Library windows, east: 34 m, north: -14 m, floor: 0 m, height: 18 m}

mitigation:
  signs: true
  access_control:
    declared: true
    description: The roof hatch is kept locked, and only trained personnel have a key.
  training: true
  shutdown_for_service: true
  clear_beam_path:
    declared: true
    description: The tracking software inhibits each transmitter below its minimum elevation.

sections:
  - heading: Site description
    after: summary
    text: |
      Both antennas stand on the laboratory’s roof, {roof_height} above the ground. The roof is a
      concrete slab on a continuous steel deck, which attenuates far more than the study assumes. The
      only way onto it is a **locked hatch**.

      The nearest windows at that height are the library’s, where exposure is
      {area_percent:Library windows} of the general population limit.
    pictures:
      - {file: pictures/smallsat-roof.png, caption: "The laboratory’s roof, from the south."}

wording:   # rfreport wording lists each sentence by its name
  measures.opening: The university will take the following measures.
