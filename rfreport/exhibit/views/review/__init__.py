"""Other people's figures against the study: an earlier study, and Schedule B."""
