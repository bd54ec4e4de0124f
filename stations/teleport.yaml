# A fictional teleport that applies to add one dish. Its four existing antennas count in every sum.
applicant: Example Teleport Inc.
name: High Plains Teleport
call_sign: E000001
exhibit: Exhibit B
date: 2026-12-20
contact: Network operations center, +1 307 555 0142
purpose: This application modifies the license of E000001 to add one Ku-band antenna.
prepared_by:
  name: Preparer's Name
  title: Director of RF Engineering
  company: Example Teleport Inc.

site:
  location: Laramie County, Wyoming
  latitude: 41 07 56 N
  longitude: 104 44 11 W
  altitude: 1810 m
  fence:              # its corners, in meters from those coordinates
    - {east: -62 m, north: 34 m}
    - {east: 58 m, north: 34 m}
    - {east: 72 m, north: -8 m}
    - {east: 72 m, north: -44 m}
    - {east: -62 m, north: -44 m}

antennas:
  - name: C-band 13 m
    existing: true    # on the air already, and no part of this application
    model: Example 13 m Cassegrain
    diameter: 13 m
    subreflector_diameter: 1.6 m
    center_height: 8 m
    east: -30 m
    north: 6 m
    satellites: [47.5 W, 101 W, 139 W]
    bands:
      - {frequency: 6.175 GHz, gain: 56.8 dBi, power: 3 kW, line_loss: 1.5 dB}

  - name: Dual-band 9 m
    existing: true
    model: Example 9 m Gregorian
    diameter: 9 m
    subreflector_diameter: 1.2 m
    center_height: 5.8 m
    east: 12 m
    north: 10 m
    min_elevation: 15 deg
    satellites: [72 W, 125 W]
    bands:            # on the air together, so their levels add
      - {frequency: 6.175 GHz, gain: 53.5 dBi, power: 700 W, line_loss: 1 dB}
      - {frequency: 14.25 GHz, gain: 60.3 dBi, power: 400 W, carriers: 2, line_loss: 2 dB}

  - name: Ku-band 3.8 m
    model: Example 3.8 m offset reflector
    diameter: 3.8 m
    feed_diameter: 14 cm
    center_height: 2.9 m
    east: 46 m
    north: 8 m
    azimuth: 130 to 230
    min_elevation: 20 deg
    bands:
      - {frequency: 14.0-14.5 GHz, gain: 53.2 dBi at 14.25 GHz, power: 125 W, line_loss: 0.6 dB}

  - name: Ka-band west
    existing: true
    model: Example 5.6 m Cassegrain in a radome
    diameter: 5.6 m
    subreflector_diameter: 70 cm
    center_height: 4.5 m
    east: 39 m
    north: -24 m
    satellites: [97 W]
    bands:
      - {frequency: 29.25 GHz, gain: 62.3 dBi, power: 250 W, line_loss: 1.8 dB, radome_loss: 0.7 dB}

  - name: Ka-band east
    existing: true
    model: Example 5.6 m Cassegrain in a radome
    diameter: 5.6 m
    subreflector_diameter: 70 cm
    center_height: 4.5 m
    east: 49 m
    north: -24 m
    satellites: [97 W]
    bands:
      - {frequency: 29.25 GHz, gain: 62.3 dBi, power: 250 W, line_loss: 1.8 dB, radome_loss: 0.7 dB}

places:
  - {name: Operations roof, east: -8 m, north: 27 m, floor: 5 m, access: occupational}
  - {name: County road, east: 10 m, north: -58 m, floor: 0 m, access: public}
  - {name: Visitor parking, east: 82 m, north: 22 m, floor: 0 m, access: public}

mitigation:
  signs: true
  access_control:
    declared: true
    description: The antenna field is enclosed by a fence whose gates are kept locked.
  training:
    declared: true
    description: All staff who enter the antenna field complete RF safety training each year.
  shutdown_for_service: true
  clear_beam_path:
    declared: true
    description: Each transmitter is muted unless its antenna is pointed at a satellite.
  other:
    - Trained staff escort all visitors, and keep them out of the zones on the site plan.
