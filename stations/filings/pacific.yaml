# The filing gives its latitude and longitude as zeros, which are placeholders and are left out.
applicant: Pacific Television Center
date: 05-01-2014
style: margins
recomputed_from: Pacific Television Center's radiation analysis in the FCC's public files

site:
  location: Various

antennas:
  - diameter: 1.0 m
    bands:
      - frequency: 14.12 GHz
        wavelength: 0.0212 m
        gain: 41.5 dBi
        efficiency: 0.65
        power: 56.16 W   # at the flange
        line_loss: 0 dB
        filed:
          area: 0.7854 m2
          near_field_extent: 11.7925 m
          far_field_start: 30.6604 m
          surface: 14.3010 mW/cm2
          ground: 7.1505 mW/cm2
          near_field: 18.5913 mW/cm2
          far_field: 6.7153 mW/cm2

mitigation:
  signs:
    declared: true
    description: Each zone over a limit carries a warning sign while the station operates.
  shutdown_for_service:
    declared: true
    description: Servicing is done with the station off.
