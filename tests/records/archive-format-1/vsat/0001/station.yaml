format: 1
applicant: Example Stores Inc.
call_sign: E000002
style: table
antennas:
  - diameter: 1.2 m
    feed_diameter: 7 cm
    bands:
      - frequency: 14.25 GHz
        gain: 43 dBi
        power: 4 W
places:
  - {name: Parking lot, distance: 30 m}
mitigation: {signs: true, access_control: true, training: true, shutdown_for_service: true, clear_beam_path: true}
