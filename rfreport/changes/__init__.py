"""How two stations, or two sets of results, differ."""
