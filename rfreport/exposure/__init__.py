"""A Station turned into a frozen Study: pure functions on floats, no files and no formatting.

To check it against OET Bulletin 65, read limits, bulletin, envelope and source, in that order.
"""
