# Every sentence and heading of the exhibit, in our words. The program chooses among them by name.
# To change one, leave this file alone and see docs/your-own-words.md.
#
#   may         strike: a user may reword it or strike it. reword: it must say something, and keep
#               its placeholders. keep: it cannot be changed.
#   on_a_draft  What may be done to it on a draft, where that is less.
#   text        A name in braces is a placeholder for a figure, a noun phrase or a list.
#
# A released entry keeps its name and its placeholders. If its case or its placeholders must change,
# give the new sentence a new name, and leave the old one here with only "may: retired".

# Who applies, and for what.

subject.one_antenna:
  may: strike
  text: >-
    {applicant} submits this study for {station} with {an_antenna} that transmits {at_frequencies}
    with {up_to_power}.
subject.identical_antennas:
  may: strike
  text: >-
    {applicant} submits this study for {station} with {antennas}.
subject.several_antennas:
  may: strike
  text: >-
    {applicant} submits this study for {station} with {count} antennas, which transmit
    {at_frequencies}.
subject.one_proposed:
  may: strike
  text: >-
    {applicant} submits this study for one proposed antenna, {antenna}, which will transmit
    {at_frequencies} with {up_to_power}.
subject.several_proposed:
  may: strike
  text: >-
    {applicant} submits this study for {count} proposed antennas ({antennas}), which will transmit
    {at_frequencies}.
subject.terminals:
  may: strike
  text: >-
    {applicant} submits this study for {terminals}.
subject.several_models:
  may: strike
  text: >-
    {applicant} submits this study for {count} models of {terminals}, which transmit
    {at_frequencies}.
subject.each_transmits:
  may: strike
  text: Each transmits {at_frequencies} with {up_to_power}.
subject.each_has_one_antenna:
  may: strike
  text: Each has {an_antenna} that transmits {at_frequencies} with {up_to_power}.
subject.each_has_several_antennas:
  may: strike
  text: Each has {count} antennas, which transmit {at_frequencies}.
subject.existing:
  may: reword
  text: The study includes {existing} that this application does not cover.
subject.adjacent:
  may: reword
  text: The results include {adjacent}.
subject.typical_location:
  may: strike
  text: The station operates at various locations, and the one shown is only typical.
subject.subtitle:
  may: strike
  text: Analysis of non-ionizing radiation for {applicant_and_station}

# The finding, and the statement of compliance.

finding.station:
  may: reword
  text: The station will comply with the MPE limits.
finding.station_with_measures:
  may: reword
  text: With the measures described below, the station will comply with the MPE limits.
finding.terminals:
  may: reword
  text: The terminals will comply with the MPE limits.
finding.terminals_with_measures:
  may: reword
  text: With the measures described below, the terminals will comply with the MPE limits.
statement.station:
  may: reword
  text: >-
    Pursuant to {rule}, the applicant states that the station will be in compliance with the MPE
    limits of {limits_rule}.
statement.station_with_measures:
  may: reword
  text: >-
    Pursuant to {rule}, the applicant states that with the measures described in this exhibit, the
    station will be in compliance with the MPE limits of {limits_rule}.
statement.terminals:
  may: reword
  text: >-
    Pursuant to {rule}, the applicant states that the terminals will be in compliance with the MPE
    limits of {limits_rule}.
statement.terminals_with_measures:
  may: reword
  text: >-
    Pursuant to {rule}, the applicant states that with the measures described in this exhibit, the
    terminals will be in compliance with the MPE limits of {limits_rule}.
statement.certification:
  may: reword
  text: >-
    I certify that I am technically qualified to perform this study, that I prepared or reviewed it,
    and that it is complete and accurate to the best of my knowledge.

# What marks a draft, and what is outstanding.

draft.headline:
  may: keep
  text: >-
    Draft: action is required before this study can be filed.
draft.subtitle:
  may: keep
  text: Draft Statement of Findings
draft.statement:
  may: keep
  text: >-
    This study is a draft. It reaches no finding until the following are resolved:
draft.not_to_be_signed:
  may: keep
  text: Not to be signed while this study is a draft.
draft.measures_missing:
  may: keep
  text: The applicant has not yet committed to {measures}.
draft.no_measures:
  may: keep
  text: No protective measure is specified.
draft.more_points:
  may: keep
  text: The conclusion lists {count} more points.
draft.area_over_limit:
  may: keep
  text: >-
    {area} is at {percent} of the {limit} limit.
draft.area_within_reach:
  may: keep
  text: >-
    {area} is open to the public and within arm’s reach of an antenna.
draft.areas_one_fails:
  may: keep
  text: Of the {total} occupied areas evaluated, one needs corrective action.
draft.areas_several_fail:
  may: keep
  text: Of the {total} occupied areas evaluated, {count} need corrective action.
draft.areas_too_close:
  may: keep
  text: >-
    A public area within arm’s reach of an antenna is too close, whatever its power density:
    {areas}.
draft.fence_over_limit:
  may: keep
  text: >-
    At or beyond the fence line on {surface}, the power density reaches {percent} of the general
    population limit.
draft.fence_within_reach:
  may: keep
  text: The fence on {surface} leaves an antenna within arm’s reach of the public.

# What would make an occupied area or the fence pass.

cure.lower:
  may: keep
  text: Lower the {quantity} to at most {figures}.
cure.or_lower:
  may: keep
  text: Or lower the {quantity} to at most {figures}.
cure.or_raise:
  may: keep
  text: Or raise {elevation} to at least {angle}.
cure.or_raise_losing_satellites:
  may: keep
  text: Or raise {elevation} to at least {angle}, which puts {satellites} out of reach.
cure.raising_fails:
  may: keep
  text: Raising the minimum elevation would not be enough.
cure.raising_loses_all:
  may: keep
  text: A minimum elevation that is high enough would put every satellite out of reach.
cure.keep_at_a_distance:
  may: keep
  text: Keep the public at a distance of at least {distance}.
cure.keep_out_of_reach:
  may: keep
  text: Keep the public out of reach, which is anywhere within {distances}.
cure.move_the_fence:
  may: keep
  text: Move it outside {zone}, which reaches {distance} beyond it.
cure.give_the_spread:
  may: keep
  text: The spread of {antennas} is assumed; the true one may be less.

# What marks a recomputation of another party's filing.

recomputation.notice:
  may: keep
  text: This is a recomputation from a public filing, and not the licensee’s exhibit.
recomputation.source:
  may: keep
  text: >-
    Source of the inputs and measures: {source}
recomputation.one_antenna:
  may: keep
  text: >-
    This study recalculates the filing of {applicant} for {station} with {an_antenna} that transmits
    {at_frequencies} with {up_to_power}.
recomputation.identical_antennas:
  may: keep
  text: This study recalculates the filing of {applicant} for {station} with {antennas}.
recomputation.several_antennas:
  may: keep
  text: >-
    This study recalculates the filing of {applicant} for {station} with {count} antennas, which
    transmit {at_frequencies}.
recomputation.one_proposed:
  may: keep
  text: >-
    This study recalculates the filing of {applicant} for one proposed antenna, {antenna}, which
    will transmit {at_frequencies} with {up_to_power}.
recomputation.several_proposed:
  may: keep
  text: >-
    This study recalculates the filing of {applicant} for {count} proposed antennas ({antennas}),
    which will transmit {at_frequencies}.
recomputation.terminals:
  may: keep
  text: This study recalculates the filing of {applicant} for {terminals}.
recomputation.several_models:
  may: keep
  text: >-
    This study recalculates the filing of {applicant} for {count} models of {terminals}, which
    transmit {at_frequencies}.
recomputation.specified:
  may: keep
  text: The original filing specifies {inputs}.
recomputation.in_tables:
  may: keep
  text: The original filing specifies {inputs} in the tables, except those marked † or ‡.
recomputation.measures:
  may: keep
  text: The original filing describes the following measures.
recomputation.finding:
  may: keep
  text: >-
    This recalculation finds that {subject} will be in compliance with the MPE limits of
    {limits_rule}.
recomputation.finding_with_measures:
  may: keep
  text: >-
    This recalculation finds that with the measures described in this exhibit, {subject} will be in
    compliance with the MPE limits of {limits_rule}.

# Which limits are exceeded, and where.

excess.none:
  may: reword
  on_a_draft: keep
  text: The predicted power density is within both limits in every region.
excess.both_limits:
  may: reword
  on_a_draft: keep
  text: The predicted power density exceeds both limits {where}.
excess.public_limit:
  may: reword
  on_a_draft: keep
  text: The predicted power density exceeds the general population limit {where}.
excess.public_limit_too:
  may: reword
  on_a_draft: keep
  text: It also exceeds the general population limit {where}.
excess.assumed:
  may: reword
  on_a_draft: keep
  text: Both limits are assumed to be exceeded {where}.
excess.nowhere_else:
  may: reword
  on_a_draft: keep
  text: In every other region, the predicted power density is within both limits.
excess.only_together:
  may: reword
  on_a_draft: keep
  text: Taken together, the antennas exceed the general population limit at close range.
excess.region_assumed:
  may: reword
  on_a_draft: keep
  text: The power density in this region is not calculated, and is assumed to exceed both limits.

# Why nobody is exposed: where the beam goes, the conditions of the finding, and who is protected by
# which measures. A draft prints none of these.

beam.rises:
  may: reword
  text: >-
    {beam} points at least {min_elevation} above {horizon}, so its axis is at least {height} at a
    distance of {distance}.
beam.assumed_to_rise:
  may: reword
  text: >-
    {beam} is assumed to point at least {min_elevation} above {horizon}, so its axis is at least
    {height} at a distance of {distance}.
condition.access:
  may: reword
  text: >-
    Compliance depends on keeping the public {public_place}, and personnel {personnel_place}, during
    transmission.
condition.access_same:
  may: reword
  text: Compliance depends on keeping everyone {public_place} during transmission.
condition.access_public:
  may: reword
  text: Compliance depends on keeping the public {public_place} during transmission.
condition.beam:
  may: reword
  text: Compliance also depends on keeping {beam} clear of {people_and_distances}.
condition.service:
  may: reword
  text: Compliance also depends on turning off the transmitter before {antenna} is serviced.
condition.beam_and_service:
  may: reword
  text: >-
    Compliance also depends on keeping {beam} clear of {people_and_distances}, and on turning off
    the transmitter before {antenna} is serviced.
condition.anywhere:
  may: reword
  text: These conditions apply at every location.
safeguard.antenna:
  may: strike
  text: At the antenna, service personnel are protected by {measures}.
safeguard.shutoff:
  may: strike
  text: At the antenna, {people} are protected by the automatic shut-off.
safeguard.around:
  may: strike
  text: Near the antenna, {people} are protected by {measures}.
safeguard.beam:
  may: strike
  text: In the main beam, people in buildings or on higher ground are protected by {measures}.

# The basis of the finding.

basis.measures:
  may: reword
  text: The finding depends on {measures}.
basis.specified:
  may: reword
  text: The applicant specifies {inputs}.
basis.in_tables:
  may: reword
  text: The applicant specifies {inputs} in the tables, except those marked † or ‡.
basis.from_satellites:
  may: reword
  text: The satellite locations give {angles}.
basis.assumed:
  may: reword
  text: The study assumes {assumptions}.
basis.nobody_on_support:
  may: reword
  text: The study assumes that nobody is on the vehicle or structure that carries {antenna}.
basis.shielding:
  may: reword
  text: >-
    The story below the roof is within the limit if the roof attenuates by {shielding}, as the study
    assumes.
basis.workers_only:
  may: reword
  text: The study assumes that only trained personnel can enter {areas}.
basis.floors:
  may: reword
  text: The study evaluates {areas} from an elevated floor, and not from the ground.
basis.one_source:
  may: reword
  text: Only one antenna is assumed to reach {areas}.
basis.above_100_ghz:
  may: reword
  text: The limits, which end at 100 GHz, are assumed to apply above it.
basis.predictions:
  may: reword
  text: >-
    The results are predictions, not measurements, and do not include other transmitters or
    reflections.
basis.predictions_with_reflection:
  may: reword
  text: >-
    The results are predictions, not measurements, and do not include other transmitters or further
    reflections.

# The limits, and whether antennas and bands add.

limits.values:
  may: reword
  text: >-
    The MPE limits are {public_limit} averaged over {public_time} for general
    population/uncontrolled exposure, and {occupational_limit} averaged over {occupational_time} for
    occupational/controlled exposure.
limits.occupational:
  may: strike
  text: >-
    The occupational limit applies only to trained persons who are aware of and can control their
    exposure ({rule}).
limits.subscribers:
  may: strike
  text: The general population limit applies to subscribers ({rule}).
sum.antennas_add:
  may: strike
  text: >-
    The antennas may transmit together, so their power densities are added, each as a percentage of
    its own limit.
sum.models_alone:
  may: strike
  text: Each model of terminal is installed alone, so their power densities are not added.
sum.antennas_apart:
  may: strike
  text: >-
    The antennas are at different sites or never transmit together, so their power densities are not
    added.
sum.bands_add:
  may: strike
  text: >-
    The bands transmit together, so their maximum power densities are added, each as a percentage of
    its own limit.
sum.bands_share:
  may: strike
  text: The bands share one total power.
sum.worst_band_at_full_power:
  may: strike
  text: Each row shows the worst band for that region, at the full power.
sum.bands_alternate:
  may: strike
  text: The bands transmit one at a time, so each row shows the worst band for that region.
sum.other_band_farther:
  may: strike
  text: Another band’s regions may extend farther, so only the safe distances apply to all bands.

# Safe distances. An entry whose name ends in "public" is for a beam within the occupational limit.

safe_distance.main_beam:
  may: reword
  text: >-
    Along the main beam, the general population limit is met beyond {safe_distance_public} and the
    occupational limit beyond {safe_distance_occupational}.
safe_distance.main_beam_public:
  may: reword
  text: >-
    Along the main beam, the general population limit is met beyond {safe_distance_public}, and the
    occupational limit is met at every distance.
safe_distance.every_beam:
  may: reword
  text: >-
    Along every beam, the general population limit is met beyond {safe_distance_public} and the
    occupational limit beyond {safe_distance_occupational}.
safe_distance.every_beam_public:
  may: reword
  text: >-
    Along every beam, the general population limit is met beyond {safe_distance_public}, and the
    occupational limit is met at every distance.
safe_distance.beams_added:
  may: reword
  text: >-
    Along the beams, in the worst case with every beam on one point, the general population limit is
    met beyond {safe_distance_public} and the occupational limit beyond
    {safe_distance_occupational}.
safe_distance.beams_added_public:
  may: reword
  text: >-
    Along the beams, in the worst case with every beam on one point, the general population limit is
    met beyond {safe_distance_public}, and the occupational limit is met at every distance.
safe_distance.antennas_added:
  may: reword
  text: >-
    In the worst case, with every antenna at one spot, the general population limit is met beyond
    {safe_distance_public} and the occupational limit beyond {safe_distance_occupational}.
safe_distance.antennas_added_public:
  may: reword
  text: >-
    In the worst case, with every antenna at one spot, the general population limit is met beyond
    {safe_distance_public}, and the occupational limit is met at every distance.
safe_distance.every_direction:
  may: reword
  text: >-
    In every direction, the general population limit is met beyond {safe_distance_public} and the
    occupational limit beyond {safe_distance_occupational}.
safe_distance.every_direction_public:
  may: reword
  text: >-
    In every direction, the general population limit is met beyond {safe_distance_public}, and the
    occupational limit is met at every distance.
safe_distance.all_transmitting:
  may: reword
  text: >-
    With all antennas transmitting, the general population limit is met beyond
    {safe_distance_public} and the occupational limit beyond {safe_distance_occupational}.
safe_distance.all_transmitting_public:
  may: reword
  text: >-
    With all antennas transmitting, the general population limit is met beyond
    {safe_distance_public}, and the occupational limit is met at every distance.
safe_distance.each_alone:
  may: reword
  text: >-
    For each antenna alone, the general population limit is met beyond {safe_distance_public} and
    the occupational limit beyond {safe_distance_occupational}.
safe_distance.each_alone_public:
  may: reword
  text: >-
    For each antenna alone, the general population limit is met beyond {safe_distance_public}, and
    the occupational limit is met at every distance.
safe_distance.none:
  may: reword
  text: The main beam is within both limits at every distance.
safe_distance.none_for_one_limit:
  may: reword
  text: The main beam is within the {limit} limit at every distance.
safe_distance.none_in_any_beam:
  may: reword
  text: Each main beam is within both limits at every distance.
safe_distance.none_alone:
  may: reword
  text: Each beam alone is within both limits at every distance.
safe_distance.none_added:
  may: reword
  text: Even with every beam on one point, both limits are met at every distance.
safe_distance.bands_added:
  may: reword
  text: >-
    The bands together meet the {limit} limit beyond {distance}, where they contribute {shares} of
    it.
safe_distance.one_antenna_alone:
  may: reword
  text: These distances are for one antenna alone.

# Keep-out distances. An entry whose name ends in "same" is for where one distance serves both
# limits, and "public" for a terminal with no occupational one.

keep_out.station:
  may: reword
  text: >-
    On {surface}, the general population limit is met beyond {keep_out_public} from {origin}, and
    the occupational limit beyond {keep_out_occupational}.
keep_out.station_same:
  may: reword
  text: On {surface}, both limits are met beyond {keep_out_public} from {origin}.
keep_out.added:
  may: reword
  text: >-
    On {surface}, with all antennas transmitting, the general population limit is met beyond
    {keep_out_public} from the nearest one, and the occupational limit beyond
    {keep_out_occupational}.
keep_out.added_same:
  may: reword
  text: >-
    On {surface}, with all antennas transmitting, both limits are met beyond {keep_out_public} from
    the nearest one.
keep_out.not_from_elsewhere:
  may: reword
  text: >-
    On a roof, that does not cover exposure from an antenna that stands elsewhere, whose beam must
    be clear of anyone there.
keep_out.none:
  may: reword
  text: On {surface}, both limits are met for a standing person at any distance.
keep_out.any_height:
  may: reword
  text: >-
    At any mounting height, and an elevation of {min_elevation} or more, the keep-out distance is
    {keep_out_public} for the general population and {keep_out_occupational} for occupational
    exposure.
keep_out.any_height_public:
  may: reword
  text: >-
    At any mounting height, and an elevation of {min_elevation} or more, the keep-out distance for
    the general population is {keep_out_public}.
keep_out.any_height_same:
  may: reword
  text: >-
    At any mounting height, and an elevation of {min_elevation} or more, the keep-out distance is
    {keep_out_public} for both limits.
keep_out.any_height_none:
  may: reword
  text: >-
    At any mounting height, and an elevation of {min_elevation} or more, both limits are met for a
    standing person.
keep_out.any_height_reach:
  may: reword
  text: >-
    At any mounting height, the antenna is out of reach beyond the keep-out distance of
    {keep_out_public}.
keep_out.shutoff:
  may: reword
  text: The main beam is within both limits, so the finding needs no keep-out distance.
keep_out.clearance_unneeded:
  may: strike
  text: The clearance is shown for information only, because the main beam meets both limits.

# What the distances mean, and where they hold.

definition.keep_out:
  may: strike
  text: >-
    The keep-out distance is the horizontal distance beyond which the limit is met for a person
    standing on {surface}.
definition.keep_out_by_reach:
  may: strike
  text: >-
    The keep-out distance is the horizontal distance beyond which the limit is met, and the antenna
    is out of reach, for a person standing on {surface}.
definition.safe_distance:
  may: strike
  text: The safe distance is the distance along the main beam beyond which the limit is met.
definition.safe_distance_all_round:
  may: strike
  text: The safe distance is the distance beyond which the limit is met in every direction.
definition.safe_distance_mixed:
  may: strike
  text: The safe distance is the distance beyond which the limit is met, even in a beam.
definition.mounting_height:
  may: strike
  text: >-
    The minimum mounting height is the height, above any surface on which a person can stand, at
    which no keep-out distance is needed.
definition.from_center:
  may: reword
  text: Distances are rounded up, and measured from the center of {origin}.
definition.from_closest_part:
  may: reword
  text: Distances are rounded up, and measured from the closest part of {origin}.
definition.from_center_or_closest_part:
  may: reword
  text: >-
    Distances are rounded up, and measured from the center of {origin}, or from the closest part of
    {antennas}.
definition.toward_the_sector:
  may: reword
  text: >-
    Where an antenna has an azimuth sector, its keep-out distance lies toward that sector. The site
    plan shows what is needed in other directions.
definition.lengthened:
  may: reword
  text: >-
    Because the power densities add, the general population keep-out distance of {antenna} is
    {together}, and not the {alone} that it would need alone.
definition.plan_on_the_ground:
  may: reword
  text: >-
    {zones} of the site plan apply only on the ground.
definition.plan_with_roof_zones:
  may: reword
  text: >-
    {zones} of the site plan apply only on the ground, except for a zone that is marked as on a
    roof.
definition.plan_only_on_a_roof:
  may: reword
  text: The zones of the site plan are on a roof, and both limits are met at ground level.

# The method. A style may have its own words for an entry, under the style's name.

method.overview:
  may: strike
  text: >-
    This study predicts the power density by the methods of {bulletin}, and compares it with the
    Maximum Permissible Exposure (MPE) limits of {rule}.
  summary: >-
    The radio frequency environment has been evaluated by the methods of {bulletin}, against the
    Maximum Permissible Exposure (MPE) limits of {rule}.
  bulletin: >-
    This analysis applies the prediction methods of {bulletin}. It evaluates the power density in
    each region against the Maximum Permissible Exposure (MPE) limits of {rule} for controlled and
    uncontrolled environments.
  worksheet: >-
    The calculation sheet predicts the power density with the formulas of {bulletin}. The results
    are compared with the Maximum Permissible Exposure (MPE) limits of {rule}.
  margins: >-
    This report determines the maximum power density in each zone by the methods of {bulletin}, and
    its safety margin against the Maximum Permissible Exposure (MPE) limits of {rule}.
  table: >-
    Power density is calculated according to {bulletin}, and assessed against the Maximum
    Permissible Exposure (MPE) limits of {rule}.
method.units:
  may: strike
  text: The formulas use meters and watts and yield W/m², where 10 W/m² equals 1 mW/cm².
method.feed:
  may: strike
  text: The full power passes through the small area of the feed or subreflector.
  summary: The entire transmitter power is concentrated at the feed or subreflector.
  bulletin: >-
    The surface formula is applied to the feed or subreflector, which carries the full power.
  margins: The same formula is applied to the feed or subreflector.
method.surface:
  may: strike
  text: The maximum at the antenna surface is four times the average over the aperture.
  summary: The aperture is illuminated most strongly at its center.
  bulletin: >-
    The bulletin gives the maximum power density at the antenna surface as four times the power
    divided by the aperture area.
  margins: The maximum is four times the average over the aperture.
method.ground:
  may: strike
  text: Between the antenna and the ground, the average over the aperture is used.
  summary: Uniform illumination of the aperture is assumed.
  bulletin: >-
    Between the antenna and the ground, the power is assumed to be distributed uniformly over the
    aperture area.
  margins: Uniform illumination of the aperture is assumed.
method.near_field:
  may: strike
  text: The near-field maximum is assumed to apply throughout that region.
  summary: Close to the antenna, the energy is confined to a cylinder about as wide as the aperture.
  bulletin: >-
    In the near field, the beam approximates a cylinder with the diameter of the antenna. The
    maximum power density is assumed to be present along its entire length.
  margins: Power density is taken as constant in the near zone, and decreases beyond it.
method.transition:
  may: strike
  text: In the transition region, the power density falls inversely with distance.
  summary: Beyond the near field, the power density declines in proportion to distance.
  bulletin: >-
    The transition region lies between the near field and the far field. The power density starts at
    the near-field value and decreases inversely with distance.
  margins: Power density in this zone decreases inversely with distance.
method.far_field:
  may: strike
  text: In the far field, the power density falls with the square of the distance.
  summary: The antenna attains its full gain here, and the inverse-square law applies.
  bulletin: >-
    In the far field, the power density decreases with the square of the distance, so it is highest
    where the region begins.
  margins: Power density in this zone decreases with the square of the distance.
method.near_field_off_axis:
  may: strike
  text: Near-field power density drops by at least 20 dB at one diameter off axis.
  summary: One diameter from the centerline, the power density is down by at least 20 dB.
  bulletin: >-
    According to the bulletin, the power density at a point one diameter or more from the beam axis
    is at least 20 dB below the on-axis value.
method.far_field_off_axis:
  may: strike
  text: >-
    Far-field off-axis gain is taken as the higher of the envelopes in the bulletin and in
    {envelope}.
method.behind:
  may: strike
  text: >-
    The power density behind the antenna is estimated from the higher envelope’s gain at 180°, up to
    the aperture’s average.
method.safe_distance:
  may: strike
  text: The safe distances are found by solving the on-axis formulas for distance.
method.clearance:
  may: strike
  text: >-
    The clearance is the horizontal distance beyond which an obstacle is at least one diameter from
    the beam axis.
  worksheet: >-
    Each block is for one elevation angle. The clearance is the horizontal distance beyond which an
    obstacle is at least one diameter from the beam axis. Each keep-out distance is followed by the
    highest power density there, at a range R from the antenna’s center, or by the calculation from
    the radius r within which the antenna can be reached.
method.adjacent:
  may: strike
  text: >-
    Identical adjacent antennas are assumed to illuminate the same area, so the radiated power is
    multiplied by the total number of antennas.
method.small_aperture:
  may: strike
  text: >-
    This study allows the bulletin’s 20 dB reduction at one diameter off axis only for a large
    reflector of nearly circular shape. For any other antenna it uses a higher estimate of the
    sidelobes.
method.any_antenna:
  may: strike
  text: >-
    The bulletin’s formula for any antenna gives the power density at a range {R} from the nearest
    part of the antenna.
method.reflection:
  may: strike
  text: The factor {k} allows for ground reflection.
method.minimum_separation:
  may: strike
  text: The formula is not used inside the minimum separation distance.
method.level_with_people:
  may: strike
  text: >-
    The antenna is assumed to be level with each person, so the keep-out distance equals the safe
    distance.
method.transition_formula:
  may: strike
  text: >-
    The power density in the transition region is {S_nf}{R_nf}/{R} ({source}), which starts at the
    near-field value.
method.symbols:
  may: reword
  text: >-
    {S_limit} is the MPE limit, and the power density behind the antenna is calculated at {R} =
    {distance}.
method.formulas_by_number:
  may: strike
  text: The tables that follow cite these formulas by number.

# This study's assumptions beyond the bulletin's.

assumption.opening:
  may: reword
  text: This study adds the following assumptions to those of the bulletin.
assumption.worst_point_and_pointing:
  may: strike
  text: Exposure is taken at the worst point on the body, with worst-case antenna pointing.
assumption.worst_point:
  may: strike
  text: Exposure is taken at the worst point on the body.
assumption.beside_the_beam:
  may: strike
  text: >-
    In front of the antenna, the on-axis value applies within one diameter of the beam axis. At a
    greater distance {x}, the higher of the envelope’s value and the sidelobe estimate
    {S_nf}({D}/2π{x})² applies, up to {S_nf}/100.
assumption.higher_sidelobes:
  may: strike
  text: >-
    For a panel or a small reflector, that estimate ({S_edge}) has no such cap; {S_env} is the
    envelope’s value.
assumption.out_of_reach:
  may: strike
  text: >-
    The public is also kept beyond arm’s reach, which is 0.85 m outside a sphere that holds the
    antenna and any feed arm.
assumption.ngso_envelope:
  may: strike
  text: >-
    The gain envelope for earth stations that transmit to geostationary satellites is also assumed
    for non-geostationary operation.
assumption.no_aperture:
  may: reword
  text: >-
    An antenna other than a reflector or a panel is given its full gain in every direction, and its
    minimum separation distance is the greater of λ/2π and 20 cm.
assumption.one_position:
  may: strike
  text: >-
    The station’s keep-out and safe distances are calculated with all antennas at the position of
    the nearest one.
assumption.own_positions:
  may: strike
  text: >-
    Each antenna’s keep-out distance covers every point at which the sum is over the limit and that
    antenna contributes most.

# Notes to tables.

note.duty_cycle:
  may: strike
  text: >-
    Power densities are averaged over the duty cycle ({rule}); the flange power and the EIRP are
    peak values.
note.heights:
  may: strike
  text: All heights are measured from the ground.
note.highest_in_band:
  may: strike
  text: Power densities and safe distances are the highest in the band.
note.reference_frequency:
  may: strike
  text: Each is calculated at the reference frequency unless another is named.
note.constant_efficiency:
  may: strike
  text: Aperture efficiency is assumed constant across the band.
note.column_frequency:
  may: strike
  text: Each column is calculated at the frequency shown.
note.worst_frequency:
  may: strike
  text: >-
    The results for each antenna, below, use the frequency in the band that is worst for each
    result.
note.outside_the_beam:
  may: reword
  text: These regions lie outside the main beam and away from the aperture.
note.safety_margin:
  may: strike
  text: The safety margin is the MPE limit minus the power density, in {unit}.
note.in_the_beam:
  may: strike
  text: >-
    For an antenna other than a reflector or a panel, the beam’s maximum is the power density at the
    minimum separation distance.
note.limits_differ:
  may: strike
  text: >-
    Where the sources have different limits, each power density is shown over its limit, and the
    percentages are added.
note.existing:
  may: strike
  text: These antennas are not part of this application. Each counts in every sum in this study.
note.existing_apart:
  may: strike
  text: These antennas are not part of this application.
note.each_of_several:
  may: reword
  text: The results are for each of {count} antennas.
note.its_bands_add:
  may: strike
  text: Its bands transmit together and are added.
note.its_bands_share:
  may: strike
  text: Its bands share one total power, and the worst is shown.
note.its_bands_alternate:
  may: strike
  text: Its bands transmit one at a time, and the worst is shown.
note.agreement:
  may: strike
  text: >-
    A figure agrees when it is within 0.5% (0.05 dB for decibels), or half of its last printed
    digit, of the one calculated here.
note.filed_zero:
  may: strike
  text: A filed zero never agrees with a figure above zero.

# Notes to drawings.

drawing.bands_added:
  may: strike
  text: The thin lines are the individual bands, and the heavy line is their sum.
drawing.bands_alternate:
  may: strike
  text: The thin lines are the individual bands, and the heavy line is the maximum.
drawing.dots:
  may: strike
  text: A dot marks a safe distance.
drawing.lowest_height:
  may: strike
  text: The antenna is drawn at its lowest possible height.
drawing.shaded_to:
  may: reword
  text: Zones are shaded up to the dotted line ({height}).
drawing.dotted_line:
  may: reword
  text: The dotted line marks the height studied ({height}).
drawing.zones:
  may: reword
  text: >-
    The zones show where a limit may be exceeded up to {height} above level ground, with the antenna
    at its worst-case orientation.
drawing.zones_of_any:
  may: reword
  text: >-
    The zones show where a limit may be exceeded up to {height} above level ground, with any antenna
    at its worst-case orientation.
drawing.zones_of_all:
  may: reword
  text: >-
    The zones show where a limit may be exceeded up to {height} above level ground, with all
    antennas transmitting at their worst-case orientations.
drawing.spread:
  may: strike
  text: Antennas may be anywhere inside a dotted circle.
drawing.reach:
  may: strike
  text: The zones include the ground within arm’s reach of an antenna.
drawing.roof_zone:
  may: reword
  text: >-
    A roof zone shows where the antennas on that roof may exceed a limit for a person standing
    there, and is drawn without regard to the roof’s edge.
drawing.beam_height:
  may: strike
  text: A beam’s height is that of its axis above ground level (AGL), at the minimum elevation.

# The site and its fence.

site.origin:
  may: strike
  text: Positions are measured from {origin}.
site.fence_corners:
  may: reword
  text: The corners of the fence are {corners}
fence.holds:
  may: reword
  text: >-
    The general population limit is met at and beyond the fence line, up to {height} above the
    ground.
fence.raised:
  may: reword
  text: The fence stands on {surface}.
fence.holds_raised:
  may: reword
  text: >-
    The general population limit is met at and beyond the fence line, up to {height} above that
    surface.
fence.maximum:
  may: reword
  on_a_draft: keep
  text: The maximum is {percent} of the limit, at {position}.

# Occupied areas.

areas.one_passes:
  may: reword
  text: The applicable limit is met in the occupied area evaluated ({area}).
areas.all_pass:
  may: reword
  text: The applicable limit is met in {all} occupied areas evaluated.
areas.heights:
  may: strike
  text: Each area is evaluated from the ground up to the height shown.
areas.heights_in_front:
  may: strike
  text: >-
    Each area is evaluated from the ground up to the height shown, directly in front of the antenna.
areas.floors:
  may: strike
  text: >-
    Each area is evaluated from the ground, or from its floor where one is listed, up to the height
    shown.
areas.floors_in_front:
  may: strike
  text: >-
    Each area is evaluated from the ground, or from its floor where one is listed, up to the height
    shown, directly in front of the antenna.
areas.outline:
  may: strike
  text: An area with an outline is evaluated everywhere within it, and its worst point is listed.
areas.position:
  may: strike
  text: An area with only a position is evaluated at that point.
areas.distance:
  may: strike
  text: An area listed by distance is assumed to lie in the direction of the beam.
areas.every_antenna:
  may: strike
  text: A listed distance applies to every antenna.
areas.anywhere:
  may: reword
  text: >-
    Wherever the station is set up, the finding covers such areas at the listed heights, and no
    closer than the listed distances.
areas.corners:
  may: reword
  text: The corners of {area} are {corners}

# The measures. What each one promises is its description in the station file.

measures.opening:
  may: reword
  text: The applicant will take the following measures.
measures.none_needed:
  may: reword
  text: No protective measure is needed.
measures.sufficient:
  may: reword
  text: The applicant has committed to each measure on which the finding depends.
measures.plan:
  may: strike
  text: This section is the applicant’s plan for mitigation under {rule}.
measures.in_motion:
  may: strike
  text: Labeling and installation are governed by {rule}.
reliance.barrier:
  may: reword
  text: To protect the public, the applicant relies on access control.
reliance.barrier_for_some:
  may: reword
  text: To protect the public, the applicant relies on access control for {models}.
reliance.shutoff:
  may: reword
  text: The applicant relies on an automatic shut-off instead of restricting access.
reliance.shutoff_for_some:
  may: reword
  text: The applicant relies on an automatic shut-off for {models} instead of restricting access.
reliance.no_credit:
  may: reword
  text: The calculations take no credit for the shut-off, and give the values before it acts.
reliance.height:
  may: reword
  text: The applicant relies on the mounting height instead of restricting access.
reliance.height_for_some:
  may: reword
  text: The applicant relies on the mounting height for {models} instead of restricting access.
reliance.center_height:
  may: reword
  text: >-
    The center of the antenna will be {heights} above the highest surface beneath it on which a
    person can stand.

# The appendix: bands and powers.

appendix.elongated:
  may: strike
  text: >-
    {antenna} is elongated, so its longer dimension serves as its diameter.
appendix.widest_lobe:
  may: strike
  text: >-
    Its main lobe is widest in the plane of the shorter dimension, so the full gain is applied out
    to {angle} from the axis.
appendix.gain_scaled:
  may: strike
  text: >-
    The gain is specified at {specified_at}, and is scaled to {band} at the same aperture
    efficiency.
appendix.both_edges:
  may: strike
  text: The {band} band is calculated at {frequency} and at its other edge.
appendix.named_frequency:
  may: strike
  text: >-
    The {band} band is calculated at {frequency}, where its {quantity} is specified, and at each
    edge with the same aperture efficiency.
appendix.worst_in_band:
  may: strike
  text: The lowest limit and the highest envelope anywhere in the band apply.
appendix.constant_gain:
  may: strike
  text: >-
    The gain is assumed to be constant across the {band} band, and the lowest limit in the band
    applies.
appendix.highest_power:
  may: reword
  text: >-
    The highest {quantity} at which {subject} is within the general population limit is {highest}.
appendix.highest_power_occupational:
  may: reword
  text: For the occupational limit, it is {highest}.
appendix.highest_powers:
  may: reword
  text: The highest {quantity} at which {subject} is within each limit is as follows.
appendix.highest_powers_together:
  may: reword
  text: >-
    The highest {quantity} at which {subject} is within each limit is as follows, with all bands
    scaled together.

# The appendix: the power density at a point.

point.own_rules:
  may: strike
  text: The following rules are this study’s own.
point.geometry:
  may: strike
  text: >-
    A point lies at a range {R}, at an angle {theta} from the beam axis, and at an offset {x} = {R}
    sin {theta}, or {x} = {R} from 90°.
point.geometry_of_apertures:
  may: strike
  text: >-
    For a reflector or a panel, a point lies at a range {R}, at an angle {theta} from the beam axis,
    and at an offset {x} = {R} sin {theta}, or {x} = {R} from 90°.
point.pointing:
  may: strike
  text: The antenna points as close to it as the minimum elevation allows.
point.in_the_beam:
  may: strike
  text: >-
    Short of the far field and within one diameter of the axis, the on-axis power density applies.
point.behind:
  may: strike
  text: From 90°, the value between the antenna and the ground applies instead.
point.beside_the_beam:
  may: strike
  text: >-
    Short of the far field and farther from the axis, the higher of the far-field formula and the
    sidelobe estimate, {S_nf}({D}/2π{x})², applies, up to {S_nf}/100.
point.far_field:
  may: strike
  text: >-
    In the far field, the far-field formula applies, with the full gain inside the main lobe and the
    envelope’s gain outside it.
point.rear_gain:
  may: strike
  text: >-
    In the last two cases, the result is never less than the far-field formula gives with the rear
    gain.
point.small_aperture:
  may: strike
  text: >-
    In front of any antenna but a large reflector, it is also never less than the sidelobe estimate,
    up to the on-axis value.
point.large_reflector:
  may: strike
  text: >-
    A large reflector is circular or elliptical, with a shorter side of at least 20 wavelengths and
    two thirds of the longer side.
point.formulas:
  may: strike
  text: Each point is calculated at its worst height by one of these formulas.
point.units:
  may: strike
  text: They use meters, watts and dBi, with {S_nf} in W/m², and yield W/m².
point.units_no_aperture:
  may: strike
  text: >-
    They use meters, watts and dBi, with {R} measured from the nearest part of the antenna, and
    yield W/m².
point.converted:
  may: strike
  text: The table converts the result to mW/cm².
point.sources:
  may: strike
  text: For an occupied area, each source that contributes more than 5% of its limit has a row.
point.several_antennas:
  may: strike
  text: >-
    Where a source stands for several antennas, {S} is that of one, and the percentage is that of
    all.
point.spread:
  may: strike
  text: >-
    Where antennas may stand anywhere within an area, {R}, {theta} and {x} are each the smallest
    from anywhere in it.
point.step_at_keep_out:
  may: reword
  text: >-
    Where the power density at a keep-out distance is well within the limit, a different rule
    applies just inside that distance, and there the limit is exceeded.

# The appendix: arm's reach, and the sum of the antennas.

reach.rule:
  may: reword
  text: >-
    Where the feed or the surface may exceed the general population limit, this study keeps the
    public beyond arm’s reach of it.
reach.radius:
  may: reword
  text: >-
    Arm’s reach is the radius of a sphere around the antenna’s center that includes the aperture, a
    reflector’s feed arm of up to 1.5 m, and 0.85 m for a person’s arm.
reach.keep_out:
  may: strike
  text: >-
    The general population keep-out distance is at least the horizontal extent of that sphere at the
    height of a person.
together.beams:
  may: strike
  text: >-
    The table gives each antenna’s contribution as a percentage of its own limit, in the worst case,
    with every beam on one point.
together.antennas:
  may: strike
  text: >-
    The table gives each antenna’s contribution as a percentage of its own limit, in the worst case,
    with every antenna at one spot.
together.shares:
  may: reword
  text: >-
    At the station’s safe distance of {distance}, the antennas contribute {shares} of the general
    population limit on their axes.
together.stacked:
  may: reword
  text: >-
    With every antenna at one spot, the keep-out distance would be {keep_out_public} for the general
    population and {keep_out_occupational} for occupational exposure. Page 1 uses the antennas’ own
    positions instead.
together.reach:
  may: strike
  text: >-
    With every antenna at one spot, the sum is within the general population limit beyond arm’s
    reach, which therefore sets the keep-out distance for that case.
together.search:
  may: reword
  text: >-
    The keep-out distance with every antenna at one spot is found numerically, for every height up
    to {height}.
together.search_with_pointing:
  may: reword
  text: >-
    The keep-out distance with every antenna at one spot is found numerically, with each at its own
    minimum elevation, for every height up to {height}.
together.worst_point:
  may: reword
  text: >-
    At {distance}, the worst point is {height} above the ground, where the sum is {percent} of the
    general population limit.
together.step:
  may: reword
  text: Just inside that distance, a different formula applies and the limit is exceeded.

# The appendix: signs and labels.

posted.categories:
  may: strike
  text: >-
    Under {rule}, category 2 is above the general population limit, category 3 is above the
    occupational limit, and category 4 is more than ten times the occupational limit.
posted.unknown_feed:
  may: reword
  text: A feed of unspecified size is assumed to be in category 4.
posted.distances:
  may: strike
  text: The table gives the distances on each sign.
posted.distances_together:
  may: strike
  text: The table gives the distances on each sign, which allow for all antennas together.
posted.dash:
  may: strike
  text: A dash means that the sign needs no such distance.
posted.mounting_height:
  may: reword
  text: The minimum mounting height of the {part} is {height}.
posted.any_height:
  may: reword
  text: The general population limit is met everywhere, so any height will do.
posted.height_by_safe_distance:
  may: reword
  text: It is {person} for a person, plus the safe distance of {distance}.
posted.height_by_reach:
  may: reword
  text: It is {person} for a person, plus the arm’s reach of {distance}.
posted.height_by_search:
  may: reword
  text: >-
    It is {person} for a person, plus the {distance} below the center to which the general
    population limit is exceeded, found numerically.
posted.region:
  may: reword
  text: The region on the label extends {distance} in every direction.
posted.beam:
  may: reword
  text: In the beam, it extends {along} along the axis and {beside} to each side.

# Headings.

heading.summary:
  may: reword
  text: Summary
heading.basis:
  may: reword
  text: Basis
heading.contents:
  may: reword
  text: Contents
heading.parameters:
  may: reword
  text: Parameters
heading.calculations:
  may: reword
  text: Calculations
heading.distances:
  may: reword
  text: Distances
heading.distances_and_clearance:
  may: reword
  text: Safe distances and clearance
heading.results:
  may: reword
  text: Results
heading.method:
  may: reword
  text: Method
heading.each_band:
  may: reword
  text: Parameters and results for each band
heading.each_antenna:
  may: reword
  text: Results for each antenna
heading.existing:
  may: reword
  text: Existing antennas
heading.existing_working:
  may: reword
  text: Calculations for the existing antennas
heading.clearance_and_keep_out:
  may: reword
  text: Clearance and keep-out distances
heading.site_plan:
  may: reword
  text: Site plan
heading.mounting_height:
  may: reword
  text: Mounting height
heading.occupied_areas:
  may: reword
  text: Occupied areas
heading.mitigation:
  may: reword
  text: Mitigation
heading.mitigation_plan:
  may: reword
  text: Mitigation plan
heading.notes:
  may: reword
  text: Notes
heading.conclusion:
  may: reword
  text: Conclusion
heading.certification:
  may: reword
  text: Certification
heading.comparison:
  may: reword
  text: Comparison with the earlier study
heading.near_field_evaluation:
  may: reword
  text: Near-field evaluation
heading.far_field_evaluation:
  may: reword
  text: Far-field evaluation
heading.off_axis_evaluation:
  may: reword
  text: Off-axis evaluation
heading.centerline:
  may: reword
  text: Centerline
heading.off_axis:
  may: reword
  text: Off axis
heading.at_the_antenna:
  may: reword
  text: At the antenna
heading.beside_and_behind:
  may: reword
  text: Beside and behind the antenna
heading.below_the_beam:
  may: reword
  text: Below the beam
heading.surface:
  may: reword
  text: Antenna surface
heading.near_field:
  may: reword
  text: Near field, on axis
heading.transition:
  may: reword
  text: Transition region, on axis
heading.far_field:
  may: reword
  text: Far field, on axis
heading.far_field_off_axis:
  may: reword
  text: Far field, off axis
heading.near_field_off_axis:
  may: reword
  text: Near field and transition region, off axis
heading.feed:
  may: reword
  text: Feed or subreflector
heading.distance_from_antenna:
  may: reword
  text: Distance from the antenna
heading.safe_occupancy:
  may: reword
  text: Safe occupancy in front of the antenna
heading.statement_of_compliance:
  may: reword
  text: Statement of Compliance
heading.operating_data:
  may: reword
  text: Operating data
heading.statement:
  may: reword
  text: Statement
heading.calculation_sheet:
  may: reword
  text: Calculation sheet
heading.inputs:
  may: reword
  text: Inputs
heading.on_axis:
  may: reword
  text: At the antenna and on axis
heading.keep_out_by_elevation:
  may: reword
  text: Keep-out distance by elevation
heading.keep_out_by_elevation_alone:
  may: reword
  text: Keep-out distance by elevation, for one antenna alone
heading.far_zone:
  may: reword
  text: Far zone
heading.near_zones:
  may: reword
  text: Near and transition zones
heading.antenna_zones:
  may: reword
  text: Zones at the antenna
heading.outer_zones:
  may: reword
  text: Zones outside the beam
heading.safety_margins:
  may: reword
  text: Safety margins and evaluation
heading.keep_out:
  may: reword
  text: Keep-out distance
heading.appendix:
  may: reword
  text: >-
    Appendix: Supporting calculations
heading.derived_quantities:
  may: reword
  text: Derived quantities
heading.band_edges:
  may: reword
  text: Band edges
heading.look_angles:
  may: reword
  text: Look angles
heading.highest_power:
  may: reword
  text: Power at which the whole beam is within the limit
heading.point:
  may: reword
  text: Power density at a point
heading.reach:
  may: reword
  text: Arm’s reach
heading.side_views:
  may: reword
  text: Side views
heading.together:
  may: reword
  text: All antennas together
heading.signs:
  may: reword
  text: Exposure categories and signs
heading.label:
  may: reword
  text: Label
heading.height_and_label:
  may: reword
  text: Mounting height and label
heading.summary_of_results:
  may: reword
  text: Summary of results
heading.technical_parameters:
  may: reword
  text: Earth station technical parameters
heading.station_parameters:
  may: reword
  text: Station parameters
heading.summary_and_conclusion:
  may: reword
  text: Summary and conclusion
