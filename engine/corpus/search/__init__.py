"""Searching the tiers of a corpus, and replacing labels across it."""
