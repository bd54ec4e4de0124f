"""Each antenna with its bands and parameters, alone or side by side with others."""
