# Every key of format 1. Each later release must read this file as it stands.
format: 1
id: every-key
applicant: Example Broadcasting LLC
name: News truck 2
call_sign: E000000
file_number: SES-LIC-00000000-00000
exhibit: Exhibit A
date: 2026-12-20
style: bulletin
contact: Master control, +1 555 0100
recomputed_from: An earlier study
prepared_by: {name: Preparer's Name, title: Engineer, company: Example LLC}
notes: |
  One paragraph.

  Another.
site: {location: Salt Lake City, latitude: 40 45 39 N, longitude: 111 53 28 W, altitude: 1300 m}
antennas:
  - name: Roof dish
    model: Maker and model
    type: reflector
    diameter: 2.4 m
    subreflector_diameter: 20.25 in
    center_height: 3.96 m
    clearance_height: 2 m
    min_elevation: 10 deg
    satellites: [101 W, 87 W]
    elevations: [5, 10]
    identical_adjacent: 0
    simultaneous: true
    bands:
      - frequency: 14.25 GHz
        wavelength: 0.0211 m
        gain: 49.4 dBi
        efficiency: 67.9 %
        power: 650 W
        carriers: 1
        line_loss: 1.1 dB
        radome_loss: 0 dB
        duty_cycle: 100 %
        filed:
          area: 4.524 m2
          wavelength: 0.0211 m
          feed_power: 504.561 W
          gain: 49.4 dBi
          efficiency: 0.679
          eirp: 76.43 dBW
          near_field_extent: 68.246 m
          far_field_start: 163.79 m
          feed: 971.33 mW/cm2
          surface: 44.613 mW/cm2
          ground: 11.153 mW/cm2
          near_field: 30.292 mW/cm2
          transition: 302.92 W/m2
          far_field: 13.035 mW/cm2
          near_field_off_axis: 0.303 mW/cm2
          far_field_off_axis: 0.237 mW/cm2
          behind: 1.004 mW/cm2
          safe_distance_public: 590 m
          safe_distance_occupational: 264.5 m
          keep_out_public: 2.71 m
          keep_out_occupational: 2.71 m
          clearances: [{elevation: 10, distance: 2.71 m}]
  - name: Oval
    major_axis: 98 cm
    minor_axis: 56 cm
    feed_diameter: 6 cm
    bands: [{frequency: 14.25 GHz, efficiency: 0.65, power: 2 W}]
  - name: Panel
    type: panel
    width: 82 cm
    height: 54 cm
    bands: [{frequency: 14.25 GHz, gain: 38.5, power: 2 W}]
places:
  - {name: Sidewalk, antenna: Roof dish, distance: 15 m, height: 2 m, access: public}
mitigation:
  signs: true
  access_control: The ladder is kept locked.
  training: true
  shutdown_for_service: true
  clear_beam_path: true
  other: [A further measure.]
