"""A Station turned into a frozen Study: pure functions on numbers, no files and no formatting.

To check it against OET Bulletin 65, read rfreport.physics and then source.
From there, point_rules gives the level at any point, and group and places sum it.
"""
