"""Building only the exhibits that changed, on every core."""
