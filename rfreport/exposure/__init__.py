"""A Station turned into a frozen Study: pure functions on numbers, no files and no formatting.

To check it against OET Bulletin 65, read rfreport.physics and then kinds/aperture.
From there, points/ gives the level at any point, and ground/ over a whole site.
"""
