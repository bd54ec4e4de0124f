"""Published models, and where each is published. Nothing here knows of a station file."""
