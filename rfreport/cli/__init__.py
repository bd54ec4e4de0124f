"""Arguments and terminal output. Commands import what they need late, to start quickly."""
