"""A Study turned into words, figures, HTML and PDF. Heavy libraries load only when used."""
