"""A local web page on a folder of stations: a second thin front on rfreport.tasks."""
