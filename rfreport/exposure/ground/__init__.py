"""The level over the ground: its zones, and whether a fence holds."""
