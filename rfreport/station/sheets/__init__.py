"""Station files from a CSV or Excel sheet that has one band a row."""
