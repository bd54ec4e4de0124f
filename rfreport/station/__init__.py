"""What the user typed, turned into a validated and frozen Station."""
