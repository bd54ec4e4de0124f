"""Lines of working that a calculator confirms."""
