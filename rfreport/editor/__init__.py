"""A local web page on which the stations of a folder are edited, drawn, studied and archived."""
