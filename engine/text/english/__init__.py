"""English pronunciation: the CMU dictionary, derived words, and forms that depend on context."""
