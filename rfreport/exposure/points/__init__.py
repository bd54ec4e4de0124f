"""The level at any point from any antennas, and the search for the worst."""
