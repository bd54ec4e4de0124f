# A fictional blanket license: one model of dish, at subscribers' homes.
applicant: Example Broadband LLC
name: Home terminals
exhibit: Exhibit F
date: 2026-12-21
contact: Customer care, +1 800 555 0188
installation: subscriber

site:
  location: The United States and its territories

antennas:
  - name: Home dish
    model: Example 0.98 m offset reflector
    diameter: 0.98 m
    feed_diameter: 5 cm
    quantity: 250,000
    min_elevation: 15 deg
    bands:
      - {frequency: 29.5-30 GHz, efficiency: 65 %, power: 1 W}

mitigation:
  signs:
    declared: true
    description: The label is fixed to the reflector's back and to the feed arm.
  qualified_installer: true
  shutdown_for_service: true
  automatic_shutoff:
    declared: true
    description: >
      Transmission stops within a second when the receive signal is lost, as it is when a hand or
      an object comes between the feed and the reflector. Exposure that brief is well within the
      limit when it is averaged over 30 minutes.
