"""Input that is valid, but may well not say what was meant, each with its second reading."""
