"""The exhibit styles. The first is the default."""

STYLES = ("standard", "summary", "bulletin", "worksheet", "margins", "table")
