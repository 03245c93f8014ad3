"""Finding the faults of a corpus."""
