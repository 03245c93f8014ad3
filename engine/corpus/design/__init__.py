"""Choosing the sentences of a new corpus, and recording them."""
