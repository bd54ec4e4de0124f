"""Changing one value of a station file, and leaving every other character as it was."""
