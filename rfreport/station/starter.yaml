# An rfreport station file. Replace the values with your own, then run:
#   rfreport check THIS-FILE    to see what stands between it and filing
#   rfreport build THIS-FILE    to write the PDF
# A line that starts with # is ignored: to use one, delete the # and the space after it.
# Indent with spaces, not tabs. Lengths, frequencies and powers need a unit.

applicant: Applicant's legal name
# name: News truck 2
# call_sign: E000000
# file_number: SES-LIC-00000000-00000
# exhibit: Exhibit A
# date: December 20, 2026
# installation: site               # transportable for a truck; subscriber or in_motion for terminals
# title: Radio Frequency Exposure Analysis    # in place of Radiation Hazard Study
# purpose: This application adds a news truck.    # opens the exhibit
# style: standard                  # or summary, bulletin, worksheet, margins, table
# appendix: true                   # adds the supporting calculations
# contact: Master control, +1 555 0100    # printed on the warning signs
# prepared_by:                     # adds a certification with a line to sign
#   name: Your name
#   title: Your title
#   company: Your company
#   license: Your P.E. number      # and seal: seal.png, to put that beside the signature

# site:
#   location: Salt Lake City, Utah
#   latitude: 40 45 39 N           # WGS 84 or NAD83
#   longitude: 111 53 28 W

antennas:
  - diameter: 2.4 m                # or major_axis and minor_axis, or width and height
    # type: reflector              # or panel; or, with no diameter, yagi, helix, patch or omni
    # model: Maker and model
    # existing: false              # true for one that is on the air, and is not applied for
    # subreflector_diameter: 20.25 in    # or feed_diameter; if unknown, the feed counts as a hazard
    # center_height: 3.96 m        # above the ground, even on a roof; or top_height, as on Form 312
    # roof_height: 2.5 m           # of the roof or deck that it stands on, if people go there
    # min_elevation: 10 deg        # default: the lowest look angle to the satellites, else 5 deg
    # satellites: [101 W, 87 W]    # or an arc, 55 to 125 W; needs the site's latitude and longitude
    bands:
      - frequency: 14.25 GHz       # transmit, not receive; or a range, 14.0-14.5 GHz
        gain: 49.4 dBi             # at that frequency; or efficiency: 65 %, or both
        power: 650 W               # of one carrier, at the amplifier; or flange_power, eirp or erp
        # carriers: 1
        # line_loss: 1.1 dB        # from the amplifier to the antenna's flange

# places:                          # where people can be, taken to lie toward the beam
#   - name: Sidewalk
#     distance: 40 m               # horizontal, from the antenna's center
#     floor: 0 m                   # the highest surface on which people stand there; if there are
#                                  # stories below it, write floor: 0 m and a height 2 m above it
#     access: public               # or occupational

# Declare only what is true: the exhibit states it to the FCC, with your description if you give one.
# The exhibit is marked Draft until every measure that the station needs is declared.
mitigation:
  signs:
    declared: false
    # description: On the antenna and on every gate.
  access_control:                  # a lock, a fence or a barricade; height alone does not count
    declared: false
  training:
    declared: false
  shutdown_for_service:
    declared: false
  clear_beam_path:
    declared: false

# sections:                        # your own, numbered with the rest
#   - heading: Site description
#     after: summary               # or mitigation, conclusion or certification
#     text: |
#       The antenna transmits at {frequency}. Pictures go under pictures, each a file and a caption.

# wording:                         # rfreport wording THIS-FILE lists the sentences and placeholders
#   measures.opening: The applicant commits to the following measures.
