"""Revisions of what was filed."""
