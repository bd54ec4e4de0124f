"""What is kept on disk: incremental builds, the archive, and comparisons."""
