# A fictional gateway for a constellation: forty dishes, each with one power that its bands share.
applicant: Example Constellation Inc.
name: Prairie gateway
exhibit: Exhibit E
date: 2026-12-21
contact: Network operations center, +1 701 555 0163
prepared_by:
  name: Preparer's Name
  title: Regulatory Engineer
  company: Example Constellation Inc.

site:
  location: Cass County, North Dakota
  latitude: 46.9310 N
  longitude: 97.2480 W
  altitude: 285 m
  fence:
    - {east: -45 m, north: 45 m}
    - {east: 45 m, north: 45 m}
    - {east: 45 m, north: -45 m}
    - {east: -45 m, north: -45 m}

antennas:
  - name: Gateway dish
    model: Example 1.85 m Cassegrain
    diameter: 1.85 m
    subreflector_diameter: 20 cm
    quantity: 40
    spread: 28 m             # all of them stand within this of the site's coordinates
    center_height: 1.7 m
    satellites: NGSO
    min_elevation: 25 deg
    flange_power: 80 W       # Form 312's one power, which the bands share
    bands:
      - {frequency: 27.5-29.1 GHz, gain: 52.6 dBi at 29 GHz}
      - {frequency: 81-86 GHz, gain: 60.9 dBi at 83.5 GHz}
      - {frequency: 102-109.5 GHz, gain: 62.8 dBi at 105 GHz}
    schedule_b:
      input_power: 80 W

places:
  - {name: County road, east: 0 m, north: -62 m, floor: 0 m}

mitigation:
  signs: true
  access_control:
    declared: true
    description: The compound is fenced, and its gate is kept locked.
  training: true
  shutdown_for_service:
    declared: true
    description: >
      Before anyone enters the antenna field, the dish to be serviced is turned off, as is every dish
      within the occupational keep-out distance of the work or of the path to it.
  clear_beam_path:
    declared: true
    description: Each dish stops transmitting below its minimum elevation.
