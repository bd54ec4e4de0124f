# The filing prints neither a frequency nor an efficiency. 14.25 GHz is inferred from its distances,
# and 60 % from the constant 9.6 (16 × 0.6) in its near-field formula.
applicant: KPHO-TV
style: summary
recomputed_from: KPHO-TV's radiation hazard study in the FCC's public files
notes: >
  The filing states neither the frequency nor the aperture efficiency. The frequency used here is
  inferred from its distances, and the efficiency from the constant in its near-field formula.

antennas:
  - diameter: 2.4 m
    bands:
      - frequency: 14.25 GHz
        gain: 48.9 dBi
        efficiency: 60 %
        power: 100 W
        filed:
          wavelength: 0.021 m
          near_field_extent: 68.40 m
          far_field_start: 164.16 m
          near_field: 4.55 mW/cm2
          far_field: 1.93 mW/cm2
          near_field_off_axis: 0.046 mW/cm2
          behind: 0.017 mW/cm2

# It also relies on the feed's height above the ground, which is not an active access control.
mitigation:
  clear_beam_path:
    declared: true
    description: The site was chosen so that neither a structure nor the public is in the beam.
