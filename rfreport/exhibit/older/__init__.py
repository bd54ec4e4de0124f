"""All that exists only for a firm's copies of the templates of earlier releases.

Files that only such copies include are in templates/older.
"""
