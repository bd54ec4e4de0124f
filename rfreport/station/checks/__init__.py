"""What can be wrong with a station whose values are each readable."""
