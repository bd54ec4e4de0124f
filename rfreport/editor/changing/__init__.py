"""Edits that are more than one value: to entries, to positions, and from the clipboard."""
