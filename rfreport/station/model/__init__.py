"""The station file, format 1. A field's name carries its unit; its alias is the key in the file."""

from rfreport.station.model.antenna import DEFAULT_MIN_ELEVATION_DEG, Antenna
from rfreport.station.model.band import Band
from rfreport.station.model.filed import Filed, FiledClearance
from rfreport.station.model.form import Emission, ScheduleB
from rfreport.station.model.measures import Mitigation
from rfreport.station.model.own_words import OwnSection, Picture
from rfreport.station.model.site import PERSON_HEIGHT_M, Place, Positioned, Site, keys_in_order
from rfreport.station.model.station import Preparer, Station

__all__ = [
    "DEFAULT_MIN_ELEVATION_DEG",
    "PERSON_HEIGHT_M",
    "Antenna",
    "Band",
    "Emission",
    "Filed",
    "FiledClearance",
    "Mitigation",
    "OwnSection",
    "Picture",
    "Place",
    "Positioned",
    "Preparer",
    "ScheduleB",
    "Site",
    "Station",
    "keys_in_order",
]
