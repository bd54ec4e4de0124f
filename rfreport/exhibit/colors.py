"""Each color has one meaning, in the tables, the drawings, the KML file and the signs.

Blue, yellow and orange are categories 2, 3 and 4, as on the signs. Red is what fails. All else is
black or gray. The stylesheets repeat these.
"""

CATEGORY = {2: "#004b9b", 3: "#ffd100", 4: "#ff7900"}
CATEGORY_TINT = {2: "#a9c4e4", 3: "#ffe566", 4: "#ff9a40"}
FAILS = "#a31515"
