"""The words of the exhibit: our catalog of sentences, and how one of them comes to print."""
