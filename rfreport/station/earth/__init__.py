"""A fence and places from Google Earth: `unpacking` makes a tree, and `drawings` reads it."""

from rfreport.station.earth.drawings import Drawn, Shape, read_earth

__all__ = ["Drawn", "Shape", "read_earth"]
