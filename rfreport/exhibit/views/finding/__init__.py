"""Page 1, the conclusion, and how terminals must be installed."""
