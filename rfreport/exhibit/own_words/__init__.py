"""What an engineer or a firm writes in the exhibit: wording, a purpose, sections and pictures."""
