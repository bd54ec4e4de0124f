"""Whole jobs, as a command or the editor asks for them. Each returns results and prints nothing."""
