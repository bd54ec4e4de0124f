"""One typed value to a number, a date or a word."""
