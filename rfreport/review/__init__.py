"""Other people's figures, held against the study."""
