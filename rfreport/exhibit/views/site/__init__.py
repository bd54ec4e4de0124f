"""Occupied areas, sums of beams, the fence, and the working at each of their points."""
