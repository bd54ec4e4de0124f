"""The folder of stations: listing, starting, saving and deleting them, and their revisions."""
