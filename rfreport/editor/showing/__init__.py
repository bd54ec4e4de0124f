"""What the page shows of a station: its form, its results, its plan and what is left to settle."""
