"""Templates, fonts and WeasyPrint."""
