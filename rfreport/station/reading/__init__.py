"""Bytes to a tree with line numbers, and that tree to the model's fields."""
