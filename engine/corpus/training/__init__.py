"""Training the aligner on a corpus, and finding the dictionary and models that a corpus has."""
