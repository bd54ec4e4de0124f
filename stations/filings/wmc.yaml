# The filing recommends training, shutdown procedures and a fence, but does not say that any of them
# is in place. So no measure is declared here.
applicant: WMC-TV
style: bulletin
recomputed_from: WMC-TV's radiation hazard study in the FCC's public files

site:
  location: Memphis, Tennessee

antennas:
  - model: AVL1.2MUSA
    diameter: 1.2 m
    # Its clearance formula puts the center at D/2 + 1 m, which is the default.
    clearance_height: 3 m
    elevations: [5, 10, 15, 20, 25, 30, 45]
    identical_adjacent: 0
    bands:
      - frequency: 14250 MHz
        gain: 43.5 dBi
        efficiency: 70 %
        power: 50 W
        carriers: 1
        line_loss: 0.5 dB
        filed:
          area: 1.1 m2
          wavelength: 0.0211 m
          feed_power: 45 W
          near_field_extent: 17 m
          far_field_start: 41 m
          surface: 15.76 mW/cm2
          near_field: 0 mW/cm2
          far_field: 0 mW/cm2
          safe_distance_public: 0 m
          safe_distance_occupational: 0 m
          clearances:
            - {elevation: 5, distance: 29.8 m}
            - {elevation: 10, distance: 14.9 m}
            - {elevation: 15, distance: 9.9 m}
            - {elevation: 20, distance: 7.4 m}
            - {elevation: 25, distance: 5.8 m}
            - {elevation: 30, distance: 4.8 m}
            - {elevation: 45, distance: 3.1 m}
          # Its two off-axis levels, also printed as 0, are left out. One is taken at 1°, inside the
          # main lobe; and a bare 0 is too coarse to be held against a level near 0.1 mW/cm².
